size(small).
size(large).
first_size(Size) :- size(Size), !.
in_branch(X) :- ( size(X), ! ; X = none ).
in_branch(never).
in_condition(X) :- ( size(X), !, X == large -> true ; X = none ).
in_call(X) :- call((size(X), !)).
in_call(too).
after_else(X) :- ( size(Y), Y == huge ; size(X), ! ).
after_else(never).

%?- size(Any), first_size(First).
%   Any = First, First = small ;
%   Any = large, First = small.

%?- findall(X, in_branch(X), Xs), findall(X, after_else(X), Ys).
%   Xs = Ys, Ys = [small].

%?- in_condition(X).
%   X = none.

%?- findall(X, in_call(X), Xs).
%   Xs = [small, too].

%?- findall(X, (Cut = !, size(X), Cut), Xs).
%   Xs = [small, large].

%?- findall(X, (size(X) *-> true ; X = none), Xs), ( fail *-> Y = a ; Y = b ).
%   Xs = [small, large], Y = b.
