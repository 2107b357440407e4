:- module('$dates', [stamp_date_time/3, date_time_stamp/2, format_time/3, format_time/4]).

% A stamp counts seconds from the start of 1970. A date is
% date(Year, Month, Day, Hour, Minute, Second, SecondsWestOfUTC, Zone, IsSummerTime).

%!  stamp_date_time(+Stamp, -Date, +Zone) is det.
%
%   Date is the moment Stamp as seen in Zone: local, 'UTC', or seconds west of Greenwich.
%
%   ?- stamp_date_time(86400, Date, 'UTC').
%   Date = date(1970, 1, 2, 0, 0, 0.0, 0, 'UTC', -).

stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Second, West, Name, Summer), Zone) :-
    must_be(number, Stamp),
    must_be(nonvar, Zone),
    Whole is floor(Stamp),
    zone(Zone, Whole, West, Name, Summer),
    Local is Whole - West,
    maplist(numeric_field(Local), ['Y', m, d, 'H', 'M'], [Year, Month, Day, Hour, Minute]),
    Second is Local mod 60 + float(Stamp - Whole).

zone(local, Seconds, West, Name, Summer) :-
    !,
    '$local_zone'(Seconds, West, Name, Summer).
zone('UTC', _, 0, 'UTC', -) :-
    !.
zone(West, _, West, -, -) :-
    must_be(integer, West).

numeric_field(Seconds, Letter, Number) :-
    '$time_field'(Seconds, Letter, Digits),
    atom_number(Digits, Number).

%!  date_time_stamp(+Date, -Stamp) is det.
%
%   Stamp is the moment Date, or the start of date(Year, Month, Day). Fields may be out of their
%   range, so adding to one is the way to count. An unbound offset is that of the local zone.
%
%   ?- date_time_stamp(date(1970, 1, 2, 0, 0, 0, 0, -, -), Stamp).
%   Stamp = 86400.0.

date_time_stamp(Date, Stamp) :-
    full_date(Date, date(Year, Month, Day, Hour, Minute, Second, West, Name, Summer)),
    maplist(must_be(integer), [Year, Month, Day, Hour, Minute]),
    must_be(number, Second),
    days_since_1970(Year, Month, Day, Days),
    Local is ((Days * 24 + Hour) * 60 + Minute) * 60 + Second,
    settle_zone(Local, West, Name, Summer),
    Stamp is float(Local + West).

full_date(Date, Full) :-
    must_be(nonvar, Date),
    (   Date = date(Year, Month, Day)
    ->  Full = date(Year, Month, Day, 0, 0, 0, _, _, _)
    ;   functor(Date, date, 9)
    ->  Full = Date
    ;   type_error(date, Date)
    ).

% The offset depends on the moment, and the moment on the offset, so guess and ask again.
settle_zone(Local, West, Name, Summer) :-
    (   nonvar(West)
    ->  must_be(integer, West)
    ;   Name == 'UTC'
    ->  West = 0,
        ignore(Summer = false)
    ;   Guess is floor(Local),
        '$local_zone'(Guess, GuessedWest, _, _),
        Moment is Guess + GuessedWest,
        '$local_zone'(Moment, West, LocalName, LocalSummer),
        ignore(Name = LocalName),
        ignore(Summer = LocalSummer)
    ).

% Counts years from March, which puts the leap day last.
days_since_1970(Year, Month, Day, Days) :-
    Months is Year * 12 + Month - 3,
    Years is Months div 12,
    LeapDays is Years div 4 - Years div 100 + Years div 400,
    Days is Years * 365 + LeapDays + (Months mod 12 * 153 + 2) // 5 + Day - 719469.

%!  format_time(+Output, +Format, +Time) is det.
%!  format_time(+Output, +Format, +Time, +Locale) is det.
%
%   Writes a stamp, in the local zone, or a date. Format has the directives of C's strftime, and
%   %f or %3f for parts of a second, %:z and %+. Names are English, whatever the locale.
%
%   ?- format_time(atom(Text), '%a %d %b %Y', date(2000, 1, 1)).
%   Text = 'Sat 01 Jan 2000'.

format_time(Output, Format, Time) :-
    moment(Time, Moment),
    string_chars(Format, Chars),
    time_pieces(Chars, Moment, Pieces),
    atomic_list_concat(Pieces, Text),
    format(Output, '~a', [Text]).

format_time(Output, Format, Time, _Locale) :-
    format_time(Output, Format, Time).

moment(Stamp, moment(Stamp, West, Name)) :-
    number(Stamp),
    !,
    Whole is floor(Stamp),
    '$local_zone'(Whole, West, Name, _).
moment(Date, moment(Stamp, West, Name)) :-
    copy_term(Date, Copy),
    full_date(Copy, Full),
    date_time_stamp(Full, Stamp),
    Full = date(_, _, _, _, _, _, West, Given, _),
    (   atom(Given), Given \== (-)
    ->  Name = Given
    ;   moment(Stamp, moment(_, _, Name))
    ).

time_pieces([], _, []).
time_pieces([Char|Chars], Moment, [Piece|Pieces]) :-
    (   Char == '%',
        directive(Moment, Piece, Chars, Rest)
    ->  time_pieces(Rest, Moment, Pieces)
    ;   Piece = Char,
        time_pieces(Chars, Moment, Pieces)
    ).

% Numeric fields and the marks between them go to strftime together, as many as its buffer holds.
numeric_run(Room, [Letter|Run]) -->
    [Letter],
    { is_numeric(Letter) },
    (   { Room > 1, Left is Room - 1 },
        [Mark, '%'],
        { is_mark(Mark) },
        numeric_run(Left, Rest)
    ->  { Run = [Mark, '%'|Rest] }
    ;   { Run = [] }
    ).

is_numeric('Y').
is_numeric(m).
is_numeric(d).
is_numeric('H').
is_numeric('M').
is_numeric('S').

is_mark(Char) :-
    memberchk(Char, [-, :, ' ', /, '.', 'T']).

directive(Moment, Text) -->
    numeric_run(8, Run),
    { atom_chars(Fields, Run), field(Moment, Fields, Text) }.
directive(Moment, Text) --> [f], { fraction(Moment, 6, Text) }.
directive(Moment, Text) -->
    [Digit, f],
    { char_type(Digit, digit(Count)), fraction(Moment, Count, Text) }.
directive(Moment, Text) --> [z], { offset(Moment, '', Text) }.
directive(Moment, Text) --> [:, z], { offset(Moment, :, Text) }.
directive(moment(_, _, Name), Name) --> ['Z'].
directive(moment(Stamp, _, _), Seconds) --> [s], { Seconds is floor(Stamp) }.
directive(Moment, Text) --> [+], { field(Moment, c, Text) }.
directive(Moment, Text) --> ( ['E'] ; ['O'] ), directive(Moment, Text).
directive(Moment, Text) --> [Letter], { field(Moment, Letter, Text) }.

field(moment(Stamp, West, _), Letter, Text) :-
    Local is floor(Stamp) - West,
    '$time_field'(Local, Letter, Text).

fraction(moment(Stamp, _, _), Count, Text) :-
    Parts is min(round((Stamp - floor(Stamp)) * 10^Count), 10^Count - 1),
    format(atom(Text), '~`0t~d~*|', [Parts, Count]).

offset(moment(_, West, _), Separator, Text) :-
    (   West > 0
    ->  Sign = (-)
    ;   Sign = (+)
    ),
    Minutes is abs(West) // 60,
    format(atom(Text), '~a~`0t~d~3|~a~|~`0t~d~2+', [Sign, Minutes // 60, Separator, Minutes mod 60]).
