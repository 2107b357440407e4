% Warnings after a load, and `hornet check`. src/builtins/lint.cpp picks the rules for the first.

:- module('$lint', ['$lint_rules'/1, '$check_files'/2]).

:- use_module(library(diagnostics/lint)).
:- use_module(library(diagnostics/set_up)).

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
    strip_module(Qualified, Module, Directive),
    (   set_up_goal(Module, Directive, Goal)
    ->  call(Goal)
    ;   independent_parts(Directive, First, Rest)
    ->  check_directive(Module:First),
        check_directive(Module:Rest)
    ;   '$load_position'(File, Offset),
        assertz(directive(Module:Directive, clause(file(File), Offset)))
    ).

% Goals that share no variable might as well be directives of their own.
independent_parts(Directive, First, Rest) :-
    subsumes_term((_, _), Directive),
    comma_list(Directive, Goals),
    append([Goal|Front], [Next|Back], Goals),
    term_variables([Goal|Front], Earlier),
    term_variables([Next|Back], Later),
    term_variables(Earlier-Later, All),
    append(Earlier, Later, Joined),
    Joined == All,
    comma_list(First, [Goal|Front]),
    comma_list(Rest, [Next|Back]).
