% Tabled answers on seeded random graphs, against a plain fixpoint.

:- dynamic edge/3.
:- table left/2, right/2, double/2, ping/2, pong/2, near(_, _, min), far(_, _, min).

left(X, Z) :- left(X, Y), edge(Y, Z, _).
left(X, Y) :- edge(X, Y, _).
right(X, Y) :- edge(X, Y, _).
right(X, Z) :- edge(X, Y, _), right(Y, Z).
double(X, Z) :- double(X, Y), double(Y, Z).
double(X, Y) :- edge(X, Y, _).
ping(X, Z) :- edge(X, Y, _), ( Y = Z ; pong(Y, Z) ).
pong(X, Z) :- ( edge(X, Z, _) ; ping(X, Y), edge(Y, Z, _) ).

near(X, Z, Cost) :- near(X, Y, A), edge(Y, Z, B), Cost is A + B.
near(X, Y, Cost) :- edge(X, Y, Cost).
far(X, Z, Cost) :- edge(X, Y, A), far(Y, Z, B), Cost is A + B.
far(X, Y, Cost) :- edge(X, Y, Cost).

random_graph(Seed, Nodes) :-
    set_random(seed(Seed)),
    abolish_all_tables,
    retractall(edge(_, _, _)),
    random_between(1, 8, Nodes),
    random_between(0, 16, Edges),
    forall(between(1, Edges, _),
           ( maplist(random_between(1), [Nodes, Nodes, 9], [X, Y, Cost]),
             assertz(edge(X, Y, Cost)) )).

% The least cost of each connected pair, as an ordered list of (From-To)-Cost.
fixpoint(Known, Final) :-
    findall((X-Z)-Cost,
            (   edge(X, Z, Cost)
            ;   member((X-Y)-A, Known), edge(Y, Z, B), Cost is A + B
            ),
            Found),
    msort(Found, Sorted),
    sort(1, @<, Sorted, Next),
    ( Next == Known -> Final = Known ; fixpoint(Next, Final) ).

disagreement(Seed, Goal) :-
    random_graph(Seed, Nodes),
    fixpoint([], Costs),
    random_between(1, Nodes, Node),
    random_permutation([_-_, Node-_, _-Node, Node-Node], Patterns),
    member(X-Y, Patterns),
    member(Goal-Answer, [left(X, Y)-(X-Y), right(X, Y)-(X-Y), double(X, Y)-(X-Y), ping(X, Y)-(X-Y),
                         near(X, Y, C)-(X-Y-C), far(X, Y, C)-(X-Y-C)]),
    findall(Answer, member((X-Y)-C, Costs), Expected),
    findall(Answer, Goal, Answers),
    \+ msort(Answers, Expected).

%?- between(1, 150, Seed), disagreement(Seed, Goal).
%   false.

% The graphs are not trivial.
%?- \+ \+ ( between(1, 150, Seed), random_graph(Seed, _), fixpoint([], All), length(All, 36) ).
%   true.
