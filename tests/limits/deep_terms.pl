% Takes a deep term through everything that walks terms.

nested(_, 0, Term, Term) :- !.
nested(Side, Depth, Inner, Term) :-
    wrapped(Side, Inner, Outer),
    Less is Depth - 1,
    nested(Side, Less, Outer, Term).

wrapped(first, Term, Term + 1).
wrapped(last, Term, 1 + Term).

survives(Side, Depth) :-
    nested(Side, Depth, Leaf, Term),
    nested(Side, Depth, 0, Ground),
    forall(member(Check, [unify, compare, inspect, copy, fact, rule, collect, write, evaluate]),
           (   check(Check, Depth, Leaf, Term, Ground)
           ->  true
           ;   format("~w failed~n", [Check])
           )).

check(unify, _, Leaf, Term, Ground) :-
    \+ unify_with_occurs_check(Leaf, Term),
    Term = Ground,
    Leaf == 0.
check(compare, _, _, Term, Ground) :-
    Term @< Ground,
    msort([Ground, Term], [First, _]),
    First == Term.
check(inspect, _, Leaf, Term, Ground) :-
    term_variables(Term, Variables),
    Variables == [Leaf],
    acyclic_term(Term),
    term_hash(Ground, Hash),
    integer(Hash).
check(copy, _, _, Term, _) :-
    copy_term(Term, Copy),
    findall(Copy, true, [Found]),
    catch(throw(Found), Caught, true),
    Caught =@= Term.
check(fact, _, _, Term, Ground) :-
    assertz(fact(Term)),
    fact(Ground),
    retract(fact(Copy)),
    Copy =@= Term.
check(rule, _, Leaf, Term, Ground) :-
    assertz((rule(Leaf, Result) :- Result = Term)),
    rule(0, Built),
    Built == Ground.
check(collect, _, _, Term, Ground) :-
    garbage_collect,
    subsumes_term(Term, Ground).
check(write, Depth, _, _, Ground) :-
    format(string(Text), "~q", [Ground]),
    string_length(Text, Length),
    Length > 2 * Depth.
check(evaluate, Depth, Leaf, Term, Ground) :-
    Depth is Ground,
    assertz((sum(Leaf, Sum) :- Sum is Term)),
    sum(0, Depth).

:- dynamic fact/1, rule/2, sum/2.
