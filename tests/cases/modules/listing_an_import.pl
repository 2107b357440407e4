% The clauses of another module's predicate are listed with that module's name.
:- dynamic store:entry/2.
store:entry(a, 1).
:- assertz(store:(entry(Key, Value) :- default(Key, Value))).
:- store:export(entry/2), import(store:entry/2).

%?- listing(entry/2).
%   :- dynamic store:entry/2.
%
%   store:entry(a, 1).
%   store:entry(A, B) :-
%       default(A, B).
%
%   true.

%?- listing(store:entry/2).
%   :- dynamic entry/2.
%
%   entry(a, 1).
%   entry(A, B) :-
%       default(A, B).
%
%   true.
