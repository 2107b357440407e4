% Likely mistakes in clauses that are well formed. When in doubt, each check says nothing.
%
% A unit to check is rule(Ref) or directive(Module:Goal, Place).

:- module('$diagnostics_lint', [lint/3, program_rules/1]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/left_recursion)).
:- use_module(library(diagnostics/missing_is)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/spelling)).
:- use_module(library(diagnostics/subterms)).

% Past this many undefined predicates, a file is not a matter of a few slips.
most_suggestions(200).

%   lint(+Units, +Scope, +Directives) is det.
%
%   Scope says which undefined calls to report: `all`, or the `likely` mistakes.
%   Directives are further units, beside the loaded rules, that may assert predicates.

lint(Units, Scope, Directives) :-
    undefined_predicates(Units, Scope, Directives, Undefined),
    forall(member(Unit, Units), lint_unit(Unit, Undefined)).

lint_unit(Unit, Undefined) :-
    unit_clause(Unit, Module, Clause),
    !,
    forall(limit(20, finding(Unit, Module, Clause, Undefined, Goal, Message)),
           report(Unit, Module, Clause, Goal, Message)).
lint_unit(_, _).

unit_clause(rule(Ref), Module, Clause) :-
    clause_property(Ref, module(Module)),
    instance(Ref, Clause).
unit_clause(directive(Module:Goal, _), Module, (:- Goal)).

report(Unit, Module, Clause, Goal, Message) :-
    (   unit_reading(Unit, Module, Clause, Reading)
    ->  reading_names(Reading, Names),
        goal_place(Reading, Clause, Goal, Place)
    ;   Names = [],
        Place = none
    ),
    Message = message(Names, Template, Helps),
    '$report'(warning, diagnostic(Template, Helps), Place).

unit_reading(rule(Ref), _, Clause, Reading) :-
    clause_reading(Ref, Clause, Reading).
unit_reading(directive(_, Place), Module, (:- Goal), Reading) :-
    matched_reading(Place, Module, Goal, Reading).

% A Message is message(VariableNames, Template, Helps), with the names left to fill in.

finding(Unit, Module, Clause, Undefined, Goal, message(_, Template, Helps)) :-
    \+ empty_assoc(Undefined),
    distinct(Indicator, undefined_call(Module, Clause, Goal, Indicator)),
    get_assoc(Indicator, Undefined, Spelling),
    (   Unit = rule(Ref),
        braces_help(Ref, Clause, Goal, Braces)
    ->  Helps = [Braces]
    ;   Helps = Spelling
    ),
    Template = "~s is not defined"-[code(Indicator)].
finding(rule(Ref), Module, Clause, _, Goal, Message) :-
    (   left_recursion(Ref, Module, Clause, Goal, Message)
    ;   missing_is(Module, Clause, Goal, Message)
    ;   missed_table(Ref, Module, Clause, Goal, Message)
    ).

% A table was declared for this name, at an arity that has no clauses. The first rule is marked.
missed_table(Ref, Module, (Head :- _), _, message(_, Template, [Help])) :-
    \+ predicate_property(Module:Head, tabled),
    functor(Head, Name, Arity),
    once(( current_predicate(Module:Name/Declared), is_empty_table(Module, Name/Declared) )),
    functor(Any, Name, Arity),
    once(( '$clause'(Module:Any, Body, First), Body \== true )),
    First == Ref,
    table_indicator(Ref, Name/Arity, Meant),
    Template = "~s is not tabled: `:- table` names ~s, which has no clauses"-
               [code(Meant), code(Name/Declared)],
    Help = "write `:- table ~q.`"-[Meant].

