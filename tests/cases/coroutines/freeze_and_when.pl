committed(X, Y) :- X = 1, !, Y = first.
committed(_, second).

%?- freeze(X, writeln(a)), freeze(X, writeln(b)), writeln(before), X = 1, writeln(after).
%   before
%   a
%   b
%   after
%   X = 1.

%?- freeze(X, writeln(a)), freeze(X, lists:append(_A, _A, _A)).
%   freeze(X, writeln(a)), freeze(X, lists:append(_A, _A, _A)).

%?- freeze(X, member(Y, [1, 2])), X = go.
%   X = go, Y = 1 ;
%   X = go, Y = 2.

%?- freeze(X, X > 1), committed(X, Y), X = 2.
%   X = 2, Y = second.

%?- freeze(X, write(Y)), frozen(X, Goal), Y = ok, X = 1.
%   ok
%   X = 1, Y = ok, Goal = freeze(1, user:write(ok)).

%?- when(ground(X + Y), writeln(ready)), X = f(Z), Y = 1.
%   X = f(Z), Y = 1, when(ground(f(Z)+1), writeln(ready)).

%?- when((nonvar(X) ; nonvar(Y)), writeln(once)), X = 1, Y = 2.
%   once
%   X = 1, Y = 2.

%?- when((nonvar(X), nonvar(Y)), writeln(both)), X = 1.
%   X = 1, when(nonvar(Y), writeln(both)).

%?- when(?=(X, Y), writeln(decided)), X = f(A), Y = f(B), writeln(open), A = B, A = 1.
%   open
%   decided
%   X = Y, Y = f(1), A = B, B = 1.

%?- \+ \+ ( length(Xs, 20000), when(ground(Xs), writeln(full)), maplist(=(0), Xs) ).
%   full
%   true.

%?- catch(when(soon, true), error(A, _), true), catch(when((nonvar(_), _), true), error(B, _), true).
%   A = domain_error(when_condition, soon), B = instantiation_error.
