:- module('$continuations', [reset/3, shift/1, call_continuation/1]).

:- meta_predicate reset(0, ?, -).

%!  reset(:Goal, ?Ball, -Continuation) is nondet.
%
%   Runs Goal. If that calls shift/1 with a term that unifies with Ball, it stops there, and
%   Continuation is a goal that runs the rest. If Goal runs to its end, Continuation is 0.
%
%   ?- reset((shift(1), X = later), Ball, _Rest), var(X), call(_Rest).
%   X = later, Ball = 1.

reset(Goal, Ball, Continuation) :-
    '$keep_code',
    '$delimit'(Goal, shifted(Ball), Frames),
    (   Frames == 0
    ->  Continuation = 0
    ;   Continuation = call_continuation(Frames)
    ).

%!  shift(+Ball) is det.
%
%   Returns from the innermost reset/3 whose ball unifies with Ball.
%
%   ?- reset(shift(hello), Ball, _).
%   Ball = hello.

shift(Ball) :-
    catch('$suspend'(shifted(Ball)),
          error(existence_error(reset/3, _), _),
          throw(error(existence_error(reset, Ball), context(shift/1, 'no reset/3 waits for it')))).

%!  call_continuation(+Frames) is nondet.
%
%   What a continuation of reset/3 calls.
%
%   ?- call_continuation([]).
%   true.

call_continuation(Frames) :-
    '$resume'(Frames).
