letters(Count, Count) --> [].
letters(SoFar, Count) --> "a", { Next is SoFar + 1 }, letters(Next, Count).

text(_, _) --> letters(0, _), "?".
text(Count, Line:Column) -->
    letters(0, Count), "\ne", lazy_list_location(stream(_, Line, Column, _)), "nd".

parsed(Count, Place) :-
    format(string(Text), "~*c~nend", [20000, 0'a]),
    open_string(Text, Stream),
    once(phrase_from_stream(text(Count, Place), Stream)).

%?- parsed(Count, Place).
%   Count = 20000, Place = 2:1.
