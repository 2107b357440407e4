% ordsets.pl: sets as lists in the standard order, without duplicates, as sort/2 makes them.
%
% Operations on two sets walk both once. Their helpers hold the first item of one set apart,
% so that indexing on the other set leaves no choice point.

:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_seteq/2, ord_memberchk/2,
            ord_add_element/3, ord_del_element/3, ord_selectchk/3,
            ord_subset/2, ord_intersect/2, ord_disjoint/2,
            ord_intersect/3, ord_intersection/2, ord_intersection/3, ord_intersection/4,
            ord_subtract/3, ord_union/2, ord_union/3, ord_union/4, ord_symdiff/3
          ]).

%!  is_ordset(@Term) is semidet.
%
%   Term is a list whose items strictly ascend.
%
%   ?- is_ordset([a,c,b]).
%   false.

is_ordset(Term) :-
    is_list(Term),
    (   Term = [First|Rest]
    ->  ascends(Rest, First)
    ;   true
    ).

ascends([], _).
ascends([Item|Items], Previous) :-
    Previous @< Item,
    ascends(Items, Item).

%!  list_to_ord_set(+List, -Set) is det.
%
%   Set holds the items of List.
%
%   ?- list_to_ord_set([c,a,c], Set).
%   Set = [a, c].

list_to_ord_set(List, Set) :-
    sort(List, Set).

%!  ord_empty(?Set) is semidet.
%
%   Set is empty.
%
%   ?- ord_empty(Set).
%   Set = [].

ord_empty([]).

%!  ord_seteq(+Set1, +Set2) is semidet.
%
%   The sets hold the same items.
%
%   ?- ord_seteq([a,b], [a,b]).
%   true.

ord_seteq(Set1, Set2) :-
    Set1 == Set2.

%!  ord_memberchk(+Item, +Set) is semidet.
%
%   An item of Set is identical to Item.
%
%   ?- ord_memberchk(b, [a,b,c]).
%   true.

ord_memberchk(Item, [First|Rest]) :-
    (   Item @> First
    ->  ord_memberchk(Item, Rest)
    ;   Item == First
    ).

%!  ord_add_element(+Set0, +Item, -Set) is det.
%
%   Set is Set0 with Item.
%
%   ?- ord_add_element([a,c], b, Set).
%   Set = [a, b, c].

ord_add_element([], Item, [Item]).
ord_add_element([First|Rest], Item, Set) :-
    (   Item @> First
    ->  Set = [First|Later],
        ord_add_element(Rest, Item, Later)
    ;   Item == First
    ->  Set = [First|Rest]
    ;   Set = [Item,First|Rest]
    ).

%!  ord_del_element(+Set0, +Item, -Set) is det.
%
%   Set is Set0 without Item.
%
%   ?- ord_del_element([a,b,c], b, Set).
%   Set = [a, c].

ord_del_element(Set0, Item, Set) :-
    ord_subtract(Set0, [Item], Set).

%!  ord_selectchk(+Item, ?Set, ?Rest) is semidet.
%
%   Set is Rest with Item, which Rest lacks. One of them must be a complete list.
%
%   ?- ord_selectchk(b, [a,b,c], Rest).
%   Rest = [a, c].

ord_selectchk(Item, Set, Rest) :-
    (   is_list(Set)
    ->  ord_memberchk(Item, Set),
        ord_del_element(Set, Item, Rest)
    ;   must_be(list, Rest),
        \+ ord_memberchk(Item, Rest),
        ord_add_element(Rest, Item, Set)
    ).

%!  ord_subset(+Subset, +Set) is semidet.
%
%   Set holds each item of Subset.
%
%   ?- ord_subset([a,c], [a,b,c]).
%   true.

ord_subset([], _).
ord_subset([A|As], Bs) :-
    subset_(Bs, A, As).

subset_([B|Bs], A, As) :-
    (   A @> B
    ->  subset_(Bs, A, As)
    ;   A == B,
        ord_subset(As, Bs)
    ).

%!  ord_intersect(+Set1, +Set2) is semidet.
%
%   The sets have an item in common.
%
%   ?- ord_intersect([a,c], [b,c]).
%   true.

ord_intersect([A|As], Bs) :-
    meets(Bs, A, As).

meets([B|Bs], A, As) :-
    (   A @> B
    ->  meets(Bs, A, As)
    ;   A == B
    ->  true
    ;   meets(As, B, Bs)
    ).

%!  ord_disjoint(+Set1, +Set2) is semidet.
%
%   The sets have no item in common.
%
%   ?- ord_disjoint([a,c], [b,d]).
%   true.

ord_disjoint(Set1, Set2) :-
    \+ ord_intersect(Set1, Set2).

