% Noughts and crosses is a draw: negamax with a memo table in the database.
:- dynamic known/3.

benchmark(_) :-
    retractall(known(_, _, _)),
    length(Board, 9),
    maplist(=(empty), Board),
    value(Board, x, 0).

value(Board, _, Value) :- term_hash(Board, Hash), known(Hash, Board, Known), !, Value = Known.
value(Board, Player, Value) :-
    opponent(Player, Opponent),
    (   wins(Opponent, Board)
    ->  Value = -1
    ;   \+ memberchk(empty, Board)
    ->  Value = 0
    ;   aggregate_all(max(Ours),
                      ( select(empty, Board, Player, Next), value(Next, Opponent, Theirs), Ours is -Theirs ),
                      Value)
    ),
    term_hash(Board, Hash),
    assertz(known(Hash, Board, Value)).

opponent(x, o).
opponent(o, x).

wins(Player, Board) :- line(Squares), forall(member(Square, Squares), nth1(Square, Board, Player)).

line(Line) :- member(Line, [[1,2,3], [4,5,6], [7,8,9], [1,4,7], [2,5,8], [3,6,9], [1,5,9], [3,5,7]]).
