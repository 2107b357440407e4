:- module('$streams',
          [ get_single_char/1,
            stream_position_data/3,
            current_stream/3,
            copy_stream_data/3,
            fill_buffer/1,
            set_prolog_IO/3,
            tty_goto/2
          ]).

% The rarer predicates on streams.

%!  stream_position_data(?Field, +Position, ?Value) is nondet.
%
%   Value is the char_count, line_count, line_position or byte_count of a stream's position.
%
%   ?- open_string("a", Stream), stream_property(Stream, position(Position)),
%      stream_position_data(line_count, Position, Line).
%   Stream = '$stream'(3), Position = '$stream_position'(0, 1, 0, 0), Line = 1.

stream_position_data(Field, Position, Value) :-
    position_field(Field, Index),
    arg(Index, Position, Value).

position_field(char_count, 1).
position_field(line_count, 2).
position_field(line_position, 3).
position_field(byte_count, 4).

%!  current_stream(?Object, ?Mode, ?Stream) is nondet.
%
%   Stream is open to read or write Object: a file's name, else a descriptor, else [].
%
%   ?- current_output(Stream), current_stream(Object, Mode, Stream).
%   Stream = '$stream'(1), Object = 1, Mode = write.

current_stream(Object, Mode, Stream) :-
    stream_property(Stream, mode(Exact)),
    (   Exact == read
    ->  Mode = read
    ;   Mode = write
    ),
    (   ( stream_property(Stream, file_name(Own)) ; stream_property(Stream, file_no(Own)) )
    ->  Object = Own
    ;   Object = []
    ).

%!  copy_stream_data(+In, +Out, +Count) is det.
%
%   Copies Count characters, or as many as are left.
%
%   ?- open_string("abc", In), copy_stream_data(In, user_output, 2), nl.
%   ab
%   In = '$stream'(3).

copy_stream_data(In, Out, Count) :-
    must_be(nonneg, Count),
    read_string(In, Count, Text),
    write(Out, Text).

%!  fill_buffer(+Stream) is det.
%
%   Waits until Stream has something for read_pending_codes/3, or has ended.
%
%   ?- open_string("a", In), fill_buffer(In), read_pending_codes(In, Codes, []).
%   In = '$stream'(3), Codes = [97].

fill_buffer(Stream) :-
    ignore(at_end_of_stream(Stream)).

%!  set_prolog_IO(+In, +Out, +Error) is det.
%
%   Makes these the standard streams, and the current ones.
%
%   ?- set_prolog_IO(user_input, user_output, user_error).
%   true.

set_prolog_IO(In, Out, Error) :-
    set_stream(In, alias(user_input)),
    set_stream(Out, alias(user_output)),
    set_stream(Error, alias(user_error)),
    set_input(In),
    set_output(Out).

%!  get_single_char(-Code) is det.
%
%   Waits for one key, without echo; -1 at the end. If the input is not a terminal, reads a line
%   and gives its first character that is not blank.
%
%   ?- open_string("  yes", _In), set_stream(_In, alias(user_input)), get_single_char(Code).
%   Code = 121.

get_single_char(Code) :-
    (   '$read_key'(Key)
    ->  Code = Key
    ;   read_line_to_codes(user_input, Line),
        (   Line == end_of_file
        ->  Code = -1
        ;   member(First, Line),
            \+ memberchk(First, ` \t`)
        ->  Code = First
        ;   Code = 0'\n
        )
    ).

%!  tty_goto(+Column, +Row) is det.
%
%   Moves the cursor of an ANSI terminal. Both count from 0.
%
%   ?- with_output_to(chars([_|Chars]), tty_goto(0, 4)).
%   Chars = ['[', '5', ;, '1', 'H'].

tty_goto(Column, Row) :-
    must_be(nonneg, Column),
    must_be(nonneg, Row),
    format('\e[~d;~dH', [Row + 1, Column + 1]).
