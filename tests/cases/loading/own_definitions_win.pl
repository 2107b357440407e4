append(mine, mine, mine).
between(_, _, mine).
member(Item, List) :- lists:member(Item, List), Item \== skipped.

%?- append(X, _, _), between(1, 2, Y).
%   X = Y, Y = mine.

%?- findall(_X, member(_X, [a, skipped]), Xs).
%   Xs = [a].

%?- append([[a], [b]], List).
%   List = [a, b].
