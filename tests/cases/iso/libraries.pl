% The libraries do not lean on what the flag iso takes away: arg/3 that enumerates, and numbers
% where the standard wants atoms.
%options --iso

%?- findall(Part, sub_term(Part, f(a, g(b))), Parts).
%   Parts = [f(a, g(b)), a, g(b), b].

%?- occurrences_of_var(X, f(X, g(X), _), Count).
%   Count = 2.

%?- genarg(Position, f(a, b), b).
%   Position = 2.

%?- gensym(node, A), reset_gensym(node), gensym(node, B).
%   A = B, B = node1.

%?- X + Y #= Z.
%   X+Y#=Z.

%?- catch(( Y = g(Y), throw(f(Y)) ), X, true).
%   X = f(_S1), _S1 = g(_S1).
