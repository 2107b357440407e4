% library(unify): substitutions and unifiers as data.
%
% A substitution, like a set of equations, is a list of Left = Right. No predicate here binds a
% variable of its inputs or wakes a goal on one, and unification here always has the occurs check.
% Bindings come in the order in which their variables first appear in the input, and those of a
% variable to itself are dropped. A cyclic input is an error.
:- module(unify,
          [ mgu/3,
            mgu/2,
            solve_equations/2,
            common_instance/3,
            extend_substitution/4,
            resolve_substitution/2,
            match_term/3,
            why_not_unifiable/3,
            disagreement_set/2,
            occurs_in/2,
            apply_substitution/3,
            compose_substitutions/3,
            add_binding/4,
            merge_substitutions/3,
            substitution_value/3,
            more_general/2,
            renaming/2,
            solved_form/1,
            equivalent_equations/2,
            unification_steps/3
          ]).

:- use_module(library(unify/core)).
:- use_module(library(unify/derivation)).

%!  mgu(+A, +B, -S) is semidet.
%
%   S is an idempotent most general unifier of A and B. Of variables that are only made equal to
%   each other, the one that first appears last stays unbound.
%
%   ?- mgu(f(g(X), Y), f(g(a), X), S).
%   S = [X=a, Y=a].

mgu(A, B, S) :-
    must_be(acyclic, A),
    must_be(acyclic, B),
    solve(A, B, A-B, S).

%!  mgu(+Terms, -S) is semidet.
%
%   S is an idempotent most general unifier of all the Terms.
%
%   ?- mgu([p(X, b), p(a, Y), Z], S).
%   S = [X=a, Y=b, Z=p(a, b)].

mgu(Terms, S) :-
    must_be(list, Terms),
    must_be(acyclic, Terms),
    (   Terms = [First|Others]
    ->  append(Others, [First], Rotated),
        solve(Terms, Rotated, Terms, S)
    ;   S = []
    ).

%!  solve_equations(+Equations, -Solved) is semidet.
%
%   Solved is in solved form, and has the same unifiers as Equations.
%
%   ?- solve_equations([X = f(Y), a = Y], Solved).
%   Solved = [X=f(a), Y=a].

solve_equations(Equations, Solved) :-
    must_be_equations(Equations),
    sides(Equations, Lefts, Rights),
    solve(Lefts, Rights, Equations, Solved).

%!  common_instance(+A, +B, -Instance) is semidet.
%
%   Instance is what A and B both become under their most general unifier.
%
%   ?- common_instance(f(X, b, Z), f(a, Y, Z), Instance).
%   Instance = f(a, b, Z).

common_instance(A, B, Instance) :-
    mgu(A, B, S),
    substitute(S, A, Instance).

%!  extend_substitution(+S0, +A, +B, -S) is semidet.
%
%   S is the least extension of the triangular substitution S0 that makes A and B equal. The
%   bindings of S0 stay as they are. Raises an error if S0 is circular.
%
%   ?- extend_substitution([X = f(Y)], X, f(a), S).
%   S = [X=f(Y), Y=a].

extend_substitution(S0, A, B, S) :-
    resolve_substitution(S0, Resolved),
    substitute(Resolved, A-B, Left-Right),
    mgu(Left, Right, New),
    append(S0, New, Extended),
    in_order_of(S0-A-B, Extended, S).

%!  resolve_substitution(+Triangular, -S) is det.
%
%   S is the idempotent form of Triangular. Raises an error if Triangular is circular.
%
%   ?- resolve_substitution([X = f(Y), Y = g(Z)], S).
%   S = [X=f(g(Z)), Y=g(Z)].

resolve_substitution(Triangular, S) :-
    must_be_substitution(Triangular),
    (   resolve(Triangular, Resolved)
    ->  in_order_of(Triangular, Resolved, S)
    ;   throw(error(domain_error(acyclic_substitution, Triangular),
                    context(resolve_substitution/2, 'the substitution is circular')))
    ).

%!  match_term(+Pattern, +Term, -S) is semidet.
%
%   S binds only variables of Pattern, and turns it into Term. The variables of Term are left
%   alone, even those that Pattern has too.
%
%   ?- match_term(f(X, Y), f(g(X), b), S).
%   S = [X=g(X), Y=b].

