:- module(dif, [dif/2]).

% A constraint is reduced to the bindings that would make its two sides equal. It watches their
% variables, and is posted anew when one of them is bound.

%!  dif(?Left, ?Right) is semidet.
%
%   Left and Right are different terms, and stay so: a binding that would make them equal fails.
%
%   ?- dif(X, a), member(X, [a, b]).
%   X = b.
%
%   ?- dif(pair(X, Y), pair(1, 2)), X = 1.
%   X = 1, dif(Y, 2).

dif(Left, Right) :-
    (   var(Left),
        atomic(Right)
    ->  '$watch'([Left], dif, waiting(_, dif(Left, Right), constant))
    ;   unifiable(Left, Right, Bindings)
    ->  Bindings \== [],
        sides(Bindings, [], Variables, [], Values),
        (   Variables = [Variable], Values = [Value]
        ->  (   var(Left) -> Goal = dif(Left, Right) ; Goal = dif(Variable, Value) )
        ;   Lefts =.. [f|Variables],
            Rights =.. [f|Values],
            Goal = dif(Lefts, Rights)
        ),
        add_variables(Values, Variables, Candidates),
        term_variables(Candidates, Watched),
        '$watch'(Watched, dif, waiting(_, Goal, general))
    ;   true
    ).

% unifiable/3 gives the bindings last first.
sides([], Variables, Variables, Values, Values).
sides([Variable = Value|Bindings], Variables0, Variables, Values0, Values) :-
    sides(Bindings, [Variable|Variables0], Variables, [Value|Values0], Values).

add_variables([], Variables, Variables).
add_variables([Term|Terms], Variables0, Variables) :-
    (   var(Term)
    ->  add_variables(Terms, [Term|Variables0], Variables)
    ;   add_variables(Terms, Variables0, Variables)
    ).

attr_unify_hook([], _).
attr_unify_hook([waiting(Done, dif(Left, Right), Kind)|Older], Value) :-
    attr_unify_hook(Older, Value),
    (   Kind == constant,
        nonvar(Value)
    ->  Value \== Right
    ;   var(Done)
    ->  Done = true,
        dif(Left, Right)
    ;   true
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, dif, Entries) },
    '$pending'(Entries).
