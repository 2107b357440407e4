% The measured goals of unification.py. Each prints the CPU seconds of the part that counts.

big(N, Left, Right) :-
    length(Variables, N),
    Variables = [_|Later],
    append(Later, [_], Next),
    maplist(twice, Next, Pairs),
    Left =.. [f|Variables],
    Right =.. [f|Pairs].

twice(X, g(X, X)).

reversed(Term, Reversed) :-
    Term =.. [Name|Arguments],
    reverse(Arguments, Backwards),
    Reversed =.. [Name|Backwards].

answer(N, Tree) :-
    big(N, Left, Right),
    Left = Right,
    arg(1, Left, Tree).

%   task(?Name, +N, -Goal): builds the input, and gives the goal to time.

task(big, N, unify_with_occurs_check(A, B)) :- big(N, A, B).
task(big_swapped, N, unify_with_occurs_check(B, A)) :- big(N, A, B).
task(big_reversed, N, unify_with_occurs_check(A, B)) :-
    big(N, Left, Right),
    reversed(Left, A),
    reversed(Right, B).
task(variable_chain, N, (unify_with_occurs_check(A, B), term_variables(A, [_]))) :-
    length(Variables, N),
    reverse(Variables, A),
    A = [First|Later],
    append(Later, [First], B).
task(mgu, N, mgu(A, B, _)) :- big(N, A, B).
task(unify_answers, N, unify_with_occurs_check(A, B)) :- answer(N, A), answer(N, B).
task(compare_answers, N, (compare(_, A, B), A =@= B)) :- answer(N, A), answer(N, B).
task(copy_answer, N, (copy_term(A, B), findall(B, true, _))) :- answer(N, A).
task(assert_answer, N, (assertz(kept(A)), kept(_))) :- answer(N, A).
task(grammar, N, phrase(items, List)) :-
    numlist(1, N, List),
    set_prolog_flag(occurs_check, true).
task(open_state, N, declare(N, [], _)) :- set_prolog_flag(occurs_check, true).
task(wide_state, N, wrap(N, Array)) :-
    numlist(1, N, Numbers),
    append(Numbers, [_], Arguments),
    Array =.. [array|Arguments],
    set_prolog_flag(occurs_check, true).
task(assigned_state, N, fill(N, state(Table))) :-
    ht_new(Table),
    set_prolog_flag(occurs_check, true).
task(grammar_unchecked, N, phrase(items, List)) :- numlist(1, N, List).

:- dynamic kept/1.

items --> [_], !, nothing, items.
items --> [].

nothing(Rest, Rest).

declare(0, State, State) :- !.
declare(N, State0, State) :-
    add(N, state(State0), state(State1)),
    M is N - 1,
    declare(M, State1, State).

add(Name, state(Types), state([Name-_|Types])).

wrap(0, _) :- !.
wrap(N, Array) :-
    add(N, state(Array), state(_)),
    M is N - 1,
    wrap(M, Array).

fill(0, _) :- !.
fill(N, State0) :-
    put(N, State0, state(Table)),
    M is N - 1,
    fill(M, state(Table)).

put(Key, state(Table), state(Table)) :- ht_put(Table, Key, Key).

measure(Name, N) :-
    task(Name, N, Goal),
    garbage_collect,
    statistics(cputime, Start),
    call(Goal),
    statistics(cputime, End),
    Seconds is End - Start,
    format("~6f~n", [Seconds]).
