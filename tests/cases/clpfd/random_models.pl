% Small random models have exactly the solutions that trying every combination finds.
% A model that does not is printed.
:- use_module(library(clpfd)).
:- consult(meaning).

%?- agree(comparison, 600).
%   true.

%?- agree(formula, 400).
%   true.

%?- agree(global, 600).
%   true.

%?- agree(big, 200).
%   true.

%?- options_agree(150).
%   true.

%?- set_prolog_flag(gc_stress, 20), set_prolog_flag(occurs_check, true), agree(global, 20).
%   true.

agree(Family, Count) :-
    findall(Seed, ( between(1, Count, Seed), model_agrees(Family, Seed, [_|_]) ), Solvable),
    length(Solvable, Some),
    Some * 10 > Count.

% Posts the domains first or last, and then finds the values by labeling or by unification.
model_agrees(Family, Seed, Expected) :-
    model(Family, Seed, Variables, Domains, Constraints),
    solutions(Variables, Domains, Constraints, Expected),
    Restrict = maplist(restrict, Variables, Domains),
    Post = maplist(call, Constraints),
    forall(member(Way, [ (Restrict, Post, label(Variables)),
                         (post_unbounded(Constraints), Restrict, label(Variables)),
                         (Restrict, Post, maplist(member, Values, Domains), Variables = Values)
                       ]),
           expect(findall(Variables, Way, Found), Found, Expected)).

post_unbounded(Constraints) :-
    term_variables(Constraints, Variables),
    ( memberchk(cumulative(_, _), Constraints) -> Variables ins -99..99 ; true ),
    maplist(call, Constraints).

expect(Goal, Found, Expected) :-
    (   catch(Goal, Found, true), Found == Expected
    ->  true
    ;   print(wrong(Goal, Expected)), nl
    ).

solutions(Variables, Domains, Constraints, Solutions) :-
    findall(Variables,
            ( maplist(member, Variables, Domains), forall(member(C, Constraints), holds(C)) ),
            Solutions).

restrict(Variable, Values) :- list_to_fdset(Values, Set), Variable in_set Set.

% Every strategy finds the same solutions, and an objective puts them in its order.
options_agree(Count) :-
    forall(between(1, Count, Seed),
           ( model(comparison, Seed, Variables, Domains, Constraints),
             solutions(Variables, Domains, Constraints, Expected),
             maplist(random_member, Options, [[leftmost,ff,ffc,min,max], [up,down], [step,enum,bisect]]),
             Variables = [X, Y, Z|_],
             Model = ( maplist(restrict, Variables, Domains), maplist(call, Constraints) ),
             expect(( findall(Variables, ( Model, labeling(Options, Variables) ), All),
                      msort(All, Found) ), Found, Expected),
             findall(Gain-Z, ( member(Variables, Expected), Gain is -(X*Y) ), Costs),
             msort(Costs, Ranked),
             expect(findall(Gain-Z, ( Model, labeling([max(X*Y), min(Z)|Options], Variables),
                                      Gain is -(X*Y) ), Order), Order, Ranked)
           )).

model(Family, Seed, Variables, Domains, Constraints) :-
    set_random(seed(Seed)),
    ( Family == global -> length(Variables, 4) ; length(Variables, 3) ),
    maplist(domain(Family), Variables, Domains),
    random_between(1, 2, Count),
    length(Constraints, Count),
    maplist(constraint(Family, Variables), Constraints).

domain(Family, _, Values) :-
    candidates(Family, Candidates),
    include([_]>>maybe(0.7), Candidates, Some),
    ( Some == [] -> Values = [1] ; Values = Some ).

candidates(global, [0, 1, 2, 3, 4]) :- !.
candidates(big, Values) :- !,
    random_member(Power, [0, 30, 60, 63, 100]),
    random_member(Sign, [-1, 1]),
    findall(Value, ( between(-2, 2, Offset), Value is Sign * 2^Power + Offset ), Values).
candidates(_, Values) :- random_between(-7, 2, Low), High is Low + 7, numlist(Low, High, Values).

