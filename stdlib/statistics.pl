% statistics.pl: reports on time and memory, on standard error.

:- module(statistics, [time/1, statistics/0]).

:- meta_predicate time(0).

%!  time(:Goal) is nondet.
%
%   Calls Goal, and prints what each answer cost. Failure and exceptions are timed too.
%
%   ?- _Goal = time(X is 6*7), stream_property(_Error, alias(user_error)), open_null_stream(_Null),
%   setup_call_cleanup(set_stream(_Null, alias(user_error)), _Goal, set_stream(_Error, alias(user_error))).
%   X = 42.

time(Goal) :-
    usage(Start),
    State = since(Start),
    (   catch(call_cleanup(Goal, IsLast = true), Ball, (report(State), throw(Ball))),
        report(State),
        (   IsLast == true
        ->  !
        ;   restart_on_redo(State)
        )
    ;   report(State),
        fail
    ).

restart_on_redo(_).
restart_on_redo(State) :-
    usage(Now),
    nb_setarg(1, State, Now),
    fail.

usage(usage(Inferences, Cpu, Wall)) :-
    statistics(inferences, Inferences),
    statistics(cputime, Cpu),
    get_time(Wall).

report(since(usage(Inferences0, Cpu0, Wall0))) :-
    usage(usage(Inferences1, Cpu1, Wall1)),
    Inferences is Inferences1 - Inferences0,
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0,
    Share is min(100, round(100 * Cpu / max(Wall, 1.0e-6))),
    Lips is round(Inferences / max(Cpu, 1.0e-6)),
    flush_output(user_output),
    format(user_error, "~N% ~D inferences, ~3f CPU in ~3f seconds (~d% CPU, ~d Lips)~n",
           [Inferences, Cpu, Wall, Share, Lips]).

%!  statistics is det.
%
%   Prints the time and the memory used so far.
%
%   ?- stream_property(_Error, alias(user_error)), open_null_stream(_Null),
%   setup_call_cleanup(set_stream(_Null, alias(user_error)), statistics, set_stream(_Error, alias(user_error))).
%   true.

statistics :-
    usage(usage(Inferences, Cpu, _)),
    format(user_error, "~N% ~3f seconds of CPU time for ~D inferences~n", [Cpu, Inferences]),
    forall(area(Key, Name),
           ( statistics(Key, Bytes),
             format(user_error, "% ~w: ~D bytes~n", [Name, Bytes])
           )).

area(globalused, heap).
area(localused, stack).
area(trailused, trail).
area(stack_limit, limit).
