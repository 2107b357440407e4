:- op(200, xfy, ->).
:- op(0, xfx, is).
:- set_prolog_flag(double_quotes, atom).

%?- sum_list([1, 2], Sum), last([a, b], Last), X = "text".
%   Sum = 3, Last = b, X = text.
