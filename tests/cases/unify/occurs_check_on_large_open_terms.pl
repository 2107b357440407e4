% What the occurs check remembers of large terms stays true through bindings, assignments,
% backtracking and collection. term_variables/2 remembers nothing, and is the judge.

agrees(Rounds) :-
    set_prolog_flag(occurs_check, true),
    forall(between(1, Rounds, Seed),
           ( set_random(seed(Seed)), fresh(Term), steps(60, [Term]) )).

fresh(node(_, _, Variables)) :-
    random_member(Length, [0, 2, 40]),
    length(Variables, Length).

steps(0, _) :- !.
steps(Count, Terms0) :-
    random_member(Action, [grow, grow, grow, bind, bind, bind, assign, assign, assign_for_good,
                           ground, digress, digress, collect]),
    step(Action, Count, Terms0, Terms),
    Left is Count - 1,
    steps(Left, Terms).

step(grow, _, Terms, [Node|Terms]) :-
    value(Terms, Node),
    Holder = holder(_),
    arg(1, Holder, Variable),
    checked(Variable, Node).
step(bind, _, Terms, Terms) :-
    random_member(Term, Terms),
    (   random_member(Position, [1, 2]),
        arg(Position, Term, Variable),
        var(Variable)
    ->  value(Terms, Node),
        checked(Variable, Node)
    ;   true
    ).
step(assign, _, Terms, [Node|Terms]) :-
    random_member(Term, Terms),
    fresh(Node),
    random_member(Position, [1, 3]),
    random_member(Value, [Node, Node, none]),
    setarg(Position, Term, Value).
step(assign_for_good, _, Terms, [Copy|Terms]) :-
    random_member(Term, Terms),
    fresh(Node),
    nb_setarg(3, Term, Node),
    arg(3, Term, Copy).
step(ground, _, Terms, [Node|Terms]) :-
    numlist(1, 40, Numbers),
    Node = node(a, b, Numbers),
    Holder = holder(_),
    arg(1, Holder, Variable),
    checked(Variable, Node).
step(digress, Count, Terms, Terms) :-
    Few is min(6, Count // 3),
    \+ \+ steps(Few, Terms).
step(collect, _, Terms, Terms) :-
    ( random(10) =:= 0 -> garbage_collect ; true ).

value(Terms, Node) :-
    fresh(Node),
    random_member(Older, Terms),
    arg(1, Node, Older).

checked(Variable, Term) :-
    term_variables(Term, Variables),
    (   member(Other, Variables),
        Other == Variable
    ->  ( Variable = Term -> throw(cycle_made) ; true )
    ;   Variable = Term
    ).

%?- agrees(1000).
%   true.

% Checks the term often enough, and on long enough walks, for it to be remembered.
study(Term) :-
    forall(between(1, 200, _),
           ( length([Variable|Padding], 50), Variable = f(Padding, Term) )).

large(Part, large(Variables, box(Part))) :- length(Variables, 50).

%?- \+ ( large(g(V), T), T = large(_, Box), \+ \+ ( setarg(1, Box, none), study(T) ), V = f(T) ).
%   true.

%?- \+ ( large(none, T), T = large(_, Box), Part = g(V), study(T), setarg(1, Box, Part), V = f(T) ).
%   true.

%?- \+ ( large(W, T), Part = g(V), study(T), W = Part, garbage_collect, V = f(T) ).
%   true.

%?- \+ ( large(none, T), T = large(_, Box), study(T), nb_setarg(1, Box, g(_)), Box = box(g(V)), V = f(T) ).
%   true.

% Backtracking brings back what an atom had replaced in a ground term.
%?- \+ ( numlist(1, 50, L), Box = box(a), T = t(L, Box), study(T), \+ \+ ( setarg(2, T, none), study(T) ), setarg(1, Box, g(V)), V = f(T) ).
%   true.
