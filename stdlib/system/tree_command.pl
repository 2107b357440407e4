% `hornet --tree GOAL`.

:- module('$tree_command', ['$tree_command'/4]).

%   '$tree_command'(+Goal, +VariableNames, +Options, -Status): Options are those of sld_tree/2.

'$tree_command'(Goal, Names, Options, Status) :-
    b_setval('$variable_names', Names),
    catch(( sld_tree(user:Goal, Options), Status = 0 ),
          Ball,
          ( '$report_uncaught'(Ball, Goal, Names, none), Status = 2 )).
