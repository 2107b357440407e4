% For tables of case(Goal, Outcome). The outcome is true, false, or the formal term of an error.

wrong(Goal, Got) :-
    case(Goal, Expected),
    outcome(Goal, Got),
    \+ subsumes_term(Expected, Got).

outcome(Goal, Outcome) :-
    catch(( \+ \+ Goal -> Outcome = true ; Outcome = false ), error(Outcome, _), true).
