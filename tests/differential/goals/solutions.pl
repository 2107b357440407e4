% bagof/3 and its kin, library(aggregate) and library(solution_sequences)
age(peter, 7).
age(ann, 11).
age(pat, 8).
age(tom, 5).
age(mike, 11).
shape(1, f(_)).
shape(2, g(X, X)).
shape(3, f(_)).
shape(4, g(_, _)).
shape(5, g(X, X)).
shape(6, a).

?- bagof(N, age(N, A), L).
?- bagof(N, A^age(N, A), L).
?- bagof(N, age(N, 99), L).
?- bagof(N-A, age(N, A), [F|_]).
?- bagof(N, age(N, A), [_,_]).
?- bagof(N, shape(N, S), L).
?- bagof(X, (X = Y ; X = Z ; Y = 1), L).
?- bagof(f(X,Y), (X = a ; Y = b), L).
?- bagof(X, Y^((X = 1 ; Y = 1) ; (X = 2, Y = 2)), L).
?- bagof(X, (Y^(X = 1 ; Y = 2) ; X = 3), L).  % differs: outside `bagof/3` calls
?- bagof(X, (Y^member(X-Y, [1-a,2-b]), true), L).  % differs: outside `bagof/3` calls
?- bagof(X, user:(Y^member(X-Y, [1-a,2-b])), L).
?- bagof(X, Y^(user:(Z^member(X-Y-Z, [1-a-c,2-b-d]))), L).
?- bagof(X, (member(X, [1,2]), \+ member(Y, [])), L).
?- bagof(X, G, L).
?- bagof(X, _^G, L).
?- bagof(X, 1, L).
?- bagof(X, member(X, [1]), foo).  % differs: A wrong argument to a library predicate
?- bagof(X, member(X, [1]), [_|foo]).  % differs: A wrong argument to a library predicate
?- bagof(X, (member(X, [1,2]), !), L).
?- setof(A, N^age(N, A), L).
?- setof(N, age(N, A), L).
?- setof(A-Ns, setof(N, age(N, A), Ns), L).
?- setof(X, member(X, [c,a,b,a]), [a|T]).
?- setof(X, member(X, [b,a]), [b,a]).
?- setof(X, member(X, [f(U,b),f(V,c)]), L).
?- setof(X, fail, L).
?- setof(X, member(X, [1]), foo).  % differs: A wrong argument to a library predicate
?- X^member(X, [a,b]).  % differs: outside `bagof/3` calls
?- findnsols(2, X, member(X, [a,b,c,d,e]), L).
?- findnsols(2, X, member(X, [a,b,c,d]), L).
?- findnsols(2, X, (member(X, [a,b]) ; fail), L).
?- findnsols(2, X, fail, L).
?- findnsols(0, X, member(X, [a]), L).
?- findnsols(-1, X, true, L).
?- findnsols(a, X, true, L).
?- findnsols(_, X, true, L).
?- findnsols(2, X, member(X, [a,b,c]), L, T).
?- _N = count(1), findnsols(_N, X, between(1, 6, X), L), nb_setarg(1, _N, 2).
?- once(findnsols(3, X, between(1, inf, X), L)).
?- aggregate_all(count, age(_, _), N).
?- aggregate_all(count, fail, N).
?- aggregate_all(count, age(_, _), 4).
?- aggregate_all(count, _^age(_, _), N).  % differs: outside `bagof/3` calls
?- aggregate_all(sum(A), age(_, A), S).
?- aggregate_all(sum(A*0.5), age(_, A), S).
?- aggregate_all(sum(A), fail, S).
?- aggregate_all(sum(N), age(N, _), S).
?- aggregate_all(max(A), age(_, A), M).
?- aggregate_all(max(A+1), age(_, A), M).
?- aggregate_all(max(X), member(X, [1+1]), M).
?- aggregate_all(max(X), member(X, [1,1.0]), M).
?- aggregate_all(max(N), age(N, _), M).
?- aggregate_all(max(A-N), age(N, A), M).
?- aggregate_all(max(A), fail, M).
?- aggregate_all(max(_), true, M).
?- aggregate_all(min(A), age(_, A), M).
?- aggregate_all(min(N), age(N, _), M).
?- aggregate_all(min(A), fail, M).
?- aggregate_all(max(A,N), age(N, A), M).
?- aggregate_all(max(A+1,N), age(N, A), M).  % differs: evaluate the expression
?- aggregate_all(max(N,A), age(N, A), M).  % differs: evaluate the expression
?- aggregate_all(min(A,N), age(N, A), M).
?- aggregate_all(min(A,N), fail, M).
?- aggregate_all(bag(A), age(_, A), L).
?- aggregate_all(set(A), age(_, A), L).
?- aggregate_all(set(A), fail, L).
?- aggregate_all(r(count,sum(A),max(A),min(A,N),set(A)), age(N, A), R).
?- aggregate_all(count-bag(A), fail, R).
?- aggregate_all(r(max(A)), fail, R).
?- aggregate_all(r(max(N)), age(N, _), R).
?- aggregate_all(r(max(X)), member(X, [1+1]), R).
?- aggregate_all(count(X), member(X, [a]), R).  % differs: A wrong argument to a library predicate
?- aggregate_all(foo, true, R).
?- aggregate_all(r(foo), true, R).
?- aggregate_all(r(foo(1)), true, R).
?- aggregate_all(_, true, R).
?- aggregate_all(1, true, R).
?- aggregate_all(count, _, R).
?- aggregate_all(count, A, age(_, A), N).
?- aggregate_all(sum(A), A, age(_, A), S).
?- aggregate_all(bag(A), N, age(N, A), L).
?- aggregate_all(max(A), x, fail, L).
?- aggregate(count, N^age(N, A), C).
?- aggregate(count, age(N, 11), C).
?- aggregate(count, fail, C).
?- aggregate(sum(A), N^age(N, A), S).
?- aggregate(max(A), N^age(N, A), M).
?- aggregate(max(N), A^age(N, A), M).
?- aggregate(max(A,N), age(N, A), M).
?- aggregate(max(N,A), age(N, A), M).
?- aggregate(min(A+1,N), age(N, A), M).
?- aggregate(bag(N), age(N, A), L).
?- aggregate(set(A), N^age(N, A), L).
?- aggregate(r(count,max(A)), N^age(N, A), R).
?- aggregate(count, A, N^age(N, A), C).
?- aggregate(bag(A), N, age(N, A), L).
?- foreach(member(X, [1,2]), X > 0).
?- foreach(member(X, [1,2]), X > 1).
?- foreach(between(1, 3, X), member(X, L)), !.
?- foreach(member(X, [1,2]), Y = X).
?- foreach(member(X, [1,2]), member(Y, [a,b])).
?- foreach(fail, fail).
?- free_variables(p(X,Y,Z), X, [], V).
?- free_variables(Y^p(X,Y,Z), [], [], V).
?- free_variables((\+ p(X), setof(Y, q(Y,Z), L)), [], [W], V).
?- distinct(member(X, [a,b,a,c,b])).
?- distinct(A, age(N, A)).
?- distinct(S, shape(N, S)).
?- distinct(member(X, [1,1.0,"a",a])).
?- limit(3, distinct(X, (between(1, inf, _I), X is _I // 2))).
?- reduced(member(X, [a,b,a])).
?- reduced(X, member(X, [a,b,c,a,a,b,c]), [size_limit(2)]).
?- limit(2, age(N, _)).
?- limit(9, member(X, [a,b])).
?- limit(0, true).
?- limit(-1, true).
?- limit(infinite, member(X, [a,b])).
?- limit(inf, member(X, [a,b])).
?- limit(a, true).
?- limit(_, true).
?- offset(3, age(N, _)).
?- offset(0, member(X, [a])).
?- offset(9, age(N, _)).
?- offset(-1, true).
?- offset(a, true).
?- call_nth(member(X, [a,b]), N).
?- call_nth(age(X, _), 2).
?- call_nth(true, 2).
?- call_nth(true, 0).
?- call_nth(true, -1).
?- call_nth(true, a).
?- order_by([asc(A)], age(N, A)).
?- order_by([desc(A)], age(N, A)).
?- order_by([desc(A),desc(N)], age(N, A)).
?- order_by([desc(A),asc(N)], age(N, A)).
?- order_by([], age(N, 11)).
?- order_by([foo(A)], age(_, A)).
?- order_by(foo, true).
?- order_by([_], true).
?- group_by(A, N, age(N, A), L).
?- group_by(A, x, age(N, A), L).
?- group_by(a, N, fail, L).
?- foreach(member(X, [1,2]), dif(X, Y)), Y = 3.
?- foreach(member(X, [1,2]), dif(X, Y)), Y = 1.
?- T = c(0), foreach(member(X, [1,2]), setarg(1, T, X)).
