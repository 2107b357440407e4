% Operators that are unknown, touch, lack an operand or clash.

ok(X) :- X likes jazz.
ok(X) :- X #= 1.
ok(X) :- X=-1.
ok(X) :- X is 1 + .
ok(X) :- 1 < X < 3.
ok(X) :- X = \+ a.
ok(X) :- ok(X) :- ok(X).
1 2.
[|a].
ok(1).

%?- ok(X).
%   operators.pl:3:12: syntax error: `likes` is not an operator here
%       3 | ok(X) :- X likes jazz.
%         |            ^^^^^
%         = help: add a comma if one is missing, or declare it with `:- op(700, xfx, likes).`
%   operators.pl:4:12: syntax error: `#=` is not an operator here
%       4 | ok(X) :- X #= 1.
%         |            ^^
%         = help: for constraints, start the file with `:- use_module(library(clpfd)).`
%   operators.pl:5:11: syntax error: `=-` is not an operator here
%       5 | ok(X) :- X=-1.
%         |           ^^
%         = help: symbols that touch are one name: write `= -`, with a space
%   operators.pl:6:17: syntax error: `+` has nothing on its right
%       6 | ok(X) :- X is 1 + .
%         |                 ^
%         = help: add the missing term, or remove the operator
%   operators.pl:7:16: syntax error: `<` cannot be combined with the operator beside it
%       7 | ok(X) :- 1 < X < 3.
%         |                ^
%         = help: compare two things at a time, as in `A < B, B < C`, or add parentheses
%   operators.pl:8:14: syntax error: `\+` cannot be combined with the operator beside it
%       8 | ok(X) :- X = \+ a.
%         |              ^^
%         = help: add parentheses to show what belongs together
%   operators.pl:9:16: syntax error: a clause can have only one `:-`
%       9 | ok(X) :- ok(X) :- ok(X).
%         |                ^^
%         = help: end the clause before it with `.`, or join goals with `,`
%   operators.pl:10:3: syntax error: an operator or a comma should come before this
%      10 | 1 2.
%         |   ^
%   operators.pl:11:2: syntax error: a term should come before this
%      11 | [|a].
%         |  ^
%   X = 1.
