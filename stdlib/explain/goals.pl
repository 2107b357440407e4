% What the engine does with a goal before it calls it, for those that follow a program step by step.

:- module('$explain_goals',
          [ lambda_entry/4, called_goal/2, called_body/2, is_body/2, closure_body/3,
            qualified_arguments/4, is_followed/1, followed/4
          ]).

:- use_module(library(diagnostics/calls)).

% Entry has library(yall) copy the lambda and pass the arguments, but only hand back its goal.
lambda_entry(Lambda, Entry, Copy, Further) :-
    lambda_parts(Lambda, Parameters, Goal, Arguments, Further),
    append(Arguments, [Copy], Passed),
    compound_name_arguments(Entry, >>, [Parameters, =(Goal)|Passed]),
    '$definition'(system, Entry, yall).

%   called_goal(+Call, -Goal) is semidet: Call is call/N, apply/2 or phrase/2,3, and runs Goal.

called_goal(Call, Goal) :-
    compound(Call),
    compound_name_arguments(Call, call, [Closure|Extra]),
    extended(Closure, Extra, Goal).
called_goal(apply(Closure, Extra), Goal) :-
    is_list(Extra),
    extended(Closure, Extra, Goal).
called_goal(phrase(Body, List), Goal) :-
    called_goal(phrase(Body, List, []), Goal).
called_goal(phrase(Body, List, Rest), Goal) :-
    nonvar(Body),
    \+ \+ ( List = [] ; List = [_|_] ),
    \+ \+ ( Rest = [] ; Rest = [_|_] ),
    catch(dcg_translate_rule((start --> Body), (start(From, To) :- Goal)), error(_, _), fail),
    From-To = List-Rest.

extended(Closure, Extra, Goal) :-
    callable(Closure),
    (   Extra == []
    ->  Goal = Closure
    ;   Closure = Module:Inner
    ->  Goal = Module:Extended,
        extended(Inner, Extra, Extended)
    ;   Closure =.. Parts,
        append(Parts, Extra, All),
        Goal =.. All
    ).

% Body is the goal as call/1 would run it. For a bad goal, that is call/1 itself.
called_body(Goal, Body) :-
    (   is_body(Goal, Converted)
    ->  Body = Converted
    ;   Body = call(Goal)
    ).

is_body(Goal, Body) :-
    nonvar(Goal),
    (   connective(Goal)
    ->  acyclic_term(Goal)
    ;   true
    ),
    converted(Goal, Body).

converted(Goal, Body) :-
    (   var(Goal)
    ->  Body = call(Goal)
    ;   Goal = Module:Inner,
        atom(Module)
    ->  Body = Module:InnerBody,
        converted(Inner, InnerBody)
    ;   Goal = '|'(Either, Or)
    ->  converted((Either ; Or), Body)
    ;   connective(Goal),
        Goal =.. [Name, Left, Right]
    ->  converted(Left, LeftBody),
        converted(Right, RightBody),
        Body =.. [Name, LeftBody, RightBody]
    ;   callable(Goal),
        Body = Goal
    ).

closure_body(Closure, Extra, Body) :-
    (   extended(Closure, Extra, Goal)
    ->  called_body(Goal, Body)
    ;   Body =.. [call, Closure|Extra]
    ).

%   qualified_arguments(+Goal0, +Caller, +Home, -Goal): as a meta_predicate declaration asks.

qualified_arguments(Written, Caller, Home, Goal) :-
    (   predicate_property(Home:Written, meta_predicate(Declaration))
    ->  Written =.. [Name|Arguments],
        Declaration =.. [_|Modes],
        maplist(qualified_argument(Caller), Modes, Arguments, Qualified),
        Goal =.. [Name|Qualified]
    ;   Goal = Written
    ).

qualified_argument(Caller, Mode, Argument, Qualified) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) ),
        \+ subsumes_term(_:_, Argument)
    ->  Qualified = Caller:Argument
    ;   Qualified = Argument
    ).

%   is_followed(+Goal) is semidet: Goal is a meta-predicate's, whose goals can be followed.

is_followed(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, _),
    followed_argument(Name, _),
    !.

%   followed(+Goal, +Module, +Handler, -Followed) is semidet.
%
%   Followed is Goal, but runs each Body that it gets by call(Handler, BodyModule, Body).

followed(Goal, Module, Handler, Followed) :-
    compound_name_arguments(Goal, Name, Arguments),
    followed_argument(Name, Index),
    predicate_property(Module:Goal, meta_predicate(Declaration)),
    !,
    compound_name_arguments(Declaration, _, Modes),
    foldl(wrapped_argument(Module, Handler, Index), Modes, Arguments, Wrapped, 1, _),
    compound_name_arguments(Followed, Name, Wrapped).

% These call their goals before they return, unlike freeze/2, and a clean-up handler.
followed_argument(setup_call_cleanup, 2).
followed_argument(call_cleanup, 1).
followed_argument(Name, _Any) :-
    memberchk(Name, [ findall, findnsols, forall, bagof, setof, aggregate_all, aggregate, maplist,
                      include, exclude, partition, convlist, foldl, predsort, limit, offset,
                      call_nth, distinct, order_by, with_output_to, time, catch, once, ignore, not
                    ]).

wrapped_argument(Module, Handler, Wanted, Mode, Argument, Wrapped, Index, Next) :-
    Next is Index + 1,
    (   \+ Wanted \= Index,
        ( integer(Mode) ; Mode == (^) )
    ->  wrapped(Argument, Mode, Module, Handler, Wrapped)
    ;   Wrapped = Argument
    ).

wrapped(Argument, Mode, Module, Handler, Wrapped) :-
    strip_module(Module:Argument, Home, Goal),
    (   \+ callable(Goal)
    ->  Wrapped = Argument
    ;   Mode == (^),
        Goal = Variables^Inner
    ->  Wrapped = Variables^InnerWrapped,
        wrapped(Inner, Mode, Home, Handler, InnerWrapped)
    ;   Wrapped = '$explain_goals':handle(to(Handler, Home, Goal))
    ).

handle(To) :- handle_with(To, []).
handle(To, A) :- handle_with(To, [A]).
handle(To, A, B) :- handle_with(To, [A, B]).
handle(To, A, B, C) :- handle_with(To, [A, B, C]).
handle(To, A, B, C, D) :- handle_with(To, [A, B, C, D]).
handle(To, A, B, C, D, E) :- handle_with(To, [A, B, C, D, E]).
handle(To, A, B, C, D, E, F) :- handle_with(To, [A, B, C, D, E, F]).

handle_with(to(Handler, Module, Closure), Extra) :-
    closure_body(Closure, Extra, Body),
    call(Handler, Module, Body).
