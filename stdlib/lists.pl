% lists.pl: relations on lists. Most programs load this file, so it loads no other.

:- module(lists,
          [ member/2, append/3, append/2, prefix/2,
            select/3, selectchk/3, select/4, selectchk/4, nextto/3, delete/3,
            nth0/3, nth1/3, nth0/4, nth1/4, last/2,
            proper_length/2, same_length/2, reverse/2, permutation/2, flatten/2, clumped/2,
            max_member/2, min_member/2, max_member/3, min_member/3,
            sum_list/2, max_list/2, min_list/2, numlist/3,
            is_set/1, list_to_set/2, intersection/3, union/3, subset/2, subtract/3
          ]).

:- meta_predicate
    max_member(2, -, +),
    min_member(2, -, +).

% must_be(list, List), without loading library(error) when all is well.
require_list(List) :-
    (   is_list(List)
    ->  true
    ;   must_be(list, List)
    ).

%!  member(?Item, ?List) is nondet.
%
%   Item is in List.
%
%   ?- member(X, [a,b]).
%   X = a ;
%   X = b.

member(Item, [First|Rest]) :-
    member_(Rest, Item, First).

% Looking one cell ahead leaves no choice point at the last item.
member_(_, Item, Item).
member_([Next|Rest], Item, _) :-
    member_(Rest, Item, Next).

%!  append(?Front, ?Back, ?List) is nondet.
%
%   List is Front followed by Back.
%
%   ?- append([a,b], [c], List).
%   List = [a, b, c].

append([], Back, Back).
append([Item|Front], Back, [Item|List]) :-
    append(Front, Back, List).

%!  append(+Lists, ?List) is nondet.
%
%   List is all of Lists, one after another.
%
%   ?- append([[a],[],[b,c]], List).
%   List = [a, b, c].

append(Lists, List) :-
    require_list(Lists),
    append_all(Lists, List).

append_all([], []).
append_all([Front|Lists], List) :-
    append(Front, Back, List),
    append_all(Lists, Back).

%!  prefix(?Front, ?List) is nondet.
%
%   List starts with Front.
%
%   ?- prefix([a,X], [a,b,c]).
%   X = b.

prefix(Front, List) :-
    append(Front, _, List).

%!  select(?Item, ?List, ?Rest) is nondet.
%
%   Rest is List without one occurrence of Item.
%
%   ?- select(X, [a,b], Rest).
%   X = a, Rest = [b] ;
%   X = b, Rest = [a].

select(Item, [First|Others], Rest) :-
    select_(Others, First, Item, Rest).

select_(Rest, Item, Item, Rest).
select_([Next|Others], Kept, Item, [Kept|Rest]) :-
    select_(Others, Next, Item, Rest).

%!  selectchk(?Item, +List, -Rest) is semidet.
%
%   Rest is List without the first item that unifies with Item.
%
%   ?- selectchk(a, [a,b,a], Rest).
%   Rest = [b, a].

selectchk(Item, List, Rest) :-
    select(Item, List, Others),
    !,
    Rest = Others.

%!  select(?Old, ?OldList, ?New, ?NewList) is nondet.
%
%   The lists are the same, except that in one place OldList has Old and NewList has New.
%
%   ?- once(select(b, [a,b,c], x, List)).
%   List = [a, x, c].

select(Old, OldList, New, NewList) :-
    replace(OldList, Old, New, NewList).

replace([Old|Rest], Old, New, [New|Rest]).
replace([Item|OldRest], Old, New, [Item|NewRest]) :-
    replace(OldRest, Old, New, NewRest).

%!  selectchk(?Old, ?OldList, ?New, ?NewList) is semidet.
%
%   The first answer of select/4.
%
%   ?- selectchk(b, [a,b,b], x, List).
%   List = [a, x, b].

selectchk(Old, OldList, New, NewList) :-
    replace(OldList, Old, New, NewList),
    !.

%!  nextto(?Left, ?Right, ?List) is nondet.
%
%   Right comes directly after Left in List.
%
%   ?- once(nextto(b, X, [a,b,c])).
%   X = c.

nextto(Left, Right, [Left,Right|_]).
nextto(Left, Right, [_|Rest]) :-
    nextto(Left, Right, Rest).

%!  delete(+List, @Pattern, -Rest) is det.
%
%   Rest holds the items of List that do not unify with Pattern.
%
%   ?- delete([f(1),g(2),f(3)], f(_), Rest).
%   Rest = [g(2)].

delete([], _, []).
delete([Item|Items], Pattern, Kept) :-
    (   Item \= Pattern
    ->  Kept = [Item|Rest]
    ;   Kept = Rest
    ),
    delete(Items, Pattern, Rest).

