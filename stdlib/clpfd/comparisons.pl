% The six comparisons, and the constraints that are sums or rows of them.
:- module('$clpfd_comparisons',
          [ (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, sum/3, scalar_product/4, chain/2,
            comparison/3, constrain/1, difference/7, must_be_variables/1
          ]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/expressions)).

%!  #=(?Left, ?Right) is semidet.
%
%   The two integer expressions are equal. Unlike is/2, it works in every direction.
%
%   ?- 7 #= X + 3.
%   X = 4.

Left #= Right :-
    (   is_simple(Left), nonvar(Right), is_operation(Right)
    ->  must_be_acyclic(Right),
        post_operation(Right, required, Left)
    ;   is_simple(Right), nonvar(Left), is_operation(Left)
    ->  Right #= Left
    ;   require(#=, Left, Right, 0)
    ).

%!  #\=(?Left, ?Right) is semidet.
%
%   The two integer expressions differ.
%
%   ?- X in 1..2, X #\= 1.
%   X = 2.

Left #\= Right :-
    (   (   is_distance(Left, Right, X, Y)
        ->  Distance = Right
        ;   is_distance(Right, Left, X, Y),
            Distance = Left
        )
    ->  Shown = shown(abs(X - Y) #\= Distance, _),
        '$fd_post'(differ([1, -1], [X, Y], Distance), Shown),
        '$fd_post'(differ([-1, 1], [X, Y], Distance), Shown)
    ;   require(#\=, Left, Right, 0)
    ).

%!  #=<(?Left, ?Right) is semidet.
%
%   The integer expression Left is at most Right.
%
%   ?- X #=< 3.
%   X in inf..3.

Left #=< Right :- at_most(Left, Right, 0).

%!  #<(?Left, ?Right) is semidet.
%
%   The integer expression Left is less than Right.
%
%   ?- X #< 3.
%   X in inf..2.

Left #< Right :- at_most(Left, Right, 1).

%!  #>=(?Left, ?Right) is semidet.
%
%   The integer expression Left is at least Right.
%
%   ?- 2 * X #>= 7.
%   X in 4..sup.

Left #>= Right :- at_most(Right, Left, 0).

%!  #>(?Left, ?Right) is semidet.
%
%   The integer expression Left is greater than Right.
%
%   ?- X #> 3.
%   X in 4..sup.

Left #> Right :- at_most(Right, Left, 1).

at_most(Left, Right, Gap) :-
    (   is_distance(Right, Left, X, Y)
    ->  Least is Left + Gap,
        '$fd_post'(apart(X, Least, Y, Least), shown(abs(X - Y) #>= Least, _))
    ;   require(#=<, Left, Right, Gap)
    ).

% Distances from a constant can make holes in a domain, which the general way would miss.
is_distance(Expression, Distance, X, Y) :-
    integer(Distance),
    Distance >= 0,
    nonvar(Expression),
    Expression = abs(Difference),
    nonvar(Difference),
    Difference = X - Y,
    is_simple(X),
    is_simple(Y),
    X \== Y.

require(Relation, Left, Right, Gap) :-
    difference(Left, Right, required, Cs, Vs, Gap, K),
    post_linear(Relation, Cs, Vs, K, 1, []).

difference(Left, Right, Context, Cs, Vs, K0, K) :-
    must_be_acyclic(Left - Right),
    addends(Left, 1, Context, Cs, Cs1, Vs, Vs1, K0, K1),
    addends(Right, -1, Context, Cs1, [], Vs1, [], K1, K).

% comparison(?Constraint, ?Test, ?Ordering): on integers the constraint is that arithmetic test. An
% ordering(Relation, Left, Right, Gap) says that Left + Gap stands in the Relation to Right.
comparison(A #= B, A =:= B, ordering(#=, A, B, 0)).
comparison(A #\= B, A =\= B, ordering(#\=, A, B, 0)).
comparison(A #=< B, A =< B, ordering(#=<, A, B, 0)).
comparison(A #< B, A < B, ordering(#=<, A, B, 1)).
comparison(A #>= B, A >= B, ordering(#=<, B, A, 0)).
comparison(A #> B, A > B, ordering(#=<, B, A, 1)).

% What an expanded comparison falls back on. Being another goal, it is not expanded again.
constrain(Left #= Right) :- Left #= Right.
constrain(Left #\= Right) :- Left #\= Right.
constrain(Left #=< Right) :- Left #=< Right.
constrain(Left #< Right) :- Left #< Right.
constrain(Left #>= Right) :- Left #>= Right.
constrain(Left #> Right) :- Left #> Right.

%!  sum(+Variables, +Relation, ?Expression) is semidet.
%
%   The sum of Variables stands in the Relation, one of the six comparisons, to Expression.
%
%   ?- [X,Y] ins 0..5, sum([X,Y], #>=, 10).
%   X = Y, Y = 5.

sum(Variables, Relation, Expression) :-
    must_be_variables(Variables),
    foldl(add, Variables, 0, Sum),
    relate(Relation, Sum, Expression).

add(Variable, Sum, Sum + Variable).

%!  scalar_product(+Coefficients, +Variables, +Relation, ?Expression) is semidet.
%
%   Like sum/3, with each variable multiplied by its integer coefficient.
%
%   ?- [X,Y] ins 0..9, scalar_product([3,7], [X,Y], #=, 13).
%   X = 2, Y = 1.

scalar_product(Coefficients, Variables, Relation, Expression) :-
    must_be(list(integer), Coefficients),
    must_be_variables(Variables),
    foldl(add_multiple, Coefficients, Variables, 0, Sum),
    relate(Relation, Sum, Expression).

add_multiple(Coefficient, Variable, Sum, Sum + Variable * Coefficient).

relate(Relation, Left, Right) :-
    must_be_relation(Relation, [#=, #\=, #=<, #<, #>=, #>], scalar_product_relation),
    call(Relation, Left, Right).

%!  chain(+Variables, +Relation) is semidet.
%
%   Each of Variables stands in the Relation to the next. It may be any comparison but #\=.
%
%   ?- chain([1,X,3], #<).
%   X = 2.

chain(Variables, Relation) :-
    must_be_variables(Variables),
    must_be_relation(Relation, [#=, #=<, #<, #>=, #>], chain_relation),
    (   Variables = [First|Rest]
    ->  foldl(link(Relation), Rest, First, _)
    ;   true
    ).

link(Relation, Next, Previous, Next) :- call(Relation, Previous, Next).

must_be_relation(Relation, Relations, Domain) :-
    must_be(ground, Relation),
    ( memberchk(Relation, Relations) -> true ; domain_error(Domain, Relation) ).

must_be_variables(Variables) :-
    must_be(list, Variables),
    '$fd_in'(Variables, inf..sup).
