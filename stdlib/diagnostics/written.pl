% Clauses as their authors wrote them. Loading wraps each comparison of library(clpfd) in tests
% for integers (see clpfd/expansion.pl), which explanations and listings should not show.

:- module('$diagnostics_written', [written_clause/2, as_written/2]).

%   written_clause(+Ref, -Clause) is semidet: a fact, or a rule with the neck `:-` or `=>`.

written_clause(Ref, Clause) :-
    '$stored_clause'(Ref, Stored),
    as_written(Stored, Clause).

%   as_written(+Term, -Written) is det. The comparisons in Written are the very subterms of Term.

as_written(Term, Written) :-
    (   current_module('$clpfd_expansion')
    ->  unwrapped(Term, Written)
    ;   Written = Term
    ).

unwrapped(Term, Written) :-
    (   \+ compound(Term)
    ->  Written = Term
    ;   wraps(Term, Comparison)
    ->  Written = Comparison
    ;   compound_name_arguments(Term, Name, Arguments),
        maplist(unwrapped, Arguments, Parts),
        compound_name_arguments(Written, Name, Parts)
    ).

wraps(Goal, Comparison) :-
    (   subsumes_term('$clpfd_comparisons':constrain(_), Goal)
    ->  Goal = _:constrain(Comparison)
    ;   subsumes_term((_ -> _ ; _), Goal),
        Goal = (_ -> Arithmetic ; General),
        compound(Arithmetic),
        wraps(General, Comparison),
        stands_for(Arithmetic, Comparison)
    ).

stands_for(Arithmetic, Comparison) :-
    (   Arithmetic = (Variable is Value)
    ->  ( Comparison == '#='(Variable, Value) -> true ; Comparison == '#='(Value, Variable) )
    ;   nonvar(Comparison),
        '$clpfd_comparisons':comparison(Comparison, Test, _),
        Test == Arithmetic
    ).
