% Finding the file that a name means, and deciding whether to load it.
:- module('$source_files',
          [ load_files/1,
            exists_source/1,
            exists_source/2,
            '$load_spec'/3,
            '$check_load_options'/1,
            '$load_text'/2,
            '$include'/1,
            '$search_path'/2,
            '$source_directory'/2
          ]).

:- use_module(library(system/load), []).  % declares the facts about what is loaded

:- meta_predicate load_files(:).

%!  load_files(:Files) is det.
%
%   The same as consult/1.

load_files(Files) :-
    load_files(Files, []).

'$check_load_options'(Options) :-
    (   is_list(Options)
    ->  true
    ;   must_be(list, Options)
    ),
    check_each(Options).

check_each([]).
check_each([Option|Options]) :-
    (   var(Option)
    ->  must_be(nonvar, Option)
    ;   Option = if(When),
        \+ ( atom(When), wanted_when(When) )
    ->  domain_error(load_option, Option)
    ;   check_each(Options)
    ).

wanted_when(true).
wanted_when(changed).
wanted_when(not_loaded).
wanted_when(exists).

'$load_spec'(Name, Module, Options) :-
    memberchk(stream(Stream), Options),
    !,
    atom_string(File, Name),
    '$load_stream'(File, stream(Stream), Module, Options).
'$load_spec'(user, Module, Options) :-
    !,
    fresh_name('user://', File),
    '$load_stream'(File, stream(user_input), Module, Options).
'$load_spec'(Spec, Module, Options) :-
    (   locate(Spec, Found)
    ->  load_found(Found, Module, Options)
    ;   memberchk(if(exists), Options)
    ->  true
    ;   throw(error(existence_error(source_sink, Spec), _))
    ).

load_found(built_in, _, _).
load_found(library(Name), Module, Options) :-
    '$import_library'(Name, Module, Options).
load_found(file(File), Module, Options) :-
    (   needs_loading(File, Module, Options)
    ->  findall(encoding(Encoding), memberchk(encoding(Encoding), Options), OpenOptions),
        '$load_stream'(File, file(OpenOptions), Module, Options)
    ;   '$import_module_file'(File, Module, Options)
    ).

needs_loading(File, _, _) :-
    '$loading'(File),
    !,
    fail.
needs_loading(File, _, Options) :-
    '$loaded'(File, _, Time),
    memberchk(if(When), Options),
    When \== true,
    !,
    When \== not_loaded,
    \+ time_file(File, Time).
needs_loading(_, _, _).

fresh_name(Prefix, Name) :-
    between(1, inf, Number),
    atomic_list_concat([Prefix, Number], Name),
    \+ '$loaded'(Name, _, _),
    !.

% '$load_text'(+Name, +Text): loads the text as if it were a file of that name.
'$load_text'(Name, Text) :-
    setup_call_cleanup(open_string(Text, Stream),
                       load_files(user:Name, [stream(Stream)]),
                       close(Stream)).

% The clauses of an included file belong to the one that includes it.
'$include'(Spec) :-
    (   locate(Spec, file(File))
    ->  true
    ;   throw(error(existence_error(source_sink, Spec), _))
    ),
    (   '$loading'(File)
    ->  throw(error(permission_error(include, source_sink, Spec),
                    context(_, 'the file would include itself')))
    ;   true
    ),
    '$current_source'(Owner, _, _),
    setup_call_cleanup(begin_include(File, Owner, Stream),
                       '$load_terms',
                       end_include(File, Stream)).

begin_include(File, Owner, Stream) :-
    open(File, read, Stream),
    '$note_included'(File, Owner),
    asserta(system:'$loading'(File)),
    '$open_source'(File, Owner, Stream).

end_include(File, Stream) :-
    '$close_source',
    retract(system:'$loading'(File)),
    close(Stream).

%!  exists_source(+Spec) is semidet.
%!  exists_source(+Spec, -File) is semidet.
%
%   Spec names a file or a library that can be loaded.
%
%   ?- exists_source(library(lists)).
%   true.

exists_source(Spec) :-
    exists_source(Spec, _).

exists_source(Spec, File) :-
    locate(Spec, Found),
    (   Found = file(Path)
    ->  exists_file(Path),
        File = Path
    ;   File = Spec
    ).

% locate(+Spec, -Found): Found is file(Path), library(Name) or built_in.
locate(Spec, _) :-
    \+ ground(Spec),
    throw(error(instantiation_error, context(load_files/2, _))).
locate(library(Segments), Found) :-
    path_text(Segments, Name),
    embedded(Name, Found),
    !.
locate(Spec, file(File)) :-
    '$search_path'(Spec, Path),
    base_directory(Directory),
    '$find_source'(Path, Directory, File),
    !.

base_directory(Directory) :-
    '$load_position'(File, _),
    '$source_directory'(File, Directory).
base_directory('.').

'$source_directory'(File, Directory) :-
    sub_atom(File, 0, 1, _, /),
    file_directory_name(File, Directory).

% '$search_path'(+Spec, -Path): the paths that Alias(Segments), or plain Segments, may stand for.
'$search_path'(Spec, Path) :-
    search_path(Spec, 16, Path).

search_path(Spec, Depth, Path) :-
    compound(Spec),
    Spec =.. [Alias, Segments],
    !,
    Depth > 0,
    Deeper is Depth - 1,
    path_text(Segments, Name),
    alias_directory(Alias, Place),
    search_path(Place, Deeper, Directory),
    atomic_list_concat([Directory, /, Name], Path).
search_path(Segments, _, Path) :-
    path_text(Segments, Path).

alias_directory(Alias, Directory) :-
    user:file_search_path(Alias, Directory).
alias_directory(library, Directory) :-
    user:library_directory(Directory).

path_text(Segments, Path) :-
    (   atomic(Segments)
    ->  atom_string(Path, Segments)
    ;   Segments = Front/Last
    ->  path_text(Front, Directory),
        path_text(Last, Name),
        atomic_list_concat([Directory, /, Name], Path)
    ;   throw(error(domain_error(source_sink, Segments), context(load_files/2, _)))
    ).

embedded(Name, library(Name)) :-
    '$library'(Name, _, _).
embedded(Name, Found) :-
    other_name(Name, Own),
    embedded(Own, Found).
embedded(Name, Found) :-
    atom_concat(Bare, '.pl', Name),
    embedded(Bare, Found).
embedded(Name, built_in) :-
    built_in(Name).

other_name('clp/clpfd', clpfd).
other_name('http/dcg_basics', 'dcg/basics').
other_name(pure_input, pio).

% Libraries of SWI-Prolog whose predicates need no loading here, or that only tune its compiler.
built_in(apply_macros).
built_in(dialect).
built_in(help).
built_in(make).
built_in(prolog_stack).
built_in(system).
built_in(time).
