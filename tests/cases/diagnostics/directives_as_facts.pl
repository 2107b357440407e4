% A directive that has lost its `:-` would pass for a fact.
use_module(library(clpfd)).
table path/2.
table(kitchen, round).

%?- true.
%   directives_as_facts.pl:2:1: warning: this is a fact, which defines `use_module/1` anew
%       2 | use_module(library(clpfd)).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%   directives_as_facts.pl:3:1: warning: this is a fact, which defines `table/1` anew
%       3 | table path/2.
%         | ^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%   true.

% Like any other, such a fact replaces the definition that another file gave.
%?- \+ \+ ( open_string("table edge/2.", In), load_files(other, [stream(In)]) ), findall(X, table(X), Xs).
%   other:1:1: warning: this is a fact, which defines `table/1` anew
%       1 | table edge/2.
%         | ^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%   Xs = [edge/2].
