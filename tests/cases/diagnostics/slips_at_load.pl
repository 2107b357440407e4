% A library named as a file, and a variable for a head.
:- use_module(pairs).
Rich :- call(Rich).

%?- true.
%   slips_at_load.pl:2:4: existence error: the file `pairs` does not exist
%       2 | :- use_module(pairs).
%         |    ^^^^^^^^^^^^^^^^^
%         = help: did you mean `library(pairs)`?
%   slips_at_load.pl:3:1: error: the head of a clause cannot be a variable
%       3 | Rich :- call(Rich).
%         | ^^^^
%         = help: the name of a predicate starts with a small letter
%   true.
