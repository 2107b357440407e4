same_hash(Hasher, A, B) :-
    call(Hasher, A, Hash),
    integer(Hash),
    call(Hasher, B, Hash).

ignores_sharing :-
    Part = g("text", 1.0e100, 2),
    same_hash(term_hash, f(Part, Part), f(g("text", 1.0e100, 2), g("text", 1.0e100, 2))).

ignores_layout_of_cycles :-
    X = f(X),
    Y = f(f(Y)),
    same_hash(term_hash, X, Y).

seldom_collides :-
    setof(Hash, N^T^( between(1, 1000, N), member(T, [N, f(N), [N, 1]]), term_hash(T, Hash) ), All),
    length(All, Count),
    Count > 2990.

%?- ignores_sharing, ignores_layout_of_cycles, seldom_collides.
%   true.

%?- same_hash(variant_hash, f(X, Y, X), f(Y, X, Y)), \+ same_hash(variant_hash, f(X, Y, X), f(X, Y, Y)).
%   true.

%?- S = g(a), term_size(f(S, S), Shared), term_size([a, b], List), term_size(a, Atom).
%   S = g(a), Shared = 5, List = 4, Atom = 0.
