% The parts of a file's name. Nothing here looks at the file.
:- module('$file_names',
          [ file_base_name/2,
            file_directory_name/2,
            is_absolute_file_name/1,
            file_name_extension/3,
            prolog_to_os_filename/2
          ]).

%!  file_base_name(+Path, -Name) is det.
%
%   Name is the last part of Path.
%
%   ?- file_base_name('/a/b.pl', Name).
%   Name = 'b.pl'.

file_base_name(Path, Name) :-
    steps_backwards(Path, file_base_name/2, Steps),
    (   Steps = [Last|_]
    ->  Name = Last
    ;   Name = (/)
    ).

%!  file_directory_name(+Path, -Folder) is det.
%
%   Folder is Path without its last part.
%
%   ?- file_directory_name('/a/b.pl', Folder).
%   Folder = '/a'.

file_directory_name(Path, Folder) :-
    steps_backwards(Path, file_directory_name/2, Steps),
    (   Steps = [_]
    ->  Folder = '.'
    ;   Steps = [_|Before],
        without_slashes(Before, Outer),
        Outer \== []
    ->  reverse(Outer, Forwards),
        atomic_list_concat(Forwards, /, Folder)
    ;   Folder = (/)
    ).

% The parts between slashes, last first, without the empty ones at the end. The root has none.
steps_backwards(Path, Caller, Steps) :-
    (   atom(Path)
    ->  Text = Path
    ;   '$as_builtin'(Caller, string_length(Path, _)),
        atom_string(Path, Text)
    ),
    atomic_list_concat(Forwards, /, Text),
    reverse(Forwards, Backwards),
    (   Backwards == ['']
    ->  Steps = ['']
    ;   without_slashes(Backwards, Steps)
    ).

without_slashes(Steps, Rest) :-
    (   Steps = [''|More]
    ->  without_slashes(More, Rest)
    ;   Rest = Steps
    ).

%!  is_absolute_file_name(+File) is semidet.
%
%   File does not depend on the working folder.
%
%   ?- is_absolute_file_name('/etc').
%   true.

is_absolute_file_name(File) :-
    atomic(File),
    sub_atom(File, 0, 1, _, First),
    memberchk(First, [/, ~]).

%!  file_name_extension(?Base, ?Extension, ?Name) is semidet.
%
%   Name is Base with Extension, which is not added twice.
%
%   ?- file_name_extension(Base, Extension, 'family.pl').
%   Base = family, Extension = pl.

file_name_extension(Base, Extension, Name) :-
    var(Name),
    !,
    dotted(Extension, Suffix),
    (   atom_concat(_, Suffix, Base)
    ->  atom_string(Name, Base)
    ;   atom_concat(Base, Suffix, Name)
    ).
file_name_extension(Base, Extension, Name) :-
    (   nonvar(Extension)
    ->  dotted(Extension, Suffix),
        atom_concat(Base, Suffix, Name)
    ;   atomic_list_concat(Parts, '.', Name),
        Parts = [_, _|_],
        last(Parts, Last),
        \+ sub_atom(Last, _, _, _, /)
    ->  Extension = Last,
        atom_concat('.', Last, Suffix),
        atom_concat(Base, Suffix, Name)
    ;   Extension = '',
        atom_string(Base, Name)
    ).

dotted(Extension, Suffix) :-
    (   ( atom_length(Extension, 0) ; sub_atom(Extension, 0, 1, _, '.') )
    ->  Suffix = Extension
    ;   atom_concat('.', Extension, Suffix)
    ).

%!  prolog_to_os_filename(?Name, ?SystemName) is det.
%
%   On this system the two are the same.
%
%   ?- prolog_to_os_filename('a/b', Name).
%   Name = 'a/b'.

prolog_to_os_filename(Name, SystemName) :-
    (   var(Name)
    ->  atom_string(Name, SystemName)
    ;   atom_string(SystemName, Name)
    ).
