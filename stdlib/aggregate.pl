% aggregate.pl: counts, sums, extremes, bags and sets over the solutions of a goal.

:- module(aggregate,
          [ aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4,
            foreach/2, free_variables/4
          ]).

:- meta_predicate
    aggregate_all(?, 0, -),
    aggregate_all(?, ?, 0, -),
    aggregate(?, ^, -),
    aggregate(?, ?, ^, -),
    foreach(0, 0).

%!  aggregate_all(+Template, :Goal, -Result) is semidet.
%
%   Sums up all solutions of Goal. Template is count, sum(Expr), max(Expr), min(Expr),
%   max(Expr, Witness), min(Expr, Witness), bag(Term), set(Term), or a compound whose arguments
%   are these. An extreme of no solutions fails. Counts, sums and extremes on their own need
%   constant memory.
%
%   ?- aggregate_all(count, member(_, [a,b,c]), Count).
%   Count = 3.
%   ?- aggregate_all(r(sum(N),max(N,K)), member(K-N, [a-1,b-5]), Result).
%   Result = r(6, max(5, b)).

aggregate_all(Template, Goal, Result) :-
    operation(Template, Operation, Value),
    over_all(Operation, Value, Goal, Outcome),
    Result = Outcome.

over_all(count, _, Goal, Count) :-
    over_all(sum, 1, Goal, Count).
over_all(sum, Expression, Goal, Sum) :-
    State = state(0),
    (   call(Goal),
        arg(1, State, Sum0),
        Sum1 is Sum0 + Expression,
        nb_setarg(1, State, Sum1),
        fail
    ;   arg(1, State, Sum)
    ).
over_all(extreme(Kind), Value, Goal, Extreme) :-
    State = state(none),
    (   call(Goal),
        arg(1, State, Best0),
        improved(Kind, Value, Best0, Best),
        nb_setarg(1, State, Best),
        fail
    ;   arg(1, State, Extreme),
        Extreme \== none
    ).
over_all(whole(Operation), Value, Goal, Result) :-
    findall(Value, Goal, Values),
    summarise(whole(Operation), Values, Result).

% Fails if the value is no improvement on the best so far, which starts as `none`.
improved(max, Expression, Best0, Best) :-
    (   Best0 == none
    ->  Best is Expression
    ;   Best is max(Best0, Expression),
        Best \== Best0
    ).
improved(min, Expression, Best0, Best) :-
    (   Best0 == none
    ->  Best is Expression
    ;   Best is min(Best0, Expression),
        Best \== Best0
    ).
improved(max_witness, Expression-Witness, Best0, max(Value, Witness)) :-
    Value is Expression,
    (   Best0 = max(Value0, _)
    ->  Value > Value0
    ;   true
    ).
improved(min_witness, Expression-Witness, Best0, min(Value, Witness)) :-
    Value is Expression,
    (   Best0 = min(Value0, _)
    ->  Value < Value0
    ;   true
    ).

% Value is what each solution contributes. A whole(_) operation needs all of them at once.
operation(Template, Operation, Value) :-
    (   var(Template)
    ->  instantiation_error(Template)
    ;   simple_operation(Template, Operation, Value)
    ->  true
    ;   compound(Template)
    ->  compound_name_arguments(Template, Name, Parts),
        maplist(part_operation, Parts, Operations, Value),
        Operation = whole(compound(Name, Operations))
    ;   atom(Template)
    ->  domain_error(aggregate_template, Template)
    ;   type_error(aggregate_template, Template)
    ).

part_operation(Part, Operation, Value) :-
    must_be(nonvar, Part),
    (   simple_operation(Part, Operation, Value)
    ->  true
    ;   domain_error(aggregate_template, Part)
    ).

simple_operation(count, count, 1).
simple_operation(sum(Expression), sum, Expression).
simple_operation(max(Expression), extreme(max), Expression).
simple_operation(min(Expression), extreme(min), Expression).
simple_operation(max(Expression, Witness), extreme(max_witness), Expression-Witness).
simple_operation(min(Expression, Witness), extreme(min_witness), Expression-Witness).
simple_operation(bag(Term), whole(bag), Term).
simple_operation(set(Term), whole(set), Term).

summarise(count, Values, Count) :-
    length(Values, Count).
summarise(sum, Values, Sum) :-
    sum_list(Values, Sum).
summarise(extreme(Kind), [First|Values], Extreme) :-
    foldl(keep_best(Kind), [First|Values], none, Extreme).
summarise(whole(Operation), Values, Result) :-
    summarise_whole(Operation, Values, Result).

