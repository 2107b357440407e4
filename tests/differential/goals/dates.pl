% The clock and dates.

?- stamp_date_time(1700000000.5,D,'UTC').
?- stamp_date_time(1700000000,D,local).
?- stamp_date_time(1700000000,D,3600).
?- stamp_date_time(1700000000,D,0).
?- stamp_date_time(1700000000,D,Z).
?- date_time_stamp(date(2020,2,1,H,M,S,O,TZ,DST),St).
?- date_time_stamp(date(2020,2,1),S).
?- format_time(atom(A),'%a %b %c|%x|%X|%+|%f|%3f|%z|%:z|%Z|%s|%e|%j|%P|%n%%',1700000000.25).
?- format_time(atom(A),'%F %T %z %A',date(2020,2,1,3,4,5.0,-3600,-,-)).
?- get_time(_T), float(_T), sleep(0.001), sleep(-1).
?- sleep(a).
?- stamp_date_time(-1.5, D, 'UTC').
?- date_time_stamp(date(2020, 14, 35, 25, 0, 0.5, 3600, -, -), S).
?- date_time_stamp(date(1600, 2, 29, 0, 0, 0, O, 'UTC', D), S).
?- format_time(atom(A), '%d %B %Y', date(2020, 2, 1), posix).
?- parse_time('2020-02-01T03:04:05.5+01:00', F, S).
?- parse_time('Sat, 01 Feb 2020 03:04:05 GMT', F, S).
?- member(T, ['2020-02-01', '20200201T0304', '2020-W06-3', '2020-045', nonsense]), parse_time(T, S).
?- day_of_the_week(date(2020, 2, 2), A), day_of_the_year(date(2020, 12, 31), B).
?- date_time_value(K, date(1, 2, 3, 4, 5, 6, 7, z, true), V).
?- format_time(atom(A), '%Y-%m-%dT%H:%M:%S %Y/%Y/%Y/%Y %d.%b %H:%%M %S', 1700000000).