%!  nth0(?Index, ?List, ?Item) is nondet.
%
%   Item is at Index in List, counting from 0.
%
%   ?- nth0(1, [a,b,c], Item).
%   Item = b.

nth0(Index, List, Item) :-
    nth(Index, 0, List, Item).

%!  nth1(?Index, ?List, ?Item) is nondet.
%
%   Item is at Index in List, counting from 1.
%
%   ?- nth1(Index, [a,b,c], c).
%   Index = 3.

nth1(Index, List, Item) :-
    nth(Index, 1, List, Item).

nth(Index, Base, List, Item) :-
    (   integer(Index)
    ->  Skip is Index - Base,
        Skip >= 0,
        item_after(Skip, List, Item)
    ;   var(Index)
    ->  List = [First|Rest],
        indexed_member(Rest, First, Item, Base, Index)
    ;   must_be(integer, Index)
    ).

item_after(Skip, [First|Rest], Item) :-
    (   Skip >= 4
    ->  Rest = [_,_,_|Further],
        Left is Skip - 4,
        item_after(Left, Further, Item)
    ;   Skip =:= 0
    ->  Item = First
    ;   Left is Skip - 1,
        item_after(Left, Rest, Item)
    ).

indexed_member(_, Item, Item, Index, Index).
indexed_member([Next|Rest], _, Item, Here, Index) :-
    There is Here + 1,
    indexed_member(Rest, Next, Item, There, Index).

%!  nth0(?Index, ?List, ?Item, ?Rest) is nondet.
%
%   As nth0/3, and Rest is List without that item. This both removes and inserts.
%
%   ?- nth0(1, List, x, [a,b]).
%   List = [a, x, b].

nth0(Index, List, Item, Rest) :-
    (   var(Index)
    ->  indexed_select(List, Item, Rest, 0, Index)
    ;   integer(Index),
        Index >= 0
    ->  select_after(Index, List, Item, Rest)
    ;   must_be(nonneg, Index)
    ).

%!  nth1(?Index, ?List, ?Item, ?Rest) is nondet.
%
%   As nth0/4, counting from 1.
%
%   ?- nth1(2, [a,b,c], Item, Rest).
%   Item = b, Rest = [a, c].

nth1(Index, List, Item, Rest) :-
    (   var(Index)
    ->  indexed_select(List, Item, Rest, 1, Index)
    ;   integer(Index),
        Index >= 1
    ->  Skip is Index - 1,
        select_after(Skip, List, Item, Rest)
    ;   must_be(positive_integer, Index)
    ).

select_after(Skip, [First|Others], Item, Rest) :-
    (   Skip =:= 0
    ->  Item = First,
        Rest = Others
    ;   Rest = [First|Kept],
        Left is Skip - 1,
        select_after(Left, Others, Item, Kept)
    ).

indexed_select([Item|Rest], Item, Rest, Index, Index).
indexed_select([First|Others], Item, [First|Rest], Here, Index) :-
    There is Here + 1,
    indexed_select(Others, Item, Rest, There, Index).

%!  last(?List, ?Last) is nondet.
%
%   Last is the last item of List.
%
%   ?- last([a,b,c], Last).
%   Last = c.

last([First|Rest], Last) :-
    last_(Rest, First, Last).

last_([], Last, Last).
last_([Next|Rest], _, Last) :-
    last_(Rest, Next, Last).

%!  proper_length(@List, -Length) is semidet.
%
%   As length/2, but fails if List is not a complete list.
%
%   ?- proper_length([a|_], Length).
%   false.

proper_length(List, Length) :-
    '$skip_list'(Cells, List, Tail),
    Tail == [],
    Length = Cells.

%!  same_length(?List1, ?List2) is nondet.
%
%   The lists have equally many items.
%
%   ?- same_length([a,b], [1,2]).
%   true.

same_length([], []).
same_length([_|Rest1], [_|Rest2]) :-
    same_length(Rest1, Rest2).

%!  reverse(?List, ?Reversed) is nondet.
%
%   Reversed holds the items of List, last first. Deterministic if either is a complete list.
%
%   ?- reverse([a,b,c], Reversed).
%   Reversed = [c, b, a].

reverse(List, Reversed) :-
    (   is_list(List)
    ->  true
    ;   same_length(List, Reversed)
    ),
    reverse_onto(List, [], Reversed).

reverse_onto([], Reversed, Reversed).
reverse_onto([Item|Items], Done, Reversed) :-
    reverse_onto(Items, [Item|Done], Reversed).

%!  permutation(?List, ?Permuted) is nondet.
%
%   Permuted holds the items of List in some order.
%
%   ?- findall(P, permutation([1,2,3], P), Ps).
%   Ps = [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]].

permutation(List, Permuted) :-
    require_list_or_partial_list(List),
    require_list_or_partial_list(Permuted),
    same_length(List, Permuted),
    permute(List, Permuted).

