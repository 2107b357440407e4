% Streams, files and the environment.

file(Name, Text) :- open(Name, write, Out), write(Out, Text), close(Out).
text(Name, Text) :- read_file_to_string(Name, Text, []).
rest(Rest, Rest, []).

?- file(f, "é\nb"), open(f, read, _S), peek_char(_S, A), get_char(_S, B), peek_code(_S, C),
    get_code(_S, D), line_count(_S, L), character_count(_S, N), byte_count(_S, M), get_char(_S, E),
    line_position(_S, P), get_char(_S, F), get_code(_S, G), close(_S).
?- open(f, write, _O, [type(binary)]), put_byte(_O, 200), put_byte(_O, 13), close(_O, [force(true)]),
    open(f, read, _S, [type(binary)]), peek_byte(_S, A), get_byte(_S, B), get_byte(_S, C),
    get_byte(_S, D), close(_S).
?- open(f, write, _O, [type(binary)]), set_output(_O), put_byte(7), flush_output, told,
    open(f, read, _S, [type(binary)]), set_input(_S), peek_byte(A), get_byte(B), at_end_of_stream, seen.
?- file(f, "abc"), see(f), peek_char(A), get_char(B), peek_code(C), get_code(D), seen.
?- file(f, "a"), open(f, append, _O), put_char(_O, b), put_code(_O, 99), flush_output(_O), text(f, T),
    close(_O).
?- file(f, "abc"), open(f, update, _O), write(_O, x), close(_O), text(f, T).
?- file(f, ""), open(f, read, _S, [eof_action(error)]), get_char(_S, A),
    catch(get_char(_S, _), error(permission_error(B, C, _), _), true), close(_S).
?- open(f, write, _O, [encoding(utf16le), bom(true)]), write(_O, 'é😀'), close(_O), size_file(f, N),
    open(f, read, _S), stream_property(_S, encoding(E)), read_string(_S, L, T), close(_S).
?- open(f, write, _O, [encoding(iso_latin_1)]), write(_O, é), close(_O),
    read_file_to_codes(f, A, [encoding(octet)]).
?- open(f, write, _O), set_stream(_O, newline(dos)), nl(_O), close(_O), size_file(f, N).
?- file(f, "ab\ncd"), open(f, read, _S), get_char(_S, _), stream_property(_S, position(_P)),
    read_string(_S, _, A), set_stream_position(_S, _P), get_char(_S, B), seek(_S, -1, eof, C),
    get_char(_S, D), close(_S), findall(K-V, stream_position_data(K, _P, V), L).
?- open(f, write, _O, [alias(log)]), stream_property(_O, alias(A)), is_stream(log),
    stream_property(_O, mode(M)), current_stream(_, K, _O), close(log), \+ is_stream(log).
?- open(nothing, read, _).
?- open('no/folder', write, _).
?- open(f, sideways, _).
?- open(f, write, s).
?- open(_, read, _).
?- open(f(x), read, _).
?- open(f, write, _, [foo]).
?- open(f, write, _, [type(x)]).
?- open(f, write, _, [encoding(x)]).
?- close(foo).
?- close(_).
?- get_char(1, _).
?- get_char(user_output, _).
?- put_char(user_input, a).
?- put_char(_).
?- put_byte(user_output, 1).
?- current_output(foo).
?- current_output(user_output), current_input(user_input).
?- set_input(user_output).
?- stream_property(foo, _).
?- open_null_stream(_S), write(_S, abc), character_count(_S, N), close(_S).
?- open_string("a, b;cde", _S), read_string(_S, ",;", " ", A, B), read_string(_S, ",;", " ", C, D),
    peek_string(_S, 2, E), read_string(_S, 1, F), read_string(_S, G, H), read_string(_S, ",", "", I, J).
?- open_string("\n  \n a\n", _S), read_string(_S, "\n", " ", A, B), read_string(_S, "\n", " ", C, D).
?- open_string("\n\na\n", _S), read_string(_S, "\n", "\n ", A, B), read_string(_S, "\n", "\n ", C, D).
?- open_string("a\r\n\nb", _S), read_line_to_string(_S, A), read_line_to_codes(_S, B),
    read_line_to_string(_S, C), read_line_to_string(_S, D), read_line_to_codes(_S, E).
?- open_string("ab\ncd", _S), read_line_to_codes(_S, A, B), read_line_to_codes(_S, C, D).
?- open_string("ab", _S), fill_buffer(_S), read_pending_codes(_S, A, B), read_pending_chars(_S, C, D).
?- open_string("abc", _S), copy_stream_data(_S, user_output, 1), nl, copy_stream_data(_S, user_output),
    at_end_of_stream(_S).
