% Loading programs. Every start-up reads this file, so what is rarely needed lives in the others:
% sources.pl, modules.pl, expansion.pl and conditional.pl.
:- module('$load',
          [ consult/1,
            ensure_loaded/1,
            load_files/2,
            (initialization)/1,
            '.'/2,
            '$load_stream'/4,
            '$load_terms'/0,
            '$load_expanded'/1,
            '$run_load_goal'/4,
            '$load_place'/1
          ]).

:- meta_predicate
    consult(:),
    ensure_loaded(:),
    load_files(:, +),
    initialization(:).
:- meta_predicate ['.'(:, +)].

% These are in `system`, where the loader's other files see them too.
:- dynamic
    system:'$loaded'/3,             % File, the module it was loaded from, when it was last changed
    system:'$loading'/1,            % File
    system:'$module_file'/2,        % Module, File
    system:'$initialization'/3,     % File, Goal, Place
    system:'$directive_handler'/1.  % called in place of each directive
:- dynamic unlinted/1.

%!  consult(:Files) is det.
%
%   Loads a file or a list of files, which replaces what they defined before. `[File]` does the
%   same, and `[user]` reads clauses from the terminal. The extension may be left off.
%
%   ?- consult(library(lists)), [library(pairs)].
%   true.

consult(Files) :-
    load_files(Files, []).

[Module:File|Files] :-
    load_files(Module:[File|Files], []).

%!  ensure_loaded(:Files) is det.
%
%   Loads those of the files that are not loaded yet.
%
%   ?- ensure_loaded(library(lists)).
%   true.

ensure_loaded(Files) :-
    load_files(Files, [if(not_loaded)]).

%!  load_files(:Files, +Options) is det.
%
%   Loads a file or a list of files. The options are if(When) with true, changed, not_loaded or
%   exists; imports(List); reexport(Bool); must_be_module(Bool); encoding(Name); and stream(Stream),
%   which is read under the file's name.
%
%   ?- open_string("pet(cat).", _In), load_files(pets, [stream(_In)]), pet(X).
%   X = cat.

load_files(Module:Files, Options) :-
    (   Options == []
    ->  true
    ;   '$check_load_options'(Options)
    ),
    setup_call_cleanup(begin_load(Options),
                       ( load_each(Files, Module, Options), lint ),
                       end_load(Options)).

begin_load(Options) :-
    '$begin_load',
    forall(option('$directives'(Handler), Options), asserta(system:'$directive_handler'(Handler))).

end_load(Options) :-
    '$end_load',
    forall(option('$directives'(Handler), Options), retract(system:'$directive_handler'(Handler))).

option(Option, [First|Rest]) :-
    (   Option = First
    ->  true
    ;   option(Option, Rest)
    ).

load_each(Files, _, _) :-
    var(Files),
    !,
    throw(error(instantiation_error, context(load_files/2, _))).
load_each([], _, _) :- !.
load_each([File|Files], Module, Options) :-
    !,
    load_each(File, Module, Options),
    load_each(Files, Module, Options).
load_each(Module:Files, _, Options) :-
    !,
    load_each(Files, Module, Options).
load_each(Name, Module, []) :-
    atom(Name),
    Name \== user,
    \+ '$load_position'(_, _),
    '$find_source'(Name, '.', File),
    \+ '$loaded'(File, _, _),
    !,
    '$load_stream'(File, file([]), Module, []).
load_each(Spec, Module, Options) :-
    '$load_spec'(Spec, Module, Options).

% '$load_stream'(+File, +From, +Module, +Options): From is file(OpenOptions) or stream(Stream).
'$load_stream'(File, file(OpenOptions), Module, Options) :-
    setup_call_cleanup(open(File, read, Stream, OpenOptions),
                       ( time_file(File, Time), read_source(File, Time, Stream, Module) ),
                       close(Stream)),
    finish(File, Module, Options).
