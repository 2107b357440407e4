% Conditional compilation: :- if(Goal), :- elif(Goal), :- else and :- endif.
:- module('$conditional', ['$conditional_directive'/2, '$unclosed_conditions'/1]).

% '$conditional_directive'(+Directive, +Conditions)
%
% Conditions holds State-Place for each open `if`, innermost first. Its current branch is `taken`,
% it is still `looking` for one, or it is `done`.

'$conditional_directive'(Directive, Conditions) :-
    arg(1, Conditions, Open0),
    (   step(Directive, Open0, Open)
    ->  nb_setarg(1, Conditions, Open)
    ;   functor(Directive, Name, _),
        print_message(error, diagnostic("this `:- ~w` has no `:- if` before it"-[Name], []))
    ).

step(if(Goal), Open, [Branch-Place|Open]) :-
    '$load_place'(Place),
    (   Open = [Outer-_|_],
        Outer \== taken
    ->  Branch = done
    ;   try(Goal, Branch)
    ).
step(elif(Goal), [Branch0-Place|Open], [Branch-Place|Open]) :-
    (   Branch0 == looking
    ->  try(Goal, Branch)
    ;   Branch = done
    ).
step(else, Open0, Open) :-
    step(elif(true), Open0, Open).
step(endif, [_|Open], Open).

try(Goal, Branch) :-
    '$source_module'(Module),
    (   catch(Module:Goal, error(Formal, Context), complain(error(Formal, Context), Goal))
    ->  Branch = taken
    ;   Branch = looking
    ).

complain(Error, Goal) :-
    '$load_place'(Place),
    '$report_uncaught'(Error, Goal, [], Place),
    fail.

'$unclosed_conditions'([_-Place|_]) :-
    '$report'(error, diagnostic("this `:- if` has no `:- endif`"-[], []), Place).
