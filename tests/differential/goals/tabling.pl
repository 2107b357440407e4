% The order of a table's answers is left open, so each goal sorts them.
all(Goal, Sorted) :- findall(Goal, Goal, Answers), msort(Answers, Sorted).

:- table path/2, fib/2, as//0, plain/1.
path(X, Z) :- path(X, Y), edge(Y, Z, _).
path(X, Y) :- edge(X, Y, _).
fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H ).
as --> as, [a].
as --> [].
plain(1).
plain(1).

edge(a, b, 1).
edge(b, c, 5).
edge(a, c, 9).
edge(c, a, 2).

:- table cost(_, _, min), top(_, max), one(_, first), end(_, last), total(_, sum),
         both(_, min, max), joined(_, lattice(join/3)), least(_, po('<'/2)).
cost(X, Y, C) :- edge(X, Y, C).
cost(X, Z, C) :- cost(X, Y, A), edge(Y, Z, B), C is A + B.
top(X, C) :- edge(X, _, C).
one(X, C) :- edge(X, _, C).
end(X, C) :- edge(X, _, C).
total(X, C) :- edge(X, _, C).
both(X, C, C) :- edge(X, _, C).
joined(X, C) :- edge(X, _, C).
least(X, C) :- edge(X, _, C).
join(Old, New, Old + New).

?- all(path(_, _), L).
?- all(path(a, _), L).
?- all(path(X, X), L).
?- path(a, d).
?- fib(200, F).
?- phrase(as, [a, a, a]).
?- phrase(as, [a, b]).
?- all(cost(_, _, _), L).
?- cost(a, c, 6).
?- all(top(_, _), L).
?- all(one(_, _), L).
?- all(end(_, _), L).
?- all(total(_, _), L).
?- all(both(_, _, _), L).
?- all(joined(_, _), L).
?- all(least(_, _), L).
?- abolish_all_tables, all(path(a, _), L).
?- abolish_table_subgoals(path(_, _)), all(path(a, _), L).
?- tnot(path(a, d)).
?- tnot(path(a, c)).
?- predicate_property(path(_, _), tabled).
?- table(_).
?- table(p(least)).
?- all(plain(_), Once), untable(plain/1), all(plain(_), Twice).
:- table stored/1 as dynamic.
?- predicate_property(stored(_), dynamic), assertz(stored(1)), stored(X).
?- abolish_all_tables, all(path(a, _), _), current_table(path(a, _), _), \+ current_table(path(a, a), _).
?- abolish_all_tables, \+ stored(9), current_table(G, _), current_table(M:H, _).
?- \+ stored(9), abolish_module_tables(lists), current_table(stored(9), _).
?- \+ stored(9), abolish_module_tables(user), current_table(G, _).
?- \+ stored(9), abolish_private_tables, current_table(G, _).
?- abolish_module_tables(_).
?- abolish_module_tables(1).
