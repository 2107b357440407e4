% The directives that `hornet check` obeys: those that only set up reading and loading.
%
% Invariant: obeying one calls no rule of the program, writes nothing and ends.

:- module('$diagnostics_set_up', [set_up_goal/3]).

:- use_module(library(diagnostics/calls)).

%   set_up_goal(+Module, +Directive, -Goal) is semidet.
%
%   Directive is made wholly of harmless goals, and one of them sets something up. Goal obeys it.

set_up_goal(Module, Directive, '$diagnostics_set_up':Goal) :-
    phrase(harmless(Directive, Module, Goal), Roles),
    memberchk(setting, Roles).

harmless(Goal, Module, Guarded) -->
    { callable(Goal) },
    (   { Goal = Other:Inner }
    ->  { atom(Other) },
        harmless(Inner, Other, Guarded)
    ;   { Goal == ! }
    ->  { Guarded = ! }
    ;   { control(Goal, Parts, Guarded, GuardedParts) }
    ->  all_harmless(Parts, Module, GuardedParts)
    ;   { role(Module, Goal, Role) },
        [Role],
        { Guarded = step(Module, Goal) }
    ).

all_harmless([], _, []) --> [].
all_harmless([Goal|Goals], Module, [Guarded|Others]) -->
    harmless(Goal, Module, Guarded),
    all_harmless(Goals, Module, Others).

% control(+Goal, -Parts, -Like, -LikeParts): Like does with its parts what Goal does with Parts.
control(Goal, Parts, Like, LikeParts) :-
    Goal =.. [Name|Parts],
    ( connective(Goal) ; memberchk(Goal, [forall(_, _), once(_), ignore(_)]) ),
    same_length(Parts, LikeParts),
    Like =.. [Name|LikeParts].
control(catch(Goal, Ball, Recovery), [Goal, Recovery], catch(Try, Ball, Mend), [Try, Mend]).
control(findall(Item, Goal, Items), [Goal], findall(Item, Like, Items), [Like]).
control(maplist(Closure, Items), [member(Item, Items), Goal], forall(Each, Like), [Each, Like]) :-
    callable(Closure),
    Closure =.. Front,
    append(Front, [Item], All),
    Goal =.. All,
    is_setting(Goal).

% The role is checked again, since a file that an earlier step loaded may have redefined the goal.
step(Module, Goal) :-
    role(Module, Goal, _),
    (   Goal = member(_, List)
    ->  must_be(list, List)
    ;   true
    ),
    call(Module:Goal).

role(Module, Goal, Role) :-
    (   '$definition'(Module, Goal, Home),
        '$program_module'(Home)
    ->  predicate_property(Home:Goal, number_of_rules(0)),
        \+ predicate_property(Home:Goal, tabled),
        Role = question
    ;   is_setting(Goal)
    ->  Role = setting
    ;   functor(Goal, Name, Arity),
        is_question(Name/Arity),
        Role = question
    ).

is_setting(Goal) :-
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity, [assert/1, asserta/1, assertz/1, retractall/1])
    ->  arg(1, Goal, Qualified),
        strip_module(Qualified, _, Fact),
        nonvar(Fact),
        memberchk(Fact, [file_search_path(_, _), library_directory(_)])
    ;   is_declaration(Name/Arity)
    ).

is_declaration(Indicator) :-
    memberchk(Indicator,
              [ op/3, (dynamic)/1, (discontiguous)/1, (multifile)/1, (meta_predicate)/1, (table)/1,
                use_module/1, use_module/2, reexport/1, reexport/2, autoload/1, autoload/2,
                ensure_loaded/1, consult/1, load_files/1, load_files/2, '.'/2, export/1, import/1,
                set_prolog_flag/2, create_prolog_flag/3, style_check/1, encoding/1,
                char_conversion/2, (thread_local)/1, begin_tests/1, begin_tests/2, end_tests/1
              ]).

% These change nothing, and have finitely many answers.
is_question(Indicator) :-
    memberchk(Indicator,
              [ true/0, fail/0, false/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (=..)/2, functor/3,
                (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, member/2, memberchk/2,
                atom_concat/3, string_concat/3, atomic_list_concat/2, atomic_list_concat/3,
                atom_string/2, sub_atom/5, prolog_load_context/2, source_location/2, source_file/1,
                source_file/2, current_prolog_flag/2, current_op/3, current_predicate/1, getenv/2,
                file_directory_name/2, file_base_name/2, file_name_extension/3,
                directory_file_path/3, absolute_file_name/2, absolute_file_name/3,
                expand_file_name/2, exists_file/1, exists_directory/1, exists_source/1
              ]).
