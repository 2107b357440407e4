:- module(filesex,
          [ directory_file_path/3,
            relative_file_name/3,
            directory_member/3,
            copy_file/2,
            copy_directory/2,
            make_directory_path/1,
            ensure_directory/1,
            delete_directory_contents/1,
            delete_directory_and_contents/1
          ]).

% Paths, and work on whole folders.

%!  directory_file_path(?Folder, ?File, ?Path) is semidet.
%
%   Path is File inside Folder, or File itself if that is absolute.
%
%   ?- directory_file_path(data, 'a.txt', Path).
%   Path = 'data/a.txt'.

directory_file_path(Folder, File, Path) :-
    (   nonvar(File), ( is_absolute_file_name(File) ; Folder == '.' )
    ->  Path = File
    ;   nonvar(Folder)
    ->  (   sub_atom(Folder, _, 1, 0, /)
        ->  Prefix = Folder
        ;   atom_concat(Folder, /, Prefix)
        ),
        atom_concat(Prefix, File, Path)
    ;   file_directory_name(Path, Folder),
        file_base_name(Path, File)
    ).

%!  relative_file_name(?Path, +From, ?Relative) is det.
%
%   Relative leads to Path from the folder that holds the file From.
%
%   ?- relative_file_name('/a/b/c', '/a/d/e', Relative).
%   Relative = '../b/c'.

relative_file_name(Path, From, Relative) :-
    segments(From, FromSegments),
    once(append(Folders, [_], FromSegments)),
    (   nonvar(Path)
    ->  segments(Path, Segments),
        route(Folders, Segments, Steps),
        atomic_list_concat(Steps, /, Relative)
    ;   atomic_list_concat(Folders, /, Folder),
        atom_concat(Folder, /, Base),
        '$absolute_path'(Relative, Base, Path)
    ).

segments(Path, Segments) :-
    absolute_file_name(Path, Absolute),
    atomic_list_concat(Segments, /, Absolute).

route([], Segments, Segments).
route([Folder|Folders], Segments, Steps) :-
    (   Segments = [Folder|Rest]
    ->  route(Folders, Rest, Steps)
    ;   findall('..', member(_, [Folder|Folders]), Steps, Segments)
    ).

%!  directory_member(+Folder, -Path, +Options) is nondet.
%
%   Path is in Folder. The options are recursive(true), which follows no links, extensions(List),
%   matches(Pattern), exclude(Pattern), hidden(false) and file_type(directory).
%
%   ?- tmp_file(empty, Folder), make_directory(Folder), directory_member(Folder, Path, []).
%   false.

directory_member(Folder, Path, Options) :-
    entry(Folder, Name, Entry),
    \+ ( option(hidden(false), Options), sub_atom(Name, 0, 1, _, '.') ),
    (   forall(member(Option, Options), meets(Option, Name, Entry)),
        Path = Entry
    ;   option(recursive(true), Options),
        is_real_folder(Entry),
        directory_member(Entry, Path, Options)
    ).

meets(extensions(Extensions), Name, _) =>
    file_name_extension(_, Extension, Name),
    memberchk(Extension, Extensions).
meets(matches(Pattern), Name, _) => wildcard_match(Pattern, Name).
meets(exclude(Pattern), Name, _) => \+ wildcard_match(Pattern, Name).
meets(file_type(directory), _, Path) => exists_directory(Path).
meets(_, _, _) => true.

entry(Folder, Name, Path) :-
    directory_files(Folder, ['.', '..'|Names]),
    member(Name, Names),
    (   sub_atom(Folder, _, 1, 0, /)
    ->  atom_concat(Folder, Name, Path)
    ;   atomic_list_concat([Folder, /, Name], Path)
    ).

is_real_folder(Path) :-
    exists_directory(Path),
    \+ '$link_target'(Path, _).

%!  copy_file(+From, +To) is det.
%!  copy_directory(+From, +To) is det.
%
%   Copy a file, to a file or into a folder, or all that a folder holds.
%
%   ?- \+ \+ ( tmp_file_stream(text, From, Out), write(Out, abc), close(Out),
%              tmp_file(copy, To), copy_file(From, To), size_file(To, Size), print(Size), nl ).
%   3
%   true.

copy_file(From, To) :-
    (   exists_directory(To)
    ->  file_base_name(From, Name),
        atomic_list_concat([To, /, Name], Target)
    ;   Target = To
    ),
    (   same_file(From, Target)
    ->  permission_error(overwrite, file, From)
    ;   setup_call_cleanup(open(From, read, In, [type(binary)]), copy_into(In, Target), close(In))
    ).

copy_into(In, File) :-
    setup_call_cleanup(open(File, write, Out, [type(binary)]), copy_stream_data(In, Out), close(Out)).

copy_directory(From, To) :-
    ensure_directory(To),
    forall(entry(From, Name, Path),
           (   same_file(Path, To)
           ->  true
           ;   is_real_folder(Path)
           ->  atomic_list_concat([To, /, Name], Target),
               copy_directory(Path, Target)
           ;   copy_file(Path, To)
           )).

%!  make_directory_path(+Folder) is det.
%!  ensure_directory(+Folder) is det.
%
%   Make Folder unless it exists. make_directory_path/1 also makes those above it.
%
%   ?- \+ \+ ( tmp_file(top, Top), atom_concat(Top, '/a/b', Deep), make_directory_path(Deep),
%              directory_files(Top, Names), print(Names), nl ).
%   ['.',..,a]
%   true.

make_directory_path(Folder) :-
    file_directory_name(Folder, Parent),
    (   ( exists_directory(Parent) ; Parent == Folder )
    ->  true
    ;   make_directory_path(Parent)
    ),
    ensure_directory(Folder).

ensure_directory(Folder) :-
    (   exists_directory(Folder)
    ->  true
    ;   make_directory(Folder)
    ).

%!  delete_directory_contents(+Folder) is det.
%!  delete_directory_and_contents(+Folder) is det.
%
%   Remove all that Folder holds. A link is removed, never what it leads to.
%
%   ?- tmp_file(top, Top), atom_concat(Top, '/a', Deep), make_directory_path(Deep),
%      delete_directory_and_contents(Top), exists_directory(Top).
%   false.

delete_directory_contents(Folder) :-
    forall(entry(Folder, _, Path), delete_entry(Path)).

delete_directory_and_contents(Folder) :-
    (   '$link_target'(Folder, _)
    ->  delete_file(Folder)
    ;   delete_directory_contents(Folder),
        delete_directory(Folder)
    ).

delete_entry(Path) :-
    (   exists_directory(Path)
    ->  delete_directory_and_contents(Path)
    ;   delete_file(Path)
    ).
