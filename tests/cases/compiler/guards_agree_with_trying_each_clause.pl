% A static predicate runs its guards without a choice point, and a dynamic one tries each clause. The
% two must give the same answers and raise the same errors.

:- dynamic tried/3.

agrees(Rounds) :-
    forall(between(1, Rounds, Seed),
           (   set_random(seed(Seed)),
               define(Name),
               forall(between(1, 30, _), agree(Seed, Name))
           )).

define(Name) :-
    gensym(guarded, Name),
    retractall(tried(_, _, _)),
    with_output_to(string(Text), forall(between(1, 4, Number), add_clause(Name, Number))),
    setup_call_cleanup(open_string(Text, In), load_files(Name, [stream(In)]), close(In)).

add_clause(Name, Number) :-
    random_member(First, [X, X, X, 1]),
    maplist(random_test(X, Y, Z), [One, Other]),
    random_member(Cut, [!, !, !, true]),
    random_member(Last, [Out = Number, Out = Number-Z, pair(Y, X, Out), pair(Z, Number, Out)]),
    Body = (One, Other, Cut, Last),
    assertz((tried(First, Y, Out) :- Body)),
    Head =.. [Name, First, Y, Out],
    portray_clause((Head :- Body)).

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
