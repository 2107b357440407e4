:- module('$edinburgh_io',
          [ see/1, seeing/1, seen/0,
            tell/1, append/1, telling/1, told/0,
            get0/1, get0/2, get/1, get/2, skip/1, skip/2, put/1, put/2,
            ttyflush/0
          ]).

% Input and output as the textbooks of the Edinburgh tradition have them.

:- dynamic opened/3.       % opened(File, Direction, Stream)
:- dynamic interrupted/2.  % interrupted(Direction, Stream): to go back to, newest first

%!  see(+Source) is det.
%!  seeing(?Source) is semidet.
%!  seen is det.
%
%   see/1 makes a file, a stream or `user` the current input, and opens a file the first time.
%   seeing/1 tells which it is. seen/0 closes it, and goes back to the one before.
%
%   ?- open_string("one. two.", Stream), see(Stream), read(Term), seen, seeing(Source).
%   Stream = '$stream'(3), Term = one, Source = user.

see(Source) :-
    current_input(Previous),
    stream_for(Source, input, read, Stream),
    set_input(Stream),
    remember(input, Previous, Stream).

seeing(Source) :-
    current_input(Stream),
    source_name(Stream, user_input, Source).

seen :-
    current_input(Stream),
    finish(input, Stream, user_input, Previous),
    set_input(Previous),
    close(Stream).

%!  tell(+Target) is det.
%!  append(+Target) is det.
%!  telling(?Target) is semidet.
%!  told is det.
%
%   As see/1, seeing/1 and seen/0, for output. append/1 keeps what the file holds.
%
%   ?- \+ \+ ( tmp_file(notes, File), tell(File), write(hello), told, size_file(File, Size),
%              print(Size), nl ).
%   5
%   true.

tell(Target) :-
    redirect(Target, write).

append(Target) :-
    redirect(Target, append).

redirect(Target, Mode) :-
    current_output(Previous),
    stream_for(Target, output, Mode, Stream),
    set_output(Stream),
    remember(output, Previous, Stream).

telling(Target) :-
    current_output(Stream),
    source_name(Stream, user_output, Target).

told :-
    current_output(Stream),
    finish(output, Stream, user_output, Previous),
    set_output(Previous),
    close(Stream).

stream_for(Name, Direction, Mode, Stream) :-
    (   Name == user
    ->  atom_concat(user_, Direction, Stream)
    ;   is_stream(Name)
    ->  Stream = Name
    ;   atomic(Name), opened(Name, Direction, Stream), is_stream(Stream)
    ->  true
    ;   open(Name, Mode, Stream),
        asserta(opened(Name, Direction, Stream))
    ).

remember(Direction, Previous, Stream) :-
    retractall(interrupted(Direction, Stream)),
    retractall(interrupted(Direction, Previous)),
    asserta(interrupted(Direction, Previous)).

source_name(Stream, Alias, Name) :-
    (   stream_property(Stream, alias(Alias))
    ->  Name = user
    ;   Name = Stream
    ).

finish(Direction, Stream, Default, Previous) :-
    retractall(opened(_, _, Stream)),
    (   retract(interrupted(Direction, Previous)),
        Previous \== Stream,
        is_stream(Previous)
    ->  true
    ;   Previous = Default
    ).

%!  get0(?Code) is semidet.
%!  get0(+Stream, ?Code) is semidet.
%!  get(?Code) is semidet.
%!  get(+Stream, ?Code) is semidet.
%
%   Read the code of the next character, or -1 at the end. get/1,2 pass over blank ones.
%
%   ?- open_string(" a b", Stream), get(Stream, First), get0(Stream, Next).
%   Stream = '$stream'(3), First = 97, Next = 32.

get0(Code) :-
    get_code(Code).

get0(Stream, Code) :-
    get_code(Stream, Code).

get(Code) :-
    get(current_input, Code).

get(Stream, Code) :-
    get_code(Stream, Next),
    (   code_type(Next, space)
    ->  get(Stream, Code)
    ;   Code = Next
    ).

%!  skip(+Char) is det.
%!  skip(+Stream, +Char) is det.
%
%   Reads up to and including the next Char, which is a character or its code.
%
%   ?- open_string("a,b", Stream), skip(Stream, ','), get_char(Stream, Next).
%   Stream = '$stream'(3), Next = b.

skip(Char) :-
    skip(current_input, Char).

skip(Stream, Char) :-
    code_of(Char, Code),
    read_string(Stream, [Code], "", _, _).

%!  put(+Char) is det.
%!  put(+Stream, +Char) is det.
%
%   Writes a character, which may be given by its code.
%
%   ?- put(0'a), put(b), nl.
%   ab
%   true.

put(Char) :-
    put(current_output, Char).

put(Stream, Char) :-
    code_of(Char, Code),
    put_code(Stream, Code).

code_of(Char, Code) :-
    (   integer(Char)
    ->  Code = Char
    ;   string(Char), string_codes(Char, [Code])
    ->  true
    ;   nonvar(Char), Char = [Code]
    ->  true
    ;   char_code(Char, Code)
    ).

%!  ttyflush is det.
%
%   Shows what has been written to standard output so far.
%
%   ?- ttyflush.
%   true.

ttyflush :-
    flush_output(user_output).
