% What the second corrigendum of ISO/IEC 13211-1 adds or changes.
%options --iso

:- include(checking).

%?- wrong(Goal, Got).
%   false.

:- dynamic(insect/1).
insect(ant).
insect(bee).
fixed(one).

% 8.2.4 subsumes_term/2
case(subsumes_term(f(_, _), f(Z, Z)), true).
case(subsumes_term(f(Z, Z), f(_, _)), false).
case((subsumes_term(g(X), g(f(X)))), false).
case(subsumes_term(X, f(X)), false).
case((subsumes_term(X, Y), subsumes_term(Y, f(X)), X \== Y), true).
% 8.3.9 to 8.3.11
case((callable(a), callable(f(_)), callable((1, 2)), \+ callable(3), \+ callable(_)), true).
case((ground(a(1)), \+ ground(a(1, _))), true).
case(acyclic_term(a(1, _)), true).
case((X = f(X), acyclic_term(X)), false).
% 8.4.2 to 8.4.4
case((compare(Order, 3, 5), Order == (<)), true).
case((compare(Order, 1.0, 1), Order == (<)), true).
case((compare(Order, 2.0, 1), Order == (<)), true).
case(compare(<, <, <), false).
case(compare(1+2, 3, 3.0), type_error(atom, 1+2)).
case(compare(>=, 3, 3.0), domain_error(order, >=)).
case((sort([1, V, z, -a, 1+2, 7.0, 1, V], L), L == [V, 7.0, 1, z, -a, 1+2]), true).
case((sort([X, 1], [1, 1]), X == 1), true).
case(sort([1, 1], [1, 1]), false).
case(sort([a|_], _), instantiation_error).
case(sort([a|b], _), type_error(list, [a|b])).
case(sort([], [a|b]), type_error(list, [a|b])).
case(keysort([2-b, 1-z, 2-a, 1-z], [1-z, 1-z, 2-b, 2-a]), true).
case(keysort([a-1|_], _), instantiation_error).
case(keysort([_], _), instantiation_error).
case(keysort([a|b], _), type_error(_, _)).
case(keysort([a], _), type_error(pair, a)).
case(keysort([], [a|b]), type_error(list, [a|b])).
case(keysort([a-1], [b]), type_error(pair, b)).
% 8.5.5 term_variables/2
case((term_variables(A+B/C+B, L), L == [A, B, C]), true).
case((term_variables(A+B+B, [B|L]), A == B, L == [B]), true).
case(term_variables(t, [_, _|a]), type_error(list, [_, _|a])).
% 8.9.3 and 8.9.5
case((retract((fixed(_) :- true))), permission_error(modify, static_procedure, fixed/1)).
case((retractall(insect(bee)), findall(X, insect(X), [ant])), true).
case((retractall(fresh(_)), \+ fresh(_)), true).
case(retractall(_), instantiation_error).
case(retractall(3), type_error(callable, 3)).
case(retractall(retractall(_)), permission_error(modify, static_procedure, retractall/1)).
case(retractall(fixed(_)), permission_error(modify, static_procedure, fixed/1)).
% 8.11.5 and 8.14.3
case(open(f, write, s), uninstantiation_error(s)).
case(op(200, xfy, '|'), permission_error(create, operator, '|')).
case(op(1100, fy, '|'), permission_error(create, operator, '|')).
case(op(200, xfy, {}), permission_error(create, operator, {})).
case(op(200, xfy, [[]]), permission_error(create, operator, [])).
case(op(1000, xfy, ','), permission_error(modify, operator, ',')).
case((current_op(200, fy, +), current_op(400, yfx, div)), true).
% 8.15.4 and 8.15.5
case((call(functor(F, c), 0), F == c), true).
case((call(call(call(atom_concat, pro), log), prolog)), true).
case(findall(X-Y, call(;, X = 1, Y = 2), [1-_, _-2]), true).
case(call(;, (true -> fail), true), false).
case((call(',', !, fail) ; true), true).
case((call(sub_atom, abc, 1, 1, _, b), call(call, call, sub_atom, abc, 1, 1, _, b)), true).
case(call(_, a), instantiation_error).
case(call(1, a), type_error(callable, 1)).
case(call(',', fail, 1), type_error(callable, (fail, 1))).
case((false), false).
% 8.16.4 to 8.16.8
case(atom_chars(a, b), type_error(list, b)).
case(atom_chars(abc, [a, f(b)|_]), type_error(character, f(b))).
case(atom_codes(a, [-1]), representation_error(character_code)).
case(number_chars(1, [a|b]), type_error(list, [a|b])).
case(number_chars(1, ['0', '1']), true).
case(number_chars(1, [_, 1]), type_error(character, 1)).
case(number_codes(1, [a]), type_error(integer, a)).
% 9
case((1 is + 1, -4 is -7 div 2, 6 is xor(10, 12), 3 is max(2, 3), 2.0 is min(2.0, 3)), true).
case((_ is 1 div 0), evaluation_error(zero_divisor)).
case((_ is 1.0 div 1), type_error(integer, 1.0)).
case((27 is 3^3, 1 is 0^0, 1 is 1^(-1), -1 is (-1)^(-1), 27.0 is 3^3.0), true).
case((_ is 2^(-1)), type_error(float, 2)).
case((_ is (-2.0)^0.5), evaluation_error(undefined)).
case((pi =:= 2 * asin(1), pi =:= acos(-1), pi =:= atan2(0, -1), 0.0 is tan(0)), true).
case((_ is asin(2)), evaluation_error(undefined)).
case((_ is acos(1.5)), evaluation_error(undefined)).
case((_ is atan2(0, 0)), evaluation_error(undefined)).
