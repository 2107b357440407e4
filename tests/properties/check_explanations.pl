% Holds each explanation of each goal(Goal) against the engine: the same answers and side effects,
% in the same order.
:- use_module(library(explain/sld)).
:- dynamic noted/1.

note(Term) :- assertz(noted(Term)).

check_explanations :-
    visible(none),
    forall(goal(Goal), check(Goal)),
    aggregate_all(count, goal(_), Count),
    format("checked ~d~n", [Count]).

check(Goal) :-
    forall(method(Name, Goal, Plain, Explained),
           (   notes(Plain, Expected),
               notes(Explained, Found),
               (   Found =@= Expected
               ->  true
               ;   format("~w of ~q~nexpected ~q~nfound    ~q~n", [Name, Goal, Expected, Found])
               )
           )).

method(proof, Goal, all(Goal, Goal), all(( proof(Goal, Tree), arg(1, Tree, Root) ), Root)).
method(why, Goal, all(Goal, Goal), all(printed_proof(Goal), Goal)).
method(tracer, Goal, all(Goal, Goal), all(traced(Goal), Goal)).
method(depth_limit, Goal, all(Goal, Goal), all(call_with_depth_limit(Goal, 1000, _), Goal)).
method(whynot, Goal, verdict(Goal), whynot_verdict(Goal)).
method(tree, Goal, count_answers(( Goal, note(Goal) )), count_successes(( Goal, note(Goal) ))).

notes(Goal, Notes) :-
    retractall(noted(_)),
    \+ \+ catch(Goal, Ball, note_ball(Ball)),
    findall(Note, noted(Note), Notes).

% Of two faults in one expression, inline arithmetic may meet the other one first.
note_ball(error(_, _)) :- !, note(error).
note_ball(Ball) :- note(Ball).

all(Goal, Answer) :- forall(Goal, note(Answer)).

printed_proof(Goal) :-
    with_output_to(string(_), findall(Goal, ( why(Goal), note(Goal) ), _)),
    fail.

traced(Goal) :-
    setup_call_cleanup(trace, '$debugged'(user:Goal, []), nodebug).

verdict(Goal) :-
    (   catch(Goal, _, fail)
    ->  note(succeeds)
    ;   note(fails)
    ).

whynot_verdict(Goal) :-
    with_output_to(string(Text), whynot(Goal)),
    (   sub_string(Text, _, _, _, "does succeed")
    ->  note(succeeds)
    ;   note(fails)
    ).

count_answers(Goal) :-
    aggregate_all(count, Goal, Count),
    note(Count).

count_successes(Goal) :-
    search_tree(user:Goal, [], limits(100000, 100000, 100000), Tree, Ending),
    (   Ending = exception(Ball)
    ->  throw(Ball)
    ;   aggregate_all(count, success_in(Tree), Count),
        note(Count)
    ).

success_in(node(_, _, success(_), _)).
success_in(node(_, _, _, Children)) :-
    member(Child, Children),
    success_in(Child).
