% The prompt on a terminal: the banner, the keys between answers, and fitting answers to the screen.
:- module('$terminal',
          [ '$print_banner'/0, '$note_abandoned'/0, '$read_typed_query'/1, '$converse'/1,
            '$terminal_width'/1
          ]).

% A value with more compounds than this is cut, until the user asks for all of it.
largest_shown(400).

'$print_banner' :-
    (   current_prolog_flag(verbose, silent)
    ->  true
    ;   current_prolog_flag(hornet_version, Version),
        format(user_error, "Hornet ~w. End a query with a full stop. \c
                            Try `help.`; Ctrl-D leaves.~n~n", [Version])
    ).

'$note_abandoned' :-
    '$intercept'(false),
    nl(user_output),
    print_message(error, '$aborted'),
    nl(user_output).

'$read_typed_query'(Text) :-
    '$source_module'(Module),
    (   Module \== user
    ->  format(string(Prompt), "~q: ?- ", [Module])
    ;   nb_current('$debugging', true)
    ->  Prompt = "[debug] ?- "
    ;   Prompt = "?- "
    ),
    '$edit_query'(Prompt, Text).

% Shows answers for as long as the user asks for more. Fails if they run out.
'$converse'(query(Goal, Names, Syntax)) :-
    '$solve'(Goal, Names, More),
    largest_shown(Size),
    offer(answer(Names, Syntax, More), Size),
    !.

% Fails to ask for the next answer.
offer(Answer, Size) :-
    Answer = answer(Names, Syntax, More),
    '$answer_parts'(Names, Syntax, Size, Parts, Cut),
    show(Parts, Text),
    (   More == false,
        Cut == false
    ->  '$write_full_stop'(Text)
    ;   (   Cut == true
        ->  write(user_output, "  % cut: press w to see all")
        ;   true
        ),
        put_char(user_output, ' '),
        read_action(Action),
        act(Action, Answer)
    ).

act(stop, _) :-
    format(user_output, ".~n", []).
act(next, answer(_, _, More)) :-
    (   More == false
    ->  act(stop, _)
    ;   format(user_output, ";~n", []),
        fail
    ).
act(whole, Answer) :-
    nl(user_output),
    offer(Answer, none).

read_action(Action) :-
    flush_output(user_output),
    catch(get_single_char(Code), '$aborted', Code = -1),
    (   key_action(Code, Known)
    ->  Action = Known
    ;   format(user_output, "~n% Press ; for the next answer, Enter to stop, \c
                             or w to see all of it. ", []),
        read_action(Action)
    ).

key_action(Code, next) :- memberchk(Code, `; \tnr`).
key_action(Code, stop) :- memberchk(Code, [-1, 4, 27|`.\n\rcaq`]).
key_action(0'w, whole).

'$terminal_width'(Columns) :-
    (   catch(tty_size(_, Known), error(_, _), fail),
        Known > 0
    ->  Columns = Known
    ;   Columns = 80
    ).

show(Parts, Text) :-
    '$terminal_width'(Columns),
    Width is max(20, Columns - 3),
    findall(Wrapped, ( member(Part, Parts), wrapped(Part, Width, Wrapped) ), Lines),
    atomic_list_concat(Lines, ',\n', Text),
    format(user_output, "~N~w", [Text]).

% Breaks lines after commas, though never inside quotes.
wrapped(Text, Width, Wrapped) :-
    string_codes(Text, Codes),
    pieces(Codes, [First|Pieces]),
    length(First, Column),
    foldl(place_piece(Width), Pieces, Placed, Column, _),
    append([First|Placed], All),
    string_codes(Wrapped, All).

place_piece(Width, Piece, Placed, Column0, Column) :-
    length(Piece, Length),
    (   Column0 + 1 + Length =< Width
    ->  Placed = [0'\s|Piece],
        Column is Column0 + 1 + Length
    ;   append(`\n    `, Piece, Placed),
        Column is 4 + Length
    ).

pieces(Codes, [Piece|Pieces]) :-
    piece(Codes, Piece, Rest),
    (   Rest == []
    ->  Pieces = []
    ;   pieces(Rest, Pieces)
    ).

piece([], [], []).
piece([Code|Codes], [Code|Piece], Rest) :-
    (   Code == 0',,
        Codes = [0'\s|After]
    ->  Piece = [],
        Rest = After
    ;   memberchk(Code, `'"`)
    ->  quoted(Codes, Code, Piece, More, After),
        piece(After, More, Rest)
    ;   piece(Codes, Piece, Rest)
    ).

quoted([], _, Tail, Tail, []).
quoted([Code|Codes], Quote, [Code|Piece], Tail, Rest) :-
    (   Code == Quote
    ->  Piece = Tail,
        Rest = Codes
    ;   Code == 0'\\,
        Codes = [Escaped|After]
    ->  Piece = [Escaped|More],
        quoted(After, Quote, More, Tail, Rest)
    ;   quoted(Codes, Quote, Piece, Tail, Rest)
    ).
