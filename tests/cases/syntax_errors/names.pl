% Names that Prolog takes for something else.

Parent(tom, bob).
parent (tom, bob).
parent(tom, 2nd).
parent(“tom”, bob).
parent(‘tom’, bob).
parent(bob, ann).

%?- parent(X, Y).
%   names.pl:3:1: syntax error: `Parent` is a variable, so it cannot take arguments
%       3 | Parent(tom, bob).
%         | ^^^^^^
%         = help: a name starts with a small letter: write `parent`
%         = help: to call the goal in a variable, write `call(Parent, ...)`
%   names.pl:4:7: syntax error: there is a space between `parent` and its arguments
%       4 | parent (tom, bob).
%         |       ^
%         = help: remove the space: `parent(`
%   names.pl:5:13: syntax error: this is neither a number nor a name
%       5 | parent(tom, 2nd).
%         |             ^^^
%         = help: put quotes around a name that starts with a digit, and write `2*X` to multiply
%   names.pl:6:8: syntax error: “ is a typographic quote, which Prolog does not read
%       6 | parent(“tom”, bob).
%         |        ^
%         = help: retype it, and its partner, as "
%   names.pl:7:8: syntax error: ‘ is a typographic quote, which Prolog does not read
%       7 | parent(‘tom’, bob).
%         |        ^
%         = help: retype it, and its partner, as '
%   X = bob, Y = ann.
