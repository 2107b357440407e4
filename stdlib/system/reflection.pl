% What predicates, clauses and modules there are.
:- module('$reflection',
          [ current_predicate/1, current_predicate/2, predicate_property/2, current_module/1,
            clause_property/2, nth_clause/3, rule/2, rule/3, abolish/2, apply/2, put_attrs/2,
            del_attrs/1
          ]).

:- meta_predicate
    current_predicate(:), current_predicate(?, :), predicate_property(:, ?), nth_clause(:, ?, ?),
    rule(:, -), rule(:, -, -), abolish(:, +), apply(:, +).

%!  current_predicate(:Indicator) is nondet.
%
%   Indicator is Name/Arity of a predicate that the program defines or imports.
%
%   ?- assertz(pet(cat)), current_predicate(pet/Arity).
%   Arity = 1.

current_predicate(Qualified) :-
    split_module(Qualified, Context, Indicator),
    (   indicator(Indicator, Context, Module, Name, Arity)
    ->  true
    ;   throw(error(type_error(predicate_indicator, Indicator), _))
    ),
    (   atom(Module), atom(Name), integer(Arity)
    ->  ( '$is_current'(Module, Name, Arity) -> true ; counts_as_current(Name, Arity) )
    ;   own_predicate(Module, Name, Arity),
        '$is_current'(Module, Name, Arity)
    ).

% Portable programs ask this way whether a built-in exists. The standard says no.
counts_as_current(Name, Arity) :-
    current_prolog_flag(iso, false),
    Arity =< 1024,
    functor(Head, Name, Arity),
    predicate_property(system:Head, built_in).

% As strip_module/3, but the module may be a variable.
split_module(Qualified, Module, Plain) :-
    strip_module(Qualified, Context, Term),
    ( nonvar(Term), Term = Inner:Rest, var(Inner) -> Module = Inner, Plain = Rest
    ; Module = Context, Plain = Term
    ).

indicator(Qualified/Arity, Context, Module, Name, Arity) :-
    !,
    split_module(Context:Qualified, Inner, Name0),
    ( var(Context) -> Module = Context, Name = Qualified ; Module = Inner, Name = Name0 ),
    ( var(Name) -> true ; atom(Name) ),
    ( var(Arity) -> true ; integer(Arity), Arity >= 0 ).
indicator(Qualified//Visible, Context, Module, Name, Arity) :-
    integer(Visible),
    Arity is Visible + 2,
    indicator(Qualified/Arity, Context, Module, Name, Arity).

own_predicate(Module, Name, Arity) :-
    ( var(Module) -> current_module(Module) ; true ),
    '$module_predicates'(Module, Name, Indicators),
    '$member'(Name/Arity, Indicators).

%!  current_predicate(?Name, :Head) is nondet.
%
%   Head is the most general call of such a predicate, and Name its name.
%
%   ?- assertz(pet(cat)), current_predicate(pet, Head).
%   Head = pet(_).

current_predicate(Name, Qualified) :-
    split_module(Qualified, Module, Head),
    ( nonvar(Head) -> functor(Head, Name, Arity) ; true ),
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity).

%!  predicate_property(:Head, ?Property) is nondet.
%
%   Among the properties are defined, undefined, dynamic, static, built_in, foreign, multifile,
%   discontiguous, number_of_clauses(N), file(F), imported_from(Module) and meta_predicate(Head).
%
%   ?- predicate_property(atom(_), built_in).
%   true.

predicate_property(Qualified, Property) :-
    split_module(Qualified, Module, Head),
    (   nonvar(Head), nonvar(Module)
    ->  true
    ;   ( nonvar(Head) -> functor(Head, Name, Arity) ; true ),
        own_predicate(Module, Name, Arity),
        functor(Head, Name, Arity)
    ),
    callable(Head),
    (   '$predicate_properties'(Module, Head, Properties)
    ->  (   var(Property)
        ->  property(Properties, Module:Head, Property)
        ;   once(property(Properties, Module:Head, Property))
        )
    ;   Property == undefined
    ).

property(Properties, _, Property) :-
    '$member'(Property, Properties).
