% Proofs: the observer that keeps the steps to an answer, and their outline.
%
% A step is step(Goal, How, VariableNames, Steps). How is clause(Ref), library, negation or
% tabled. Steps are added to an open list whose end backtracking restores, so only those of the
% present answer remain.

:- module('$explain_proof', [prove/4, prove_within/3, proof_term/2, proof_outline/4]).

:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/interpreter)).

%   prove(:Goal, +VariableNames, +MostSteps, -Steps) is nondet.

prove(Goal, Names, MostSteps, Steps) :-
    State = proving(end(Steps), _, []),
    interpret(Goal, '$explain_proof':observe(State), Names, MostSteps),
    arg(1, State, end([])).

%   prove_within(+Body, +Context, -Steps) is nondet, as part of another observer's run.

prove_within(Body, Context, Steps) :-
    State = proving(end(Steps), _, []),
    observed_by('$explain_proof':observe(State), Context, Inner),
    solve(call(Body), Inner),
    arg(1, State, end([])).

% State is proving(end(OpenEnd), how(OfLatestCall), TabledGoalsBeingProved).

observe(State, call(Kind, Goal), Context, Action) :-
    Kind \== control,
    !,
    context_names(Context, Names),
    add_step(State, step(Goal, How, Names, Steps)),
    arg(1, State, After),
    setarg(1, State, end(Steps)),
    take_step(Kind, Goal, State, Context, Action, How),
    arg(1, State, end([])),
    setarg(1, State, After).
observe(State, clause(Ref, _), _, Action) :-
    !,
    arg(2, State, how(clause(Ref))),
    call(Action).
observe(State, branch(else(Condition), _), Context, Action) :-
    !,
    context_names(Context, Names),
    add_step(State, step(\+ Condition, negation, Names, [])),
    call(Action).
observe(_, _, _, Action) :-
    call(Action).

add_step(State, Step) :-
    arg(1, State, end([Step|End])),
    setarg(1, State, end(End)).

take_step(program(_), _, State, _, Action, How) :-
    setarg(2, State, how(How)),
    call(Action).
take_step(library, _, _, _, Action, library) :-
    call(Action).
take_step(meta, _, _, _, Action, library) :-
    call(Action).
take_step(negation, _, _, _, Action, negation) :-
    call(Action).
% The table gives the answers. A proof of one is then sought that does not rest on itself.
take_step(tabled(Home), Goal, State, Context, Action, How) :-
    call(Home:Goal),
    count_step(Context),
    arg(3, State, Open),
    \+ ( member(Earlier, Open), Earlier =@= Goal ),
    term_variables(Goal, Variables),
    (   setarg(3, State, [Goal|Open]),
        take_step(program(Home), Goal, State, Context, Action, How),
        term_variables(Variables, Still),
        Still == Variables
    ->  setarg(3, State, Open)
    ;   Open == [],
        How = tabled
    ).

%   proof_term(+Step, -Tree): the form that proof/2 gives.

proof_term(step(Goal, How, _, Steps), proof(Goal, Reason, Trees)) :-
    (   How = clause(Ref)
    ->  (   clause_property(Ref, file(File)),
            clause_property(Ref, line_count(Line))
        ->  Reason = clause(File, Line)
        ;   Reason = asserted
        )
    ;   Reason = How
    ),
    maplist(proof_term, Steps, Trees).

%   proof_outline(+Step, +QueryNames, +Limits, -Item) is det.
%
%   Limits is limits(Depth, Lines). Past Lines, steps are only counted, and need no text.

proof_outline(Step, QueryNames, limits(Depth, Lines), Item) :-
    step_item(QueryNames, Depth, Step, Item, Lines, _).

step_item(QueryNames, Depth, step(Goal, How, Own, Steps), Item, Lines0, Lines) :-
    (   Lines0 =< 0
    ->  Item = item([""], "", Children)
    ;   visible_names(QueryNames, Own, Names),
        goal_text(Goal, Names, Text),
        reason_text(How, Reason),
        Item = item([Text], Reason, Children)
    ),
    Lines1 is Lines0 - 1,
    (   Steps \== [],
        Depth =< 1
    ->  Children = [item(["..."], "deeper steps are not shown; see the option depth(N)", [])],
        Lines is Lines1 - 1
    ;   Below is Depth - 1,
        foldl(step_item(QueryNames, Below), Steps, Children, Lines1, Lines)
    ).

reason_text(clause(Ref), Text) :-
    (   clause_property(Ref, fact)
    ->  Form = fact
    ;   Form = rule
    ),
    clause_location(Ref, Location),
    format(string(Text), "~w, ~s", [Form, Location]).
reason_text(library, "built in").
reason_text(negation, "negation as failure").
reason_text(tabled, "from its table").
reason_text(query, "").
