% Left recursion. At load it is reported only if the first goal is sure to match its rule again.
% Once the stack has overflowed there, it is enough that it may.

:- module('$diagnostics_left_recursion',
          [left_recursion/5, left_recursion_help/4, table_indicator/3]).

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
    ->  reordering(Ref, Reorder)
    ;   Through \== []
    ->  Reorder = "do not define each in terms of the other"
    ;   argument(_, Goal, Argument),
        compound(Argument)
    ->  Reorder = "add a base case above it, and make each call smaller"
    ;   Reorder = "call another predicate, which holds the facts"
    ),
    table_indicator(Ref, Name/Arity, Indicator),
    Helps = [Reorder, "or add `:- table ~q.` above its clauses"-[Indicator]].

reordering(Ref, Help) :-
    (   is_grammar_rule(Ref)
    ->  Help = "rewrite the rule, so that it reads some input before it calls itself"
    ;   Help = "reorder the goals, so that one that makes progress comes first"
    ).

%   left_recursion_help(+Ref, +Clause, +Goal, -Help) is semidet.
%
%   Goal, of that Clause, has filled the stack, and may lead back to it with no progress made.

left_recursion_help(Ref, Clause, Goal, Help) :-
    Clause = (Head :- Body),
    opening_goal(Body, Opening),
    Opening == Goal,
    clause_property(Ref, module(Module)),
    \+ \+ ( may_come_back(Goal, Module, Head, 2, Call), makes_no_progress(Ref, Head, Call) ),
    !,
    reordering(Ref, Reorder),
    functor(Head, Name, Arity),
    table_indicator(Ref, Name/Arity, Table),
    Help = "left recursion: ~s, or add `:- table ~q.`"-[Reorder, Table].

% The first goal of any branch.
opening_goal(Body, Goal) :-
    first_goal(Body, First, _),
    (   First = (Left ; Right)
    ->  ( opening_goal(Left, Goal) ; opening_goal(Right, Goal) )
    ;   ( First = (Condition -> _) ; First = (Condition *-> _) )
    ->  opening_goal(Condition, Goal)
    ;   Goal = First
    ).

may_come_back(Goal, _, Head, _, Goal) :-
    copy_term(Head, Fresh),
    \+ Fresh \= Goal.
may_come_back(Goal, Module, Head, Steps, Call) :-
    Steps > 0,
    '$definition'(Module, Goal, Module),
    limit(100, '$clause'(Module:Goal, Body, _)),
    opening_goal(Body, Next),
    Left is Steps - 1,
    may_come_back(Next, Module, Head, Left, Call).

% A grammar rule has read nothing. Another rule hands an argument on, and walks down no list.
makes_no_progress(Ref, Head, Call) :-
    (   is_grammar_rule(Ref)
    ->  functor(Head, _, Arity),
        Input is Arity - 1,
        keeps_argument(Input, Head, Call)
    ;   copy_term(Head, Fresh),
        subsumes_term(Fresh, Call)
    ->  true
    ;   keeps_argument(_, Head, Call),
        \+ ( argument(_, Head, Argument), subsumes_term([_|_], Argument) )
    ).

keeps_argument(Index, Head, Call) :-
    argument(Index, Head, Argument),
    arg(Index, Call, Same),
    Argument == Same.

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

%   table_indicator(+Ref, +Predicate, -Indicator): as `:- table` would name that rule's predicate.

table_indicator(Ref, Name/Arity, Indicator) :-
    (   is_grammar_rule(Ref)
    ->  Written is Arity - 2,
        Indicator = Name//Written
    ;   Indicator = Name/Arity
    ).