'$load_stream'(File, stream(Stream), Module, Options) :-
    read_source(File, none, Stream, Module),
    finish(File, Module, Options).

read_source(File, Time, Stream, Module) :-
    (   '$loaded'(File, _, _)
    ->  '$unload'(File)
    ;   true
    ),
    assertz(system:'$loaded'(File, Module, Time)),
    assertz(unlinted(File)),
    setup_call_cleanup(enter(File, Stream, Module, Outer), read_whole, leave(File, Outer)).

enter(File, Stream, Module, outer(OuterModule, Singleton, Discontiguous, Quotes)) :-
    '$source_module'(OuterModule),
    '$source_style'(Singleton, Discontiguous),
    current_prolog_flag(double_quotes, Quotes),
    '$set_source_module'(Module),
    asserta(system:'$loading'(File)),
    '$open_source'(File, File, Stream).

leave(File, outer(Module, Singleton, Discontiguous, Quotes)) :-
    '$close_source',
    retract(system:'$loading'(File)),
    '$set_source_module'(Module),
    '$set_source_style'(Singleton, Discontiguous),
    (   '$module_file'(_, File)
    ->  set_prolog_flag(double_quotes, Quotes)
    ;   true
    ).

read_whole :-
    load_boundary(begin_of_file),
    '$load_terms',
    load_boundary(end_of_file).

load_boundary(Mark) :-
    (   '$has_expansion_hooks'
    ->  load_term(Mark, [])
    ;   true
    ).

finish(File, Module, Options) :-
    (   '$module_file'(Own, File)
    ->  '$check_exports'(Own, File)
    ;   true
    ),
    import_exports(File, Module, Options),
    forall(retract(system:'$initialization'(File, Goal, Place)),
           ( lint, '$run_load_goal'(Goal, initialization, [], Place) )).

import_exports(File, Module, Options) :-
    (   Options == [],
        \+ '$module_file'(_, File)
    ->  true
    ;   '$import_module_file'(File, Module, Options)
    ).

% Waits for the outermost file, since any file may define what another one calls.
lint :-
    (   '$load_position'(_, _)
    ->  true
    ;   findall(File, retract(unlinted(File)), Files),
        (   Files \== [],
            current_prolog_flag(lint, true),
            \+ '$directive_handler'(_)
        ->  '$lint'(Files)
        ;   true
        )
    ).

% Loads the current source to its end. A failure-driven loop, so that no term outlives its turn.
'$load_terms' :-
    Conditions = conditions([]),
    repeat,
    arg(1, Conditions, Open),
    (   Open = [Branch-_|_],
        Branch \== taken
    ->  Adds = false
    ;   Adds = true
    ),
    catch('$next_load_event'(Adds, Event),
          error(Formal, Context),
          read_error(Formal, Context, Event)),
    ends_load(Event, Adds, Conditions),
    !,
    (   Open == []
    ->  true
    ;   '$unclosed_conditions'(Open)
    ).

% An error that is not one clause's own ends the load: the next clause would fare no better.
read_error(Formal, Context, refused(error(Formal, _))) :-
    (   clause_error(Formal)
    ->  true
    ;   throw(error(Formal, Context))
    ).

clause_error(instantiation_error).
clause_error(type_error(_, _)).
clause_error(representation_error(_)).
clause_error(permission_error(Action, _, _)) :- Action \== input, Action \== open.

ends_load(term(Term, _, _), _, _) :-
    Term == end_of_file,
    !.
ends_load(term(Term, _, _), _, Conditions) :-
    nonvar(Term),
    Term = (:- Directive),
    nonvar(Directive),
    conditional(Directive),
    !,
    '$conditional_directive'(Directive, Conditions),
    fail.
ends_load(Event, true, _) :-
    handle(Event),
    fail.

conditional(if(_)).
conditional(elif(_)).
conditional(else).
conditional(endif).

handle(mistake(Cause, Span)) :-
    '$report'(error, error(syntax_error(Cause), _), Span).
