% random.pl: random numbers, choices and orders. set_random/1 seeds the generator.

:- module(random,
          [ random/1, random/3, random_between/3, maybe/0, maybe/1, maybe/2,
            random_member/2, random_select/3, random_permutation/2, random_perm2/4,
            random_subseq/3, random_numlist/4, randset/3, randseq/3, getrand/1, setrand/1
          ]).

%!  random(-Float) is det.
%
%   Float lies strictly between 0 and 1.
%
%   ?- random(_X), _X > 0, _X < 1.
%   true.

random(Float) :-
    Float is random_float.

%!  random(+Low, +High, -Number) is det.
%
%   Low =< Number < High. Number is an integer if both bounds are, and else a float.
%
%   ?- random(3, 4, Number).
%   Number = 3.

random(Low, High, Number) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low),
        integer(High)
    ->  Number is Low + random(High - Low)
    ;   Number is Low + (High - Low) * random_float
    ).

%!  random_between(+Low, +High, -Integer) is semidet.
%
%   Low =< Integer =< High. Fails if there is no such integer.
%
%   ?- random_between(1, 6, _Roll), between(1, 6, _Roll).
%   true.

random_between(Low, High, Integer) :-
    (   integer(Low),
        integer(High)
    ->  Low =< High,
        Integer is Low + random(High - Low + 1)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

%!  maybe is semidet.
%!  maybe(+Probability) is semidet.
%!  maybe(+K, +N) is semidet.
%
%   Succeeds half of the time, with that Probability, or K times out of N.
%
%   ?- maybe(1.0), \+ maybe(0, 6).
%   true.

maybe :-
    random(2) =:= 0.

maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random_float < Probability.

maybe(K, N) :-
    must_be(nonneg, K),
    must_be(nonneg, N),
    (   K =< N
    ->  random(N) < K
    ;   domain_error(not_less_than_zero, N-K)
    ).

%!  random_member(-Item, +List) is semidet.
%
%   Item is one of List. Fails on the empty list.
%
%   ?- random_member(Item, [a,a]).
%   Item = a.

random_member(Item, List) :-
    must_be(list, List),
    length(List, Length),
    random_between(1, Length, Index),
    nth1(Index, List, Item).

%!  random_select(?Item, ?List, ?Rest) is semidet.
%
%   Removes a random Item from List, or inserts Item at a random place in Rest.
%
%   ?- random_select(Item, [a,a], Rest).
%   Item = a, Rest = [a].

random_select(Item, List, Rest) :-
    (   proper_length(List, Length)
    ->  true
    ;   is_list(Rest)
    ->  length([_|Rest], Length)
    ;   must_be(list, List)
    ),
    random_between(1, Length, Index),
    nth1(Index, List, Item, Rest).

%!  random_permutation(?List, ?Shuffled) is det.
%
%   Shuffled holds the items of List in a random order. Either may be given.
%
%   ?- random_permutation([c,a,b], _Shuffled), msort(_Shuffled, Sorted).
%   Sorted = [a, b, c].

random_permutation(List, Shuffled) :-
    (   is_list(List)
    ->  shuffle(List, Shuffled)
    ;   is_list(Shuffled)
    ->  shuffle(Shuffled, List)
    ;   must_be(list, List)
    ).

shuffle(List, Shuffled) :-
    pairs_keys_values(Pairs, Keys, List),
    maplist(random, Keys),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Shuffled).

%!  random_perm2(?A, ?B, ?X, ?Y) is semidet.
%
%   X and Y are A and B, or else B and A.
%
%   ?- random_perm2(1, 2, _X, _Y), Sum is _X + _Y.
%   Sum = 3.

random_perm2(A, B, X, Y) :-
    (   maybe
    ->  X-Y = A-B
    ;   X-Y = B-A
    ).

%!  random_subseq(?List, ?Chosen, ?Others) is semidet.
%
%   Deals each item of List to Chosen or to Others. Run backwards it interleaves them, and may
%   fail.
%
%   ?- random_subseq([a,a], _Chosen, _Others), append(_Chosen, _Others, All).
%   All = [a, a].

random_subseq([], [], []).
random_subseq([Item|Items], Chosen, Others) :-
    (   maybe
    ->  Chosen = [Item|Rest],
        random_subseq(Items, Rest, Others)
    ;   Others = [Item|Rest],
        random_subseq(Items, Chosen, Rest)
    ).

%!  random_numlist(+Probability, +Low, +High, -List) is det.
%
%   List holds each integer from Low to High with that Probability, in order.
%
%   ?- random_numlist(1.0, 1, 3, List).
%   List = [1, 2, 3].

random_numlist(Probability, Low, High, List) :-
    findall(Integer, (between(Low, High, Integer), maybe(Probability)), List).

%!  randset(+Count, +High, -Set) is semidet.
%
%   Set is an ordered set of Count integers from 1 to High. Fails if there are not so many.
%
%   ?- randset(3, 3, Set).
%   Set = [1, 2, 3].

randset(Count, High, Set) :-
    must_be(nonneg, Count),
    must_be(integer, High),
    Count =< High,
    First is High - Count + 1,
    findall(Top, between(First, High, Top), Tops),
    empty_assoc(Empty),
    foldl(draw, Tops, Empty, Drawn),
    assoc_to_keys(Drawn, Set).

% Floyd's method: Top cannot have been drawn yet, so it stands in for a repeat.
draw(Top, Drawn0, Drawn) :-
    random_between(1, Top, Integer),
    (   get_assoc(Integer, Drawn0, _)
    ->  put_assoc(Top, Drawn0, drawn, Drawn)
    ;   put_assoc(Integer, Drawn0, drawn, Drawn)
    ).

%!  randseq(+Count, +High, -List) is semidet.
%
%   As randset/3, in a random order.
%
%   ?- randseq(3, 3, _List), msort(_List, Sorted).
%   Sorted = [1, 2, 3].

randseq(Count, High, List) :-
    randset(Count, High, Set),
    shuffle(Set, List).

%!  getrand(-State) is det.
%!  setrand(+State) is det.
%
%   Saves and restores the state of the generator. State may also be a seed, rand(A, B, C).
%
%   ?- getrand(_State), random(_X), setrand(_State), random(_Y), _X == _Y.
%   true.

getrand(State) :-
    random_property(state(State)).

setrand(State) :-
    (   subsumes_term(rand(_, _, _), State)
    ->  State = rand(A, B, C),
        Seed is (A * 30000 + B) * 30000 + C,
        set_random(seed(Seed))
    ;   set_random(state(State))
    ).
