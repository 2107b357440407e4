size(small).
colour(red).
size(large).
colour(blue).
size(huge).
unused(Value).

:- discontiguous declared/1.
declared(1).
between_them.
declared(2).

:- style_check(-singleton).
:- style_check(-discontiguous).
quiet(Value).
between_them.

%?- findall(_Size, size(_Size), Sizes).
%   warnings.pl:3:1: warning: the clauses of `size/1` are not together
%       3 | size(large).
%         | ^^^^^^^^^^^
%         = help: move them together, or declare `:- discontiguous size/1.`
%   warnings.pl:4:1: warning: the clauses of `colour/1` are not together
%       4 | colour(blue).
%         | ^^^^^^^^^^^^
%         = help: move them together, or declare `:- discontiguous colour/1.`
%   warnings.pl:6:8: warning: singleton variable: `Value` appears only once
%       6 | unused(Value).
%         |        ^^^^^
%         = help: if its value does not matter, write `_` or `_Value`
%   Sizes = [small, large, huge].