match_term(Pattern, Term, S) :-
    must_be(acyclic, Pattern),
    must_be(acyclic, Term),
    term_variables(Pattern, Variables),
    copy_term_nat(Variables-Pattern, Renamed-Apart),
    subsumes_term(Apart, Term),
    term_variables(Renamed-Term, All),
    mgu_values(Apart, Term, All, Values),
    bindings(Variables, Values, S).

%!  why_not_unifiable(+A, +B, -Reason) is semidet.
%
%   Reason is the first obstacle from left to right: clash(F/N, G/M) or occurs(Var, Term). Fails if
%   A and B unify.
%
%   ?- why_not_unifiable(f(X, g(Y)), f(X, f(X)), Reason).
%   Reason = clash(g/1, f/1).
%   ?- why_not_unifiable(p(X, Y), p(f(Y), g(X)), Reason).
%   Reason = occurs(Y, g(f(Y))).

why_not_unifiable(A, B, Reason) :-
    must_be(acyclic, A),
    must_be(acyclic, B),
    failure(A, B, [], Failure),
    (   Failure = clash(_, Left, Right)
    ->  symbol(Left, LeftSymbol),
        symbol(Right, RightSymbol),
        Reason = clash(LeftSymbol, RightSymbol)
    ;   Reason = Failure
    ).

%!  disagreement_set(+Terms, -Set) is det.
%
%   Set holds the different subterms at the leftmost place where the Terms differ. It is empty if
%   they are all the same.
%
%   ?- disagreement_set([p(a, f(X), c), p(a, g(Y), d), p(a, f(b), e)], Set).
%   Set = [f(X), g(Y), f(b)].

disagreement_set(Terms, Set) :-
    must_be(list, Terms),
    must_be(acyclic, Terms),
    (   disagreement(Terms, Found)
    ->  Set = Found
    ;   Set = []
    ).

%!  occurs_in(+Var, +Term) is semidet.
%
%   The variable Var appears in Term, or is Term.
%
%   ?- occurs_in(X, f(a, [X])).
%   true.

occurs_in(Var, Term) :-
    must_be_variable(Var),
    holds_variable(Term, Var).

%!  apply_substitution(+S, +Term, -Instance) is det.
%
%   Instance is Term with all the variables that S binds replaced at once.
%
%   ?- apply_substitution([X = Y, Y = a], f(X, Y, Z), Instance).
%   Instance = f(Y, a, Z).

apply_substitution(S, Term, Instance) :-
    must_be_substitution(S),
    must_be(acyclic, Term),
    substitute(S, Term, Instance).

%!  compose_substitutions(+S1, +S2, -S) is det.
%
%   S acts as S1 followed by S2.
%
%   ?- compose_substitutions([X = f(Y), Y = Z], [X = a, Y = b, Z = Y], S).
%   S = [X=f(b), Z=Y].

compose_substitutions(S1, S2, S) :-
    must_be_substitution(S1),
    must_be_substitution(S2),
    term_variables(S1-S2, Variables),
    substitute(S1, Variables, Halfway),
    substitute(S2, Halfway, Values),
    bindings(Variables, Values, S).

%!  add_binding(+S0, +Var, +Term, -S) is semidet.
%
%   S is S0 with Var = Term. Fails if S0 binds Var to something else.
%
%   ?- add_binding([X = a], Y, b, S).
%   S = [X=a, Y=b].

add_binding(S0, Var, Term, S) :-
    merge_substitutions(S0, [Var = Term], S).

%!  merge_substitutions(+S1, +S2, -S) is semidet.
%
%   S has the bindings of both. Fails if they bind one variable to different terms.
%
%   ?- merge_substitutions([X = a, Y = b], [Y = b, Z = c], S).
%   S = [X=a, Y=b, Z=c].

merge_substitutions(S1, S2, S) :-
    must_be_substitution(S1),
    must_be_substitution(S2),
    append(S1, S2, Both),
    sides(Both, Variables, Values),
    substitute(Both, Variables, Chosen),
    Values == Chosen,
    in_order_of(Both, Both, S).

%!  substitution_value(+S, +Var, -Term) is semidet.
%
%   S has the binding Var = Term.
%
%   ?- substitution_value([X = a, Y = f(X)], Y, Term).
%   Term = f(X).

