% hashtable.pl: tables that change in place, and change back on backtracking.
%
% A table is ht(Size, Assoc), so each operation takes logarithmic time.

:- module(hashtable,
          [ ht_new/1, ht_is_hashtable/1, ht_size/2, ht_get/3, ht_gen/3, ht_put/3, ht_put/5,
            ht_put_new/3, ht_update/4, ht_del/3, ht_keys/2, ht_pairs/2
          ]).

%!  ht_new(-Table) is det.
%!  ht_is_hashtable(@Term) is semidet.
%!  ht_size(+Table, -Count) is det.
%
%   Makes an empty table, tests for a table, and counts its keys.
%
%   ?- ht_new(_Table), ht_size(_Table, Count).
%   Count = 0.

ht_new(Table) :-
    empty_assoc(Empty),
    duplicate_term(ht(0, Empty), Table).

ht_is_hashtable(Term) :-
    subsumes_term(ht(_, _), Term).

ht_size(Table, Count) :-
    contents(Table, Count, _).

contents(Table, Count, Assoc) :-
    (   ht_is_hashtable(Table)
    ->  Table = ht(Count, Assoc)
    ;   must_be(nonvar, Table),
        type_error(hashtable, Table)
    ).

%!  ht_get(+Table, +Key, -Value) is semidet.
%!  ht_gen(+Table, ?Key, ?Value) is nondet.
%!  ht_keys(+Table, -Keys) is det.
%!  ht_pairs(?Table, ?Pairs) is det.
%
%   Read the table, in the order of its keys. ht_pairs/2 can also make one.
%
%   ?- ht_pairs(_Table, [b-2,a-1]), ht_get(_Table, b, Value), ht_keys(_Table, Keys).
%   Value = 2, Keys = [a, b].

ht_get(Table, Key, Value) :-
    contents(Table, _, Assoc),
    must_be(nonvar, Key),
    get_assoc(Key, Assoc, Value).

ht_gen(Table, Key, Value) :-
    contents(Table, _, Assoc),
    gen_assoc(Key, Assoc, Value).

ht_keys(Table, Keys) :-
    contents(Table, _, Assoc),
    assoc_to_keys(Assoc, Keys).

ht_pairs(Table, Pairs) :-
    (   var(Table)
    ->  must_be(list(pair), Pairs),
        pairs_keys_values(Pairs, Keys, Values),
        ht_new(Table),
        maplist(ht_put(Table), Keys, Values)
    ;   contents(Table, _, Assoc),
        assoc_to_list(Assoc, Pairs)
    ).

%!  ht_put(+Table, +Key, +Value) is det.
%!  ht_put(+Table, +Key, +Value, +IfNew, -Old) is det.
%!  ht_put_new(+Table, +Key, +Value) is semidet.
%!  ht_update(+Table, +Key, ?Old, +Value) is semidet.
%!  ht_del(+Table, +Key, -Old) is semidet.
%
%   Give Key the Value, or remove it. Old is the value that it had, or else IfNew. ht_put_new/3
%   fails if Key is there, and the last two fail if it is not.
%
%   ?- ht_new(_Table), ht_put(_Table, a, 1), ht_update(_Table, a, Old, 2), ht_pairs(_Table, Pairs).
%   Old = 1, Pairs = [a-2].

ht_put(Table, Key, Value) :-
    ht_put(Table, Key, Value, _, _).

ht_put(Table, Key, Value, IfNew, Old) :-
    (   ht_get(Table, Key, Found)
    ->  Old = Found,
        Added = 0
    ;   Old = IfNew,
        Added = 1
    ),
    arg(2, Table, Assoc0),
    put_assoc(Key, Assoc0, Value, Assoc),
    change(Table, Added, Assoc).

ht_put_new(Table, Key, Value) :-
    \+ ht_get(Table, Key, _),
    ht_put(Table, Key, Value).

ht_update(Table, Key, Old, Value) :-
    ht_get(Table, Key, Old),
    ht_put(Table, Key, Value).

ht_del(Table, Key, Old) :-
    ht_get(Table, Key, Old),
    arg(2, Table, Assoc0),
    del_assoc(Key, Assoc0, _, Assoc),
    change(Table, -1, Assoc).

change(Table, Added, Assoc) :-
    arg(1, Table, Count0),
    Count is Count0 + Added,
    setarg(1, Table, Count),
    setarg(2, Table, Assoc).
