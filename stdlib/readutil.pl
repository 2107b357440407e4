:- module(readutil,
          [ read_line_to_codes/3,
            read_stream_to_codes/2,
            read_stream_to_codes/3,
            read_file_to_codes/3,
            read_file_to_string/3,
            read_file_to_terms/3
          ]).

% Reading whole lines, streams and files. read_line_to_string/2 and read_line_to_codes/2 are
% built in.

%!  read_line_to_codes(+Stream, -Codes, ?Tail) is det.
%
%   Codes is the next line with its line end, followed by Tail. At the end, Tail is [].
%
%   ?- open_string("a\nb", In), read_line_to_codes(In, Codes, [end]).
%   In = '$stream'(3), Codes = [97, 10, end].

read_line_to_codes(Stream, Codes, Tail) :-
    read_string(Stream, "\n", "", End, Line),
    (   End == -1
    ->  Tail = [],
        string_codes(Line, Codes)
    ;   format(codes(Codes, Tail), '~s~n', [Line])
    ).

%!  read_stream_to_codes(+Stream, -Codes) is det.
%!  read_stream_to_codes(+Stream, -Codes, ?Tail) is det.
%
%   Codes is all that is left of Stream, followed by Tail.
%
%   ?- open_string("ab", In), read_stream_to_codes(In, Codes).
%   In = '$stream'(3), Codes = [97, 98].

read_stream_to_codes(Stream, Codes) :-
    read_stream_to_codes(Stream, Codes, []).

read_stream_to_codes(Stream, Codes, Tail) :-
    (   at_end_of_stream(Stream)
    ->  Codes = Tail
    ;   read_pending_codes(Stream, Codes, Rest),
        read_stream_to_codes(Stream, Rest, Tail)
    ).

%!  read_file_to_codes(+Spec, -Codes, +Options) is det.
%!  read_file_to_string(+Spec, -String, +Options) is det.
%!  read_file_to_terms(+Spec, -Terms, +Options) is det.
%
%   Read a whole file. The options are tail(Tail) for the lists, and those of
%   absolute_file_name/3, open/4 and read_term/3.
%
%   ?- \+ \+ ( tmp_file_stream(text, File, Out), format(Out, "a. b(1).", []), close(Out),
%              read_file_to_string(File, String, []), read_file_to_terms(File, Terms, []),
%              print(String-Terms), nl ).
%   "a. b(1)."-[a,b(1)]
%   true.

read_file_to_codes(Spec, Codes, Options) :-
    option(tail(Tail), Options, []),
    with_file(Spec, Options, Stream, read_stream_to_codes(Stream, Codes, Tail)).

read_file_to_string(Spec, String, Options) :-
    with_file(Spec, Options, Stream, read_string(Stream, _, String)).

read_file_to_terms(Spec, Terms, Options) :-
    option(tail(Tail), Options, []),
    named_options([double_quotes, back_quotes, module, syntax_errors], Options, ReadOptions),
    with_file(Spec, Options, Stream, read_terms(Stream, ReadOptions, Terms, Tail)).

read_terms(Stream, Options, Terms, Tail) :-
    read_term(Stream, Term, Options),
    (   Term == end_of_file
    ->  Terms = Tail
    ;   Terms = [Term|Rest],
        read_terms(Stream, Options, Rest, Tail)
    ).

% A plain name that leads nowhere goes to open/4, whose error gives the reason.
with_file(Spec, Options, Stream, Goal) :-
    (   absolute_file_name(Spec, File, [access(read), file_errors(fail)|Options])
    ->  true
    ;   atomic(Spec)
    ->  File = Spec
    ;   existence_error(source_sink, Spec)
    ),
    named_options([encoding, type, bom, newline], Options, OpenOptions),
    setup_call_cleanup(open(File, read, Stream, OpenOptions), Goal, close(Stream)).

named_options(Names, Options, Chosen) :-
    findall(Option, ( member(Name, Names), functor(Option, Name, 1), option(Option, Options) ), Chosen).
