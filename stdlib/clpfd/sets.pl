% Sets of integers as values. A set is a domain as fd_dom/2 writes it; the empty one is 1..0.
:- module('$clpfd_sets',
          [ (in_set)/2, fd_set/2, is_fdset/1, empty_fdset/1, fdset_parts/4, empty_interval/2,
            fdset_interval/3, fdset_singleton/2, fdset_min/2, fdset_max/2, fdset_size/2,
            list_to_fdset/2, fdset_to_list/2, range_to_fdset/2, fdset_to_range/2,
            fdset_add_element/3, fdset_del_element/3, fdset_disjoint/2, fdset_intersect/2,
            fdset_intersection/3, fdset_member/2, fdset_eq/2, fdset_subset/2, fdset_subtract/3,
            fdset_union/3, fdset_union/2, fdset_complement/2
          ]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/domains)).

%!  in_set(?X, +Set) is semidet.
%
%   X is an element of Set.
%
%   ?- list_to_fdset([1,2,5], Set), X in_set Set.
%   Set = 1..2\/5, X in 1..2\/5.

X in_set Set :- X in Set.

%!  fd_set(?X, -Set) is det.
%
%   Set holds the values that X can still take.
%
%   ?- fd_set(3, Set).
%   Set = 3..3.

fd_set(X, Set) :- fd_dom(X, Set).

%!  is_fdset(@Term) is semidet.
%
%   Term is a set.
%
%   ?- is_fdset([1,2]).
%   false.

is_fdset(Term) :- catch(range_to_fdset(Term, Set), error(_, _), fail), Set == Term.

%!  empty_fdset(?Set) is semidet.
%
%   Set is empty.
%
%   ?- empty_fdset(Set).
%   Set = 1..0.

empty_fdset(1..0).

%!  fdset_parts(?Set, ?Low, ?High, ?Rest) is semidet.
%
%   Low..High is the first interval of Set, and Rest the set of its other elements.
%
%   ?- fdset_parts(1..3 \/ 7..9, Low, High, Rest).
%   Low = 1, High = 3, Rest = 7..9.

fdset_parts(Set, Low, High, Rest) :-
    ( var(Set) -> range_to_fdset(Low..High \/ Rest, Set) ; true ),
    \+ empty_fdset(Set),
    first_interval(Set, Low, High),
    fdset_subtract(Set, Low..High, Rest).

first_interval(Lower \/ _, Low, High) :- !, first_interval(Lower, Low, High).
first_interval(From..To, Low, High) :- !, Low = From, High = To.
first_interval(Only, Only, Only).

%!  empty_interval(+Low, +High) is semidet.
%
%   No integer lies from Low to High.
%
%   ?- empty_interval(3, 2).
%   true.

empty_interval(Low, High) :- ( ( Low == sup ; High == inf ) -> true ; \+ _ in Low..High ).

%!  fdset_interval(?Set, ?Low, ?High) is semidet.
%
%   Set is the one interval from Low to High, which is not empty.
%
%   ?- fdset_interval(Set, 1, sup).
%   Set = 1..sup.

fdset_interval(Low..High, Low, High) :- \+ empty_interval(Low, High).

%!  fdset_singleton(?Set, ?Element) is semidet.
%
%   Element is all that Set holds.
%
%   ?- fdset_singleton(Set, 4).
%   Set = 4..4.

fdset_singleton(Element..Element, Element) :- must_be(integer, Element).

%!  fdset_min(+Set, -Low) is semidet.
%
%   Low is the least element of Set, or inf.
%
%   ?- fdset_min(1..3 \/ 7, Low).
%   Low = 1.

fdset_min(Set, Low) :- X in Set, fd_inf(X, Low).

%!  fdset_max(+Set, -High) is semidet.
%
%   High is the greatest element of Set, or sup.
%
%   ?- fdset_max(1..3 \/ 7, High).
%   High = 7.

fdset_max(Set, High) :- X in Set, fd_sup(X, High).

%!  fdset_size(+Set, -Size) is det.
%
%   Set has Size elements. Size is sup if there is no end to them.
%
%   ?- fdset_size(1..3 \/ 7, Size).
%   Size = 4.

fdset_size(Set, Size) :- ( X in Set -> fd_size(X, Size) ; Size = 0 ).

%!  list_to_fdset(+Integers, -Set) is det.
%
%   Set holds the integers of the list.
%
%   ?- list_to_fdset([7,1,2,1], Set).
%   Set = 1..2\/7.

list_to_fdset(Integers, Set) :-
    must_be(list(integer), Integers),
    fdset_union(Integers, Set).

%!  fdset_to_list(+Set, -Integers) is det.
%
%   Integers are the elements of the finite Set, in order.
%
%   ?- fdset_to_list(1..2 \/ 7, Integers).
%   Integers = [1, 2, 7].

