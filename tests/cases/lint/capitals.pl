% A capital too many, or too few.
owns(Bill, car).
size(Items, Size) :- length(items, Size).

%?- true.
%   capitals.pl:2:6: warning: singleton variable: `Bill` appears only once
%       2 | owns(Bill, car).
%         |      ^^^^
%         = help: if it is a name, write `bill` or `'Bill'`
%         = help: if its value does not matter, write `_` or `_Bill`
%   capitals.pl:3:6: warning: singleton variable: `Items` appears only once
%       3 | size(Items, Size) :- length(items, Size).
%         |      ^^^^^
%         = help: `items` in this clause is an atom: did you mean `Items` there?
%   true.
