% Module files: what they export, and who imports it. This calls no library, so that a program's own
% module may still take a name such as `lists`.
:- module('$imports',
          [ use_module/1,
            use_module/2,
            autoload/1,
            autoload/2,
            reexport/1,
            reexport/2,
            export/1,
            import/1,
            module/1,
            module_property/2,
            '$declare_module'/2,
            '$check_exports'/2,
            '$import_module_file'/3,
            '$import_library'/3
          ]).

:- use_module(library(system/load), []).  % declares the facts about what is loaded

:- meta_predicate
    use_module(:),
    use_module(:, +),
    autoload(:),
    autoload(:, +),
    reexport(:),
    reexport(:, +),
    export(:),
    import(:).

:- dynamic exported/2.  % Module, and Name/Arity or op(Priority, Type, Name)

%!  use_module(:Files) is det.
%!  use_module(:File, +Imports) is det.
%
%   Loads module files or libraries unless they are loaded, and imports what they export. Imports
%   is a list of Name/Arity, Name//Arity, `Name/Arity as NewName` and op(Priority, Type, Name), or
%   except(List).
%
%   ?- use_module(library(lists), [last/2 as final]), final([a, b], X).
%   X = b.

use_module(Files) :-
    load_files(Files, [if(not_loaded)]).

use_module(File, Imports) :-
    load_files(File, [if(not_loaded), imports(Imports)]).

%!  autoload(:File) is det.
%!  autoload(:File, +Imports) is det.
%
%   The same as use_module/1,2.
%
%   ?- autoload(library(lists), [last/2]), last([a, b], X).
%   X = b.

autoload(File) :-
    use_module(File).

autoload(File, Imports) :-
    use_module(File, Imports).

%!  reexport(:Files) is det.
%!  reexport(:File, +Imports) is det.
%
%   As use_module/1,2, and exports what it imports.
%
%   ?- reexport(library(lists), [last/2 as final]), final([a, b], X).
%   X = b.

reexport(Files) :-
    load_files(Files, [if(not_loaded), reexport(true)]).

reexport(File, Imports) :-
    load_files(File, [if(not_loaded), imports(Imports), reexport(true)]).

%!  export(:Indicator) is det.
%
%   Adds a predicate to the exports of the module.
%
%   ?- open_string(":- module(zoo, []). :- export(pet/1). pet(cat).", _In),
%   load_files(zoo, [stream(_In)]), pet(X).
%   X = cat.

export(Module:Item) :-
    normal_items([Item], Items),
    forall(member(Each, Items), add_export(Module, Each)).

add_export(Module, Item) :-
    (   exported(Module, Item)
    ->  true
    ;   assertz(exported(Module, Item))
    ).

%!  import(:Indicator) is det.
%
%   Imports Module:Name/Arity into the module that is being loaded.
%
%   ?- assertz(zoo:pet(cat)), import(zoo:pet/1), pet(X).
%   X = cat.

import(From:Item) :-
    '$source_module'(Into),
    normal_item(Item, Name/Arity),
    import_item(Name/Arity as Name, From, Into, program).

%!  module(+Module) is det.
%
%   Makes the prompt read and run its queries in Module.
%
%   ?- assertz(zoo:pet(cat)), module(zoo).
%   true.
%   ?- pet(X).
%   X = cat.

module(Module) :-
    '$set_source_module'(Module).

%!  module_property(?Module, ?Property) is nondet.
%
%   A program's module has the property file(File), exports(Indicators), exported_operators(List)
%   or class(user).
%
%   ?- open_string(":- module(zoo, [pet/1]). pet(cat).", _In), load_files(zoo, [stream(_In)]),
%   module_property(zoo, exports(Exports)).
%   Exports = [pet/1].

module_property(Module, Property) :-
    '$module_file'(Module, File),
    property(Property, Module, File).

property(file(File), _, File).
property(exports(Indicators), Module, _) :-
    findall(Name/Arity, exported(Module, Name/Arity), Indicators).
property(exported_operators(Operators), Module, _) :-
    findall(op(Priority, Type, Name), exported(Module, op(Priority, Type, Name)), Operators).
property(class(user), _, _).

% The directive module/2.
'$declare_module'(Module, Exports) :-
    '$current_source'(File, _, _),
    (   var(Module)
    ->  file_base_name(File, Base),
        file_name_extension(Module, _, Base)
    ;   true
    ),
    normal_items(Exports, Items),
    claim(Module, File),
    retractall(system:'$module_file'(_, File)),
    retractall(exported(Module, _)),
    assertz(system:'$module_file'(Module, File)),
    '$set_source_module'(Module),
    (   current_prolog_flag(iso, true)
    ->  set_prolog_flag(double_quotes, codes)
    ;   set_prolog_flag(double_quotes, string)
    ),
    declare_exports(Items, Module).

claim(Module, File) :-
    (   '$module_file'(Module, Other),
        Other \== File,
        '$loaded'(Other, _, _)
    ->  format(atom(Reason), "it is already defined by ~w", [Other]),
        throw(error(permission_error(redefine, module, Module), context(_, Reason)))
    ;   '$claim_module'(Module)
    ->  retractall(system:'$module_file'(Module, _))
    ;   throw(error(permission_error(redefine, module, Module),
                    context(_, 'it is one of Hornet\'s own')))
    ).

