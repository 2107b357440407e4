% call_with_depth_limit/3: an observer of explain/interpreter.pl, so that compiled code counts nothing.

:- module('$depth_limit', [call_with_depth_limit/3]).

:- use_module(library(diagnostics/calls)).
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
    strip_module(Goal, _, Bare),
    (   nonvar(Bare),
        connective(Bare)
    ->  Start = 2
    ;   Start = 1
    ),
    Limit >= 1,
    !,
    Depths = depths(Start, _),
    nb_setarg(2, Depths, 1),
    '$choice'(Outside),
    (   '$choice'(Before),
        interpret(Goal, '$depth_limit':observe(Limit, Depths), [], inf),
        '$choice'(After),
        arg(2, Depths, Depth),
        (   After == Before
        ->  '$cut'(Outside)
        ;   nb_setarg(2, Depths, 1)
        ),
        Result = Depth
    ;   arg(2, Depths, Depth),
        Depth > Limit,
        Result = depth_limit_exceeded
    ).
call_with_depth_limit(_, _, depth_limit_exceeded).

% Depths is depths(Present, Deepest). Levels are counted as SWI-Prolog counts its frames.
observe(Limit, Depths, call(Kind, Goal), Context, Action) :-
    takes_level(Kind, Goal),
    !,
    Depths = depths(Depth, Deepest),
    (   Depth > Deepest
    ->  nb_setarg(2, Depths, Depth)
    ;   true
    ),
    Depth =< Limit,
    Deeper is Depth + 1,
    setarg(1, Depths, Deeper),
    context_module(Context, Module),
    (   Kind = tabled(Home)
    ->  call(Home:Goal)
    ;   Kind == library,
        '$definition'(Module, Goal, lists)      % these recurse without end on open lists
    ->  resolve(lists, Goal, Context)
    ;   call(Action)
    ),
    setarg(1, Depths, Depth).
observe(_, _, _, _, Action) :-
    call(Action).

takes_level(Kind, Goal) :-
    functor(Goal, Name, _),
    (   memberchk(Kind, [control, negation])
    ->  memberchk(Name, [catch, once, ignore, not, phrase])
    ;   Kind == library
    ->  \+ memberchk(Name, [=, ==, \==, var, nonvar, fail])
    ;   true
    ).
