%?- _S = g("text", 1.0e100, 2), term_hash(f(_S, _S), _Hash),
%   term_hash(f(g("text", 1.0e100, 2), g("text", 1.0e100, 2)), _Hash), integer(_Hash).
%   true.

%?- findall(H, (between(1, 1000, N), member(T, [N, f(N), [N, 1]]), term_hash(T, H)), _Hashes),
%   sort(_Hashes, _Distinct), length(_Distinct, _Count), _Count > 2990.
%   true.

%?- variant_hash(f(X, Y, X), _A), variant_hash(f(Y, X, Y), _A), variant_hash(f(X, Y, Y), _B), _A \== _B.
%   true.

%?- _X = f(_X), _Y = f(f(_Y)), term_hash(_X, _Hash), term_hash(_Y, _Hash).
%   true.

%?- _S = g(a), term_size(f(_S, _S), Shared), term_size([a, b], List), term_size(a, Atom).
%   Shared = 5, List = 4, Atom = 0.
