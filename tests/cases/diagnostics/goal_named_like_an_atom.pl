% The place of a goal is not that of an atom with the same name.
size(Size) :- print(atom_length), nl, atom_length(_, Size).

%?- size(_).
%   atom_length
%   goal_named_like_an_atom.pl:2:39: instantiation error: `atom_length/2` needed a value, but found an unbound variable
%       2 | size(Size) :- print(atom_length), nl, atom_length(_, Size).
%         |                                       ^^^^^^^^^^^^^^^^^^^^
%         = in `size/1`

%?- length("text", _).
%   query:1:1: type error: `length/2` expected a list, but found `"text"`
%       1 | length("text", _).
%         | ^^^^^^^^^^^^^^^^^
%         = help: text in double quotes is a string: string_chars/2 or string_codes/2 gives its list
