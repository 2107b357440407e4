% Tests before a cut run without a choice point. Nothing that a program can see may show it.

kind(N, Kind) :- N mod 15 =:= 0, !, Kind = fizzbuzz.
kind(N, Kind) :- Half is N // 2, Half * 2 =:= N, !, Kind = even(Half).
kind(N, odd(N)).
kind(N, other(N)).

% The first guard leaves its arguments whole for the next clause, though its own has no use for them.
after(X, Y, Z) :- Sum is X + Y, Sum > 10, !, same(Sum, Z).
after(X, Y, X - Y).
same(X, X).

relation(X, Y, Name) :- X == Y, !, Name = identical.
relation(X, Y, Name) :- X @< Y, !, Name = before.
relation(_, _, after).

% A cut in a guarded clause leaves the clauses before it their turn.
size(0, zero).
size(N, Size) :- N * N < 10, !, member(Size, [small, tiny]).
size(_, large).

%?- findall(Kind, ( member(N, [30, 4, 7, 200000000000000000000]), kind(N, Kind) ), Kinds).
%   Kinds = [fizzbuzz, even(2), odd(7), other(7), even(100000000000000000000)].

%?- findall(Z, ( member(X, [9, 1, 9.5]), after(X, 2, Z) ), Zs).
%   Zs = [11, 1-2, 11.5].

%?- findall(Name, ( member(X, [f(a), a, g(a)]), relation(X, f(a), Name) ), Names).
%   Names = [identical, before, after].

%?- findall(Size, ( member(N, [0, 2, 5]), size(N, Size) ), Sizes).
%   Sizes = [zero, small, tiny, small, tiny, large].

% Goals that wait on an argument have run by the time of the guard.
%?- findall(Kind, ( freeze(Go, member(N, [4, 7])), Go = go, kind(N, Kind) ), Kinds).
%   Kinds = [even(2), odd(7), other(7)].

%?- kind(_, _).
%   guards.pl:3:18: instantiation error: `N` is unbound, but `=:=/2` needs its value
%       3 | kind(N, Kind) :- N mod 15 =:= 0, !, Kind = fizzbuzz.
%         |                  ^^^^^^^^^^^^^^
%         = in `kind/2`
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- kind(2.5, _).
%   guards.pl:3:18: type error: `=:=/2` expected an integer, but found `2.5`
%       3 | kind(N, Kind) :- N mod 15 =:= 0, !, Kind = fizzbuzz.
%         |                  ^^^^^^^^^^^^^^
%         = where `N = 2.5`
%         = in `kind/2`

%?- after(1, two, _).
%   guards.pl:9:19: type error: `two` is not a number
%       9 | after(X, Y, Z) :- Sum is X + Y, Sum > 10, !, same(Sum, Z).
%         |                   ^^^^^^^^^^^^
%         = where `X = 1` and `Y = two`
%         = in `after/3`