constraint(_, Variables, X = Y) :- maybe(0.08), !, random_member(X, Variables), random_member(Y, Variables).
constraint(comparison, Variables, Constraint) :- comparison(small, Variables, Constraint).
constraint(big, Variables, Constraint) :- comparison(big, Variables, Constraint).
constraint(formula, Variables, P #<==> Q) :- formula(2, Variables, P), formula(0, Variables, Q).
constraint(global, Variables, Constraint) :-
    random_between(1, 14, Kind),
    length(Operands, 8),
    maplist(operand(0, 4, Variables), Operands),
    random_permutation(Variables, Shuffled),
    global(Kind, Operands, Shuffled, Constraint).

operand(Low, High, Variables, Operand) :-
    ( maybe(0.75) -> random_member(Operand, Variables) ; random_between(Low, High, Operand) ).

relation(Relation) :- random_member(Relation, [#=, #=, #=, #\=, #<, #>, #=<, #>=]).

comparison(Size, Variables, Comparison) :-
    relation(Relation),
    random_between(0, 1, Depth),
    expression(Size, Depth, Variables, Left),
    expression(Size, 2, Variables, Right),
    Comparison =.. [Relation, Left, Right].

expression(_, Depth, Variables, Operand) :-
    ( Depth =:= 0 ; maybe(0.2) ),
    !,
    operand(-4, 4, Variables, Operand).
expression(Size, Depth, Variables, Expression) :-
    Anywhere = [A+B, A-B, A*B, A*B, -A, abs(A), abs(X-Y), min(A,B), max(A,B), A//B, A div B, A mod B,
                A rem B, A^2, A^3, A/\B, A\/B, A xor B, \A, A<<2, A>>1],
    ( Size == big -> Forms = Anywhere ; Forms = [A^X, X^Y, A<<X, A>>X|Anywhere] ),
    random_member(Expression, Forms),
    Less is Depth - 1,
    maplist(expression(Size, Less, Variables), [A, B]),
    maplist(operand(-4, 4, Variables), [X, Y]).

formula(0, Variables, Formula) :- !,
    maplist(operand(-4, 4, Variables), [X, Y]),
    length(Rows, 12),
    maplist(row(-4, 4, 2), Rows),
    comparison(small, Variables, Comparison),
    random_member(Formula, [Comparison, Comparison, Comparison, X #= Y, 0, 1, X in -2..1\/3,
                            tuples_in([[X,Y]], Rows)]).
formula(Depth, Variables, Formula) :-
    Less is Depth - 1,
    maplist(formula(Less, Variables), [P, Q]),
    random_member(Formula, [P, #\ P, P #/\ Q, P #\/ Q, P #==> Q, P #<== Q, P #<==> Q, P #\ Q]).

row(Low, High, Length, Row) :- length(Row, Length), maplist(random_between(Low, High), Row).

global(1, [A|_], [_|Xs], all_different([A|Xs])).
global(2, [A|_], Xs, all_distinct(Ys)) :- ( integer(A) -> Ys = [A|Xs] ; Ys = Xs ).
global(3, [A,B,C,D|_], _, sum([A,B,C], Relation, D)) :- relation(Relation).
global(4, [A,B,C|_], _, scalar_product(Cs, [A,B], Relation, C)) :- relation(Relation), row(-3, 3, 2, Cs).
global(5, [A,B,C,D,E|_], _, element(A, [B,C,D], E)).
global(6, [A,B,C,D|_], _, tuples_in([[A,B], [C,D]], Rows)) :- length(Rows, 10), maplist(row(0, 4, 2), Rows).
global(7, [A,B,C|_], _, chain([A,B,C], Relation)) :- random_member(Relation, [#=, #<, #>, #=<, #>=]).
global(8, [A,B,C,D,E,F|_], _, lex_chain([[A,B], [C,D], [E,F]])).
global(9, [A,B,C|_], _, Goal) :- random_member(Goal, [zcompare(<, A, B), order_code(A, B, C)]).
global(10, [A,B,C,D|_], [X,Y,Z,_], global_cardinality([X,Y,Z,A], [3-B, 1-C, 2-D])).
global(11, _, Xs, circuit(Xs)).
global(12, [A,B,C,D,E|_], [X,Y|_], Goal) :-
    row(0, 2, 3, Durations),
    random_member(Goal, [serialized([X,Y,A], Durations), disjoint2([r(X,A,B,2), r(Y,1,C,D), r(E,2,1,1)])]).
global(13, [A,B,C,D|_], [X,Y,Z,_], cumulative([task(X,1,Z,A,a), task(Y,B,C,1,b), task(1,2,3,D,c)], [limit(3)])).
global(14, [A,B,C|_], _, automaton([A,B,C], [source(0), sink(1), sink(2)], Arcs)) :-
    findall(arc(From, Label, To), ( between(1, 9, _), row(0, 2, 3, [From, Label, To]) ), Arcs).