declare_exports([], _).
declare_exports([Item|Items], Module) :-
    (   Item = op(Priority, Type, Name)
    ->  op(Priority, Type, Module:Name)
    ;   true
    ),
    add_export(Module, Item),
    declare_exports(Items, Module).

'$check_exports'(Module, File) :-
    forall(( exported(Module, Name/Arity), \+ is_defined(Module, Name, Arity) ),
           '$report'(warning,
                     diagnostic("`~q` is exported, but has no definition"-[Name/Arity],
                                ["define it, or declare `:- dynamic ~q.`"-[Name/Arity]]),
                     clause(file(File), 0))).

is_defined(Module, Name, Arity) :-
    (   '$has_clauses'(Module:Name/Arity)
    ->  true
    ;   functor(Head, Name, Arity),
        predicate_property(Module:Head, defined)
    ).

'$import_module_file'(File, Into, Options) :-
    (   '$module_file'(From, File)
    ->  findall(Item, exported(From, Item), Exports),
        import_chosen(Exports, From, Into, Options, program)
    ;   memberchk(must_be_module(true), Options)
    ->  domain_error(module_file, File)
    ;   true
    ).

'$import_library'(Name, Into, Options) :-
    '$load_library'(Name),
    '$library'(Name, From, Declared),
    normal_items(Declared, Exports),
    import_chosen(Exports, From, Into, Options, library).

import_chosen(Exports, From, Into, Options, Kind) :-
    (   memberchk(imports(Imports), Options)
    ->  true
    ;   Imports = all
    ),
    forall(chosen(Imports, Exports, From, Item),
           (   import_item(Item, From, Into, Kind),
               (   memberchk(reexport(true), Options)
               ->  export_imported(Item, Into)
               ;   true
               )
           )).

export_imported(_/Arity as Name, Module) :-
    add_export(Module, Name/Arity).
export_imported(op(Priority, Type, Name), Module) :-
    add_export(Module, op(Priority, Type, Name)).

% chosen(+Imports, +Exports, +From, -Item): Item is an operator, or `Name/Arity as LocalName`.
chosen(Imports, Exports, _, Item) :-
    Imports == all,
    !,
    '$member'(Export, Exports),
    under_own_name(Export, Item).
chosen(Imports, Exports, _, Item) :-
    subsumes_term(except(_), Imports),
    !,
    Imports = except(Listed),
    normal_items(Listed, Exceptions),
    '$member'(Export, Exports),
    (   memberchk(Export as Name, Exceptions)
    ->  Item = (Export as Name)
    ;   \+ memberchk(Export, Exceptions),
        under_own_name(Export, Item)
    ).
chosen(Imports, Exports, From, Item) :-
    normal_items(Imports, Wanted),
    '$member'(Import, Wanted),
    under_own_name(Import, Item),
    is_offered(Item, Exports, From).

under_own_name(Name/Arity, Name/Arity as Name) :- !.
under_own_name(Item, Item).

is_offered(op(Priority, Type, Name), Exports, _) :-
    (   ground(op(Priority, Type, Name))
    ->  true
    ;   '$member'(op(Priority, Type, Name), Exports)
    ).
is_offered(Name/Arity as Local, Exports, From) :-
    (   memberchk(Name/Arity, Exports)
    ->  true
    ;   Local == Name,
        is_everywhere(Name, Arity)
    ->  fail
    ;   print_message(warning, no_such_export(From, Name/Arity)),
        current_predicate(From:Name/Arity)
    ).

% Where SWI-Prolog has a predicate in one library, Hornet may have it built in or in another.
is_everywhere(Name, Arity) :-
    (   current_predicate(system:Name/Arity)
    ->  true
    ;   '$library_export'(Name, Arity, _)
    ).

import_item(op(Priority, Type, Name), _, Into, _) :-
    op(Priority, Type, Into:Name).
import_item(Name/Arity as Local, From, Into, Kind) :-
    '$import'(Into, Local, From:Name/Arity, Outcome),
    (   ( Outcome == imported ; Kind == library )
    ->  true
    ;   report_import(Outcome, From:Name/Arity, Into)
    ).

report_import(overridden, Indicator, Into) :-
    print_message(warning,
                  diagnostic("`~q` is not imported: module `~q` has its own"-[Indicator, Into],
                             [])).
report_import(taken(Other), Indicator, Into) :-
    print_message(error,
                  diagnostic("`~q` is not imported: module `~q` has it from `~q`"-
                             [Indicator, Into, Other],
                             ["import one of them under another name, with `as`"-[]])).

% Turns Name//Arity into Name/Arity, and gives each operator an item of its own.
normal_items(Items, Normal) :-
    (   is_list(Items)
    ->  true
    ;   must_be(list, Items)
    ),
    findall(Each, ( '$member'(Item, Items), normal_item(Item, Each) ), Normal).

normal_item(Item, _) :-
    var(Item),
    must_be(nonvar, Item).
normal_item(op(Priority, Type, Names), op(Priority, Type, Name)) :-
    !,
    (   is_list(Names)
    ->  '$member'(Name, Names)
    ;   Name = Names
    ).
normal_item(Item as Name, Indicator as Name) :-
    atom(Name),
    !,
    normal_item(Item, Indicator).
normal_item(Name/Arity, Name/Arity) :-
    atom(Name),
    integer(Arity),
    !.
normal_item(Name//Visible, Name/Arity) :-
    atom(Name),
    integer(Visible),
    !,
    Arity is Visible + 2.
normal_item(Item, _) :-
    type_error(predicate_indicator, Item).
