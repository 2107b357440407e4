% Unifies random terms before and after dif/2, and compares with \==/2 at the end.
random_term(Depth, Variables, Term) :-
    (   ( Depth =:= 0 ; maybe )
    ->  random_member(Term, [a, b|Variables])
    ;   Below is Depth - 1,
        Term = f(Left, Right),
        random_term(Below, Variables, Left),
        random_term(Below, Variables, Right)
    ).

disagrees(Seed) :-
    set_random(seed(Seed)),
    length(Variables, 3),
    length(Values, 3),
    maplist(random_term(2, Variables), [Left, Right]),
    maplist(random_term(1, Variables), Values),
    Bind = maplist(unify_with_occurs_check, Variables, Values),
    findall(ok, (dif(Left, Right), Bind), Early),
    findall(ok, (Bind, Left \== Right), Late),
    Early \== Late.

%?- between(1, 3000, Seed), disagrees(Seed).
%   false.

%?- dif(X, Y).
%   dif(X, Y).

%?- dif(X, Y), X = Y.
%   false.

%?- dif([X, Y, Z], [1, 2, 3]), Y = 2.
%   Y = 2, dif(f(X, Z), f(1, 3)).

%?- dif(f(X, Y), f(1, 2)), X = 3.
%   X = 3.

%?- dif(X, a), dif(X, b), member(X, [a, b, c]).
%   X = c.

%?- dif(X, a), dif(Y, b), X = Y, member(Y, [a, b]).
%   false.

%?- dif(X, "text"), X = "text".
%   false.

%?- dif(X, a), garbage_collect, ( X = a -> Branch = then ; Branch = else ).
%   Branch = else, dif(X, a).

%?- set_prolog_flag(occurs_check, true), dif(X, f(X)).
%   true.
