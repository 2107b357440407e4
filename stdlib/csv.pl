% csv.pl: reads and writes comma-separated values (RFC 4180). A row is row(Field, ...).

:- module(csv,
          [ csv//1, csv//2, csv_read_file/2, csv_read_file/3, csv_read_stream/3,
            csv_read_file_row/3, csv_read_row/3, csv_options/2, csv_write_file/2, csv_write_file/3,
            csv_write_stream/3
          ]).

%!  csv(?Rows)// is semidet.
%!  csv(?Rows, +Options)// is semidet.
%
%   Parses Rows, or writes them if they are ground. The options are separator(Code),
%   functor(Name), arity(Count), skip_header(Prefix), case(down) or case(up), and the booleans
%   strip, ignore_quotes, convert (numbers; on by default) and match_arity (on by default).
%
%   ?- phrase(csv(Rows), `a,1\n"b,c",2.5\n`).
%   Rows = [row(a, 1), row('b,c', 2.5)].

csv(Rows) -->
    csv(Rows, []).

csv(Rows, Options) -->
    { option(separator(Separator), Options, 0',) },
    (   { ground(Rows) }
    ->  foldl(written_row(Separator), Rows)
    ;   header(Options),
        rows(Parsed, Separator, Options),
        { check_arities(Parsed, Options),
          Rows = Parsed
        }
    ).

header(Options) -->
    (   { option(skip_header(Prefix), Options) }
    ->  { atom_codes(Prefix, Codes) },
        comment_lines(Codes)
    ;   []
    ).

comment_lines(Prefix) --> Prefix, string_without(`\r\n`, _), line_end, !, comment_lines(Prefix).
comment_lines(Prefix) --> line_end, !, comment_lines(Prefix).
comment_lines(_) --> [].

line_end --> "\r\n", !.
line_end --> "\n", !.
line_end --> "\r".

rows([], _, _) --> eos, !.
rows([Row|Rows], Separator, Options) -->
    row(Row, Separator, Options),
    rows(Rows, Separator, Options).

row(Row, Separator, Options) -->
    fields(Fields, Separator, Options),
    { option(functor(Name), Options, row),
      Row =.. [Name|Fields]
    }.

fields([Field|Fields], Separator, Options) -->
    field(Codes, Separator, Options),
    { field_value(Codes, Options, Field) },
    (   [Separator]
    ->  fields(Fields, Separator, Options)
    ;   ( line_end -> [] ; eos ),
        { Fields = [] }
    ).

field(Codes, Separator, Options) -->
    (   { \+ option(ignore_quotes(true), Options) },
        "\""
    ->  quoted(Codes)
    ;   string_without([Separator|`\r\n`], Raw),
        {   option(strip(true), Options)
        ->  split_string(Raw, "", " \t", [Stripped]),
            string_codes(Stripped, Codes)
        ;   Codes = Raw
        }
    ).

quoted([0'"|Codes]) --> "\"\"", !, quoted(Codes).
quoted([]) --> "\"", !.
quoted([Code|Codes]) --> [Code], quoted(Codes).

field_value(Codes, Options, Value) :-
    (   option(convert(false), Options)
    ->  atom_codes(Plain, Codes)
    ;   name(Plain, Codes)
    ),
    (   atom(Plain),
        option(case(Case), Options),
        memberchk(Case-Change, [down-downcase_atom, up-upcase_atom])
    ->  call(Change, Plain, Value)
    ;   Value = Plain
    ).

check_arities(Rows, Options) :-
    (   option(match_arity(false), Options)
    ->  true
    ;   ignore(option(arity(Arity), Options)),
        maplist(check_arity(Arity), Rows)
    ).

check_arity(Expected, Row) :-
    functor(Row, _, Arity),
    (   Expected = Arity
    ->  true
    ;   domain_error(row_arity(Expected), Arity)
    ).

written_row(Separator, Row) -->
    { Row =.. [_|Fields] },
    sequence(written_field(Separator), [Separator], Fields),
    "\r\n".

written_field(Separator, Field) -->
    { format(codes(Codes), "~w", [Field]) },
    (   { member(Special, [Separator|`"\r\n`]),
          memberchk(Special, Codes)
        }
    ->  "\"", foldl(escaped, Codes), "\""
    ;   Codes
    ).

escaped(0'") --> !, "\"\"".
escaped(Code) --> [Code].

%!  csv_read_file(+File, -Rows) is semidet.
%!  csv_read_file(+File, -Rows, +Options) is semidet.
%!  csv_read_file_row(+File, -Row, +Options) is nondet.
%!  csv_read_stream(+Stream, -Rows, +Options) is semidet.
%
%   Reads all rows, or gives each in turn, with its number in the option line(Number). In a
%   .tsv file the separator is a tab.
%
%   ?- open_string("a;1", _In), csv_read_stream(_In, Rows, [separator(0';),functor(item)]).
%   Rows = [item(a, 1)].

csv_read_file(File, Rows) :-
    csv_read_file(File, Rows, []).

csv_read_file(File, Rows, Options0) :-
    with_separator(File, Options0, Options),
    include(subsumes_term(encoding(_)), Options, OpenOptions),
    read_file_to_codes(File, Codes, OpenOptions),
    phrase(csv(Parsed, Options), Codes),
    Rows = Parsed.

csv_read_file_row(File, Row, Options) :-
    csv_read_file(File, Rows, [match_arity(false)|Options]),
    ignore(option(line(Number), Options)),
    nth1(Number, Rows, Row).

csv_read_stream(Stream, Rows, Options) :-
    read_stream_to_codes(Stream, Codes),
    phrase(csv(Parsed, Options), Codes),
    Rows = Parsed.

%!  csv_options(-Compiled, +Options) is det.
%!  csv_read_row(+Stream, -Row, +Compiled) is semidet.
%
%   Reads the next row and no further, or gives end_of_file. All rows that are read with the same
%   Compiled options must have one arity, unless they hold match_arity(false).
%
%   ?- open_string("a,1\nb,2", _In), csv_options(_Options, []), csv_read_row(_In, Row, _Options).
%   Row = row(a, 1).

csv_options(csv_options(Compiled), Options) :-
    must_be(list, Options),
    append(Options, [arity(_)], Compiled).

csv_read_row(Stream, Row, csv_options(Options)) :-
    read_line_to_codes(Stream, Line, []),
    (   Line == []
    ->  Row = end_of_file
    ;   option(separator(Separator), Options, 0',),
        row_codes(Line, [], Stream, Separator, Options, Codes),
        once(phrase(row(Parsed, Separator, Options), Codes)),
        check_arities([Parsed], Options),
        Row = Parsed
    ).

% A row goes on while a quoted field is open. The next line then reads as if a quote began it.
row_codes(Line, Opening, Stream, Separator, Options, Codes) :-
    append(Opening, Line, Whole),
    append(Line, Rest, Codes),
    (   phrase(ends_in_quotes(Separator, Options), Whole)
    ->  read_line_to_codes(Stream, Next, []),
        Next \== [],
        row_codes(Next, `"`, Stream, Separator, Options, Rest)
    ;   Rest = []
    ).

ends_in_quotes(Separator, Options) -->
    (   field(_, Separator, Options)
    ->  [Separator],
        ends_in_quotes(Separator, Options)
    ;   remainder(_)
    ).

with_separator(File, Options0, Options) :-
    (   atomic(File),
        file_name_extension(_, tsv, File)
    ->  merge_options(Options0, [separator(0'\t)], Options)
    ;   Options = Options0
    ).

%!  csv_write_file(+File, +Rows) is det.
%!  csv_write_file(+File, +Rows, +Options) is det.
%!  csv_write_stream(+Stream, +Rows, +Options) is det.
%
%   Writes Rows, each ended by CR LF.
%
%   ?- with_output_to(string(Text), csv_write_stream(current_output, [row('a,b',1)], [])).
%   Text = "\"a,b\",1\r\n".

csv_write_file(File, Rows) :-
    csv_write_file(File, Rows, []).

csv_write_file(File, Rows, Options0) :-
    must_be(list(ground), Rows),
    with_separator(File, Options0, Options),
    include(subsumes_term(encoding(_)), Options, OpenOptions),
    setup_call_cleanup(open(File, write, Stream, OpenOptions),
                       csv_write_stream(Stream, Rows, Options),
                       close(Stream)).

csv_write_stream(Stream, Rows, Options) :-
    must_be(list(ground), Rows),
    forall(member(Row, Rows),
           ( phrase(csv([Row], Options), Codes),
             format(Stream, "~s", [Codes])
           )).
