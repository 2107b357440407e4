:- module(codesio,
          [ format_to_codes/3, format_to_codes/4,
            write_to_codes/2, write_to_codes/3,
            write_term_to_codes/3, write_term_to_codes/4,
            with_output_to_codes/2, with_output_to_codes/3, with_output_to_codes/4,
            read_from_codes/2, read_term_from_codes/3,
            open_codes_stream/2
          ]).

% Input and output on lists of codes. An extra argument after Codes is the list's tail.

:- meta_predicate
    with_output_to_codes(0, -),
    with_output_to_codes(0, -, ?),
    with_output_to_codes(0, -, -, ?).

%!  format_to_codes(+Format, +Arguments, -Codes) is det.
%!  format_to_codes(+Format, +Arguments, -Codes, ?Tail) is det.
%!  write_to_codes(+Term, -Codes) is det.
%!  write_to_codes(+Term, -Codes, ?Tail) is det.
%!  write_term_to_codes(+Term, -Codes, +Options) is det.
%!  write_term_to_codes(+Term, -Codes, ?Tail, +Options) is det.
%
%   Codes is what format/2, write/1 or write_term/2 would write.
%
%   ?- write_to_codes(1+2, Codes).
%   Codes = [49, 43, 50].

format_to_codes(Format, Arguments, Codes) :-
    format_to_codes(Format, Arguments, Codes, []).

format_to_codes(Format, Arguments, Codes, Tail) :-
    format(codes(Codes, Tail), Format, Arguments).

write_to_codes(Term, Codes) :-
    write_to_codes(Term, Codes, []).

write_to_codes(Term, Codes, Tail) :-
    format(codes(Codes, Tail), '~w', [Term]).

write_term_to_codes(Term, Codes, Options) :-
    write_term_to_codes(Term, Codes, [], Options).

write_term_to_codes(Term, Codes, Tail, Options) :-
    format(codes(Codes, Tail), '~W', [Term, Options]).

%!  with_output_to_codes(:Goal, -Codes) is semidet.
%!  with_output_to_codes(:Goal, -Codes, ?Tail) is semidet.
%!  with_output_to_codes(:Goal, -Stream, -Codes, ?Tail) is semidet.
%
%   Codes is what Goal writes to the current output, which is Stream.
%
%   ?- with_output_to_codes(write(a), Codes).
%   Codes = [97].

with_output_to_codes(Goal, Codes) :-
    with_output_to(codes(Codes), Goal).

with_output_to_codes(Goal, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), Goal).

with_output_to_codes(Goal, Stream, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), ( current_output(Stream), Goal )).

%!  read_from_codes(+Codes, -Term) is det.
%!  read_term_from_codes(+Codes, -Term, +Options) is det.
%!  open_codes_stream(+Codes, -Stream) is det.
%
%   Read a term from Codes, or open them as a stream.
%
%   ?- read_from_codes(`f(1).`, Term).
%   Term = f(1).

read_from_codes(Codes, Term) :-
    read_term_from_codes(Codes, Term, []).

read_term_from_codes(Codes, Term, Options) :-
    text_to_string(Codes, String),
    term_string(Term, String, Options).

open_codes_stream(Codes, Stream) :-
    open_string(Codes, Stream).
