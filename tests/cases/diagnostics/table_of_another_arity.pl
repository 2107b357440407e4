% A table of the wrong arity would leave the predicate that was meant slow, or looping.
:- table fib/1, sum/0, spare/1.
fib(0, 1).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.
fib(N, 0) :- N < 0.

sum --> [1], sum.
sum --> [].

% Both arities are meant here.
:- table reach/2, seen/1.
:- dynamic seen/1.
reach(X, Y) :- seen(X, Y).
reach(X) :- reach(X, _).
seen(X, Y) :- seen(X), seen(Y).

%?- true.
%   table_of_another_arity.pl:5:1: warning: `fib/2` is not tabled: `:- table` names `fib/1`, which has no clauses
%       5 | fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.
%         | ^^^^^^^^^
%         = help: write `:- table fib/2.`
%   table_of_another_arity.pl:8:1: warning: `sum//0` is not tabled: `:- table` names `sum/0`, which has no clauses
%       8 | sum --> [1], sum.
%         | ^^^
%         = help: write `:- table sum//0.`
%   true.
