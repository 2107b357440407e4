% An unknown procedure gets the likeliest fix.
parent(tom, bob).
hidden:secret(42).

%?- parnet(tom, _).
%   query:1:1: existence error: unknown procedure `parnet/2`
%       1 | parnet(tom, _).
%         | ^^^^^^^^^^^^^^
%         = help: did you mean `parent/2`?

%?- parent(tom).
%   query:1:1: existence error: unknown procedure `parent/1`
%       1 | parent(tom).
%         | ^^^^^^^^^^^
%         = help: did you mean `parent/2`? This call has 1 argument

%?- lenght([a], _).
%   query:1:1: existence error: unknown procedure `lenght/2`
%       1 | lenght([a], _).
%         | ^^^^^^^^^^^^^^
%         = help: did you mean `length/2`?

%?- secret(_).
%   query:1:1: existence error: unknown procedure `secret/1`
%       1 | secret(_).
%         | ^^^^^^^^^
%         = help: the module `hidden` defines it: export and import it, or call it as `hidden:secret`

%?- X = 1, X + 1.
%   query:1:8: existence error: unknown procedure `+/2`
%       1 | X = 1, X + 1.
%         |        ^^^^^
%         = help: this is arithmetic, not a goal; get its value with `is`

%?- zebra.
%   query:1:1: existence error: unknown procedure `zebra/0`
%       1 | zebra.
%         | ^^^^^
