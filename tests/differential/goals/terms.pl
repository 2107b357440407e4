% Type tests, comparison, building and inspecting terms, length/2, memberchk/2 and sorting.
sample(T) :- member(T, [_, a, 1, 100000000000000000000, 1.5, 1.0e100, "s", f(x), f(_), [a], [a|_]]).

?- sample(T), var(T).
?- sample(T), nonvar(T).
?- sample(T), atom(T).
?- sample(T), number(T).
?- sample(T), integer(T).
?- sample(T), float(T).
?- sample(T), rational(T).
?- sample(T), rational(T, N, D).
?- sample(T), string(T).
?- sample(T), atomic(T).
?- sample(T), compound(T).
?- sample(T), callable(T).
?- sample(T), blob(T, Type).
?- blob([], Type).
?- sample(T), is_list(T).
?- sample(T), ground(T).
?- sample(T), nonground(T, V).
?- sample(T), acyclic_term(T).
?- sample(T), is_most_general_term(T).
?- member(T, [f(X, X), [_, _], []]), is_most_general_term(T).
?- _X = [a|_X], cyclic_term(_X), ground(_X), \+ is_list(_X), \+ acyclic_term(f(_X)).
?- cyclic_term(f(_)).

?- sample(A), sample(B), A == B.
?- f(X) \== f(Y), \+ f(X) \== f(X).
?- sample(A), A @< "s".
?- sample(A), A @> 1.5.
?- sample(A), A @=< a.
?- sample(A), A @>= b.
?- compare(A, 1, 1.0), compare(B, f(b), g(a)), compare(C, f(a, a), g(a)), compare(D, "a", "a").
?- compare(a, 1, 2).
?- compare(1, 1, 2).
?- _X = f(_X), _Y = f(f(_Y)), _X == _Y, compare(Order, _X, _Y).
?- member(A-B, [f(X, Y)-f(Y, X), f(X, X)-f(X, Y), f(X, Y)-f(Z, Z), X-a, "s"-"s"]), A =@= B.
?- f(X, Y) \=@= f(X, X).
?- member(A-B, [a-a, a-b, X-X, X-Y, f(X)-g(Y), f(X, a)-f(b, X)]), ?=(A, B).
?- T = f(a), same_term(T, T), same_term(1.0e100, 1.0e100), duplicate_term(T, D), \+ same_term(T, D).
?- member(A-B, [f(_)-f(a), f(a)-f(_), f(X, X)-f(Y, Z), f(Y, Z)-f(X, X), g(X)-X, X-f(X), f(X, Y)-f(Y, X)]),
   subsumes_term(A, B).
?- unifiable(f(X, Y, Z), f(1, 2, g(W)), L).
?- unifiable(a, b, L).
?- unifiable(a, a, L).
?- freeze(_X, fail), unifiable(_X, a, [_ = V]).
?- term_subsumer(f(a, b, a, [1, 2], X), f(c, b, c, [1], X), G).
?- term_subsumer(a, b, G).

?- member(T, [a, 1.5, "s", f(a, b)]), functor(T, N, A).
?- member(N/A, [f/2, f/0, 1/0, "s"/0]), functor(T, N, A).
?- functor(T, _, 1).
?- functor(T, f, _).
?- functor(T, f, -1).
?- functor(T, f, a).
?- functor(T, f(a), 1).
?- functor(T, f(a), 0).
?- functor(T, 1.5, 1).
?- member(T, [a, 1, f(a)]), functor(T, N, A, Type).
?- functor(T, f, 2, Type).
?- arg(N, f(a, b, a), a).
?- arg(N, f(a, b), X).
?- member(N, [0, 1, 3, 100000000000000000000]), arg(N, f(a, b), X).
?- arg(a, f(a), X).
?- arg(1, a, X).
?- arg(1, _, X).
?- member(T, [a, 1, f(X, b)]), T =.. L.
?- member(L, [[a], [1], [f, X, b]]), T =.. L.
?- T =.. [].
?- T =.. [f|_].
?- T =.. [f|b].
?- T =.. [_, a].
?- T =.. [1, a].
?- T =.. [f(a)].
?- f(a) =.. b.
?- compound_name_arity(f(a), N, A), compound_name_arity(T, g, 2).
?- compound_name_arity(a, N, A).
?- compound_name_arity(T, 1, 1).
?- compound_name_arity(T, f, 0), compound(T).  % differs: no arguments
?- compound_name_arguments(f(a, X), N, As), compound_name_arguments(T, g, As).
?- compound_name_arguments(T, f, _).
?- compound_name_arguments(T, f, a).
?- compound_name_arguments(a, N, As).

