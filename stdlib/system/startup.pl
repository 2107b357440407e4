% The steps of a run from the command line, which src/cli/main.cpp takes in turn. A step that goes
% wrong halts.
:- module('$startup',
          [ (initialization)/2,
            at_halt/1,
            halt/0,
            '$load_arguments'/1,
            '$run_goal_text'/2,
            '$run_program_goals'/0,
            '$run_main'/0,
            '$run_halt_hooks'/0,
            '$call_query'/2,
            '$parse_goal'/5
          ]).

:- meta_predicate
    initialization(:, +),
    at_halt(0).

:- dynamic
    main_goal/2,     % Goal, Place
    program_goal/2,  % Goal, Place
    halt_hook/1.

%!  initialization(:Goal, +When) is det.
%
%   Runs Goal `now`, `after_load` of the file, once the whole `program` has loaded, or as its `main`
%   goal. That runs last, and then halts: with status 0 if it succeeds, 1 if it fails and 2 on an
%   exception.
%
%   ?- initialization(writeln(hello), now).
%   hello
%   true.

initialization(Goal, When) :-
    '$load_place'(Place),
    (   When == main
    ->  retractall(main_goal(_, _)),
        assertz(main_goal(Goal, Place))
    ;   When == now
    ->  '$run_load_goal'(Goal, initialization, [], Place)
    ;   When == after_load
    ->  initialization(Goal)
    ;   When == program
    ->  assertz(program_goal(Goal, Place))
    ;   must_be(oneof([restore, restore_state, prepare_state]), When)
    ).

%!  halt is det.
%
%   Ends the program with status 0, or 1 if an error was reported while loading.
%
%   ?- writeln(goodbye), halt.
%   goodbye

halt :-
    halt(0).

%!  at_halt(:Goal) is det.
%
%   Runs Goal when the program halts, before those that were registered earlier.
%
%   ?- at_halt(writeln(goodbye)), halt.
%   goodbye

at_halt(Goal) :-
    (   '$load_position'(_, _)
    ->  assertz(halt_hook(Goal))
    ;   asserta(halt_hook(Goal))
    ).

'$run_halt_hooks' :-
    forall(retract(halt_hook(Goal)), '$run_load_goal'(Goal, at_halt, [], none)).

'$load_arguments'(Files) :-
    catch(user:consult(Files), Ball, stop_loading(Ball)).

stop_loading(Ball) :-
    (   Ball = error(Formal, context(_, Reason))
    ->  print_message(error, error(Formal, context(_, Reason)))
    ;   '$report_uncaught'(Ball, true, [], none)
    ),
    halt(2).

'$run_program_goals' :-
    forall(retract(program_goal(Goal, Place)), run_or_halt(Goal, [], Place)).

'$run_main' :-
    (   main_goal(Goal, Place)
    ->  run_or_halt(Goal, [], Place),
        halt(0)
    ;   true
    ).

% Option is the one that gave the text, such as '-g'.
'$run_goal_text'(Option, Text) :-
    (   '$parse_goal'(Option, Text, Goal, Names, _)
    ->  run_or_halt(Goal, Names, clause(text(Option, Text), 0))
    ;   halt(2)
    ).

run_or_halt(Goal, Names, Place) :-
    (   catch('$call_query'(Goal, Names), Ball, true)
    ->  (   var(Ball)
        ->  true
        ;   '$report_uncaught'(Ball, Goal, Names, Place),
            halt(2)
        )
    ;   '$report'(error, goal_failed(Goal, command_line), Place),
        halt(1)
    ).

% '$parse_goal'(+Source, +Text, -Goal, -Names, -Syntax)
%
% Syntax is the module whose operators the text needed. Reports what is wrong, and then fails.

'$parse_goal'(Source, Text, Goal, Names, Syntax) :-
    '$source_module'(Module),
    '$parse_query'(Text, Module, Result),
    (   Result = goal(Plain, Names),
        callable(Plain),
        Plain \= (?- _),
        Plain \= (:- _),
        Plain \= (_ :- _),
        Plain \= (_ --> _)
    ->  Goal = Module:Plain,
        Syntax = Module
    ;   '$repair_query'(Result, Source, Text, Goal, Names, Syntax)
    ).

'$call_query'(Goal, Names) :-
    b_setval('$variable_names', Names),
    (   nb_current('$debugging', true)
    ->  '$debugged'(Goal, Names)
    ;   call(Goal)
    ),
    '$intercept'(false).
