% Warnings after a load, and `hornet check`. src/builtins/lint.cpp picks the rules for the first.

:- module('$lint', ['$lint_rules'/1, '$check_files'/2]).

:- use_module(library(diagnostics/lint)).
:- use_module(library(diagnostics/subterms)).

% The goals of the directives that a check has passed over, as directive(Module:Goal, Place).
:- dynamic directive/2.

'$lint_rules'(Refs) :-
    findall(rule(Ref), member(Ref, Refs), Units),
    lint(Units, likely, []).

%   '$check_files'(+Files, -Status): loads Files without running them, and reports all it finds.

'$check_files'(Files, Status) :-
    forall('$member'(File, Files), load_unrun(File)),
    program_rules(Refs),
    findall(rule(Ref), member(Ref, Refs), Rules),
    findall(directive(Goal, Place), retract(directive(Goal, Place)), Directives),
    append(Rules, Directives, Units),
    lint(Units, all, Directives),
    (   '$message_count'(error, 0),
        '$message_count'(warning, 0)
    ->  Status = 0
    ;   Status = 1
    ).

load_unrun(File) :-
    catch(load_files(user:File, ['$directives'('$lint':check_directive)]), error(Formal, Context),
          print_message(error, error(Formal, Context))).

check_directive(Qualified) :-
    strip_module(Qualified, Module, Goal),
    (   subsumes_term((_, _), Goal)
    ->  forall(argument(_, Goal, Part), check_directive(Module:Part))
    ;   callable(Goal),
        functor(Goal, Name, Arity),
        declaration(Name, Arity)
    ->  call(Module:Goal)
    ;   '$load_position'(File, Offset),
        assertz(directive(Module:Goal, clause(file(File), Offset)))
    ).

% What must run for the rest of a file to be read and understood.
declaration(Name, Arity) :-
    memberchk(Name/Arity,
              [ op/3, (dynamic)/1, (discontiguous)/1, (multifile)/1, (meta_predicate)/1, (table)/1,
                use_module/1, use_module/2, reexport/1, reexport/2, autoload/1, autoload/2,
                ensure_loaded/1, consult/1, load_files/1, load_files/2, '.'/2, export/1, import/1,
                set_prolog_flag/2, style_check/1, encoding/1, char_conversion/2, (thread_local)/1,
                begin_tests/1, begin_tests/2, end_tests/1
              ]).
