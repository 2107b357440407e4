% Habits from other languages.

// a comment
ok(1).
# another one
ok(2).
ok(X) :- X <= 3.
ok(X) :- X != 3.
ok(X) :- X > 1 && X < 3.
ok(X) :- X < 1 || X > 3.
ok(X) :- not ok(X).
ok(X) :- ok(X) and ok(X).
ok(X) :-
    ok(X), // a third
    ok(X).
ok(X) :- ok(X) // a fourth
    .
ok(X) :- if X > 1 then true.

%?- ok(X).
%   other_languages.pl:3:1: syntax error: `//` does not start a comment in Prolog
%       3 | // a comment
%         | ^^
%         = help: write `% comment` or `/* comment */`
%   other_languages.pl:5:1: syntax error: `#` does not start a comment in Prolog
%       5 | # another one
%         | ^
%         = help: write `% comment` or `/* comment */`
%   other_languages.pl:7:12: syntax error: `<=` is not an operator in Prolog
%       7 | ok(X) :- X <= 3.
%         |            ^^
%         = help: for less than or equal, write `=<`
%   other_languages.pl:8:12: syntax error: `!=` is not an operator in Prolog
%       8 | ok(X) :- X != 3.
%         |            ^^
%         = help: write `\=` for terms that do not unify, or `=\=` for unequal numbers
%   other_languages.pl:9:16: syntax error: `&&` is not an operator in Prolog
%       9 | ok(X) :- X > 1 && X < 3.
%         |                ^^
%         = help: for "and", write `,`
%   other_languages.pl:10:16: syntax error: `||` is not an operator in Prolog
%      10 | ok(X) :- X < 1 || X > 3.
%         |                ^^
%         = help: for "or", write `;`
%   other_languages.pl:11:10: syntax error: `not` cannot stand before a goal
%      11 | ok(X) :- not ok(X).
%         |          ^^^
%         = help: for negation, write `\+ Goal`
%   other_languages.pl:12:16: syntax error: `and` is not an operator in Prolog
%      12 | ok(X) :- ok(X) and ok(X).
%         |                ^^^
%         = help: for "and", write `,`
%   other_languages.pl:14:12: syntax error: `//` does not start a comment in Prolog
%      14 |     ok(X), // a third
%         |            ^^
%         = help: write `% comment` or `/* comment */`
%   other_languages.pl:16:16: syntax error: `//` does not start a comment in Prolog
%      16 | ok(X) :- ok(X) // a fourth
%         |                ^^
%         = help: write `% comment` or `/* comment */`
%   other_languages.pl:18:10: syntax error: Prolog has no `if`
%      18 | ok(X) :- if X > 1 then true.
%         |          ^^
%         = help: a conditional is written `( If -> Then ; Else )`
%   X = 1 ;
%   X = 2.
