% Loading alone finds an undefined call inside a lambda, and a recursive call on N - 1.

female(ann).
women(People) :- maplist([Person]>>femal(Person), People).
all_women(People) :- maplist([]>>female, People).

factorial(0, 1).
factorial(N, F) :- N > 0, factorial(N - 1, G), F is N * G.

%?- all_women([ann]).
%   lambdas_and_steps.pl:4:36: warning: `femal/1` is not defined
%       4 | women(People) :- maplist([Person]>>femal(Person), People).
%         |                                    ^^^^^^^^^^^^^
%         = help: did you mean `female/1`?
%   lambdas_and_steps.pl:8:27: warning: arguments are not evaluated: this passes the term `N-1`, not its value
%       8 | factorial(N, F) :- N > 0, factorial(N - 1, G), F is N * G.
%         |                           ^^^^^^^^^^^^^^^^^^^
%         = help: compute it first, as in `Next is N-1`, and pass `Next`
%   true.
