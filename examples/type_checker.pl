% Type inference for a small functional language. Unification does all the work, and it needs the
% occurs check: without it, applying x to itself would get the endless type T = (T -> U).

%?- type(fun(x, x), int -> Result).
%   Result = int.

%?- type(fun(f, fun(x, apply(f, apply(f, x + 1)))), Type).
%   Type = ((int->int)->int->int).

%?- type(if(1, 2, 3), Type).
%   false.

%?- type(fun(x, apply(x, x)), Type).
%   false.

%?- set_prolog_flag(occurs_check, false), type(fun(x, apply(x, x)), (Type -> _)).
%   Type = (Type->_).

:- set_prolog_flag(occurs_check, true).

type(Expression, Type) :- type(Expression, [], Type).

% The scope is a list of Name-Type pairs, innermost first.
type(Number, _, int) :- integer(Number).
type(true, _, bool).
type(false, _, bool).
type(Name, Scope, Type) :-
    atom(Name),
    memberchk(Name-Declared, Scope),
    Type = Declared.
type(Left + Right, Scope, int) :-
    type(Left, Scope, int),
    type(Right, Scope, int).
type(if(Test, Then, Else), Scope, Type) :-
    type(Test, Scope, bool),
    type(Then, Scope, Type),
    type(Else, Scope, Type).
type(fun(Name, Body), Scope, (From -> To)) :-
    type(Body, [Name-From|Scope], To).
type(apply(Function, Argument), Scope, To) :-
    type(Function, Scope, (From -> To)),
    type(Argument, Scope, From).
