% apply.pl: calls a goal on each item of lists.
%
% Each predicate recurses in a helper that takes the list first and is no meta-predicate, so
% the goal is qualified with its module only once.

:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7,
            include/3, exclude/3, partition/4, partition/5, convlist/3,
            foldl/4, foldl/5, foldl/6, foldl/7,
            scanl/4, scanl/5, scanl/6, scanl/7
          ]).

:- meta_predicate
    maplist(1, ?),
    maplist(2, ?, ?),
    maplist(3, ?, ?, ?),
    maplist(4, ?, ?, ?, ?),
    maplist(5, ?, ?, ?, ?, ?),
    maplist(6, ?, ?, ?, ?, ?, ?),
    include(1, +, -),
    exclude(1, +, -),
    partition(1, +, -, -),
    partition(2, +, -, -, -),
    convlist(2, +, -),
    foldl(3, ?, +, -),
    foldl(4, ?, ?, +, -),
    foldl(5, ?, ?, ?, +, -),
    foldl(6, ?, ?, ?, ?, +, -),
    scanl(3, ?, +, -),
    scanl(4, ?, ?, +, -),
    scanl(5, ?, ?, ?, +, -),
    scanl(6, ?, ?, ?, ?, +, -).

%!  maplist(:Goal, ?As) is nondet.
%
%   Goal holds for each item of the list.
%
%   ?- maplist(atom, [a,b]).
%   true.

maplist(Goal, As) :-
    maplist_(As, Goal).

maplist_([], _).
maplist_([A|As], Goal) :-
    call(Goal, A),
    maplist_(As, Goal).

%!  maplist(:Goal, ?As, ?Bs) is nondet.
%
%   Goal holds for the first items of the lists, for the second items, and so on.
%
%   ?- maplist(succ, [1,2,3], Next).
%   Next = [2, 3, 4].

maplist(Goal, As, Bs) :-
    maplist_(As, Bs, Goal).

maplist_([], [], _).
maplist_([A|As], [B|Bs], Goal) :-
    call(Goal, A, B),
    maplist_(As, Bs, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs) is nondet.
%
%   As maplist/3, for three lists.
%
%   ?- maplist(plus, [1,2], [10,20], Sums).
%   Sums = [11, 22].

maplist(Goal, As, Bs, Cs) :-
    maplist_(As, Bs, Cs, Goal).

