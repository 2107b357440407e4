first.
atom_length(_, mine).
:- fail.
:- throw(ball).
42.
body :- 1.
:- use_module(library(chr)).
:- [no_such_file].
broken(.
last.

%?- first, last, atom_length(abc, Length).
%   errors_do_not_stop_the_load.pl:2:1: permission error: `atom_length/2` is built in, and cannot be changed
%       2 | atom_length(_, mine).
%         | ^^^^^^^^^^^^^^^^^^^^
%         = help: to run this goal when the file loads, put `:-` before it
%         = help: to define a predicate of your own, give it another name
%   errors_do_not_stop_the_load.pl:3:4: warning: the directive `fail` failed
%       3 | :- fail.
%         |    ^^^^
%   errors_do_not_stop_the_load.pl:4:4: error: nothing caught the exception `ball`
%       4 | :- throw(ball).
%         |    ^^^^^^^^^^^
%   errors_do_not_stop_the_load.pl:5:1: type error: expected a goal (an atom or a compound term), but found `42`
%       5 | 42.
%         | ^^
%   errors_do_not_stop_the_load.pl:6:1: type error: expected a goal (an atom or a compound term), but found `1`
%       6 | body :- 1.
%         | ^^^^
%   errors_do_not_stop_the_load.pl:7:4: existence error: Hornet does not have `library(chr)`
%       7 | :- use_module(library(chr)).
%         |    ^^^^^^^^^^^^^^^^^^^^^^^^
%   errors_do_not_stop_the_load.pl:8:4: existence error: the file `no_such_file` does not exist
%       8 | :- [no_such_file].
%         |    ^^^^^^^^^^^^^^
%   errors_do_not_stop_the_load.pl:9:7: syntax error: this `(` is never closed
%       9 | broken(.
%         |       ^
%         = help: add the missing `)`
%   Length = 3.
