:- module(when, [when/2]).

% A condition is kept as a test: what is left of it, with ground(Term, Variables) for ground(Term),
% so that the parts already found ground are not searched again.

:- meta_predicate when(+, 0).

%!  when(+Condition, :Goal) is nondet.
%
%   Runs Goal as soon as Condition holds. That is nonvar(X), ground(X), ?=(X, Y), or two conditions
%   joined by a comma or a semicolon.
%
%   ?- when(ground(X + Y), Sum is X + Y), X = 1, Y = 2.
%   X = 1, Y = 2, Sum = 3.

when(Condition, Goal) :-
    condition_test(Test, Condition),
    try(Test, Goal).

condition_test(_, Condition), var(Condition) =>
    throw(error(instantiation_error, context(when/2, _))).
condition_test(Test, nonvar(Term)) => Test = nonvar(Term).
condition_test(Test, ground(Term)) => Test = ground(Term, [Term]).
condition_test(Test, ?=(Left, Right)) => Test = ?=(Left, Right).
condition_test(Test, (First, Second)) =>
    Test = (FirstTest, SecondTest),
    condition_test(FirstTest, First),
    condition_test(SecondTest, Second).
condition_test(Test, (First ; Second)) =>
    Test = (FirstTest ; SecondTest),
    condition_test(FirstTest, First),
    condition_test(SecondTest, Second).
condition_test(_, Condition) =>
    throw(error(domain_error(when_condition, Condition), context(when/2, _))).

try(Test0, Goal) :-
    (   unmet(Test0, Test, Candidates, [])
    ->  test_condition(Test, Condition),
        term_variables(Candidates, Watched),
        '$watch'(Watched, when, waiting(_, when(Condition, Goal), Test))
    ;   call(Goal)
    ).

% Fails if the test holds. Otherwise gives what is left of it, and the variables to watch.
unmet(nonvar(Term), nonvar(Term)) -->
    { var(Term) },
    [Term].
unmet(ground(Term, Parts), ground(Term, [Variable|Others])) -->
    { first_variable(Parts, Variable, Others) },
    [Variable].
unmet(?=(Left, Right), ?=(Left, Right)) -->
    { unifiable(Left, Right, Bindings), Bindings \== [] },
    [Bindings].
unmet((First0, Second), Test) -->
    (   unmet(First0, First)
    ->  { Test = (First, Second) }
    ;   unmet(Second, Test)
    ).
unmet((First0 ; Second0), (First ; Second)) -->
    unmet(First0, First),
    unmet(Second0, Second).

first_variable([Part|Parts], Variable, Others) :-
    (   term_variables(Part, [Variable|Inside])
    ->  append(Inside, Parts, Others)
    ;   first_variable(Parts, Variable, Others)
    ).

test_condition(nonvar(Term), nonvar(Term)).
test_condition(ground(Term, _), ground(Term)).
test_condition(?=(Left, Right), ?=(Left, Right)).
test_condition((FirstTest, SecondTest), (First, Second)) :-
    test_condition(FirstTest, First),
    test_condition(SecondTest, Second).
test_condition((FirstTest ; SecondTest), (First ; Second)) :-
    test_condition(FirstTest, First),
    test_condition(SecondTest, Second).

attr_unify_hook([], _).
attr_unify_hook([waiting(Done, when(_, Goal), Test)|Older], Value) :-
    attr_unify_hook(Older, Value),
    (   var(Done)
    ->  Done = true,
        try(Test, Goal)
    ;   true
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, when, Entries) },
    '$pending'(Entries).
