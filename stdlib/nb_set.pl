% nb_set.pl: sets that keep their items on backtracking. Variants count as the same item.
%
% A set is nb_set(Table, Size). Table is a hash table with linear probing, at most half full,
% whose slots hold `free` or item(Hash, Term).

:- module(nb_set,
          [ empty_nb_set/1, add_nb_set/2, add_nb_set/3,
            size_nb_set/2, nb_set_to_list/2, gen_nb_set/2
          ]).

%!  empty_nb_set(?Set) is semidet.
%
%   Set has no items.
%
%   ?- empty_nb_set(_Set), size_nb_set(_Set, Size).
%   Size = 0.

empty_nb_set(Set) :-
    (   var(Set)
    ->  free_table(8, Table),
        functor(Set, nb_set, 2),
        nb_setarg(1, Set, Table),
        nb_setarg(2, Set, 0)
    ;   size_nb_set(Set, 0)
    ).

free_table(Capacity, Table) :-
    findall(free, between(1, Capacity, _), Slots),
    Table =.. [table|Slots].

%!  add_nb_set(+Item, +Set) is det.
%!  add_nb_set(+Item, +Set, ?IsNew) is semidet.
%
%   Adds a copy of Item to Set. IsNew is `false` if it was there already, and else `true`.
%
%   ?- empty_nb_set(_Set), add_nb_set(a, _Set), add_nb_set(a, _Set, IsNew).
%   IsNew = false.

add_nb_set(Item, Set) :-
    add_nb_set(Item, Set, _).

add_nb_set(Item, Set, IsNew) :-
    Set = nb_set(Table, Size0),
    variant_hash(Item, Hash),
    functor(Table, _, Capacity),
    probe(Hash, Capacity, Table, Hash, Item, Position, Slot),
    (   Slot == free
    ->  IsNew = true,
        nb_setarg(Position, Table, item(Hash, Item)),
        Size is Size0 + 1,
        nb_setarg(2, Set, Size),
        (   2 * Size > Capacity
        ->  grow(Set, Capacity)
        ;   true
        )
    ;   IsNew = false
    ).

% Finds the slot that holds Item, or the free one where it belongs.
probe(Start, Capacity, Table, Hash, Item, Position, Slot) :-
    Here is Start mod Capacity + 1,
    arg(Here, Table, Found),
    (   Found = item(OtherHash, Other),
        \+ ( OtherHash == Hash, Other =@= Item )
    ->  probe(Here, Capacity, Table, Hash, Item, Position, Slot)
    ;   Position = Here,
        Slot = Found
    ).

grow(Set, Capacity0) :-
    Capacity is 4 * Capacity0,
    free_table(Capacity, Table),
    slots(Set, Slots),
    move_all(Slots, Capacity, Table),
    nb_setarg(1, Set, Table).

slots(nb_set(Table, _), Slots) :-
    Table =.. [_|Slots].

move_all([], _, _).
move_all([Slot|Slots], Capacity, Table) :-
    (   Slot = item(Hash, Item)
    ->  probe(Hash, Capacity, Table, Hash, Item, Position, _),
        setarg(Position, Table, Slot)
    ;   true
    ),
    move_all(Slots, Capacity, Table).

%!  size_nb_set(+Set, -Size) is det.
%
%   Set has Size items.
%
%   ?- empty_nb_set(_Set), forall(member(X, [a,b,a]), add_nb_set(X, _Set)), size_nb_set(_Set, N).
%   N = 2.

size_nb_set(nb_set(_, Size), Size).

%!  nb_set_to_list(+Set, -Items) is det.
%
%   Items holds the items of Set, in the standard order.
%
%   ?- empty_nb_set(_Set), add_nb_set(b, _Set), add_nb_set(a, _Set), nb_set_to_list(_Set, Items).
%   Items = [a, b].

nb_set_to_list(Set, Items) :-
    slots(Set, Slots),
    convlist(slot_item, Slots, Unordered),
    sort(Unordered, Items).

slot_item(item(_, Item), Item).

%!  gen_nb_set(+Set, ?Item) is nondet.
%
%   Gives each item of Set, in the standard order.
%
%   ?- empty_nb_set(_Set), add_nb_set(b, _Set), add_nb_set(a, _Set), gen_nb_set(_Set, Item).
%   Item = a ;
%   Item = b.

gen_nb_set(Set, Item) :-
    nb_set_to_list(Set, Items),
    member(Item, Items).
