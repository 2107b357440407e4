% occurs.pl: finds and counts subterms. Names with "term" match by =/2, those with "var" by ==/2.

:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3, sub_term_shared_variables/3
          ]).

%!  sub_term(?Part, +Term) is nondet.
%
%   Part unifies with Term or with a term inside it, outermost and leftmost first.
%
%   ?- findall(Part, sub_term(Part, f(a,g(b))), Parts).
%   Parts = [f(a, g(b)), a, g(b), b].

sub_term(Part, Term) :-
    must_be(acyclic, Term),
    part(Term, Part).

part(Term, Term).
part(Term, Part) :-
    compound(Term),
    compound_name_arity(Term, _, Arity),
    between(1, Arity, Position),
    arg(Position, Term, Argument),
    part(Argument, Part).

%!  sub_var(@Part, +Term) is nondet.
%
%   Succeeds once for each subterm that is identical to Part.
%
%   ?- once(sub_var(X, f(a,g(X)))).
%   true.

sub_var(Part, Term) :-
    sub_term(Found, Term),
    Found == Part.

%!  contains_term(?Part, +Term) is semidet.
%
%   The first answer of sub_term/2.
%
%   ?- contains_term(g(X), f(g(1),g(2))).
%   X = 1.

contains_term(Part, Term) :-
    sub_term(Part, Term),
    !.

%!  contains_var(@Part, +Term) is semidet.
%
%   Some subterm is identical to Part.
%
%   ?- contains_var(X, f(Y)).
%   false.

contains_var(Part, Term) :-
    sub_var(Part, Term),
    !.

%!  free_of_term(@Part, +Term) is semidet.
%
%   No subterm unifies with Part.
%
%   ?- free_of_term(g(_), f(a,h(b))).
%   true.

free_of_term(Part, Term) :-
    \+ sub_term(Part, Term).

%!  free_of_var(@Part, +Term) is semidet.
%
%   No subterm is identical to Part.
%
%   ?- free_of_var(X, f(Y)).
%   true.

free_of_var(Part, Term) :-
    \+ sub_var(Part, Term).

%!  occurrences_of_term(@Part, +Term, ?Count) is semidet.
%
%   Count subterms unify with Part.
%
%   ?- occurrences_of_term(a, f(a,g(a)), Count).
%   Count = 2.

occurrences_of_term(Part, Term, Count) :-
    aggregate_all(count, sub_term(Part, Term), Count).

%!  occurrences_of_var(@Part, +Term, ?Count) is semidet.
%
%   Count subterms are identical to Part.
%
%   ?- occurrences_of_var(X, f(X,Y,g(X)), Count).
%   Count = 2.

occurrences_of_var(Part, Term, Count) :-
    aggregate_all(count, sub_var(Part, Term), Count).

%!  sub_term_shared_variables(+Part, +Term, -Variables) is det.
%
%   Variables holds the variables of Part that Term also has outside one occurrence of Part.
%
%   ?- sub_term_shared_variables(g(X,Y), f(g(X,Y),Y), _Shared), _Shared == [Y].
%   true.

sub_term_shared_variables(Part, Term, Variables) :-
    term_variables(Part, All),
    include(occurs_outside(Part, Term), All, Variables).

occurs_outside(Part, Term, Variable) :-
    occurrences_of_var(Variable, Part, Inside),
    occurrences_of_var(Variable, Term, Everywhere),
    Everywhere > Inside.
