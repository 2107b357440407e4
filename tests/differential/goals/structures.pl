% library(rbtrees), library(nb_set), library(ugraphs), library(terms), library(varnumbers)
% and library(prolog_code)
:- use_module(library(rbtrees)).

abc(Tree) :- list_to_rbtree([b-2,a-1,c-3], Tree).
graph([a-[b,c],b-[d],c-[d],d-[]]).
collect(Pair, Pairs, [Pair|Pairs]).
count_atom(Term, N0, N) :- atom(Term), N is N0 + 1.
number_atom(Term, N0, N0, N) :- atom(Term), N is N0 + 1.

?- rb_new(_T), rb_empty(_T), rb_size(_T, N).
?- rb_new(T).  % differs: trees of `library(assoc)`
?- rb_new(_T), rb_insert(_T, k, v, T).  % differs: trees of `library(assoc)`
?- abc(_T), rb_visit(_T, L), rb_keys(_T, K), rb_size(_T, N), is_rbtree(_T).
?- list_to_rbtree([a-2,a-1], _T), rb_visit(_T, L).  % differs: trees of `library(assoc)`
?- ord_list_to_rbtree([a-1,b-2], _T), rb_visit(_T, L).
?- abc(_T), rb_lookup(b, V, _T).
?- abc(_T), rb_lookup(z, V, _T).
?- abc(_T), rb_in(K, V, _T).
?- abc(_T), rb_in(b, V, _T).
?- abc(_T), rb_min(_T, K, V).
?- abc(_T), rb_max(_T, K, V).
?- rb_new(_T), rb_min(_T, K, V).
?- abc(_T), rb_next(_T, a, K, V).
?- abc(_T), rb_next(_T, c, K, V).
?- abc(_T), rb_next(_T, aa, K, V).
?- abc(_T), rb_previous(_T, c, K, V).
?- abc(_T), rb_previous(_T, a, K, V).
?- abc(_T), rb_insert(_T, b, 9, _U), rb_visit(_U, L).
?- abc(_T), rb_insert_new(_T, b, 9, _U).
?- abc(_T), rb_insert_new(_T, d, 9, _U), rb_visit(_U, L).
?- abc(_T), rb_update(_T, b, 9, _U), rb_visit(_U, L).
?- abc(_T), rb_update(_T, z, 9, _U).
?- abc(_T), rb_update(_T, b, Old, 9, _U), rb_visit(_U, L).
?- abc(_T), rb_apply(_T, b, succ, _U), rb_visit(_U, L).
?- abc(_T), rb_delete(_T, b, _U), rb_visit(_U, L).
?- abc(_T), rb_delete(_T, z, _U).
?- abc(_T), rb_delete(_T, a, V, _U), rb_visit(_U, L).
?- abc(_T), rb_del_min(_T, K, V, _U), rb_visit(_U, L).
?- abc(_T), rb_del_max(_T, K, V, _U), rb_visit(_U, L).
?- abc(_T), rb_map(_T, integer).
?- abc(_T), rb_map(_T, succ, _U), rb_visit(_U, L).
?- abc(_T), rb_partial_map(_T, [a,c], succ, _U), rb_visit(_U, L).
?- abc(_T), rb_partial_map(_T, [z], succ, _U), rb_visit(_U, L).
?- abc(_T), rb_fold(collect, _T, [], L).
?- abc(_T), rb_clone(_T, _U, Pairs), rb_visit(_U, L).
?- is_rbtree(foo).
?- empty_nb_set(_S), forall(member(_X, [c,a,c,f(_),f(_)]), add_nb_set(_X, _S)), nb_set_to_list(_S, L), size_nb_set(_S, N).
?- empty_nb_set(_S), add_nb_set(a, _S, New), add_nb_set(a, _S, Again).
?- empty_nb_set(_S), add_nb_set(a, _S, false).
?- empty_nb_set(_S), add_nb_set(b, _S), add_nb_set(a, _S), gen_nb_set(_S, X).
?- empty_nb_set(_S), forall(between(1, 500, _I), (_K is _I mod 300, add_nb_set(_K, _S))), size_nb_set(_S, N).
?- vertices_edges_to_ugraph([z], [a-c,a-b,b-c,a-b], G).
?- graph(_G), vertices(_G, V), edges(_G, E).
?- graph(_G), add_vertices(_G, [z,a,aa], G).
?- graph(_G), del_vertices(_G, [c,z], G).
?- graph(_G), add_edges(_G, [d-e,a-d], G).
?- graph(_G), del_edges(_G, [a-b,x-y], G).
?- graph(_G), transpose_ugraph(_G, G).
?- graph(_G), neighbours(a, _G, N), neighbors(d, _G, M).
?- graph(_G), neighbours(z, _G, N).
?- graph(_G), reachable(b, _G, V).
?- graph(_G), reachable(z, _G, V).
?- graph(_G), top_sort(_G, L).
?- graph(_G), top_sort(_G, L, T).
?- top_sort([a-[d],b-[c],c-[],d-[],e-[]], L).
?- top_sort([1-[2,3,7],2-[5,6],3-[4],4-[],5-[],6-[],7-[],8-[4]], L).
?- top_sort([a-[b],b-[a]], L).
?- graph(_G), transitive_closure(_G, G).
?- transitive_closure([a-[b],b-[a]], G).
?- graph(_G), complement(_G, G).
?- graph(_G), compose(_G, _G, G).
?- compose([1-[2],2-[3]], [2-[4],3-[1,2,4]], G).
?- ugraph_union([1-[2],2-[3]], [2-[4],3-[1]], G).
?- connect_ugraph([1-[],2-[]], S, G).
?- connect_ugraph([a-[b],b-[]], S, G).
?- connect_ugraph([], S, G).
?- mapargs(succ, f(1,2), T).
?- mapargs(succ, T, f(1,2)).
?- mapargs(succ, a, T).
?- mapsubterms([a,b]>>true, f(a,g(a,X),[a]), T).
?- mapsubterms([g(X),X]>>true, f(g(g(1))), T).
?- mapsubterms_var([V,v]>>var(V), f(_,g(_),a), T).
?- foldsubterms(count_atom, f(a,g(b,1),_), 0, N).
?- foldsubterms(number_atom, f(a,g(b,1),_), T, 0, N).
?- same_functor(f(1), T).
?- same_functor(T, a).
?- same_functor(_, _).
?- same_functor(f(1), g(1)).
?- same_functor(f(1,2), T, N).
?- same_functor(T, U, f, 2).
?- same_functor(f(1), U, Name, N).
?- subsumes_chk(f(_), f(a)).
?- subsumes_chk(f(a), f(_)).
?- subsumes(f(X), f(a)).
?- variant(f(X,Y), f(Y,X)).
?- variant(f(X,X), f(X,Y)).
?- term_factorized(f(g(a),g(a),h(g(a)),b,b), T, S).
?- term_factorized(f(a), T, S).
?- term_subsumer(f(a,a,c), f(b,b,c), G).
?- term_subsumer(f(a), g(a), G).
?- _T = f(X,Y,X), numbervars(_T).
?- varnumbers(f('$VAR'(0),'$VAR'(2),'$VAR'(0),X), T).
?- varnumbers(f('$VAR'(1),'$VAR'(2)), 2, T).
?- varnumbers(f('$VAR'(a)), T).
?- varnumbers_names(f('$VAR'('B'),'$VAR'('A'),'$VAR'('B')), T, Names).
?- max_var_number(f('$VAR'(3),'$VAR'(1)), 0, M).
?- max_var_number(f(a), -1, M).
?- comma_list((a,(b,c),d), L).
?- comma_list(C, [a,b,c]).
?- comma_list(C, []).
?- semicolon_list((a;b), L).
?- semicolon_list(D, [a,b]).
?- mkconj(true, a, C), mkconj(a, b, D), mkconj(a, true, E).
?- mkdisj(false, a, C), mkdisj(a, b, D), mkdisj(a, fail, E).
?- pi_head(m:f/2, H).
?- pi_head(f//1, H).
?- pi_head(P, f(a)).
?- head_name_arity(f(a), N, A).
?- head_name_arity(H, f, 1).
?- most_general_goal(m:f(a), G).
?- once(extend_goal(m:f(a), [b], G)).
?- extend_goal(X, [b], G).
?- is_control_goal((a,b)).
?- is_control_goal(a).
