% In a body, `|` is an older way to write `;`.
side(Side) :- Side = left | Side = right.
first(Side) :- ( Side = left, ! | Side = right ).
sign(N, Sign) :- ( N < 0 -> Sign = minus | Sign = plus ).

%?- side(Side).
%   Side = left ;
%   Side = right.

%?- first(Side).
%   Side = left.

%?- sign(-1, Below), sign(1, Above).
%   Below = minus, Above = plus.

%?- findall(X, (X = 1 | X = 2), Xs).
%   Xs = [1, 2].

%?- sign(1, Sign), once(why((fail | Sign == plus))).
%   fail | plus == plus
%   └─ plus == plus  % built in
%   Sign = plus.
