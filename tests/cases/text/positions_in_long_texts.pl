% Jumping about in several texts that are not ASCII finds what their lists of codes hold.
agrees(Steps) :-
    set_random(seed(5)),
    findall(Text-Codes, ( between(1, 6, _), text(Text, Codes) ), Texts),
    forall(between(1, Steps, _),
           ( random_member(Text-Codes, Texts),
             random_between(1, 500, Index),
             nth1(Index, Codes, Code),
             string_code(Index, Text, Code),
             string_length(Text, 500) )).

text(Text, Codes) :-
    findall(Code, ( between(1, 500, _), random_member(Code, `aé€😀`) ), Codes),
    string_codes(Text, Codes).

%?- agrees(3000).
%   true.
