% A stack overflow names the clause that repeats, and a backtrace folds repeats.
%options --stack-limit 16M
factorial(0, 1).
factorial(N, F) :- M is N - 1, factorial(M, G), F is N * G.

sum([], 0).
sum([X|Xs], Sum) :- sum(Xs, Rest), Sum is X + Rest.

%?- factorial(-1, _).
%   stack_overflow.pl:4:32: resource error: stack overflow: this clause of `factorial/2` calls itself over and over
%       4 | factorial(N, F) :- M is N - 1, factorial(M, G), F is N * G.
%         |                                ^^^^^^^^^^^^^^^
%         = in `factorial/2`
%         = help: check that a base case comes first, and that each call gets closer to it
%         = help: if the program does need more, raise the limit with --stack-limit

%?- sum([1, 2, 3, 4, five], _).
%   stack_overflow.pl:7:36: type error: `five` is not a number
%       7 | sum([X|Xs], Sum) :- sum(Xs, Rest), Sum is X + Rest.
%         |                                    ^^^^^^^^^^^^^^^
%         = where `X = five` and `Rest = 0`
%         = in `sum/2`
%         = called from `sum/2` at stack_overflow.pl:7:21: sum(Xs, Rest) (repeatedly)
