% sort.pl: sorting in an order other than the standard one.

:- module(sort, [predsort/3, locale_sort/2]).

:- meta_predicate predsort(3, +, -).

%!  predsort(:Compare, +List, -Sorted) is nondet.
%
%   Sorts by call(Compare, Order, A, B), which gives <, > or =. Of items that compare as =,
%   only the first stays.
%
%   ?- predsort([Order,_-A,_-B]>>compare(Order, A, B), [a-2,b-1,c-2], Sorted).
%   Sorted = [b-1, a-2].

predsort(Compare, List, Sorted) :-
    (   proper_length(List, Length)
    ->  sort_front(Length, Compare, List, _, Result),
        Sorted = Result
    ;   must_be(list, List)
    ).

% Sorts the first Count items of List.
sort_front(Count, Compare, List, Rest, Sorted) :-
    (   Count > 2
    ->  Half is Count // 2,
        Others is Count - Half,
        sort_front(Half, Compare, List, Middle, Front),
        sort_front(Others, Compare, Middle, Rest, Back),
        merge(Front, Back, Compare, Sorted)
    ;   Count =:= 2
    ->  List = [A,B|Rest],
        call(Compare, Order, A, B),
        merge_by(Order, A, [], B, [], Compare, Sorted)
    ;   Count =:= 1
    ->  List = [A|Rest],
        Sorted = [A]
    ;   Rest = List,
        Sorted = []
    ).

merge([], Bs, _, Bs).
merge([A|As], Bs, Compare, Merged) :-
    merge_into(Bs, A, As, Compare, Merged).

merge_into([], A, As, _, [A|As]).
merge_into([B|Bs], A, As, Compare, Merged) :-
    call(Compare, Order, A, B),
    !,
    merge_by(Order, A, As, B, Bs, Compare, Merged).

merge_by(<, A, As, B, Bs, Compare, [A|Merged]) :-
    merge(As, [B|Bs], Compare, Merged).
merge_by(=, A, As, _, Bs, Compare, [A|Merged]) :-
    merge(As, Bs, Compare, Merged).
merge_by(>, A, As, B, Bs, Compare, [B|Merged]) :-
    merge_into(Bs, A, As, Compare, Merged).

%!  locale_sort(+Atoms, -Sorted) is det.
%
%   Sorts by code points, whatever the locale, and keeps duplicates.
%
%   ?- locale_sort([b,a,b], Sorted).
%   Sorted = [a, b, b].

locale_sort(Atoms, Sorted) :-
    msort(Atoms, Sorted).
