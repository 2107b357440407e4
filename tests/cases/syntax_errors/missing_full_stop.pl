% A clause without its full stop is lost, and the next one is not.

parent(tom, bob)
parent(bob, ann).

grandparent(X, Z) :-
    parent(X, Y),
    parent(Y, Z)

child(X, Y) :-
    parent(Y, X),
parent(ann, joe) :- true.

parent(joe, sue).parent(sue, tim).
parent(tim, eve).
parent(eve, max)

%?- parent(X, Y).
%   missing_full_stop.pl:3:17: syntax error: this clause has no full stop
%       3 | parent(tom, bob)
%         |                 ^
%         = help: end it with `.`
%   missing_full_stop.pl:8:17: syntax error: this clause has no full stop
%       8 |     parent(Y, Z)
%         |                 ^
%         = help: end it with `.`
%   missing_full_stop.pl:11:17: syntax error: this clause ends with a comma, and the next line starts another
%      11 |     parent(Y, X),
%         |                 ^
%         = help: replace the `,` with `.`
%   missing_full_stop.pl:14:17: syntax error: this `.` does not end the clause, because no space follows it
%      14 | parent(joe, sue).parent(sue, tim).
%         |                 ^
%         = help: add a space or a new line after it, or put quotes around a name that has a dot
%   missing_full_stop.pl:16:17: syntax error: this clause has no full stop
%      16 | parent(eve, max)
%         |                 ^
%         = help: end it with `.`
%   X = bob, Y = ann ;
%   X = ann, Y = joe ;
%   X = tim, Y = eve.
