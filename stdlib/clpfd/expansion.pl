% Rewrites each comparison in a program so that on integers it runs as ordinary arithmetic.
:- module('$clpfd_expansion', []).

:- use_module(library(clpfd/operators)).

:- multifile system:goal_expansion/2.

system:goal_expansion(Goal, Expanded) :-
    comparison(Goal, Left, Right, Test),
    prolog_load_context(module, Module),
    predicate_property(Module:Goal, implementation_module('$clpfd_comparisons')),
    guarded(Left - Right, Test, '$clpfd_comparisons':constrain(Goal), Compared),
    (   Goal = (_ #= _)
    ->  assigning(Right, Left, Compared, Either),
        assigning(Left, Right, Either, Expanded)
    ;   Expanded = Compared
    ).

comparison(A #= B, A, B, A =:= B).
comparison(A #\= B, A, B, A =\= B).
comparison(A #< B, A, B, A < B).
comparison(A #> B, A, B, A > B).
comparison(A #=< B, A, B, A =< B).
comparison(A #>= B, A, B, A >= B).

assigning(Variable, Expression, Otherwise, Goal) :-
    (   var(Variable),
        phrase(guards(Expression), Guards, [var(Variable)])
    ->  choice(Guards, Variable is Expression, Otherwise, Goal)
    ;   Goal = Otherwise
    ).

guarded(Expression, Then, Otherwise, Goal) :-
    phrase(guards(Expression), Guards),
    choice(Guards, Then, Otherwise, Goal).

choice([], Then, _, Then).
choice([Guard|Guards], Then, Otherwise, (Condition -> Then ; Otherwise)) :-
    list_to_set([Guard|Guards], Distinct),
    conjunction(Distinct, Condition).

conjunction([Goal], Goal) :- !.
conjunction([Goal|Goals], (Goal, Rest)) :- conjunction(Goals, Rest).

% The tests under which is/2 agrees with #=/2 on the expression. Fails if it may never agree.
guards(Variable) --> { var(Variable) }, !, [integer(Variable)].
guards(Integer) --> { integer(Integer) }, !.
guards(Expression) -->
    { once(defined_if(Expression, Condition)), Expression =.. [_|Operands] },
    foldl(guards, Operands),
    condition(Condition).

condition(true) --> !.
condition(Test) --> { arg(1, Test, Operand), integer(Operand) }, !, { call(Test) }.
condition(Test) --> [Test].

defined_if(- _, true).
defined_if(_ + _, true).
defined_if(_ - _, true).
defined_if(_ * _, true).
defined_if(_ // Y, Y =\= 0).
defined_if(_ div Y, Y =\= 0).
defined_if(_ mod Y, Y =\= 0).
defined_if(_ rem Y, Y =\= 0).
defined_if(_ ^ Y, Y >= 0).
defined_if(abs(_), true).
defined_if(min(_, _), true).
defined_if(max(_, _), true).
defined_if(_ << _, true).
defined_if(_ >> _, true).
defined_if(_ /\ _, true).
defined_if(_ \/ _, true).
defined_if(_ xor _, true).
defined_if(\ _, true).
