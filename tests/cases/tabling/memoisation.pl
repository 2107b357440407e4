:- table depth/2, seen/1, letter/1, forgetful/1.

depth(0, 0) :- !.
depth(N, D) :- M is N - 1, depth(M, E), D is E + 1.

seen(_) :- writeln(computing).

letter(X) :- member(Y, [a, b, c]), atom_concat(Y, '_made_here', X).

forgetful(1).
forgetful(N) :- forgetful(M), abolish_all_tables, M < 3, N is M + 1.

%?- depth(100000, D).
%   D = 100000.

% Variants share a table however their subterms are shared.
%?- \+ \+ ( numlist(1, 5000, A), numlist(1, 5000, B), seen(A-A-_), seen(A-B-_) ).
%   computing
%   true.

%?- seen(f(_X, _Y)), seen(f(_Y, _X)), seen(f(_X, _X)).
%   computing
%   computing
%   true.

%?- abolish_table_subgoals(seen(g(_))), seen(f(_, _)), abolish_all_tables, seen(f(_, _)).
%   computing
%   true.

% A call goes on reading a table that has been abolished.
%?- letter(X), abolish_all_tables, garbage_collect.
%   X = a_made_here ;
%   X = b_made_here ;
%   X = c_made_here.

%?- findall(N, forgetful(N), All).
%   All = [1, 2, 3].
