:- module('$text_search', [sub_atom_icasechk/3, wildcard_match/2, wildcard_match/3]).

% Looser ways to match text.

%!  sub_atom_icasechk(+Text, ?Start, +Part) is semidet.
%
%   Part first occurs in Text at Start, if case is ignored.
%
%   ?- sub_atom_icasechk('Hornet', Start, 'NET').
%   Start = 3.

sub_atom_icasechk(Text, Start, Part) :-
    downcase_atom(Text, LowerText),
    downcase_atom(Part, LowerPart),
    once(sub_atom(LowerText, Start, _, _, LowerPart)).

%!  wildcard_match(+Pattern, +Text) is semidet.
%!  wildcard_match(+Pattern, +Text, +Options) is semidet.
%
%   Text matches Pattern, in which ? is any character, * any text, [a-c] one of a set, and {a,b}
%   one of the alternatives. The option is case_sensitive(false).
%
%   ?- wildcard_match("*.{pl,pro}", 'family.pl').
%   true.

wildcard_match(Pattern, Text) :-
    string_chars(Pattern, PatternChars),
    string_chars(Text, Chars),
    (   phrase(pattern(top, Items), PatternChars)
    ->  once(match(Items, Chars, []))
    ;   domain_error(pattern, Pattern)
    ).

wildcard_match(Pattern, Text, Options) :-
    (   option(case_sensitive(false), Options)
    ->  string_lower(Pattern, LowerPattern),
        string_lower(Text, LowerText),
        wildcard_match(LowerPattern, LowerText)
    ;   wildcard_match(Pattern, Text)
    ).

pattern(Place, [Item|Items]) --> item(Place, Item), !, pattern(Place, Items).
pattern(_, []) --> [].

item(_, range(Char, Char)) --> [\, Char].
item(_, any) --> [?].
item(_, star) --> [*].
item(_, either(Choices)) --> ['['], set(Choices).
item(_, either(Choices)) --> ['{'], alternatives(Choices).
item(Place, range(Char, Char)) -->
    [Char],
    { \+ memberchk(Char, ['[', '{']), \+ ( Place == braces, memberchk(Char, [',', '}']) ) }.

set([]) --> [']'], !.
set([[range(Low, High)]|Choices]) --> [Low, -, High], { High \== ']' }, !, set(Choices).
set([[range(Char, Char)]|Choices]) --> [Char], set(Choices).

alternatives([Items|Choices]) -->
    pattern(braces, Items),
    (   [',']
    ->  alternatives(Choices)
    ;   ['}'], { Choices = [] }
    ).

match([]) --> [].
match([Item|Items]) --> match_item(Item), match(Items).

match_item(any) --> [_].
match_item(star) --> [] ; [_], match_item(star).
match_item(range(Low, High)) --> [Char], { Low @=< Char, Char @=< High }.
match_item(either(Choices)) --> { member(Items, Choices) }, match(Items).
