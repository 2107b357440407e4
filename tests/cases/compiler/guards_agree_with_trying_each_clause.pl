% A static predicate runs its guards without a choice point, and a dynamic one tries each clause. The
% two must give the same answers and raise the same errors.

:- include(random_predicates).

agrees(Rounds) :- predicates_agree(Rounds, 30).

clause_count(4).

random_clause(Number, [First, Y, Out], (One, Other, Cut, Last)) :-
    random_member(First, [X, X, X, 1]),
    maplist(random_test(X, Y, Z), [One, Other]),
    random_member(Cut, [!, !, !, true]),
    random_member(Last, [Out = Number, Out = Number-Z, pair(Y, X, Out), pair(Z, Number, Out)]).

random_test(X, Y, Z, Test) :-
    random_member(Test, [true, true, X mod 2 =:= 0, X * X > Y, Y // X < 2, Z is X + Y, X < Y,
                         X == Y, X @< 2, number(X), X \== 3, abs(Y) >= 2, ( X > 1 -> Y > 1 ; true )]).

pair(Left, Right, Left-Right).

agree(Seed, Name) :-
    Values = [0, 1, 1, 2, 3, 4, -2, 2.0, 1 + 1, 100000000000000000000, a, _],
    random_member(X, Values),
    random_member(Y, Values),
    maplist(answers(X, Y), [Name, tried], [Guarded, Tried]),
    (   Guarded =@= Tried
    ->  true
    ;   throw(differ(Seed, X, Y, Guarded, Tried))
    ).

answers(X, Y, Name, Answers) :-
    findall(Out, catch(call(Name, X, Y, Out), error(Formal, _), Out = raised(Formal)), Answers).

%?- agrees(300).
%   true.
