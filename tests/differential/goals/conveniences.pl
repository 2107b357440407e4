% library(hashtable), library(pprint), library(portray_text), library(shell) and library(check)
:- dynamic pair/2.
pair(Same, Same).

solve(true, _) :- !.
solve(!, Choice) :- !, prolog_cut_to(Choice).
solve((A, B), Choice) :- !, solve(A, Choice), solve(B, Choice).
solve(Goal, _) :- prolog_current_choice(Choice), clause(Goal, Body), solve(Body, Choice).
colour(red).
colour(blue).
first_colour(Colour) :- colour(Colour), !.
first_colour(none).

?- ht_new(_T), ht_is_hashtable(_T), ht_size(_T, N), ht_pairs(_T, Ps).
?- ht_is_hashtable(foo).
?- ht_pairs(_T, [b-2,a-1,c-3]), ht_keys(_T, _Ks), msort(_Ks, Ks), ht_pairs(_T, Ps), ht_size(_T, N).
?- ht_pairs(_T, [a-1]), ht_get(_T, a, V), \+ ht_get(_T, b, _), ht_gen(_T, K, W).
?- ht_new(_T), ( ht_put(_T, a, 1), fail ; ht_size(_T, N) ).
?- ht_new(_T), ht_put(_T, a, 1, new, Old1), ht_put(_T, a, 2, new, Old2), ht_size(_T, N).
?- ht_new(_T), ht_put_new(_T, a, 1), \+ ht_put_new(_T, a, 2), ht_get(_T, a, V).
?- ht_pairs(_T, [a-1]), ht_update(_T, a, Old, 2), \+ ht_update(_T, b, _, 2), ht_get(_T, a, V).
?- ht_pairs(_T, [a-1,b-2]), ht_del(_T, a, V), \+ ht_del(_T, a, _), ht_size(_T, N), ht_pairs(_T, Ps).
?- ht_new(_T), ht_put(_T, _, 1).
?- print_term([a,'B c',"s",f(_X,_,_X),1+2,a-1,(a:-b,c),{a,b},[]], []).
?- numlist(1, 40, _L), print_term(f(_L, g(_L)), []).
?- print_term([person(1,'John Smith'),person(2,'Ann Smith')], [right_margin(30)]).
?- numlist(1, 40, _L), print_term(key-_L, []).  % differs: `print_term/2` indents with spaces
?- portray_text(true), print([`hello`,`ab`,[1,2,3],`a\nb"c`]), portray_text(false), print(`hello`).
?- working_directory(_Old, _Old), cd(/), with_output_to(string(_), pwd), working_directory(D, _Old).
?- tmp_file(empty, _D), make_directory(_D), with_output_to(string(_), ls(_D)), delete_directory(_D).
?- with_output_to(string(_), (check, list_undefined)).
?- listing(pair/2, [variable_names(generated)]).
?- solve(first_colour(C), _).
?- non_terminal(pair/2), noprofile(pair/2), require([append/3]), license(mit), compile_predicates([]).
?- redefine_system_predicate(succ_or_zero(_)).
