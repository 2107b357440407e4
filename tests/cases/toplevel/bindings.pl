%?- X = 1, Y = f(Z, W, W), V = "text", U = 'A b'.
%   X = 1, Y = f(Z, W, W), V = "text", U = 'A b'.

%?- X = Y.
%   X = Y.

%?- X = Y, Y = Z, Z = 1.
%   X = Y, Y = Z, Z = 1.

%?- length(L, 2), L = [_|T], _A = 1.
%   L = [_, _B], T = [_B], _A = 1.

%?- X = (a :- b, c), Y = (=), Z = - 1, W = 1 + 2.
%   X = (a:-b, c), Y = (=), Z = - 1, W = 1+2.

%?- X = # .
%   X = # .

%?- numlist(1, 12, All), numlist(0, 12, _Some).
%   All = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], _Some = [0, 1, 2, 3, 4, 5, 6, 7, 8|...].

%?- write(unfinished), ( X = 1 ; fail ).
%   unfinished
%   X = 1 ;
%   false.

%?- dif(X, a), freeze(Y, writeln(Y)).
%   dif(X, a), freeze(Y, writeln(Y)).

%?- set_prolog_flag(toplevel_print_anon, false), _Hidden = 1.
%   true.
