% The one interpreter behind every explanation. It runs a goal as the engine would, and hands
% each step to an observer, as call(Observer, Event, Context, Action). The observer calls Action
% to take the step, so it sees the step begin, succeed, be retried, fail and throw.
%
%   call(Kind, Goal)    Goal is selected. Kind is one of
%                         program(Home)   Action tries its clauses
%                         tabled(Home)    likewise, but only the engine knows when to stop
%                         library         Action runs it in one step
%                         meta            likewise, but the goals that it calls are followed
%                         negation
%                         control         Action goes on with a branch
%   clause(Ref, Body)   the head has matched, and Action runs Body
%   branch(Why, Goal)   Why is either, or, if, else(Condition), call or recover
%   inner(Goal)         Goal runs on behalf of a negation or a meta-predicate
%   cut(Scope)          Action cuts
%   commit(Scope, Then) the condition that opened Scope has succeeded, and Action runs Then
%
% Context is context(Run, Module, cut(Level, Scope), Depth, VariableNames, Pending, Path). Pending
% lists the goals that come afterwards, and Path is as in origin.pl. Scope is a new variable wherever
% a cut stops, and the observer may bind it.

:- module('$explain_interpreter',
          [ interpret/4, observed_by/3, solve/2, resolve/3, context_module/2, context_depth/2,
            context_names/2, context_scope/2, context_pending/2, count_step/1, is_interrupt/1
          ]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/goals)).
:- use_module(library(explain/origin)).

%   interpret(:Goal, +Observer, +VariableNames, +MostSteps) is nondet.
%
%   After MostSteps calls, which may be `inf`, it throws '$explanation_limit'(steps),
%   which the program cannot catch.

interpret(Module:Goal, Observer, Names, MostSteps) :-
    Run = run(Observer, steps(0, MostSteps)),
    called_body(Goal, Body),
    '$choice'(Level),
    solve(Body, context(Run, Module, cut(Level, query), 1, Names, [], [])).

context_module(Context, Module) :- arg(2, Context, Module).
context_scope(Context, Scope) :- arg(3, Context, cut(_, Scope)).
context_depth(Context, Depth) :- arg(4, Context, Depth).
context_names(Context, Names) :- arg(5, Context, Names).
context_pending(Context, Pending) :- arg(6, Context, Pending).

%   observed_by(+Observer, +Context0, -Context): the same run, for another observer.

observed_by(Observer, context(run(_, Steps), Module, Cut, Depth, Names, Pending, Path),
            context(run(Observer, Steps), Module, Cut, Depth, Names, Pending, Path)).

in_module(Module, context(Run, _, Cut, Depth, Names, Pending, Path),
          context(Run, Module, Cut, Depth, Names, Pending, Path)).

with_pending(Pending, context(Run, Module, Cut, Depth, Names, _, Path),
             context(Run, Module, Cut, Depth, Names, Pending, Path)).

with_cut(Cut, context(Run, Module, _, Depth, Names, Pending, Path),
         context(Run, Module, Cut, Depth, Names, Pending, Path)).

inside(Goal, context(Run, Module, Cut, Depth, Names, Pending, Path),
       context(Run, Module, Cut, Depth, Names, Pending, [goal(Goal)|Path])).

observe(Event, Context, Action) :-
    arg(1, Context, run(Observer, _)),
    call(Observer, Event, Context, '$explain_interpreter':Action).

count_step(Context) :-
    arg(1, Context, run(_, Steps)),
    Steps = steps(Taken, Most),
    (   Most == inf
    ->  true
    ;   Taken < Most
    ->  Next is Taken + 1,
        nb_setarg(1, Steps, Next)
    ;   throw('$explanation_limit'(steps))
    ).

%   is_interrupt(+Ball): it comes from outside, and ends an explanation too.

is_interrupt(Ball) :-
    memberchk(Ball, ['$aborted', unwind(_), time_limit_exceeded, inference_limit_exceeded]).

%   solve(+Body, +Context) is nondet. No goal in Body is a bare variable.

solve(true, _) :-
    !.
solve((First, Second), Context) :-
    !,
    context_pending(Context, Pending),
    with_pending([Second|Pending], Context, FirstContext),
    solve(First, FirstContext),
    solve(Second, Context).
solve(!, Context) :-
    !,
    arg(3, Context, cut(Level, Scope)),
    observe(cut(Scope), Context, '$cut'(Level)).
solve(Module:Goal, Context) :-
    atom(Module),
    !,
    in_module(Module, Context, Inner),
    (   nonvar(Goal)
    ->  solve(Goal, Inner)
    ;   solve(call(Goal), Inner)
    ).
solve(Goal, Context) :-
    context_module(Context, Module),
    inside(Goal, Context, Inner),
    classify(Goal, Module, Inner, Kind, Action),
    !,
    observe(call(Kind, Goal), Context, Action).

classify(Goal, Module, Context, Kind, resolve(Home, Goal, Context)) :-
    '$definition'(Module, Goal, Home),
    '$program_module'(Home),
    \+ predicate_property(Home:Goal, foreign),
    (   predicate_property(Home:Goal, tabled)
    ->  Kind = tabled(Home)
    ;   Kind = program(Home)
    ).
classify(Goal, _, Context, negation, \+ inner(Body, Context)) :-
    ( Goal = (\+ Negated) ; Goal = not(Negated) ),
    is_body(Negated, Body).
