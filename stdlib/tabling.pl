:- module(tabling,
          [ (table)/1, untable/1, abolish_all_tables/0, abolish_private_tables/0,
            abolish_module_tables/1, abolish_table_subgoals/1, current_table/2, tnot/1
          ]).

% Declarations of tabled predicates. tabling/resolution.pl runs their calls.

:- use_module(library(tabling/resolution)).
:- meta_predicate table(:), untable(:), abolish_table_subgoals(:), current_table(:, -), tnot(0).

%!  table(:Predicates) is det.
%
%   Makes the predicates remember their answers, so that left recursion ends and no call is solved
%   twice. Each is Name/Arity, Name//Arity, or a head such as path(_, _, min) whose modes say how to
%   keep one value of an argument: min, max, first, last, sum, lattice(Join) or po(Better).
%
%   ?- table(even/1), assertz(even(0)), assertz((even(N) :- even(M), M < 4, N is M + 2)).
%   true.
%   ?- findall(N, even(N), Evens).
%   Evens = [0, 2, 4].

table(Module:Predicates) :-
    findall(Head-Options, declared(Predicates, Module, [], Head, Options), Declared),
    % Options come last, so that a refused one leaves no left recursion untabled.
    forall(member(Head-_, Declared), wrap(Head)),
    forall(member(Head-Options, Declared), maplist(apply_option(Head), Options)).

%!  untable(:Predicates) is det.
%
%   Makes tabled predicates ordinary ones again.
%
%   ?- table(p/0), untable(p/0), predicate_property(p, tabled).
%   false.

untable(Module:Predicates) :-
    forall(declared(Predicates, Module, [], Head, _), unwrap(Head)).

%!  abolish_all_tables is det.
%!  abolish_private_tables is det.
%
%   Forgets all remembered answers. Call it after changing facts that tabled predicates use.
%
%   ?- table(p/1), assertz(p(1)), p(_), assertz(p(2)), abolish_all_tables, findall(X, p(X), Xs).
%   Xs = [1, 2].

abolish_all_tables :-
    '$table_abolish'(_).

abolish_private_tables :-
    abolish_all_tables.

%!  abolish_module_tables(+Module) is det.
%
%   Forgets the answers of the predicates that Module defines.
%
%   ?- table(p/1), \+ p(1), assertz(p(1)), abolish_module_tables(user), p(1).
%   true.

abolish_module_tables(Module) :-
    must_be(atom, Module),
    '$table_abolish'(Module:_).

%!  abolish_table_subgoals(:Goal) is det.
%
%   Forgets the answers to the calls that unify with Goal.
%
%   ?- table(p/1), \+ p(1), assertz(p(1)), abolish_table_subgoals(p(_)), p(1).
%   true.

abolish_table_subgoals(Module:Goal) :-
    must_be(callable, Goal),
    home(Module, Goal, Home),
    '$table_abolish'(Home:Goal).

home(Module, Goal, Home) :-
    (   predicate_property(Module:Goal, imported_from(Exporter))
    ->  Home = Exporter
    ;   Home = Module
    ).

%!  current_table(:Goal, -Table) is nondet.
%
%   There is a table for Goal, up to the names of its variables, and the integer Table stands for
%   it. If Goal is unbound, it is each call that has one.
%
%   ?- table(p/1), \+ p(1), current_table(Goal, _).
%   Goal = p(1).

current_table(Qualified, Table) :-
    strip_module(Qualified, Module, Goal),
    '$tables'(Tables),
    (   var(Goal)
    ->  member((Module:Goal)-Table, Tables)
    ;   Goal = _:_
    ->  member(Goal-Table, Tables)
    ;   home(Module, Goal, Home),
        member(Call-Found, Tables),
        Call =@= Home:Goal
    ->  Table = Found
    ).

%!  tnot(:Goal) is semidet.
%
%   As \+ Goal. Like that, it raises an error if Goal depends on its own negation.
%
%   ?- table(p/0), tnot(p).
%   true.

tnot(Goal) :-
    \+ Goal.

% Each predicate of a declaration, as Module:Head with modes or variables for arguments. Options
% holds what follows each `as` around it.
declared(Predicates, _, _, _, _), var(Predicates) =>
    instantiation_error(Predicates).
declared(Module:Predicates, _, Outer, Head, Options) =>
    must_be(atom, Module),
    declared(Predicates, Module, Outer, Head, Options).
declared((First, Others), Module, Outer, Head, Options) =>
    declared([First, Others], Module, Outer, Head, Options).
