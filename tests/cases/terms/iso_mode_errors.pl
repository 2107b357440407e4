%options --iso
error_of(Goal, Formal) :- catch((Goal, Formal = none), error(Formal, _), true).

%?- error_of(arg(_, f(a), _), Error).
%   Error = instantiation_error.

%?- error_of(sort([b, a], [a|b]), Error).
%   Error = type_error(list, [a|b]).

%?- error_of(keysort([a-1], [oops|_]), Error).
%   Error = type_error(pair, oops).

%?- error_of(term_variables(f(_), oops), Error).
%   Error = type_error(list, oops).

%?- sort([1, 2.0, 0], Sorted).
%   Sorted = [2.0, 0, 1].
