% The dynamic database, global variables, destructive assignment and modules
:- dynamic fact/1, empty/2, counter/1.
:- discontiguous fixed/1.
:- multifile shared/1.
:- meta_predicate module_of(:, -), twice(0).

fixed(1).
fixed(X) :- X = 2 ; X = 3.
module_of(Module:_, Module).
twice(Goal) :- Goal, Goal.
facts(List) :- retractall(fact(_)), forall(member(X, List), assertz(fact(X))).
left(List) :- findall(X, fact(X), List).

?- facts([]), assertz(fact(1)), asserta(fact(0)), assert(fact(2)), left(L).
?- assertz((rule(X) :- X > 0, !)), rule(1), clause(rule(A), B).
?- assertz((indirect(G) :- G)), clause(indirect(A), B).
?- assertz((nested :- (a, b), (c ; d -> e), \+ f)), clause(nested, B).  % differs: keeps the bracketing
?- assertz(sharing(X, X, _)), sharing(A, B, C).
?- assertz(big(1.5, "s", 100000000000000000000)), big(A, B, C).
?- assertz(_).
?- assertz(1).
?- assertz((_ :- true)).
?- assertz((bad :- 1)).
?- assertz((bad :- true, 1)).
?- assertz((atom_length(_, _) :- true)).
?- assertz((a, b)).
?- assertz(fixed(4)).
?- asserta(fixed(4)).
?- facts([1,2]), fact(X), Y is X + 10, assertz(fact(Y)).
?- facts([1,2,3]), fact(X), retractall(fact(_)).
?- facts([1,2,3]), retract(fact(X)).
?- facts([1,2,3]), retract(fact(2)), left(L).
?- facts([1,2,1]), once(retract(fact(1))), left(L).
?- facts([1,2]), retract(fact(X)), asserta(fact(X)).
?- facts([1,2,3]), findall(X-Y, (retract(fact(X)), once(retract(fact(Y)))), L).
?- facts([]), assertz((fact(X) :- fixed(X))), retract((fact(Y) :- B)).
?- facts([]), assertz((fact(X) :- fixed(X))), retract(fact(_)).
?- retract(never_defined(_)).
?- retract(fixed(1)).
?- retract(_).
?- retract((1 :- _)).
?- facts([f(1),g(2),f(3)]), retractall(fact(f(_))), left(L).
?- retractall(created(_)), created(_).
?- retractall(fixed(_)).
?- retractall(_).
?- retractall(1).
?- empty(_, _).
?- assertz(doomed(1)), abolish(doomed/1), catch(doomed(_), error(_, _), fail).
?- abolish(never_defined/3).
?- abolish(_).
?- abolish(f/a).
?- abolish(1/1).
?- abolish(f/(-1)).
?- abolish(atom_length/2).
?- facts([1,2]), clause(fact(X), B).
?- clause(fixed(X), B).
?- clause(never_defined(_), B).
?- clause(_, B).
?- clause(1, B).
?- clause(fact(_), 1).  % differs: raise the ISO error
?- clause(atom_length(_, _), B).
?- facts([]), assertz(fact(1), _R), clause(H, B, _R).
?- facts([1]), asserta(fact(0), _R), erase(_R), left(L).
?- facts([]), assert(fact(1), _R), instance(_R, T).
?- facts([1,2]), clause(fact(2), true, _R), erase(_R), left(L).
?- facts([]), assertz(fact(1), _R), erase(_R), clause_property(_R, erased).
?- facts([]), assertz(fact(1), _R), erase(_R), erase(_R).  % differs: raise the ISO error
?- erase(_).
?- erase(foo).
?- assertz(fact(1), bound).
?- facts([a,b]), nth_clause(fact(_), 2, _R), clause(H, _, _R).
?- facts([a,b]), clause(fact(b), _, _R), nth_clause(H, N, _R).
?- nth_clause(fixed(_), N, _).
?- nth_clause(fixed(_), 1, _R), clause_property(_R, fact), clause_property(_R, predicate(P)).
?- nth_clause(fixed(_), 2, _R), clause_property(_R, line_count(L)).
?- current_predicate(fixed/A).
?- current_predicate(fixed/2).
?- current_predicate(empty/2).
?- current_predicate(atom_length/2).
?- current_predicate(user:twice/1).
?- findall(x, (current_predicate(_N/2), _N == module_of), L).
?- current_predicate(1).
?- current_predicate(f/a).
?- current_predicate(fixed, H).
?- current_predicate(N, fixed(_)).
?- predicate_property(fact(_), dynamic).
?- predicate_property(fixed(_), dynamic).
?- predicate_property(fixed(_), static).
?- predicate_property(fixed(_), defined).
?- predicate_property(fixed(_), number_of_clauses(N)).
?- predicate_property(fixed(_), number_of_rules(N)).
?- predicate_property(empty(_, _), number_of_clauses(N)).
?- predicate_property(fixed(_), discontiguous).
?- predicate_property(shared(_), multifile).
?- predicate_property(twice(_), meta_predicate(M)).
?- predicate_property(findall(_, _, _), meta_predicate(M)).
?- predicate_property(atom_length(_, _), built_in).
?- predicate_property(bagof(_, _, _), built_in).
?- predicate_property((_, _), built_in).
?- predicate_property(append(_, _, _), built_in).
?- predicate_property(append(_, _, _), defined).
?- predicate_property(append(_, _, _), imported_from(M)).
?- predicate_property(append(_, _, _), visible).
?- predicate_property(never_defined, defined).
?- predicate_property(fixed(_), line_count(L)).
?- predicate_property(fixed(_), file(_F)), file_base_name(_F, B).
?- dynamic(later/1), later(_).
?- dynamic([one/1,two/2]), dynamic((three/3, rules//1)), rules(_, _, _).
?- dynamic([optioned/1], []), optioned(_).
?- dynamic(_).  % differs: raise the ISO error
?- dynamic(foo).
?- dynamic(atom_length/2).
?- discontiguous(apart/1), multifile(many/1), many(_).
?- meta_predicate(declared(0, ?)), assertz(declared(G, G)), declared(a, X).
?- nb_setval(v, f(_, a)), nb_getval(v, X).
?- (nb_setval(v, 1), fail ; nb_getval(v, X)).
?- nb_setval(v, f(X)), X = 1, nb_getval(v, Y).
?- nb_setval(v, 0), forall(between(1, 5, _I), (nb_getval(v, _A), _B is _A + _I, nb_setval(v, _B))), nb_getval(v, X).
?- nb_getval(unset, X).
?- nb_setval(_, 1).
?- nb_setval(f(x), 1).
?- nb_setval(w, 1), nb_current(w, X).
?- nb_current(unset, _).
?- nb_setval(gone, 1), nb_delete(gone), nb_current(gone, _).
?- b_setval(b, f(X)), X = 1, b_getval(b, Y).
?- b_setval(b, 1), (b_setval(b, 2), fail ; b_getval(b, X)).
?- b_getval(unset, X).
?- T = f(a, b), setarg(1, T, c).
?- T = f(a), (setarg(1, T, c), fail ; true).
?- T = f(a), setarg(2, T, c).
?- T = f(a), setarg(0, T, c).
?- T = [a], setarg(2, T, [b]).
?- setarg(_, f(a), c).
?- setarg(1, atom, c).  % differs: raise the ISO error
?- setarg(-1, f(a), c).  % differs: raise the ISO error
?- T = f(a), (nb_setarg(1, T, g(1.5, "s", [x])), fail ; true).
?- T = f(a), nb_setarg(1, T, g(X)), X = 1.
?- T = f([]), forall(between(1, 3, _I), (arg(1, T, _L), nb_setarg(1, T, [_I|_L]))), garbage_collect.
?- T = f(a), nb_linkarg(1, T, b).
?- nb_linkval(l, a), nb_getval(l, X).
?- module_of(x, M).
?- module_of(other:x, M).
?- module_of(a:b:x, M).  % differs: two module prefixes
?- elsewhere:module_of(x, M).
?- assertz(north:place(pole)), north:place(X).
?- assertz(north:place2(pole)), place2(_).
?- assertz((north:uses(X) :- fixed(X))), north:uses(1).
?- assertz(north:(own(X) :- place(X))), north:own(X).
?- assertz(south:fixed(own)), south:fixed(X).
?- north:(place(X), true).
?- north:findall(X, place(X), L).
?- north:clause(place(X), B).
?- current_predicate(north:place/A).
?- current_predicate(M:place/1).
?- lists:append([a], [b], L).
?- strip_module(a:b:c, M, T).
?- strip_module(c, M, T).
?- strip_module(X:c, M, T).
?- current_module(north).
?- current_module(nowhere).
?- context_module(M).
?- north:context_module(M).
?- set_module(east:base(north)), east:place(X).
?- import_module(east, M).
?- add_import_module(west, north, start), west:place(X).
?- add_import_module(north, east, start).
?- thread_local(local/1), local(_).
?- public(fixed/1), volatile(fact/1), module_transparent(unused/0), det(unused/0).
?- set_prolog_stack(global, min_free(1024)), trim_stacks, expects_dialect(swi).
?- catch(predicate_options(fixed/1, 1, []), error(context_error(_, _), _), true).
whole(1).
whole(X) :- fixed(X).
guarded(X), X > 0 => true.
guarded(_) => fail.
?- rule(whole(X), Rule).
?- rule(whole(2), Rule).
?- rule(guarded(_), Rule).
?- rule(whole(1), Rule, _R), clause_property(_R, fact).
?- rule(absent, Rule).
?- rule(_, Rule).
?- rule(atom(_), Rule).
