% driver.pl: asks goals and prints what happens, in a form that does not depend on the system.
%
% It runs unchanged on Hornet and on SWI-Prolog. Each line that it prints starts with
% the character 0x1E, which tells it from the goals' own output.

:- module(differential_driver, [ask_goals/1]).

answer_limit(25).
seconds_per_goal(20).

% File holds one string per goal, so that a syntax error spoils no other goal.
ask_goals(File) :-
    open(File, read, In, [encoding(utf8)]),
    set_stream(user_output, encoding(utf8)),
    repeat,
    read_term(In, Text, [double_quotes(string)]),
    (   Text == end_of_file
    ->  !,
        close(In)
    ;   report(goal, ''),
        seconds_per_goal(Seconds),
        catch(call_with_time_limit(Seconds, ask(Text)), Ball, report_exception(Ball)),
        set_input(user_input),
        set_output(user_output),
        report(end, ''),
        fail
    ).

ask(Text) :-
    term_string(Goal, Text, [variable_names(Bindings), module(user)]),
    exclude(is_hidden, Bindings, Shown),
    answer_limit(Limit),
    Count = count(0),
    (   call_cleanup(user:Goal, Exited = true),
        report_answer(Shown),
        arg(1, Count, Earlier),
        Answers is Earlier + 1,
        nb_setarg(1, Count, Answers),
        (   Exited == true
        ->  true
        ;   Answers =:= Limit
        ->  report(more, '')
        )
    ->  true
    ;   report(fail, '')
    ).

is_hidden(Name = _) :-
    sub_atom(Name, 0, 1, _, '_').

report_answer(Bindings) :-
    copy_term(Bindings, Copy, Goals),
    maplist(unqualified, Goals, Residue),
    \+ \+ ( name_variables(Copy-Residue),
            msort(Residue, Sorted),
            append(Copy, Sorted, Parts),
            maplist(finite, Parts, Printable),
            report(answer, Printable)
          ).

unqualified(Goal, Plain) :-
    strip_module(Goal, _, Plain).

finite(Term, Printable) :-
    (   acyclic_term(Term)
    ->  Printable = Term
    ;   Term = (Name = _)
    ->  Printable = (Name = '<cyclic>')
    ;   Printable = '<cyclic>'
    ).

report_exception(Ball) :-
    (   Ball = error(Formal, _)
    ->  Exception = error(Formal)
    ;   Exception = Ball
    ),
    copy_term(Exception, Copy, _),
    name_variables(Copy),
    finite(Copy, Printable),
    report(exception, Printable).

name_variables(Term) :-
    term_variables(Term, Variables),
    foldl(name_variable, Variables, 0, _).

name_variable('_'(Number), Number, Next) :-
    Next is Number + 1.

report(Kind, Term) :-
    format(user_output, '~c~w ~W~n', [0x1E, Kind, Term, [quoted(true)]]),
    flush_output(user_output).
