counter :- shift(1), shift(2), write(end).

collect(Goal, Balls) :-
    reset(Goal, Ball, Continuation),
    (   Continuation == 0
    ->  Balls = []
    ;   Balls = [Ball|Later],
        collect(Continuation, Later)
    ).

?- reset(true, _, Continuation).
?- reset(fail, _, _).
?- reset(member(X, [1, 2]), _, Continuation).
?- collect(counter, Balls).
?- collect((member(X, [a, b]), shift(X), write(X)), Balls).
?- reset(counter, Ball, _K), reset(_K, Next, _).
?- reset((shift(a), write(again)), _, _K), call(_K), call(_K).
?- reset(reset(shift(outer), inner, _), Ball, _).
?- call_continuation([]).
?- shift(a).
