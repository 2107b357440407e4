:- dynamic n/1, pair/2.
fill(Count) :- retractall(n(_)), forall(between(1, Count, N), assertz(n(N))).

%?- fill(2), findall(X, (n(X), Y is X + 10, assertz(n(Y)), asserta(n(0))), Seen), findall(X, n(X), Now).
%   Seen = [1, 2], Now = [0, 0, 1, 2, 11, 12].

%?- fill(500), aggregate_all(count, (n(_), retractall(n(_)), garbage_collect), Seen), \+ n(_).
%   Seen = 500.

%?- forall(between(1, 50, N), assertz(pair(N, a))), pair(7, _), asserta(pair(_, first)),
%       assertz(pair(7, b)), assertz(pair(_, last)), findall(V, pair(7, V), Vs).
%   Vs = [first, a, b, last].