summarise_whole(bag, Values, Values).
summarise_whole(set, Values, Set) :-
    sort(Values, Set).
summarise_whole(compound(Name, Operations), Rows, Result) :-
    summarise_columns(Operations, Rows, Results),
    compound_name_arguments(Result, Name, Results).

keep_best(Kind, Value, Best0, Best) :-
    (   improved(Kind, Value, Best0, Better)
    ->  Best = Better
    ;   Best = Best0
    ).

summarise_columns([], _, []).
summarise_columns([Operation|Operations], Rows, [Result|Results]) :-
    maplist(first_and_rest, Rows, Column, Rests),
    summarise(Operation, Column, Result),
    summarise_columns(Operations, Rests, Results).

first_and_rest([First|Rest], First, Rest).

%!  aggregate_all(+Template, ?Discriminator, :Goal, -Result) is semidet.
%
%   As aggregate_all/3, but solutions that agree on Discriminator and Template count once.
%
%   ?- aggregate_all(count, X, member(X, [a,b,a]), Count).
%   Count = 2.

aggregate_all(Template, Discriminator, Goal, Result) :-
    operation(Template, Operation, Value),
    findall(Discriminator-Value, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Values),
    summarise(Operation, Values, Result).

%!  aggregate(+Template, :Goal, -Result) is nondet.
%
%   As aggregate_all/3, but groups by the free variables of Goal, as bagof/3 does.
%
%   ?- aggregate(sum(N), member(K-N, [a-1,b-2,a-3]), Sum).
%   K = a, Sum = 4 ;
%   K = b, Sum = 2.

aggregate(Template, Goal, Result) :-
    operation(Template, Operation, Value),
    bagof(Value, Goal, Values),
    summarise(Operation, Values, Result).

%!  aggregate(+Template, ?Discriminator, :Goal, -Result) is nondet.
%
%   As aggregate/3, but solutions that agree on Discriminator and Template count once.
%
%   ?- aggregate(count, X, member(K-X, [a-1,a-1,a-2]), Count).
%   K = a, Count = 2.

aggregate(Template, Discriminator, Goal, Result) :-
    operation(Template, Operation, Value),
    setof(Discriminator-Value, Goal, Pairs),
    pairs_values(Pairs, Values),
    summarise(Operation, Values, Result).

%!  foreach(:Generator, :Goal) is nondet.
%
%   Proves Goal for each solution of Generator, as one conjunction. Unlike forall/2, it keeps
%   the bindings of Goal's own variables.
%
%   ?- once(foreach(between(1, 3, X), member(X, [A,B,C]))).
%   A = 1, B = 2, C = 3.

foreach(Generator, Goal) :-
    term_variables(Generator, Variables),
    term_variables(Goal, InGoal),
    include(is_among(Variables), InGoal, Shared),
    findall(Shared, Generator, Solutions),
    exclude(is_among(Shared), InGoal, Own),
    maplist(prove_instance(Own, Shared-Goal), Solutions).

prove_instance(Own, Template, Solution) :-
    '$copy_lambda'([], Own-Template, Own-(Solution-Instance)),
    call(Instance).

is_among(Variables, Variable) :-
    member(Other, Variables),
    Other == Variable,
    !.

%!  free_variables(+Goal, @Template, +Known, -Variables) is det.
%
%   Variables is Known, and before it the variables of Goal that neither Template, ^/2,
%   negation nor the template of a bagof/3 or setof/3 binds.
%
%   ?- free_variables(Y^p(X,Y,Z), X, [], _Free), _Free == [Z].
%   true.

free_variables(Goal, Template, Known, Variables) :-
    term_variables(Template-Known, Bound),
    phrase(free_in(Goal, Bound), Occurrences),
    term_variables(Occurrences, Free),
    append(Free, Known, Variables).

free_in(Term, Bound) -->
    (   { var(Term) }
    ->  (   { is_among(Bound, Term) }
        ->  []
        ;   [Term]
        )
    ;   { binder(Term, Binds, Scope) }
    ->  { term_variables(Binds-Bound, Inner) },
        free_in(Scope, Inner)
    ;   { compound(Term) }
    ->  { compound_name_arguments(Term, _, Arguments) },
        free_in_each(Arguments, Bound)
    ;   []
    ).

free_in_each([], _) --> [].
free_in_each([Term|Terms], Bound) -->
    free_in(Term, Bound),
    free_in_each(Terms, Bound).

binder(\+ _, [], true).
binder(not(_), [], true).
binder(Variables^Goal, Variables, Goal).
binder(bagof(Template, Goal, Bag), Template, Goal-Bag).
binder(setof(Template, Goal, Set), Template, Goal-Set).