classify(Goal, _, Context, control, Action) :-
    control(Goal, Context, Action).
classify(Goal, Module, Context, meta, run_meta(Module:Followed, Context)) :-
    is_followed(Goal),
    ( Goal = forall(_, _) -> true ; calls_program(Module, Goal) ),
    followed(Goal, Module, '$explain_interpreter':come_back, Followed).
classify(Goal, Module, Context, library, run_library(Module:Goal, Context)).

% Where one of these fails, the engine runs the goal, and raises the right error.
control((Condition -> Then ; Else), Context, if_then_else(Condition, Then, Else, Context)).
control((Condition *-> Then ; Else), Context, soft_if(Condition, Then, Else, Context)).
control((Either ; Or), Context, either_or(Either, Or, Context)).
control((Condition -> Then), Context, if_then(Condition, Then, Context)).
control((Condition *-> Then), Context, soft_if(Condition, Then, fail, Context)).
control(once(Goal), Context, if_then(Body, true, Context)) :-
    is_body(Goal, Body).
control(ignore(Goal), Context, if_then_else(Body, true, true, Context)) :-
    is_body(Goal, Body).
control(catch(Goal, Catcher, Recovery), Context, catching(Goal, Catcher, Recovery, Context)).
control(Lambda, Context, lambda(Entry, Copy, Further, Context)) :-
    lambda_entry(Lambda, Entry, Copy, Further).
control(Call, Context, opaque(call, Body, Context)) :-
    called_goal(Call, Goal),
    is_body(Goal, Body).

% The actions.

%   resolve(+Home, +Goal, +Context) is nondet: tries the clauses that Home has for Goal.

resolve(Home, Written, Context) :-
    count_step(Context),
    Context = context(Run, Module, _, Depth, _, Pending, Path),
    qualified_arguments(Written, Module, Home, Goal),
    Deeper is Depth + 1,
    '$choice'(Level),
    matching_clause(Home, Goal, Ref, Body, Names),
    Inner = context(Run, Home, cut(Level, _), Deeper, Names, Pending, [clause(Ref, Body)|Path]),
    (   Ref == none
    ->  call(Body)
    ;   observe(clause(Ref, Body), Inner, solve(Body, Inner))
    ).

% Counting answers, not calls, also stops `repeat`.
run_library(Goal, Context) :-
    arg(7, Context, Path),
    call_noting_origin(Goal, Path),
    count_step(Context).

lambda(Entry, Copy, Further, Context) :-
    call(Entry),
    closure_body(Copy, Further, Body),
    opaque(call, Body, Context).

either_or(Either, Or, Context) :-
    (   branch(either, Either, Context)
    ;   branch(or, Or, Context)
    ).

if_then_else(Condition, Then, Else, Context) :-
    (   condition(Condition, Then, Context, Scope)
    ->  observe(commit(Scope, Then), Context, solve(Then, Context))
    ;   branch(else(Condition), Else, Context)
    ).

if_then(Condition, Then, Context) :-
    (   condition(Condition, Then, Context, Scope)
    ->  observe(commit(Scope, Then), Context, solve(Then, Context))
    ).

condition(Condition, Then, Context, Scope) :-
    context_pending(Context, Pending),
    with_pending([!, Then|Pending], Context, Inner),
    scoped(branch(if, Condition), Condition, Inner, Scope).

soft_if(Condition, Then, Else, Context) :-
    context_pending(Context, Pending),
    with_pending([Then|Pending], Context, Inner),
    (   opaque(if, Condition, Inner)
    *-> solve(Then, Context)
    ;   branch(else(Condition), Else, Context)
    ).

catching(Goal, Catcher, Recovery, Context) :-
    called_body(Goal, Body),
    catch(opaque(call, Body, Context), Catcher, recover(Catcher, Recovery, Context)).

recover(Ball, Recovery, Context) :-
    (   subsumes_term('$explanation_limit'(_), Ball)
    ->  throw(Ball)
    ;   called_body(Recovery, Body),
        opaque(recover, Body, Context)
    ).

branch(Why, Body, Context) :-
    observe(branch(Why, Body), Context, solve(Body, Context)).

opaque(Why, Body, Context) :-
    scoped(branch(Why, Body), Body, Context, _).

inner(Body, Context) :-
    with_pending([], Context, Alone),
    scoped(inner(Body), Body, Alone, _).

% The level is taken last, so that a cut in Body spares the observer's choice points.
scoped(Event, Body, Context, Scope) :-
    with_cut(cut(Level, Scope), Context, Inner),
    observe(Event, Inner, solve_from(Level, Body, Inner)).

solve_from(Level, Body, Context) :-
    '$choice'(Level),
    solve(Body, Context).

% Meta-predicates. The goals that they get are wrapped, so as to come back here. The context
% travels in a global variable, where bagof/3 cannot take its variables for free ones.

run_meta(Goal, Context) :-
    b_setval('$meta_context', Context),
    run_library(Goal, Context).

come_back(Module, Body) :-
    b_getval('$meta_context', Context),
    Context = context(Run, _, Cut, Depth, Names, Pending, Path),
    Deeper is Depth + 1,
    inner(Body, context(Run, Module, Cut, Deeper, Names, Pending, Path)),
    b_setval('$meta_context', Context).
