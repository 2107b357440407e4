% Parts of terms, from left to right.

:- module('$diagnostics_subterms', [argument/3, subterm/2]).

%   argument(?Index, +Compound, ?Argument) is nondet. Under --iso, arg/3 does not enumerate.

argument(Index, Compound, Argument) :-
    compound(Compound),
    compound_name_arity(Compound, _, Arity),
    between(1, Arity, Index),
    arg(Index, Compound, Argument).

%   subterm(+Term, -Subterm) is multi.

subterm(Term, Term).
subterm(Term, Subterm) :-
    argument(_, Term, Argument),
    subterm(Argument, Subterm).