declared(List, Module, Outer, Head, Options), is_list(List) =>
    member(Predicates, List),
    declared(Predicates, Module, Outer, Head, Options).
declared(as(Predicates, Option), Module, Outer, Head, Options) =>
    declared(Predicates, Module, [Option|Outer], Head, Options).
declared(Name/Arity, Module, Outer, Head, Options) =>
    must_be(atom, Name),
    functor(Plain, Name, Arity),
    Head-Options = (Module:Plain)-Outer.
declared(Name//Arity0, Module, Outer, Head, Options) =>
    must_be(nonneg, Arity0),
    Arity is Arity0 + 2,
    declared(Name/Arity, Module, Outer, Head, Options).
declared(Modes, Module, Outer, Head, Options) =>
    must_be(callable, Modes),
    Head-Options = (Module:Modes)-Outer.

apply_option(Module:Head, Option) :-
    must_be(nonvar, Option),
    (   Option = (First, Others)
    ->  maplist(apply_option(Module:Head), [First, Others])
    ;   Option == (dynamic)
    ->  functor(Head, Name, Arity),
        dynamic(Module:Name/Arity)
    ;   memberchk(Option, [variant, subsumptive, private, shared])
    ->  true                    % these make no difference to the answers, as incremental would
    ;   domain_error(table_option, Option)
    ).

% Calls of the predicate go to a wrapper, and its clauses are reached through a worker. Both get
% names in this module.
wrap(Module:Declaration) :-
    Declaration =.. [Name|Specifications],
    split_arguments(Specifications, Module, Arguments, Keys, Inner, Modes, Outputs, Values),
    hidden_head(Module:Name, wrapper, Arguments, Wrapper),
    hidden_head(Module:Name, worker, Inner, Worker),
    Call =.. [Name|Keys],
    (   Modes == []
    ->  Body = tabled(Module:Call, Worker)
    ;   Body = ( unbound(Outputs), tabled(Module:Call, Worker, Modes, Values), Outputs = Values )
    ),
    unwrap(Module:Declaration),
    retractall(Wrapper),
    assertz((Wrapper :- Body)),
    '$wrap_predicate'(Module:Declaration, Wrapper, Worker),
    (   prolog_load_context(source, _)
    ->  '$on_unload'(unwrap(Module:Declaration))
    ;   true
    ).

unwrap(Module:Declaration) :-
    functor(Declaration, Name, Arity),
    functor(Head, Name, Arity),
    (   '$unwrap_predicate'(Module:Head)
    ->  '$table_abolish'(Module:Head)
    ;   true
    ).

hidden_head(Predicate, Role, Arguments, Head) :-
    format(atom(Name), '~w of ~q', [Role, Predicate]),
    Head =.. [Name|Arguments].

% A moded argument is an Output of the wrapper, a Value of the worker, and [] in the table's key.
split_arguments([], _, [], [], [], [], [], []).
split_arguments([Specification|Specifications], Module, [Argument|Arguments], [Key|Keys],
                [Inner|Inners], Modes, Outputs, Values) :-
    (   ( var(Specification) ; Specification == index ; Specification == (+) )
    ->  Key = Argument,
        Inner = Argument,
        Modes-Outputs-Values = Modes1-Outputs1-Values1
    ;   mode(Specification, Module, Mode),
        Key = [],
        Modes-Outputs-Values = [Mode|Modes1]-[Argument|Outputs1]-[Inner|Values1]
    ),
    split_arguments(Specifications, Module, Arguments, Keys, Inners, Modes1, Outputs1, Values1).

mode(-, _, Mode) => Mode = first.
mode(Name, _, Mode), memberchk(Name, [first, last, min, max, sum]) => Mode = Name.
mode(lattice(Join), Module, Mode) => closure(Join, 3, Module, Closure), Mode = lattice(Closure).
mode(po(Better), Module, Mode) => closure(Better, 2, Module, Closure), Mode = po(Closure).
mode(Other, _, _) => domain_error(tabled_mode, Other).

% Takes Name/Arity, Name or a head.
closure(Predicate, Arity, Context, Module:Name) :-
    strip_module(Context:Predicate, Module, Plain),
    must_be(callable, Plain),
    (   ( Plain = Name/Arity ; functor(Plain, Name, 0) ; functor(Plain, Name, Arity) )
    ->  true
    ;   domain_error(tabled_mode, Predicate)
    ).

unbound([]).
unbound([Output|Outputs]) :-
    (   var(Output)
    ->  unbound(Outputs)
    ;   throw(error(uninstantiation_error(Output),
                    context(_, 'a tabled argument with a mode must be unbound in the call')))
    ).
