% A rule that loads a file may define what is missing now, so a close name is no cause for alarm.
main :- consult(cities), forall(city(Name), writeln(Name)).
city(Name, Country) :- city(Name), country(Country).
country(peru).

%?- true.
%   true.
