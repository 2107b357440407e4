:- module(date,
          [ date_time_value/3,
            day_of_the_week/2,
            day_of_the_year/2,
            parse_time/2,
            parse_time/3
          ]).

% The fields of dates, and reading dates from text.

:- set_prolog_flag(double_quotes, codes).

%!  date_time_value(?Key, +Date, ?Value) is nondet.
%
%   Value is the year, month, day, hour, minute, second, utc_offset, time_zone, daylight_saving,
%   date or time of Date.
%
%   ?- date_time_value(month, date(2000, 1, 31, 0, 0, 0, 0, -, -), Month).
%   Month = 1.

date_time_value(year, date(Year, _, _, _, _, _, _, _, _), Year).
date_time_value(month, date(_, Month, _, _, _, _, _, _, _), Month).
date_time_value(day, date(_, _, Day, _, _, _, _, _, _), Day).
date_time_value(hour, date(_, _, _, Hour, _, _, _, _, _), Hour).
date_time_value(minute, date(_, _, _, _, Minute, _, _, _, _), Minute).
date_time_value(second, date(_, _, _, _, _, Second, _, _, _), Second).
date_time_value(utc_offset, date(_, _, _, _, _, _, West, _, _), West).
date_time_value(time_zone, date(_, _, _, _, _, _, _, Zone, _), Zone) :- Zone \== (-).
date_time_value(daylight_saving, date(_, _, _, _, _, _, _, _, Summer), Summer) :- Summer \== (-).
date_time_value(date, date(Year, Month, Day, _, _, _, _, _, _), date(Year, Month, Day)).
date_time_value(time, date(_, _, _, Hour, Minute, Second, _, _, _), time(Hour, Minute, Second)).

%!  day_of_the_week(+Date, -Day) is det.
%!  day_of_the_year(+Date, -Day) is det.
%
%   Day is the number of date(Year, Month, Day) in its week or year. Monday and 1 January are 1.
%
%   ?- day_of_the_week(date(2000, 2, 1), InWeek), day_of_the_year(date(2000, 2, 1), InYear).
%   InWeek = 2, InYear = 32.

day_of_the_week(Date, Day) :-
    numeric_field(Date, '%u', Day).

day_of_the_year(Date, Day) :-
    numeric_field(Date, '%j', Day).

numeric_field(Date, Format, Number) :-
    format_time(atom(Digits), Format, Date),
    atom_number(Digits, Number).

%!  parse_time(+Text, -Stamp) is semidet.
%!  parse_time(+Text, ?Format, -Stamp) is semidet.
%
%   Text is the moment Stamp in the Format iso_8601 or rfc_1123. Without a zone it is local.
%
%   ?- parse_time('1970-01-02T00:00:30Z', Format, Stamp).
%   Format = iso_8601, Stamp = 86430.0.

parse_time(Text, Stamp) :-
    parse_time(Text, _, Stamp).

parse_time(Text, Format, Stamp) :-
    atom_codes(Text, Codes),
    once(phrase(moment(Format, Date), Codes)),
    date_time_stamp(Date, Stamp).

moment(iso_8601, date(Year, Month, Day, Hour, Minute, Second, West, -, -)) -->
    digits(4, Year),
    iso_day(Year, Month, Day),
    (   ( "T" ; " " ), time(Hour, Minute, Second), zone(West)
    ;   { Hour = 0, Minute = 0, Second = 0 }
    ).
moment(rfc_1123, date(Year, Month, Day, Hour, Minute, Second, West, -, -)) -->
    [_, _, _], ", ", ( digits(2, Day) ; digits(1, Day) ), " ", month_name(Month), " ",
    digits(4, Year), " ", time(Hour, Minute, Second), " ", zone(West).

iso_day(_, Month, Day) --> maybe("-"), digits(2, Month), maybe("-"), digits(2, Day).
iso_day(_, 1, Day) --> maybe("-"), digits(3, Day).
iso_day(_, Month, 1) --> "-", digits(2, Month).
% Week 1 is the one that holds 4 January.
iso_day(Year, 1, Day) -->
    maybe("-"), "W", digits(2, Week),
    ( maybe("-"), digits(1, InWeek) ; { InWeek = 1 } ),
    { day_of_the_week(date(Year, 1, 4), Fourth), Day is 4 - Fourth + (Week - 1) * 7 + InWeek }.
iso_day(_, 1, 1) --> [].

time(Hour, Minute, Second) -->
    digits(2, Hour),
    (   maybe(":"), digits(2, Minute),
        ( maybe(":"), digits(2, Whole), fraction(Part), { Second is Whole + Part } ; { Second = 0 } )
    ;   { Minute = 0, Second = 0 }
    ).

fraction(Part) --> ( "." ; "," ), { between(1, 18, Count) }, digits(Count, Number),
    { Part is Number / 10.0^Count }.
fraction(0) --> [].

zone(0) --> "Z" ; "GMT" ; "UTC".
zone(West) -->
    ( "+", { Sign = -1 } ; "-", { Sign = 1 } ),
    time(Hours, Minutes, 0),
    { West is Sign * (Hours * 60 + Minutes) * 60 }.
zone(_) --> [].

month_name(Month) -->
    [A, B, C],
    { nth1(Month, ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
           [A, B, C]) }.

maybe([Code]) --> [Code] ; [].

digits(Count, Number, Codes, Rest) :-
    length(Digits, Count),
    append(Digits, Rest, Codes),
    forall(member(Digit, Digits), code_type(Digit, digit)),
    number_codes(Number, Digits).