substitution_value(S, Var, Term) :-
    must_be_substitution(S),
    must_be_variable(Var),
    member(Bound = Value, S),
    Bound == Var,
    !,
    Term = Value.

%!  more_general(+S1, +S2) is semidet.
%
%   S2 is the composition of S1 with some substitution.
%
%   ?- more_general([X = f(Y)], [X = f(a), Y = a]).
%   true.
%   ?- more_general([X = f(Y)], [X = f(a)]).
%   false.

more_general(S1, S2) :-
    must_be_substitution(S1),
    must_be_substitution(S2),
    term_variables(S1-S2, Variables),
    substitute(S1, Variables, General),
    substitute(S2, Variables, Specific),
    copy_term_nat(General, Apart),
    subsumes_term(Apart, Specific).

%!  renaming(+S, -Inverse) is semidet.
%
%   S permutes variables, and Inverse puts them back.
%
%   ?- renaming([X = Y, Y = Z, Z = X], Inverse).
%   Inverse = [X=Z, Y=X, Z=Y].

renaming(S, Inverse) :-
    must_be_substitution(S),
    sides(S, Variables, Values),
    msort(Variables, Domain),
    msort(Values, Range),
    Domain == Range,
    bindings(Values, Variables, Reversed),
    in_order_of(S, Reversed, Inverse).

%!  solved_form(+Equations) is semidet.
%
%   The left sides are distinct variables that appear in no right side.
%
%   ?- solved_form([X = f(Z), Y = Z]).
%   true.

solved_form(Equations) :-
    must_be_equations(Equations),
    sides(Equations, Lefts, Rights),
    term_variables(Rights, Free),
    append(Lefts, Free, All),
    distinct_variables(All).

%!  equivalent_equations(+E1, +E2) is semidet.
%
%   The two sets of equations have the same unifiers, which may be none.
%
%   ?- equivalent_equations([f(X, a) = f(Y, Z)], [Y = X, Z = a]).
%   true.

equivalent_equations(E1, E2) :-
    must_be_equations(E1),
    must_be_equations(E2),
    canonical_solution(E1, E1-E2, Solution1),
    canonical_solution(E2, E1-E2, Solution2),
    Solution1 == Solution2.

canonical_solution(Equations, Input, Solution) :-
    sides(Equations, Lefts, Rights),
    (   solve(Lefts, Rights, Input, S)
    ->  Solution = S
    ;   Solution = none
    ).

%!  unification_steps(+Algorithm, +Equations, -Steps) is det.
%
%   Steps is the derivation, as a list of step(Rule, Subject, Result). After the rules `clash` and
%   `occurs` the Result is `fail`; otherwise the last Result is a most general unifier. There are
%   no steps if nothing is left to do.
%
%   For `martelli_montanari` the other rules are `decompose`, `delete`, `orient` and `eliminate`.
%   Subject is the equation rewritten, and Result the new list of equations.
%
%   For `robinson` the other rule is `bind`. Subject is the disagreement set, which begins with the
%   variable and its term, and Result is the substitution so far.
%
%   ?- unification_steps(martelli_montanari, [f(a) = f(X)], Steps).
%   Steps = [step(decompose, f(a)=f(X), [a=X]), step(orient, a=X, [X=a])].
%   ?- unification_steps(robinson, [f(X, X) = f(a, b)], Steps).
%   Steps = [step(bind, [X, a], [X=a]), step(clash, [a, b], fail)].

unification_steps(Algorithm, Equations, Steps) :-
    must_be(atom, Algorithm),
    must_be_equations(Equations),
    maplist(equation_group, Equations, Groups),
    (   first_state(Algorithm, Groups, State)
    ->  steps_from(State, Equations, Found),
        Steps = Found
    ;   domain_error(unification_algorithm, Algorithm)
    ).

steps_from(State0, Input, Steps) :-
    (   next_step(State0, [], Rule-Subject, State)
    ->  step_result(State, Input, Result),
        Steps = [step(Rule, Subject, Result)|Rest],
        steps_from(State, Input, Rest)
    ;   Steps = []
    ).

step_result(fail, _, fail).
step_result(equations(Equations), _, Equations).
step_result(instances(_, S0), Input, S) :-
    in_order_of(Input, S0, S).
