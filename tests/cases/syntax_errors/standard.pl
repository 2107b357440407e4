% What only --iso refuses.
%options --iso

ok(a :- b).
ok(- = a).
ok(`a`).
ok(1).

%?- ok(X).
%   standard.pl:4:4: syntax error: this argument has an operator that binds less tightly than a comma
%       4 | ok(a :- b).
%         |    ^^^^^^
%         = help: put the argument in parentheses
%   standard.pl:5:4: syntax error: the operator `-` stands where an operand should
%       5 | ok(- = a).
%         |    ^
%         = help: write `(-)` for the atom
%   standard.pl:6:4: syntax error: standard Prolog gives text in back quotes no meaning
%       6 | ok(`a`).
%         |    ^^^
%         = help: use double quotes
%   X = 1.
