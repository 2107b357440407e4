% A clause whose head turns out to be a built-in was meant as something else.
s -> np, vp.
s -> np ; vp.
a(1); a(2).
p(X) : - q(X).
p(X) : - q(X), r(X).
p(X) ;- q(X).
p(X) : q(X).
double(X) = 2 * X.
\+ rainy.
dynamic foo/1.
initialization(main).
write(hello).
write(X) :- print(X).

%?- true.
%   built_in_heads.pl:2:1: permission error: `->/2` is built in, and cannot be changed
%       2 | s -> np, vp.
%         | ^^^^^^^^^^^
%         = help: a grammar rule is written with `-->`, and any other rule with `:-`
%   built_in_heads.pl:3:1: permission error: `;/2` is built in, and cannot be changed
%       3 | s -> np ; vp.
%         | ^^^^^^^^^^^^
%         = help: a grammar rule is written with `-->`, and any other rule with `:-`
%   built_in_heads.pl:4:1: permission error: `;/2` is built in, and cannot be changed
%       4 | a(1); a(2).
%         | ^^^^^^^^^^
%         = help: write each alternative as a clause of its own, ended by a full stop
%   built_in_heads.pl:5:1: permission error: `:/2` is built in, and cannot be changed
%       5 | p(X) : - q(X).
%         | ^^^^^^^^^^^^^
%         = help: a rule is written `Head :- Body`, with no space inside `:-`
%   built_in_heads.pl:6:1: permission error: `','/2` is built in, and cannot be changed
%       6 | p(X) : - q(X), r(X).
%         | ^^^^^^^^^^^^^^^^^^^
%         = help: a rule is written `Head :- Body`, with no space inside `:-`
%   built_in_heads.pl:7:1: permission error: `;/2` is built in, and cannot be changed
%       7 | p(X) ;- q(X).
%         | ^^^^^^^^^^^^
%         = help: a rule is written `Head :- Body`, with a colon, not a semicolon
%   built_in_heads.pl:8:1: permission error: `:/2` is built in, and cannot be changed
%       8 | p(X) : q(X).
%         | ^^^^^^^^^^^
%         = help: a rule is written `Head :- Body`
%   built_in_heads.pl:9:1: permission error: `=/2` is built in, and cannot be changed
%       9 | double(X) = 2 * X.
%         | ^^^^^^^^^^^^^^^^^
%         = help: a rule is written `Head :- Body`, and gives its result in an argument
%         = help: to ask a question, type it at the prompt
%   built_in_heads.pl:10:1: permission error: `\+/1` is built in, and cannot be changed
%      10 | \+ rainy.
%         | ^^^^^^^^
%         = help: a program states only what is true; whatever it leaves out is false
%   built_in_heads.pl:11:1: permission error: `dynamic/1` is built in, and cannot be changed
%      11 | dynamic foo/1.
%         | ^^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%   built_in_heads.pl:12:1: permission error: `initialization/1` is built in, and cannot be changed
%      12 | initialization(main).
%         | ^^^^^^^^^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%   built_in_heads.pl:13:1: permission error: `write/1` is built in, and cannot be changed
%      13 | write(hello).
%         | ^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%         = help: to define a predicate of your own, give it another name
%   built_in_heads.pl:14:1: permission error: `write/1` is built in, and cannot be changed
%      14 | write(X) :- print(X).
%         | ^^^^^^^^
%         = help: give your predicate another name
%   true.
