% These rules end when their first argument is given, so only the overflow gets the advice.
%options --stack-limit 16M
e(A+B) --> e(A), [+], t(B).
e(A) --> t(A).
t(1) --> [1].

applied(f(F, X)) --> operand(F), t(X).
operand(F) --> t(F) ; applied(F).

items(Items) --> items(Front), t(Last), { append(Front, [Last], Items) } ; [].

route(From, To, via(Stop, Way)) :- route(From, Stop, Way), t(To, _, _).

% Recursion on the right, or down a list, is not left recursion.
nested(n(X)) --> group(X), [close].
group(X) --> [open], nested(X).
count(Item, [_|Items], Count) :- count(Item, Items, Rest), Count is Rest + 1.

%?- phrase(e(_), [1, +, 1]).
%   left_recursion.pl:3:12: resource error: stack overflow: this clause of `e/3` calls itself over and over
%       3 | e(A+B) --> e(A), [+], t(B).
%         |            ^^^^
%         = in `e/3`
%         = help: left recursion: rewrite the rule, so that it reads some input before it calls itself, or add `:- table e//1.`
%         = help: if the program does need more, raise the limit with --stack-limit

%?- phrase(applied(_), []).
%   left_recursion.pl:7:22: resource error: stack overflow: this clause of `applied/3` calls itself over and over
%       7 | applied(f(F, X)) --> operand(F), t(X).
%         |                      ^^^^^^^^^^
%         = in `applied/3`
%         = help: left recursion: rewrite the rule, so that it reads some input before it calls itself, or add `:- table applied//1.`
%         = help: if the program does need more, raise the limit with --stack-limit

%?- phrase(items(_), [1]).
%   left_recursion.pl:10:18: resource error: stack overflow: this clause of `items/3` calls itself over and over
%      10 | items(Items) --> items(Front), t(Last), { append(Front, [Last], Items) } ; [].
%         |                  ^^^^^^^^^^^^
%         = in `items/3`
%         = help: left recursion: rewrite the rule, so that it reads some input before it calls itself, or add `:- table items//1.`
%         = help: if the program does need more, raise the limit with --stack-limit

%?- route(a, b, _).
%   left_recursion.pl:12:36: resource error: stack overflow: this clause of `route/3` calls itself over and over
%      12 | route(From, To, via(Stop, Way)) :- route(From, Stop, Way), t(To, _, _).
%         |                                    ^^^^^^^^^^^^^^^^^^^^^^
%         = in `route/3`
%         = help: left recursion: reorder the goals, so that one that makes progress comes first, or add `:- table route/3.`
%         = help: if the program does need more, raise the limit with --stack-limit

%?- phrase(nested(_), _).
%   left_recursion.pl:15:18: resource error: stack overflow: this clause of `nested/3` calls itself over and over
%      15 | nested(n(X)) --> group(X), [close].
%         |                  ^^^^^^^^
%         = in `nested/3`
%         = help: check that a base case comes first, and that each call gets closer to it
%         = help: if the program does need more, raise the limit with --stack-limit

%?- count(a, _, _).
%   left_recursion.pl:17:34: resource error: stack overflow: this clause of `count/3` calls itself over and over
%      17 | count(Item, [_|Items], Count) :- count(Item, Items, Rest), Count is Rest + 1.
%         |                                  ^^^^^^^^^^^^^^^^^^^^^^^^
%         = in `count/3`
%         = help: check that a base case comes first, and that each call gets closer to it
%         = help: if the program does need more, raise the limit with --stack-limit
