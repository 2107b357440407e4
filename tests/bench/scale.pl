% Work whose size is a parameter, for scale.py. Each growth task prints its CPU seconds.
:- dynamic fact/4, junk/1.
:- table chain/2.

measure(Task, Size) :-
    statistics(cputime, Before),
    task(Task, Size),
    statistics(cputime, After),
    Seconds is After - Before,
    writeln(Seconds).

task(facts, Size) :-
    forall(between(1, Size, N), ( Key is N mod 1000, assertz(fact(Key, N, a, b)) )),
    forall(between(1, Size, N), ( Key is N mod 1000, fact(Key, N, _, _) )).
task(list, Size) :-
    numlist(1, Size, List),
    maplist(succ, List, Next),
    reverse(Next, Reversed),
    foldl(plus, Reversed, 0, _).
task(live_heap, Size) :-
    findall(cell(N), between(1, Size, N), Cells),
    Steps is 20 * Size,
    repeat_step(terms, Steps),
    length(Cells, Size).
task(table, Size) :-
    chain(Size, Size).
task(sort, Size) :-
    findall(Key, ( between(1, Size, N), Key is N * 7919 mod 1000003 ), Keys),
    msort(Keys, _).

chain(0, 0).
chain(N, Length) :-
    N > 0,
    M is N - 1,
    chain(M, Shorter),
    Length is Shorter + 1.

% Loops that keep nothing, by recursion and by failure.
repeat_step(_, 0) :- !.
repeat_step(Kind, N) :-
    step(Kind, N),
    M is N - 1,
    repeat_step(Kind, M).

fail_step(Kind, Count) :- forall(between(1, Count, N), step(Kind, N)).

step(terms, N) :- use(f(N, [N, N])).
step(atoms, N) :- atom_concat(name_, N, _).
step(clauses, N) :- assertz((junk(N) :- use(N))), junk(N), retract((junk(N) :- _)).
step(big_integers, N) :- Big is N << 200, use(Big).
step(exceptions, N) :- catch(throw(ball(N)), ball(_), true).

use(_).
