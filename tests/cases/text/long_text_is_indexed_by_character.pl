% Texts that are not ASCII, long enough that the place last asked for is remembered.

% Each of these has the same length and size, and backtracking puts it at the same address.
shifted(Wide, String) :-
    between(0, 300, Wide),
    format(string(String), "~*c€~*c", [Wide, 0'a, 300, 0'b]).

misplaced(Wide) :-
    shifted(Wide, Padded),
    sub_string(Padded, 0, 301, _, String),
    string_codes(String, Codes),
    member(Index, [150, 140, 160]),
    string_code(Index, String, Code),
    \+ nth1(Index, Codes, Code).

marked(Before, After, Around) :-
    format(atom(Text), "~*c~w~*c", [200, 0'é, mark, 100, 0'€]),
    sub_atom(Text, Before, _, After, mark),
    sub_atom(Text, 199, 6, _, Around).

%?- misplaced(Wide).
%   false.

%?- marked(Before, After, Around).
%   Before = 200, After = 100, Around = 'émark€'.

%?- text_concat(a, "b", String), text_concat([a], [b], Chars), text_concat(Atom, b, ab).
%   String = "ab", Chars = [a, b], Atom = a.
