% library(assoc), library(ordsets) and library(heaps)
abc(Assoc) :- list_to_assoc([a-1,b-2,c-3], Assoc).
store(Key, Assoc0, Assoc) :- put_assoc(Key, Assoc0, v, Assoc).
remove(Key, Assoc0, Assoc) :- del_assoc(Key, Assoc0, _, Assoc).
keys_assoc(Keys, Assoc) :- foldl(store, Keys, t, Assoc).
scattered(Count, Step, Keys) :- findall(K, (between(1, Count, I), K is I * Step mod 101), Keys).
tie(Key, Heap0, Heap) :- Priority is Key mod 3, add_to_heap(Heap0, Priority, Key, Heap).
heap(Heap) :- list_to_heap([2-b,1-a,3-c], Heap).

?- empty_assoc(A).
?- empty_assoc(foo).
?- list_to_assoc([b-2,a-1], A).
?- list_to_assoc([a-1,b-2,c-3,d-4], A).
?- list_to_assoc([a-1,b-2,c-3,d-4,e-5], A).
?- list_to_assoc([a-1,b-2,c-3,d-4,e-5,f-6], A).
?- list_to_assoc([], A).
?- list_to_assoc([a-1,a-2], A).
?- list_to_assoc([a], A).
?- list_to_assoc(foo, A).
?- list_to_assoc(_, A).
?- ord_list_to_assoc([a-1,b-2], A).
?- ord_list_to_assoc([b-1,a-2], A).
?- ord_list_to_assoc([], A).
?- keys_assoc([1,2], A).
?- keys_assoc([2,1], A).
?- keys_assoc([3,1,2], A).
?- scattered(40, 37, _Keys), keys_assoc(_Keys, A).
?- abc(_A), put_assoc(b, _A, 9, B).
?- put_assoc(K, t, v, A).
?- put_assoc(k, foo, v, A).  % differs: A wrong argument to a library predicate
?- put_assoc(k, _, v, A).  % differs: A wrong argument to a library predicate
?- abc(_A), get_assoc(b, _A, V).
?- abc(_A), get_assoc(b, _A, 7).
?- abc(_A), get_assoc(z, _A, V).
?- abc(_A), get_assoc(_, _A, V).
?- get_assoc(k, foo, V).  % differs: A wrong argument to a library predicate
?- get_assoc(k, _, V).
?- abc(_A), get_assoc(c, _A, Old, B, new).
?- abc(_A), get_assoc(z, _A, Old, B, new).
?- get_assoc(k, foo, _, _, _).  % differs: A wrong argument to a library predicate
?- abc(_A), gen_assoc(K, _A, V).
?- abc(_A), gen_assoc(b, _A, V).
?- gen_assoc(K, t, V).
?- gen_assoc(K, foo, V).  % differs: A wrong argument to a library predicate
?- abc(_A), assoc_to_list(_A, L).
?- abc(_A), assoc_to_keys(_A, L).
?- abc(_A), assoc_to_values(_A, L).
?- assoc_to_list(foo, L).  % differs: A wrong argument to a library predicate
?- abc(_A), max_assoc(_A, K, V).
?- abc(_A), min_assoc(_A, K, V).
?- max_assoc(t, K, V).
?- abc(_A), map_assoc(integer, _A).
?- abc(_A), map_assoc(print, _A).
?- abc(_A), map_assoc(succ, _A, B).
?- abc(_A), del_min_assoc(_A, K, V, B).
?- abc(_A), del_max_assoc(_A, K, V, B).
?- del_min_assoc(t, K, V, B).
?- abc(_A), del_assoc(b, _A, V, B).
?- abc(_A), del_assoc(z, _A, V, B).
?- keys_assoc([2,1,3,4], _A), del_assoc(2, _A, V, B).
?- keys_assoc([3,2,4,1], _A), del_assoc(3, _A, V, B).
?- scattered(60, 37, _Keys), keys_assoc(_Keys, _A), scattered(30, 74, _Gone), foldl(remove, _Gone, _A, B).
?- abc(_A), is_assoc(_A).
?- is_assoc(t).
?- is_assoc(_).
?- is_assoc(foo).
?- is_assoc(t(a,1,<,t(b,1,<,t,t),t)).
?- is_assoc(t(a,1,>,t,t)).
?- is_ordset([a,b]).
?- is_ordset([b,a]).
?- is_ordset([a,a]).
?- is_ordset([a|_]).
?- is_ordset([]).
?- list_to_ord_set([c,a,c], S).
?- ord_empty(S).
?- ord_seteq([a], [a]).
?- ord_seteq([a], [_]).
?- ord_add_element([a,c], b, S).
?- ord_add_element([a,c], c, S).
?- ord_add_element([], c, S).
?- ord_add_element(foo, c, S).
?- ord_del_element([a,b,c], b, S).
?- ord_del_element([a,c], b, S).
?- ord_selectchk(b, [a,b,c], S).
?- ord_selectchk(z, [a,b,c], S).
?- ord_selectchk(b, S, [a,c]).
?- ord_selectchk(b, S, [a,b]).
?- ord_selectchk(z, S, [a]).
?- ord_memberchk(e, [a,b,c,d,e,f]).
?- ord_memberchk(bb, [a,b,c,d,e,f]).
?- ord_memberchk(X, [a]).
?- ord_memberchk(a, []).
?- ord_subset([a,c], [a,b,c]).
?- ord_subset([a,d], [a,b,c]).
?- ord_subset([], []).
?- ord_intersect([a,c], [b,c]).
?- ord_intersect([a], [b]).
?- ord_disjoint([a], [b]).
?- ord_disjoint([a,b], [b]).
?- ord_intersect([a,b], [b,c], S).
?- ord_intersection([a,b,d], [b,c,d], S).
?- ord_intersection([a], [b], []).
?- ord_intersection([[a,b,c],[b,c],[c,d]], S).
?- ord_intersection([], S).
?- ord_intersection([a,b,d], [b,c,e], I, D).
?- ord_subtract([a,b,c,d], [b,d,e], S).
?- ord_subtract([a], [], S).
?- ord_union([a,c], [b,c,d], S).
?- ord_union([1], [1.0], S).
?- ord_union([[c],[a,c],[b]], S).
?- ord_union([], S).
?- ord_union([a,c], [b,c,d], S, New).
?- ord_symdiff([a,b,d], [b,c], S).
?- empty_heap(H).
?- singleton_heap(H, 1, a).
?- heap(H).
?- heap(_H), add_to_heap(_H, 0, z, H).
?- heap(_H), add_to_heap(_H, 1, z, H).
?- heap(_H), get_from_heap(_H, P, K, H).
?- empty_heap(_H), get_from_heap(_H, P, K, H).
?- heap(_H), heap_size(_H, N).
?- heap(_H), heap_to_list(_H, L).
?- heap(_H), min_of_heap(_H, P, K).
?- heap(_H), min_of_heap(_H, P1, K1, P2, K2).
?- heap(_H), delete_from_heap(_H, P, b, H).
?- heap(_H), delete_from_heap(_H, P, K, H).
?- heap(_H), delete_from_heap(_H, P, z, H).
?- heap(_H), merge_heaps(_H, _H, H).
?- heap(_H), is_heap(_H).
?- is_heap(foo).
?- is_heap(_).
?- list_to_heap([1-a,1-b,1-c,1-d,1-e,1-f], H), get_from_heap(H, _, K, H1).
?- list_to_heap([0-z,1-a,2-b,3-c,4-d,5-e], H), get_from_heap(H, _, K, H1).
?- numlist(1, 30, _Keys), empty_heap(_E), foldl(tie, _Keys, _E, _H), heap_to_list(_H, L).
?- list_to_heap(foo, H).
