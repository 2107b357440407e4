% The tracer: an observer of explain/interpreter.pl that stops at ports.
%
% The global variable '$debugging' tells the toplevel to run queries here, and '$tracing' says
% whether to stop at every port, or only at spy points.

:- module('$debugger',
          [ trace/0, notrace/0, tracing/0, debug/0, nodebug/0, debugging/0, spy/1, nospy/1,
            nospyall/0, leash/1, visible/1, '$debugged'/2, '$intercepted'/1
          ]).

:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/interpreter)).

:- meta_predicate spy(:), nospy(:).

:- dynamic
    spy_point/2,    % spy_point(Name, Arity)
    without/2.      % without(leash or visible, Port)

%!  trace is det.
%
%   Shows each call from here on, at its Call, Exit, Redo and Fail ports, and waits for
%   a key: Enter or c creeps, s skips, l leaps to a spy point, a aborts, and h lists all.
%
%   ?- assertz(p(1)), leash(none), trace, p(X), notrace.
%      Call: (1) p(X)
%      Exit: (1) p(1)
%   X = 1.

trace :-
    nb_setval('$tracing', true),
    debug.

%!  notrace is det.
%
%   Stops tracing. Spy points stay in force.
%
%   ?- trace, notrace, \+ tracing.
%   true.

notrace :-
    nb_setval('$tracing', false),
    (   spy_point(_, _)
    ->  true
    ;   nodebug
    ).

%!  tracing is semidet.
%
%   The tracer stops at every port.
%
%   ?- tracing.
%   false.

tracing :-
    nb_current('$tracing', true).

%!  debug is det.
%!  nodebug is det.
%
%   Switch on and off the watch for spy points. While it is on, programs run slowly.
%
%   ?- debug, nodebug.
%   true.

debug :-
    nb_setval('$debugging', true),
    intercept_if_outside.

nodebug :-
    nb_setval('$tracing', false),
    nb_setval('$debugging', false),
    '$intercept'(false).

is_debugging :-
    nb_current('$debugging', true).

% Compiled code hands over its next call of the program.
intercept_if_outside :-
    (   is_debugging,
        \+ nb_current('$in_debugger', true)
    ->  '$intercept'(true)
    ;   true
    ).

%!  debugging is det.
%
%   Prints whether the debugger is on, and the spy points.
%
%   ?- debugging.
%   % the debugger is off
%   true.

debugging :-
    (   is_debugging
    ->  format("% the debugger is on~n")
    ;   format("% the debugger is off~n")
    ),
    forall(spy_point(Name, Arity), format("% spy point on ~q~n", [Name/Arity])).

%!  spy(:Predicates) is det.
%!  nospy(:Predicates) is det.
%!  nospyall is det.
%
%   Set and remove spy points, at which tracing begins. Predicates is Name, Name/Arity,
%   Name//Arity or a list of these.
%
%   ?- assertz(p(1)), spy(p), debugging, nospyall.
%   % the debugger is on
%   % spy point on p/1
%   true.

spy(Predicates) :-
    findall(Indicator, specified(Predicates, Indicator), Indicators),
    forall(member(Name/Arity, Indicators),
           ( retractall(spy_point(Name, Arity)),
             assertz(spy_point(Name, Arity)),
             print_message(informational, format("spy point on ~q", [Name/Arity]))
           )),
    debug.

nospy(Predicates) :-
    forall(specified(Predicates, Name/Arity), retractall(spy_point(Name, Arity))),
    stop_if_idle.

nospyall :-
    retractall(spy_point(_, _)),
    stop_if_idle.

stop_if_idle :-
    (   tracing
    ->  true
    ;   notrace
    ).

specified(Qualified, Name/Arity) :-
    strip_module(Qualified, Module, Specification),
    must_be(nonvar, Specification),
    (   is_list(Specification)
    ->  member(Item, Specification),
        specified(Module:Item, Name/Arity)
    ;   (   Specification = Name//Written
        ->  Arity is Written + 2
        ;   Specification = Name/Arity
        ->  true
        ;   Name = Specification
        ),
        must_be(atom, Name),
        (   integer(Arity),
            functor(Head, Name, Arity),
            '$definition'(Module, Head, _)
        ->  true
        ;   current_predicate(Module:Name/Arity)
        *-> true
        ;   ignore(Arity = 0),
            existence_error(procedure, Name/Arity)
        )
    ).

%!  leash(+Ports) is det.
%!  visible(+Ports) is det.
%
%   Set the ports at which the tracer waits for a key, and those that it shows. Ports
%   is call, exit, redo, fail, exception, all, none, or a list of these. +Port adds to
%   the present set and -Port takes from it, so leash(-all) traces without a pause.
%
%   ?- leash([call, fail]), leash(+exit).
%   true.

leash(Ports) :-
    set_ports(leash, Ports).

visible(Ports) :-
    set_ports(visible, Ports).

set_ports(Set, Ports) :-
    must_be(ground, Ports),
    (   is_list(Ports)
    ->  Items = Ports
    ;   Items = [Ports]
    ),
    maplist(port_change, Items, Changes),
    (   ( Items == [] ; member(Item, Items), atom(Item) )
    ->  change_ports(Set, remove-[call, exit, redo, fail, exception])
    ;   true
    ),
    maplist(change_ports(Set), Changes).

port_change(Item, Change-Ports) :-
    (   Item = -Name
    ->  Change = remove
    ;   Item = +Name
    ->  Change = add
    ;   Name-Change = Item-add
    ),
    (   port_set(Name, Known)
    ->  Ports = Known
    ;   domain_error(port, Name)
    ).

