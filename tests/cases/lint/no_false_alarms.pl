% Each of these resembles a mistake, and is none.

% Terms built with `=`.
entry(Key, Count, Entry) :- Count > 0, Pair = Key-Count, store(Pair, Entry).
point(X, Y) :- X > 0, Y > 0, Point = X-Y, store(Point, _).
derivative(X^N, D) :- integer(N), D = N*X^(N-1).
chain(0, 0).
chain(N, Term) :- N > 0, M is N - 1, chain(M, Inner), Term = Inner + 1.
later(N, Value) :- N > 0, Expression = N - 1, Value is Expression.
symbolic(N, Text) :- N > 0, Sum = N + 1, describe(Sum, Text).
describe(_ + _, sum).
store(X, X).

% Terms that are evaluated further on.
doubled(N, R) :- N > 0, E = N + 1, twice(E, R).
twice(E, R) :- R is E * 2.
compared(N) :- N > 0, E = N * 2, small(E).
small(E) :- 10 > E.
handed_on(N, R) :- N > 0, E = N + 1, relay(E, R).
relay(E, R) :- Larger = E * 3, twice(Larger, R).
summed(N, R) :- N > 0, E = N + 1, total(E, R).
total(E, R) :- sum_list([E, 1], R).
shown(N) :- N > 0, E = N + 1, R is E * 2, store(E, R).
ticks(N) :- N =< 0.
ticks(N) :- N > 0, M = N - 1, ticks(M).

% Predicates that the program asserts.
visits(1).
mark(X) :- assertz(visit(X)).
marked(X) :- visit(X).
caches(1).
remember(Fact) :- assertz(Fact).
note(X) :- remember(cache(X)).
noted(X) :- cache(X).
options(none).
setting(X) :- current_predicate(user:option/1), option(X).
:- dynamic entry/1.
any_entry(X) :- entry(X).

% Recursion in the first goal that ends, or is meant not to.
qualified(X) :- lists:member(X, [a]), Next = X - 1, integer(X), write(Next).
nat(0).
nat(s(N)) :- nat(N).
counter(0).
counter(N) :- counter(M), N is M + 1.
again.
again :- again.
shrink(X, X) :- X < 10, !.
shrink(X, Y) :- shrink(X // 2, Y).
leaves(leaf(X)) --> [X].
leaves(fork(L, R)) --> leaves(L), leaves(R).
:- table path/2.
path(X, Y) :- path(X, Z), store(Z, Y).
path(a, a).
show_sum(A, B) :- A > 0, B > 0, Sum = A + B, echo(Sum), Value is Sum, echo(Value).
echo(Term) :- print(Term).
probe :- catch(echo(a, b), error(existence_error(procedure, _), _), true).

%?- true.
%   true.
