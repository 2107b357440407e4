% call_with_depth_limit/3: an observer of explain/interpreter.pl, so that compiled code counts nothing.

:- module('$depth_limit', [call_with_depth_limit/3]).

:- use_module(library(explain/interpreter)).

:- meta_predicate call_with_depth_limit(0, +, -).

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%
%   Runs Goal, but lets calls deeper than Limit fail. With each answer, Result is the
%   deepest level reached. If Goal then fails and the limit played a part, Result is
%   depth_limit_exceeded.
%
%   ?- assertz((down(s(N)) :- down(N))), call_with_depth_limit(down(_), 10, Result).
%   Result = depth_limit_exceeded.

call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    duplicate_term(deepest(1), Deepest),
    '$choice'(Outside),
    (   '$choice'(Before),
        interpret(Goal, '$depth_limit':observe(Limit, Deepest), [], inf),
        '$choice'(After),
        arg(1, Deepest, Depth),
        (   After == Before
        ->  '$cut'(Outside)
        ;   nb_setarg(1, Deepest, 1)
        ),
        Result = Depth
    ;   arg(1, Deepest, Depth),
        Depth > Limit,
        Result = depth_limit_exceeded
    ).

observe(Limit, Deepest, call(Kind, Goal), Context, Action) :-
    \+ memberchk(Kind, [control, negation]),
    !,
    context_depth(Context, Depth),
    reach(Depth, Limit, Deepest),
    context_module(Context, Module),
    (   Kind = tabled(Home)
    ->  call(Home:Goal)
    ;   Kind == library,
        '$definition'(Module, Goal, lists)      % these recurse without end on open lists
    ->  resolve(lists, Goal, Context)
    ;   call(Action)
    ).
observe(_, _, _, _, Action) :-
    call(Action).

reach(Depth, Limit, Deepest) :-
    (   arg(1, Deepest, Known),
        Depth > Known
    ->  nb_setarg(1, Deepest, Depth)
    ;   true
    ),
    Depth =< Limit.
