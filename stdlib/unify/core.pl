% What the parts of library(unify) share: checks, solving and the reason for a failure.
%
% Lists of bindings are built by accumulating. Binding the open end of a list instead would, under
% the flag occurs_check, walk each of many values that share their structure.
:- module('$unify_core',
          [ must_be_variable/1, must_be_equations/1, must_be_substitution/1, distinct_variables/1,
            sides/3, bindings/3, substitute/3, solve/4, resolve/2, in_order_of/3, holds_variable/2,
            mgu_values/4, failure/4, disagreement/2, symbol/2
          ]).

must_be_variable(Term) :-
    (   var(Term)
    ->  true
    ;   type_error(variable, Term)
    ).

must_be_equations(Equations) :-
    must_be(list, Equations),
    must_be(acyclic, Equations),
    maplist(must_be_equation, Equations).

must_be_equation(Term) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = (_ = _)
    ->  true
    ;   type_error(equation, Term)
    ).

must_be_substitution(S) :-
    must_be_equations(S),
    sides(S, Lefts, _),
    (   member(Left, Lefts), nonvar(Left)
    ->  throw(error(type_error(variable, Left),
                    context(_, 'the left side of a binding must be a variable')))
    ;   distinct_variables(Lefts)
    ->  true
    ;   throw(error(domain_error(no_variable_bound_twice, S),
                    context(_, 'the substitution binds a variable twice')))
    ).

distinct_variables(Terms) :-
    term_variables(Terms, Variables),
    Variables == Terms.

holds_variable(Term, Variable) :-
    term_variables(Term, Variables),
    member(Other, Variables),
    Other == Variable,
    !.

%   sides(+Equations, -Lefts, -Rights)

sides(Equations, Lefts, Rights) :-
    reverse(Equations, Reversed),
    sides(Reversed, [], [], Lefts, Rights).

sides([], Lefts, Rights, Lefts, Rights).
sides([Left = Right|Equations], Lefts0, Rights0, Lefts, Rights) :-
    sides(Equations, [Left|Lefts0], [Right|Rights0], Lefts, Rights).

%   bindings(+Variables, +Values, -S): S pairs them up, but for variables that are their own value.

bindings(Variables, Values, S) :-
    bindings(Variables, Values, [], Reversed),
    reverse(Reversed, S).

bindings([], _, S, S).
bindings([Variable|Variables], [Value|Values], S0, S) :-
    (   Variable == Value
    ->  bindings(Variables, Values, S0, S)
    ;   bindings(Variables, Values, [Variable = Value|S0], S)
    ).

%   substitute(+S, @Term, -Instance): replaces all the variables at once. Of several bindings of
%   one variable, the last counts.

substitute(S, Term, Instance) :-
    sides(S, Variables, Values),
    term_variables(Term, Own),
    copy_term_nat(t(Term, Own, Variables), t(Copy, OwnCopies, Copies)),
    unbound_pairs(OwnCopies, Own, [], Unchanged),
    unbound_pairs(Copies, Values, Unchanged, Pairs),
    bind_each(Pairs),
    Instance = Copy.

unbound_pairs([], _, Pairs, Pairs).
unbound_pairs([Key|Keys], [Value|Values], Pairs0, Pairs) :-
    (   var(Key)
    ->  unbound_pairs(Keys, Values, [Key = Value|Pairs0], Pairs)
    ;   unbound_pairs(Keys, Values, Pairs0, Pairs)
    ).

% Gives each variable its first value, in one unification.
bind_each(Pairs) :-
    sort(1, @<, Pairs, Firsts),
    sides(Firsts, [], [], Variables, Values),
    Variables = Values.

%   in_order_of(+Input, +S0, -S): S is S0 in the order in which its variables appear in Input.

in_order_of(Input, S0, S) :-
    term_variables(Input, Variables),
    substitute(S0, Variables, Values),
    bindings(Variables, Values, S).

%   solve(+A, +B, +Input, -S): S is the MGU of A and B, whose variables all appear in Input.

solve(A, B, Input, S) :-
    term_variables(Input, Variables),
    mgu_values(A, B, Variables, Values),
    bindings(Variables, Values, S).

%   mgu_values(@A, @B, +Variables, -Values): Values are what Variables become under the MGU of A and
%   B. Variables holds all those of A and B; of several that are made equal, the last is kept.

mgu_values(A, B, Variables, Values) :-
    copy_term_nat(t(A, B, Variables), t(Left, Right, Values)),
    unify_with_occurs_check(Left, Right),
    unbound_pairs(Values, Variables, [], Pairs),
    bind_each(Pairs).

%   resolve(+Triangular, -S): fails if Triangular is circular. The variables that it leaves alone
%   are listed last, so that they are the ones kept; a circle of variables then loses a binding.

resolve(Triangular, S) :-
    in_order_of(Triangular, Triangular, Proper),
    sides(Proper, Bound, Values),
    solve(Bound, Values, Bound-Values, Resolved),
    same_length(Proper, Resolved),
    S = Resolved.

%   failure(+A, +B, +Rigid, -Failure) is semidet.
%
%   Failure is the first thing that stops a unification from left to right, with the bindings made
%   until then applied: occurs(Variable, Term) or clash(Path, Left, Right).

failure(A, B, Rigid, Failure) :-
    '$first_clash'(A, B, Rigid, Bindings, Clash),
    (   resolve(Bindings, S)
    ->  Clash = clash(_, _, _),
        substitute(S, Clash, Failure)
    ;   length(Bindings, Count),
        first_circular(0, Count, Bindings, Failure)
    ).

% By bisection: the first Sound bindings are not circular, and the first Circular ones are.
first_circular(Sound, Circular, Bindings, Failure) :-
    Middle is (Sound + Circular) // 2,
    length(Front, Middle),
    append(Front, [Variable = Value|_], Bindings),
    (   resolve(Front, S)
    ->  (   Middle == Sound
        ->  substitute(S, occurs(Variable, Value), Failure)
        ;   first_circular(Middle, Circular, Bindings, Failure)
        )
    ;   first_circular(Sound, Middle, Bindings, Failure)
    ).

%   disagreement(+Terms, -Set): fails if the terms are all the same.

disagreement([First|Others], Set) :-
    convlist(first_difference(First), Others, Paths),
    msort(Paths, [Path|_]),
    maplist(subterm_at(Path), [First|Others], Subterms),
    list_to_set(Subterms, Set).

first_difference(A, B, Path) :-
    '$first_clash'(A, B, A-B, _, clash(Path, _, _)).

subterm_at([], Term, Term).
subterm_at([Position|Path], Term, Subterm) :-
    arg(Position, Term, Argument),
    subterm_at(Path, Argument, Subterm).

%   symbol(+Term, -Symbol): Name/Arity. A variable taken for a constant is its own name.

symbol(Term, Symbol) :-
    (   compound(Term)
    ->  functor(Term, Name, Arity),
        Symbol = Name/Arity
    ;   Symbol = Term/0
    ).
