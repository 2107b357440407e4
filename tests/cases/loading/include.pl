step(1).
:- include(parts/included).
:- source_location(_, Line), assertz(line(Line)).

%?- findall(_Step, step(_Step), Steps), context(Names), line(Line).
%   Steps = [1, 2], Names = ['include.pl', 'included.pl'], Line = 3.
