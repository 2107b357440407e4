:- meta_predicate is_det(0).
is_det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; !, fail ).

sign(X, negative) :- X < 0.
sign(X, zero) :- X =:= 0.
sign(X, positive) :- X > 0.

capital(france, paris).
capital(italy, rome).

token([0'a|Rest], a, Rest).
token([0'b|Rest], b, Rest).

kind(X, atom) :- atom(X).
kind(X, number) :- number(X).

aliased(a, X) :- nonvar(X).
aliased(b, _).

%?- is_det(sign(-3, Sign)), is_det(capital(Country, paris)).
%   Sign = negative, Country = france.

%?- is_det(token(`ab`, Token, _)), is_det(kind(a, Kind)).
%   Token = a, Kind = atom.

%?- \+ is_det(capital(_, _)).
%   true.

%?- findall(Sign, sign(0.5, Sign), Signs), catch(sign(_, _), error(Error, _), true).
%   Signs = [positive], Error = instantiation_error.

%?- findall(X, aliased(X, X), Xs).
%   Xs = [a, b].
