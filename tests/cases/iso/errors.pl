% The errors of the standard's control constructs and built-in predicates.
%options --iso

:- include(checking).

%?- wrong(Goal, Got).
%   false.

:- dynamic(legs/2).
legs(_, 6).
fixed(one).

% 7.8
case(call((fail, 1)), type_error(callable, (fail, 1))).
case((call((write(3), 1))), type_error(callable, (write(3), 1))).
case(call((1 ; true)), type_error(callable, (1 ; true))).
case(call((fail, _)), false).
case(throw(_), instantiation_error).
case((undefined_here), existence_error(procedure, undefined_here/0)).
case((\+ 3), type_error(callable, _)).
case(once(_), instantiation_error).
case(once(3), type_error(callable, 3)).
% 8.5
case(functor(_, _, 3), instantiation_error).
case(functor(_, foo, _), instantiation_error).
case(functor(_, foo, a), type_error(integer, a)).
case(functor(_, 1.5, 1), type_error(atom, 1.5)).
case(functor(_, foo(a), 1), type_error(atomic, foo(a))).
case(functor(_, foo, -1), domain_error(not_less_than_zero, -1)).
case((current_prolog_flag(max_arity, A), B is A + 1, functor(_, f, B)), representation_error(max_arity)).
case((functor([_|_], '.', 2), functor([], [], 0)), true).
case(arg(_, foo(a), _), instantiation_error).
case(arg(1, _, _), instantiation_error).
case(arg(0, atom, _), type_error(compound, atom)).
case(arg(a, foo(a), _), type_error(integer, a)).
case(arg(-1, foo(a), _), domain_error(not_less_than_zero, -1)).
case((_ =.. [foo, a|_]), instantiation_error).
case((_ =.. [_, bar]), instantiation_error).
case((_ =.. [foo|bar]), type_error(list, [foo|bar])).
case((_ =.. [3, 1]), type_error(atom, 3)).
case((_ =.. [a(b), 1]), type_error(atom, a(b))).
case((_ =.. [f(a)]), type_error(atomic, f(a))).
case((_ =.. []), domain_error(non_empty_list, [])).
case((_ =.. 4), type_error(list, 4)).
case((f(a) =.. foo), type_error(list, foo)).
% 8.8 and 8.9
case(clause(_, _), instantiation_error).
case(clause(4, _), type_error(callable, 4)).
case(clause(legs(_, _), 5), type_error(callable, 5)).
case(clause(fixed(_), _), permission_error(access, private_procedure, fixed/1)).
case(clause(atom(_), _), permission_error(access, private_procedure, atom/1)).
case(current_predicate(current_predicate/_), false).
case(current_predicate(4), type_error(predicate_indicator, 4)).
case(current_predicate(legs), type_error(predicate_indicator, legs)).
case(current_predicate(0/legs), type_error(predicate_indicator, 0/legs)).
case(asserta(_), instantiation_error).
case(asserta((_ :- true)), instantiation_error).
case(asserta((foo :- 4)), type_error(callable, 4)).
case(assertz((4 :- true)), type_error(callable, 4)).
case((assertz((atom(_) :- true))), permission_error(modify, static_procedure, atom/1)).
case(assertz(fixed(two)), permission_error(modify, static_procedure, fixed/1)).
case((assertz(((a, b) :- true))), permission_error(modify, static_procedure, (',')/2)).
case((assertz((wraps(X) :- X)), clause(wraps(Y), Body), Body == call(Y)), true).
case(retract((_ :- true)), instantiation_error).
case(retract((4 :- _)), type_error(callable, 4)).
case((retract((atom(_) :- _))), permission_error(modify, static_procedure, atom/1)).
case(abolish(_), instantiation_error).
case(abolish(foo/_), instantiation_error).
case(abolish(foo), type_error(predicate_indicator, foo)).
case(abolish(foo/a), type_error(integer, a)).
case(abolish(5/2), type_error(atom, 5)).
case(abolish(foo/(-1)), domain_error(not_less_than_zero, -1)).
case((current_prolog_flag(max_arity, A), B is A + 1, abolish(foo/B)), representation_error(max_arity)).
case(abolish(abolish/1), permission_error(modify, static_procedure, abolish/1)).
case(abolish(fixed/1), permission_error(modify, static_procedure, fixed/1)).
case((assertz(gone(1)), abolish(gone/1), gone(_)), existence_error(procedure, gone/1)).
% 8.10
case(findall(_, _, _), instantiation_error).
case(findall(_, 4, _), type_error(callable, 4)).
case(findall(_, true, [a|b]), type_error(list, [a|b])).
case(bagof(_, _^_, _), instantiation_error).
case(bagof(_, 1, _), type_error(callable, 1)).
case(bagof(_, true, [a|b]), type_error(list, [a|b])).
case(setof(X, X^(true ; 4), _), type_error(callable, _)).
case(setof(_, true, foo), type_error(list, foo)).
% 8.11 to 8.13
case(current_input(foo), domain_error(stream, foo)).
case((open_string(a, S), close(S), current_input(S)), domain_error(stream, _)).
case(set_output(_), instantiation_error).
case(set_output(user_input), permission_error(output, stream, user_input)).
case(open(_, read, _), instantiation_error).
case(open(f(1), read, _), domain_error(source_sink, f(1))).
case(open(f, read, _, [eof_action(_)]), instantiation_error).
case(open(f, read, _, [alias(user_input)]), permission_error(open, source_sink, alias(user_input))).
case(open('.', write, _), permission_error(open, source_sink, '.')).
case(open('/dev/null', append, _, [reposition(true)]), permission_error(open, _, reposition(true))).
case(close(user_input, [force(true)|_]), instantiation_error).
case(close(user_input, [foo]), domain_error(close_option, foo)).
case(close(user_input, foo), type_error(list, foo)).
case(close(1), domain_error(stream_or_alias, 1)).
case(stream_property(foo, _), domain_error(stream, foo)).
case(stream_property(_, foo), domain_error(stream_property, foo)).
case(set_stream_position(user_input, _), instantiation_error).
case(get_code(user_input, -2), representation_error(in_character_code)).
case(get_byte(user_input, _), permission_error(input, text_stream, user_input)).
case(put_char(1), type_error(character, 1)).
case(put_code(-1), representation_error(character_code)).
case(put_byte(user_output, 256), type_error(byte, 256)).
% 8.14
case(read_term(user_input, _, [bar]), domain_error(read_option, bar)).
case(read_term(user_input, _, [variables(_)|_]), instantiation_error).
case(read_term(user_input, _, bar), type_error(list, bar)).
case(read(user_output, _), permission_error(input, stream, user_output)).
case(write_term(a, [quoted(true)|_]), instantiation_error).
case(write_term(a, [quoted(_)]), instantiation_error).
case(write_term(a, [quoted(maybe)]), domain_error(write_option, quoted(maybe))).
case(write_term(a, [foo]), domain_error(write_option, foo)).
case(write_term(a, 2), type_error(list, 2)).
case(write(user_input, a), permission_error(output, stream, user_input)).
case(op(max, xfy, ++), type_error(integer, max)).
case(op(1201, xfy, ++), domain_error(operator_priority, 1201)).
case(op(30, _, ++), instantiation_error).
case(op(30, yfy, ++), domain_error(operator_specifier, yfy)).
case(op(30, 200, ++), type_error(atom, 200)).
case(op(30, xfy, 0), type_error(list, 0)).
case(op(30, xfy, [a|_]), instantiation_error).
case(op(30, xfy, [a, a+b]), type_error(atom, a+b)).
case(op(30, xf, +), permission_error(create, operator, +)).
case(current_op(1201, _, _), domain_error(operator_priority, 1201)).
case(current_op(_, yfy, _), domain_error(operator_specifier, yfy)).
case(current_op(_, _, 5), type_error(atom, 5)).
case(char_conversion(_, a), instantiation_error).
case(char_conversion(ab, a), representation_error(character)).
case(current_char_conversion(1, _), type_error(character, 1)).
% 8.16 and 8.17
case(atom_length(_, 4), instantiation_error).
case(atom_concat(1, a, _), type_error(atom, 1)).
case(sub_atom(_, 3, 2, _, _), instantiation_error).
case(sub_atom(f(a), 2, 2, _, _), type_error(atom, f(a))).
case(sub_atom(abc, -2, _, _, _), domain_error(not_less_than_zero, -2)).
case(atom_chars(_, [a, _]), instantiation_error).
case(char_code(ab, _), type_error(character, ab)).
case(char_code(_, -2), representation_error(character_code)).
case((number_chars(X, ['\n', ' ', '3']), X == 3), true).
case((number_chars(X, [-, '2', '5']), X == -25), true).
case((number_chars(X, ['0', '''', a]), X == 97), true).
case(number_chars(_, []), syntax_error(_)).
case(number_chars(_, ['1', '.']), syntax_error(_)).
case(set_prolog_flag(_, off), instantiation_error).
case(set_prolog_flag(5, decimals), type_error(atom, 5)).
case(set_prolog_flag(date, 'July 1988'), domain_error(prolog_flag, date)).
case(set_prolog_flag(debug, trace), domain_error(flag_value, debug+trace)).
case(set_prolog_flag(max_arity, 40), permission_error(modify, flag, max_arity)).
case(current_prolog_flag(5, _), type_error(atom, 5)).
case(current_prolog_flag(warning, _), domain_error(prolog_flag, warning)).
case((current_prolog_flag(debug, off), current_prolog_flag(char_conversion, off)), true).
case(current_prolog_flag(integer_rounding_function, toward_zero), true).
case(halt(_), instantiation_error).
case(halt(a), type_error(integer, a)).
% 9
case((_ is foo + 1), type_error(evaluable, foo/0)).
case((_ is 7.5 mod 2), type_error(integer, 7.5)).
case((_ is 1 / 0), evaluation_error(zero_divisor)).
case((_ is log(0.0)), evaluation_error(undefined)).
case((_ is sqrt(-1.0)), evaluation_error(undefined)).
case((_ is \ 2.5), type_error(integer, 2.5)).
case((_ is 1.0e308 * 10), evaluation_error(float_overflow)).
case((125.0 is 5 ** 3, 2.0 is 4 / 2, 1.0 is 0.0 ** 0, 8 is round(7.5), -1 is round(-0.6)), true).
