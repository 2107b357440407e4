% From a message term to a diagnostic. To add a message, add a clause to message/3.

:- module('$diagnostics_sentences', [message_diagnostic/3, own_lines/2, lines_text/2]).

:- use_module(library(diagnostics/errors)).
:- use_module(library(diagnostics/singletons)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/syntax_errors)).
:- use_module(library(diagnostics/wording)).

%   message_diagnostic(+Term, +Place, -Diagnostic) is det.

message_diagnostic(Term, Place, Diagnostic) :-
    (   var(Term)
    ->  Diagnostic = diagnostic(default, "unknown message `_`", Place, [])
    ;   own_lines(Term, Lines)
    ->  lines_text(Lines, Sentence),
        Diagnostic = diagnostic(default, Sentence, Place, [])
    ;   catch(known_diagnostic(Term, Place, Known), error(_, _), fail)
    ->  Diagnostic = Known
    ;   sentence("unknown message ~s"-[code(Term)], Sentence),
        Diagnostic = diagnostic(default, Sentence, Place, [])
    ).

known_diagnostic(error(Formal, Context), Given, Diagnostic) :-
    !,
    (   subsumes_term(syntax_error(_), Formal)
    ->  arg(1, Formal, Cause),
        syntax_place(Context, Given, Place),
        (   place_excerpt(Place, excerpt(_, _, _, Line))
        ->  true
        ;   Line = unavailable
        ),
        (   syntax_sentence(Cause, Line, Template, Helps)
        ->  true
        ;   Template = "~s"-[words(Cause)],
            Helps = []
        ),
        sentence(Template, Sentence),
        maplist(help_note, Helps, Notes),
        Diagnostic = diagnostic("syntax error", Sentence, Place, Notes)
    ;   error_diagnostic(Formal, Context, Given, Diagnostic)
    ).
known_diagnostic(format(Format, Arguments), Place, diagnostic(default, Sentence, Place, [])) :-
    !,
    lines_text([Format-Arguments], Sentence).
known_diagnostic(singletons(_, Names), Place, Diagnostic) :-
    !,
    singleton_diagnostic(Names, Place, Diagnostic).
known_diagnostic(Term, Place, diagnostic(default, Sentence, Place, Notes)) :-
    message(Term, Template, Helps),
    sentence(Template, Sentence),
    maplist(help_note, Helps, Notes).

help_note(Template, help(Text)) :-
    sentence(Template, Text).

% The place in the context stands, unless the reader's caller has a finer one.
syntax_place(Context, Given, Place) :-
    (   Given \= span(_, _, _),
        ground(Context),
        context_place(Context, Found)
    ->  Place = Found
    ;   Place = Given
    ).

context_place(string(Given, Index), span(text(text, Text), Offset, Offset)) :-
    text_to_string(Given, Text),
    string_length(Text, Length),
    Kept is min(Index, Length),
    sub_string(Text, 0, Kept, _, Before),
    '$byte_length'(Before, Offset).
context_place(file(File, Line, Column, _), position(File, Line, Column)).
context_place(stream(Stream, Line, Column, _), position(Name, Line, Column)) :-
    (   member(Property, [file_name(Name), alias(Name)]),
        catch(stream_property(Stream, Property), error(_, _), fail)
    ->  true
    ;   Name = stream
    ).

% message(+Term, -Template, -Helps). The templates are those of sentence/2.

message(diagnostic(Template, Helps), Template, Helps).
message(unhandled_exception(Ball), "nothing caught the exception ~s"-[code(Ball)], []).
message('$aborted', "the query was interrupted", []).
message(unwind(abort), "the query was interrupted", []).
message(time_limit_exceeded, "the time limit was exceeded", []).
message(inference_limit_exceeded, "the inference limit was exceeded", []).
message(goal_failed(Goal, Role), "~s ~s failed"-[What, code(Bare)], []) :-
    strip_module(Goal, _, Bare),
    (   memberchk(Role-Known, [directive-"the directive", initialization-"the initialization goal"])
    ->  What = Known
    ;   What = "the goal"
    ).
message(discontiguous(Indicator), "the clauses of ~s are not together"-[code(Indicator)],
        ["move them together, or declare `:- discontiguous ~q.`"-[Bare]]) :-
    strip_module(Indicator, _, Bare).
message(redefined(Indicator, OldFile),
        "this replaces the definition of ~s in ~w"-[code(Indicator), Label],
        ["to keep both, declare `:- multifile ~q.` in each file"-[Bare]]) :-
    strip_module(Indicator, _, Bare),
    file_label(OldFile, Label).
message(directive_as_fact(Fact), "this is a fact, which defines ~s anew"-[code(Name/Arity)],
        ["to run this goal when the file loads, put `:-` before it"]) :-
    functor(Fact, Name, Arity).
message(variable_head, "the head of a clause cannot be a variable",
        ["the name of a predicate starts with a small letter"]).
message(no_such_export(Module, Indicator),
        "the module ~s does not export ~s"-[code(Module), code(Indicator)], []).
message(rule_at_prompt(_), "the prompt takes questions, and this is a rule",
        [ "put it in a file, or type `[user].`, then your clauses, then Ctrl-D",
          "or add it with `assertz((Head :- Body)).`"
        ]).

%   own_lines(+Term, -Lines) is semidet: what the program's prolog:message//1 makes of Term.

own_lines(Term, Lines) :-
    (   current_predicate(prolog:message/3),
        catch(prolog:message(Term, Lines, []), error(_, _), fail)
    ->  true
    ;   subsumes_term(error(_, _), Term),
        arg(1, Term, Formal),
        current_predicate(prolog:error_message/3),
        catch(prolog:error_message(Formal, Lines, []), error(_, _), fail)
    ->  true
    ).

%   lines_text(+Lines, -Text) is det, for message lines such as ['~w'-[X], nl].

lines_text(Lines, Text) :-
    with_output_to(string(Text), forall(member(Line, Lines), write_line_part(Line))).

write_line_part(Part) :-
    (   nonvar(Part),
        line_part_format(Part, Format, Arguments),
        catch(format(string(Text), Format, Arguments), error(_, _), fail)
    ->  true
    ;   sentence("(cannot format ~s)"-[code(Part)], Text)
    ),
    write(Text).

line_part_format(nl, "~n", []) :- !.
line_part_format(flush, "", []) :- !.
line_part_format(at_same_line, "", []) :- !.
line_part_format(full_stop, ".", []) :- !.
line_part_format(Format-Arguments, Format, Arguments) :- !.
line_part_format(ansi(_, Format, Arguments), Format, Arguments) :- !.
line_part_format(url(Location), "~w", [Location]) :- !.
line_part_format(url(_, Label), "~w", [Label]) :- !.
line_part_format(Format, Format, []).
