:- set_prolog_flag(toplevel_print_anon, false).
draws(Expression, Count, Values) :- findall(X, ( between(1, Count, _), X is Expression ), Values).

%?- set_random(seed(1)), draws(random(6), 200, _Draws), sort(_Draws, Seen).
%   Seen = [0, 1, 2, 3, 4, 5].

%?- set_random(seed(1)), draws(random(3 * 10^30) // 10^30, 100, _Draws), sort(_Draws, Seen).
%   Seen = [0, 1, 2].

%?- set_random(seed(1)), draws(floor(4 * random_float), 100, _Draws), sort(_Draws, Seen).
%   Seen = [0, 1, 2, 3].

% Each occurrence of a shared subterm draws again, however large the expression is.

%?- set_random(seed(1)), length(_Coins, 9000), maplist(=(random(2)), _Coins),
%   foldl([C, S, S+C]>>true, _Coins, 0, _Sum), _Heads is _Sum, between(4300, 4700, _Heads).
%   true.
