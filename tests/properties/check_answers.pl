% Holds each expected(Goal, Notes) against a run of Goal. reference.py says what the notes are.
:- dynamic noted/1.

note(Term) :- assertz(noted(Term)).

check_answers :-
    current_prolog_flag(occurs_check, Flag),
    forall(expected(Goal, Notes), ( set_prolog_flag(occurs_check, Flag), check(Goal, Notes) )),
    findall(x, expected(_, _), Checks),
    length(Checks, Count),
    format("checked ~d~n", [Count]).

check(Goal, Expected) :-
    retractall(noted(_)),
    catch(forall(Goal, note(Goal)), Ball, note_ball(Ball)),
    findall(Note, noted(Note), Notes),
    (   Notes =@= Expected
    ->  true
    ;   format("goal     ~q~nexpected ~q~nfound    ~q~n", [Goal, Expected, Notes])
    ).

note_ball(error(_, _)) :- !, note(error).
note_ball(Ball) :- note(Ball).
