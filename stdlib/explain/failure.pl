% Why a goal has no answer: the observer that notes each call that never succeeds.
%
% A place is the query, a clause being tried for a call, or a call of a meta-predicate. The notes
% say which clauses were tried for each call, and which calls failed in each place.

:- module('$explain_failure', [find_failure/5, tried/3, failed/2, was_cut/1, omitted/1]).

:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/interpreter)).
:- use_module(library(explain/proof)).

:- dynamic
    tried/3,        % tried(Call, Ref, Place)
    failed/2,       % failed(Place, failure(Call, Module:Goal, Cause, Bindings, VariableNames))
    was_cut/1,      % was_cut(Place)
    omitted/1.      % omitted(Place): more calls failed there than were noted

%   find_failure(:Goal, +VariableNames, +MostSteps, +Limits, -Outcome) is det.
%
%   Outcome is success, failure, exception(Ball) or limit, and the query is place 0.
%   Limits is limits(Depth, FailuresInOnePlace).

find_failure(Goal, Names, MostSteps, limits(Depth, Width), Outcome) :-
    forall(member(Note, [tried(_, _, _), failed(_, _), was_cut(_), omitted(_)]), retractall(Note)),
    names_in(Goal, Names, Own),
    State = noting(place(0, Own, count(0)), none, [], last(0), Names, Depth, Width),
    catch(( interpret(Goal, '$explain_failure':observe(State), Names, MostSteps)
          ->  Outcome = success
          ;   Outcome = failure
          ),
          Ball, interruption(Ball, Outcome)).

interruption(Ball, Outcome) :-
    (   subsumes_term('$explanation_limit'(_), Ball)
    ->  Outcome = limit
    ;   is_interrupt(Ball)
    ->  throw(Ball)
    ;   Outcome = exception(Ball)
    ).

% State is noting(Place, Call, OpenTabledGoals, last(Number), QueryNames, MostDepth, MostFailures).
% Place is place(Number, LocalNames, count(Failures)), or `none` where nothing is noted.
% Call is the latest: call(Number, Progress), with Progress `trying` or `answered`, or `none`.

observe(State, call(Kind, Goal), Context, Action) :-
    Kind \== control,
    !,
    arg(1, State, Place),
    (   has_room(Place, State, Context)
    ->  new_number(State, Number),
        Call = call(Number, trying),
        setarg(2, State, Call),
        noted_call(Kind, Goal, State, Context, Action, Place, Call)
    ;   setarg(1, State, none),
        setarg(2, State, none),
        (   Place == none
        ->  plain_call(Kind, Goal, Action)
        ;   catch(plain_call(Kind, Goal, Action), Ball, ( note_omission(Place), throw(Ball) ))
        *-> true
        ;   note_omission(Place),
            fail
        )
    ),
    setarg(1, State, Place).
observe(State, clause(Ref, _), Context, Action) :-
    !,
    (   arg(2, State, call(Call, trying))
    ->  new_number(State, Number),
        assertz(tried(Call, Ref, Number)),
        enter(State, Number, Context),
        context_scope(Context, clause(Number))
    ;   setarg(1, State, none)
    ),
    call(Action).
observe(_, cut(Scope), _, Action) :-
    !,
    (   nonvar(Scope),
        Scope = clause(Place),
        \+ was_cut(Place)
    ->  assertz(was_cut(Place))
    ;   true
    ),
    call(Action).
observe(_, _, _, Action) :-
    call(Action).

has_room(place(_, _, count(Failures)), State, Context) :-
    State = noting(_, _, _, _, _, MostDepth, MostFailures),
    Failures < MostFailures,
    context_depth(Context, Depth),
    Depth =< MostDepth.

new_number(State, Number) :-
    arg(4, State, Counter),
    arg(1, Counter, Last),
    Number is Last + 1,
    nb_setarg(1, Counter, Number).

% The names that are unbound on entry are those whose values tell one failure from the next.
enter(State, Number, Context) :-
    context_names(Context, Names),
    include(names_variable, Names, Local),
    duplicate_term(count(0), Failures),
    setarg(1, State, place(Number, Local, Failures)).

note_omission(place(Number, _, _)) :-
    (   omitted(Number)
    ->  true
    ;   assertz(omitted(Number))
    ).

plain_call(Kind, Goal, Action) :-
    (   Kind = tabled(Home)
    ->  call(Home:Goal)
    ;   call(Action)
    ).

noted_call(Kind, Goal, State, Context, Action, Place, Call) :-
    Cause = cause(Kind),
    (   catch(attempt(Kind, Goal, State, Context, Action, Cause), Ball,
              ( note_interruption(Ball, Kind, Goal, State, Context, Place, Call),
                throw(Ball)
              ))
    *-> nb_setarg(2, Call, answered)
    ;   arg(1, Cause, Found),
        note(Found, Goal, State, Context, Place, Call),
        fail
    ).

% An exception that a catch/3 takes leaves its notes under a call that may yet succeed.
note_interruption(Ball, Kind, Goal, State, Context, Place, Call) :-
    (   subsumes_term('$explanation_limit'(_), Ball)
    ->  note(unfinished(Kind), Goal, State, Context, Place, Call)
    ;   note(raised(Kind, Ball), Goal, State, Context, Place, Call)
    ).

attempt(program(_), _, _, _, Action, _) :-
    call(Action).
attempt(library, _, _, _, Action, _) :-
    call(Action).
attempt(meta, _, State, Context, Action, _) :-
    arg(2, State, call(Number, _)),
    enter(State, Number, Context),
    call(Action).
attempt(negation, Goal, State, Context, _, Cause) :-
    arg(1, Goal, Negated),
    \+ ( prove_within(Negated, Context, Steps),
         arg(5, State, Names),
         findall(Item,
                 ( member(Step, Steps), proof_outline(Step, Names, limits(3, 1000), Item) ),
                 Items),
         nb_setarg(1, Cause, proved(Items))
       ).
% The table decides. If it has no answer, the clauses are tried only to see where they fail.
attempt(tabled(Home), Goal, State, _, Action, Cause) :-
    (   call(Home:Goal)
    *-> true
    ;   arg(3, State, Open),
        (   member(Earlier, Open),
            Earlier =@= Goal
        ->  nb_setarg(1, Cause, circular)
        ;   copy_term(Goal, Copy),
            setarg(3, State, [Copy|Open]),
            once(Action)
        ),
        fail
    ).

note(Cause, Goal, State, Context, place(Place, Local, Failures), call(Call, _)) :-
    arg(1, Failures, Count),
    Next is Count + 1,
    nb_setarg(1, Failures, Next),
    context_module(Context, Module),
    context_names(Context, Own),
    arg(5, State, QueryNames),
    visible_names(QueryNames, Own, Names),
    exclude(names_variable, Local, Bound),
    maplist(generalised, [Goal, Bound], [ShortGoal, Bindings]),
    (   Cause = raised(Kind, Ball)
    ->  generalised(Ball, ShortBall),
        ShortCause = raised(Kind, ShortBall)
    ;   ShortCause = Cause
    ),
    copy_term_nat(failure(Call, Module:ShortGoal, ShortCause, Bindings, Names), Failure),
    assertz(failed(Place, Failure)).
