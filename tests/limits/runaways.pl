% Goals that want more than any machine has.

recursion(N) :- Next is N + 1, recursion(Next), true(N).
true(_).
live_heap(List) :- true(List), live_heap([List|List]).
choice_points :- between(1, 2, _), choice_points.
catches :- catch(catches, never, true).
negations :- \+ negations.
nested_findalls :- findall(x, nested_findalls, _).
cleanups :- setup_call_cleanup(true, cleanups, true).
waking(X) :- freeze(X, (waking(Y), Y = go, true(_))).
doubling_atom(Atom) :- atom_concat(Atom, Atom, Longer), doubling_atom(Longer).
doubling_string(String) :- string_concat(String, String, Longer), doubling_string(Longer).
squaring(N) :- Square is N * N, squaring(Square).
many_atoms(N, Atoms) :-
    atom_concat(an_atom_with_a_fairly_long_name_, N, Atom),
    Next is N + 1,
    many_atoms(Next, [Atom|Atoms]).
shared(0, leaf) :- !.
shared(Depth, Term + Term) :- Less is Depth - 1, shared(Less, Term).

runaway(recursion(0)).
runaway(live_heap([])).
runaway(choice_points).
runaway(catches).
runaway(negations).
runaway(nested_findalls).
runaway(cleanups).
runaway((waking(X), X = go)).
runaway(findall(N, between(1, inf, N), _)).
runaway(setof(N, between(1, inf, N), _)).
runaway((numlist(1, 1000000000000, List), true(List))).
runaway(doubling_atom(a)).
runaway(doubling_string("a")).
runaway(many_atoms(0, [])).
runaway(squaring(3)).
runaway(_ is 7 ** (2 ** 40)).
runaway(_ is 7 ^ (10 ^ 30)).
runaway(_ is 1 << (2 ** 40)).
runaway(_ is 1 << (2 ** 70)).
runaway(_ is 1 >> -(2 ** 40)).
runaway(length(_, 1000000000000)).
runaway(length(_, 1000000000000000000000000)).
runaway(functor(_, f, 100000000)).
runaway(functor(_, f, 1000000000000)).
runaway(format(atom(_), "~*c", [1000000000000, 0'x])).
runaway(format(atom(_), "~t~*|", [1000000000000])).
runaway(format(atom(_), "~*f", [1000000000000, 1.5])).
runaway(with_output_to(string(_), (repeat, write(a_fairly_long_piece_of_text), fail))).
runaway((shared(100, Term), term_to_atom(Term, _))).
runaway(call_cleanup((repeat, assertz(fact(f(_, "some text"))), fail), retractall(fact(_)))).

:- dynamic fact/1.

% Prints each goal that is not refused in the proper way, or after which the engine does not go on.
all_are_refused :-
    forall(runaway(Goal),
           (   catch((Goal, fail), error(Formal, _), true),
               functor(Formal, Kind, _),
               memberchk(Kind, [resource_error, representation_error]),
               numlist(1, 10000, List),
               atomic_list_concat(List, _)
           ->  true
           ;   format("not refused: ~q~n", [Goal])
           )).
