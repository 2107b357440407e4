% Constraints over whole lists of variables.
:- module('$clpfd_globals',
          [ all_different/1, all_distinct/1, global_cardinality/2, global_cardinality/3,
            element/3, tuples_in/2, circuit/1, lex_chain/1
          ]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/comparisons)).
:- use_module(library(clpfd/domains)).
:- use_module(library(clpfd/expressions)).
:- use_module(library(clpfd/filters)).

%!  all_different(+Variables) is semidet.
%
%   No two of Variables are equal. Once one is known, its value is taken from the others.
%
%   ?- [X,Y] ins 1..2, all_different([1,X]), all_different([X,Y]).
%   X = 2, Y = 1.

all_different(Variables) :-
    '$fd_post'(all_different(Variables, 0), shown(all_different(Variables), _)).

%!  all_distinct(+Variables) is semidet.
%
%   Like all_different/1, but it removes every value that cannot be part of a solution.
%
%   ?- [X,Y,Z] ins 1..2, all_distinct([X,Y,Z]).
%   false.

all_distinct(Variables) :- distinct(Variables, shown(all_distinct(Variables), _)).

distinct(Variables, Shown) :-
    '$fd_post'(all_different(Variables, 0), Shown),
    '$fd_post'(all_distinct(Variables), Shown).

%!  global_cardinality(+Variables, +Pairs) is semidet.
%
%   Each of Variables equals a key of Pairs, and for each Key-Count, Count of them equal Key.
%
%   ?- global_cardinality([1,X,Y], [1-1, 2-Twos]).
%   X = Y, Y = Twos, Twos = 2.

global_cardinality(Variables, Pairs) :- global_cardinality(Variables, Pairs, []).

%!  global_cardinality(+Variables, +Pairs, +Options) is semidet.
%
%   With the option cost(Cost, Matrix), Matrix has a row for each variable and a column for each
%   key, and Cost is the sum of the entries that the variables pick. consistency(value) is accepted.
%
%   ?- global_cardinality([1,X], [1-1, 2-1], [cost(Cost, [[3,4], [5,6]])]).
%   X = 2, Cost = 9.

global_cardinality(Variables, Pairs, Options) :-
    must_be_variables(Variables),
    must_be(list, Pairs),
    must_be(list, Options),
    maplist(must_be_count, Pairs),
    sort(1, @<, Pairs, Sorted),
    ( same_length(Pairs, Sorted) -> true ; domain_error(gcc_unique_key_pairs, Pairs) ),
    pairs_keys_values(Sorted, Keys, Counts),
    list_range(Keys, Range),
    Variables ins Range,
    Shown = shown(global_cardinality(Variables, Pairs), _),
    '$fd_post'(cardinality(Variables, Keys, Counts), Shown),
    length(Variables, Total),
    maplist(minus_one, Counts, Coefficients),
    post_linear(#=, Coefficients, Counts, Total, 1, Shown),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  must_be(list(list(integer)), Matrix),
        pairs_keys(Pairs, Columns),
        maplist(picked_cost(Columns), Variables, Matrix, Costs),
        sum(Costs, #=, Cost)
    ;   true
    ).

must_be_count(Pair) :-
    (   Pair = Key-_
    ->  must_be(integer, Key)
    ;   domain_error(gcc_pair, Pair)
    ).

minus_one(_, -1).

picked_cost(Keys, Variable, Row, Cost) :-
    maplist(two_items, Keys, Row, Table),
    tuples_in([[Variable, Cost]], Table).

two_items(First, Second, [First, Second]).

%!  element(?Index, +Items, ?Value) is semidet.
%
%   Value is the item at Index, counting from 1. The items are variables or integers.
%
%   ?- element(Index, [10,20,30], Value), Value #> 25.
%   Index = 3, Value = 30.

element(Index, Items, Value) :-
    '$fd_post'(element(Index, Items, Value), shown(element(Index, Items, Value), _)).

%!  tuples_in(+Tuples, +Rows) is semidet.
%
%   Each of Tuples, a list of variables, equals one of Rows, which are lists of integers.
%
%   ?- tuples_in([[2,Y]], [[1,5], [2,6], [2,8]]).
%   Y in 6\/8.

tuples_in(Tuples, Rows) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Rows),
    maplist(packed_row, Rows, Packed),
    maplist(tuple_in(Rows, Packed), Tuples).

packed_row(Row, Packed) :- Packed =.. [row|Row].

tuple_in(Rows, Packed, Tuple) :-
    (   Tuple == []
    ->  memberchk([], Rows)
    ;   '$fd_post'(table(Tuple, Packed), shown(tuples_in([Tuple], Rows), _))
    ).

%!  circuit(+Successors) is semidet.
%
%   Going from each position to the one that its variable names visits them all in one round trip.
%
%   ?- circuit([2,Y,Z]).
%   Y = 3, Z = 1.

circuit(Successors) :-
    Shown = shown(circuit(Successors), _),
    must_be_variables(Successors),
    length(Successors, Count),
    Successors ins 1..Count,
    distinct(Successors, Shown),
    Graph =.. [graph|Successors],
    ( Count =:= 0 -> true ; post_filter(one_tour(Graph), Successors, Shown) ).

%!  lex_chain(+Lists) is semidet.
%
%   The lists, which have one length, are in dictionary order. Neighbours may be equal.
%
%   ?- X in 0..2, lex_chain([[1,5], [X,3]]).
%   X = 2.

lex_chain(Lists) :-
    must_be(list, Lists),
    maplist(must_be_variables, Lists),
    (   Lists = [First|Rest]
    ->  foldl(not_before, Rest, First, _)
    ;   true
    ).

not_before(Later, Earlier, Later) :- in_order(Earlier, Later, 1).

% The lists are in order if the first items are, with equality allowed if the rests are in order.
in_order([], [], 1).
in_order([X|Xs], [Y|Ys], Truth) :-
    '$fd_narrow'(Truth, 0, 1),
    in_order(Xs, Ys, Rest),
    post_linear(#=<, [1, -1, -1], [X, Y, Rest], 1, Truth, []).
