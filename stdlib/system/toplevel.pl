% Asking queries: at the prompt, from piped input, and with --query.
:- module('$toplevel',
          [prolog/0, break/0, '$inspect'/3, '$repair_query'/6, '$solve'/3]).

most_piped_answers(100).

%!  prolog is det.
%!  break is det.
%
%   Reads and answers queries until the input ends, and then goes on with the program.

break :-
    prolog.

prolog :-
    (   current_predicate(system:'$edit_query'/2)
    ->  serve(terminal)
    ;   serve(piped)
    ).

serve(Input) :-
    repeat,
    catch(step(Input), Ball, recover(Ball)),
    !.

% Whatever goes wrong outside a query, the prompt comes back, unless it cannot read or write.
recover(Ball) :-
    '$report_uncaught'(Ball, true, [], none),
    nonvar(Ball),
    (   Ball = error(io_error(_, _), _)
    ;   Ball = error(permission_error(_, _, _), _)
    ),
    halt(2).

% Succeeds at the end of the input.
step(Input) :-
    (   read_query(Input, Text)
    ->  '$parse_goal'(query, Text, Goal, Names, Syntax),
        (   subsumes_term(_:end_of_file, Goal)
        ->  true
        ;   ask(Input, query(Goal, Names, Syntax), clause(text(query, Text), 0)),
            fail
        )
    ;   true
    ).

read_query(piped, Text) :-
    flush_output(user_output),
    '$read_query_text'(Text).
read_query(terminal, Text) :-
    '$read_typed_query'(Text).

ask(Input, Query, Place) :-
    (   catch(answers(Input, Query), Ball, true)
    ->  (   var(Ball)
        ->  true
        ;   Query = query(Goal, Names, _),
            '$intercept'(false),
            (   Input-Ball == terminal-'$aborted'
            ->  nl(user_output)  % after the terminal's own ^C
            ;   format(user_output, "~N", [])
            ),
            '$report_uncaught'(Ball, Goal, Names, Place)
        )
    ;   '$intercept'(false),
        format(user_output, "~Nfalse.~n", [])
    ),
    nl(user_output).

% Fails if the query does, after any number of answers.
answers(terminal, Query) :-
    '$converse'(Query).
answers(piped, query(Goal, Names, Syntax)) :-
    Count = count(0),
    '$solve'(Goal, Names, More),
    '$answer_line'(Names, Syntax, Line),
    format(user_output, "~N~s", [Line]),
    (   More == false
    ->  '$write_full_stop'(Line)
    ;   format(user_output, " ;~n", []),
        most_piped_answers(Most),
        reaches(Count, Most),
        format(user_output, "% Stopped after ~d answers; there may be more.~n", [Most])
    ),
    !.

reaches(Count, Limit) :-
    arg(1, Count, Before),
    Now is Before + 1,
    nb_setarg(1, Count, Now),
    Now == Limit.

% '$solve'(+Goal, +Names, -More): More tells whether this answer has left a choice point.
'$solve'(Goal, Names, More) :-
    '$choice'(Before),
    '$call_query'(Goal, Names),
    '$choice'(After),
    (   Before == After
    ->  More = false
    ;   More = true
    ).

% '$inspect'(+Option, +Text, +Options): does what --query, --tree or --dump-code asks, and halts.
'$inspect'(Option, Text, Options) :-
    (   '$parse_goal'(Option, Text, Goal, Names, Syntax)
    ->  catch(inspect(Option, query(Goal, Names, Syntax), Options, Status), Ball, true)
    ;   halt(2)
    ),
    (   var(Ball)
    ->  halt(Status)
    ;   '$report_uncaught'(Ball, Goal, Names, clause(text(Option, Text), 0)),
        halt(2)
    ).

inspect('--tree', query(_:Goal, Names, _), Options, 0) :-
    '$tree_command'(Goal, Names, Options).
inspect('--dump-code', query(Indicator, _, _), _, 0) :-
    '$dump_code'(Indicator).
inspect('--query', query(Goal, Names, Syntax), Options, Status) :-
    ignore(memberchk(limit(Limit), Options)),
    ignore(memberchk(format(Format), Options)),
    Count = count(0),
    ignore(( '$call_query'(Goal, Names),
             print_answer(Format, Names, Syntax),
             reaches(Count, Limit)
           )),
    '$intercept'(false),
    (   Count == count(0)
    ->  Status = 1,
        (   Format == json
        ->  true
        ;   format(user_error, "false~n", [])
        )
    ;   Status = 0
    ).

print_answer(Format, Names, Syntax) :-
    (   Format == json
    ->  '$answer_json'(Names, Syntax, Line)
    ;   '$answer_line'(Names, Syntax, Line)
    ),
    format(user_output, "~N~s~n", [Line]),
    flush_output(user_output).

% '$repair_query'(+Result, +Source, +Text, -Goal, -Names, -Syntax)
%
% For a text that did not read as a plain goal: finds what was meant, or says what is wrong.

'$repair_query'(Result, Source, Text, Module:Goal, Names, Syntax) :-
    '$source_module'(Module),
    (   Result = mistake(_, Offset, _),
        '$constraint_syntax'(Constraints),
        '$parse_query'(Text, Constraints, Second),
        \+ ( Second = mistake(_, Further, _), Further =< Offset )
    ->  Syntax = Constraints,
        intended_goal(Second, Source, Text, Goal, Names)
    ;   Syntax = Module,
        intended_goal(Result, Source, Text, Goal, Names)
    ).

intended_goal(empty, Source, _, _, _) :-
    Source \== query,
    print_message(error, diagnostic("~w needs a goal"-[Source], [])),
    fail.
intended_goal(mistake(Cause, From, To), Source, Text, _, _) :-
    '$report'(error, error(syntax_error(Cause), _), span(text(Source, Text), From, To)),
    fail.
intended_goal(goal(Term, Names), Source, Text, Goal, Names) :-
    (   ( subsumes_term((?- _), Term) ; subsumes_term((:- _), Term) )
    ->  arg(1, Term, Goal)
    ;   ( subsumes_term((_ :- _), Term) ; subsumes_term((_ --> _), Term) )
    ->  '$report'(error, rule_at_prompt(Term), clause(text(Source, Text), 0)),
        fail
    ;   Goal = Term
    ).
