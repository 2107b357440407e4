% A copy of constrained variables shows each constraint once.
:- use_module(library(clpfd)).

copied_goals(Count) :-
    X #= Y + 2,
    Y in 1..3,
    findall(X-Y, true, [Copy]),
    copy_term(Copy, _, Goals),
    length(Goals, Count).

%?- copied_goals(Count).
%   Count = 3.
