%options --stack-limit=4m
consume([]).
consume([_|Rest]) :- consume(Rest).

% The list is in a frame, but dead there, while the next one is made.
rounds(0) :- !.
rounds(N) :- numlist(1, 50000, List), consume(List), M is N - 1, rounds(M), true(M).
true(_).

endless(List) :- true(List), endless([x|List]).

%?- rounds(20).
%   true.

%?- catch(endless([]), error(Error, _), true), rounds(2).
%   Error = resource_error(stack_overflow).

% The choice point that a soft cut disables stays on the stack, but keeps no variable alive.
after_soft_cut(Bytes) :-
    numlist(1, 100000, List),
    List = [_|_],
    ( member(_, [a,b]) *-> true ; fail ),
    garbage_collect,
    statistics(globalused, Bytes).

%?- \+ \+ ( once(after_soft_cut(Bytes)), Bytes < 500000 ).
%   true.
