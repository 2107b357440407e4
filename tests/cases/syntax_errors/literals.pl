% Escapes, characters and numbers that mean nothing.

ok('C:\programs').
ok('\x110000\').
ok(1.0e999).
ok(2.0Inf).
ok(a​).
ok(1).

%?- ok(X).
%   literals.pl:3:7: syntax error: `\p` is not an escape sequence
%       3 | ok('C:\programs').
%         |       ^^
%         = help: write `\\` for a backslash
%   literals.pl:4:5: syntax error: no character has this code
%       4 | ok('\x110000\').
%         |     ^^^^^^^^
%         = help: codes go up to \x10FFFF\, and leave out D800 to DFFF
%   literals.pl:5:4: syntax error: this number is too large for a float
%       5 | ok(1.0e999).
%         |    ^^^^^^^
%         = help: floats go up to about 1.8e308; integers have no such limit
%   literals.pl:6:4: syntax error: this is not a number
%       6 | ok(2.0Inf).
%         |    ^^^^^^
%   literals.pl:7:5: syntax error: the character U+200B cannot stand here
%       7 | ok(a​).
%         |     ^
%         = help: remove it, or write it inside quotes as `\x200B\`
%   X = 1.
