% library(csv) and library(ansi_term)
rows(Text, Options, Rows) :- open_string(Text, In), csv_read_stream(In, Rows, Options).

?- phrase(csv(R), `a,1\r\n"b,""c""",-2.5\n`).
?- rows("a,b", [], R).
?- rows("", [], R).
?- rows("a,,\n,,\n", [], R).
?- rows("\"1\",\"x\ny\"\n", [], R).
?- rows("a,b\nc\n", [], R).
?- rows("a,b\nc\n", [match_arity(false)], R).
?- rows("a,b\n", [arity(3)], R).
?- rows("a,b\n", [arity(2), functor(pair)], R).
?- rows(" a , \"b\" ,1\n", [strip(true)], R).
?- rows("\"a\";1\n", [separator(0';), ignore_quotes(true), convert(false)], R).
?- rows("# note\n\nAb,1\n", [skip_header(#), case(down)], R).
?- rows("\"open\n", [], R).
?- phrase(csv([row(a,1),row('b,c','say "x"')]), _Codes), string_codes(S, _Codes).
?- csv_write_file('t.tsv', [row(a,1),row(b,2)]), size_file('t.tsv', Size), csv_read_file('t.tsv', R).
?- csv_write_file('t.csv', [row(a,1),row(b,2)], []), csv_read_file_row('t.csv', R, [line(N)]).
?- csv_read_file('missing.csv', R, []).
?- csv_write_stream(user_output, [row("s",1.5)], []).
?- ansi_format([bold,fg(red)], "~w", [plain]).
?- ansi_format(bold, "plain", []).
row_by_row(Text, Options, Row) :-
    open_string(Text, In), csv_options(Compiled, Options), between(1, 5, _), csv_read_row(In, Row, Compiled).
?- row_by_row("a,1\r\n\"b\n\n\"\"c\",\"\n\"\n\nx,y,z", [], R).
?- row_by_row("a;1\n", [separator(0';), functor(item), convert(false)], R).
?- row_by_row("a\n\"b", [], R).
?- open_string("a,1\nb\n", _In), csv_options(_O, []), csv_read_row(_In, A, _O), csv_read_row(_In, B, _O).
?- open_string("a,1\nb\n", _In), csv_options(_O, []), csv_read_row(_In, A, _O), read_string(_In, _, Rest).
