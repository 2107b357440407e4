% terms.pl: maps and folds over the parts of terms.

:- module(terms,
          [ mapargs/3, mapsubterms/3, mapsubterms_var/3, foldsubterms/4, foldsubterms/5,
            same_functor/2, same_functor/3, same_functor/4,
            subsumes/2, subsumes_chk/2, variant/2, term_factorized/3
          ]).

:- meta_predicate
    mapargs(2, ?, ?),
    mapsubterms(2, ?, ?),
    mapsubterms_var(2, ?, ?),
    foldsubterms(3, +, +, -),
    foldsubterms(4, +, ?, +, -).

%!  mapargs(:Goal, ?Term1, ?Term2) is nondet.
%
%   As maplist/3, over the arguments of two terms with the same name.
%
%   ?- mapargs(succ, f(1,2), Term).
%   Term = f(2, 3).

mapargs(Goal, Term1, Term2) :-
    same_functor(Term1, Term2),
    Term1 =.. [_|Arguments1],
    Term2 =.. [_|Arguments2],
    maplist(Goal, Arguments1, Arguments2).

%!  mapsubterms(:Goal, +Term0, -Term) is det.
%!  mapsubterms_var(:Goal, +Term0, -Term) is det.
%
%   Replaces each outermost subterm for which call(Goal, Old, New) succeeds. Only
%   mapsubterms_var/3 offers it variables.
%
%   ?- mapsubterms([a,b]>>true, f(a,g(a)), Term).
%   Term = f(b, g(b)).

mapsubterms(Goal, Term0, Term) :-
    foldsubterms(stateless(Goal), Term0, Term, none, _).

mapsubterms_var(Goal, Term0, Term) :-
    must_be(acyclic, Term0),
    rewrite(stateless(Goal), Term0, Term, none, _).

stateless(Goal, Old, New, State, State) :-
    call(Goal, Old, New).

%!  foldsubterms(:Goal, +Term, +Start, -Result) is det.
%!  foldsubterms(:Goal, +Term0, -Term, +Start, -Result) is det.
%
%   Threads a value through the outermost subterms for which Goal succeeds: call(Goal, Part,
%   Before, After), or call(Goal, Old, New, Before, After), which also replaces them.
%
%   ?- foldsubterms([N,S0,S]>>(number(N), S is S0+N), f(1,g(2)), 0, Sum).
%   Sum = 3.

foldsubterms(Goal, Term, Start, Result) :-
    foldsubterms(unchanged(Goal), Term, _, Start, Result).

foldsubterms(Goal, Term0, Term, Start, Result) :-
    must_be(acyclic, Term0),
    rewrite(if_bound(Goal), Term0, Term, Start, Result).

unchanged(Goal, Part, Part, State0, State) :-
    call(Goal, Part, State0, State).

if_bound(Goal, Old, New, State0, State) :-
    nonvar(Old),
    call(Goal, Old, New, State0, State).

rewrite(Goal, Old, New, State0, State) :-
    (   call(Goal, Old, Replacement, State0, State1)
    ->  New = Replacement,
        State = State1
    ;   compound(Old)
    ->  compound_name_arguments(Old, Name, OldArguments),
        foldl(rewrite(Goal), OldArguments, NewArguments, State0, State),
        compound_name_arguments(New, Name, NewArguments)
    ;   New = Old,
        State = State0
    ).

%!  same_functor(?Term1, ?Term2) is semidet.
%!  same_functor(?Term1, ?Term2, ?Arity) is semidet.
%!  same_functor(?Term1, ?Term2, ?Name, ?Arity) is semidet.
%
%   The terms have the same Name and Arity. One of them, or else both of those, must be given.
%
%   ?- same_functor(f(a,b), f(c,d), Name, Arity).
%   Name = f, Arity = 2.

same_functor(Term1, Term2) :-
    same_functor(Term1, Term2, _, _).

same_functor(Term1, Term2, Arity) :-
    same_functor(Term1, Term2, _, Arity).

same_functor(Term1, Term2, Name, Arity) :-
    (   nonvar(Term2)
    ->  functor(Term2, Name, Arity),
        functor(Term1, Name, Arity)
    ;   functor(Term1, Name, Arity),
        functor(Term2, Name, Arity)
    ).

%!  subsumes(?General, @Specific) is semidet.
%!  subsumes_chk(@General, @Specific) is semidet.
%!  variant(@Term1, @Term2) is semidet.
%
%   Older names: subsumes_chk/2 is subsumes_term/2, subsumes/2 then unifies, and variant/2 is =@=.
%
%   ?- subsumes(f(X), f(a)).
%   X = a.

subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

subsumes_chk(General, Specific) :-
    subsumes_term(General, Specific).

variant(Term1, Term2) :-
    Term1 =@= Term2.

%!  term_factorized(+Term, -Skeleton, -Substitution) is det.
%
%   Skeleton is Term with a variable for each compound that occurs in it more than once, and
%   Substitution holds Variable = Value for each of these. Term may be cyclic.
%
%   ?- term_factorized(f(g(a),g(a)), Skeleton, [shared = Value]).
%   Skeleton = f(shared, shared), Value = g(a).

term_factorized(Term, Skeleton, Substitution) :-
    empty_assoc(Empty),
    count_parts(Term, Empty, Parts),
    skeleton(Parts, Term, Skeleton),
    assoc_to_list(Parts, Entries),
    convlist(definition(Parts), Entries, Substitution).

% Maps each compound to `once` or repeated(Variable), and does not enter it twice.
count_parts(Term, Parts0, Parts) :-
    (   \+ compound(Term)
    ->  Parts = Parts0
    ;   get_assoc(Term, Parts0, _, Parts, repeated(_))
    ->  true
    ;   put_assoc(Term, Parts0, once, Parts1),
        compound_name_arguments(Term, _, Arguments),
        foldl(count_parts, Arguments, Parts1, Parts)
    ).

skeleton(Parts, Term, Skeleton) :-
    (   \+ compound(Term)
    ->  Skeleton = Term
    ;   get_assoc(Term, Parts, repeated(Variable))
    ->  Skeleton = Variable
    ;   mapargs(skeleton(Parts), Term, Skeleton)
    ).

definition(Parts, Term-repeated(Variable), Variable = Value) :-
    mapargs(skeleton(Parts), Term, Value).
