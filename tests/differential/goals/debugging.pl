natural(0).
natural(s(N)) :- natural(N).
parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).
childless(X) :- parent(_, X), \+ parent(X, _).
ratio(A, B, R) :- R is A / B.
safe_ratio(A, B, R) :- catch(ratio(A, B, R), _, R = none).

?- call_with_depth_limit(true, 10, R).
?- call_with_depth_limit(true, 0, R).
?- call_with_depth_limit(fail, 10, R).
?- call_with_depth_limit(natural(N), 3, R).
?- call_with_depth_limit(ancestor(tom, N), 10, R).
?- call_with_depth_limit(ancestor(tom, N), 2, R).
?- call_with_depth_limit(childless(N), 5, R).
?- call_with_depth_limit((parent(tom, N), parent(N, _)), 5, R).
?- call_with_depth_limit(ratio(1, 2, N), 1, R).
?- call_with_depth_limit(safe_ratio(1, 2, N), 9, R).
?- call_with_depth_limit(throw(ball), 5, R).
?- call_with_depth_limit(true, deep, R).
?- tracing.
?- notrace, nodebug, nospyall, \+ tracing.
?- leash(-all), visible(-all), trace, notrace, nodebug.
?- debug, nodebug.
?- spy(parent/2), nospy(parent/2), nodebug.
?- print_message(silent, format("unseen", [])).
?- print_message_lines(current_output, '> ', ['~w'-[one], nl, two]).
?- print_message_lines(current_output, '> ', [one, nl, nl, two, nl]).
