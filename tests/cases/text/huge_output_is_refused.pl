refusal(Goal, Formal) :- catch(Goal, error(Formal, _), true).

%?- forall(member(Format, ['~*c', '~*n~i', '~t~*|~i', '~*f', '~*d']),
%          refusal(format(atom(_), Format, [1000000000000, 65]), resource_error(_))).
%   true.

%?- refusal(tab(1000000000000), Formal).
%   Formal = resource_error(program_space).

%?- Codes = [0'a|Codes], refusal(atom_codes(_, Codes), type_error(Type, _)).
%   Codes = [97|Codes], Type = list.