permute([], []).
permute([First|Others], [Item|Permuted]) :-
    select_(Others, First, Item, Rest),
    permute(Rest, Permuted).

require_list_or_partial_list(List) :-
    '$skip_list'(_, List, Tail),
    (   var(Tail)
    ->  true
    ;   require_list(List)
    ).

%!  flatten(+Nested, -Flat) is det.
%
%   Flat holds everything in Nested, at any depth, that is not a list.
%
%   ?- flatten([a,[b,[c,[]]],d], Flat).
%   Flat = [a, b, c, d].

flatten(Nested, Flat) :-
    flatten_(Nested, Leaves, []),
    Flat = Leaves.

flatten_(Term, Leaves, Tail) :-
    (   var(Term)
    ->  Leaves = [Term|Tail]
    ;   Term = [First|Rest]
    ->  flatten_(First, Leaves, Middle),
        flatten_(Rest, Middle, Tail)
    ;   Term == []
    ->  Leaves = Tail
    ;   Leaves = [Term|Tail]
    ).

%!  clumped(+Items, -Runs) is det.
%
%   Runs holds Item-Count for each run of identical neighbours in Items.
%
%   ?- clumped([a,a,b,a], Runs).
%   Runs = [a-2, b-1, a-1].

clumped([], []).
clumped([Item|Items], Runs) :-
    clumped_(Items, Item, 1, Runs).

clumped_([], Item, Count, [Item-Count]).
clumped_([Next|Items], Item, Count, Runs) :-
    (   Next == Item
    ->  More is Count + 1,
        clumped_(Items, Item, More, Runs)
    ;   Runs = [Item-Count|Later],
        clumped_(Items, Next, 1, Later)
    ).

%!  max_member(-Max, +List) is semidet.
%
%   Max is the item of List that comes last in the standard order. Fails on the empty list.
%
%   ?- max_member(Max, [2-a,3-b,1-c]).
%   Max = 3-b.

max_member(Max, List) :-
    require_list(List),
    List = [First|Rest],
    max_member_(Rest, First, Max).

max_member_([], Max, Max).
max_member_([Item|Items], Best, Max) :-
    (   Item @> Best
    ->  max_member_(Items, Item, Max)
    ;   max_member_(Items, Best, Max)
    ).

%!  min_member(-Min, +List) is semidet.
%
%   Min is the item of List that comes first in the standard order. Fails on the empty list.
%
%   ?- min_member(Min, [b,a,c]).
%   Min = a.

min_member(Min, List) :-
    require_list(List),
    List = [First|Rest],
    min_member_(Rest, First, Min).

min_member_([], Min, Min).
min_member_([Item|Items], Best, Min) :-
    (   Item @< Best
    ->  min_member_(Items, Item, Min)
    ;   min_member_(Items, Best, Min)
    ).

%!  max_member(:AtMost, -Max, +List) is semidet.
%
%   As max_member/2, in the order that AtMost gives. The first of equal items wins.
%
%   ?- max_member(=<, Max, [1+1,3,2*2]).
%   Max = 2*2.

max_member(AtMost, Max, List) :-
    require_list(List),
    List = [First|Rest],
    greatest(Rest, AtMost, First, Max).

greatest([], _, Max, Max).
greatest([Item|Items], AtMost, Best, Max) :-
    (   call(AtMost, Item, Best)
    ->  greatest(Items, AtMost, Best, Max)
    ;   greatest(Items, AtMost, Item, Max)
    ).

%!  min_member(:AtMost, -Min, +List) is semidet.
%
%   As min_member/2, in the order that AtMost gives. The first of equal items wins.
%
%   ?- min_member(=<, Min, [3,1+1,2]).
%   Min = 1+1.

min_member(AtMost, Min, List) :-
    require_list(List),
    List = [First|Rest],
    least(Rest, AtMost, First, Min).

least([], _, Min, Min).
least([Item|Items], AtMost, Best, Min) :-
    (   call(AtMost, Best, Item)
    ->  least(Items, AtMost, Best, Min)
    ;   least(Items, AtMost, Item, Min)
    ).

%!  sum_list(+Numbers, -Sum) is det.
%
%   Sum is the sum of Numbers.
%
%   ?- sum_list([1,2,3.5], Sum).
%   Sum = 6.5.

sum_list(Numbers, Sum) :-
    require_list(Numbers),
    sum_list_(Numbers, 0, Sum).

sum_list_([], Sum, Sum).
sum_list_([Number|Numbers], Sum0, Sum) :-
    Sum1 is Sum0 + Number,
    sum_list_(Numbers, Sum1, Sum).

%!  max_list(+Numbers, -Max) is semidet.
%
%   Max is the largest of Numbers. Fails on the empty list.
%
%   ?- max_list([1,3,2], Max).
%   Max = 3.

