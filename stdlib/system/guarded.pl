% Goals that run under a guard: a clean-up handler, or a limit on time or inferences.
:- module('$guarded',
          [ setup_call_cleanup/3, setup_call_catcher_cleanup/4, call_cleanup/2, call_cleanup/3,
            call_with_time_limit/2, call_with_inference_limit/3, catch_with_backtrace/3,
            '$run_cleanups'/2, '$interrupted'/0
          ]).

:- meta_predicate
    setup_call_cleanup(0, 0, 0), setup_call_catcher_cleanup(0, 0, ?, 0), call_cleanup(0, 0),
    call_cleanup(0, ?, 0), call_with_time_limit(+, 0), call_with_inference_limit(0, +, -),
    catch_with_backtrace(0, ?, 0).

%!  setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%!  call_cleanup(:Goal, :Cleanup) is nondet.
%
%   Runs Setup once, then Goal, and Cleanup as soon as Goal is over: when it gives its last answer,
%   fails, raises an exception or is cut.
%
%   ?- setup_call_cleanup(writeln(open), true, writeln(close)).
%   open
%   close
%   true.

setup_call_cleanup(Setup, Goal, Cleanup) :- setup_call_catcher_cleanup(Setup, Goal, _, Cleanup).

call_cleanup(Goal, Cleanup) :- setup_call_catcher_cleanup(true, Goal, _, Cleanup).

%!  setup_call_catcher_cleanup(:Setup, :Goal, ?Reason, :Cleanup) is nondet.
%!  call_cleanup(:Goal, ?Reason, :Cleanup) is nondet.
%
%   The same, but Cleanup runs only if Reason unifies with exit, fail, ! or exception(Ball).
%
%   ?- setup_call_catcher_cleanup(true, true, Reason, true).
%   Reason = exit.

call_cleanup(Goal, Reason, Cleanup) :- setup_call_catcher_cleanup(true, Goal, Reason, Cleanup).

setup_call_catcher_cleanup(Setup, Goal, Reason, Cleanup) :-
    once(Setup),
    strip_module(Cleanup, _, Plain),
    ( callable(Plain) -> true ; must_be(callable, Plain) ),
    '$cleanup_point'(Reason-Cleanup),
    '$choice'(Point),
    call(Goal),
    finish(Point, Reason-Cleanup).

finish(Point, Handler) :-
    '$choice'(Newest),
    (   Newest == Point
    ->  '$drop_cleanup_point'(Point),
        '$run_cleanups'([Handler], exit)
    ;   true
    ).

% An exception that is already on its way wins over one from a handler.
'$run_cleanups'([], _).
'$run_cleanups'([Wanted-Cleanup|Handlers], Reason) :-
    catch(clean_up(Wanted, Reason, Cleanup), Ball, true),
    (   ( var(Ball) ; Reason = exception(_) )
    ->  '$run_cleanups'(Handlers, Reason)
    ;   '$run_cleanups'(Handlers, exception(Ball)),
        throw(Ball)
    ).

clean_up(Wanted, Reason, Cleanup) :-
    ignore((Wanted = Reason, call(Cleanup))).

%!  call_with_time_limit(+Seconds, :Goal) is semidet.
%
%   Runs Goal once, and throws time_limit_exceeded into it if it takes longer.
%
%   ?- catch(call_with_time_limit(0.01, (repeat, fail)), Ball, true).
%   Ball = time_limit_exceeded.

call_with_time_limit(Seconds, Goal) :-
    Limit is float(Seconds),
    '$choice'(Level),
    '$limit'(Limit, time_limit_exceeded, Level),
    (   call(Goal)
    ->  '$end_limit'
    ;   '$end_limit',
        fail
    ).

%!  call_with_inference_limit(:Goal, +Limit, -Result) is nondet.
%
%   Runs Goal, allowing so many calls for each answer. Result is ! for its last answer, true for any
%   other, and inference_limit_exceeded if the calls ran out.
%
%   ?- call_with_inference_limit((repeat, fail), 1000, Result).
%   Result = inference_limit_exceeded.

call_with_inference_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    '$choice'(Outer),
    Ball = inference_limit_exceeded(Outer),
    catch(counted(Goal, Limit, Ball, Outcome), Ball, Outcome = inference_limit_exceeded),
    Result = Outcome.

counted(Goal, Limit, Ball, Outcome) :-
    '$choice'(Level),
    ( '$limit'(Limit, Ball, Level) ; '$end_limit', fail ),
    '$choice'(Before),
    call(Goal),
    '$choice'(After),
    '$end_limit',
    (   Before == After
    ->  !,
        Outcome = !
    ;   ( Outcome = true ; '$limit'(Limit, Ball, Level), fail )
    ).

%!  catch_with_backtrace(:Goal, ?Catcher, :Recovery) is nondet.
%
%   The same as catch/3, since every error notes where it was raised.
%
%   ?- catch_with_backtrace(throw(oops), Ball, true).
%   Ball = oops.

catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

% The machine calls this after Machine::request_interrupt.
'$interrupted' :-
    throw('$aborted').
