% Defines random predicates twice: as static ones, and as the dynamic tried/3. The file that includes
% this one gives clause_count/1, random_clause/3, and agree/2, which compares the two on one call.

:- dynamic tried/3.

predicates_agree(Rounds, Calls) :-
    forall(between(1, Rounds, Seed),
           (   set_random(seed(Seed)),
               define(Name),
               forall(between(1, Calls, _), agree(Seed, Name))
           )).

define(Name) :-
    gensym(picked, Name),
    retractall(tried(_, _, _)),
    clause_count(Count),
    with_output_to(string(Text), forall(between(1, Count, Number), add_clause(Name, Number))),
    setup_call_cleanup(open_string(Text, In), load_files(Name, [stream(In)]), close(In)).

add_clause(Name, Number) :-
    random_clause(Number, Arguments, Body),
    Dynamic =.. [tried|Arguments],
    Static =.. [Name|Arguments],
    assertz((Dynamic :- Body)),
    portray_clause((Static :- Body)).
