% library(backcomp), library(edinburgh) and library(quintus)
?- sumlist([1,2], S).
?- concat(a, b, X).
?- concat(X, b, ab).
?- concat_atom([a,1,"s"], X).
?- concat_atom([a,X], ab).
?- concat_atom([a,b], -, X).
?- concat_atom(L, -, 'a-b').
?- checklist(atom, [a]).
?- sublist(atom, [a,1], L).
?- proper_list([a]).
?- free_variables(f(X,Y,X), L).
?- hash_term(f(_), H).
?- merge([a,c,c], [b,c], L).
?- merge([1-a,2-b], [1-z], L).
?- merge_set([a,c], [b,c], L).
?- string_to_atom("ab", A).
?- string_to_atom(S, ab).
?- string_to_list("ab", L).
?- string_to_list(S, `ab`).
?- substring("hello", 2, 3, S).
?- sformat(S, '~w-~w', [a,b]).
?- sformat(S, hello).
?- write_ln(a).
?- flush.
?- displayq('A'+1).
?- displayq(user_output, 'A'+[1]).
?- 'C'([a,b], X, R).
?- feature(bounded, B).
?- set_feature(my_feature, 1), feature(my_feature, V).
?- setup_and_call_cleanup(true, write(a), write(b)).
?- display('A'+f(1,2)).
?- display(user_output, - 1).
?- unknown(Old, Old).
?- unknown(Old, fail), unknown(New, Old).
?- otherwise.
?- abs(-2, X).
?- sin(0, A), cos(0, B), tan(0, C), asin(0, D), acos(1, E), atan(0, F), atan2(0, 1, G).
?- log(1, A), log10(100, B), sqrt(4, C), pow(2, 3, D).
?- floor(1.5, A), ceiling(1.5, B), round(1.5, C), sign(-3, D).
?- genarg(N, f(a,b), X).
?- simple(a), simple(_), \+ simple(f(x)).
?- atom_char(a, C).
?- prolog_flag(bounded, B).
?- on_exception(B, raise_exception(ball), true).
?- mode(foo(+)).
?- atom_prefix(hornet, horn), atomic_concat(a, 1, A).
?- reconsult(no_such_file).
?- compile(library(lists)), no_style_check(single_var).
?- date(_Today), functor(_Today, Name, Arity).
?- open_string("one\ntwo", _In), skip_line(_In), get_char(_In, Next).
