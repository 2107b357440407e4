% A rule whose first goal is sure to match the rule again.
parent(tom, bob).
ancestor(X, Y) :- ancestor(X, Z), parent(Z, Y).
ancestor(X, Y) :- parent(X, Y).

married(ann, bob).
married(X, Y) :- married(Y, X).

above(X, Y) :- below(Y, X).
below(X, Y) :- above(Y, X).

sum --> [1].
sum --> sum, [+], [1].

%?- true.
%   left_recursion.pl:3:19: warning: left recursion: `ancestor/2` calls itself before anything else, and never ends
%       3 | ancestor(X, Y) :- ancestor(X, Z), parent(Z, Y).
%         |                   ^^^^^^^^^^^^^^
%         = help: reorder the goals, so that one that makes progress comes first
%         = help: or add `:- table ancestor/2.` above its clauses
%   left_recursion.pl:7:18: warning: left recursion: `married/2` calls itself before anything else, and never ends
%       7 | married(X, Y) :- married(Y, X).
%         |                  ^^^^^^^^^^^^^
%         = help: call another predicate, which holds the facts
%         = help: or add `:- table married/2.` above its clauses
%   left_recursion.pl:10:16: warning: left recursion: `below/2` calls itself, through `above/2`, before anything else, and never ends
%      10 | below(X, Y) :- above(Y, X).
%         |                ^^^^^^^^^^^
%         = help: do not define each in terms of the other
%         = help: or add `:- table below/2.` above its clauses
%   left_recursion.pl:13:9: warning: left recursion: `sum/2` calls itself before anything else, and never ends
%      13 | sum --> sum, [+], [1].
%         |         ^^^
%         = help: rewrite the rule, so that it reads some input before it calls itself
%         = help: or add `:- table sum//0.` above its clauses
%   true.
