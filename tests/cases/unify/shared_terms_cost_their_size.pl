% As a tree, the answer to big(N) has 2^N leaves, so anything that forgets the sharing never ends.

big(N, Leaf, Left, Right) :-
    length(Variables, N),
    Variables = [_|Later],
    append(Later, [Leaf], Next),
    maplist(twice, Next, Pairs),
    Left =.. [f|Variables],
    Right =.. [f|Pairs].

twice(X, g(X, X)).

answer(Unify, Leaf, Tree) :-
    big(20000, Leaf, Left, Right),
    call(Unify, Left, Right),
    arg(1, Left, Tree).

swapped(Unify, Left, Right) :- call(Unify, Right, Left).

depth(Tree, Depth, Depth) :- var(Tree), !.
depth(g(Left, Right), Depth0, Depth) :-
    same_term(Left, Right),
    Depth1 is Depth0 + 1,
    depth(Left, Depth1, Depth).

handle_answers(Unify, Depth) :-
    answer(Unify, Leaf, One),
    answer(swapped(Unify), OtherLeaf, Other),
    One =@= Other,
    One \== Other,
    subsumes_term(One, Other),
    \+ unify_with_occurs_check(Leaf, One),
    term_variables(One, [_]),
    call(Unify, One, Other),
    Leaf == OtherLeaf,
    compare(=, One, Other),
    variant_hash(One, Hash),
    copy_term(One, Copy),
    findall(Copy, true, [Found]),
    assertz(kept(Found)),
    retract(kept(Back)),
    variant_hash(Back, Hash),
    \+ ground(Back),
    depth(Back, 0, Depth).

solved_by_library(Depth) :-
    big(20000, _, Left, Right),
    mgu(Left, Right, S),
    mgu(Right, Left, Swapped),
    compose_substitutions(S, S, Twice),
    resolve_substitution(S, Resolved),
    maplist(==(S), [Twice, Resolved]),
    equivalent_equations(S, Swapped),
    solved_form(S),
    more_general(S, S),
    S = [_ = Tree|_],
    depth(Tree, 0, Depth).

refused_by_library(Depth) :-
    big(20000, Leaf, Left, Right),
    arg(1, Left, Root),
    why_not_unifiable(Left-Leaf, Right-Root, occurs(_, Tree)),
    depth(Tree, 0, Depth).

% Each variable is bound to the next older one, which would make one long chain.
chain_is_short(Unify) :-
    length(Variables, 300000),
    reverse(Variables, [Youngest|Older]),
    append(Older, [Youngest], Shifted),
    call(Unify, [Youngest|Older], Shifted),
    term_variables(Variables, [_]).

%?- chain_is_short(=), chain_is_short(unify_with_occurs_check).
%   true.

%?- handle_answers(unify_with_occurs_check, Depth).
%   Depth = 20000.

%?- solved_by_library(Depth), refused_by_library(Depth).
%   Depth = 20000.

%?- set_prolog_flag(occurs_check, true), handle_answers(=, Depth), solved_by_library(Depth).
%   Depth = 20000.
