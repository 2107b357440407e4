% Local time follows the variable TZ as the program changes it.

local_hour(Zone, Hour) :-
    setenv('TZ', Zone),
    format_time(atom(Hour), '%H %Z', 0).

%?- maplist(local_hour, ['UTC0', 'EST5', 'JST-9'], Hours).
%   Hours = ['00 UTC', '19 EST', '09 JST'].
