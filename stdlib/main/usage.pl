% usage.pl: prints a script's help text for library(main).

:- module('$main_usage', [print_usage/1]).

:- use_module(library(main/options)).

print_usage(Module) :-
    print_section(Module, header),
    current_prolog_flag(os_argv, [Program|_]),
    (   section(Module, usage, Usage)
    ->  true
    ;   Usage = " [options]"
    ),
    file_base_name(Program, Command),
    format(user_error, "Usage: ~w~w~nOptions:~n", [Command, Usage]),
    findall(Name, declared(Module, _, Name, _), Mentions),
    list_to_set(Mentions, Names),
    maplist(synopsis(Module), Names, Synopses),
    aggregate_all(max(Width), (member(Synopsis, Synopses), atom_length(Synopsis, Width)), Widest),
    Column is Widest + 2,
    maplist(print_option(Module, Column), Names, Synopses),
    print_section(Module, footer).

print_section(Module, Name) :-
    (   section(Module, Name, Text)
    ->  format(user_error, "~w~n", [Text])
    ;   true
    ).

section(Module, Name, Text) :-
    help_text(Module, help(Name), Text).

help_text(Module, Name, Text) :-
    if_defined(Module:opt_help(Name, Help)),
    with_output_to(string(Text), write_help(Help, Module)).

if_defined(Goal) :-
    current_predicate(_, Goal),
    call(Goal),
    !.

% Help is a text, or lines as print_message_lines/3 takes them, where \Rule calls a grammar rule.
write_help(Help, Module) :-
    (   is_list(Help)
    ->  forall(member(Part, Help), write_help(Part, Module))
    ;   Help = \Rule
    ->  phrase(Module:Rule, Parts),
        write_help(Parts, Module)
    ;   ( Help = Format-Arguments ; Help = ansi(_, Format, Arguments) )
    ->  format(Format, Arguments)
    ;   Help == nl
    ->  nl
    ;   write(Help)
    ).

synopsis(Module, Name, Synopsis) :-
    findall(Form,
            ( declared(Module, Flag, Name, Type),
              flag_form(Module, Flag, Name, Type, Form)
            ),
            Forms),
    atomic_list_concat(Forms, ', ', Synopsis).

flag_form(Module, Flag, Name, Type, Form) :-
    (   atom_length(Flag, 1)
    ->  Dashes-Joint = '-'-' '
    ;   Dashes-Joint = '--'-'='
    ),
    (   functor(Type, boolean, _)
    ->  atom_concat(Dashes, Flag, Form)
    ;   placeholder(Module, Name, Type, Placeholder),
        atomic_list_concat([Dashes, Flag, Joint, Placeholder], Form)
    ).

placeholder(Module, Name, Type, Placeholder) :-
    (   if_defined(Module:opt_meta(Name, Placeholder))
    ->  true
    ;   Type = '|'(_, _)
    ->  Placeholder = 'VALUE'
    ;   functor(Type, TypeName, _),
        upcase_atom(TypeName, Placeholder)
    ).

print_option(Module, Column, Name, Synopsis) :-
    (   ( help_text(Module, Name, Help) ; Name-Help = help-"Show this help message and exit" )
    ->  format(user_error, "~w~t~*|~w~n", [Synopsis, Column, Help])
    ;   format(user_error, "~w~n", [Synopsis])
    ).
