% Atoms, strings, numbers and characters.

?- atom_length(f(x), X).
?- atom_length([a], X).
?- atom_length(a, -1).
?- string_length([a, b], X).
?- string_length(f(x), X).
?- string_length([], X).
?- atom_chars(X, "abc").
?- atom_chars(X, abc).
?- atom_chars(X, [0'a]).
?- atom_chars(X, [a, 1]).
?- atom_chars(X, [a, f(x)]).
?- atom_chars(X, [1, a]).
?- atom_chars(abc, "abc").
?- atom_chars(abc, [0'a, 0'b, 0'c]).
?- atom_chars(f(x), L).
?- atom_chars([a], L).
?- atom_codes(X, [-1]).
?- atom_codes(X, [a|b]).
?- atom_codes(X, 12).
?- atom_string(12,'12').
?- atom_string([a], X).
?- atom_string(X, [a]).
?- atom_string(f(x), X).
?- number_codes(X, "12 ").
?- number_codes(X, abc).
?- number_codes(a, X).
?- number_codes(X, "").
?- atom_number(' 12', X).
?- atom_number('+12', X).
?- atom_number(X, 12).
?- atom_number(X, a).
?- atom_number(12, X).
?- atom_number([0'1], X).
?- atom_number(X, Y).
?- number_string(X, " 12 ").
?- number_string(X, "a").
?- number_string(X,'12').
?- number_string(a, X).
?- name(X, "12").
?- name(X, " 12").
?- name(f(x), L).
?- string_chars(X, ab).
?- string_chars([a, b], X).
?- string_chars([], X).
?- string_codes(X, 12).
?- string_codes(f(x), X).
?- string_to_atom([0'a], X).
?- string_code(0, "a", X).
?- string_code(-1, "a", X).
?- get_string_code(2, "a", X).
?- char_code(X, -1).
?- char_code("a", X).
?- char_code(X, 0xD800).
?- atom_concat(X, 2, 12).
?- atom_concat(1, 2, 12).
?- atom_concat(a, b, "ab").
?- atom_concat([a], b, X).
?- string_concat([a], b, X).
?- string_concat(f(x), b, X).
?- text_to_string(12, X).
?- text_to_string([], X).
?- text_to_string(f(x), X).
?- sub_atom(abc, -1, L, A, S).
?- sub_atom(123, B, 1, A, 2).
?- sub_atom(abc, B, L, A, f(x)).
?- sub_atom([a, b], B, 1, A, S).
?- sub_string([a, b], B, 1, A, S).
?- atomic_list_concat([a, X], ab).
?- atomic_list_concat([a, f(x)], Y).
?- atomic_list_concat(a, Y).
?- atomic_list_concat([1, 2], 12).
?- atomic_list_concat([a, b], "ab").
?- atomic_list_concat(L,'', ab).
?- atomic_list_concat(L, ',', '1,b').
?- atomic_list_concat(L, S, a).
?- atomic_list_concat([a, b], [0',], X).
?- atomics_to_string([a, 1],',', X).
?- upcase_atom('aßéǆ', X).
?- upcase_atom([a], X).
?- string_upper([a], X).
?- upcase_atom(a, "A").
?- normalize_space(foo(X), a).
?- char_type(X, to_lower(a)).
?- char_type(X, to_lower('A')).
?- char_type(X, to_upper(a)).
?- char_type(X, to_upper('A')).
?- char_type(a, to_lower('A')).
?- char_type('A', to_lower(a)).
?- char_type(X, upper(a)).
?- char_type(X, upper('A')).
?- char_type(X, lower('A')).
?- char_type(X, xdigit(11)).
?- char_type(X, white).
?- code_type(X, space).
?- char_type(X, end_of_line).
?- char_type(X, end_of_file).
?- char_type(end_of_file, alpha).
?- char_type(a, foo).
?- char_type(ab, alpha).
?- char_type(X, Y).
?- split_string("/a//b/", "/", "", L).
?- split_string("/a//b/", "/", "/", L).
?- split_string("a, ,b", ", ", " ", L).
?- split_string(" a ;; b", ", ;", ", ", L).
?- split_string("  one  ", "", " ", L).
?- split_string("", ",", " ", L).
?- split_string("é€a€é", "€", "é", L).
?- split_string(12, "1", "", L).
?- atom_length('Pécs', N).
?- atom_length("ab", a).
?- atom_chars(X, ['1', '2']).
?- atom_chars(1.5, L).
?- atom_chars(abc, [a|T]).
?- atom_codes('é€', L).
?- atom_codes(X, Y).
?- char_code(X, 8364).
?- char_code(a, X).
?- char_code(X, Y).
?- number_codes(X, " 12").
?- number_codes(X, "0x1A").
?- number_codes(-1.5e30, L).
?- number_chars(12, ['1'|T]).
?- number_chars(1, ['0', '1']).
?- number_chars(X, [a|_]).
?- number_string(X, "-12").
?- number_string(12, S).
?- atom_number('0''a', X).
?- atom_number('1e10', X).
?- atom_number('12abc', X).
?- atom_number('', X).
?- name(X, []).
?- name(1.5, L).
?- string_codes(S, `abc`).
?- string_chars("é€", L).
?- string_length("é€", N).
?- string_code(2, "é€", C).
?- get_string_code(1, abc, C).
?- string_bytes("é€", B, utf8).
?- string_bytes(S, [233, 0], utf16le).
?- atom_concat(X, Y, 'é€').
?- atom_concat(a, X, abc).
?- findall(X, atom_concat(X, X, abab), L).
?- atom_concat(X, Y, Z).
?- string_concat(X, Y, "ab").
?- string_concat(a, 1.5, S).
?- string_concat(X, "c", abc).
?- sub_atom('é€a', B, L, A, S).
?- sub_atom(abc, 1, L, A, S).
?- sub_atom(abc, B, 2, A, S).
?- sub_atom(abc, B, L, 1, S).
?- sub_atom(abc, 1, L, 1, S).
?- sub_atom(abc, B, 1, 1, S).
?- sub_atom(abc, 1, 1, 0, S).
?- sub_atom(abc, 4, L, A, S).
?- sub_atom('é€é€é', B, L, A, 'é€é').
?- sub_atom(ab, B, L, A, '').
?- sub_atom(abab, B, L, 0, ab).
?- sub_atom(abab, 2, L, 1, ab).
?- sub_atom(abc, B, B, B, S).
?- sub_atom(abc, a, L, A, S).
?- sub_string("hello world", 6, 5, A, S).
?- sub_string(hello, B, L, A, "l").
?- sub_atom_icasechk('ABC', X, bc).
?- atomic_list_concat([a, "b", 1, 2.5], X).
?- atomic_list_concat([a, b], ', ', X).
?- atomic_list_concat([a, X], '--', 'a--b').
?- atomic_list_concat(L, ',', '').
?- atomic_list_concat([], ',', X).
?- atomics_to_string([a, 1, "s"], X).
?- downcase_atom('ÀB', X).
?- string_lower('ÀB', X).
?- string_upper("àb", X).
?- normalize_space(atom(X), '  a \n b ').
?- normalize_space(codes(X, T), " a").
?- forall((member(T, [alnum, alpha, csym, csymf, ascii, white, cntrl, digit, space, lower, upper,
    punct, graph, print, end_of_line, newline, period, quote, prolog_var_start, prolog_atom_start,
    prolog_symbol, prolog_identifier_continue, digit(_), xdigit(_), upper(_), lower(_), paren(_),
    to_lower(_), to_upper(_)]), between(1, 127, C), code_type(C, T)), writeln(C-T)).
?- forall((member(C, [é, 'É', €, 中, ж, 'Ж']), member(T, [alpha, alnum, upper, lower, punct, upper(_)]),
    char_type(C, T)), writeln(C-T)).
?- char_type(X, digit(Y)).
?- char_type(X, digit(5)).
?- char_type(X, paren(Y)).
?- wildcard_match("*.p[l-m]", 'a.pl').
?- wildcard_match("{a,b}?", cx).
?- wildcard_match("A*", abc, [case_sensitive(false)]).
?- string_lines("a\n\nb\n", L).
?- string_lines(S, ["a", "b"]).
?- dedent_lines("  a\n    b\n\n  c", S, []).
?- indent_lines("> ", "a\n\nb", S).
?- indent_lines(string, "> ", "a\n\nb\n", S).
?- forall((member(P, [is_alnum, is_alpha, is_ascii, is_cntrl, is_csym, is_csymf, is_digit, is_endfile,
    is_endline, is_graph, is_lower, is_newline, is_newpage, is_period, is_print, is_punct, is_quote,
    is_space, is_upper, is_white]), member(C, `aZ5_ \n\f.'`), call(P, C)), writeln(P-C)).
?- to_lower(0'A, X), to_upper(0'a, Y), upper_lower(U, 0'a), is_digit(0'f, 16, W), is_paren(0'[, P).
