:- module('$files',
          [ absolute_file_name/2,
            absolute_file_name/3,
            read_link/3,
            tmp_file_stream/3,
            shell/1
          ]).

% Finding files, following links, and making temporary files.

%!  absolute_file_name(+Spec, -Path) is det.
%!  absolute_file_name(+Spec, -Path, +Options) is nondet.
%
%   Path is the absolute name of Spec, which may be Alias(Name) for a file_search_path/2. Options:
%   extensions(List), file_type(prolog or directory), access(Mode), relative_to(Folder),
%   expand(true), file_errors(fail) and solutions(all).
%
%   ?- absolute_file_name('../notes', Path, [relative_to('/a/b/file'), extensions([txt])]).
%   Path = '/a/notes.txt'.

absolute_file_name(Spec, Path) :-
    (   compound(Spec)
    ->  absolute_file_name(Spec, Path, [file_errors(fail)])
    ;   '$absolute_path'(Spec, '.', Path)
    ).

absolute_file_name(Spec, Options, Path) :-
    is_list(Options),
    \+ is_list(Path),
    !,
    absolute_file_name(Spec, Path, Options).
absolute_file_name(Spec, Path, Options) :-
    must_be(ground, Spec),
    must_be(list, Options),
    findall(Candidate, candidate(Spec, Options, Candidate), Candidates),
    list_to_set(Candidates, Paths),
    (   Paths == []
    ->  \+ memberchk(file_errors(fail), Options),
        existence_error(source_sink, Spec)
    ;   memberchk(solutions(all), Options)
    ->  member(Path, Paths)
    ;   Paths = [Path|_]
    ).

candidate(Spec, Options, Path) :-
    '$search_path'(Spec, Pattern),
    (   memberchk(expand(true), Options)
    ->  expand_file_name(Pattern, Names),
        member(Name, Names)
    ;   Name = Pattern
    ),
    base_folder(Options, Folder),
    '$absolute_path'(Name, Folder, Base),
    extensions(Options, Extensions),
    member(Extension, Extensions),
    file_name_extension(Base, Extension, Path),
    is_suitable(Path, Options).

base_folder(Options, Folder) :-
    memberchk(relative_to(Place), Options),
    !,
    (   exists_directory(Place)
    ->  Folder = Place
    ;   file_directory_name(Place, Folder)
    ).
base_folder(_, Folder) :-
    prolog_load_context(directory, Folder).
base_folder(_, '.').

extensions(Options, Extensions) :-
    (   memberchk(extensions(Extensions), Options)
    ->  true
    ;   memberchk(file_type(Type), Options),
        memberchk(Type, [prolog, source])
    ->  Extensions = [pl, pro, prolog, '']
    ;   Extensions = ['']
    ).

is_suitable(Path, Options) :-
    (   memberchk(file_type(directory), Options)
    ->  exists_directory(Path)
    ;   memberchk(access(Mode), Options),
        Mode \== none
    ->  \+ exists_directory(Path)
    ;   true
    ),
    forall(member(access(Wanted), Options), access_file(Path, Wanted)).

%!  read_link(+File, -Link, -Target) is semidet.
%
%   File is a symbolic link that holds Link, and leads to Target in at most 20 steps.
%
%   ?- read_link(/, Link, Target).
%   false.

read_link(File, Link, Target) :-
    '$link_target'(File, Link),
    follow_links(File, 20, Target).

follow_links(File, Steps, Target) :-
    (   '$link_target'(File, Link)
    ->  succ(Left, Steps),
        file_directory_name(File, Folder),
        directory_file_path(Folder, Link, Next),
        follow_links(Next, Left, Target)
    ;   Target = File
    ).

%!  tmp_file_stream(+Encoding, -File, -Stream) is det.
%!  tmp_file_stream(-File, -Stream, +Options) is det.
%
%   Stream writes a new File, which is removed when Hornet ends. Encoding may be text or binary.
%   The options are encoding(Encoding) and extension(Extension).
%
%   ?- \+ \+ ( tmp_file_stream(text, File, Stream), close(Stream), size_file(File, Size),
%              print(Size), nl ).
%   0
%   true.

tmp_file_stream(Encoding, File, Stream) :-
    nonvar(Encoding),
    !,
    tmp_file_stream(File, Stream, [encoding(Encoding)]).
tmp_file_stream(File, Stream, Options) :-
    option(extension(Extension), Options, ''),
    option(encoding(Encoding), Options, text),
    tmp_file(stream, Base),
    file_name_extension(Base, Extension, File),
    (   Encoding == binary
    ->  open(File, write, Stream, [type(binary)])
    ;   open(File, write, Stream, [encoding(Encoding)])
    ).

%!  shell(+Command) is semidet.
%
%   Runs Command with /bin/sh, and succeeds if its exit status is 0.
%
%   ?- shell('echo hello').
%   hello
%   true.

shell(Command) :-
    shell(Command, 0).
