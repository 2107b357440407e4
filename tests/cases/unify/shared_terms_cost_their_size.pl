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

%?- handle_answers(unify_with_occurs_check, Depth).
%   Depth = 20000.

%?- big(20000, _, _A, _B), mgu(_A, _B, [_ = _Tree|_]), depth(_Tree, 0, Depth).
%   Depth = 20000.

%?- big(20000, _, _A, _B), mgu(_B, _A, _S), solved_form(_S), more_general(_S, _S),
%   compose_substitutions(_S, _S, _Twice), _Twice == _S, resolve_substitution(_S, _Same), _Same == _S.
%   true.

%?- big(20000, _Leaf, _A, _B), arg(1, _A, _Leaf), why_not_unifiable(_A, _B, occurs(_, _Tree)),
%   depth(_Tree, 0, Depth).
%   Depth = 1.

%?- set_prolog_flag(occurs_check, true), handle_answers(=, Depth).
%   Depth = 20000.

%?- big(20000, _, _A, _B), mgu(_A, _B, [_ = _Tree|_]), depth(_Tree, 0, Depth).
%   Depth = 20000.
