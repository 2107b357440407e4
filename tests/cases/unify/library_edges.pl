error_of(Goal, Formal) :- catch((Goal, Formal = none), error(Formal, _), true).

% Inputs are neither bound nor woken.
%?- freeze(X, writeln(woken)), mgu(f(X, Y), f(a, X), [_ = A, _ = B]), var(X),
%   match_term(X, b, [_ = C]), apply_substitution([X = c], X, D),
%   unification_steps(robinson, [X = a], [_]), why_not_unifiable(X, f(X), occurs(_, _)).
%   A = B, B = a, C = b, D = c, freeze(X, writeln(woken)).

%?- error_of(apply_substitution(oops, a, _), Error).
%   Error = type_error(list, oops).

%?- error_of(apply_substitution([_ = a|_], a, _), Error).
%   Error = instantiation_error.

%?- error_of(apply_substitution([a - b], a, _), Error).
%   Error = type_error(equation, a-b).

%?- error_of(compose_substitutions([], [a = b], _), Error).
%   Error = type_error(variable, a).

%?- error_of(more_general([X = a, X = b], []), domain_error(Domain, _)).
%   Domain = no_variable_bound_twice.

%?- error_of(resolve_substitution([X = f(Y), Y = g(X)], _), domain_error(Domain, _)).
%   Domain = acyclic_substitution.

%?- error_of(resolve_substitution([X = Y, Y = X], _), domain_error(Domain, _)).
%   Domain = acyclic_substitution.

%?- error_of(unification_steps(guess, [], _), Error).
%   Error = domain_error(unification_algorithm, guess).

%?- \+ \+ (X = f(X), error_of(mgu(X, a, _), domain_error(acyclic_term, _))).
%   true.

%?- resolve_substitution([Z = Z, Y = X, W = Y], S).
%   S = [Y=X, W=X].

%?- mgu([], S1), mgu([a], S2), solve_equations([], S3), disagreement_set([f(X), f(X)], Set).
%   S1 = S2, S2 = S3, S3 = Set, Set = [].

%?- disagreement_set([f(X, a), f(Y, b), f(X, c)], Set).
%   Set = [X, Y].

%?- add_binding([X = a], X, a, S).
%   S = [X=a].

%?- add_binding([X = a], X, b, S).
%   false.

%?- merge_substitutions([X = Y], [X = Z], S).
%   false.

%?- substitution_value([X = a], Y, Term).
%   false.

%?- renaming([X = Y], Inverse).
%   false.

%?- member(Equations, [[X = a, X = a], [X = f(Y), Y = a], [a = X], [X = X]]), solved_form(Equations).
%   false.

%?- equivalent_equations([a = b], [X = f(X)]), \+ equivalent_equations([X = a], [X = a, Y = b]).
%   true.

%?- match_term(f(X, Y), f(Y, X), S).
%   S = [X=Y, Y=X].

%?- match_term(f(X, X), f(X, a), S).
%   false.

%?- forall((unification_steps(martelli_montanari, [f(X, a, Y, X) = f(X, a, g(X), Y)], Steps),
%           member(step(Rule, _, _), Steps)), writeln(Rule)).
%   decompose
%   delete
%   decompose
%   eliminate
%   occurs
%   true.