property(_, Module:Head, number_of_rules(Count)) :-
    functor(Head, Name, Arity),
    functor(General, Name, Arity),
    aggregate_all(count, ('$clause'(Module:General, Body, _), Body \== true), Count).
property(_, Head, line_count(Line)) :-
    once('$clause'(Head, _, Reference)),
    clause_property(Reference, line_count(Line)).

%!  current_module(?Module) is nondet.
%
%   Module is the name of a module.
%
%   ?- current_module(user).
%   true.

current_module(Module) :-
    '$modules'(Modules),
    (   var(Module)
    ->  '$member'(Module, Modules),
        \+ sub_atom(Module, 0, _, _, $)
    ;   memberchk(Module, Modules)
    ).

%!  clause_property(+Reference, ?Property) is nondet.
%
%   The properties are file(F), source(F), line_count(N), fact, erased, predicate(Indicator) and
%   module(M).
%
%   ?- assertz(pet(cat), _Reference), clause_property(_Reference, fact).
%   true.

clause_property(Reference, Property) :-
    '$clause_properties'(Reference, Properties),
    ( var(Property) -> '$member'(Property, Properties) ; memberchk(Property, Properties) ).

%!  nth_clause(:Head, ?N, ?Reference) is nondet.
%
%   Reference stands for clause number N, from 1, of Head's predicate.
%
%   ?- assertz(pet(cat)), assertz(pet(dog), _Reference), nth_clause(Head, N, _Reference).
%   Head = pet(_), N = 2.

nth_clause(Qualified, N, Reference) :-
    strip_module(Qualified, Context, Head),
    (   nonvar(Reference)
    ->  clause_property(Reference, predicate(Module:Name/Arity)),
        functor(Head, Name, Arity)
    ;   functor(Head, Name, Arity),
        Module = Context
    ),
    functor(General, Name, Arity),
    findall(Each, '$clause'(Module:General, _, Each), References),
    ( nonvar(Reference) -> once(nth1(N, References, Reference)) ; nth1(N, References, Reference) ).

%!  rule(:Head, -Rule) is nondet.
%!  rule(:Head, -Rule, -Reference) is nondet.
%
%   Rule is a whole clause whose head unifies with Head: a fact, or a rule with `:-` or `=>`. Head
%   is not bound.
%
%   ?- assertz((sign(_N, plus), _N > 0 => true)), rule(sign(1, _), (_ => Body)).
%   Body = true.

rule(Head, Rule) :-
    rule(Head, Rule, _).

rule(Qualified, Rule, Reference) :-
    copy_term_nat(Qualified, Head),
    clause(Head, _, Reference),
    '$stored_clause'(Reference, Rule).

%!  abolish(:Name, +Arity) is det.
%
%   The same as abolish(Name/Arity).
%
%   ?- assertz(pet(cat)), abolish(pet, 1), \+ pet(_).
%   true.

abolish(Name, Arity) :- abolish(Name/Arity).

%!  apply(:Goal, +Extra) is nondet.
%
%   Runs Goal with the items of the list as further arguments.
%
%   ?- apply(plus(1), [2, X]).
%   X = 3.

apply(Goal, Extra) :-
    ( is_list(Extra) -> true ; must_be(list, Extra) ),
    Call =.. [call, Goal|Extra],
    call(Call).

%!  put_attrs(+Variable, +Attributes) is det.
%!  del_attrs(+Variable) is det.
%
%   Replaces all attributes of the variable by a chain att(Module, Value, Rest), or removes them.
%
%   ?- put_attrs(_X, att(colour, red, [])), get_attr(_X, colour, Colour), del_attrs(_X).
%   Colour = red.

put_attrs(Variable, Attributes) :-
    del_attrs(Variable),
    put_each(Attributes, Variable).

put_each(Attributes, Variable) :-
    (   Attributes == []
    ->  true
    ;   nonvar(Attributes), Attributes = att(Module, Value, Rest)
    ->  put_attr(Variable, Module, Value),
        put_each(Rest, Variable)
    ;   must_be(nonvar, Attributes),
        type_error(attributes, Attributes)
    ).

del_attrs(Variable) :-
    (   get_attrs(Variable, att(Module, _, _))
    ->  del_attr(Variable, Module),
        del_attrs(Variable)
    ;   true
    ).
