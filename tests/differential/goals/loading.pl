% Loading files, expansion, flags, messages and attributes as a whole
file(Name, Text) :- setup_call_cleanup(open(Name, write, Out), write(Out, Text), close(Out)).

term_expansion(twice(Fact), [Fact,Fact]).
goal_expansion(old_name(X), new_name(X)).
descend(0).
descend(N) :- N > 0, M is N - 1, descend(M).

?- file('a.pl', 'pet(cat). pet(dog).'), consult(a), pet(X).
?- file('a.pl', 'pet(eel).'), [a], pet(X).
?- file('b.pl', 'marker. :- write(loaded).'), ensure_loaded(b).
?- load_files([b], [if(true)]).
?- consult(no_such_file).
?- consult(_).
?- exists_source(a), exists_source(library(lists)), \+ exists_source(no_such_file).
?- source_file(pet(_), _F), once(source_file(_F)), file_base_name(_F, B).
?- file('u.pl', 'toy(ball).'), consult(u), source_file(toy(_), _F), unload_file(_F).
?- catch(toy(_), error(existence_error(_, _), _), fail).
?- file('c.pl', ':- initialization(write(late)). :- initialization(write(now), now).'), consult(c).
?- file('d.pl', '\n:- source_location(_, L), prolog_load_context(module, M), write(L-M).'), consult(d).
?- file('e.pl', ':- compile_aux_clauses([helper(1)]). twice(copy(a)).'), consult(e), helper(X), copy(Y).
?- file('zoo.pl', ':- module(zoo, [animal/1]). animal(X) :- kept(X). kept(gnu).'), use_module(zoo), animal(X).
?- kept(_).
?- module_property(zoo, exports(E)).
?- file('park.pl', ':- module(park, []). :- reexport(zoo). :- export(gate/0). gate.'), use_module(park), gate, park:animal(X).
?- visitor:import(zoo:kept/1), visitor:kept(X).
?- file('f.pl', ':- autoload(library(lists), [last/2]). final(X) :- last([a,b], X).'), consult(f), final(X).
?- expand_term(twice(a), T).
?- expand_term(plain, T).
?- expand_goal((old_name(1), \+ old_name(2)), G).
?- style_check(-singleton), style_check(+singleton).
?- create_prolog_flag(colour, red, []), set_prolog_flag(colour, blue), current_prolog_flag(colour, V).
?- current_prolog_flag(bounded, V).
?- current_prolog_flag(no_such_flag, V).
?- set_prolog_flag(bounded, true).
?- set_prolog_flag(_, true).
?- print_message(silent, format("~w", [unseen])).
?- print_message_lines(user_output, 'note: ', ['~w'-[a], nl, b]).
?- message_to_string(format("~w!", [a]), S).
?- call_with_depth_limit(descend(3), 10, R).
?- call_with_depth_limit(descend(30), 10, R).
?- put_attrs(_V, att(a, 1, att(b, 2, []))), get_attrs(_V, A), term_attvars(f(_V, _), [_]), del_attrs(_V), \+ attvar(_V).
?- garbage_collect_atoms, garbage_collect_clauses.
