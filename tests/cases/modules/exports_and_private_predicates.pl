:- use_module(parts/shapes).

helper(mine, mine).
hello :- writeln(hello).
square has corners.

%?- area(square(3), Area), helper(Mine, _), shapes:helper(square(2), Theirs).
%   Area = 9, Mine = mine, Theirs = 4.

%?- twice(hello).
%   hello
%   hello
%   true.

%?- X has Y, phrase(corner, Codes).
%   X = square, Y = corners, Codes = [43].

%?- current_op(_, _, by) ; current_prolog_flag(double_quotes, codes).
%   false.

%?- module_property(shapes, exports(Exports)), !.
%   Exports = [area/2, twice/1, corner/2].
