goals(Term, Copy-Goals) :- copy_term(Term, Copy, Goals).

?- dif(a, b).
?- dif(a, a).
?- dif(X, X).
?- dif(_X, a), goals(_X, G).
?- dif(a, _X), goals(_X, G).
?- dif(_X, _Y), goals(_X-_Y, G).
?- dif(_X, f(_Y)), goals(_X-_Y, G).
?- dif(f(_X, _Y), f(a, b)), goals(_X-_Y, G).
?- dif(f(X, _Y), f(a, b)), X = a, goals(_Y, G).
?- dif(f(X, _Y), f(a, b)), X = c, goals(_Y, G).
?- dif(f(X, Y), f(Y, X)), X = Y.
?- dif(X, Y), member(X, [1, 2]), member(Y, [1, 2]).
?- dif(X, 1), X = 1.0.
?- dif(X, Y), X = f(A), Y = f(B), A = B.
?- freeze(X, write(a)), write(b), X = 1.
?- freeze(a, write(now)).
?- freeze(X, write(a)), freeze(Y, write(b)), X = Y, X = 1.
?- freeze(X, write(a)), freeze(Y, write(b)), f(Y, X) = f(1, 2).
?- freeze(X, fail), ( X = 1 -> Y = yes ; Y = no ), del_attr(X, freeze).
?- freeze(X, member(Y, [1, 2])), X = 0.
?- freeze(X, throw(oops)), X = 0.
?- freeze(_X, write(a)), freeze(_X, write(b)), goals(_X, G).
?- freeze(X, write(a)), frozen(X, G), X = 1.
?- dif(X, a), freeze(X, true), frozen(X, G), X = 1.
?- frozen(_, G).
?- frozen(a, G).
?- when(nonvar(X), write(a)), write(b), X = 1.
?- when(ground(f(X, Y)), write(a)), X = 1, write(b), Y = 2.
?- when(?=(X, Y), write(a)), X = Y, X = 1.
?- when(?=(X, Y), write(a)), X = 1, write(b), Y = 2.
?- when((nonvar(X) ; ground(Y)), write(a)), Y = 1, X = 2.
?- when((nonvar(_X), nonvar(Y)), true), Y = 1, goals(_X, G).
?- when((nonvar(X), nonvar(_Y)), true), X = 1, goals(_Y, G).
?- when((nonvar(_X) ; nonvar(_Y)), true), goals(_X-_Y, G).
?- when(ground(X + _Y), true), X = 1, goals(_Y, G).
?- when(_, true).
?- when(soon, true).
?- copy_term(f(X, X, _), Copy, Goals).
?- put_attr(_X, plain, 1), goals(_X, G).
?- call_residue_vars(freeze(_, true), _Vars), length(_Vars, N).
?- call_residue_vars((freeze(X, true), X = 1), Vars).
?- call_residue_vars(member(X, [1, 2]), Vars).
