% main.pl: the entry point of scripts, and their command-line options.
%
% A script declares its options with opt_type(Flag, Name, Type), and may describe them with
% opt_help(Name, Text) and opt_meta(Name, Placeholder).

:- module(main,
          [ main/0, argv_options/3, argv_options/4, argv_usage/1,
            cli_parse_debug_options/2, cli_enable_development_system/0
          ]).

:- use_module(library(main/options)).
:- use_module(library(main/usage)).

:- meta_predicate
    argv_options(:, -, -),
    argv_options(:, -, -, +),
    argv_usage(:).

:- dynamic wants_prompt/0.

%!  main is semidet.
%
%   Calls the program's main/1 with the command-line arguments.
%
%   ?- assertz((main(Arguments) :- print(Arguments), nl)), main.
%   []
%   true.

main :-
    current_prolog_flag(argv, Arguments),
    (   \+ current_predicate(user:main/1),
        current_predicate(Module:main/1)
    ->  true
    ;   Module = user
    ),
    Module:main(Arguments),
    (   wants_prompt
    ->  prolog
    ;   true
    ).

%!  argv_options(:Argv, -Positional, -Options) is det.
%
%   Splits Argv into options and the rest. If the caller defines opt_type/3, that guides it, a
%   mistake ends the program with status 1, and -h prints help. Otherwise only --name=value,
%   --name and --no-name are options.
%
%   ?- argv_options(['--depth=3','--no-colour',file], Positional, Options).
%   Positional = [file], Options = [depth(3), colour(false)].

argv_options(Module:Argv, Positional, Options) :-
    (   current_predicate(Module:opt_type/3),
        \+ predicate_property(Module:opt_type(_, _, _), imported_from(user))
    ->  argv_options(Module:Argv, Positional, Options, [on_error(halt(1))])
    ;   untyped_options(Argv, Positional, Options)
    ).

%!  argv_options(:Argv, -Positional, -Options, +Settings) is det.
%
%   As argv_options/3 guided by opt_type/3. A mistake raises opt_error(Cause), unless Settings
%   holds on_error(halt(Status)). With options_after_arguments(false), the first positional
%   argument ends the options.
%
%   ?- assertz(opt_type(n, count, integer)), argv_options(['-n','3',file], Files, Options, []).
%   Files = [file], Options = [count(3)].

argv_options(Module:Argv, Positional, Options, Settings) :-
    option(options_after_arguments(Mixed), Settings, true),
    catch(typed_options(Argv, Module, Mixed, Rest, Found),
          error(opt_error(Cause), Context),
          give_up(Settings, error(opt_error(Cause), Context))),
    (   has_default_help(Module),
        memberchk(help(true), Found)
    ->  argv_usage(Module:debug),
        halt(0)
    ;   Positional = Rest,
        Options = Found
    ).

give_up(Settings, Error) :-
    (   option(on_error(halt(Status)), Settings)
    ->  print_message(error, Error),
        halt(Status)
    ;   throw(Error)
    ).

%!  argv_usage(:Level) is det.
%
%   Prints the options on standard error, unless Level is `silent`. The texts that opt_help/2
%   gives for help(header), help(usage) and help(footer) go around them.
%
%   ?- assertz(opt_type(n, count, integer)), assertz(opt_help(count, "How many")), argv_usage(debug).
%   Usage: hornet [options]
%   Options:
%   -h, -?, --help  Show this help message and exit
%   -n INTEGER      How many
%   true.

argv_usage(Module:Level) :-
    (   Level == silent
    ->  true
    ;   print_usage(Module)
    ).

%!  cli_parse_debug_options(+Options, -Rest) is det.
%
%   Acts on debug(Topic), spy(Predicate) and interactive(true). Rest holds the other options.
%
%   ?- cli_parse_debug_options([debug(parser),depth(3)], Rest), debugging(Topic).
%   Rest = [depth(3)], Topic = parser.

cli_parse_debug_options(Options, Rest) :-
    exclude(obey_debug_option, Options, Rest).

obey_debug_option(debug(Text)) :-
    term_to_atom(Topic, Text),
    debug(Topic).
obey_debug_option(spy(Text)) :-
    term_to_atom(Predicate, Text),
    spy(user:Predicate).
obey_debug_option(interactive(true)) :-
    cli_enable_development_system.

%!  cli_enable_development_system is det.
%
%   Makes main/0 start the prompt when main/1 is done.
%
%   ?- cli_enable_development_system.
%   true.

cli_enable_development_system :-
    assertz(wants_prompt).
