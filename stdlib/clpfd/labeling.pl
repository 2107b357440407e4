% Search: trying values for variables until all are known.
:- module('$clpfd_labeling', [indomain/1, label/1, labeling/2]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/domains)).
:- use_module(library(clpfd/expressions)).

%!  indomain(?X) is nondet.
%
%   X takes each value of its finite domain, from the least up.
%
%   ?- X in 1..2, indomain(X).
%   X = 1 ;
%   X = 2.

indomain(X) :- label([X]).

%!  label(+Variables) is nondet.
%
%   The same as labeling([], Variables).
%
%   ?- [X,Y] ins 1..2, X #\= Y, label([X,Y]).
%   X = 1, Y = 2 ;
%   X = 2, Y = 1.

label(Variables) :-
    must_be_searchable(Variables),
    search(Variables, leftmost, up, step, none).

%!  labeling(+Options, +Variables) is nondet.
%
%   Gives Variables, whose domains must be finite, every combination of values that the constraints
%   allow. Options may hold one from each of these groups, where the first is the default:
%
%   - which variable is next: leftmost; ff, the smallest domain; ffc, of those the most constrained;
%     min, the least lower bound; max, the greatest upper bound.
%   - which value is first: up or down.
%   - how to branch: step, on one value or the rest; enum, on each value; bisect, on two halves.
%
%   Any number of min(Expression) and max(Expression) put the best answers first.
%
%   ?- X in 1..9, once(labeling([max(X * (6 - X))], [X])).
%   X = 3.

labeling(Options, Variables) :-
    must_be(list, Options),
    must_be_searchable(Variables),
    Strategy = strategy(Selection, Order, Branching),
    foldl(option(Options, Strategy), Options, Aims, []),
    default(Selection, leftmost),
    default(Order, up),
    default(Branching, step),
    maplist(objective, Aims, Objectives),
    optimise(Objectives, Variables, Strategy).

must_be_searchable(Variables) :-
    must_be(list, Variables),
    maplist(must_be_finite, Variables).

option(Options, Strategy, Option, Aims0, Aims) :-
    must_be(nonvar, Option),
    (   ( Option = min(_) ; Option = max(_) )
    ->  Aims0 = [Option|Aims]
    ;   group(Option, Position)
    ->  Aims0 = Aims,
        arg(Position, Strategy, Chosen),
        (   var(Chosen)
        ->  Chosen = Option
        ;   Chosen == Option
        ->  domain_error(nonrepeating_labeling_options, Options)
        ;   domain_error(consistent_labeling_options, Options)
        )
    ;   domain_error(labeling_option, Option)
    ).

group(leftmost, 1).
group(ff, 1).
group(ffc, 1).
group(min, 1).
group(max, 1).
group(up, 2).
group(down, 2).
group(step, 3).
group(enum, 3).
group(bisect, 3).

default(Choice, Default) :- ( var(Choice) -> Choice = Default ; true ).

objective(Aim, Direction-Cost) :-
    Aim =.. [Direction, Expression],
    must_be_acyclic(Expression),
    value(Expression, required, Cost).

% All answers at the best cost come first, and then in the same way those that are left.
optimise([], Variables, strategy(Selection, Order, Branching)) :-
    search(Variables, Selection, Order, Branching, none).
optimise([Direction-Cost|Others], Variables, Strategy) :-
    optimum(Direction, Cost, Variables, Strategy, Best),
    (   Cost = Best,
        optimise(Others, Variables, Strategy)
    ;   opposite(Direction, Worse),
        beyond(Worse, Cost, Best),
        optimise([Direction-Cost|Others], Variables, Strategy)
    ).

opposite(min, max).
opposite(max, min).

% Branch and bound, in one search: after each answer, every branch that is left must beat it.
optimum(Direction, Cost, Variables, strategy(Selection, Order, Branching), Best) :-
    Record = best(Direction, Cost, none),
    (   search(Variables, Selection, Order, Branching, Record),
        must_be(integer, Cost),
        nb_setarg(3, Record, Cost),
        fail
    ;   arg(3, Record, Best),
        integer(Best)
    ).

improve(none).
improve(best(Direction, Cost, Best)) :-
    ( Best == none -> true ; beyond(Direction, Cost, Best) ).

beyond(min, Cost, Value) :- High is Value - 1, '$fd_narrow'(Cost, inf, High).
beyond(max, Cost, Value) :- Low is Value + 1, '$fd_narrow'(Cost, Low, sup).

search([], _, _, _, _).
search([First|Rest], Selection, Order, Branching, Record) :-
    (   nonvar(First)
    ->  search(Rest, Selection, Order, Branching, Record)
    ;   Variables = [First|Rest],
        ( Selection == leftmost -> X = First ; '$fd_select'(Selection, Variables, X) ),
        branch(Branching, Order, X, Record),
        search(Variables, Selection, Order, Branching, Record)
    ).

branch(step, Order, X, Record) :-
    ( Order == up -> '$fd_bounds'(X, Value, _) ; '$fd_bounds'(X, _, Value) ),
    (   '$fd_narrow'(X, Value, Value)
    ;   improve(Record),
        '$fd_exclude'(X, Value)
    ).
branch(enum, Order, X, Record) :-
    '$fd_range'(X, Range),
    range_member(Range, Order, Value),
    improve(Record),
    '$fd_narrow'(X, Value, Value).
branch(bisect, Order, X, Record) :-
    '$fd_bounds'(X, Low, High),
    Middle is min((Low + High) // 2, High - 1),
    Above is Middle + 1,
    (   Order == up
    ->  ( '$fd_narrow'(X, Low, Middle) ; improve(Record), '$fd_narrow'(X, Above, High) )
    ;   ( '$fd_narrow'(X, Above, High) ; improve(Record), '$fd_narrow'(X, Low, Middle) )
    ).
