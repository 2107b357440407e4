:- dynamic portray/1.

%?- format("~p~n", [f('A', secret)]).
%   f('A',secret)
%   true.

%?- assertz((portray(secret) :- write('***'))), format("~p~t~12|~w~n", [f(secret), secret]).
%   f(***)      secret
%   true.
