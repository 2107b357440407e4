% Goals and arguments that stand side by side, and commas with nothing between them.

greet :-
    write(hello)
    nl.
sizes([1, 2 3]).
city(new york).
sizes([1, 2,]).
greet :- write(hello), .
adult(X)
    age(X, 18).
city(oslo).

%?- city(X).
%   missing_comma.pl:4:17: syntax error: a comma is missing here
%       4 |     write(hello)
%         |                 ^
%         = help: separate goals and arguments with `,`
%   missing_comma.pl:6:12: syntax error: a comma is missing here
%       6 | sizes([1, 2 3]).
%         |            ^
%         = help: separate goals and arguments with `,`
%   missing_comma.pl:7:9: syntax error: a comma is missing here, or a name has a space in it
%       7 | city(new york).
%         |         ^
%         = help: separate arguments with `,`, and write a name of two words as two_words or 'two words'
%   missing_comma.pl:8:12: syntax error: this comma has nothing to separate
%       8 | sizes([1, 2,]).
%         |            ^
%         = help: remove it, or add what is missing
%   missing_comma.pl:9:22: syntax error: this comma has nothing to separate
%       9 | greet :- write(hello), .
%         |                      ^
%         = help: remove it, or add what is missing
%   missing_comma.pl:10:9: syntax error: `:-` is missing between the head and the body
%      10 | adult(X)
%         |         ^
%         = help: add `:-` to make a rule, or `.` to make a fact
%   X = oslo.
