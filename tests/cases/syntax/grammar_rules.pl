% Grammar rules index on their first terminal, and stay steadfast.
colour(red) --> [r], [].
colour(green) --> "g".
colour(blue) --> [b], colour(_).
peek(X), [X] --> [X].
greedy --> [a], !.
greedy --> [].
noisy --> { write(ran), nl }.
outside --> lists:append([x]).

%?- phrase(colour(C), [r]).
%   C = red.

%?- phrase((peek(X), colour(C)), `g`).
%   X = 103, C = green.

%?- greedy([a], [a]).
%   false.

%?- noisy([a], []).
%   ran
%   false.

%?- phrase(outside, [y], Rest).
%   Rest = [x, y].

%?- phrase((\+ [b], call(colour, C)), [r]).
%   C = red.

%?- catch(dcg_translate_rule(([a] --> b), _), error(E, _), true).
%   E = permission_error(define, dcg_nonterminal, [a]).

%?- catch(dcg_translate_rule((a, b --> c), _), error(E, _), true).
%   E = type_error(list, b).
