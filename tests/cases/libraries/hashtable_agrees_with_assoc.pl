agrees(Steps) :-
    set_random(seed(3)),
    ht_new(Table),
    empty_assoc(Empty),
    numlist(1, Steps, Numbers),
    foldl(change(Table), Numbers, Empty, Assoc),
    \+ \+ foldl(change(Table), Numbers, Assoc, _),
    assoc_to_list(Assoc, Pairs),
    ht_pairs(Table, Found),
    Found == Pairs,
    length(Pairs, Count),
    ht_size(Table, Count).

change(Table, Value, Assoc0, Assoc) :-
    random_between(1, 400, Number),
    random_member(Key, [Number, key(Number)]),
    (   maybe(0.3),
        del_assoc(Key, Assoc0, Old, Assoc)
    ->  ht_del(Table, Key, Old)
    ;   put_assoc(Key, Assoc0, Value, Assoc),
        ht_put(Table, Key, Value)
    ).

%?- agrees(2000).
%   true.
