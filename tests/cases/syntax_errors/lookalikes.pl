% Notations that are close to Prolog's, and a runaway quote that meets a backslash.

big(X) :- X => 3.
origin(X) :- X = point{x:1}.
other(X) :- X =\ 3.
greet :- write('hello), nl.
ok.
last(X) :- X =\ 3, write('a').

%?- ok.
%   lookalikes.pl:3:13: syntax error: `=>` makes a rule, so it cannot stand inside one
%       3 | big(X) :- X => 3.
%         |             ^^
%         = help: for greater than or equal, write `>=`
%   lookalikes.pl:4:23: syntax error: this looks like a dict, which Hornet does not have
%       4 | origin(X) :- X = point{x:1}.
%         |                       ^
%         = help: use a compound such as point(1, 2), a list of pairs, or library(assoc)
%   lookalikes.pl:5:15: syntax error: `=\` is not an operator in Prolog
%       5 | other(X) :- X =\ 3.
%         |               ^^
%         = help: for unequal numbers, write `=\=`
%   lookalikes.pl:6:16: syntax error: this quote is never closed
%       6 | greet :- write('hello), nl.
%         |                ^
%         = help: end the text with ', and write \' for one inside it
%   lookalikes.pl:8:14: syntax error: `=\` is not an operator in Prolog
%       8 | last(X) :- X =\ 3, write('a').
%         |              ^^
%         = help: for unequal numbers, write `=\=`
%   true.
