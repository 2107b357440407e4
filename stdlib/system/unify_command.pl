% unify_command.pl: `hornet unify`. This file has the options; the work is in stdlib/unify/.
:- module('$unify_command', ['$unify_command'/2]).

:- use_module(library(unify/input)).
:- use_module(library(unify/report)).
:- use_module(library(unify/text)).
:- use_module(library(unify/json)).
:- use_module(library(unify/latex)).

%   '$unify_command'(+Arguments, -Status) is det.

'$unify_command'(Arguments, Status) :-
    catch(command(Arguments, Status), error(Formal, Context), refuse(Formal, Context, Status)).

command(Arguments, Status) :-
    split_arguments(Arguments, Options, Texts),
    findall(Mode, member(mode(Mode), Options), Modes),
    sort(Modes, Distinct),
    (   memberchk(help, Options)
    ->  forall(usage(Line), writeln(Line)),
        Status = 0
    ;   Distinct = [_, _]
    ->  bad_input("--equations and --match cannot be used together", [])
    ;   reverse(Options, Latest),
        append(Latest, [mode(terms), steps(none), format(text)], Settings),
        (   Texts == []
        ->  answer_input(Settings, 1, 0, Status)
        ;   memberchk(mode(Mode), Settings),
            argument_problem(Mode, Texts, Problem),
            answer(Settings, Problem, Status)
        )
    ).

refuse(Formal, Context, 2) :-
    print_input_error(error(Formal, Context)).

split_arguments([], [], []).
split_arguments([Argument|Arguments], Options, Texts) :-
    (   Argument == '--'
    ->  Options = [],
        Texts = Arguments
    ;   Argument == '--format',
        Arguments = [Value|Rest]
    ->  atom_concat('--format=', Value, Joined),
        split_arguments([Joined|Rest], Options, Texts)
    ;   known_option(Argument, Option)
    ->  Options = [Option|Rest],
        split_arguments(Arguments, Rest, Texts)
    ;   sub_atom(Argument, 0, 2, _, '--')
    ->  findall(Known, known_option(Known, _), All),
        atomic_list_concat(All, ', ', List),
        bad_input("unknown option ~w; the options are ~w", [Argument, List])
    ;   Texts = [Argument|Rest],
        split_arguments(Arguments, Options, Rest)
    ).

known_option('--equations', mode(equations)).
known_option('--match', mode(match)).
known_option('--steps', steps(martelli_montanari)).
known_option('--steps=martelli_montanari', steps(martelli_montanari)).
known_option('--steps=martelli-montanari', steps(martelli_montanari)).
known_option('--steps=robinson', steps(robinson)).
known_option('--format=text', format(text)).
known_option('--format=json', format(json)).
known_option('--format=latex', format(latex)).
known_option('--help', help).
known_option('-h', help).

usage("Usage: hornet unify [OPTION...] TERM TERM...").
usage("       hornet unify [OPTION...] --equations 'A = B, C = D'").
usage("       hornet unify [OPTION...] --match PATTERN TERM").
usage("").
usage("Prints a most general unifier, found with the occurs check, or why there is none.").
usage("Variables start with a capital letter, and a name means one variable throughout.").
usage("With no terms, reads problems such as `A = B, C = D.` from standard input.").
usage("").
usage("  --equations        solve a set of equations").
usage("  --match            bind only the variables of the pattern").
usage("  --steps[=robinson] show the derivation, by Martelli and Montanari's rules or Robinson's").
usage("  --format=FORMAT    text (the default), json or latex").
usage("  -h, --help         show this text").
usage("").
usage("Exit status: 0 if there is a unifier, 1 if there is none, 2 for bad input.").

% The status is the worst of all the problems'.
answer_input(Settings, Line, Status0, Status) :-
    (   read_source(Line, Source, NextLine)
    ->  memberchk(mode(Mode), Settings),
        findall(One, answer_clause(Settings, Mode, Source, One), Statuses),
        max_list([Status0|Statuses], Status1),
        answer_input(Settings, NextLine, Status1, Status)
    ;   Status = Status0
    ).

answer_clause(Settings, Mode, Source, Status) :-
    source_problem(Mode, Source, Problem),
    (   Problem = error(Formal, Context)
    ->  refuse(Formal, Context, Status)
    ;   answer(Settings, Problem, Status),
        (   memberchk(format(json), Settings)
        ->  true
        ;   nl
        ),
        flush_output
    ).

answer(Settings, Problem, Status) :-
    memberchk(steps(Algorithm), Settings),
    memberchk(format(Format), Settings),
    problem_report(Problem, Algorithm, Report),
    print_report(Format, Report),
    (   Report = report(_, unifier(_, _))
    ->  Status = 0
    ;   Status = 1
    ).

print_report(text, Report) :- print_text(Report).
print_report(json, Report) :- print_json(Report).
print_report(latex, Report) :- print_latex(Report).
