% Control constructs, exceptions, cleanup and limits
bit(0).
bit(1).
first(X) :- bit(X), !.
cut_in_branch(X) :- ( bit(X), ! ; X = 2 ).
cut_in_then(X, Y) :- bit(X), ( true -> ! ; true ), bit(Y).
cut_in_condition(X) :- bit(X), ( ( bit(_), ! ) -> true ; fail ).
cut_in_negation(X) :- bit(X), \+ ( !, fail ).
cut_in_variable(X) :- Cut = !, bit(X), Cut.
soft(X, Y) :- ( bit(X) *-> bit(Y) ; Y = none ).
loop :- loop.
deep(0) :- !.
deep(N) :- M is N - 1, deep(M), true.
tuple(A, B, C, D, E, F, G, t(A,B,C,D,E,F,G)).
size(0, Size) => Size = none.
size(N, Size), N > 9 => Size = large.
size(N, Size), N > 0 => Size = small.
twin(X, X) => true.
twin(_, _) => fail.

?- true.
?- fail.
?- false.
?- bit(X), bit(Y).
?- bit(X) ; X = 2.
?- bit(X), !.
?- (bit(X) -> Y = then ; Y = else).
?- (fail -> Y = then ; Y = else).
?- (fail -> true).
?- (bit(X) *-> Y = then ; Y = else).
?- (fail *-> Y = then ; Y = else).
?- (bit(X) *-> true).
?- (bit(X) *-> X > 0 ; X = none).
?- \+ bit(2).
?- \+ \+ X = 1.
?- \+ 1.  % differs: raise the ISO error
?- \+ _.
?- not(bit(0)).
?- first(X).
?- cut_in_branch(X).
?- cut_in_then(X, Y).
?- cut_in_condition(X).
?- cut_in_negation(X).
?- cut_in_variable(X).
?- soft(X, Y).
?- soft(2, Y).
?- bit(X), call(!).
?- call((bit(X), !)) ; X = 2.
?- G = !, call((bit(X), G)).
?- call((G = !, bit(X), G)).
?- call(_).
?- call(1).
?- call("text").
?- call((fail, 1)).
?- call((write(a), 1)).
?- call((fail ; 1)).
?- call(missing).
?- call(m:missing).
?- call(_:true).
?- call(1:true).  % differs: raise the ISO error
?- call(bit, X).
?- call(user:bit, X).
?- call(',', bit(X), !).
?- call(;, X = 1, X = 2).
?- call(call, call, bit, X).
?- call(1, a).
?- call(_, a).
?- call(tuple(1,2,3,4), 5, 6, 7, T).
?- call(tuple(1,2,3), 4, 5, 6, 7, T).
?- call(tuple(1,2), 3, 4, 5, 6, 7, T).
?- call(tuple(1), 2, 3, 4, 5, 6, 7, T).
?- call(tuple, 1, 2, 3, 4, 5, 6, 7, T).
?- apply(plus(1), [2,X]).
?- apply(bit, foo).
?- once(bit(X)).
?- once(fail).
?- once(_).
?- ignore(bit(X)).
?- ignore(fail).
?- forall(bit(X), X < 2).
?- forall(bit(X), X < 1).
?- forall(fail, fail).
?- forall(true, _).
?- limit(2, repeat).
?- between(1, 3, X).
?- between(1, 3, 2).
?- between(1, 3, 4).
?- between(3, 1, X).
?- between(1, inf, 5).
?- limit(2, between(1, infinite, X)).
?- between(9223372036854775806, 9223372036854775809, X).
?- between(_, 3, X).
?- between(1, a, X).
?- between(1, 3, a).
?- between(1.0, 3, X).
?- findall(X, bit(X), L).
?- findall(X-Y, bit(X), L).
?- findall(X, fail, L).
?- findall(X, bit(X), [A|B]).
?- findall(X, (bit(X), !), L).
?- findall(L, (bit(X), findall(X-Y, bit(Y), L)), Ls).
?- findall(X, _, L).
?- findall(X, 1, L).
?- findall(X, bit(X), L, T).
?- catch(findall(X, (bit(X), throw(X)), L), B, true).
?- f(X, b) = f(a, Y).
?- f(X, X) = f(a, b).
?- 1 = 1.0.
?- X = f(X).
?- a \= b.
?- f(X) \= f(a).
?- unify_with_occurs_check(X, f(X)).
?- unify_with_occurs_check(f(X, Y), f(Y, a)).
?- catch(bit(X), _, true).
?- catch(throw(f(X, X)), f(A, B), true).
?- catch((X = 1, throw(ball)), ball, true).
?- catch(throw(a), b, true).
?- catch(catch(throw(a), b, X = inner), a, X = outer).
?- catch(catch(throw(a), a, throw(b)), B, true).
?- catch((bit(X), (X > 0 -> throw(late) ; true)), B, true).
?- catch(true, _, write(wrong)), throw(after).
?- catch(throw(a), _, bit(X)).
?- catch(_, error(E, _), true).
?- catch((bit(X), !), _, true) ; X = 2.
?- throw(_).
?- catch_with_backtrace(throw(a), B, true).
?- setup_call_cleanup(write(s), write(g), write(c)).
?- setup_call_cleanup(true, bit(X), write(c)).
?- setup_call_cleanup(true, fail, write(c)).
?- setup_call_cleanup(true, throw(a), write(c)).
?- setup_call_cleanup(true, bit(X), write(c)), write(g), !.
?- setup_call_cleanup(true, bit(X), write(c)), throw(later).
?- setup_call_cleanup(fail, true, write(c)).
?- setup_call_cleanup(bit(X), true, true).
?- setup_call_cleanup(true, true, fail).
?- setup_call_cleanup(true, true, throw(c)).
?- setup_call_cleanup(true, throw(g), throw(c)).
?- setup_call_cleanup(true, true, _).
?- setup_call_cleanup(true, X = 1, write(X)).
?- setup_call_cleanup(true, setup_call_cleanup(true, bit(_), write(inner)), write(outer)), !.
?- (setup_call_cleanup(true, bit(_), write(c)) -> write(t) ; true).
?- \+ \+ setup_call_cleanup(true, bit(_), write(c)), write(after).
?- call_cleanup(true, Done = yes).
?- call_cleanup(true, Reason, write(Reason)).
?- call_cleanup(fail, exit, write(c)).
?- setup_call_catcher_cleanup(true, true, C, write(C)).
?- setup_call_catcher_cleanup(true, fail, C, write(C)).
?- setup_call_catcher_cleanup(true, throw(a), C, write(C)).
?- setup_call_catcher_cleanup(true, bit(_), _C, write(_C)), !.
?- call_with_time_limit(5, bit(X)).
?- call_with_time_limit(5, fail).
?- call_with_time_limit(0.02, loop).
?- call_with_time_limit(0, true).
?- call_with_inference_limit(true, 1000, R).
?- call_with_inference_limit(bit(X), 1000, R).
?- call_with_inference_limit(fail, 1000, R).
?- call_with_inference_limit(loop, 1000, R).
?- call_with_inference_limit(throw(a), 1000, R).
?- call_with_inference_limit(call_with_inference_limit(loop, 100, Inner), 100000, Outer).
?- call_with_inference_limit(call_with_inference_limit(loop, 100000, Inner), 100, Outer).  % differs: the outer limit
?- deep(100000).
?- size(0, S).
?- size(20, S).
?- size(3, S).
?- size(-1, S).
?- size(3, large).
?- twin(X, X).
?- twin(X, Y).
?- garbage_collect.
?- statistics(cputime, _T), number(_T).
?- statistics(runtime, [_T,_D]), integer(_T), integer(_D).
?- statistics(walltime, [_T,_D]), integer(_T), integer(_D).
?- statistics(real_time, [_T,_D]), integer(_T), integer(_D).
?- statistics(process_cputime, _T), number(_T).
?- statistics(inferences, _N), integer(_N).
?- statistics(nonsense, _).
