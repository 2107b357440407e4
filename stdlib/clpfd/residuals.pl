% Turns a variable's domain and propagators back into goals.
%
% A propagator is Name(Kind, Queued, Dead, Shown, Arguments...); see src/builtins/fd/propagator.hpp.
% Shown is [] if its goal follows from its arguments, or else shown(Goal, Mark), which several
% propagators may share. Each goal is marked as it is given, and copy_term/3 undoes the marks.
:- module('$clpfd_residuals', [residual_goals//1]).

:- use_module(library(clpfd)).

residual_goals(X) -->
    { '$fd_range'(X, Range),
      '$fd_propagators'(X, Propagators),
      include(still_matters, Propagators, Open)
    },
    (   { Range == inf..sup, Open \== [] }
    ->  []
    ;   [clpfd:(X in Range)]
    ),
    foldl(propagator_goal, Open).

parts(Propagator, Name, Shown, Arguments) :- Propagator =.. [Name, _, _, _, Shown|Arguments].

% Some propagators do not notice by themselves that they can no longer fail.
still_matters(Propagator) :-
    parts(Propagator, Name, _, Arguments),
    \+ is_entailed(Name, Arguments).

is_entailed(goal, [_, Done, _]) :- nonvar(Done).
is_entailed(differ, [Cs, Vs, C]) :-
    sum_terms(Cs, Vs, C, Terms, Rest),
    member(Side, [1, -1]),
    foldl(add_bound(Side), Terms, 0, Bound),
    Side * Bound < Side * Rest.

% Adds a term's upper bound or, with a Side of -1, its lower one. Fails if that is infinite.
add_bound(Side, Coefficient*X, Sum0, Sum) :-
    '$fd_bounds'(X, Low, High),
    ( Side * Coefficient > 0 -> Bound = High ; Bound = Low ),
    integer(Bound),
    Sum is Sum0 + Coefficient * Bound.

propagator_goal(Propagator) -->
    { parts(Propagator, Name, Shown, Arguments) },
    (   { Shown == [] }
    ->  { plain_goal(Name, Arguments, Goal), mark_given(Propagator, Goal) },
        [clpfd:Goal]
    ;   { Shown = shown(Stated, Mark), var(Mark) }
    ->  { Mark = given, tidy(Stated, Goal) },
        [clpfd:Goal]
    ;   []
    ).

% In a copy of constrained variables, each may have a propagator of its own for one constraint.
mark_given(Propagator, Goal) :-
    term_variables(Propagator, Variables),
    maplist('$fd_propagators', Variables, Lists),
    append(Lists, Neighbours),
    include(==(Propagator), Neighbours, Twins),
    maplist(set_shown(shown(Goal, given)), [Propagator|Twins]).

set_shown(Shown, Propagator) :- setarg(4, Propagator, Shown).

tidy(Stated, Goal) :-
    (   Stated = (Plain #<==> Truth), Truth == 1, nonvar(Plain), Plain = (_ #==> _)
    ->  Goal = Plain
    ;   Goal = Stated
    ).

plain_goal(abs, [X, Z], Z #= abs(X)) :- !.
plain_goal(min, [X, Y, Z], Z #= min(X, Y)) :- !.
plain_goal(max, [X, Y, Z], Z #= max(X, Y)) :- !.
plain_goal(differ, [Cs, Vs, C], Goal) :- !, plain_goal(unequal, [Cs, Vs, C, 1, _], Goal).
plain_goal(Name, [X, Y, Z], Operation #= Z) :- !, Operation =.. [Name, X, Y].
plain_goal(Name, [Cs, Vs, C, Truth, _], Goal) :-
    sum_terms(Cs, Vs, C, Terms, Rest),
    (   var(Truth)
    ->  comparison(Name, Terms, Rest, Comparison),
        Goal = (Comparison #<==> Truth)
    ;   Truth == 1
    ->  comparison(Name, Terms, Rest, Goal)
    ;   negation(Name, Terms, Rest, Goal)
    ).

% The sum of Terms, each Coefficient*Variable, is compared with Rest.
sum_terms(Cs, Vs, C, Terms, Rest) :-
    Cs =.. [_|Coefficients],
    Vs =.. [_|Variables],
    foldl(sum_term, Coefficients, Variables, Terms-C, []-Rest).

sum_term(Coefficient, X, Terms0-C0, Terms-C) :-
    (   Coefficient =:= 0
    ->  Terms0 = Terms, C = C0
    ;   integer(X)
    ->  Terms0 = Terms, C is C0 - Coefficient * X
    ;   Terms0 = [Coefficient*X|Terms], C = C0
    ).

negation(equal, Terms, C, Goal) :- comparison(unequal, Terms, C, Goal).
negation(unequal, Terms, C, Goal) :- comparison(equal, Terms, C, Goal).
negation(at_most, Terms, C, Goal) :-
    maplist(negated, Terms, Negated),
    Bound is -C - 1,
    comparison(at_most, Negated, Bound, Goal).

negated(Coefficient*X, Negated*X) :- Negated is -Coefficient.

comparison(at_most, Terms, C, Goal) :-
    sides(Terms, Left, Right),
    upper_bound(Left, Right, C, Goal).
comparison(equal, Terms, C, Goal) :-
    balanced(Terms, C, Left, Right),
    (   var(Left), is_short(Right)
    ->  Goal = (Right #= Left)
    ;   Goal = (Left #= Right)
    ).
comparison(unequal, Terms, C, Goal) :-
    balanced(Terms, C, Left, Right),
    (   var(Right), nonvar(Left)
    ->  Goal = (Right #\= Left)
    ;   Goal = (Left #\= Right)
    ).

% One operation on variables and integers.
is_short(Expression) :-
    compound(Expression),
    Expression =.. [_|Operands],
    \+ ( member(Operand, Operands), compound(Operand) ).

upper_bound([], Right, C, Sum #>= Least) :- !, Least is -C, expression(Right, 0, Sum).
upper_bound([1*X], [], C, C #>= X) :- !.
upper_bound([1*X], [1*Y], C, Goal) :- !, ( C =:= 0 -> Goal = (Y #>= X) ; Goal = (X #=< Y + C) ).
upper_bound(Left, Right, C, Low #=< High) :- with_constant(Left, Right, C, Low, High).

% The first variable stays on the left.
balanced(Terms, C, LeftSum, RightSum) :-
    (   Terms = [First*_|_], First < 0
    ->  sides(Terms, Right, Left), Constant is -C
    ;   sides(Terms, Left, Right), Constant = C
    ),
    with_constant(Left, Right, Constant, LeftSum, RightSum).

% The constant goes where it is positive, or where there is nothing else.
with_constant(Left, Right, C, LeftSum, RightSum) :-
    (   C < 0, Right \== []
    ->  OnLeft is -C, OnRight = 0
    ;   OnLeft = 0, OnRight = C
    ),
    expression(Left, OnLeft, LeftSum),
    expression(Right, OnRight, RightSum).

sides(Terms, Positive, Negated) :-
    partition(is_positive, Terms, Positive, Negative),
    maplist(negated, Negative, Negated).

is_positive(Coefficient*_) :- Coefficient > 0.

expression([], Constant, Constant).
expression([First|Rest], Constant, Expression) :-
    multiple(First, Start),
    foldl(add_multiple, Rest, Start, Sum),
    ( Constant =:= 0 -> Expression = Sum ; Expression = Sum + Constant ).

add_multiple(Term, Sum, Sum + Multiple) :- multiple(Term, Multiple).

multiple(Term, Multiple) :- ( Term = 1*X -> Multiple = X ; Multiple = Term ).
