% hashtable.pl: tables that change in place, and change back on backtracking.
%
% A table is ht(Count, Buckets). Each argument of Buckets is a list of Key-Value, and there are at
% least as many as keys.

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
    empty_buckets(8, Buckets),
    Table = ht(0, Buckets).

empty_buckets(Size, Buckets) :-
    length(Lists, Size),
    maplist(=([]), Lists),
    Buckets =.. [buckets|Lists].

ht_is_hashtable(Term) :-
    nonvar(Term),
    Term = ht(_, _).

ht_size(Table, Count) :-
    contents(Table, Count, _).

contents(Table, Count, Buckets) :-
    (   ht_is_hashtable(Table)
    ->  Table = ht(Count, Buckets)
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
    locate(Table, Key, _, _, Bucket),
    entry(Bucket, Key, _-Value).

locate(Table, Key, Buckets, Slot, Bucket) :-
    contents(Table, _, Buckets),
    ( var(Key) -> instantiation_error(Key) ; true ),
    slot(Buckets, Key, Slot),
    arg(Slot, Buckets, Bucket).

slot(Buckets, Key, Slot) :-
    variant_hash(Key, Hash),
    functor(Buckets, _, Size),
    Slot is Hash mod Size + 1.

entry([Entry|Entries], Key, Found) :-
    Entry = Known-_,
    (   Known == Key
    ->  Found = Entry
    ;   entry(Entries, Key, Found)
    ).

ht_gen(Table, Key, Value) :-
    (   ground(Key)
    ->  ht_get(Table, Key, Value)
    ;   sorted_pairs(Table, Pairs),
        member(Key-Value, Pairs)
    ).

ht_keys(Table, Keys) :-
    sorted_pairs(Table, Pairs),
    pairs_keys(Pairs, Keys).

sorted_pairs(Table, Pairs) :-
    contents(Table, _, Buckets),
    entries(Buckets, Entries),
    keysort(Entries, Pairs).

entries(Buckets, Entries) :-
    Buckets =.. [_|Lists],
    append(Lists, Entries).

ht_pairs(Table, Pairs) :-
    (   var(Table)
    ->  must_be(list(pair), Pairs),
        pairs_keys_values(Pairs, Keys, Values),
        ht_new(Table),
        maplist(ht_put(Table), Keys, Values)
    ;   sorted_pairs(Table, Pairs)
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
    locate(Table, Key, Buckets, Slot, Bucket),
    (   without(Bucket, Key, Found, Others)
    ->  Old = Found,
        setarg(Slot, Buckets, [Key-Value|Others])
    ;   Old = IfNew,
        setarg(Slot, Buckets, [Key-Value|Bucket]),
        recount(Table, 1)
    ).

ht_put_new(Table, Key, Value) :-
    \+ ht_get(Table, Key, _),
    ht_put(Table, Key, Value).

ht_update(Table, Key, Old, Value) :-
    ht_get(Table, Key, Old),
    ht_put(Table, Key, Value).

ht_del(Table, Key, Old) :-
    locate(Table, Key, Buckets, Slot, Bucket),
    without(Bucket, Key, Old, Others),
    setarg(Slot, Buckets, Others),
    recount(Table, -1).

without([Entry|Entries], Key, Value, Others) :-
    Entry = Known-Found,
    (   Known == Key
    ->  Value = Found,
        Others = Entries
    ;   Others = [Entry|Rest],
        without(Entries, Key, Value, Rest)
    ).

recount(Table, Added) :-
    Table = ht(Count0, Buckets),
    Count is Count0 + Added,
    setarg(1, Table, Count),
    functor(Buckets, _, Size),
    (   Count > Size
    ->  Larger is 4 * Size,
        empty_buckets(Larger, Grown),
        entries(Buckets, Entries),
        maplist(add_entry(Grown), Entries),
        setarg(2, Table, Grown)
    ;   true
    ).

add_entry(Buckets, Key-Value) :-
    slot(Buckets, Key, Slot),
    arg(Slot, Buckets, Bucket),
    setarg(Slot, Buckets, [Key-Value|Bucket]).
