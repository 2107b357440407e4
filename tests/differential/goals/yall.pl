% library(yall). Lambdas are called here, never compiled.
pair(1, a).
pair(2, b).

?- maplist([X,Y]>>(Y is X * 2), [1,2,3], L).
?- foldl([X,S0,S]>>(S is S0 + X), [1,2,3], 0, Sum).
?- N = 10, maplist([X,Y]>>(Y is X + N), [1,2], L).
?- maplist([X]>>(X = Y), [1,2]).
?- maplist({Y}/[X]>>(X = Y), [1,1]).
?- maplist({Y}/[X]>>(X = Y), [1,2]).
?- maplist(Y/[X]>>(X = Y), [1,1]).
?- maplist([Y]/[X]>>(X = Y), [1,1]).
?- call({}/[X]>>(X = Y), 1).
?- call({Y,Z}/[X]>>(X = Y-Z), 1-2).
?- maplist([K-V,V-K]>>true, [a-1,b-2], L).
?- []>>true.
?- []>>(X = 1).
?- [X]>>true.
?- >>([X], X = 1, A).
?- >>([X], atom_length(X), abc, N).
?- >>([], atom_length, abc, N).
?- >>([X,Y], true, a).
?- >>([A,B,C], =(A-B-C), 1, 2, 3, R).
?- >>([A,B,C], plus(A, B, C), 1, 2, R).
?- >>([A,B,C,D,E], E = [A,B,C,D], 1, 2, 3, 4, R).
?- >>([A,B,C,D,E,F], F = [A,B,C,D,E], 1, 2, 3, 4, 5, R).
?- >>([A,B,C,D,E,F,G], G = [A,B,C,D,E,F], 1, 2, 3, 4, 5, 6, R).
?- call([X]>>member(X, [a,b]), Y).
?- call([X]>>(member(X, [a,b]), !), Y).
?- call([X]>>([Y]>>(Y = X)), 1, R).
?- call(foo>>true, 1).
?- call(_>>true, 1).
?- call([_|_]>>true, 1).
?- call([_]>>_, 1).
?- call([_]>>1, 1).
?- call([X]>>(Y^pair(X, Y)), R).  % differs: outside `bagof/3` calls
?- call([G]>>G, true).
?- call(user:[X]>>pair(X, _), R).
?- put_attr(V, a, 1), call([R]>>(attvar(V) -> R = kept ; R = dropped), Result), del_attr(V, a).
?- {X}/pair(X, Y).
?- setof(X, {X}/pair(X, _), L).
?- X/pair(X, Y).
?- /({X}, pair(X), Y).
?- /({}, pair, X, Y).
?- /({}, plus, 1, 2, X).
?- /({}, call, plus, 1, 2, X).
?- /({}, call, call, plus, 1, 2, X).
?- /({}, call, call, call, plus, 1, 2, X).
?- /({}, call, call, call, call, plus, 1, 2, X).
?- is_lambda([X]>>foo(X)).
?- is_lambda({Y}/[X]>>foo(X, Y)).
?- is_lambda({Y}/foo(Y)).
?- is_lambda(foo>>bar).
?- is_lambda([_]>>_).
?- is_lambda(foo).
?- is_lambda(_).
?- lambda_calls([X]>>foo(X), G).
?- lambda_calls(>>([X], foo(X), a, b), G).
?- lambda_calls({X}/foo(X), G).
?- lambda_calls([X]>>foo(X), 2, G).
?- lambda_calls([X]>>foo(X), [a,b], G).
?- T = c(0), maplist([X]>>nb_setarg(1, T, X), [1,2]).
?- T = c(0), maplist({T}/[X]>>setarg(1, T, X), [1,2]).
?- call({X-[Y]}/[A,B]>>(A = X, B = Y), 1, 2).
?- L = [_,_], call({L}/[I]>>nth1(I, L, here), 2).
?- put_attr(V, a, 1), call({V}/[R]>>get_attr(V, a, R), Result), del_attr(V, a).
?- _C = f(_C, V), call([R]>>(_C = f(f(_, 1), R)), Result).
?- _S = g(V), call([R]>>(R = f(_S, _S, 1.5, "s", [a])), Result).
