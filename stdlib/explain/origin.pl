% Where an error was raised in an interpreted program. The engine's backtrace sees only the
% interpreter, so this notes frames of the same form for diagnostics/uncaught.pl.
%
% A path lists goal(Goal) and clause(Ref, Body), from the running goal out to the query.

:- module('$explain_origin', [call_noting_origin/2]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/subterms)).
:- use_module(library(diagnostics/wording)).
:- use_module(library(diagnostics/written)).
:- use_module(library(explain/clauses)).

%   call_noting_origin(:Goal, +Path) is nondet.

call_noting_origin(Goal, Path) :-
    nb_setval('$interpreted_error', none),
    catch(Goal, Ball, ( note(Ball, Path), throw(Ball) )).

% An error that a meta-predicate only passes on has been noted further in.
note(Error, Path) :-
    (   nb_current('$interpreted_error', origin(_, _, _))
    ->  true
    ;   '$error_frames'(Compiled),
        path_frames(Path, [], 16, Frames),
        generalised(Error, Short),
        copy_term_nat(origin(Short, Compiled, Frames), Origin),
        nb_setval('$interpreted_error', Origin)
    ).

% Goals holds those that run inside the next clause, outermost first.
path_frames([], _, _, []).
path_frames([goal(Goal)|Path], Goals, Room, Frames) :-
    path_frames(Path, [Goal|Goals], Room, Frames).
path_frames([clause(Ref, Body)|Path], Goals, Room, Frames) :-
    (   Room > 0,
        frame(Ref, Body, Goals, Frame)
    ->  Frames = [Frame|Outer],
        Left is Room - 1,
        path_frames(Path, [], Left, Outer)
    ;   Frames = []
    ).

% Of the goals, the innermost that is written in the clause: others were built at run time.
frame(Ref, Body, Goals, frame(Ref, Clause, Written, Known)) :-
    written_clause(Ref, Clause),
    clause_parts(Clause, _, WrittenBody),
    reverse(Goals, Innermost),
    member(Goal, Innermost),
    written_part(WrittenBody, Body, Goal, Written),
    findall(Index-Value, small_argument(Goal, Index, Value), Values),
    maplist(known_argument(Written), Values, Known).

written_part(Pattern, Instance, Goal, Written) :-
    nonvar(Pattern),
    (   same_term(Instance, Goal),
        \+ connective(Goal),
        Written = Pattern
    ;   argument(Index, Pattern, PatternPart),
        arg(Index, Instance, InstancePart),
        written_part(PatternPart, InstancePart, Goal, Written)
    ).

small_argument(Goal, Index, Value) :-
    argument(Index, Goal, Argument),
    generalised(Argument, Short),
    Short == Argument,
    copy_term_nat(Short, Value).

known_argument(Written, Index-Value, Argument = Value) :-
    arg(Index, Written, Argument).