max_list(Numbers, Max) :-
    require_list(Numbers),
    Numbers = [First|Rest],
    max_list_(Rest, First, Max).

max_list_([], Max, Max).
max_list_([Number|Numbers], Max0, Max) :-
    Max1 is max(Max0, Number),
    max_list_(Numbers, Max1, Max).

%!  min_list(+Numbers, -Min) is semidet.
%
%   Min is the smallest of Numbers. Fails on the empty list.
%
%   ?- min_list([2,1,3], Min).
%   Min = 1.

min_list(Numbers, Min) :-
    require_list(Numbers),
    Numbers = [First|Rest],
    min_list_(Rest, First, Min).

min_list_([], Min, Min).
min_list_([Number|Numbers], Min0, Min) :-
    Min1 is min(Min0, Number),
    min_list_(Numbers, Min1, Min).

%!  numlist(+Low, +High, -List) is semidet.
%
%   List holds the integers from Low to High. Fails if High is less than Low.
%
%   ?- numlist(1, 5, List).
%   List = [1, 2, 3, 4, 5].

numlist(Low, High, List) :-
    (   integer(Low),
        integer(High)
    ->  Low =< High,
        Length is High - Low + 1,
        check_room(Length),
        count_up(Low, High, List)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

% A list that nothing holds is collected as it grows, so counting alone would never run out of room.
check_room(Length) :-
    (   Length < 10_000_000
    ->  true
    ;   \+ \+ length(_, Length)
    ).

count_up(Low, High, [Low|Rest]) :-
    (   Low =:= High
    ->  Rest = []
    ;   Next is Low + 1,
        count_up(Next, High, Rest)
    ).

%!  is_set(@Term) is semidet.
%
%   Term is a list in which no two items are identical.
%
%   ?- is_set([a,b,a]).
%   false.

is_set(Term) :-
    proper_length(Term, Length),
    sort(Term, Distinct),
    length(Distinct, Length).

%!  list_to_set(+List, -Set) is det.
%
%   Set holds the first of each group of identical items in List, in their order.
%
%   ?- list_to_set([b,a,b,c,a], Set).
%   Set = [b, a, c].

list_to_set(List, Set) :-
    require_list(List),
    marked(List, Marked),
    sort(1, @<, Marked, Firsts),
    mark_all(Firsts),
    keep_marked(Marked, Set).

marked([], []).
marked([Item|Items], [Item-_|Marked]) :-
    marked(Items, Marked).

mark_all([]).
mark_all([_-first|Marked]) :-
    mark_all(Marked).

keep_marked([], []).
keep_marked([Item-Mark|Marked], Kept) :-
    (   var(Mark)
    ->  Kept = Rest
    ;   Kept = [Item|Rest]
    ),
    keep_marked(Marked, Rest).

%!  intersection(+Set1, +Set2, -Common) is det.
%
%   Common holds the items of Set1 that unify with one in Set2.
%
%   ?- intersection([a,b,c], [c,a], Common).
%   Common = [a, c].

intersection(Set1, Set2, Common) :-
    require_list(Set1),
    items_in(Set1, Set2, Common).

items_in([], _, []).
items_in([Item|Items], Set, Kept) :-
    (   memberchk(Item, Set)
    ->  Kept = [Item|Rest]
    ;   Kept = Rest
    ),
    items_in(Items, Set, Rest).

%!  union(+Set1, +Set2, -Union) is det.
%
%   Union holds the items of Set1 that unify with none in Set2, followed by Set2.
%
%   ?- union([a,b], [b,c], Union).
%   Union = [a, b, c].

union(Set1, Set2, Union) :-
    require_list(Set1),
    items_not_in(Set1, Set2, Union, Set2).

items_not_in([], _, Tail, Tail).
items_not_in([Item|Items], Set, Kept, Tail) :-
    (   memberchk(Item, Set)
    ->  Kept = Rest
    ;   Kept = [Item|Rest]
    ),
    items_not_in(Items, Set, Rest, Tail).

%!  subset(+Subset, +Set) is semidet.
%
%   Each item of Subset unifies with one in Set.
%
%   ?- subset([c,a], [a,b,c]).
%   true.

subset(Subset, Set) :-
    require_list(Subset),
    all_in(Subset, Set).

all_in([], _).
all_in([Item|Items], Set) :-
    memberchk(Item, Set),
    all_in(Items, Set).

%!  subtract(+Set, +Unwanted, -Rest) is det.
%
%   Rest holds the items of Set that unify with none in Unwanted.
%
%   ?- subtract([a,b,c], [b], Rest).
%   Rest = [a, c].

subtract(Set, Unwanted, Rest) :-
    require_list(Set),
    items_not_in(Set, Unwanted, Rest, []).
