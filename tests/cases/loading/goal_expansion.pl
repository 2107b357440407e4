goal_expansion(square(X, Y), product(X, X, Y)).
goal_expansion(product(X, Y, Z), Z is X * Y).
goal_expansion(logged(X), (writeln(X), logged(X))).
goal_expansion(mode(fast), true).

logged(_).
mode(slow).

squares(Ys) :- findall(Y, ( member(X, [2, 3]), \+ square(X, 0), square(X, Y) ), Ys).
expanded_once :- logged(hello).
current_mode(Mode) :- mode(Mode).

%?- squares(Ys).
%   Ys = [4, 9].

%?- expanded_once.
%   hello
%   true.

%?- current_mode(Mode).
%   Mode = slow.

%?- expand_goal((square(A, B) ; true), Goal).
%   Goal = (B is A*A;true).