port_set(Port, [Port]) :- memberchk(Port, [call, exit, redo, fail, exception]).
port_set(all, [call, exit, redo, fail, exception]).
port_set(full, [call, exit, redo, fail, exception]).
port_set(tight, [call, redo, fail, exception]).
port_set(half, [call, redo]).
port_set(loose, [call]).
port_set(none, []).
port_set(unify, []).

change_ports(Set, Change-Ports) :-
    forall(member(Port, Ports),
           (   retractall(without(Set, Port)),
               (   Change == remove
               ->  assertz(without(Set, Port))
               ;   true
               )
           )).

%   '$debugged'(+Module:Goal, +VariableNames): runs a query under the debugger.

'$debugged'(Goal, Names) :-
    '$intercept'(false),
    forget_names,
    watch(Goal, Names).

watch(Goal, Names) :-
    b_setval('$in_debugger', true),
    nb_setval('$skipping', inf),
    interpret(Goal, '$debugger':observe(Names), Names, inf),
    b_setval('$in_debugger', false).

%   '$intercepted'(+Module:Goal): runs one call from compiled code, and then asks for the next.

'$intercepted'(Goal) :-
    query_names(Names),
    with_ports(watch(Goal, Names), crossing).

crossing(Port) :-
    (   Port == redo
    ->  '$intercept'(false)
    ;   intercept_if_outside
    ).

% Calls Handler at each later port of Goal. A goal with no choices left has no Redo port.
with_ports(Goal, Handler) :-
    '$choice'(Outside),
    (   '$choice'(Before),
        catch(Goal, Ball, ( call(Handler, exception(Ball)), throw(Ball) )),
        '$choice'(After),
        (   After == Before
        ->  '$cut'(Outside)
        ;   (   true
            ;   call(Handler, redo),
                fail
            )
        ),
        call(Handler, exit)
    ;   call(Handler, fail),
        fail
    ).

observe(QueryNames, call(Kind, Goal), Context, Action) :-
    \+ memberchk(Kind, [control, negation]),
    !,
    context_module(Context, Module),
    (   ( \+ is_debugging ; is_command(Goal) )
    ->  call(Module:Goal)
    ;   Box = box(Goal, QueryNames, Context),
        port(Box, call),
        (   ( Kind = tabled(_) ; is_skipped(Context, 1) )
        ->  with_ports(Module:Goal, port(Box))
        ;   with_ports(Action, port(Box))
        )
    ).
observe(_, _, _, Action) :-
    call(Action).

is_command(Goal) :-
    memberchk(Goal, [trace, notrace, debug, nodebug, spy(_), nospy(_), nospyall, leash(_), halt]).

% While a goal is skipped, '$skipping' holds its depth.
is_skipped(Context, Below) :-
    context_depth(Context, Depth),
    nb_getval('$skipping', Skipped),
    Skipped \== inf,
    Depth + Below > Skipped.

port(Box, Port) :-
    Box = box(Goal, _, Context),
    (   is_skipped(Context, 0)
    ->  true
    ;   nb_setval('$skipping', inf),
        functor(Port, Name, _),
        (   \+ without(visible, Name),
            \+ ( Port = exception(Ball), is_interrupt(Ball) ),
            ( tracing ; is_debugging, is_spied(Goal) )
        ->  nb_setval('$tracing', true),
            stop_at(Box, Port)
        ;   true
        )
    ).

is_spied(Goal) :-
    functor(Goal, Name, Arity),
    spy_point(Name, Arity).

stop_at(Box, Port) :-
    port_text(Box, Port, Text),
    functor(Port, Name, _),
    flush_output(user_output),
    (   without(leash, Name)
    ->  format(user_error, "~s~n", [Text])
    ;   format(user_error, "~s ? ", [Text]),
        flush_output(user_error),
        get_single_char(Code),
        (   key(Code, Command)
        ->  true
        ;   Command = help
        ),
        format(user_error, "~w~n", [Command]),
        obey(Command, Box, Port)
    ).

port_text(box(Goal, QueryNames, Context), Port, Text) :-
    context_names(Context, Own),
    context_depth(Context, Depth),
    context_module(Context, Module),
    visible_names(QueryNames, Own, Names),
    goal_text(Goal, Names, Module, Shown),
    (   is_spied(Goal)
    ->  Margin = " * "
    ;   Margin = "   "
    ),
    functor(Port, Name, _),
    memberchk(Name-Title, [call-'Call', exit-'Exit', redo-'Redo', fail-'Fail', exception-'Exception']),
    format(string(Text), "~s~w: (~d) ~s", [Margin, Title, Depth, Shown]).

key(Code, creep) :- memberchk(Code, [0'\n, 0'\r, 0'\s, 0'c]).
key(0's, skip).
key(0'l, leap).
key(0'n, 'no debug').
key(0'a, abort).
key(3, abort).                                  % Ctrl-C
key(Code, 'end of input') :- memberchk(Code, [-1, 4]).

obey(creep, _, _).
obey(skip, box(_, _, Context), Port) :-
    (   memberchk(Port, [call, redo])
    ->  context_depth(Context, Depth),
        nb_setval('$skipping', Depth)
    ;   true
    ).
obey(leap, _, _) :-
    nb_setval('$tracing', false).
obey('no debug', _, _) :-
    nodebug.
obey(abort, _, _) :-
    nodebug,
    throw('$aborted').
obey('end of input', _, _) :-
    leash(none).
obey(help, Box, Port) :-
    forall(member(Line, [ "Enter, c  creep: go on to the next port",
                          "s         skip: run this goal without showing its inside",
                          "l         leap: run to the next spy point",
                          "n         no debug: run on with the debugger off",
                          "a         abort the query"
                        ]),
           format(user_error, "     ~s~n", [Line])),
    stop_at(Box, Port).
