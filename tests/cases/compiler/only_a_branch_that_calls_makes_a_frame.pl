halves([], Sum, Sum).
halves([Item|Items], Sum0, Sum) :-
    ( integer(Item) -> Half is Item // 2 ; member(Half, Item), garbage_collect ),
    ( Half < 10 -> Sum1 is Sum0 + Half ; plus(Sum0, 10, Most), member(Sum1, [Most, 0]) ),
    halves(Items, Sum1, Sum).

%?- findall(Sum, halves([4, [1, 50], 6], 0, Sum), Sums).
%   Sums = [6, 15, 3].
