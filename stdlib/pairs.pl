% pairs.pl: lists of Key-Value.

:- module(pairs,
          [ pairs_keys_values/3, pairs_keys/2, pairs_values/2,
            group_pairs_by_key/2, transpose_pairs/2, map_list_to_pairs/3
          ]).

:- meta_predicate map_list_to_pairs(2, +, -).

%!  pairs_keys_values(?Pairs, ?Keys, ?Values) is nondet.
%
%   Pairs joins Keys with Values. Deterministic if any of them is a complete list.
%
%   ?- pairs_keys_values(Pairs, [a,b], [1,2]).
%   Pairs = [a-1, b-2].

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    pairs_keys_values(Pairs, Keys, Values).

%!  pairs_keys(?Pairs, ?Keys) is nondet.
%
%   Keys holds the key of each pair.
%
%   ?- pairs_keys([a-1,b-2], Keys).
%   Keys = [a, b].

pairs_keys([], []).
pairs_keys([Key-_|Pairs], [Key|Keys]) :-
    pairs_keys(Pairs, Keys).

%!  pairs_values(?Pairs, ?Values) is nondet.
%
%   Values holds the value of each pair.
%
%   ?- pairs_values([a-1,b-2], Values).
%   Values = [1, 2].

pairs_values([], []).
pairs_values([_-Value|Pairs], [Value|Values]) :-
    pairs_values(Pairs, Values).

%!  group_pairs_by_key(+Pairs, -Groups) is det.
%
%   Groups holds Key-Values for each run of pairs with identical keys. Use keysort/2 first
%   to get one group for each key.
%
%   ?- group_pairs_by_key([a-1,a-2,b-3], Groups).
%   Groups = [a-[1, 2], b-[3]].

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    continue_group(Pairs, Key, Values, Groups).

continue_group([], _, [], []).
continue_group([Next-Value|Pairs], Key, Values, Groups) :-
    (   Next == Key
    ->  Values = [Value|More],
        continue_group(Pairs, Key, More, Groups)
    ;   Values = [],
        Groups = [Next-[Value|More]|Later],
        continue_group(Pairs, Next, More, Later)
    ).

%!  transpose_pairs(+Pairs, -Transposed) is det.
%
%   Swaps keys with values, and sorts on the new keys.
%
%   ?- transpose_pairs([a-2,b-1], Transposed).
%   Transposed = [1-b, 2-a].

transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values),
    pairs_keys_values(Swapped, Values, Keys),
    keysort(Swapped, Transposed).

%!  map_list_to_pairs(:KeyOf, +Values, -Pairs) is nondet.
%
%   Gives each value the key that call(KeyOf, Value, Key) computes.
%
%   ?- map_list_to_pairs(atom_length, [abc,d], Pairs).
%   Pairs = [3-abc, 1-d].

map_list_to_pairs(KeyOf, Values, Pairs) :-
    keyed(Values, KeyOf, Pairs).

keyed([], _, []).
keyed([Value|Values], KeyOf, [Key-Value|Pairs]) :-
    call(KeyOf, Value, Key),
    keyed(Values, KeyOf, Pairs).