?- copy_term(f(X, Y, X, "s"), C).
?- freeze(_X, fail), copy_term(_X, _C), \+ _C = a, copy_term_nat(_X, a).
?- copy_term([X], f(X, Y), Vs, C).
?- T = f(a), duplicate_term(T, D), setarg(1, D, b).
?- term_variables(f(X, g(Y, X), Z), Vs).
?- term_variables(f(X, Y), Vs, Tail).
?- term_variables(f(X), a).
?- S = g(Z), term_singletons(f(X, Y, X, S, S), Vs).
?- T = f(X, Y, X), numbervars(T).
?- T = f(X, Y, X), numbervars(T, 23, End).
?- numbervars(f(_), a, _).
?- numbervars(f(_), _, _).
?- T = f(X, Y, X), numbervars(T, 0, End, [singletons(true)]).
?- T = f(X, Y), numbervars(T, 0, End, [functor_name(v)]).
?- freeze(_X, true), numbervars(f(_X, Y), 0, End, [attvar(skip)]).
?- numbervars(X, 5, _), var_number(X, N).
?- var_number(_, N).
?- term_hash(f(_), H).
?- term_hash(f(a), _H), integer(_H).
?- term_hash(f(a, _), 1, 10, _H), _H < 10, term_hash(f(a, _), 2, 10, Unbound).
?- variant_hash(f(_), _H), variant_hash(f(_), _H).
?- term_size(f(a, g(b)), Size).

?- length([a, b], N).
?- length(L, 2).
?- length([a|T], 3).
?- length([a, b|T], 1).
?- limit(3, length([a|T], N)).
?- length(L, -1).
?- length([a|b], N).
?- length([a], a).
?- length(L, L).
?- length([a], 100000000000000000000).
?- _L = [a|_L], catch(length(_L, _), error(type_error(Type, _), _), true).
?- memberchk(b-V, [a-1, b-2, b-3]).
?- memberchk(f(X, b), [f(1, a), f(2, b)]).
?- memberchk(c, [a, b]).
?- memberchk(c, [a|T]).
?- memberchk(c, [a|b]).
?- memberchk("s", [s, "s"]).
?- dif(X, a), memberchk(X, [a, b, c]).
?- _L = [a|_L], catch(memberchk(b, _L), error(type_error(Type, _), _), true).

?- sort([c, 1, "s", f(a), b, 1.0, c, g(a, b), 0.5, X], L).
?- msort([b, a, b, 2, 1], L).
?- keysort([b-1, a-2, b-0, a-1], L).
?- member(O, [@<, @=<, @>, @>=, <]), sort(1, O, [f(2, a), f(1, b), f(2, c)], L).
?- sort(0, @>=, [1, 3, 2, 3], L).
?- sort([2, 1], @<, [a-f(2), b-f(1)], L).
?- sort(a, L).
?- sort([a|_], L).
?- msort([a|b], L).
?- keysort([a], L).
?- keysort([_], L).
?- sort(-1, @<, [], L).
?- sort(0, up, [], L).
?- sort(1, @<, [a, b], L).
?- sort(2, @<, [f(a), f(b)], L).
