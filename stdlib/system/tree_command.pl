% `hornet --tree GOAL`.

:- module('$tree_command', ['$tree_command'/3]).

%   '$tree_command'(+Goal, +VariableNames, +Options): Options are those of sld_tree/2.

'$tree_command'(Goal, Names, Options) :-
    b_setval('$variable_names', Names),
    sld_tree(user:Goal, Options).
