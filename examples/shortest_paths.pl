% Shortest routes on a map full of cycles. Plain Prolog would go round them for ever; with `table`,
% each call is solved once, and a mode keeps only the best answer.

%?- distance(lisbon, paris, Km).
%   Km = 1830.

%?- route(lisbon, paris, Km-Towns).
%   Km = 1830, Towns = [lisbon, porto, bilbao, bordeaux, paris].

%?- setof(Town, reaches(palma, Town), Towns).
%   Towns = [manacor, palma].

% Left recursion is fine in a tabled predicate.
:- table reaches/2.
reaches(From, To) :- reaches(From, Via), road(Via, To, _).
reaches(From, To) :- road(From, To, _).

:- table distance(_, _, min).
distance(From, From, 0).
distance(From, To, Km) :-
    distance(From, Via, SoFar),
    road(Via, To, Leg),
    Km is SoFar + Leg.

route(From, To, Km-Towns) :-
    best_route(From, To, Best),
    Best = Km-Backwards,
    reverse(Backwards, Towns).

% Pairs compare by their first part, so min picks the shortest.
:- table best_route(_, _, min).
best_route(From, From, 0-[From]).
best_route(From, To, Km-[To|Before]) :-
    best_route(From, Via, Best),
    Best = SoFar-Before,
    road(Via, To, Leg),
    Km is SoFar + Leg.

road(From, To, Km) :- ( link(From, To, Km) ; link(To, From, Km) ).

% Rough distances.
link(lisbon, porto, 310).
link(lisbon, madrid, 630).
link(porto, madrid, 560).
link(porto, bilbao, 610).
link(madrid, bilbao, 400).
link(madrid, barcelona, 620).
link(bilbao, bordeaux, 330).
link(barcelona, bordeaux, 570).
link(barcelona, lyon, 640).
link(bordeaux, paris, 580).
link(lyon, paris, 470).
link(palma, manacor, 50).
