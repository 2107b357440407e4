%?- mgu(f(X, g(Y)), f(X, g(X)), S).
%   S = [X=Y].

%?- why_not_unifiable(f(X, g(Y)), f(X, f(X)), Reason).
%   Reason = clash(g/1, f/1).

%?- why_not_unifiable(X, f(X), Reason).
%   Reason = occurs(X, f(X)).

%?- mgu(f(g(X), Y), f(g(a), X), S).
%   S = [X=a, Y=a].

%?- why_not_unifiable(f(a), f(b), Reason).
%   Reason = clash(a/0, b/0).

%?- why_not_unifiable(f(a), f(a, b), Reason).
%   Reason = clash(f/1, f/2).

%?- why_not_unifiable(1, 1.0, Reason).
%   Reason = clash(1/0, 1.0/0).

%?- solve_equations([X = f(Y, Y), f(Y, Z) = f(f(T, T), T)], S).
%   S = [X=f(f(T, T), f(T, T)), Y=f(T, T), Z=T].

%?- solve_equations([X = f(Y), Y = g(X)], S).
%   false.

%?- why_not_unifiable([X, Y], [f(Y), g(X)], Reason).
%   Reason = occurs(Y, g(f(Y))).

%?- match_term(f(X, X), f(a, b), S).
%   false.

%?- match_term(f(a), f(X), S).
%   false.

%?- match_term(f(X), f(g(X)), S).
%   S = [X=g(X)].

%?- compose_substitutions([X = f(Y), Y = Z], [X = a, Y = b, Z = Y], S).
%   S = [X=f(b), Z=Y].
