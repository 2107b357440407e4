% Constraints and `=>` rules are explained as they were written.
:- use_module(library(clpfd)).

double(N, Twice) :- N #> 0, Twice #= N * 2.
sign(N, Sign) :- ( N == 0 -> Sign = 0 ; Sign #> 0 ).

down(0) => true.
down(N), N > 0 => Next is N - 1, down(Next).

%?- why(double(2, Twice)).
%   double(2, 4)  % rule, as_written.pl:4
%   ├─ 2 #> 0     % built in
%   └─ 4 #= 2*2   % built in
%   Twice = 4.

%?- whynot(double(2, 5)).
%   double(2, 5) fails
%   └─ double(N, Twice) matches, but  % as_written.pl:4
%      └─ 5 #= 2*2 is false
%   true.

%?- sld_tree(double(N, 4)).
%   double(N, 4)
%   └─ as_written.pl:4  {N_1 = N, Twice = 4}
%      N #> 0, 4 #= N*2
%      └─ built in
%         4 #= N*2
%         └─ built in  {N = 2}
%            ✓ success: N = 2
%   true.

%?- listing(sign/2).
%   sign(N, Sign) :-
%       (   N==0
%       ->  Sign=0
%       ;   Sign#>0
%       ).
%
%   true.

%?- why(down(1)).
%   down(1)      % rule, as_written.pl:8
%   ├─ 1 > 0     % built in
%   ├─ 0 is 1-1  % built in
%   └─ down(0)   % rule, as_written.pl:7
%   true.

%?- whynot(down(-1)).
%   down(-1) raises an error: no `=>` rule matches `down(-1)`
%   └─ down(N) matches, but  % as_written.pl:8
%      └─ -1 > 0 is false
%   true.

%?- sld_tree(down(0)).
%   down(0)
%   ├─ as_written.pl:7
%   │  !
%   │  └─ !
%   │     ✓ success
%   └─ as_written.pl:8  ✂ cut
%   true.

%?- double(two, _).
%   as_written.pl:4:21: domain error: expected an integer expression, but found `two`
%       4 | double(N, Twice) :- N #> 0, Twice #= N * 2.
%         |                     ^^^^^^
%         = in `double/2`

%?- why(double(two, _)).
%   as_written.pl:4:21: domain error: expected an integer expression, but found `two`
%       4 | double(N, Twice) :- N #> 0, Twice #= N * 2.
%         |                     ^^^^^^
%         = where `N = two`
%         = in `double/2`
