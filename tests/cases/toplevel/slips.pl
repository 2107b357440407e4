%?- ?- X = 1.
%   X = 1.

%?- mortal(X) :- man(X).
%   query:1:1: error: the prompt takes questions, and this is a rule
%       1 | mortal(X) :- man(X).
%         | ^^^^^^^^^
%         = help: put it in a file, or type `[user].`, then your clauses, then Ctrl-D
%         = help: or add it with `assertz((Head :- Body)).`

%?- X = f(.
%   query:1:6: syntax error: this `(` is never closed
%       1 | X = f(.
%         |      ^
%         = help: add the missing `)`

%?- X #= 1 + .
%   query:1:8: syntax error: `+` has nothing on its right
%       1 | X #= 1 + .
%         |        ^
%         = help: add the missing term, or remove the operator

%?- X.
%   query:1:1: instantiation error: needed a value, but found an unbound variable
%       1 | X.
%         | ^

%?- X = survived.
%   X = survived.