is_empty_table(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    forall(member(Property, [tabled, static, number_of_clauses(0)]),
           predicate_property(Module:Head, Property)),
    \+ predicate_property(Module:Head, multifile).

undefined_call(Module, Clause, Goal, Home:Name/Arity) :-
    clause_call(Module, Clause, call(Home, Goal, Name/Arity)),
    \+ is_defined(Home, Name/Arity).

% Undefined maps each predicate worth a warning to the help that goes with it.
undefined_predicates(Units, Scope, Directives, Undefined) :-
    findall(Indicator,
            ( member(Unit, Units),
              unit_clause(Unit, Module, Clause),
              undefined_call(Module, Clause, _, Indicator)
            ),
            All),
    sort(All, Distinct),
    (   Distinct \== [],
        provided_at_run_time(Directives, Provided),
        exclude(is_provided(Provided), Distinct, Missing),
        Missing \== [],
        known_predicates(Known),
        findall(Indicator-Helps,
                ( nth1(Rank, Missing, Indicator), advice(Scope, Known, Rank, Indicator, Helps) ),
                Pairs),
        Pairs \== [],
        \+ ( Scope == likely, expects_undefined_calls )
    ->  true
    ;   Pairs = []
    ),
    list_to_assoc(Pairs, Undefined).

expects_undefined_calls :-
    current_prolog_flag(unknown, fail).
% A program that loads more, or asserts what it reads, may come to define anything.
expects_undefined_calls :-
    program_rules(Refs),
    findall(Source, ( program_goal(Refs, [], _, Goal), clause_source(Goal, Source) ), Sources),
    (   memberchk(loads, Sources)
    ;   memberchk(reads, Sources),
        memberchk(asserts, Sources)
    ).

clause_source(Goal, Source) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [First|_]),
    (   memberchk(Name, [consult, ensure_loaded, load_files, '.'])
    ->  Source = loads
    ;   memberchk(Name, [read, read_term, read_file_to_terms, csv_read_file])
    ->  Source = reads
    ;   memberchk(Name, [assert, asserta, assertz]),
        var(First)
    ->  Source = asserts
    ;   Name == maplist,
        atom(First),
        memberchk(First, [assert, asserta, assertz]),
        Source = asserts
    ).

program_rules(Refs) :-
    findall(File, source_file(File), Files),
    '$loaded_rules'(Files, Refs).

is_provided(Provided, _:Indicator) :-
    get_assoc(Indicator, Provided, _).

advice(Scope, Known, Rank, Module:Indicator, Helps) :-
    (   most_suggestions(Most),
        Rank =< Most,
        spelling_help(Known, Module, Indicator, Help)
    ->  Helps = [Help]
    ;   Scope == all,
        Helps = []
    ).

% The predicates that any part of the program asserts, declares, or tests for.
provided_at_run_time(Directives, Provided) :-
    program_rules(Refs),
    findall(Indicator-true, provided(Refs, Directives, Indicator), Named),
    (   memberchk(anything-_, Named)
    ->  findall(Indicator-true, written_as_data(Refs, Directives, Indicator), Data)
    ;   Data = []
    ),
    append(Named, Data, All),
    sort(All, Pairs),
    list_to_assoc(Pairs, Provided).

program_goal(Refs, Directives, Module, Goal) :-
    (   member(Ref, Refs),
        Unit = rule(Ref)
    ;   member(Unit, Directives)
    ),
    unit_clause(Unit, Home, Clause),
    clause_call(Home, Clause, call(Module, Goal, _)).

provided(Refs, Directives, Indicator) :-
    program_goal(Refs, Directives, Module, Goal),
    functor(Goal, Name, Arity),
    (   subsumes_term(catch(_, error(existence_error(_, _), _), _), Goal)
    ->  arg(1, Goal, Tried),
        body_call(Module, Tried, call(_, _, Indicator))
    ;   memberchk(Name, [assert, asserta, assertz])
    ->  (   Arity > 0,
            arg(1, Goal, Clause),
            clause_indicator(Clause, Known)
        ->  Indicator = Known
        ;   Indicator = anything
        )
    ;   Arity > 0,
        arg(1, Goal, First),
        (   memberchk(Name, [retract, retractall, clause, predicate_property])
        ->  clause_indicator(First, Indicator)
        ;   memberchk(Name, [dynamic, abolish, current_predicate])
        ->  subterm(First, Written),
            ground(Written),
            Written = Qualified/Count,
            strip_module(Qualified, _, Bare),
            Indicator = Bare/Count
        )
    ).

clause_indicator(Clause, Indicator) :-
    callable(Clause),
    (   ( Clause = _:Inner ; Clause = (Inner :- _) )
    ->  clause_indicator(Inner, Indicator)
    ;   functor(Clause, Name, Arity),
        Indicator = Name/Arity
    ).

% A program that asserts a variable may assert any term that it passes around, or builds.
written_as_data(Refs, Directives, Name/Arity) :-
    program_goal(Refs, Directives, Module, Goal),
    data_argument(Module, Goal, Argument),
    subterm(Argument, Term),
    callable(Term),
    (   functor(Term, Name, Arity)
    ;   atom(Term),
        ( Goal = (_ =.. _) ; Goal = functor(_, _, _) ),
        Name = Term,
        between(1, 10, Arity)
    ).
