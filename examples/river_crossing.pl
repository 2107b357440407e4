% A farmer must take a wolf, a goat and a cabbage over a river, in a boat that holds only one of
% them. Left alone, the wolf eats the goat, and the goat eats the cabbage.

%?- shortest_plan(Plan).
%   Plan = [goat, alone, wolf, goat, cabbage, alone, goat].

%?- length(Plan, 5), plan(Plan).
%   false.

%?- aggregate_all(count, (length(Plan, 7), plan(Plan)), Count).
%   Count = 2.

% length/2 offers ever longer lists, so the first plan found is a shortest one.
shortest_plan(Plan) :- length(Plan, _), plan(Plan), !.

% banks(Farmer, Wolf, Goat, Cabbage) says where each of them is.
plan(Plan) :-
    foldl(safe_crossing, Plan, banks(west, west, west, west), banks(east, east, east, east)).

safe_crossing(Cargo, Before, After) :- crossing(Cargo, Before, After), safe(After).

crossing(alone,   banks(From, W, G, C),    banks(To, W, G, C))  :- opposite(From, To).
crossing(wolf,    banks(From, From, G, C), banks(To, To, G, C)) :- opposite(From, To).
crossing(goat,    banks(From, W, From, C), banks(To, W, To, C)) :- opposite(From, To).
crossing(cabbage, banks(From, W, G, From), banks(To, W, G, To)) :- opposite(From, To).

opposite(west, east).
opposite(east, west).

% The goat is with the farmer, or else it is away from both of the others.
safe(banks(Bank, _, Bank, _)).
safe(banks(Bank, Bank, Other, Bank)) :- opposite(Bank, Other).
