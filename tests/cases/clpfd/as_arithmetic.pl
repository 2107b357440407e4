% Comparisons in a file are expanded into arithmetic. That must not change what they mean.
:- set_prolog_flag(toplevel_print_anon, false).
:- use_module(library(clpfd)).

total(X, Y, Z) :- Z #= X + Y.
share(X, Y, Z) :- X // Y #= Z.
power(X, Y, Z) :- Z #= X ^ Y.
half(X, Z) :- Z #= X / 2.

count_down(0) :- !.
count_down(N) :- N #> 0, M #= N - 1, count_down(M).

late(X, Y) :- freeze(X, Sum #= X + 1), Sum = Y * 2, X = 3.

outcome(Goal, Outcome) :- catch(( Goal -> Outcome = true ; Outcome = false ), error(Outcome, _), true).

%?- total(1, 2, Z), total(X, 2, 3), total(1, 2, 3), \+ total(1, 2, 4).
%   Z = 3, X = 1.

%?- maplist(outcome, [share(1, 0, _), power(2, -1, _), power(-1, -1, -1)], Outcomes).
%   Outcomes = [false, false, true].

%?- outcome(total(1.0, 2, _), A), outcome(total(1, 2, a), B), outcome(half(4, _), C).
%   A = domain_error(clpfd_expression, 1.0), B = domain_error(clpfd_expression, a), C = domain_error(clpfd_expression, 4/2).

%?- statistics(inferences, _A), count_down(1000), statistics(inferences, _B), _B - _A < 1100.
%   true.

%?- late(X, Y).
%   X = 3, Y = 2.
