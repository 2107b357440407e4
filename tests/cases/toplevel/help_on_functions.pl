help_line(Topic, Line) :-
    with_output_to(string(Text), help(Topic)),
    split_string(Text, "\n", "", Lines),
    member(Line, Lines).

function_line(Topic, Line) :-
    help_line(Topic, Line),
    once(sub_string(Line, _, _, _, "an arithmetic function")).

undescribed(Name) :-
    current_arithmetic_function(Function),
    functor(Function, Name, _),
    atom_string(Name, Word),
    \+ ( help_line(is, Line), split_string(Line, " (", ".,;", Words), memberchk(Word, Words) ).

%?- findall(Line, ( member(Topic, [mod, sin/1, sqrt, sin/2]), function_line(Topic, Line) ), Lines).
%   Lines = ["mod is an arithmetic function.", "sin/1 is an arithmetic function.", "sqrt is also an arithmetic function. See help(is)."].

%?- once(help_line(mod, "is(-Number, +Expression)")).
%   true.

%?- undescribed(Name).
%   false.
