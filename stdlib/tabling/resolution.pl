:- module('$tabling_resolution', [tabled/2, tabled/4]).

% SLG resolution over delimited continuations. The first call of a variant runs the predicate's
% clauses and stores their answers. A call that meets a table still under evaluation suspends, and
% the rest of its clause is resumed with each answer as that arrives. src/database/tables.hpp keeps
% the tables, and decides when they are complete.
%
% A Sink says where a clause's answer goes: all(Template), or best(Index, Modes, Values).

:- meta_predicate tabled(+, 0), tabled(+, 0, +, -).

% The body of a tabled predicate. Worker runs its clauses.
tabled(Call, Worker) :-
    '$table_find'(Call, Table, Template),
    solve(Table, Call, Worker, all(Template), Template).

% Likewise with modes. Values are the moded arguments of Worker, which Call leaves out.
tabled(Call, Worker, Modes, Values) :-
    '$table_find'(Call, Table, Index),
    solve(Table, Call, Worker, best(Index, Modes, Values), Index-Values).

solve(Table, Call, Worker, Sink, Answer) :-
    (   '$table_is_fresh'(Table)
    ->  setup_call_cleanup('$table_begin'(Table),
                           evaluate(Table, Worker, Sink),
                           '$table_abandon_unfinished'(Table))
    ;   true
    ),
    (   '$table_is_complete'(Table)
    ->  '$table_answer'(Table, Answer)
    ;   '$table_suspend'(Call, '$incomplete'(Table, Answer))
    ).

evaluate(Table, Worker, Sink) :-
    (   run(Worker, Table, Sink),
        fail
    ;   '$table_next_consumer'(Table, resume(Answer, Continuation, Owner, OwnerSink)),
        '$table_feed'(Table, Answer),
        run('$resume'(Continuation), Owner, OwnerSink),
        fail
    ;   '$table_finish'(Table)
    ).

run(Goal, Owner, Sink) :-
    '$delimit'(Goal, '$incomplete'(Source, Answer), Continuation),
    (   Continuation == 0
    ->  store(Sink, Owner)
    ;   '$table_wait'(Source, Owner, resume(Answer, Continuation, Owner, Sink))
    ).

store(all(Template), Table) :-
    '$table_add'(Table, Template).
store(best(Index, Modes, New), Table) :-
    '$table_best'(Table, Index, Group, Known),
    (   Known = Index-Old
    ->  combine_all(Modes, Old, New, Best),
        Best \=@= Old
    ;   Best = New
    ),
    '$table_replace'(Table, Group, Index-Best).

combine_all([], [], [], []).
combine_all([Mode|Modes], [Old|Olds], [New|News], [Best|Bests]) :-
    combine(Mode, Old, New, Best),
    combine_all(Modes, Olds, News, Bests).

combine(first, Old, _, Old).
combine(last, _, New, New).
combine(min, Old, New, Best) :- ( New @< Old -> Best = New ; Best = Old ).
combine(max, Old, New, Best) :- ( New @> Old -> Best = New ; Best = Old ).
combine(sum, Old, New, Best) :- Best is Old + New.
combine(lattice(Join), Old, New, Best) :- once(call(Join, Old, New, Best)).
combine(po(Better), Old, New, Best) :- ( call(Better, Old, New) -> Best = Old ; Best = New ).
