% library(lists)
?- member(X, [a,b,c]).
?- member(b, [a,b,c,b]).
?- member(X, []).
?- member(X, foo).
?- member(X, [a|foo]).
?- limit(3, member(a, L)).
?- append([a,b], [c], L).
?- append(X, Y, [a,b]).
?- append(X, [b], [a,b]).
?- append([a], X, Y).
?- append(foo, X, Y).
?- append([a], foo, Y).
?- limit(2, append(X, Y, Z)).
?- append([[a],[],[b,c]], L).
?- append([X,[b],Y], [a,b,c,b]).
?- append([], L).
?- append(X, [a]).
?- append([[a]|_], L).
?- append(foo, L).
?- append([a], L).
?- append([[a],b], L).
?- append([[a],X], [a,b]).
?- prefix(P, [a,b]).
?- prefix([a], L).
?- prefix([b], [a,b]).
?- select(X, [a,b,c], R).
?- select(x, L, [a,b]).
?- select(b, [a,b,c,b], R).
?- select(a, foo, R).
?- selectchk(b, [a,b,c,b], R).
?- selectchk(z, [a], R).
?- selectchk(a, L, R).
?- selectchk(X, [a,b], [a]).
?- select(b, [a,b,c,b], 2, L).
?- select(X, [a,b], Y, L).
?- select(X, L, y, [a,y]).
?- selectchk(b, [a,b,c,b], 2, L).
?- selectchk(z, [a], 2, L).
?- nextto(X, Y, [1,2,3]).
?- nextto(X, Y, [1]).
?- limit(2, nextto(a, b, L)).
?- delete([a,b,a,c], a, L).
?- delete([f(1),g(2),f(3)], f(X), L).
?- delete([A,b], c, L).
?- delete([], a, L).
?- delete(foo, a, L).
?- limit(2, delete(L, a, R)).
?- nth0(1, [a,b,c], E).
?- nth0(7, [a,b,c,d,e,f,g,h,i], E).
?- nth0(3, [a,b,c], E).
?- nth0(I, [a,b,a], a).
?- nth0(I, [a,b], E).
?- nth0(I, [], E).
?- nth0(2, L, x).
?- nth0(-1, [a], E).
?- nth0(a, [a], E).
?- nth0(1.0, [a,b], E).
?- nth0(0, foo, E).
?- nth0(100000000000000000000, [a], E).  % differs: An index beyond 64 bits
?- limit(2, nth0(I, L, x)).
?- nth1(1, [a,b,c], E).
?- nth1(0, [a,b,c], E).
?- nth1(-1, [a], E).
?- nth1(I, [a,b], E).
?- nth1(2, L, x).
?- nth1(1+1, [a,b], E).
?- nth0(I, [a,b,c], E, R).
?- nth0(1, L, x, [a,b]).
?- nth0(I, L, x, [a,b]).
?- nth0(5, [a], E, R).
?- nth0(-1, [a], E, R).
?- nth0(a, [a], E, R).
?- nth1(2, [a,b,c], E, R).
?- nth1(I, [a,b], E, R).
?- nth1(0, [a], E, R).
?- nth1(-1, [a], E, R).
?- nth1(a, [a], E, R).
?- last([a,b,c], X).
?- last([], X).
?- last([a|b], X).
?- limit(2, last(L, x)).
?- proper_length([a,b], N).
?- proper_length([a|_], N).
?- proper_length(foo, N).
?- same_length([a,b], L).
?- same_length(L, [a,b]).
?- same_length([a], [a,b]).
?- limit(2, same_length(A, B)).
?- reverse([a,b,c], L).
?- reverse(L, [a,b,c]).
?- reverse([a|T], [c,b,a]).
?- reverse([a,b], [X|Y]).
?- reverse(foo, L).
?- reverse(L, foo).
?- limit(3, reverse(A, B)).
?- permutation([1,2,3], P).
?- permutation(P, [1,2,3]).
?- permutation([1,2], [X,Y]).
?- permutation([1,2], [2|T]).
?- permutation([1,2], [1]).
?- permutation([], P).
?- permutation(foo, P).
?- permutation([a], foo).
?- permutation(P, [a|foo]).  % differs: A wrong argument to a library predicate
?- limit(4, permutation(A, B)).
?- limit(3, permutation([a|A], B)).
?- flatten([a,[b,[c,[]],d],[]], L).
?- flatten([a,X,[Y|T]], L).
?- flatten(a, L).
?- flatten(X, L).
?- flatten([a|b], L).
?- flatten([[a]], [[a]]).
?- flatten([X], [a]).
?- flatten([X], []).
?- clumped([a,a,b,a,c,c], R).
?- clumped([X,X,Y], R).
?- clumped([], R).
?- clumped(foo, R).
?- max_member(M, [1,a,f(x),2.0]).
?- max_member(M, [1,1.0]).
?- max_member(M, []).
?- max_member(M, foo).  % differs: A wrong argument to a library predicate
?- max_member(M, L).  % differs: A wrong argument to a library predicate
?- max_member(M, [1|_]).  % differs: A wrong argument to a library predicate
?- min_member(M, [b,3,f(x)]).
?- min_member(M, []).
?- max_member(@=<, M, [6,1,8,4]).
?- max_member([_-A,_-B]>>(A =< B), M, [a-1,b-2,c-2]).
?- max_member(@=<, M, []).
?- min_member(@=<, M, [6,1,8,4]).
?- min_member([_-A,_-B]>>(A =< B), M, [a-1,b-1,c-2]).
?- sum_list([1,2,3.5], S).
?- sum_list([], S).
?- sum_list([1+2], S).
?- sum_list([a], S).
?- sum_list([_], S).
?- sum_list(foo, S).  % differs: A wrong argument to a library predicate
?- sum_list(L, S).  % differs: A wrong argument to a library predicate
?- sum_list([1|T], S).  % differs: A wrong argument to a library predicate
?- max_list([1,3.0,2], M).
?- max_list([], M).
?- max_list([a], M).
?- max_list([1+2], M).
?- max_list([1,a], M).
?- max_list(foo, M).  % differs: A wrong argument to a library predicate
?- max_list(L, M).  % differs: A wrong argument to a library predicate
?- min_list([2,1,3], M).
?- min_list([], M).
?- min_list([1,b], M).
?- numlist(1, 5, L).
?- numlist(3, 3, L).
?- numlist(3, 2, L).
?- numlist(3, 1, L).
?- numlist(-1, 1, [A|B]).
?- numlist(a, 2, L).
?- numlist(1, 2.0, L).
?- numlist(1, X, L).
?- numlist(99999999999999999999, 100000000000000000000, L).
?- is_set([a,b,X,Y]).
?- is_set([a,b,a]).
?- is_set([1,1.0]).
?- is_set([a|_]).
?- is_set(foo).
?- list_to_set([b,a,b,X,Y,X,1,1.0,a], S).
?- list_to_set([], S).
?- list_to_set([a|_], S).
?- list_to_set(foo, S).
?- intersection([a,b,c,a], [c,a], L).
?- intersection([X], [a], L).
?- intersection([a], [a], []).
?- intersection(foo, [a], L).  % differs: A wrong argument to a library predicate
?- intersection(X, [a], L).  % differs: A wrong argument to a library predicate
?- intersection([a], foo, L).
?- union([a,b,c], [d,b], L).
?- union([a,a], [], L).
?- union([], foo, L).
?- union(foo, [], L).  % differs: A wrong argument to a library predicate
?- union(X, [a], L).  % differs: A wrong argument to a library predicate
?- subset([a,b], [c,b,a]).
?- subset([a,z], [a]).
?- subset([X], [a,b]).
?- subset([], foo).
?- subset(X, [a]).  % differs: A wrong argument to a library predicate
?- subset(foo, [a]).  % differs: A wrong argument to a library predicate
?- subtract([a,b,c,a], [a], L).
?- subtract([X,b], [a], L).
?- subtract([a], [a], [a]).
?- subtract(foo, [a], L).  % differs: A wrong argument to a library predicate
?- subtract(X, [a], L).  % differs: A wrong argument to a library predicate
?- subtract([a|X], [a], L).  % differs: A wrong argument to a library predicate
