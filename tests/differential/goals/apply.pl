% library(apply), library(pairs) and library(sort)
add(X, Sum0, Sum) :- Sum is Sum0 + X.
add(X, Y, Sum0, Sum) :- Sum is Sum0 + X * Y.
add(X, Y, Z, Sum0, Sum) :- Sum is Sum0 + X * Y * Z.
add(W, X, Y, Z, Sum0, Sum) :- Sum is Sum0 + W * X * Y * Z.
half(X, Y) :- X mod 2 =:= 0, Y is X // 2.
bit(0).
bit(1).
by_value(Order, _-X, _-Y) :- compare(Order, X, Y).
noisy(Order, X, Y) :- write(X-Y), write(' '), compare(Order, X, Y).

?- maplist(atom, [a,b]).
?- maplist(atom, [a,1]).
?- maplist(bit, [X,Y]).
?- maplist(undefined, []).
?- maplist(undefined, [a]).
?- maplist(_, [a]).
?- maplist(1, [a]).
?- maplist(atom, foo).
?- limit(3, maplist(=(a), L)).
?- maplist(succ, [1,2], L).
?- maplist(succ, L, [1,2]).
?- maplist(succ, [1,2], [2]).
?- maplist(plus, [1,2], [3,4], L).
?- maplist(plus, L, [3,4], [5,5]).
?- maplist(add, [1,2], [3,4], [5,6], L).
?- include(atom, [a,1,b], L).
?- include(bit, [X,2], L).
?- include(atom, [a], []).
?- include(atom, foo, L).
?- limit(2, include(atom, X, L)).
?- exclude(atom, [a,1,b], L).
?- exclude(=(X), [a,b,a], L).
?- exclude(atom, foo, L).
?- partition(atom, [a,1,b], In, Out).
?- partition(atom, [], In, Out).
?- partition(compare_to_two, [], L, E, G).
?- partition([X,O]>>compare(O, X, 2), [1,2,3,0], L, E, G).
?- partition([_,foo]>>true, [1], L, E, G).
?- partition([_,_]>>fail, [1], L, E, G).
?- partition([_,O]>>member(O, [<,>]), [1], L, E, G).
?- partition([_,_]>>true, [1], L, E, G).
?- convlist(half, [1,2,3,4], L).
?- convlist([_,B]>>bit(B), [a], L).
?- convlist(half, [2], []).
?- convlist(half, [2], [5]).
?- foldl(add, [1,2,3], 0, S).
?- foldl(add, [], 0, S).
?- foldl(add, foo, 0, S).
?- foldl(add, [a], 0, S).
?- foldl(add, [1,2], [3,4], 0, S).
?- foldl(add, [1,2], [3], 0, S).
?- foldl(add, [1,2], [3,4], [5,6], 0, S).
?- foldl(add, [1,2], [3,4], [5,6], [7,8], 0, S).
?- scanl(add, [1,2,3], 0, L).
?- scanl(add, [], 0, L).
?- scanl(add, [1,2], [3,4], 0, L).
?- scanl(add, [1,2], [3,4], [5,6], 0, L).
?- scanl(add, [1,2], [3,4], [5,6], [7,8], 0, L).
?- pairs_keys_values([a-1,b-2], K, V).
?- pairs_keys_values(P, [a,b], [1,2]).
?- pairs_keys_values(P, [a,b], V).
?- pairs_keys_values(P, K, [1]).
?- pairs_keys_values([a], K, V).
?- pairs_keys([a-1,b-2], K).
?- pairs_keys(P, [a]).
?- pairs_values([a-1,b-2], V).
?- pairs_values(P, [1]).
?- pairs_values(foo, V).
?- group_pairs_by_key([a-1,a-2,b-3,a-4], G).
?- group_pairs_by_key([X-1,X-2,Y-3], G).
?- group_pairs_by_key([], G).
?- group_pairs_by_key([a], G).
?- transpose_pairs([a-2,b-1,c-2], T).
?- transpose_pairs([a], T).
?- map_list_to_pairs(atom_length, [abc,d], P).
?- map_list_to_pairs(half, [1], P).
?- predsort(compare, [c,a,b,a], L).
?- predsort(by_value, [a-2,b-1,c-2,d-1,e-0], L).
?- predsort(noisy, [5,3,1,4,2,7,3], L).
?- predsort(compare, [], L).
?- predsort(undefined, [a], L).
?- predsort([_,_,_]>>fail, [a,b], L).
?- predsort([foo,_,_]>>true, [a,b], L).
?- predsort([O,_,_]>>member(O, [<,>]), [a,b], L).
?- predsort([O,_,_]>>member(O, [<,>]), [a,b,c], L).
?- predsort(compare, foo, L).  % differs: A wrong argument to a library predicate
?- locale_sort([b,a,c], L).
?- locale_sort([b,'B',a,a], L).
