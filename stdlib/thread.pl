% thread.pl: the parts of the thread interface that mean something with one thread.
% Goals run one after another, so a mutex is never contended.

:- module(thread,
          [ concurrent/3, concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4,
            concurrent_forall/2, concurrent_forall/3, first_solution/3,
            with_mutex/2, mutex_create/1, mutex_destroy/1, mutex_lock/1, mutex_trylock/1,
            mutex_unlock/1, thread_self/1
          ]).

:- meta_predicate
    concurrent(+, :, +),
    concurrent_maplist(1, +),
    concurrent_maplist(2, ?, ?),
    concurrent_maplist(3, ?, ?, ?),
    concurrent_forall(0, 0),
    concurrent_forall(0, 0, +),
    first_solution(-, :, +),
    with_mutex(+, 0).

:- dynamic locked/1.                    % one clause for each time that a mutex is held

%!  concurrent(+Workers, :Goals, +Options) is semidet.
%
%   Calls each of Goals once.
%
%   ?- concurrent(2, [X is 1+1,atom_length(abc, Y)], []).
%   X = 2, Y = 3.

concurrent(Workers, Module:Goals, _) :-
    must_be(positive_integer, Workers),
    must_be(list, Goals),
    maplist(Module:once, Goals).

%!  concurrent_maplist(:Goal, +As) is semidet.
%!  concurrent_maplist(:Goal, ?As, ?Bs) is semidet.
%!  concurrent_maplist(:Goal, ?As, ?Bs, ?Cs) is semidet.
%
%   As maplist/2,3,4, with the first solution of each call.
%
%   ?- concurrent_maplist(succ, [1,2], Next).
%   Next = [2, 3].

concurrent_maplist(Goal, As) :-
    once(maplist(call_once(Goal), As)).
concurrent_maplist(Goal, As, Bs) :-
    once(maplist(call_once(Goal), As, Bs)).
concurrent_maplist(Goal, As, Bs, Cs) :-
    once(maplist(call_once(Goal), As, Bs, Cs)).

call_once(Goal, A) :- call(Goal, A), !.
call_once(Goal, A, B) :- call(Goal, A, B), !.
call_once(Goal, A, B, C) :- call(Goal, A, B, C), !.

%!  concurrent_forall(:Generator, :Test) is semidet.
%!  concurrent_forall(:Generator, :Test, +Options) is semidet.
%
%   As forall/2.
%
%   ?- concurrent_forall(member(X, [1,2]), X > 0).
%   true.

concurrent_forall(Generator, Test) :-
    forall(Generator, Test).
concurrent_forall(Generator, Test, _) :-
    forall(Generator, Test).

%!  first_solution(-Template, :Goals, +Options) is semidet.
%
%   Template as the first of Goals binds it. With on_fail(continue), a goal that fails gives
%   way to the next.
%
%   ?- first_solution(X, [fail,member(X, [a,b])], [on_fail(continue)]).
%   X = a.

first_solution(Template, Module:Goals, Options) :-
    must_be(list, Goals),
    (   option(on_fail(continue), Options)
    ->  member(Goal, Goals)
    ;   Goals = [Goal|_]
    ),
    findall(Template, once(Module:Goal), [Solution]),
    !,
    Template = Solution.

%!  with_mutex(+Mutex, :Goal) is semidet.
%
%   Calls Goal once.
%
%   ?- with_mutex(counter, member(X, [a,b])).
%   X = a.

with_mutex(Mutex, Goal) :-
    must_be(nonvar, Mutex),
    once(Goal).

%!  mutex_create(?Mutex) is det.
%!  mutex_destroy(+Mutex) is det.
%
%   Any atom names a mutex. If Mutex is unbound, it gets a new name.
%
%   ?- mutex_create(_Mutex), mutex_destroy(_Mutex).
%   true.

mutex_create(Mutex) :-
    (   var(Mutex)
    ->  gensym('$mutex', Mutex)
    ;   must_be(atom, Mutex)
    ).

mutex_destroy(Mutex) :-
    must_be(atom, Mutex),
    retractall(locked(Mutex)).

%!  mutex_lock(+Mutex) is det.
%!  mutex_trylock(+Mutex) is det.
%!  mutex_unlock(+Mutex) is det.
%
%   Locking always succeeds. Unlocking a mutex that is not locked is an error.
%
%   ?- mutex_lock(counter), mutex_unlock(counter).
%   true.

mutex_lock(Mutex) :-
    must_be(atom, Mutex),
    assertz(locked(Mutex)).

mutex_trylock(Mutex) :-
    mutex_lock(Mutex).

mutex_unlock(Mutex) :-
    must_be(atom, Mutex),
    (   retract(locked(Mutex))
    ->  true
    ;   permission_error(unlock, mutex, Mutex)
    ).

%!  thread_self(?Thread) is semidet.
%
%   The only thread is `main`.
%
%   ?- thread_self(Thread).
%   Thread = main.

thread_self(main).
