% What a program can ask of the loader and tell it; unloading and reloading.
:- module('$load_context',
          [ prolog_load_context/2,
            source_location/2,
            source_file/1,
            source_file/2,
            style_check/1,
            compile_aux_clauses/1,
            unload_file/1,
            make/0,
            '$unload'/1,
            '$on_unload'/1,
            '$note_included'/2,
            '$set_source_encoding'/1
          ]).

:- use_module(library(system/load), []).  % declares the facts about what is loaded

:- meta_predicate
    source_file(:, ?),
    compile_aux_clauses(:),
    '$on_unload'(0).

:- dynamic
    unload_hook/2,  % File, Goal
    included/3.     % File, the file that included it, when it was last changed

%!  prolog_load_context(?Key, ?Value) is nondet.
%
%   Describes the load in progress. The keys are module, source, file (which differs from source
%   inside an included file), directory, stream, term, variable_names and dialect.
%
%   ?- open_string(":- prolog_load_context(module, M), writeln(M).", _In), load_files(m, [stream(_In)]).
%   user
%   true.

prolog_load_context(module, Module) :-
    '$source_module'(Module).
prolog_load_context(source, File) :-
    '$current_source'(File, _, _).
prolog_load_context(file, File) :-
    '$load_position'(File, _).
prolog_load_context(directory, Directory) :-
    '$load_position'(File, _),
    '$source_directory'(File, Directory).
prolog_load_context(stream, Stream) :-
    '$current_source'(_, Stream, _).
prolog_load_context(term, Term) :-
    '$load_position'(_, _),
    nb_current('$term', Term).
prolog_load_context(variable_names, Names) :-
    '$load_position'(_, _),
    nb_current('$variable_names', Names).
prolog_load_context(dialect, swi).

%!  source_location(-File, -Line) is semidet.
%
%   The term that is being loaded begins at that line of that file.
%
%   ?- open_string("\n:- source_location(_, L), writeln(L).", _In), load_files(m, [stream(_In)]).
%   2
%   true.

source_location(File, Line) :-
    '$load_position'(File, _),
    '$current_source'(_, _, Line).

%!  source_file(?File) is nondet.
%!  source_file(:Head, ?File) is nondet.
%
%   File is the absolute name of a file that has been loaded, and that has clauses for Head.
%
%   ?- source_file(File).
%   false.

source_file(File) :-
    '$loaded'(File, _, _).

source_file(Module:Head, File) :-
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)),
    (   predicate_property(Module:Head, multifile)
    ->  setof(Each, clause_file(Module:Head, Each), Files),
        member(File, Files)
    ;   once(clause_file(Module:Head, First)),
        File = First
    ).

clause_file(Head, File) :-
    nth_clause(Head, _, Reference),
    clause_property(Reference, file(Own)),
    (   included(Own, Owner, _)
    ->  File = Owner
    ;   File = Own
    ),
    '$loaded'(File, _, _).

%!  style_check(+Spec) is nondet.
%
%   Turns a warning on (+Name) or off (-Name) for the rest of the file, or asks whether it is on
%   (?(Name)). The warnings are singleton and discontiguous.
%
%   ?- style_check(-singleton), style_check(?(singleton)).
%   false.

style_check(Spec) :-
    must_be(nonvar, Spec),
    '$source_style'(Singleton, Discontiguous),
    style(Spec, Singleton, Discontiguous).

style([], _, _) :- !.
style([Spec|Specs], _, _) :- !, style_check(Spec), style_check(Specs).
style(+Name, Singleton, Discontiguous) :- !, set_style(Name, true, Singleton, Discontiguous).
style(-Name, Singleton, Discontiguous) :- !, set_style(Name, false, Singleton, Discontiguous).
style(?(Name), Singleton, Discontiguous) :-
    !,
    member(Name-true, [singleton-Singleton, discontiguous-Discontiguous]).
style(Spec, _, _) :-
    domain_error(style_name, Spec).

set_style(Name, On, Singleton, Discontiguous) :-
    must_be(atom, Name),
    (   Name == singleton
    ->  '$set_source_style'(On, Discontiguous)
    ;   Name == (discontiguous)
    ->  '$set_source_style'(Singleton, On)
    ;   memberchk(Name, [no_effect, var_branches, charset, atom, string, dollar])
    ->  true
    ;   domain_error(style_name, Name)
    ).

%!  compile_aux_clauses(:Clauses) is det.
%
%   Adds the clauses as a part of the file that is being loaded, without expanding them.
%
%   ?- open_string(":- compile_aux_clauses([pet(cat)]).", _In), load_files(m, [stream(_In)]), pet(X).
%   X = cat.

compile_aux_clauses(Module:Clauses) :-
    (   is_list(Clauses)
    ->  forall(member(Clause, Clauses), auxiliary(Clause, Module))
    ;   auxiliary(Clauses, Module)
    ).

auxiliary(Clause, Module) :-
    (   subsumes_term((:- _), Clause)
    ->  Clause = (:- Goal),
        call(Module:Goal)
    ;   '$load_position'(_, _)
    ->  '$load_auxiliary_clause'(Module:Clause)
    ;   assertz(Module:Clause)
    ).

'$set_source_encoding'(Encoding) :-
    '$current_source'(_, Stream, _),
    set_stream(Stream, encoding(Encoding)).

'$note_included'(File, Owner) :-
    time_file(File, Time),
    assertz(included(File, Owner, Time)).

% Goal runs just before the file that is loading now is unloaded or loaded again.
'$on_unload'(Goal) :-
    (   '$current_source'(File, _, _)
    ->  assertz(unload_hook(File, Goal))
    ;   true
    ).

%!  unload_file(+File) is det.
%
%   Removes all clauses that were loaded from the file.
%
%   ?- open_string("pet(cat).", _In), load_files(m, [stream(_In)]), unload_file(m), current_predicate(pet/1).
%   false.

unload_file(Spec) :-
    (   (   atom(Spec),
            '$loaded'(Spec, _, _)
        ->  File = Spec
        ;   exists_source(Spec, File),
            '$loaded'(File, _, _)
        )
    ->  '$unload'(File)
    ;   true
    ).

'$unload'(File) :-
    forall(retract(unload_hook(File, Goal)), ignore(Goal)),
    '$table_abolish'(_),
    '$unload_clauses'(File),
    retractall(included(_, File, _)),
    retractall(system:'$initialization'(File, _, _)),
    retractall(system:'$loaded'(File, _, _)).

%!  make is det.
%
%   Loads again each file that has changed since it was loaded.
%
%   ?- make.
%   true.

make :-
    findall(Module:File, ( '$loaded'(File, Module, Time), is_stale(File, Time) ), Stale),
    load_files(Stale, [if(true)]),
    forall(member(_:File, Stale), print_message(informational, format("Reloaded ~w", [File]))).

is_stale(File, Time) :-
    (   has_changed(File, Time)
    ;   included(Part, File, PartTime),
        has_changed(Part, PartTime)
    ),
    !.

has_changed(File, Time) :-
    Time \== none,
    exists_file(File),
    \+ time_file(File, Time).
