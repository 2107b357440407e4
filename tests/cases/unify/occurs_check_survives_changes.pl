% The check skips work for variables that no structure holds, and for terms known to be ground.
% These are the ways in which such knowledge goes stale.
%options --occurs-check

same(X, X).
wrap(X, f(X)).
touch(_).

ending_in(Tail, List) :-
    numlist(1, 200, Front),
    append(Front, Tail, List).

% Makes the check walk the whole term.
checked(Term) :- Holder = h(_), Holder = h(Term), touch(Holder).

ground_until_backtracking :-
    ending_in(Tail, List),
    (   Tail = [], checked(List), fail
    ;   Tail = List
    ).

ground_until_exception :-
    ending_in(Tail, List),
    catch((Tail = [], checked(List), throw(out)), out, true),
    Tail = List.

ground_across_collection :-
    numlist(1, 500, Garbage),
    checked(Garbage),
    ending_in(Tail, List),
    (   Tail = [], checked(List), garbage_collect, checked(List), fail
    ;   garbage_collect, Tail = List
    ).

ground_place_used_again :-
    (   ending_in([], Ground), checked(Ground), fail
    ;   ending_in(Tail, List), Tail = List
    ).

ground_until_assignment(Assign) :-
    Cell = cell(a),
    ending_in([Cell], List),
    checked(List),
    call(Assign, 1, Cell, g(_)),
    Cell = cell(g(Inside)),
    Inside = List.

ground_until_assignment_is_undone :-
    Cell = cell(g(Inside)),
    ending_in([Cell], List),
    (   setarg(1, Cell, a), checked(List), fail
    ;   Inside = List
    ).

held_while_flag_was_off :-
    touch(X),
    set_prolog_flag(occurs_check, false),
    wrap(X, Term),
    set_prolog_flag(occurs_check, true),
    same(X, Term).

held_by_alias :- touch(X), wrap(Y, Term), same(X, Y), same(X, Term).
held_by_builtin :- touch(X), Term =.. [f, X], same(X, Term).
held_by_setarg :- touch(X), Term = f(a), setarg(1, Term, X), same(X, Term).
held_by_global :- touch(X), b_setval(key, f(X)), b_getval(key, Term), same(X, Term).
held_by_closure :- touch(X), call(wrap(X), Term), same(X, Term).
held_by_fact :- touch(X), assertz(fact(Y, f(Y))), fact(X, Term), same(X, Term).
held_across_collection :- touch(X), garbage_collect, wrap(X, Term), garbage_collect, same(X, Term).
held_by_woken_goal :- touch(X), freeze(Go, wrap(X, Term)), Go = now, same(X, Term).
found_by_clause :- assertz(fact(Y, f(Y))), clause(fact(X, X), true).
found_by_retract :- assertz(fact(Y, f(Y))), retract(fact(X, X)).
found_by_catch :- catch(throw(p(Y, f(Y))), p(X, X), true).
found_by_findall :- findall(p(Y, f(Y)), true, [p(X, X)]).
found_by_arg :- arg(1, f(g(X)), X).

%?- member(Goal, [ground_until_backtracking, ground_until_exception, ground_across_collection,
%                 ground_place_used_again, ground_until_assignment(setarg),
%                 ground_until_assignment(nb_setarg), ground_until_assignment_is_undone,
%                 held_while_flag_was_off, held_by_alias, held_by_builtin, held_by_setarg,
%                 held_by_global, held_by_closure, held_by_fact, held_across_collection,
%                 held_by_woken_goal, found_by_clause, found_by_retract, found_by_findall,
%                 found_by_arg, catch(found_by_catch, p(_, _), fail)]),
%   \+ \+ call(Goal).
%   false.

with_old_cycle(Cycle, Goal) :-
    set_prolog_flag(occurs_check, false),
    Cycle = f(Cycle, _),
    set_prolog_flag(occurs_check, true),
    call(Goal).

% A cycle that was there before is no reason to fail, and hides no new one.
%?- with_old_cycle(C, (checked(C), C = f(C, a))).
%   C = f(C, a).

%?- with_old_cycle(C, (C = f(_, X), X = g(C))).
%   false.

%?- set_prolog_flag(occurs_check, error), catch(wrap(X, X), error(occurs_check(A, B), _), true).
%   B = f(A).

%?- unify_with_occurs_check(X, f(X)).
%   false.
