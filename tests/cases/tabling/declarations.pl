late(X) :- late(X).
late(1).
:- table late/1.

:- dynamic link/2.
:- table (link/2, empty/0) as subsumptive.
:- table link/2.
link(X, Y) :- link(Y, X).

:- table sign/2.
sign(N, Sign), N < 0 => Sign = minus.
sign(N, Sign) => M is -abs(N) - 1, sign(M, minus), Sign = plus.

error(Goal, Error) :- catch(Goal, error(Error, _), true).

%?- late(X).
%   X = 1.

%?- assertz(link(a, b)), link(b, X).
%   X = a.

%?- empty.
%   false.

%?- sign(3, Sign).
%   Sign = plus.

%?- error(table(_), A), error(table(p(least)), B), error(table(p/1 as incremental), C).
%   A = instantiation_error, B = domain_error(tabled_mode, least), C = domain_error(table_option, incremental).

%?- error(table(atom/1), Error).
%   Error = permission_error(modify, static_procedure, atom/1).

%?- error((X = f(X), late(X)), type_error(Type, _)).
%   Type = acyclic_term.

%?- error((dif(X, a), late(X)), type_error(Type, _:late(b))).
%   Type = free_of_attvar.
