:- table path/2, even/1, odd/1, sum//1, same/2.

path(X, Z) :- path(X, Y), path(Y, Z).
path(X, Y) :- edge(X, Y).

edge(a, b).
edge(b, c).
edge(c, a).
edge(c, d).

even(0).
even(N) :- odd(M), M < 6, N is M + 1.
odd(N) :- even(M), N is M + 1.

sum(N) --> sum(Left), "-", digit(Right), { N is Left - Right }.
sum(N) --> digit(N).
digit(N) --> [Code], { code_type(Code, digit(N)) }.

same(X, X).
same(X, X).
same(f(X, _), "text") :- same(X, _), var(X).
same(100000000000000000000, 1.0e100).

%?- setof(To, path(a, To), All).
%   All = [a, b, c, d].

%?- aggregate_all(count, path(_, _), Count).
%   Count = 12.

%?- path(d, _).
%   false.

%?- path(a, d).
%   true.

%?- setof(N, even(N), Evens), setof(N, odd(N), Odds).
%   Evens = [0, 2, 4, 6], Odds = [1, 3, 5, 7].

%?- phrase(sum(N), `9-3-2`).
%   N = 4.

%?- same(X, Y).
%   X = Y ;
%   X = 100000000000000000000, Y = 1.0e+100 ;
%   X = f(_, _), Y = "text".

%?- predicate_property(path(_, _), tabled), clause(path(a, b), edge(From, To)).
%   From = a, To = b.
