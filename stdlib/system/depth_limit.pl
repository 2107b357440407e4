% call_with_depth_limit/3. Compiled code counts nothing, so the goal runs in a shadow of the
% program: a copy of each predicate that it reaches, with the level and the Depths as two more
% arguments. Depths is depths(Limit, Deepest). Levels are counted as SWI-Prolog counts its frames.

:- module('$depth_limit', [call_with_depth_limit/3]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(explain/goals)).

:- meta_predicate call_with_depth_limit(0, +, -).

% shadow(Head, Home, Level, Depths, ShadowHead), each made from this revision of the program.
:- dynamic shadow/5, revision/1.

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%
%   Runs Goal, but lets calls deeper than Limit fail. With each answer, Result is the
%   deepest level reached. If Goal then fails and the limit played a part, Result is
%   depth_limit_exceeded.
%
%   ?- assertz((down(s(N)) :- down(N))), call_with_depth_limit(down(_), 10, Result).
%   Result = depth_limit_exceeded.

call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    strip_module(Goal, Module, Bare),
    (   nonvar(Bare),
        connective(Bare)
    ->  Level = 2
    ;   Level = 1
    ),
    Limit >= 1,
    !,
    drop_stale_shadows,
    called_body(Bare, Body),
    Depths = depths(Limit, _),
    nb_setarg(2, Depths, 1),
    '$choice'(Outside),
    (   '$choice'(Before),
        solve(Level, Depths, Module, Body),
        '$choice'(After),
        arg(2, Depths, Deepest),
        (   After == Before
        ->  '$cut'(Outside)
        ;   nb_setarg(2, Depths, 1)
        ),
        Result = Deepest
    ;   arg(2, Depths, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).
call_with_depth_limit(_, _, depth_limit_exceeded).

solve(Level, Depths, Module, Body) :-
    counting(Body, at(Module, Level, Depths, !), Code),
    call(Code).

%   counting(+Body, +At, -Code) is det. At is at(Module, Level, Depths, Cut).

counting(Body, At, Code) :-
    At = at(Module, Level, Depths, Cut),
    (   Body == !
    ->  Code = Cut
    ;   counting_control(Body, At, Control)
    ->  Code = Control
    ;   takes_no_level(Body)
    ->  Code = Body
    ;   '$definition'(Module, Body, Home),
        counting_call(Body, Module, Home, Deeper, Depths, Call)
    ->  Code = (Entry, Call),
        entry(enter(Level, Depths, Deeper), Entry)
    ;   Code = indirect(Body, Module, Level, Depths)
    ).

counting_control((First0, Second0), At, (First, Second)) :-
    counting(First0, At, First),
    counting(Second0, At, Second).
counting_control((Either0 ; Or0), At, (Either ; Or)) :-
    counting(Either0, At, Either),
    counting(Or0, At, Or).
counting_control((If0 -> Then0), At, (If -> Then)) :-
    counting_opaque(If0, At, If),
    counting(Then0, At, Then).
counting_control((If0 *-> Then0), At, (If *-> Then)) :-
    counting_opaque(If0, At, If),
    counting(Then0, At, Then).
counting_control(\+ Goal, At, \+ Code) :-
    called_body(Goal, Body),
    counting_opaque(Body, At, Code).
counting_control(Module:Goal, at(_, Level, Depths, Cut), Code) :-
    atom(Module),
    called_body(Goal, Body),
    counting(Body, at(Module, Level, Depths, Cut), Code).

counting_opaque(Body, at(Module, Level, Depths, _), Code) :-
    counting(Body, at(Module, Level, Depths, !), Code).

takes_no_level(true).
takes_no_level(fail).
takes_no_level(_ = _).
takes_no_level(_ == _).
takes_no_level(_ \== _).
takes_no_level(var(_)).
takes_no_level(nonvar(_)).

% A shadow's clause, where the level is not yet known, is compiled: there the test goes inline.
entry(Enter, Entry) :-
    (   arg(1, Enter, Level),
        var(Level)
    ->  '$clause'(Enter, Entry, _)
    ;   Entry = Enter
    ).

enter(Level, Depths, Deeper) :-
    Depths = depths(Limit, Deepest),
    (   Level > Deepest
    ->  nb_setarg(2, Depths, Level)
    ;   true
    ),
    Level =< Limit,
    Deeper is Level + 1.

% Fails for a goal that calls others, which are known only when it runs.
counting_call(Goal, Module, Home, Level, Depths, Call) :-
    (   '$predicate_properties'(Home, Goal, Properties),
        is_shadowed(Home, Properties)
    ->  (   memberchk(meta_predicate(_), Properties)
        ->  Call = meta_call(Goal, Module, Home, Level, Depths)
        ;   shadow_goal(Goal, Home, Level, Depths, Call)
        )
    ;   \+ calls_goals(Goal, Home),
        Call = Module:Goal
    ).

% The predicates of library(lists) recurse without end on open lists.
is_shadowed(Home, Properties) :-
    ( Home == lists -> true ; '$program_module'(Home) ),
    memberchk(interpreted, Properties),
    \+ memberchk(tabled, Properties).

calls_goals(Goal, Home) :-
    \+ '$program_module'(Home),
    functor(Goal, Name, _),
    (   memberchk(Name, [call, apply, phrase, >>, :])
    ->  true
    ;   is_followed(Goal)
    ).

indirect(Goal, Module, Level, Depths) :-
    (   Goal = Other:_,
        \+ atom(Other)
    ->  call(Goal)
    ;   ( Goal = _:_ ; '$definition'(Module, Goal, Home), \+ calls_goals(Goal, Home) )
    ->  solve(Level, Depths, Module, Goal)
    ;   lambda_entry(Goal, Entry, Copy, Further)
    ->  call(Entry),
        closure_body(Copy, Further, Body),
        solve(Level, Depths, Module, Body)
    ;   called_goal(Goal, Called),
        is_body(Called, Body)
    ->  ( functor(Goal, phrase, _) -> enter(Level, Depths, Inside) ; Inside = Level ),
        solve(Inside, Depths, Module, Body)
    ;   enter(Level, Depths, Deeper),
        (   is_followed(Goal),
            followed(Goal, Module, '$depth_limit':solve(Deeper, Depths), Followed)
        ->  call(Module:Followed)
        ;   call(Module:Goal)
        )
    ).

meta_call(Written, Module, Home, Level, Depths) :-
    qualified_arguments(Written, Module, Home, Goal),
    shadow_goal(Goal, Home, Level, Depths, Shadow),
    call(Shadow).

% The shadows. Each begins as one clause, which replaces itself by the real ones.

shadow_goal(Goal, Home, Level, Depths, Shadow) :-
    (   shadow(Goal, Home, Level, Depths, Known)
    ->  Shadow = Known
    ;   functor(Goal, Name, Arity),
        functor(Head, Name, Arity),
        add_shadow(Head, Home),
        shadow(Goal, Home, Level, Depths, Shadow)
    ).

add_shadow(Head, Home) :-
    Head =.. [Name|Arguments],
    format(atom(ShadowName), 'shadow of ~q', [Home:Name]),
    append(Arguments, [Level, Depths], All),
    Shadow =.. [ShadowName|All],
    postpone(Head, Home, Shadow),
    assertz(shadow(Head, Home, Level, Depths, Shadow)).

postpone(Head, Home, Shadow) :-
    functor(Head, Name, Arity),
    retractall(Shadow),
    assertz((Shadow :- fill_shadow(Home, Name, Arity), Shadow)).

drop_stale_shadows :-
    '$program_revision'(Now),
    (   revision(Now)
    ->  true
    ;   forall(shadow(Head, Home, _, _, Shadow), postpone(Head, Home, Shadow)),
        retractall(revision(_)),
        assertz(revision(Now))
    ).

% A time limit that strikes halfway must leave no shadow with only some of its clauses.
fill_shadow(Home, Name, Arity) :-
    functor(Head, Name, Arity),
    once(shadow(Head, Home, Level, Depths, Shadow)),
    findall(Clause, shadow_clause(Head, at(Home, Level, Depths, !), Shadow, Clause), Clauses),
    catch(( retractall(Shadow), forall(member(Clause, Clauses), assertz(Clause)) ),
          Ball,
          ( postpone(Head, Home, Shadow), throw(Ball) )).

shadow_clause(Head, At, Shadow, Clause) :-
    At = at(Home, Level, Depths, _),
    (   predicate_property(Home:Head, ssu)
    ->  matching_rule(Head, At, Shadow, Clause)
    ;   predicate_property(Home:Head, dynamic)
    ->  Clause = (Shadow :- by_clauses(Head, Home, Level, Depths))
    ;   predicate_property(Home:Head, number_of_rules(0))
    ->  Clause = (Shadow :- Home:Head)
    ;   '$clause'(Home:Head, Body, _),
        counting(Body, At, Code),
        Clause = (Shadow :- Code)
    ).

matching_rule(Head, At, Shadow, ((Shadow, GuardCode) => Code)) :-
    arg(1, At, Home),
    '$clause'(Home:Head, _, Reference),
    '$stored_clause'(Reference, (Left => Body)),
    ( Left = (Head, Guard) -> true ; Left = Head, Guard = true ),
    counting(Guard, At, GuardCode),
    counting(Body, At, Code).
matching_rule(Head, _, Shadow, (Shadow => Error)) :-
    functor(Head, Name, Arity),
    Error = throw(error(existence_error(matching_rule, Head), context(Name/Arity, _))).

by_clauses(Goal, Home, Level, Depths) :-
    '$choice'(Choice),
    clause(Home:Goal, Body),
    (   Body == true
    ->  true
    ;   counting(Body, at(Home, Level, Depths, '$cut'(Choice)), Code),
        call(Code)
    ).
