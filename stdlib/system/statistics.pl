% The keys of statistics/2 that follow from those which src/builtins/statistics.cpp measures.
:- module('$statistics', ['$derived_statistic'/2]).

:- dynamic last_reading/2.  % Key, Time

'$derived_statistic'(Key, Value) :-
    (   synonym(Key, Measured)
    ->  statistics(Measured, Value)
    ;   statistic(Key, Derived)
    ->  Value = Derived
    ;   '$as_builtin'(statistics/2, domain_error(statistics_key, Key))
    ).

synonym(process_cputime, cputime).
synonym(process_epoch, epoch).
synonym(global, globalused).
synonym(local, localused).
synonym(trail, trailused).
synonym(heapused, program_space).
synonym(core, memory).

statistic(runtime, Lap) :-
    statistics(cputime, Seconds),
    lap(runtime, 1000 * Seconds, 0, Lap).
statistic(walltime, Lap) :-
    statistics(epoch, Start),
    get_time(Now),
    lap(walltime, 1000 * (Now - Start), 0, Lap).
statistic(real_time, Lap) :-
    statistics(epoch, Start),
    get_time(Now),
    lap(real_time, Now, Start, Lap).
statistic(system_time, [0, 0]).
statistic(stack, Bytes) :-
    statistics(globalused, Global),
    statistics(localused, Local),
    statistics(trailused, Trail),
    Bytes is Global + Local + Trail.
statistic(global_stack, [Used, Free]) :-
    statistics(globalused, Used),
    free_stack(Free).
statistic(local_stack, [Used, Free]) :-
    statistics(localused, Used),
    free_stack(Free).
statistic(program, [Bytes, 0]) :-
    statistics(program_space, Bytes).
statistic(memory, [Bytes, 0]) :-
    statistic(stack, Stacks),
    statistics(program_space, Program),
    Bytes is Stacks + Program.
statistic(garbage_collection, [Collections, Freed, Milliseconds, Free]) :-
    statistics(collections, Collections),
    statistics(collected, Freed),
    statistics('$collection_time', Seconds),
    Milliseconds is truncate(1000 * Seconds),
    free_stack(Free).

% The time, and how much has passed since the key was last asked for, or else since the start.
lap(Key, Time, Start, [Now, Passed]) :-
    Now is truncate(Time),
    (   retract(last_reading(Key, Before))
    ->  Passed is Now - Before
    ;   Passed is Now - truncate(Start)
    ),
    assertz(last_reading(Key, Now)).

free_stack(Bytes) :-
    statistics(stack_limit, Limit),
    statistic(stack, Used),
    Bytes is Limit - Used.
