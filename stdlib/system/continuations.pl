% Control as data: delimited continuations, and choice points.
:- module('$continuations',
          [reset/3, call_continuation/1, prolog_current_choice/1, prolog_cut_to/1]).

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

%!  prolog_current_choice(-Choice) is det.
%!  prolog_cut_to(+Choice) is det.
%
%   Choice stands for the newest choice point, and prolog_cut_to/1 removes all that are newer. A
%   meta-interpreter can carry out a cut this way.
%
%   ?- prolog_current_choice(_Choice), member(X, [a,b]), prolog_cut_to(_Choice).
%   X = a.

prolog_current_choice(Choice) :-
    '$choice'(Level),
    Choice = '$choice'(Level).

prolog_cut_to(Choice) :-
    must_be(ground, Choice),
    (   Choice = '$choice'(Level)
    ->  '$cut'(Level)
    ;   type_error(choice_point, Choice)
    ).
