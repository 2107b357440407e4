% library(option), library(random), library(gensym), library(occurs) and library(debug);
% flag/3 and the recorded database
is_meta(on_done).

?- option(a(X), [b(1),a(2),a(3)]).
?- option(a(X), [a=1]).
?- option(a(X), [a=1,a(2)]).
?- option(a(3), [a(2),a(3)]).
?- option(a(X), []).
?- option(a(X), [a]).
?- option(a, [a]).
?- option(a(X,Y), [a(1),a(2,3)]).
?- option(_, [a(1)]).
?- option(a(X), foo).  % differs: A wrong argument to a library predicate
?- option(a(X), [a(1)], 0).
?- option(a(X), [a=1], 0).
?- option(a(X), [], 0).
?- option(a(0), [a(1)], 0).
?- select_option(a(X), [b(1),a(2),a(3)], R).
?- select_option(a(X), [a=2,b(1)], R).
?- select_option(a(3), [a(2),a(3)], R).
?- select_option(a(X), [], R).
?- select_option(a(X), [b(1)], R, 0).
?- select_option(a(X), [a(1)], R, 0).
?- merge_options([b(1),a=2], [c(3),b(4)], M).
?- merge_options([], [c=3,b(4)], M).
?- merge_options([c=3,b(4)], [], M).
?- merge_options([a(1,2)], [a(3)], M).
?- merge_options([a(2),a(1)], [b(2),b(1)], M).
?- meta_options(is_meta, [on_done(go),size(1),on_done=stop,on_done(m:x)], O).
?- random(_X), float(_X), _X > 0, _X < 1.
?- random_between(3, 3, X).
?- random_between(3, 2, X).
?- random_between(a, 2, X).
?- random_between(1, 2.0, X).
?- random_between(_, 2, X).
?- setof(_X, _I^(between(1, 300, _I), random_between(1, 3, _X)), L).
?- setof(_X, _I^(between(1, 300, _I), random(1, 3, _X)), L).
?- random(1.0, 2.0, _X), _X >= 1, _X =< 2.
?- random(1, 2.0, _X), float(_X).
?- random(1, 1, X).
?- random(a, 1, X).
?- random_member(X, [a]).
?- random_member(X, []).
?- random_member(X, foo).
?- random_member(X, _).
?- random_select(X, [a], R).
?- random_select(X, [], R).
?- random_select(a, L, []).
?- random_select(X, _, _).
?- random_permutation([c,a,b], _P), msort(_P, L).
?- random_permutation(_P, [c,a,b]), msort(_P, L).
?- random_permutation(_, _).
?- random_permutation(foo, _).
?- random_perm2(a, a, X, Y).
?- random_subseq([a,b,c], _S, _C), append(_S, _C, _L), msort(_L, L).
?- random_subseq(L, [], []).
?- random_numlist(1.0, 1, 3, L).
?- random_numlist(0.0, 1, 3, L).
?- randset(3, 3, S).
?- randset(0, 3, S).
?- randset(4, 3, S).
?- randset(-1, 3, S).
?- randset(3, 1000000000, _S), is_ordset(_S), length(_S, N).
?- randseq(3, 3, _S), msort(_S, L).
?- maybe(1.0).
?- maybe(0.0).
?- maybe(1).
?- maybe(2.0).
?- maybe(a).
?- maybe(3, 3).
?- maybe(0, 3).
?- maybe(4, 3).
?- once((repeat, maybe)).
?- getrand(_S), random(_X), setrand(_S), random(_Y), _X == _Y.
?- setrand(rand(1,2,3)), random(_X), setrand(rand(1,2,3)), random(_Y), _X == _Y.
?- gensym(node, A), gensym(node, B), gensym(edge, C).
?- reset_gensym(node), gensym(node, A), gensym(edge, B).
?- reset_gensym, gensym(edge, A).
?- gensym(1, A).
?- gensym("s", A).
?- gensym(_, A).
?- sub_term(S, f(a,g(X),[b])).
?- sub_term(g(X), f(g(1),g(2))).
?- sub_term(S, X).
?- sub_term(a, f(X)).
?- sub_var(X, f(X,Y,X)).
?- sub_var(a, f(_)).
?- sub_var(a, f(a,a)).
?- contains_term(g(X), f(g(1),g(2))).
?- contains_term(z, f(a)).
?- contains_var(X, f(Y,g(X))).
?- contains_var(X, f(_)).
?- free_of_term(z, f(a)).
?- free_of_term(z, f(_)).
?- free_of_var(X, f(_)).
?- free_of_var(X, f(X)).
?- occurrences_of_term(a, f(a,g(a),_), N).
?- occurrences_of_term(g(_), f(g(1),g(g(2))), N).
?- occurrences_of_var(X, f(X,g(X),_), N).
?- _S = g(X,Y), sub_term_shared_variables(_S, f(_S,Y,Z), V).
?- _S = g(X), sub_term_shared_variables(_S, f(_S,_S), V).
?- debugging(topic).
?- debug(topic), debugging(topic).
?- debugging(topic, B).
?- nodebug(topic), debugging(topic, B).
?- debug(t(_)), debugging(t(1)).
?- debug(silent, 'never ~w', [shown]).
?- debug(loud > user_output), debug(loud, 'shown ~w', [here]).
?- nodebug(_), debugging(_).
?- assertion(true).
?- assertion(member(X, [a,b])).
?- assertion(fail).
?- assertion(throw(ball)).
?- flag(counter, Old, Old + 1), flag(counter, New, New).
?- flag(counter, _, a), flag(counter, V, 0).
?- flag(counter, _, 1.5), flag(counter, V, 0).
?- flag(counter, 7, 8).
?- flag(f(1), _, 3), flag(f(2), V, V).
?- flag(3, V, V).
?- flag(_, _, 1).
?- flag(1.5, _, 1).
?- flag(counter, _, _).
?- flag(counter, _, 1 + a).
?- set_flag(size, 4), get_flag(size, V).
?- set_flag(size, f(x)).
?- get_flag(never_set, V).
?- current_flag(size).
?- recordz(k, b), recorda(k, a), recordz(k, f(_)), recorded(k, V).
?- once(recorded(k, b, _R)), erase(_R), findall(_V, recorded(k, _V), L).
?- recorda(p(1), x, _R), recorded(K, V, _R).
?- recordz(p(2), y, _), recorded(p(9), V).
?- recordz(7, seven, _R), instance(_R, V).
?- recorded(K, seven).
?- recorded(nothing, V).
?- recorda(_, a).
?- recorda(1.5, a).
?- recorda(k, a, ref).
?- current_key(k).
?- current_key(nothing).
?- with_mutex(m, member(X, [a,b])).
?- with_mutex(m, fail).
?- mutex_create(_M), mutex_lock(_M), mutex_unlock(_M), mutex_trylock(_M), mutex_unlock(_M), mutex_destroy(_M).
?- thread_self(T).
?- concurrent_maplist(integer, [1,2]).
?- concurrent_maplist(succ, [1,2], L).
?- concurrent_maplist(plus, [1], [2], L).
?- concurrent_maplist([X]>>member(X, [a,b]), [Y]).
?- concurrent_forall(member(X, [1,2]), X > 0).
?- concurrent_forall(member(X, [1,2]), X > 1, []).
?- concurrent(2, [X = 1, member(Y, [a,b])], []).
?- first_solution(X, [member(X, [a,b])], []).
?- time(member(X, [a,b])).
?- time(fail).
?- time(throw(ball)).
?- www_form_encode('a b&c=d/é~_.-*+:@!$,;?()', E).
?- www_form_encode(V, 'a+b%20%C3%A9%0D%0Ax').
?- www_form_encode('a\nb', E).
?- www_form_encode("s", E).
?- www_form_encode(_, _).
?- list_debug_topics(nothing), debug_message_context(-thread).
?- use_module(library(utf8)), phrase(utf8_codes([97,233,8364,128512]), Bytes), phrase(utf8_codes(Codes), Bytes).
