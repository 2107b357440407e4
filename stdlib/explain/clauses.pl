% The program's clauses, as the interpreter needs them: with the names of their variables.

:- module('$explain_clauses',
          [ matching_clause/5, candidate/3, named_clause/3, clause_parts/3, forget_names/0,
            query_names/1, names_in/3, visible_names/3, names_variable/1
          ]).

:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/written)).

:- dynamic named/3.

forget_names :-
    retractall(named(_, _, _)).

%   named_clause(+Ref, -Clause, -VariableNames) is semidet. Each clause is read once.

named_clause(Ref, Clause, Names) :-
    Ref = '$clause'(Key),
    (   named(Key, Known, KnownNames)
    ->  Clause = Known,
        Names = KnownNames
    ;   written_clause(Ref, Clause),
        (   \+ ground(Clause),
            clause_reading(Ref, Clause, Reading)
        ->  all_names(Reading, Clause, Names),
            assertz(named(Key, Clause, Names))
        ;   Names = []
        )
    ).

% The lists that a grammar rule hides are called S0, S1 and so on.
all_names(reading(_, Term, Written, _), Clause, Names) :-
    (   subsumes_term((_ --> _), Term)
    ->  term_variables(Term, Own),
        term_variables(Own-Clause, All),
        append(Own, Hidden, All),
        foldl(list_name(Written), Hidden, Added, 0, _),
        append(Written, Added, Names)
    ;   Names = Written
    ).

list_name(Written, Variable, Name = Variable, Number, Next) :-
    between(Number, inf, Free),
    format(atom(Name), "S~d", [Free]),
    \+ memberchk(Name = _, Written),
    !,
    Next is Free + 1.

%   clause_parts(+Clause, -Head, -Body) is det. A `=>` rule commits after its guard.

clause_parts(Clause, Head, Body) :-
    (   Clause = (Head :- Body)
    ->  true
    ;   Clause = ((Head, Guard) => Rest)
    ->  Body = (Guard, !, Rest)
    ;   Clause = (Head => Rest)
    ->  Body = (!, Rest)
    ;   Head = Clause,
        Body = true
    ).

%   candidate(+Home, +Goal, -Ref) is nondet: a clause that the index offers for Goal.

candidate(Home, Goal, Ref) :-
    indexed_clause(Home, Goal, _, _, Ref).

% Outline has the principal functors of Goal's arguments, and none of its variables.
indexed_clause(Home, Goal, Outline, Body, Ref) :-
    Goal =.. [Name|Arguments],
    maplist(outline, Arguments, Outlines),
    Outline =.. [Name|Outlines],
    '$clause'(Home:Outline, Body, Ref).

outline(Term, Outline) :-
    (   var(Term)
    ->  true
    ;   compound(Term)
    ->  compound_name_arity(Term, Name, Arity),
        compound_name_arity(Outline, Name, Arity)
    ;   Outline = Term
    ).

%   matching_clause(+Home, +Goal, -Ref, -Body, -VariableNames) is nondet.
%
%   Unifies Goal with the head of each clause in turn. When `=>` rules run out, Ref
%   is `none` and Body raises the error.

matching_clause(Home, Goal, Ref, Body, Names) :-
    (   predicate_property(Home:Goal, ssu)
    ->  (   candidate(Home, Goal, Ref),
            named_clause(Ref, Clause, Names),
            clause_parts(Clause, Head, Body),
            subsumes_term(Head, Goal),
            Head = Goal
        ;   Ref = none,
            Names = [],
            functor(Goal, Name, Arity),
            Body = throw(error(existence_error(matching_rule, Goal), context(Name/Arity, _)))
        )
    ;   indexed_clause(Home, Goal, Outline, OutlineBody, Ref),
        (   named_clause(Ref, Clause, Known)
        ->  clause_parts(Clause, Head, Body),
            Names = Known
        ;   Head-Body-Names = Outline-OutlineBody-[]    % erased since the call began
        ),
        Head = Goal
    ).

%   query_names(-VariableNames): those of the query that is running.

query_names(Names) :-
    (   nb_current('$variable_names', Known),
        is_list(Known)
    ->  Names = Known
    ;   Names = []
    ).

%   names_in(+Term, +AllNames, -Names): those of the variables in Term.

names_in(Term, AllNames, Names) :-
    term_variables(Term, Variables),
    include(names_one_of(Variables), AllNames, Names).

names_one_of(Variables, _ = Value) :-
    member(Variable, Variables),
    Variable == Value,
    !.

%   visible_names(+Outer, +Inner, -Names) is det.
%
%   The names of both lists that stand for variables. Outer ones come first, and an
%   inner name that they use too gets a suffix.

visible_names(Outer, Inner, Names) :-
    include(names_variable, Outer, Kept),
    include(names_variable, Inner, Unbound),
    maplist(distinguished(Kept), Unbound, Renamed),
    append(Kept, Renamed, Names).

names_variable(_ = Value) :-
    var(Value).

distinguished(Outer, Name = Variable, Distinct = Variable) :-
    (   memberchk(Name = _, Outer)
    ->  atom_concat(Name, '_1', Distinct)
    ;   Distinct = Name
    ).
