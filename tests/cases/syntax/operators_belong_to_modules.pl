% An operator declared for one module changes no other, and no library.
:- op(700, xfx, shop:costs).
:- op(0, yfx, +).

%?- term_string(T, "tea costs 2", [module(shop)]), write_term(T, [module(shop)]), nl.
%   tea costs 2
%   T = costs(tea, 2).

%?- current_op(_, _, costs).
%   false.

%?- sum_list([1,2], Sum), X = +(1, 2).
%   Sum = 3, X = +(1, 2).
