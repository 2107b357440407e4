% The marks line up under tabs and wide characters, and huge lines and terms stay short.
tabbed(X) :-
	Y = 1,	X is Y + a.
wide(X) :- Y = '日本語', X is Y + 1.
long(X) :- true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,  X is foo + 1, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,  true.

%?- tabbed(_).
%   layout.pl:3:9: type error: `a` is not a number
%       3 |     Y = 1,    X is Y + a.
%         |               ^^^^^^^^^^
%         = where `Y = 1`
%         = in `tabbed/1`

%?- wide(_).
%   layout.pl:4:23: type error: `日本語` is not a number
%       4 | wide(X) :- Y = '日本語', X is Y + 1.
%         |                          ^^^^^^^^^^
%         = where `Y = 日本語`
%         = in `wide/1`

%?- long(_).
%   layout.pl:5:133: type error: `foo` is not a number
%       5 | ...e, true, true, true, true, true, true,  X is foo + 1, true, true, true, true, true, true, tr...
%         |                                            ^^^^^^^^^^^^
%         = in `long/1`

%?- numlist(1, 100000, L), atom_length(f(L), _).
%   query:1:24: type error: `atom_length/2` expected text, but found `f([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29|...])`
%       1 | numlist(1, 100000, L), atom_length(f(L), _).
%         |                        ^^^^^^^^^^^^^^^^^^^^

%?- X = f(X), atom_length(X, _).
%   query:1:11: type error: `atom_length/2` expected text, but found `f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(f(...))))))))))))))))))))))))))))))`
%       1 | X = f(X), atom_length(X, _).
%         |           ^^^^^^^^^^^^^^^^^
