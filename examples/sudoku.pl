% Sudoku: say what a solution is, and let the constraint solver find it.
%
% Run `hornet examples/sudoku.pl`, and try these queries.

%?- solve.
%   3 6 5  8 9 7  2 4 1
%   7 8 4  1 5 2  6 3 9
%   1 9 2  3 4 6  5 8 7
%   5 4 7  2 8 3  1 9 6
%   6 3 9  5 1 4  8 7 2
%   2 1 8  7 6 9  3 5 4
%   8 7 3  4 2 1  9 6 5
%   4 2 6  9 3 5  7 1 8
%   9 5 1  6 7 8  4 2 3
%   true.

%?- open_cells(Count).
%   Count = 0.

:- use_module(library(clpfd)).

solve :-
    puzzle(Rows),
    sudoku(Rows),
    append(Rows, Cells),
    once(labeling([ff], Cells)),
    maplist(show_row, Rows).

% How much the constraints leave to search.
open_cells(Count) :-
    puzzle(Rows),
    sudoku(Rows),
    term_variables(Rows, Open),
    length(Open, Count).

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
