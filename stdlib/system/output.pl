:- module('$output',
          [ with_output_to/2,
            normalize_space/2,
            '$format_calls'/4
          ]).

% Output that needs to call Prolog on its way.

:- meta_predicate with_output_to(?, 0).

%!  with_output_to(+Sink, :Goal) is semidet.
%
%   Runs Goal once, and puts what it writes into Sink: atom(A), string(S), codes(Cs),
%   codes(Cs, Tail), chars(Cs) or chars(Cs, Tail).
%
%   ?- with_output_to(string(Text), (write(a), write(1))).
%   Text = "a1".

with_output_to(Sink, Goal) :-
    setup_call_cleanup('$begin_capture'(Sink, Previous, Stream),
                       ( once(Goal), '$captured'(Stream, Sink) ),
                       '$end_capture'(Previous, Stream)).

%!  normalize_space(+Output, +Text) is det.
%
%   Writes Text without white space at its ends, and with one space for each run of it inside.
%   Output is a stream, or a sink of with_output_to/2.
%
%   ?- normalize_space(atom(Tidy), "  two   words ").
%   Tidy = 'two words'.

normalize_space(Output, Text) :-
    '$single_spaced'(Text, String),
    format(Output, '~s', [String]).

% The second pass of format/3, for directives that run goals. Those bind nothing.
'$format_calls'(Module:Goals, Output, Format, Arguments) :-
    outputs(Goals, Module, Texts, Outcome),
    (   Outcome == true
    ->  '$format'(Output, Format, Arguments, Texts)
    ;   % With too few texts, it writes what comes before the goal that went wrong.
        catch('$format'(Output, Format, Arguments, Texts), error(type_error(list, []), _), true),
        call(Outcome)
    ).

outputs([], _, [], true).
outputs([Goal|Goals], Module, Texts, Outcome) :-
    (   catch(with_output_to(string(Text), \+ \+ Module:Goal), Ball, true)
    ->  (   var(Ball)
        ->  Texts = [Text|Rest],
            outputs(Goals, Module, Rest, Outcome)
        ;   Texts = [],
            Outcome = throw(Ball)
        )
    ;   Texts = [],
        Outcome = fail
    ).
