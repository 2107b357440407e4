% Messages: every error, warning and notice passes through here.
%
% A message term becomes a diagnostic (see diagnostics/render.pl), is offered to
% user:message_hook/3, and is then counted and printed on standard error.

:- module('$messages',
          [ print_message/2, print_message_lines/3, message_to_codes/3, message_to_string/2,
            '$report'/3, '$report_uncaught'/4, '$uncaught_text'/2
          ]).

:- use_module(library(diagnostics/render)).
:- use_module(library(diagnostics/sentences)).
:- use_module(library(diagnostics/uncaught)).

%!  print_message(+Kind, +Term) is det.
%
%   Prints the message Term on standard error. Kind is error, warning,
%   informational, help or silent. Term is an error term, format(Format, Args),
%   or anything that the program's prolog:message//1 has lines for. A program
%   can take messages over by defining message_hook(Term, Kind, Lines).
%
%   ?- print_message(warning, format("only ~d left", [3])).
%   warning: only 3 left
%   true.

print_message(Kind, Term) :-
    must_be(nonvar, Kind),
    (   counted(Kind),
        '$load_position'(File, Offset)
    ->  '$report'(Kind, Term, clause(file(File), Offset))
    ;   report(program, Kind, Term, none)   % even from an initialization goal, no fault of the load
    ).

%   '$report'(+Kind, +Term, +Place): print_message/2, about a place in some source.

'$report'(Kind, Term, _) :-
    Kind == warning,
    subsumes_term(singletons(_, _), Term),
    '$message_count'(warning, Count),
    Count >= 1000,
    !,
    (   nb_current('$singletons_hidden', true)
    ->  '$count_message'(warning, hornet)
    ;   nb_setval('$singletons_hidden', true),
        '$report'(warning, format("no more singleton variables are shown", []), none)
    ).
'$report'(Kind, Term, Place) :-
    report(hornet, Kind, Term, Place).

report(Sender, Kind, Term, Place) :-
    \+ \+ ( message_diagnostic(Term, Place, Diagnostic),
            deliver(Sender, Kind, Term, Diagnostic)
          ).

%   '$report_uncaught'(+Ball, +Goal, +VariableNames, +Place): Goal, which stands
%   at Place, has just thrown Ball. No other error may be raised in between.

'$report_uncaught'(Ball, Goal, Names, Place) :-
    \+ \+ ( uncaught_diagnostic(Ball, query(Goal, Names, Place), Term, Diagnostic),
            deliver(hornet, error, Term, Diagnostic)
          ).

'$uncaught_text'(Ball, Text) :-
    uncaught_diagnostic(Ball, query(true, [], none), _, Diagnostic),
    diagnostic_text(error, Diagnostic, plain, Lines),
    split_string(Lines, "", "\n", [Text]).

deliver(Sender, Kind, Term, Diagnostic) :-
    (   hooked(Kind, Term, Diagnostic)
    ->  true
    ;   silenced(Kind)
    ->  true
    ;   (   counted(Kind)
        ->  '$count_message'(Kind, Sender)
        ;   true
        ),
        print_diagnostic(Kind, Diagnostic)
    ).

counted(error).
counted(warning).

silenced(silent).
silenced(informational) :- current_prolog_flag(verbose, silent).
silenced(banner) :- current_prolog_flag(verbose, silent).

% What a hook prints itself does not come back to it.
hooked(Kind, Term, diagnostic(_, Sentence, _, _)) :-
    current_predicate(user:message_hook/3),
    \+ nb_current('$in_message_hook', true),
    b_setval('$in_message_hook', true),
    (   own_lines(Term, Lines)
    ->  true
    ;   Lines = ['~s'-[Sentence]]
    ),
    catch(user:message_hook(Term, Kind, Lines), error(Formal, Context),
          ( print_message(warning, error(Formal, Context)),
            fail
          )).

%!  print_message_lines(+Stream, +Prefix, +Lines) is det.
%
%   Prints Lines, as message_hook/3 gets them, with Prefix before each line.
%   Prefix is a format, or kind(Kind) for the usual prefix of that kind.
%
%   ?- print_message_lines(user_output, '> ', ['~w'-[one], nl, two]).
%   > one
%   > two
%   true.

print_message_lines(Stream, Prefix, Lines) :-
    must_be(list, Lines),
    (   Prefix = kind(Kind)
    ->  kind_prefix(Kind, Start)
    ;   lines_text([Prefix], Start)
    ),
    ( append(Unended, [End], Lines), End == nl -> true ; Unended = Lines ),
    lines_text(Unended, Text),
    split_string(Text, "\n", "", Parts),
    string_concat("\n", Start, Break),
    atomic_list_concat(Parts, Break, Joined),
    format(Stream, "~w~w", [Start, Joined]),
    (   last(Lines, flush)
    ->  flush_output(Stream)
    ;   nl(Stream)
    ).

%!  message_to_string(+Term, -String) is det.
%
%   String is the sentence that print_message/2 has for Term.
%
%   ?- message_to_string(error(type_error(integer, a), _), Text).
%   Text = "expected an integer, but found `a`".

message_to_string(Term, String) :-
    findall(Sentence, message_diagnostic(Term, none, diagnostic(_, Sentence, _, _)), [String]).

%!  message_to_codes(+Kind, +Term, -Codes) is det.
%
%   As message_to_string/2, for a list of codes.
%
%   ?- message_to_codes(error, format("hi", []), Codes).
%   Codes = [104, 105].

message_to_codes(_Kind, Term, Codes) :-
    message_to_string(Term, String),
    string_codes(String, Codes).
