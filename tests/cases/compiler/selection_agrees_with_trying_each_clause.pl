% A static predicate picks its clauses by a decision tree, and a dynamic one tries them in turn. The
% two must answer alike, also where arguments share variables, wake goals or would become cyclic.

:- include(random_predicates).

agrees(Flag, Rounds) :-
    set_prolog_flag(occurs_check, Flag),
    predicates_agree(Rounds, 40).

clause_count(Count) :- random_between(2, 4, Count).

random_clause(Number, [First, Second, Third], (Guard, Cut, b_setval(chosen, Number))) :-
    maplist(random_term([X, Y, _, _]), [First, Second, Third]),
    random_member(Guard, [true, true, true, atomic(X), var(X), nonvar(Y), X = Y, X == a, X = a]),
    random_member(Cut, [true, !, !]).

random_term(Variables, Term) :-
    random_member(Left, [a, 1|Variables]),
    random_member(Right, [a, 1|Variables]),
    random_member(Variable, Variables),
    random_member(Term, [Variable, Variable, Variable, Left, [Left|Right], f(Left, Right)]).

% The variables of a call are made in its own clause, where no structure has held them yet.
agree(Seed, Name) :-
    maplist(random_term([X, _, _]), [First, Second, Third]),
    random_member(Before, [true, true, freeze(X, X = a)]),
    maplist(answers(Before, [First, Second, Third]), [Name, tried], [Picked, Tried]),
    (   Picked =@= Tried
    ->  true
    ;   throw(differ(Seed, Before, [First, Second, Third], Picked, Tried))
    ).

answers(Before, Arguments, Name, Answers) :-
    Goal =.. [Name|Arguments],
    term_variables(Arguments, Variables),
    Answer = (b_getval(chosen, Number), copy_term_nat(Number-Variables, Copy)),
    setup_call_cleanup(assertz((ask(Copy) :- Before, Goal, Answer), Reference),
                       findall(Each, ask(Each), Answers),
                       erase(Reference)).

%?- agrees(false, 500).
%   true.

%?- agrees(true, 500).
%   true.

% The shapes that the tree knows: an output before a cut, and a search for a constant.

largest(X, Y, X) :- X >= Y, !.
largest(_, Y, Y).

holds(X, [X|_]).
holds(X, [_|Rest]) :- holds(X, Rest).

%?- largest(2, 1, Largest).
%   Largest = 2.

%?- freeze(Largest, Largest < 2), largest(2, 1, Largest).
%   Largest = 1.

%?- holds(b, [a, b, X]).
%   true ;
%   X = b ;
%   false.
