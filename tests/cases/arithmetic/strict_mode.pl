% Where the standard and SWI-Prolog evaluate differently.
%options --iso
:- set_prolog_flag(toplevel_print_anon, false).

outcome(Expression, Outcome) :- catch(Outcome is Expression, error(Outcome, _), true).

%?- maplist(outcome, [4/2, 5**3, 5** -1, 2.0^0, 3^3, (-1)^ -3], Values).
%   Values = [2.0, 125.0, 0.2, 1.0, 27, -1].

%?- maplist(outcome, [2^ -1, float_integer_part(3)], Errors).
%   Errors = [type_error(float, 2), type_error(float, 3)].

%?- maplist(outcome, [log(0), atan2(0, 0), 0.0** -1, truncate(inf)], _Errors), sort(_Errors, Kinds).
%   Kinds = [evaluation_error(undefined)].
