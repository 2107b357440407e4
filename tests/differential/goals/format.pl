% format/1,2,3 and the other ways to make text by writing.

?- format("~a", [f(x)]).
?- format("~a", [[a,b]]).
?- format("~a", [_]).
?- format("~d", [1.0]).
?- format("~d", [a]).
?- format("~d", [1+2]).
?- format("~d", [_]).
?- format("~2d ~2D ~D ~2d ~0d", [-5,123456789,-1234,0,7]).
?- format("~I ~2I ~:d ~2:f", [1234567,1234567,1234567,1234567.891]).
?- format("~f ~0f ~0f ~2f ~2f ~20f", [1,0.5,2.5,2.675,1+2,0.1]).
?- format("~0f ~1f ~2f ~2f ~0f", [1.5,0.25,0.125,-0.001,3]).
?- format("~2f ~e ~3e ~g ~2g", [100000000000000000000000,1,1234.5,0.1,1234.5]).
?- format("~2f ~2f ~e ~f", [inf,nan,inf,1e22]).
?- format("~f", [a]).
?- format("~8r ~16R ~36r", [8,255,-35]).
?- format("~r", [8]).
?- format("~1r", [8]).
?- format("~8r", [a]).
?- format("~c", [a]).
?- format("~*c", [a,b]).
?- format("~s", [a]).
?- format("~s", [1]).
?- format("~w", []).
?- format("~w", [a,b]).
?- format("~w", [a|b]).
?- format("~z", [a]).
?- catch(format("~", []), error(existence_error(Kind, _), _), true).
?- format("~k ~q ~p", [['A',X,Y,X,1+2],'A'+'$VAR'(1),'A'+'$VAR'(1)]).
?- format("~na~t~10|b~n~ta~10|b~n~ta~t~10|b~n~`-t~20|~na~10|b", []).
?- format("~nabcdef~3|b~t~5+c~n~ta~tb~t~13|c~na~+b~+c", []).
?- format("~nabc~|~t~d~6+~n~*t~w~*|", [1,0'x,a,5]).
?- format("~na~tb~nc~5|d", []).
?- format("~na~t~5+~nb~t~5+c", []).
?- nl,write(abc),format("~w~5+~w", [a,b]).
?- format("a~@b", [fail]).
?- format("a~@b", [X=1]).
?- format("a~@b", [throw(x)]).
?- format(f(x),[]).
?- format(12,[]).
?- format(foo(X),"~w",a).
?- format(X,"~w",a).
?- with_output_to(foo(S),true).
?- tab(-1).
?- put_char(65).
?- put_char("a").
?- put_code(a).
?- format("plain~n").
?- format("~c~3c~*c", [65, 66, 2, 8364]).
?- format("~s ~s ~s", ["a", [a], [0'a]]).
?- format("~i~w~~", [a, b]).
?- format("~W", [f('A'), [quoted(true)]]).
?- format("a~2nb~N~Nc", []).
?- format("~w~t~8|~@~t~16|~p|", [a, write(x), 'B']).
?- format("~tb~tc~t~tx~10|", []).
?- format("é~t€~6|~`·t~10|", []).
?- format("~w", hello).
?- format(atom(X), "~w", a).
?- format(codes(X, T), "~p", a).
?- format(string(X), "~a~t~4|~a", [a, b]).
?- format(user_output, "~d", 100000000000000000000000).
?- with_output_to(string(S), fail).
?- with_output_to(atom(S), (member(X, [1, 2]), write(X))).
?- with_output_to(chars(S, T), (write(a), with_output_to(atom(_), write(b)), write(c))).
?- catch(with_output_to(atom(_), throw(x)), x, write(restored)).
?- tab(1+2), tab(user_output, 1), nl, nl(user_output).
?- writef('a\\nb\\lc %w %d %p %s|%5l|%5r|%5c|%n|%r|\\65\\%', [a, b, 'C', [0'a], x, y, z, 66, ab, 2]).
?- writef('%w %w', [a]), writef(plain).
?- swritef(S, '%w-%q', ['A', 'B']), swritef(T, plain).
?- format_to_codes("~w", [a], A), format_to_codes("~w", [a], B, T).
?- write_to_codes('A', A), write_to_codes(f(x), B, T).
?- write_term_to_codes('A', A, [quoted(true)]), write_term_to_codes('A', B, T, []).
?- with_output_to_codes(write(a), A), with_output_to_codes(write(a), B, T).
?- with_output_to_codes(write(_S, a), _S, A, T).
?- read_from_codes(`f(X).`, A), read_term_from_codes(`g.`, B, []).
?- open_codes_stream(`a.`, _S), read(_S, A).
?- format_to_chars("~w", [a], A), format_to_chars("~w", [a], B, T).
?- write_to_chars('A', A), write_to_chars(f(x), B, T).
?- atom_to_chars(ab, A), atom_to_chars(ab, B, T), number_to_chars(1, C), number_to_chars(1, D, U).
?- with_output_to_chars(write(a), A), with_output_to_chars(write(a), B, T).
?- with_output_to_chars(write(_S, a), _S, A, T).
?- read_from_chars(`f(X).`, A), read_term_from_chars(`g.`, B, []).
?- open_chars_stream(`a.`, _S), read(_S, A).
?- tty_goto(1, 2).