?- open_string("ab", _S), read_stream_to_codes(_S, A), read_stream_to_codes(_S, B, T).
?- file(f, "a. b(X, X)."), read_file_to_terms(f, A, []), read_file_to_codes(f, B, [tail(T)]).
?- read_file_to_string(nothing, _, []).
?- file(f, " a b.\nc"), see(f), get(A), get0(B), skip(0'.), get0(C), seen, seeing(D).
?- open_string(" a b.c", _S), get(_S, A), get0(_S, B), skip(_S, '.'), get0(_S, C).
?- tell(f), write(a), tell(user), telling(A), tell(f), put(b), told, append(f), put(0'c), told, text(f, T).
?- put(user_output, a), ttyflush.
?- file(f, "Hello, World 12 3.5 don't a_b -4.\nnext"), see(f), readln(A), readln(B, E), seen.
?- file(f, "Hello big\nWorld. 12"), see(f), readln(A, E, `.`, `_`, lowercase), seen.
?- file(f, "ab"), phrase_from_file(("a", rest(_)), f).
?- file(f, "ab"), phrase_from_file(([A], "c" ; [A, B]), f, []).
?- open_string("a\nb", _S), phrase_from_stream(("a\n", lazy_list_character_count(N), "b"), _S).
?- file(f, "ab"), phrase_from_file(("a", lazy_list_location(file(_, L, P, N)), rest(_)), f).
?- open_string("ab", _S), stream_to_lazy_list(_S, _L), _L = [A, B].
?- file(f, "a"), phrase_from_file(syntax_error(oops), f).
?- file(f, ""), exists_file(f), \+ exists_directory(f), access_file(f, read), access_file(new, write),
    time_file(f, _T), float(_T), same_file(f, './f'), rename_file(f, g), delete_file(g), \+ exists_file(g).
?- make_directory(d), file('d/a.pl', x), directory_files(d, _U), msort(_U, L), expand_file_name('d/*.pl', M),
    findall(P, directory_member(d, P, [extensions([pl])]), Ps), delete_directory_contents(d),
    delete_directory(d).
?- make_directory_path('d/e'), file('d/e/a', x), copy_file('d/e/a', d), copy_directory(d, c),
    text('c/e/a', A), text('c/a', B), delete_directory_and_contents(d), delete_directory_and_contents(c).
?- file(f, ""), shell('ln -sf f link'), read_link(link, A, B).
?- delete_file(nothing).
?- size_file(nothing, _).
?- make_directory('no/folder').
?- delete_directory(nothing).
?- directory_files(nothing, _).
?- working_directory(_, nothing).
?- access_file(a, foo).
?- expand_file_name('nothing*', A), expand_file_name(nothing, B).
?- working_directory(_D, _D), atom_concat(_D, b, _P), absolute_file_name('a/../b', _P).
?- absolute_file_name(a, X, [relative_to('/x'), extensions([pl])]).
?- absolute_file_name(nothing, _, [access(read)]).
?- absolute_file_name(nothing, _, [access(read), file_errors(fail)]).
?- is_absolute_file_name('/a'), \+ is_absolute_file_name(a), prolog_to_os_filename('a/b', X).
?- member(P, ['/a/b/', a, '/a', /, 'a//b']), file_base_name(P, B), file_directory_name(P, _D),
    atom_string(_D, S).
?- member(N, ['a.b/c', 'a.b.c', '.rc', a]), file_name_extension(B, E, N).
?- file_name_extension(a, '.pl', A), file_name_extension('a.pl', pl, B), file_name_extension(C, pl, 'a.pl').
?- directory_file_path(a, b, A), directory_file_path(a, '/b', B), directory_file_path(C, D, 'a/b/c').
?- relative_file_name('/a/b/c', '/a/d/e', A), relative_file_name(B, '/a/d/e', '../b/c').
?- tmp_file(a, _F), \+ exists_file(_F), tmp_file_stream(text, _G, _S), close(_S), exists_file(_G).
?- setenv(hornet_test, 12), getenv(hornet_test, A), unsetenv(hornet_test), \+ getenv(hornet_test, _).
?- shell('exit 3', S), \+ shell('exit 1').
?- prompt(_Old, new), prompt(X, _Old), prompt1('').
?- set_prolog_IO(user_input, user_output, user_error).