handle(misencoded(Text, Span)) :-
    '$report'(warning, format("~s", [Text]), Span).
handle(refused(error(instantiation_error, _))) :-
    !,
    print_message(error, variable_head).
handle(refused(Error)) :-
    print_message(error, Error).
handle(warning(Message)) :-
    print_message(warning, Message).
handle(term(Term, Names, Singletons)) :-
    (   Singletons == []
    ->  true
    ;   print_message(warning, singletons(Term, Singletons))
    ),
    load_term(Term, Names).

load_term(Term, Names) :-
    b_setval('$term', Term),
    b_setval('$variable_names', Names),
    catch(( expand(Term, Expanded), '$load_expanded'(Expanded) ), Ball, load_error(Ball)),
    !.
load_term(_, _).

load_error(Ball) :-
    pass_abort(Ball),
    (   Ball = error(_, _)
    ->  print_message(error, Ball)
    ;   '$load_place'(Place),
        '$report_uncaught'(Ball, true, [], Place)
    ).

expand(Term, Expanded) :-
    (   '$has_expansion_hooks'
    ->  expand_term(Term, Expanded)
    ;   nonvar(Term),
        Term = (_ --> _)
    ->  dcg_translate_rule(Term, Expanded)
    ;   Expanded = Term
    ).

'$load_expanded'(Term) :-
    var(Term),
    !,
    throw(error(instantiation_error, _)).
'$load_expanded'([]) :- !.
'$load_expanded'([Term|Terms]) :-
    !,
    '$load_expanded'(Term),
    '$load_expanded'(Terms).
'$load_expanded'(begin_of_file) :- !.
'$load_expanded'(end_of_file) :- !.
'$load_expanded'((:- Goal)) :- !, directive(Goal).
'$load_expanded'((?- Goal)) :- !, directive(Goal).
'$load_expanded'(Clause) :-
    '$load_clause'(Clause, Warning),
    (   Warning == []
    ->  true
    ;   print_message(warning, Warning)
    ).

directive(Goal) :-
    nonvar(Goal),
    source_directive(Goal, Action),
    !,
    call(Action).
directive(Goal) :-
    '$source_module'(Module),
    '$load_place'(Place),
    b_getval('$variable_names', Names),
    (   '$directive_handler'(Handler)
    ->  '$run_load_goal'(call(Handler, Module:Goal), directive, Names, Place)
    ;   '$run_load_goal'(Module:Goal, directive, Names, Place)
    ).

source_directive(module(Name, Exports), '$declare_module'(Name, Exports)).
source_directive(include(File), '$include'(File)).
source_directive(encoding(Name), '$set_source_encoding'(Name)).

% Runs a goal once, and reports its failure or its exception.
'$run_load_goal'(Goal, Kind, Names, Place) :-
    (   catch(Goal, Ball, true)
    ->  (   var(Ball)
        ->  true
        ;   pass_abort(Ball),
            '$report_uncaught'(Ball, Goal, Names, Place)
        )
    ;   '$report'(warning, goal_failed(Goal, Kind), Place)
    ).

% These end the whole load.
pass_abort(Ball) :-
    (   ( Ball == '$aborted' ; Ball == time_limit_exceeded ; Ball == inference_limit_exceeded )
    ->  throw(Ball)
    ;   true
    ).

'$load_place'(Place) :-
    (   '$load_position'(File, Offset)
    ->  Place = clause(file(File), Offset)
    ;   Place = none
    ).

%!  initialization(:Goal) is det.
%
%   Runs Goal once the file that is being loaded has been read.
%
%   ?- open_string(":- initialization(hi). hi :- writeln(hello).", _In), load_files(hi, [stream(_In)]).
%   hello
%   true.

initialization(Goal) :-
    '$load_place'(Place),
    (   '$current_source'(File, _, _)
    ->  assertz(system:'$initialization'(File, Goal, Place))
    ;   '$run_load_goal'(Goal, initialization, [], Place)
    ).