maplist_([], [], [], _).
maplist_([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C),
    maplist_(As, Bs, Cs, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds) is nondet.
%
%   As maplist/3, for four lists.
%
%   ?- maplist(call, [plus,atom_concat], [1,a], [2,b], Results).
%   Results = [3, ab].

maplist(Goal, As, Bs, Cs, Ds) :-
    maplist_(As, Bs, Cs, Ds, Goal).

maplist_([], [], [], [], _).
maplist_([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D),
    maplist_(As, Bs, Cs, Ds, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es) is nondet.
%
%   As maplist/3, for five lists.
%
%   ?- maplist(sub_atom, [hello,world], [0,1], [2,3], _, Parts).
%   Parts = [he, orl].

maplist(Goal, As, Bs, Cs, Ds, Es) :-
    maplist_(As, Bs, Cs, Ds, Es, Goal).

maplist_([], [], [], [], [], _).
maplist_([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E),
    maplist_(As, Bs, Cs, Ds, Es, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs) is nondet.
%
%   As maplist/3, for six lists.
%
%   ?- maplist(call, [sub_atom], [hello], [1], [3], _, Parts).
%   Parts = [ell].

maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :-
    maplist_(As, Bs, Cs, Ds, Es, Fs, Goal).

maplist_([], [], [], [], [], [], _).
maplist_([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F),
    maplist_(As, Bs, Cs, Ds, Es, Fs, Goal).

%!  include(:Test, +List, -Included) is det.
%
%   Included holds the items of List that pass Test.
%
%   ?- include(atom, [a,1,b], Atoms).
%   Atoms = [a, b].

include(Test, List, Included) :-
    include_(List, Test, Included).

include_([], _, []).
include_([Item|Items], Test, Included) :-
    (   call(Test, Item)
    ->  Included = [Item|Rest]
    ;   Included = Rest
    ),
    include_(Items, Test, Rest).

%!  exclude(:Test, +List, -Kept) is det.
%
%   Kept holds the items of List that fail Test.
%
%   ?- exclude(atom, [a,1,b], Others).
%   Others = [1].

exclude(Test, List, Kept) :-
    exclude_(List, Test, Kept).

exclude_([], _, []).
exclude_([Item|Items], Test, Kept) :-
    (   call(Test, Item)
    ->  Kept = Rest
    ;   Kept = [Item|Rest]
    ),
    exclude_(Items, Test, Rest).

%!  partition(:Test, +List, -Passed, -Failed) is det.
%
%   Splits List into the items that pass Test and those that fail it.
%
%   ?- partition(atom, [a,1,b], Atoms, Others).
%   Atoms = [a, b], Others = [1].

partition(Test, List, Passed, Failed) :-
    partition_(List, Test, Passed, Failed).

partition_([], _, [], []).
partition_([Item|Items], Test, Passed, Failed) :-
    (   call(Test, Item)
    ->  Passed = [Item|Rest],
        partition_(Items, Test, Rest, Failed)
    ;   Failed = [Item|Rest],
        partition_(Items, Test, Passed, Rest)
    ).

%!  partition(:Classify, +List, -Less, -Equal, -Greater) is nondet.
%
%   Splits List by whether call(Classify, Item, Order) gives <, = or >.
%
%   ?- partition([X,Order]>>compare(Order, X, 2), [3,1,2], Less, Equal, Greater).
%   Less = [1], Equal = [2], Greater = [3].

partition(Classify, List, Less, Equal, Greater) :-
    partition_(List, Classify, Less, Equal, Greater).

partition_([], _, [], [], []).
partition_([Item|Items], Classify, Less, Equal, Greater) :-
    call(Classify, Item, Order),
    (   Order = (<)
    ->  Less = [Item|Rest],
        partition_(Items, Classify, Rest, Equal, Greater)
    ;   Order = (=)
    ->  Equal = [Item|Rest],
        partition_(Items, Classify, Less, Rest, Greater)
    ;   Order = (>)
    ->  Greater = [Item|Rest],
        partition_(Items, Classify, Less, Equal, Rest)
    ;   must_be(oneof([<,=,>]), Order)
    ).

%!  convlist(:Goal, +List, -Results) is det.
%
%   As maplist/3, but skips the items for which Goal fails.
%
%   ?- convlist(atom_number, ['1',x,'2'], Numbers).
%   Numbers = [1, 2].

convlist(Goal, List, Results) :-
    convlist_(List, Goal, Results).

convlist_([], _, []).
convlist_([Item|Items], Goal, Results) :-
    (   call(Goal, Item, Result)
    ->  Results = [Result|Rest]
    ;   Results = Rest
    ),
    convlist_(Items, Goal, Rest).

%!  foldl(:Goal, ?As, +Start, -Result) is nondet.
%
%   Threads a value through the list from the left: call(Goal, Item, Before, After).
%
%   ?- foldl(plus, [1,2,3], 0, Sum).
%   Sum = 6.

foldl(Goal, As, Start, Result) :-
    foldl_(As, Goal, Start, Result).

foldl_([], _, Result, Result).
foldl_([A|As], Goal, Value0, Result) :-
    call(Goal, A, Value0, Value),
    foldl_(As, Goal, Value, Result).

%!  foldl(:Goal, ?As, ?Bs, +Start, -Result) is nondet.
%
%   As foldl/4, for two lists.
%
%   ?- foldl([A,B,S0,S]>>(S is S0+A*B), [1,2], [3,4], 0, Sum).
%   Sum = 11.

foldl(Goal, As, Bs, Start, Result) :-
    foldl_(As, Bs, Goal, Start, Result).

foldl_([], [], _, Result, Result).
foldl_([A|As], [B|Bs], Goal, Value0, Result) :-
    call(Goal, A, B, Value0, Value),
    foldl_(As, Bs, Goal, Value, Result).

%!  foldl(:Goal, ?As, ?Bs, ?Cs, +Start, -Result) is nondet.
%
%   As foldl/4, for three lists.
%
%   ?- foldl([A,B,C,S0,S]>>(S is S0+A*B*C), [1,2], [3,4], [5,6], 0, Sum).
%   Sum = 63.

foldl(Goal, As, Bs, Cs, Start, Result) :-
    foldl_(As, Bs, Cs, Goal, Start, Result).

foldl_([], [], [], _, Result, Result).
foldl_([A|As], [B|Bs], [C|Cs], Goal, Value0, Result) :-
    call(Goal, A, B, C, Value0, Value),
    foldl_(As, Bs, Cs, Goal, Value, Result).

%!  foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -Result) is nondet.
%
%   As foldl/4, for four lists.
%
%   ?- foldl([A,B,C,D,S0,S]>>(S is S0+A*B*C*D), [1], [2], [3], [4], 0, Sum).
%   Sum = 24.

foldl(Goal, As, Bs, Cs, Ds, Start, Result) :-
    foldl_(As, Bs, Cs, Ds, Goal, Start, Result).

foldl_([], [], [], [], _, Result, Result).
foldl_([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Value0, Result) :-
    call(Goal, A, B, C, D, Value0, Value),
    foldl_(As, Bs, Cs, Ds, Goal, Value, Result).

%!  scanl(:Goal, ?As, +Start, -Values) is nondet.
%
%   As foldl/4, but Values holds Start and every value after it.
%
%   ?- scanl(plus, [1,2,3], 0, Sums).
%   Sums = [0, 1, 3, 6].

scanl(Goal, As, Start, [Start|Values]) :-
    scanl_(As, Goal, Start, Values).

scanl_([], _, _, []).
scanl_([A|As], Goal, Value0, [Value|Values]) :-
    call(Goal, A, Value0, Value),
    scanl_(As, Goal, Value, Values).

%!  scanl(:Goal, ?As, ?Bs, +Start, -Values) is nondet.
%
%   As scanl/4, for two lists.
%
%   ?- scanl([A,B,S0,S]>>(S is S0+A*B), [1,2], [3,4], 0, Sums).
%   Sums = [0, 3, 11].

scanl(Goal, As, Bs, Start, [Start|Values]) :-
    scanl_(As, Bs, Goal, Start, Values).

scanl_([], [], _, _, []).
scanl_([A|As], [B|Bs], Goal, Value0, [Value|Values]) :-
    call(Goal, A, B, Value0, Value),
    scanl_(As, Bs, Goal, Value, Values).

%!  scanl(:Goal, ?As, ?Bs, ?Cs, +Start, -Values) is nondet.
%
%   As scanl/4, for three lists.
%
%   ?- scanl([A,B,C,S0,S]>>(S is S0+A*B*C), [1,2], [3,4], [5,6], 0, Sums).
%   Sums = [0, 15, 63].

scanl(Goal, As, Bs, Cs, Start, [Start|Values]) :-
    scanl_(As, Bs, Cs, Goal, Start, Values).

scanl_([], [], [], _, _, []).
scanl_([A|As], [B|Bs], [C|Cs], Goal, Value0, [Value|Values]) :-
    call(Goal, A, B, C, Value0, Value),
    scanl_(As, Bs, Cs, Goal, Value, Values).

%!  scanl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -Values) is nondet.
%
%   As scanl/4, for four lists.
%
%   ?- scanl([A,B,C,D,S0,S]>>(S is S0+A*B*C*D), [1], [2], [3], [4], 0, Sums).
%   Sums = [0, 24].

scanl(Goal, As, Bs, Cs, Ds, Start, [Start|Values]) :-
    scanl_(As, Bs, Cs, Ds, Goal, Start, Values).

scanl_([], [], [], [], _, _, []).
scanl_([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Value0, [Value|Values]) :-
    call(Goal, A, B, C, D, Value0, Value),
    scanl_(As, Bs, Cs, Ds, Goal, Value, Values).
