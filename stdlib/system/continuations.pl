:- module('$continuations', [reset/3, call_continuation/1]).

:- meta_predicate reset(0, ?, -).

%!  reset(:Goal, ?Ball, -Continuation) is nondet.
%
%   Runs Goal. If that calls shift/1 with a term that unifies with Ball, it stops there, and
%   Continuation is a goal that runs the rest. If Goal runs to its end, Continuation is 0.
%
%   ?- forall(reset((shift(1), writeln(last)), Ball, Rest), (writeln(Ball), Rest)).
%   1
%   last
%   true.

reset(Goal, Ball, Continuation) :-
    '$keep_code',
    '$delimit'(Goal, shifted(Ball), Frames),
    (   Frames == 0
    ->  Continuation = 0
    ;   Continuation = call_continuation(Frames)
    ).

%!  call_continuation(+Frames) is nondet.
%
%   What a continuation of reset/3 calls.
%
%   ?- call_continuation([]).
%   true.

call_continuation(Frames) :-
    '$resume'(Frames).
