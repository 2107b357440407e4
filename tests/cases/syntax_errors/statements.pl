% Rules, calls and text in forms that Prolog does not have.
p(X) :-- q(X).
s ---> np, vp.
s -- > np, vp.
p(X) { q(X) }.
p(X) :- write X.
p(X) :- return X.
p(X) :- for X in list.
p(X) :- X in [1, 2].
p(X) :- X not in [1, 2].
p(X) :- /+ q(X).
p(X) :- X > 0 ? a : b.
p(X, List) :- X = List[0].
p :- write(hello!).
email(bob@example).
john likes mary.
?likes(john, mary).
-- two dashes.
p(X) :- q(X)..

%?- true.
%   statements.pl:2:6: syntax error: `:--` is not an operator in Prolog
%       2 | p(X) :-- q(X).
%         |      ^^^
%         = help: a rule is written `Head :- Body`
%   statements.pl:3:3: syntax error: `--->` is not an operator here
%       3 | s ---> np, vp.
%         |   ^^^^
%         = help: write `:-` for a rule or `-->` for a grammar rule, or declare it with op/3
%   statements.pl:4:3: syntax error: there is a space inside `-->`
%       4 | s -- > np, vp.
%         |   ^^
%         = help: remove the space
%   statements.pl:5:5: syntax error: braces do not enclose a body
%       5 | p(X) { q(X) }.
%         |     ^
%         = help: a rule is written `Head :- Body.`
%   statements.pl:6:14: syntax error: the argument of `write` needs parentheses
%       6 | p(X) :- write X.
%         |              ^
%         = help: write `write(...)`
%   statements.pl:7:15: syntax error: Prolog has no `return`
%       7 | p(X) :- return X.
%         |               ^
%         = help: give the result in an argument of the head
%   statements.pl:8:12: syntax error: Prolog has no `for` loop
%       8 | p(X) :- for X in list.
%         |            ^
%         = help: use recursion, or `forall(between(1, 10, I), Goal)`
%   statements.pl:9:11: syntax error: `in` does not search a list
%       9 | p(X) :- X in [1, 2].
%         |           ^^
%         = help: write `member(Item, List)`
%   statements.pl:10:11: syntax error: `not` is not an operator here
%      10 | p(X) :- X not in [1, 2].
%         |           ^^^
%         = help: to negate a goal, put `\+` before all of it, as in `\+ member(X, List)`
%   statements.pl:11:11: syntax error: `/+` cannot stand before a goal
%      11 | p(X) :- /+ q(X).
%         |           ^
%         = help: for negation, write `\+ Goal`
%   statements.pl:12:15: syntax error: Prolog has no `if`
%      12 | p(X) :- X > 0 ? a : b.
%         |               ^
%         = help: a conditional is written `( If -> Then ; Else )`
%   statements.pl:13:23: syntax error: `[` cannot follow a variable
%      13 | p(X, List) :- X = List[0].
%         |                       ^
%         = help: for an item of a list, call `nth0(Index, List, Item)`; or add a comma if one is missing
%   statements.pl:14:17: syntax error: `!` cannot be part of a name
%      14 | p :- write(hello!).
%         |                 ^
%         = help: put the whole text in quotes
%   statements.pl:15:10: syntax error: `@` cannot be part of a name
%      15 | email(bob@example).
%         |          ^
%         = help: put the whole text in quotes
%   statements.pl:16:6: syntax error: `likes` is not an operator here
%      16 | john likes mary.
%         |      ^^^^^
%         = help: write the name first, as in `likes(A, B)`
%         = help: or declare it with `:- op(700, xfx, likes).`
%   statements.pl:17:2: syntax error: `?` does not make a question
%      17 | ?likes(john, mary).
%         |  ^^^^^
%         = help: type a question at the prompt, and end it with `.`
%   statements.pl:18:4: syntax error: `--` does not start a comment in Prolog
%      18 | -- two dashes.
%         |    ^^^
%         = help: write `% comment` or `/* comment */`
%   statements.pl:19:13: syntax error: there is more than one full stop
%      19 | p(X) :- q(X)..
%         |             ^^
%         = help: end the clause with a single `.`
%   true.
