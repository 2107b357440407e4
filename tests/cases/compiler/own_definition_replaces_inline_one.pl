early(X) :- succ(1, X).
:- early(X), writeln(X).
succ(_, mine).
forall(_, _) :- writeln(my_forall).
both(X) :- forall(fail, fail), early(X).

%?- both(X).
%   2
%   my_forall
%   X = mine.
