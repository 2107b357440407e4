churn :- numlist(1, 1000, _), garbage_collect.

undone(Term) :-
    Term = f(X, old),
    ( X = bound, setarg(2, Term, new([1,2])), churn, setarg(2, Term, newer), churn, fail ; true ).

kept(Box) :-
    Box = box(none),
    ( member(N, [1,2,3]), nb_setarg(1, Box, held(N, "text", 1.0e100)), churn, fail ; churn ).

%?- undone(Term).
%   Term = f(_, old).

%?- kept(Box).
%   Box = box(held(3, "text", 1.0e+100)).

%?- Big is 1 << 200, atom_concat(made_, now, Atom), churn, Bits is msb(Big), atom_length(Atom, Length).
%   Big = 1606938044258990275541962092341162602522202993782792835301376, Atom = made_now, Bits = 200, Length = 8.

%?- b_setval(v, [1]), ( b_setval(v, [2]), churn, fail ; b_getval(v, Value) ).
%   Value = [1].
