% shell.pl: finding one's way among folders, at the prompt.

:- module(shell, [pwd/0, cd/1, ls/0, ls/1]).

%!  cd(+Folder) is det.
%!  pwd is det.
%
%   Change and print the working folder.
%
%   ?- cd(/), pwd.
%   /
%   true.

cd(Folder) :-
    working_directory(_, Folder).

pwd :-
    working_directory(Folder, Folder),
    writeln(Folder).

%!  ls is det.
%!  ls(+Folder) is det.
%
%   Prints the names in Folder, or in the working folder, but for hidden ones.
%
%   ?- tmp_file(empty, _Folder), make_directory(_Folder), ls(_Folder), delete_directory(_Folder).
%   true.

ls :-
    ls('.').

ls(Folder) :-
    directory_files(Folder, Entries),
    msort(Entries, Names),
    forall(( member(Name, Names), \+ sub_atom(Name, 0, _, _, '.') ),
           (   directory_file_path(Folder, Name, Path),
               (   exists_directory(Path)
               ->  format("~w/~n", [Name])
               ;   writeln(Name)
               )
           )).
