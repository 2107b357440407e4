% An error inside a lambda or catch/3 is blamed on the goal that raised it.
shifted(Numbers, Sums) :- maplist([X, Y]>>(Y is X + Offset), Numbers, Sums), Offset = 1.
guarded :- catch(atom_length(Word, _), oops, true), Word = late.
parsed(Term) :- term_to_atom(Term, 'f(a'), nl.

%?- shifted([1], _).
%   inside_meta_calls.pl:2:44: instantiation error: `Offset` is unbound, but `is/2` needs its value
%       2 | shifted(Numbers, Sums) :- maplist([X, Y]>>(Y is X + Offset), Numbers, Sums), Offset = 1.
%         |                                            ^^^^^^^^^^^^^^^
%         = in `shifted/2`
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- guarded.
%   inside_meta_calls.pl:3:18: instantiation error: `Word` is unbound, but `atom_length/2` needs its value
%       3 | guarded :- catch(atom_length(Word, _), oops, true), Word = late.
%         |                  ^^^^^^^^^^^^^^^^^^^^
%         = in `guarded/0`

%?- parsed(_).
%   inside_meta_calls.pl:4:17: syntax error: in the text that is read here, this `(` is never closed
%       4 | parsed(Term) :- term_to_atom(Term, 'f(a'), nl.
%         |                 ^^^^^^^^^^^^^^^^^^^^^^^^^
%         = in `parsed/1`
%         = help: add the missing `)`
