% Rewrites each comparison in a program so that on integers it runs as ordinary arithmetic.
:- module('$clpfd_expansion', []).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/comparisons)).

:- multifile system:goal_expansion/2.

system:goal_expansion(Goal, Expanded) :-
    comparison(Goal, Test, _),
    Goal =.. [_, Left, Right],
    prolog_load_context(module, Module),
    predicate_property(Module:Goal, implementation_module('$clpfd_comparisons')),
    General = '$clpfd_comparisons':constrain(Goal),
    (   Goal \= (_ #= _)
    ->  guarded(Left - Right, Test, General, Expanded)
    ;   is_new(Left, Right, Goal)
    ->  guarded(Right, Left is Right, General, Expanded)
    ;   is_new(Right, Left, Goal)
    ->  guarded(Left, Right is Left, General, Expanded)
    ;   guarded(Left - Right, Test, General, Compared),
        assigning(Right, Left, Compared, Either),
        assigning(Left, Right, Either, Expanded)
    ).

% The variable occurs in its clause for the first time here, so it is surely unbound. Only the first
% goals of a clause are searched, which keeps the loading of long ones linear.
is_new(Variable, Other, Goal) :-
    var(Variable),
    prolog_load_context(term, Clause),
    subsumes_term((_ :- _), Clause),
    Clause = (Head :- Body),
    goals_before([Body], Goal, 100, Earlier),
    term_variables([Other, Head|Earlier], Known),
    \+ ( member(Seen, Known), Seen == Variable ).

goals_before([First|Rest], Goal, Steps, Earlier) :-
    Steps > 0,
    Left is Steps - 1,
    (   same_term(First, Goal)
    ->  Earlier = []
    ;   nonvar(First),
        ( First = (A, B) ; First = (A ; B) ; First = (A -> B) )
    ->  goals_before([A, B|Rest], Goal, Left, Earlier)
    ;   Earlier = [First|More],
        goals_before(Rest, Goal, Left, More)
    ).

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
