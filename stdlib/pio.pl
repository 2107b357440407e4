:- module(pio,
          [ phrase_from_file/2,
            phrase_from_file/3,
            phrase_from_stream/2,
            stream_to_lazy_list/2,
            lazy_list_location//1,
            lazy_list_character_count//1,
            syntax_error//1
          ]).

% Grammars over files. The list of codes ends in a variable that reads the next block when it is
% bound. The block is kept through backtracking, so nothing is read twice and pipes work too.

:- meta_predicate
    phrase_from_file(//, +),
    phrase_from_file(//, +, +),
    phrase_from_stream(//, +).

%!  phrase_from_file(:Grammar, +File) is nondet.
%!  phrase_from_file(:Grammar, +File, +Options) is nondet.
%
%   Grammar describes the codes of File, which is opened with those options of open/4.
%
%   ?- \+ \+ ( tmp_file_stream(text, File, Out), write(Out, 42), close(Out),
%              once(phrase_from_file(integer(Number), File)), print(Number), nl ).
%   42
%   true.

phrase_from_file(Grammar, File) :-
    phrase_from_file(Grammar, File, []).

phrase_from_file(Grammar, File, Options) :-
    setup_call_cleanup(open(File, read, Stream, Options),
                       phrase_from_stream(Grammar, Stream),
                       close(Stream)).

%!  phrase_from_stream(:Grammar, +Stream) is nondet.
%
%   Grammar describes the rest of Stream.
%
%   ?- open_string("ab", In), phrase_from_stream([First, Second], In).
%   In = '$stream'(3), First = 97, Second = 98.

phrase_from_stream(Grammar, Stream) :-
    stream_to_lazy_list(Stream, Codes),
    phrase(Grammar, Codes).

%!  stream_to_lazy_list(+Stream, -Codes) is det.
%
%   Codes is the rest of Stream, read as far as the program looks.
%
%   ?- open_string("ab", In), stream_to_lazy_list(In, Codes), Codes = [First, _].
%   In = '$stream'(3), Codes = [97, 98], First = 97.

stream_to_lazy_list(Stream, Codes) :-
    place(Stream, Place),
    put_attr(Codes, pio, block(unread, Stream, Place, "")).

place(Stream, place(Line, Column, Count)) :-
    line_count(Stream, Line),
    line_position(Stream, Column),
    character_count(Stream, Count).

% block(Read, Stream, Start, Before) stands for what follows the text Before, which began at Start.
% Nothing points back along the list, so the collector frees what the grammar has passed.
attr_unify_hook(Block, Value) :-
    (   arg(1, Block, unread)
    ->  read_block(Block)
    ;   true
    ),
    arg(1, Block, read(Codes, Tail, Next)),
    (   Codes == []
    ->  b_setval('$last_block', Block)
    ;   put_attr(Tail, pio, Next)
    ),
    Value = Codes.

read_block(Block) :-
    arg(2, Block, Stream),
    place(Stream, Start),
    fill_buffer(Stream),
    read_pending_codes(Stream, Codes, Tail),
    findall(Text, ( Tail = [], string_codes(Text, Codes) ), [Text]),
    nb_setarg(1, Block, read(Codes, Tail, block(unread, Stream, Start, Text))).

attribute_goals(_) --> [].

%!  lazy_list_location(-Location)// is semidet.
%!  lazy_list_character_count(-Count)// is semidet.
%
%   Location is where the grammar stands: file(Name, Line, Column, Count), or stream/4 likewise.
%   Line and Column are unbound if the grammar has looked a whole block ahead.
%
%   ?- open_string("a\nb", In),
%      phrase_from_stream(("a\n", lazy_list_location(stream(_, Line, _, Count)), "b"), In).
%   In = '$stream'(3), Line = Count, Count = 2.

lazy_list_location(Location, Codes, Codes) :-
    '$skip_list'(Ahead, Codes, End),
    (   End == []
    ->  nb_current('$last_block', block(_, Stream, Start, Text))
    ;   get_attr(End, pio, block(_, Stream, Start, Text))
    ),
    Start = place(_, _, StartCount),
    string_length(Text, Length),
    Count is StartCount + Length - Ahead,
    (   Ahead =< Length
    ->  sub_string(Text, 0, _, Ahead, Passed),
        advance(Start, Passed, Line, Column)
    ;   true
    ),
    (   stream_property(Stream, file_name(File))
    ->  Location = file(File, Line, Column, Count)
    ;   Location = stream(Stream, Line, Column, Count)
    ).

advance(place(Line0, Column0, _), Text, Line, Column) :-
    split_string(Text, "\n", "", [First|Others]),
    length(Others, Breaks),
    Line is Line0 + Breaks,
    (   last(Others, Last)
    ->  string_length(Last, Column)
    ;   string_length(First, Width),
        Column is Column0 + Width
    ).

lazy_list_character_count(Count) -->
    lazy_list_location(Location),
    { arg(4, Location, Count) }.

%!  syntax_error(+Cause)//
%
%   Raises a syntax error for the place where the grammar stands.
%
%   ?- open_string("a", In), catch(phrase_from_stream(syntax_error(oops), In), error(E, _),
%      true).
%   In = '$stream'(3), E = syntax_error(oops).

syntax_error(Cause) -->
    ( lazy_list_location(Location) -> [] ; [] ),
    { throw(error(syntax_error(Cause), Location)) }.
