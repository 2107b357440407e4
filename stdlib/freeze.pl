:- module(freeze, [freeze/2]).

% The attribute is one goal, or both(Earlier, Later). Goals arrive as Module:Goal, so the two differ.

:- meta_predicate freeze(?, 0).

%!  freeze(?Variable, :Goal) is nondet.
%
%   Runs Goal as soon as Variable is bound, which may be at once.
%
%   ?- freeze(X, Y is X + 1), X = 1.
%   X = 1, Y = 2.

freeze(Variable, Goal) :-
    (   nonvar(Variable)
    ->  call(Goal)
    ;   delay(Variable, Goal)
    ).

delay(Variable, Goals) :-
    (   get_attr(Variable, freeze, Earlier)
    ->  put_attr(Variable, freeze, both(Earlier, Goals))
    ;   put_attr(Variable, freeze, Goals)
    ).

attr_unify_hook(Goals, Value) :-
    (   var(Value)
    ->  delay(Value, Goals)
    ;   thaw(Goals)
    ).

thaw(both(Earlier, Later)) :- thaw(Earlier), thaw(Later).
thaw(Module:Goal) :- call(Module:Goal).

attribute_goals(Variable) -->
    { get_attr(Variable, freeze, Goals) },
    delayed(Goals, Variable).

delayed(both(Earlier, Later), Variable) --> delayed(Earlier, Variable), delayed(Later, Variable).
delayed(Module:Goal, Variable) --> [freeze(Variable, Module:Goal)].
