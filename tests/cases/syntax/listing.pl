% listing/1 uses the names of the source, and its output loads as the same program.
:- dynamic seen/1.
seen('$odd name'(_, "text", - 1, (a :- b))).

sign(Number, Sign) :-
    (   Number < 0 -> Sign = negative ; \+ ( Number > 0, true ) -> Sign = zero ; Sign = positive ).

word(Word) --> [Word], blank.

size(X, Size), X > 9 => Size = large.
size(_, Size) => Size = small.

:- table reach/1.
reach(home).

reads_back(Head) :-
    with_output_to(string(Text), listing(Head)),
    term_string(Read, Text),
    clause(Head, Body),
    Read =@= (Head :- Body).

%?- listing([seen, sign/2, word//1, size]).
%   :- dynamic seen/1.
%
%   seen('$odd name'(_, "text", - 1, (a:-b))).
%
%   sign(Number, Sign) :-
%       (   Number<0
%       ->  Sign=negative
%       ;   \+ ( Number>0,
%                true
%              )
%       ->  Sign=zero
%       ;   Sign=positive
%       ).
%
%   word(Word, [Word|A], B) :-
%       blank(A, B).
%
%   size(X, Size), X>9 =>
%       Size=large.
%   size(_, Size) =>
%       Size=small.
%
%   true.

%?- reads_back(sign(_, _)).
%   true.

%?- listing(reach).
%   :- table reach/1.
%
%   reach(home).
%
%   true.

%?- listing(atom_length).
%   %   Foreign: system:atom_length/2
%
%   true.

%?- catch(listing(nothing), error(E, _), true).
%   E = existence_error(procedure, nothing).
