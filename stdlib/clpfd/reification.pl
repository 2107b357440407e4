% Constraints whose truth is itself a variable, which is 0 or 1.
:- module('$clpfd_reification',
          [ (#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#/\)/2, (#\)/2, (#\)/1, zcompare/3 ]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/comparisons)).
:- use_module(library(clpfd/expressions)).

%!  #<==>(?P, ?Q) is semidet.
%
%   P and Q are both true or both false. Each is a comparison, an in/2, in_set/2 or tuples_in/2
%   constraint, a variable that is 0 or 1, or a combination of these by the connectives.
%
%   ?- X #> 3 #<==> Truth, X = 5.
%   X = 5, Truth = 1.

P #<==> Q :- holds(P #<==> Q).

%!  #==>(?P, ?Q) is semidet.
%
%   If P is true, so is Q.
%
%   ?- X #> 3 #==> Y #= 1, X = 5.
%   X = 5, Y = 1.

P #==> Q :- holds(P #==> Q).

%!  #<==(?P, ?Q) is semidet.
%
%   P is true if Q is.
%
%   ?- Y #= 1 #<== X #> 3, X = 5.
%   Y = 1, X = 5.

P #<== Q :- holds(Q #==> P).

%!  #\/(?P, ?Q) is semidet.
%
%   P or Q is true, or both are.
%
%   ?- X #= 1 #\/ Y #= 2, X = 0.
%   X = 0, Y = 2.

P #\/ Q :- holds(P #\/ Q).

%!  #/\(?P, ?Q) is semidet.
%
%   P and Q are true.
%
%   ?- X #> 1 #/\ X #< 3.
%   X = 2.

P #/\ Q :- holds(P #/\ Q).

%!  #\(?P, ?Q) is semidet.
%
%   Exactly one of P and Q is true.
%
%   ?- X #= 1 #\ Truth, X = 1.
%   X = 1, Truth = 0.

P #\ Q :- holds(P #\ Q).

%!  #\(?P) is semidet.
%
%   P is false.
%
%   ?- #\ X in 1..3.
%   X in inf..0\/4..sup.

#\ P :- holds(#\ P).

holds(Formula) :- must_be_acyclic(Formula), truth(Formula, 1).

% Where Truth is known, as much as can be is posted plainly.
truth(Formula, Truth) :-
    '$fd_narrow'(Truth, 0, 1),
    (   ( var(Formula) ; Formula == 0 ; Formula == 1 )
    ->  Formula = Truth
    ;   comparison(Formula, _, ordering(Relation, Left, Right, Gap))
    ->  (   Truth == 1
        ->  constrain(Formula)
        ;   comparison_truth(Relation, Left, Right, Gap, Truth)
        )
    ;   formula_truth(Formula, Truth)
    ).

% A new variable for the formula's truth, unless it is one already.
truth_of(Formula, Truth) :-
    (   var(Formula)
    ->  Truth = Formula,
        '$fd_narrow'(Truth, 0, 1)
    ;   truth(Formula, Truth)
    ).

% A comparison is false where one of its sides has no value.
comparison_truth(Relation, Left, Right, Gap, Truth) :-
    Context =.. [reified, []],   % a term of its own, since setarg/3 will change it
    difference(Left, Right, Context, Cs, Vs, Gap, K),
    arg(1, Context, Defined),
    (   Defined == []
    ->  post_linear(Relation, Cs, Vs, K, Truth, [])
    ;   '$fd_narrow'(Holds, 0, 1),
        post_linear(Relation, Cs, Vs, K, Holds, []),
        foldl(and, Defined, Holds, All),
        truth(All, Truth)
    ).

formula_truth(#\ P, Truth) :- !,
    (   integer(Truth)
    ->  Opposite is 1 - Truth,
        truth(P, Opposite)
    ;   truth_of(P, A),
        post_linear(#=, [1, 1], [A, Truth], -1, 1, shown(#\ A #<==> Truth, _))
    ).
formula_truth(P #<==> Q, Truth) :- Truth == 1, !,
    (   var(Q)
    ->  truth(P, Q)
    ;   truth_of(P, Both),
        truth(Q, Both)
    ).
formula_truth(P #/\ Q, Truth) :- Truth == 1, !, truth(P, 1), truth(Q, 1).
formula_truth(P #\/ Q, Truth) :- Truth == 0, !, truth(P, 0), truth(Q, 0).
formula_truth(P #<== Q, Truth) :- !, formula_truth(Q #==> P, Truth).
formula_truth(X in Range, Truth) :- !,
    '$fd_post'(member(X, Range, Truth), shown(X in Range #<==> Truth, _)).
formula_truth(X in_set Set, Truth) :- !, formula_truth(X in Set, Truth).
formula_truth(tuples_in(Tuples, Rows), Truth) :- !,
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Rows),
    foldl(in_rows(Rows), Tuples, 1, Formula),
    ( Truth == 1 -> true ; truth(Formula, Truth) ),
    freeze(Truth, tuples_if(Truth, Tuples, Rows)).
formula_truth(Formula, Truth) :-
    (   connective(Formula, P, Q, Relation, Cs, K, A, B, Shown)
    ->  truth_of(P, A),
        truth_of(Q, B),
        post_linear(Relation, Cs, [A, B], K, Truth, shown(Shown #<==> Truth, _))
    ;   domain_error(clpfd_reifiable_expression, Formula)
    ).

% Each connective is a linear constraint on the truths A and B of its sides.
connective(P #/\ Q, P, Q, #=<, [-1, -1], 2, A, B, A #/\ B).
connective(P #\/ Q, P, Q, #=<, [-1, -1], 1, A, B, A #\/ B).
connective(P #==> Q, P, Q, #=<, [1, -1], 0, A, B, A #==> B).
connective(P #<==> Q, P, Q, #=, [1, -1], 0, A, B, A #<==> B).
connective(P #\ Q, P, Q, #=, [1, 1], -1, A, B, A #\ B).

and(P, Q, Q #/\ P).

% The table prunes more than the formula does.
tuples_if(0, _, _).
tuples_if(1, Tuples, Rows) :- tuples_in(Tuples, Rows).

in_rows(Rows, Tuple, Others, Others #/\ Some) :-
    must_be_variables(Tuple),
    foldl(or_row(Tuple), Rows, 0, Some).

or_row(Tuple, Row, Others, Formula) :-
    (   foldl(and_equal, Tuple, Row, 1, All)
    ->  Formula = (Others #\/ All)
    ;   Formula = Others
    ).

and_equal(X, Value, Others, Others #/\ X #= Value).

%!  zcompare(?Order, ?X, ?Y) is semidet.
%
%   Like compare/3 for integers. It waits until it can tell, and a known Order constrains X and Y.
%
%   ?- zcompare(Order, 1, Y), Y #> 3.
%   Order = (<), Y in 4..sup.

zcompare(Order, X, Y) :-
    (   integer(X), integer(Y)
    ->  compare(Found, X, Y),
        Order = Found
    ;   must_be_variables([X, Y]),
        freeze(Order, impose(Order, X, Y)),
        '$fd_post'(goal('$clpfd_reification':observe(Order, X, Y), Order, [X, Y]),
                   shown(zcompare(Order, X, Y), _))
    ).

impose(<, X, Y) :- X #< Y.
impose(=, X, X).
impose(>, X, Y) :- X #> Y.

observe(Order, X, Y) :-
    (   X == Y
    ->  Order = (=)
    ;   is_below(X, Y)
    ->  Order = (<)
    ;   is_below(Y, X)
    ->  Order = (>)
    ;   true
    ).

is_below(X, Y) :-
    '$fd_bounds'(X, _, High),
    '$fd_bounds'(Y, Low, _),
    integer(High),
    integer(Low),
    High < Low.
