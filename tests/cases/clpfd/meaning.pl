% What each constraint means once its variables are known, in plain Prolog.
:- use_module(library(clpfd)).

holds(1).
holds(X = Y) :- X == Y.
holds(A #= B) :- values(A, B, X, Y), X =:= Y.
holds(A #\= B) :- values(A, B, X, Y), X =\= Y.
holds(A #< B) :- values(A, B, X, Y), X < Y.
holds(A #> B) :- values(A, B, X, Y), X > Y.
holds(A #=< B) :- values(A, B, X, Y), X =< Y.
holds(A #>= B) :- values(A, B, X, Y), X >= Y.
holds(X in Low..High \/ Other) :- ( between(Low, High, X) ; X =:= Other ).
holds(#\ P) :- \+ holds(P).
holds(P #/\ Q) :- holds(P), holds(Q).
holds(P #\/ Q) :- ( holds(P) ; holds(Q) ).
holds(P #==> Q) :- ( holds(P) -> holds(Q) ; true ).
holds(P #<== Q) :- holds(Q #==> P).
holds(P #<==> Q) :- ( holds(P) -> holds(Q) ; \+ holds(Q) ).
holds(P #\ Q) :- \+ holds(P #<==> Q).
holds(all_different(Xs)) :- is_set(Xs).
holds(all_distinct(Xs)) :- is_set(Xs).
holds(sum(Xs, Relation, Y)) :- sum_list(Xs, Sum), related(Relation, Sum, Y).
holds(scalar_product([C,D], [X,Y], Relation, Z)) :- related(Relation, C*X + D*Y, Z).
holds(element(I, Xs, X)) :- I > 0, nth1(I, Xs, X).
holds(tuples_in(Tuples, Rows)) :- subset(Tuples, Rows).
holds(chain(Xs, Relation)) :- forall(nextto(X, Y, Xs), related(Relation, X, Y)).
holds(lex_chain(Lists)) :- msort(Lists, Lists).
holds(zcompare(Order, X, Y)) :- compare(Order, X, Y).
holds(order_code(X, Y, Code)) :- Code =:= sign(X - Y).
holds(global_cardinality(Xs, Pairs)) :-
    forall(member(X, Xs), memberchk(X-_, Pairs)),
    forall(member(Key-Count, Pairs), aggregate_all(count, member(Key, Xs), Count)).
holds(circuit(Xs)) :-
    foldl({Xs}/[_, To, From, To]>>(From > 0, nth1(From, Xs, To)), Xs, Visited, 1, 1),
    is_set(Visited).
holds(serialized(Starts, Durations)) :-
    pairs_keys_values(Tasks, Starts, Durations),
    forall(two(Tasks, S-D, T-E), ( S + D =< T ; T + E =< S )).
holds(cumulative(Tasks, [limit(Limit)])) :-
    forall(member(task(S, D, E, U, _), Tasks), ( D > 0, U >= 0, E =:= S + D )),
    forall(member(task(Time, _, _, _, _), Tasks),
           ( aggregate_all(sum(U), ( member(task(S, _, E, U, _), Tasks), S =< Time, Time < E ), Used),
             Used =< Limit )).
holds(disjoint2(Rectangles)) :-
    forall(two(Rectangles, r(X, W, Y, H), r(A, V, B, G)),
           ( X + W =< A ; A + V =< X ; Y + H =< B ; B + G =< Y )).
holds(automaton(Xs, Nodes, Arcs)) :-
    member(source(Start), Nodes),
    foldl({Arcs}/[X, From, To]>>member(arc(From, X, To), Arcs), Xs, Start, End),
    memberchk(sink(End), Nodes).

related(Relation, X, Y) :- Goal =.. [Relation, X, Y], holds(Goal).

two(List, First, Second) :- append(_, [First|Later], List), member(Second, Later).

values(A, B, X, Y) :- value(A, X), value(B, Y).

% Fails where the expression, or any part of it, has no integer value.
value(Expression, Value) :-
    Expression =.. [Name|Arguments],
    maplist(value, Arguments, Values),
    Flat =.. [Name|Values],
    catch(Value is Flat, error(_, _), fail),
    integer(Value).

% zcompare/3 with an order that it has to find itself.
order_code(X, Y, Code) :-
    zcompare(Order, X, Y),
    freeze(Order, memberchk(Order-Code, [(<)-(-1), (=)-0, (>)-1])).
