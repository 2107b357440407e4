% Random operations give the same results as a slow and obvious model on lists.

random_keys(Keys) :-
    random_between(0, 30, Length),
    findall(Key, (between(1, Length, _), random_between(1, 25, Key)), Keys).

holds(Property) :-
    set_random(seed(4)),
    forall(between(1, 200, _),
           ( random_keys(As),
             random_keys(Bs),
             ( call(Property, As, Bs) -> true ; throw(counterexample(As, Bs)) )
           )).

store(Key, Assoc0, Assoc) :-
    put_assoc(Key, Assoc0, Key, Assoc),
    is_assoc(Assoc).

discard(Key, Assoc0, Assoc) :-
    ( del_assoc(Key, Assoc0, Key, Assoc) -> is_assoc(Assoc) ; Assoc = Assoc0 ).

drained(Take, Assoc, Keys) :-
    (   call(Take, Assoc, Key, _, Rest)
    ->  is_assoc(Rest),
        Keys = [Key|More],
        drained(Take, Rest, More)
    ;   Keys = []
    ).

assoc_stays_balanced(Stored, Discarded) :-
    foldl(store, Stored, t, Full),
    foldl(discard, Discarded, Full, Assoc),
    subtract(Stored, Discarded, Left),
    sort(Left, Keys),
    drained(del_min_assoc, Assoc, Keys),
    reverse(Keys, Descending),
    drained(del_max_assoc, Assoc, Descending).

%?- holds(assoc_stays_balanced).
%   true.

same_as(Ordered, Plain, As, Bs) :-
    sort(As, SetA),
    sort(Bs, SetB),
    call(Ordered, SetA, SetB, Result),
    call(Plain, As, Bs, Items),
    sort(Items, Result).

%?- holds(same_as(ord_union, union)).
%   true.

%?- holds(same_as(ord_intersection, intersection)).
%   true.

%?- holds(same_as(ord_subtract, subtract)).
%   true.

heap_sorts(As, Bs) :-
    pairs_keys(EntriesA, As),
    pairs_keys(EntriesB, Bs),
    list_to_heap(EntriesA, HeapA),
    list_to_heap(EntriesB, HeapB),
    merge_heaps(HeapA, HeapB, Heap),
    is_heap(Heap),
    heap_to_list(Heap, Entries),
    append(As, Bs, All),
    msort(All, Sorted),
    pairs_keys(Entries, Sorted).

%?- holds(heap_sorts).
%   true.

removes_duplicates(As, _) :-
    sort(As, Set),
    predsort(compare, As, Set),
    list_to_set(As, Firsts),
    findall(A, distinct(member(A, As)), Firsts),
    msort(Firsts, Set).

%?- holds(removes_duplicates).
%   true.

% The witnesses f(A, _) are not ground, so their groups are found by variance.
bagof_groups_variants(As, _) :-
    findall(A-Count, bagof(x, fresh_witness(As, f(A, _)), Count), Bags),
    findall(W-Count, bagof(x, fresh_witness(As, W), Count), VariantBags),
    pairs_values(Bags, Counts),
    pairs_values(VariantBags, Counts),
    msort(As, Sorted),
    clumped(Sorted, Runs),
    maplist([A-Bag,A-Length]>>length(Bag, Length), Bags, Runs).

fresh_witness(As, f(A, _)) :-
    member(A, As).

%?- holds(bagof_groups_variants).
%   true.
