% The values of the flags that only Prolog reads. src/builtins/flags.cpp has the others, and hands
% these on. Every answer that is printed asks for some, so what is rarer lives in flag_changes.pl.
:- module('$flags', ['$current_flag'/2, '$preset_flag'/3]).

% Name, Value: once it has been set, by a program or by the command line.
:- dynamic system:'$flag'/2.

% Name, Access, Value. Dynamic only because that spares compiling the table.
:- dynamic '$preset_flag'/3.

'$preset_flag'(answer_write_options, read_write,
               [quoted(true), portray(true), numbervars(true), spacing(next_argument)]).
'$preset_flag'(arch, read_only, Name) :- '$platform'(_, _, Cpu), atom_concat(Cpu, '-linux', Name).
'$preset_flag'(argv, read_write, []).
'$preset_flag'(bounded, read_only, false).
'$preset_flag'(character_escapes, read_write, true).
'$preset_flag'(color_term, read_write, false).
'$preset_flag'(cpu_count, read_write, Count) :- '$platform'(_, Count, _).
'$preset_flag'(debug, read_write, false).
'$preset_flag'(dialect, read_only, swi).
'$preset_flag'(encoding, read_write, utf8).
'$preset_flag'(executable, read_only, File) :- or_else('$link_target'('/proc/self/exe'), hornet, File).
'$preset_flag'(float_max, read_only, 1.7976931348623157e308).
'$preset_flag'(float_min, read_only, 2.2250738585072014e-308).
'$preset_flag'(hornet, read_only, true).
'$preset_flag'(integer_rounding_function, read_only, toward_zero).
'$preset_flag'(max_char_code, read_only, 0x10FFFF).
'$preset_flag'(max_integer, read_only, Value) :- Value is max_integer.
'$preset_flag'(max_tagged_integer, read_only, Value) :- Value is max_tagged_integer.
'$preset_flag'(min_integer, read_only, Value) :- Value is min_integer.
'$preset_flag'(min_tagged_integer, read_only, Value) :- Value is min_tagged_integer.
'$preset_flag'(optimise, read_write, false).
'$preset_flag'(os_argv, read_write, []).
'$preset_flag'(pid, read_only, Process) :- '$platform'(Process, _, _).
'$preset_flag'(threads, read_only, false).
'$preset_flag'(tmp_dir, read_write, Folder) :- or_else(getenv('TMPDIR'), '/tmp', Folder).
'$preset_flag'(toplevel_print_anon, read_write, true).
'$preset_flag'(unix, read_only, true).
'$preset_flag'(verbose, read_write, normal).
'$preset_flag'(version, read_only, 90004).  % of the SWI-Prolog whose dialect this is
'$preset_flag'(version_data, read_only, swi(9, 0, 4, [])).

% A host may not let programs ask the system.
or_else(Ask, Default, Value) :-
    (   catch(call(Ask, Answer), error(_, _), fail)
    ->  Value = Answer
    ;   Value = Default
    ).

'$current_flag'(Name, Value) :-
    (   var(Name)
    ->  '$each_flag'(Name, Value)
    ;   ( '$flag'(Name, Own) ; '$preset_flag'(Name, _, Own) )
    ->  shown(Name, Own, Value)
    ;   current_prolog_flag(iso, true),
        '$as_builtin'(current_prolog_flag/2, domain_error(prolog_flag, Name))
    ).

% The standard's switch is `on` or `off`.
shown(Name, Own, Value) :-
    (   Name == debug,
        current_prolog_flag(iso, true)
    ->  ( Own == true -> Value = on ; Value = off )
    ;   Value = Own
    ).
