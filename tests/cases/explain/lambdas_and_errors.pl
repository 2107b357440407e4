% Explanations follow lambdas, and an error under them points into the program.
large(N) :- N > 10.
all_large(Ns) :- maplist([N]>>large(N), Ns).
all_same(Same, Items) :- maplist({Same}/[Item]>>same(Item, Same), Items).
same(Item, Item).

area(Size, Area) :- Area is Size * Size.
report(Size) :- area(Size, Area), writeln(Area).
areas(Sizes, Areas) :- maplist([Size, Area]>>area(Size, Area), Sizes, Areas).

%?- whynot(all_large([11, 2])).
%   all_large([11, 2]) fails
%   └─ all_large(Ns) matches, but      % lambdas_and_errors.pl:3
%      └─ maplist([N]>>large(N), [11, 2]) fails
%         └─ large(2) fails
%            └─ large(N) matches, but  % lambdas_and_errors.pl:2
%               └─ 2 > 10 is false
%   true.

%?- why(all_same(Same, [a, a])).
%   all_same(a, [a, a])                            % rule, lambdas_and_errors.pl:4
%   └─ maplist({a}/[Item]>>same(Item, a), [a, a])  % built in
%      ├─ same(a, a)                               % fact, lambdas_and_errors.pl:5
%      └─ same(a, a)                               % fact, lambdas_and_errors.pl:5
%   Same = a.

%?- why(maplist([X]>>same(X, _Copied), [a, b])).
%   maplist([X]>>same(X, _Copied), [a, b])  % built in
%   ├─ same(a, a)                           % fact, lambdas_and_errors.pl:5
%   └─ same(b, b)                           % fact, lambdas_and_errors.pl:5
%   true.

%?- why(report(_)).
%   lambdas_and_errors.pl:7:21: instantiation error: `Size` is unbound, but `is/2` needs its value
%       7 | area(Size, Area) :- Area is Size * Size.
%         |                     ^^^^^^^^^^^^^^^^^^^
%         = in `area/2`
%         = called from `report/1` at lambdas_and_errors.pl:8:17: area(Size, Area)
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- why(areas([1, two], _)).
%   lambdas_and_errors.pl:7:21: type error: `two` is not a number
%       7 | area(Size, Area) :- Area is Size * Size.
%         |                     ^^^^^^^^^^^^^^^^^^^
%         = where `Size = two`
%         = in `area/2`
%         = called from `areas/2` at lambdas_and_errors.pl:9:24: maplist([Size, Area]>>area(Size, Area), Sizes, Areas)

%?- whynot(report(_)), _ is _ + 1.
%   report(_) ends in an exception
%   └─ report(Size) matches, but            % lambdas_and_errors.pl:8
%      └─ area(Size, Area) ends in an exception
%         └─ area(Size, Area) matches, but  % lambdas_and_errors.pl:7
%            └─ Area is Size*Size raises an error: `is/2` needed a value, but found an unbound variable
%   query:1:20: instantiation error: `is/2` needed a value, but found an unbound variable
%       1 | whynot(report(_)), _ is _ + 1.
%         |                    ^^^^^^^^^^

%?- leash(none), spy(large/1), all_large([11]), nodebug.
%    * Call: (3) large(11)
%      Call: (4) 11 > 10
%      Exit: (4) 11 > 10
%    * Exit: (3) large(11)
%      Exit: (2) maplist([N]>>large(N), [11])
%      Exit: (1) all_large([11])
%   true.
