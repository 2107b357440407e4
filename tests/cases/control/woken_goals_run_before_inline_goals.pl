positive(1, Y) :- Y > 0, !.
positive(_, none).
committed(a) :- !.
committed(b).
keeps_registers(go, A, B, Sum) :- var(Sum), Sum is A + B.

%?- freeze(X, Y = 5), positive(X, Y).
%   X = 1, Y = 5.

%?- dif(X, a), committed(X).
%   X = b.

%?- findall(S, (freeze(X, (member(B, [1,2]), garbage_collect)), keeps_registers(X, 10, B, S)), Ss).
%   Ss = [11, 12].

%?- freeze(X, throw(woken)), catch(X = 1, woken, true), var(X), del_attr(X, freeze).
%   true.
