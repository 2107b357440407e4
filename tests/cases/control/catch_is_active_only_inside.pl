item(1).
item(2).
item(_) :- throw(inside).
outside :- catch(item(_), _, writeln(wrong)), throw(outside).

%?- catch(outside, Ball, true).
%   Ball = outside.

%?- findall(X, catch(item(X), inside, X = caught), Xs).
%   Xs = [1, 2, caught].

%?- catch(catch((X = 1, throw(f(X))), g(_), true), f(Y), true).
%   Y = 1.

%?- findall(X, (member(X, [1,2]), catch(findall(Y, item(Y), _), inside, true)), Xs).
%   Xs = [1, 2].

%?- catch(call((fail, 1)), error(Error, _), true).
%   Error = type_error(callable, (fail, 1)).