fdset_to_list(Set, Integers) :- findall(X, fdset_member(X, Set), Integers).

%!  range_to_fdset(+Domain, -Set) is det.
%
%   Set holds the integers of a Domain as in/2 takes it.
%
%   ?- range_to_fdset(4..6 \/ 1..3, Set).
%   Set = 1..6.

range_to_fdset(Domain, Set) :-
    '$fd_complement'(Domain, Others),
    '$fd_complement'(Others, Set).

%!  fdset_to_range(+Set, -Domain) is det.
%
%   Domain is Set as fd_dom/2 writes it.
%
%   ?- fdset_to_range(1..3, Domain).
%   Domain = 1..3.

fdset_to_range(Set, Domain) :- range_to_fdset(Set, Domain).

%!  fdset_add_element(+Set, +Element, -Larger) is det.
%
%   Larger is Set with Element.
%
%   ?- fdset_add_element(1..3, 4, Larger).
%   Larger = 1..4.

fdset_add_element(Set, Element, Larger) :- fdset_union(Set, Element..Element, Larger).

%!  fdset_del_element(+Set, +Element, -Smaller) is det.
%
%   Smaller is Set without Element.
%
%   ?- fdset_del_element(1..3, 2, Smaller).
%   Smaller = 1\/3.

fdset_del_element(Set, Element, Smaller) :- fdset_subtract(Set, Element..Element, Smaller).

%!  fdset_disjoint(+Set, +Other) is semidet.
%
%   The two sets have no element in common.
%
%   ?- fdset_disjoint(1..3, 4..6).
%   true.

fdset_disjoint(Set, Other) :- \+ ( X in Set, X in Other ).

%!  fdset_intersect(+Set, +Other) is semidet.
%
%   The two sets have an element in common.
%
%   ?- fdset_intersect(1..3, 3..6).
%   true.

fdset_intersect(Set, Other) :- \+ fdset_disjoint(Set, Other).

%!  fdset_intersection(+Set, +Other, -Common) is det.
%
%   Common holds the elements that are in both sets.
%
%   ?- fdset_intersection(1..4, 3..6, Common).
%   Common = 3..4.

fdset_intersection(Set, Other, Common) :-
    fdset_complement(Other, Outside),
    fdset_subtract(Set, Outside, Common).

%!  fdset_member(?X, +Set) is nondet.
%
%   X is an element of Set, which must be finite if X is unbound.
%
%   ?- fdset_member(X, 1 \/ 3).
%   X = 1 ;
%   X = 3.

fdset_member(X, Set) :-
    (   var(X)
    ->  Any in Set,
        must_be_finite(Any),
        fd_dom(Any, Range),
        range_member(Range, up, X)
    ;   X in Set
    ).

%!  fdset_eq(+Set, +Other) is semidet.
%
%   The two sets have the same elements.
%
%   ?- fdset_eq(1..2, 1 \/ 2).
%   true.

fdset_eq(Set, Other) :- fdset_complement(Set, Outside), fdset_complement(Other, Outside).

%!  fdset_subset(+Set, +Other) is semidet.
%
%   Every element of Set is in Other.
%
%   ?- fdset_subset(2..3, 1..3).
%   true.

fdset_subset(Set, Other) :- fdset_subtract(Set, Other, Rest), empty_fdset(Rest).

%!  fdset_subtract(+Set, +Other, -Rest) is det.
%
%   Rest holds the elements of Set that are not in Other.
%
%   ?- fdset_subtract(1..6, 3..4, Rest).
%   Rest = 1..2\/5..6.

fdset_subtract(Set, Other, Rest) :-
    fdset_complement(Set, Outside),
    fdset_complement(Outside \/ Other, Rest).

%!  fdset_union(+Set, +Other, -Union) is det.
%
%   Union holds the elements of both sets.
%
%   ?- fdset_union(1..2, 3..4, Union).
%   Union = 1..4.

fdset_union(Set, Other, Union) :- range_to_fdset(Set \/ Other, Union).

%!  fdset_union(+Sets, -Union) is det.
%
%   Union holds the elements of all the sets.
%
%   ?- fdset_union([1..2, 7..8, 3..4], Union).
%   Union = 1..4\/7..8.

fdset_union(Sets, Union) :-
    must_be(list, Sets),
    list_range(Sets, Range),
    range_to_fdset(Range, Union).

%!  fdset_complement(+Set, -Others) is det.
%
%   Others holds every integer that is not in Set.
%
%   ?- fdset_complement(1..sup, Others).
%   Others = inf..0.

fdset_complement(Set, Others) :- '$fd_complement'(Set, Others).