%!  ord_intersect(+Set1, +Set2, -Common) is det.
%
%   An older name for ord_intersection/3.
%
%   ?- ord_intersect([a,b], [b,c], Common).
%   Common = [b].

ord_intersect(Set1, Set2, Common) :-
    ord_intersection(Set1, Set2, Common).

%!  ord_intersection(+Sets, -Common) is semidet.
%
%   Common holds the items that are in all of Sets. Fails if there are no sets.
%
%   ?- ord_intersection([[a,b,c],[b,c],[c,d]], Common).
%   Common = [c].

ord_intersection([First|Sets], Common) :-
    foldl(ord_intersection, Sets, First, Common).

%!  ord_intersection(+Set1, +Set2, -Common) is det.
%
%   Common holds the items that are in both sets.
%
%   ?- ord_intersection([a,b,d], [b,c,d], Common).
%   Common = [b, d].

ord_intersection([], _, []).
ord_intersection([A|As], Bs, Common) :-
    intersection_(Bs, A, As, Common).

intersection_([], _, _, []).
intersection_([B|Bs], A, As, Common) :-
    (   A @> B
    ->  intersection_(Bs, A, As, Common)
    ;   A == B
    ->  Common = [A|Later],
        ord_intersection(As, Bs, Later)
    ;   intersection_(As, B, Bs, Common)
    ).

%!  ord_intersection(+Set1, +Set2, -Common, -OnlyIn2) is det.
%
%   Splits Set2 into the items that are in Set1 and those that are not.
%
%   ?- ord_intersection([a,b], [b,c], Common, OnlyIn2).
%   Common = [b], OnlyIn2 = [c].

ord_intersection(Set1, Set2, Common, OnlyIn2) :-
    ord_intersection(Set1, Set2, Common),
    ord_subtract(Set2, Set1, OnlyIn2).

%!  ord_subtract(+Set, +Unwanted, -Rest) is det.
%
%   Rest holds the items of Set that are not in Unwanted.
%
%   ?- ord_subtract([a,b,c], [b,d], Rest).
%   Rest = [a, c].

ord_subtract([], _, []).
ord_subtract([A|As], Bs, Rest) :-
    subtract_(Bs, A, As, Rest).

subtract_([], A, As, [A|As]).
subtract_([B|Bs], A, As, Rest) :-
    (   A @< B
    ->  Rest = [A|Later],
        subtract_from(As, B, Bs, Later)
    ;   A == B
    ->  ord_subtract(As, Bs, Rest)
    ;   subtract_(Bs, A, As, Rest)
    ).

subtract_from([], _, _, []).
subtract_from([A|As], B, Bs, Rest) :-
    (   A @< B
    ->  Rest = [A|Later],
        subtract_from(As, B, Bs, Later)
    ;   subtract_([B|Bs], A, As, Rest)
    ).

%!  ord_union(+Sets, -Union) is det.
%
%   Union holds the items that are in any of Sets.
%
%   ?- ord_union([[c],[a,c],[b]], Union).
%   Union = [a, b, c].

ord_union(Sets, Union) :-
    append(Sets, Items),
    sort(Items, Union).

%!  ord_union(+Set1, +Set2, -Union) is det.
%
%   Union holds the items that are in either set.
%
%   ?- ord_union([a,c], [b,c], Union).
%   Union = [a, b, c].

ord_union([], Union, Union).
ord_union([A|As], Bs, Union) :-
    union_(Bs, A, As, Union).

union_([], A, As, [A|As]).
union_([B|Bs], A, As, [Least|Later]) :-
    (   A @> B
    ->  Least = B,
        union_(Bs, A, As, Later)
    ;   A == B
    ->  Least = A,
        ord_union(As, Bs, Later)
    ;   Least = A,
        union_(As, B, Bs, Later)
    ).

%!  ord_union(+Set1, +Set2, -Union, -New) is det.
%
%   As ord_union/3, and New holds the items that only Set2 has.
%
%   ?- ord_union([a,c], [b,c], Union, New).
%   Union = [a, b, c], New = [b].

ord_union(Set1, Set2, Union, New) :-
    ord_union(Set1, Set2, Union),
    ord_subtract(Set2, Set1, New).

%!  ord_symdiff(+Set1, +Set2, -Difference) is det.
%
%   Difference holds the items that are in exactly one of the sets.
%
%   ?- ord_symdiff([1,2], [2,3], Difference).
%   Difference = [1, 3].

ord_symdiff(Set1, Set2, Difference) :-
    ord_subtract(Set1, Set2, OnlyIn1),
    ord_subtract(Set2, Set1, OnlyIn2),
    ord_union(OnlyIn1, OnlyIn2, Difference).
