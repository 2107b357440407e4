% The laws of unification, on seeded random terms. Each query looks for a counterexample.

random_term(Depth, Pool, Term) :-
    random_between(0, 9, Choice),
    (   ( Depth =:= 0 ; Choice < 3 )
    ->  random_member(Term, [a|Pool])
    ;   Below is Depth - 1,
        random_term(Below, Pool, Left),
        random_term(Below, Pool, Right),
        random_member(Term, [f(Left, Right), f(Left, Right), f(Left, Right), f(Left, Left), g(Left)])
    ).

problem(Pool, A, B) :-
    between(1, 500, Seed),
    set_random(seed(Seed)),
    length(Pool, 7),
    random_term(3, Pool, A),
    random_term(3, Pool, B).

random_substitution(Pool, S) :-
    random_permutation(Pool, [X, Y, Z|_]),
    maplist(random_binding(Pool), [X, Y, Z], S).

random_binding(Pool, Variable, Variable = Term) :- random_term(1, Pool, Term).

unifies(S, A, B) :-
    apply_substitution(S, A-B, Left-Right),
    Left == Right.

acts_alike(S1, S2, Pool) :-
    apply_substitution(S1, Pool, One),
    apply_substitution(S2, Pool, Other),
    One == Other.

derived(Algorithm, A, B, S) :-
    unification_steps(Algorithm, [A = B], Steps),
    start(Algorithm, A = B, Start),
    last([step(_, _, Start)|Steps], step(_, _, S)),
    S \== fail.

start(martelli_montanari, Equation, [Equation]).
start(robinson, _, []).

other_unifier(_, A, B, S) :- derived(martelli_montanari, A, B, S).
other_unifier(_, A, B, S) :- derived(robinson, B, A, S).
other_unifier(Pool, A, B, S) :-
    random_substitution(Pool, First),
    apply_substitution(First, A-B, Left-Right),
    mgu(Left, Right, Second),
    compose_substitutions(First, Second, S).

% Both outcomes are common.
%?- aggregate_all(count, (problem(_, A, B), mgu(A, B, _)), Count), \+ between(100, 400, Count).
%   false.

%?- problem(_, A, B), mgu(A, B, S),
%   \+ (unifies(S, A, B), solved_form(S), compose_substitutions(S, S, Twice), acts_alike(S, Twice, A-B),
%       equivalent_equations([A = B], S)).
%   false.

%?- problem(Pool, A, B), other_unifier(Pool, A, B, Other),
%   \+ (unifies(Other, A, B), mgu(A, B, S), more_general(S, Other)).
%   false.

%?- problem(_, A, B), mgu(A, B, S), member(Algorithm, [martelli_montanari, robinson]),
%   \+ (derived(Algorithm, A, B, Other), solved_form(Other), more_general(Other, S)).
%   false.

%?- problem(_, A, B), (mgu(A, B, _) -> why_not_unifiable(A, B, _) ; \+ why_not_unifiable(A, B, _)).
%   false.

% The reason is the one at which the derivation stops.
%?- problem(_, A, B), why_not_unifiable(A, B, Reason), functor(Reason, Rule, _),
%   \+ (unification_steps(robinson, [A = B], Steps), last(Steps, step(Rule, _, fail))).
%   false.

%?- problem(_, A, B), why_not_unifiable(A, B, occurs(X, Term)), \+ (nonvar(Term), occurs_in(X, Term)).
%   false.

%?- problem(Pool, _, _), maplist(random_substitution(Pool), [S1, S2, S3]),
%   compose_substitutions(S1, S2, S12), compose_substitutions(S12, S3, Left),
%   compose_substitutions(S2, S3, S23), compose_substitutions(S1, S23, Right),
%   \+ (acts_alike(Left, Right, Pool), more_general(S1, Left)).
%   false.

%?- problem(Pool, A, B), random_term(2, Pool, C), random_term(2, Pool, D), mgu(A, B, S0),
%   (   extend_substitution(S0, C, D, S1)
%   ->  resolve_substitution(S1, S), \+ equivalent_equations(S, [A = B, C = D])
%   ;   mgu(A-C, B-D, _)
%   ).
%   false.

%?- problem(_, A, B), term_subsumer(A, B, General),
%   \+ (match_term(General, A, S), apply_substitution(S, General, Same), Same == A,
%       match_term(General, B, _)).
%   false.

% A failure leaves no binding behind.
%?- problem(Pool, A, B), member(Flag, [true, false]), set_prolog_flag(occurs_check, Flag),
%   member(Goal, [A = B, unify_with_occurs_check(A, B), memberchk(A, [B]), unifiable(A, B, none)]),
%   (call(Goal) -> fail ; \+ is_most_general_term(Pool)).
%   false.
