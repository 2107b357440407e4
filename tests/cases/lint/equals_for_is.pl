% `=` where the clause deals in numbers and passes the result on.
factorial(0, 1).
factorial(N, F) :- N > 0, M = N - 1, factorial(M, G), F is N * G.

countdown(0).
countdown(N) :- write(N), Next = N - 1, countdown(Next).

gcd(A, A, A).
gcd(A, B, G) :- A > B, C = A - B, gcd(C, B, G).

below(N, F) :- N > 0, M = N - 1, factorial(M, F).

%?- true.
%   equals_for_is.pl:3:27: warning: `=` does no arithmetic: `M` becomes the term `N-1`, not its value
%       3 | factorial(N, F) :- N > 0, M = N - 1, factorial(M, G), F is N * G.
%         |                           ^^^^^^^^^
%         = help: write `M is N-1`
%   equals_for_is.pl:6:27: warning: `=` does no arithmetic: `Next` becomes the term `N-1`, not its value
%       6 | countdown(N) :- write(N), Next = N - 1, countdown(Next).
%         |                           ^^^^^^^^^^^^
%         = help: write `Next is N-1`
%   equals_for_is.pl:9:24: warning: `=` does no arithmetic: `C` becomes the term `A-B`, not its value
%       9 | gcd(A, B, G) :- A > B, C = A - B, gcd(C, B, G).
%         |                        ^^^^^^^^^
%         = help: write `C is A-B`
%   equals_for_is.pl:11:23: warning: `=` does no arithmetic: `M` becomes the term `N-1`, not its value
%      11 | below(N, F) :- N > 0, M = N - 1, factorial(M, F).
%         |                       ^^^^^^^^^
%         = help: write `M is N-1`
%   true.
