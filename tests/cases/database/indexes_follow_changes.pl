:- dynamic fact/3.

% Every way of asking finds what a scan finds, in the same order, while clauses come and go.
agrees(Steps) :-
    set_random(seed(7)),
    forall(between(1, Steps, _), ( change, pattern(Goal), same_as_scan(Goal) )).

change :-
    pattern(Fact),
    random_member(Action, [assertz, assertz, asserta, retract]),
    ignore(call(Action, Fact)).

pattern(fact(A, f(B), C)) :- maplist(value, [A, B, C]).
value(Value) :- random_member(Value, [_, 1, 2, 3, a, b, "s", 2.5, [x], g(_), 100000000000000000000]).

same_as_scan(Goal) :-
    findall(Goal, Goal, Indexed),
    findall(Goal, (fact(A, B, C), Goal = fact(A, B, C)), Scanned),
    Indexed =@= Scanned.

%?- agrees(600).
%   true.

% These differ only deep inside.
deep_agrees(Steps) :-
    retractall(fact(_, _, _)),
    forall(between(1, Steps, _),
           ( deep_pattern(Fact),
             random_member(Action, [assertz, assertz, assertz, asserta, retract]),
             ignore(call(Action, Fact)),
             deep_pattern(Goal),
             same_as_scan(Goal) )).

deep_pattern(fact(state(at(A, B), [x, C]), f(g(h(D))), same)) :- maplist(leaf, [A, B, C, D]).
leaf(Leaf) :- ( random(8) =:= 0 -> value(Leaf) ; random_between(1, 4, Leaf) ).

%?- deep_agrees(800).
%   true.

%?- \+ ( Cycle = state(Cycle, [x, 1]), fact(Cycle, _, other) ).
%   true.
