:- set_prolog_flag(toplevel_print_anon, false).

%?- X is log2(8) + log(2, 8) + cot(pi / 4).
%   X = 7.0.

%?- catch(_ is roundtoward(1 / 0, to_positive), _, true), Third is 1 / 3.0.
%   Third = 0.3333333333333333.

%?- set_prolog_flag(float_overflow, infinity), set_prolog_flag(float_zero_div, infinity),
%   set_prolog_flag(float_undefined, nan), _X is 1.0e308 * 10, _Y is -1 / 0.0, _Z is sqrt(-1),
%   maplist(float_class, [_X, _Y, _Z], Classes).
%   Classes = [infinite, infinite, nan].
