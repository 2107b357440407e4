% Arithmetic as it is written at school, or in other languages.
half(X) :- X = .5.
half(X) :- X=.5.
product(X) :- X is 2(3+4).
product(X) :- X is (1+2)(3+4).
product(X, Y) :- X is 2 Y.
product(X, Y) :- X is Y(3+4).
product(X) :- X is 3 x 4.
large(X) :- X > = 3.
other(X) :- X \ = 3.
other(X) :- X is not 3.
other(X) :- X =! 3.
digit(X) :- X = 0..9.
even(X) :- 0 is X % 2.
% These do lack a comma, or have a variable for a name.
both(X, Y) :- X is 2 Y is 3.
both(X, Y) :- X > 0 (Y = 1 ; Y = 2).
most(X, Y) :- X is max(2 Y).
test(X, P) :- X > 0 -> P(X).

%?- true.
%   arithmetic.pl:2:17: syntax error: a number needs a digit before its point
%       2 | half(X) :- X = .5.
%         |                 ^
%         = help: write `0.5`, not `.5`
%   arithmetic.pl:3:13: syntax error: a number needs a digit before its point
%       3 | half(X) :- X=.5.
%         |             ^^
%         = help: write `0.5`, not `.5`
%   arithmetic.pl:4:21: syntax error: an operator is missing here
%       4 | product(X) :- X is 2(3+4).
%         |                     ^
%         = help: to multiply, write `*`, as in `2*(X+1)`
%   arithmetic.pl:5:25: syntax error: an operator is missing here
%       5 | product(X) :- X is (1+2)(3+4).
%         |                         ^
%         = help: to multiply, write `*`, as in `2*(X+1)`
%   arithmetic.pl:6:24: syntax error: an operator is missing here
%       6 | product(X, Y) :- X is 2 Y.
%         |                        ^
%         = help: to multiply, write `*`, as in `2*(X+1)`
%   arithmetic.pl:7:23: syntax error: an operator is missing here
%       7 | product(X, Y) :- X is Y(3+4).
%         |                       ^
%         = help: to multiply, write `*`, as in `2*(X+1)`
%   arithmetic.pl:8:22: syntax error: an operator is missing here
%       8 | product(X) :- X is 3 x 4.
%         |                      ^
%         = help: to multiply, write `*`, as in `2*(X+1)`
%   arithmetic.pl:9:18: syntax error: there is a space inside `>=`
%       9 | large(X) :- X > = 3.
%         |                  ^
%         = help: remove the space
%   arithmetic.pl:10:15: syntax error: there is a space inside `\=`
%      10 | other(X) :- X \ = 3.
%         |               ^
%         = help: remove the space
%   arithmetic.pl:11:18: syntax error: `is not` is not an operator in Prolog
%      11 | other(X) :- X is not 3.
%         |                  ^^^
%         = help: write `\=` for terms that do not unify, or `=\=` for unequal numbers
%   arithmetic.pl:12:17: syntax error: `=!` is not an operator in Prolog
%      12 | other(X) :- X =! 3.
%         |                 ^
%         = help: write `\=` for terms that do not unify, or `=\=` for unequal numbers
%   arithmetic.pl:13:18: syntax error: `..` is not an operator here
%      13 | digit(X) :- X = 0..9.
%         |                  ^^
%         = help: to count, call `between(Low, High, N)`
%         = help: for constraints, start the file with `:- use_module(library(clpfd)).`
%   arithmetic.pl:14:18: syntax error: `%` starts a comment, so the rest of this line is not read
%      14 | even(X) :- 0 is X % 2.
%         |                  ^
%         = help: for the remainder of a division, write `mod`
%   arithmetic.pl:16:21: syntax error: a comma is missing here
%      16 | both(X, Y) :- X is 2 Y is 3.
%         |                     ^
%         = help: separate goals and arguments with `,`
%   arithmetic.pl:17:20: syntax error: a comma is missing here
%      17 | both(X, Y) :- X > 0 (Y = 1 ; Y = 2).
%         |                    ^
%         = help: separate goals and arguments with `,`
%   arithmetic.pl:18:25: syntax error: a comma is missing here
%      18 | most(X, Y) :- X is max(2 Y).
%         |                         ^
%         = help: separate goals and arguments with `,`
%   arithmetic.pl:19:24: syntax error: `P` is a variable, so it cannot take arguments
%      19 | test(X, P) :- X > 0 -> P(X).
%         |                        ^
%         = help: a name starts with a small letter: write `p`
%         = help: to call the goal in a variable, write `call(P, ...)`
%   true.

%?- X is 2(3+4).
%   query:1:7: syntax error: an operator is missing here
%       1 | X is 2(3+4).
%         |       ^
%         = help: to multiply, write `*`, as in `2*(X+1)`

%?- X = .5.
%   query:1:6: syntax error: a number needs a digit before its point
%       1 | X = .5.
%         |      ^
%         = help: write `0.5`, not `.5`
