% Sudoku: say what a solution is, and let the constraint solver find it.
%
% Run `hornet examples/sudoku.pl`, and try these queries.

%?- solve.
%   x

%?- puzzle(_Rows), sudoku(_Rows), term_variables(_Rows, _Open), length(_Open, LeftToSearch).
%   x

:- use_module(library(clpfd)).

solve :-
    puzzle(Rows),
    sudoku(Rows),
    append(Rows, Cells),
    once(labeling([ff], Cells)),
    maplist(show_row, Rows).

% Every row, column and box holds the digits 1 to 9, once each.
sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    transpose(Rows, Columns),
    boxes(Rows, Boxes),
    append([Rows, Columns, Boxes], Groups),
    maplist(all_distinct, Groups).

boxes([], []).
boxes([Top, Middle, Bottom|Rows], [Left, Centre, Right|Boxes]) :-
    maplist(thirds, [Top, Middle, Bottom], Lefts, Centres, Rights),
    maplist(append, [Lefts, Centres, Rights], [Left, Centre, Right]),
    boxes(Rows, Boxes).

thirds([A,B,C, D,E,F, G,H,I], [A,B,C], [D,E,F], [G,H,I]).

show_row(Row) :- format("~d ~d ~d  ~d ~d ~d  ~d ~d ~d~n", Row).

puzzle([ [_,6,5, _,_,7, _,4,_],
         [7,_,4, 1,_,_, _,_,_],
         [_,9,2, _,_,6, _,_,_],
         [_,_,_, 2,_,_, _,9,_],
         [6,_,9, 5,_,4, 8,_,2],
         [_,1,_, _,_,9, _,_,_],
         [_,_,_, 4,_,_, 9,6,_],
         [_,_,_, _,_,5, 7,_,8],
         [_,5,_, 6,_,_, 4,2,_]
       ]).
