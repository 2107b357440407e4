%?- X = f(X).
%   X = f(X).

%?- X = [a|X], Y = f(X).
%   X = [a|X], Y = f(X).

%?- X = f(_), arg(1, X, g(_)), X = f(g(Y)), Y = h(Y, Z).
%   X = f(g(Y)), Y = h(Y, Z).

wrapped_cycle(f(Cycle)) :- Cycle = g(Cycle).

%?- wrapped_cycle(X).
%   X = f(_S1), _S1 = g(_S1).
