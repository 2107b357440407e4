%?- current_prolog_flag(bounded, Bounded), current_prolog_flag(double_quotes, Quotes).
%   Bounded = false, Quotes = string.

%?- set_prolog_flag(double_quotes, chars).
%   true.

%?- X = "ab".
%   X = [a, b].

%?- set_prolog_flag(unknown, fail), \+ nothing, set_prolog_flag(unknown, error).
%   true.

%?- set_prolog_flag(occurs_check, true), X = f(X).
%   false.

%?- forall(member(_F, [iso, argv, max_integer]), (current_prolog_flag(_G, _), _G == _F)).
%   true.

%?- set_prolog_flag(mine, f(1)), create_prolog_flag(mine, 2, [keep(true)]), current_prolog_flag(mine, X).
%   X = f(1).

%?- current_prolog_flag(nothing, _).
%   false.
