error_of(Goal, Error) :- catch(( Goal, Error = none ), error(Error, _), true).

%?- error_of(set_prolog_flag(_, off), A), error_of(set_prolog_flag(5, off), B).
%   A = instantiation_error, B = type_error(atom, 5).

%?- error_of(set_prolog_flag(unknown, maybe), Error).
%   Error = domain_error(flag_value, unknown+maybe).

%?- error_of(set_prolog_flag(bounded, true), Error).
%   Error = permission_error(modify, flag, bounded).

%?- create_prolog_flag(size, 1, []), error_of(set_prolog_flag(size, big), Error).
%   Error = domain_error(flag_value, size+big).

%?- create_prolog_flag(fixed, a, [access(read_only)]), error_of(set_prolog_flag(fixed, b), Error).
%   Error = permission_error(modify, flag, fixed).

%?- set_prolog_flag(iso, true), error_of(set_prolog_flag(nothing, 1), Error).
%   Error = domain_error(prolog_flag, nothing).
