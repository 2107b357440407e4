% The sorter works on digests, so hold it against a plain merge sort on compare/3.

random_item(small, Item) :- random_between(-50, 50, Item).
random_item(wide, Item) :- random_between(-1152921504606846976, 1152921504606846975, Item).
random_item(number, Item) :-
    random_between(-3, 3, N),
    random_member(Expression, [N, N * 1.0, N / 7.0, N * 1.0e200, 2 ** 55 + N, -0.0, inf, -inf, nan]),
    Item is Expression.
random_item(big, Item) :- random_between(-3, 3, N), Item is N ** 61.
random_item(text, Item) :-
    random_between(0, 30, N),
    random_member(Prefix, [a_long_prefix_, a_long_prefix_and_more_, 'a_long_é']),
    random_member(Output, [atom(Item), string(Item)]),
    format(Output, "~w~d", [Prefix, N]).
random_item(record, r(same, A, f(B))) :- random_item(small, A), random_item(text, B).
random_item(list, Item) :-
    random_between(0, 50, Length),
    findall(Bit, ( between(1, Length, _), random_member(Bit, [0, 0, 0, 0, 0, 0, 0, 1]) ), Item).
random_item(any, Item) :-
    random_member(Kind, [small, number, big, text, record, list, none]),
    (   Kind == none
    ->  random_member(Item, [_, [], '', f(_), long_name_1(a), long_name_2(a), g(a, b)])
    ;   random_item(Kind, Item)
    ).

pairs(Kind, Pairs) :-
    set_random(seed(1)),
    member(Kind, [small, wide, number, big, text, record, list, any]),
    member(Length, [0, 1, 2, 7, 41, 600]),
    findall(Item-Place, ( between(1, Length, Place), random_item(Kind, Item) ), Pairs).

by_key(@<, Order, A-_, B-_) :- compare(Order, A, B).
by_key(@>, Order, A-_, B-_) :- compare(Order, B, A).
by_key(@=<, Order, A, B) :- compare(Order, A, B).
by_key(@>=, Order, A-First, B-Second) :- compare(Order, B-First, A-Second).

%?- pairs(Kind, Pairs), member(Order, [@<, @>, @=<, @>=]),
%   \+ (sort(1, Order, Pairs, Sorted), predsort(by_key(Order), Pairs, Expected),
%       pairs_keys(Sorted, Keys), pairs_keys(Expected, Same), Keys == Same).
%   false.

%?- member(Iso, [false, true]), set_prolog_flag(iso, Iso), pairs(Kind, Pairs),
%   \+ (keysort(Pairs, Stable), msort(Pairs, Whole), predsort(compare, Pairs, Expected),
%       Stable == Expected, Whole == Expected).
%   false.
