% What Tab does at the prompt. It completes a file's name inside quotes and after `[` or `consult(`,
% and otherwise a predicate's.
:- module('$completion', ['$complete'/3]).

% '$complete'(+Text, -Addition, -Listing)
%
% Text stands before the cursor. Addition is what all the choices go on with. If that is '', the
% Listing shows them. Fails if there is nothing to add or to choose from.

'$complete'(Text, Addition, Listing) :-
    atom_chars(Text, Chars),
    subject(Chars, Kind, Typed),
    setof(Name, choice(Kind, Typed, Name), Names),
    Names = [First|Others],
    last(Names, Last),
    common_start(First, Last, Start),
    atom_concat(Typed, Addition, Start),
    (   Addition == ''
    ->  Others \== [],
        with_output_to(string(Listing), write_choices(Names))
    ;   Listing = ""
    ).

subject(Chars, Kind, Typed) :-
    (   open_quote(Chars, Inside)
    ->  atom_chars(Path, Inside),
        Kind = file(Folder, quoted),
        split_path(Path, Folder, Typed)
    ;   last_run(Chars, ['_', /], Before, Path),
        expects_file(Before)
    ->  Kind = file(Folder, bare),
        split_path(Path, Folder, Typed)
    ;   last_run(Chars, ['_'], _, Typed),
        Typed \== '',
        Kind = predicate
    ).

% Inside is the quoted text that is still open at the end.
open_quote([Char|Chars], Inside) :-
    (   Char == '0',
        Chars = ['\'', _|Rest]
    ->  open_quote(Rest, Inside)
    ;   \+ memberchk(Char, ['\'', '"'])
    ->  open_quote(Chars, Inside)
    ;   after_quote(Chars, Char, Rest)
    ->  open_quote(Rest, Inside)
    ;   Inside = Chars
    ).

after_quote([Char|Chars], Quote, Rest) :-
    (   Char == Quote
    ->  Rest = Chars
    ;   Char == (\)
    ->  Chars = [_|After],
        after_quote(After, Quote, Rest)
    ;   after_quote(Chars, Quote, Rest)
    ).

% The text ends with Run, which has only letters, digits and the Others.
last_run(Chars, Others, Before, Run) :-
    append(Front, Back, Chars),
    forall(member(Char, Back), ( char_type(Char, alnum) ; memberchk(Char, Others) )),
    !,
    atom_chars(Before, Front),
    atom_chars(Run, Back).

expects_file('[').
expects_file(Before) :-
    member(Call, ['consult(', 'ensure_loaded(', 'use_module(']),
    sub_atom(Before, _, _, 0, Call).

split_path(Path, Folder, Name) :-
    atom_concat(Folder, Name, Path),
    \+ sub_atom(Name, _, _, _, /),
    !.

choice(Kind, Typed, Name) :-
    known_name(Kind, Name),
    sub_atom(Name, 0, _, _, Typed),
    \+ ( Typed == '', sub_atom(Name, 0, _, _, '.') ).

known_name(predicate, Name) :-
    '$library_export'(Name, _, _).
known_name(predicate, Name) :-
    '$modules'(Modules),
    member(Module, Modules),
    ( Module == system -> true ; '$program_module'(Module) ),
    '$module_predicates'(Module, _, Indicators),
    member(Name/_, Indicators).
% Without quotes, only a program's name with its extension left off can be written.
known_name(file(Folder, Style), Name) :-
    atom_concat(Folder, '.', Itself),
    exists_directory(Itself),
    directory_files(Itself, ['.', '..'|Entries]),
    member(Entry, Entries),
    atom_concat(Folder, Entry, Path),
    (   exists_directory(Path)
    ->  atom_concat(Entry, /, Name)
    ;   Style == quoted
    ->  Name = Entry
    ;   member(Extension, ['.pl', '.pro']),
        atom_concat(Name, Extension, Entry)
    ).

common_start(First, Last, Start) :-
    findall(Front, ( sub_atom(First, 0, _, _, Front), sub_atom(Last, 0, _, _, Front) ), Fronts),
    last(Fronts, Start).

% In columns. A long list is cut, with a count of the rest.
write_choices(Names) :-
    findall(Name, limit(100, member(Name, Names)), Shown),
    aggregate_all(max(Length + 2), ( member(Name, Shown), atom_length(Name, Length) ), Cell),
    '$terminal_width'(Width),
    Columns is max(1, Width // Cell),
    forall(nth0(Index, Shown, Name),
           (   Indent is Index mod Columns * Cell,
               (   Indent =:= 0
               ->  format("~n~w", [Name])
               ;   format("~t~*|~w", [Indent, Name])
               )
           )),
    nl,
    (   append(Shown, [_|Rest], Names)
    ->  length([_|Rest], More),
        format("... and ~d more~n", [More])
    ;   true
    ).
