% A grammar rule called as a predicate, and a predicate called as a grammar rule.
greeting --> [hello].
positive(N) --> [N], N > 0.
greets :- greeting.

%?- true.
%   grammar_rules.pl:3:22: warning: `>/4` is not defined
%       3 | positive(N) --> [N], N > 0.
%         |                      ^^^^^
%         = help: a grammar rule adds two arguments to each call that is not in braces: write `{ N > 0 }`
%   grammar_rules.pl:4:11: warning: `greeting/0` is not defined
%       4 | greets :- greeting.
%         |           ^^^^^^^^
%         = help: `greeting//0` is a grammar rule: call it through phrase/2, as in `phrase(greeting, List)`
%   true.

%?- positive(_).
%   query:1:1: existence error: unknown procedure `positive/1`
%       1 | positive(_).
%         | ^^^^^^^^^^^
%         = help: `positive//1` is a grammar rule: call it through phrase/2, as in `phrase(positive(_), List)`

%?- phrase(positive(_), [1]).
%   grammar_rules.pl:3:22: existence error: unknown procedure `>/4`
%       3 | positive(N) --> [N], N > 0.
%         |                      ^^^^^
%         = in `positive/3`
%         = help: a grammar rule adds two arguments to each call that is not in braces: write `{ N > 0 }`
%         = help: did you mean `>/2`? This call has 4 arguments
