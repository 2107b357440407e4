% Left recursion that cannot end: a rule whose first goal is sure to match that rule again.

:- module('$diagnostics_left_recursion', [left_recursion/5]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/subterms)).

%   left_recursion(+Ref, +Module, +Clause, -Goal, -Message) is semidet.

left_recursion(Ref, Module, (Head :- Body), Goal, message(_, Template, Helps)) :-
    first_goal(Body, Goal, Rest),
    comes_back(Goal, Module, Head, Ref, 2, Through),
    is_unguarded(Ref, Module, Head, Earlier),
    \+ ( Earlier == true, is_deliberate(Module, Head, Goal, Rest) ),
    !,
    functor(Head, Name, Arity),
    (   Through = [Next|_]
    ->  Template = "left recursion: ~s calls itself, through ~s, before anything else, and never ends"-
                   [code(Name/Arity), code(Next)]
    ;   Template = "left recursion: ~s calls itself before anything else, and never ends"-
                   [code(Name/Arity)]
    ),
    (   Rest \== []
    ->  Reorder = "reorder the goals, so that one that makes progress comes first"
    ;   Through \== []
    ->  Reorder = "do not define each in terms of the other"
    ;   argument(_, Goal, Argument),
        compound(Argument)
    ->  Reorder = "add a base case above it, and make each call smaller"
    ;   Reorder = "call another predicate, which holds the facts"
    ),
    table_indicator(Ref, Name/Arity, Indicator),
    Helps = [Reorder, "or add `:- table ~q.` above its clauses"-[Indicator]].

first_goal(Body, Goal, Rest) :-
    first_goal(Body, Goal, [], Rest).

first_goal(Body, Goal, Later, Rest) :-
    callable(Body),
    (   Body = (First, Second)
    ->  first_goal(First, Goal, [Second|Later], Rest)
    ;   Goal = Body,
        Rest = Later
    ).

% Whatever instance of Goal is called matches Head, at once or through the first goals
% of earlier rules. Going only through earlier ones reports each ring once.
comes_back(Goal, _, Head, _, _, []) :-
    copy_term(Head, Fresh),
    subsumes_term(Fresh, Goal).
comes_back(Goal, Module, Head, Ref, Steps, [Name/Arity|Through]) :-
    Steps > 0,
    Goal \= _:_,
    functor(Goal, Name, Arity),
    \+ functor(Head, Name, Arity),
    '$definition'(Module, Goal, Module),
    functor(Other, Name, Arity),
    limit(100, '$clause'(Module:Other, Body, OtherRef)),
    OtherRef @< Ref,
    first_goal(Body, Next, _),
    subsumes_term(Other, Goal),
    is_unguarded(OtherRef, Module, Other, _),
    copy_term(Goal, Other),
    Left is Steps - 1,
    comes_back(Next, Module, Head, Ref, Left, Through).

% No table and no earlier clause can stop the rule from being tried. Earlier says if there is one.
is_unguarded(Ref, Module, Head, Earlier) :-
    \+ predicate_property(Module:Head, tabled),
    \+ predicate_property(Module:Head, dynamic),
    functor(Head, Name, Arity),
    functor(Any, Name, Arity),
    once(( limit(100, '$clause'(Module:Any, Body, Stop)),
           ( Stop == Ref ; may_stop(Module, Body) )
         )),
    Stop == Ref,
    (   nth_clause(_, 1, Ref)
    ->  Earlier = false
    ;   Earlier = true
    ).

may_stop(Module, Body) :-
    body_call(Module, Body, call(_, _, Indicator)),
    memberchk(Indicator, [!/0, throw/1, halt/0, halt/1, abort/0]).

% After a base case, a rule may be meant to go on for ever: to repeat, or to count.
is_deliberate(_, Head, _, _) :-
    atom(Head).
is_deliberate(Module, _, _, Rest) :-
    member(Body, Rest),
    may_stop(Module, Body).
is_deliberate(Module, Head, Goal, Rest) :-
    member(Body, Rest),
    body_call(Module, Body, call(_, Step, _)),
    builds_value(Step, Head),
    (   \+ ( member(Other, Rest), calls_program(Module, Other) )
    ;   term_variables(Head, HeadVariables),
        term_variables(Goal, GoalVariables),
        \+ ( member(Shared, HeadVariables), member(Same, GoalVariables), Shared == Same )
    ).

builds_value(Step, Head) :-
    (   Step = (Result = Value)
    ->  compound(Value),
        argument(_, Head, Argument),
        Argument == Result
    ;   functor(Step, Name, Arity),
        memberchk(Name/Arity, [(is)/2, succ/2, plus/3, append/3, '#='/2])
    ).

table_indicator(Ref, Name/Arity, Indicator) :-
    (   instance(Ref, Clause),
        clause_reading(Ref, Clause, reading(_, (_ --> _), _, _))
    ->  Written is Arity - 2,
        Indicator = Name//Written
    ;   Indicator = Name/Arity
    ).
