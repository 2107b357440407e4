% Evaluable functions that a program defines. The evaluator does not know them: goal expansion
% turns their uses into calls.
:- module(arithmetic, [arithmetic_function/1, arithmetic_expression_value/2]).

:- meta_predicate arithmetic_function(:), arithmetic_expression_value(:, -).

:- dynamic function/2.   % Head, Module

:- multifile system:goal_expansion/2.

%!  arithmetic_function(:Indicator) is det.
%
%   As a directive, makes Name/Arity a function in the clauses that follow. Its value is the last
%   argument of the predicate Name/Arity+1.
%
%   ?- arithmetic_function(plus/2).
%   true.

arithmetic_function(Module:Indicator) :-
    must_be(nonvar, Indicator),
    (   Indicator = Name/Arity
    ->  functor(Head, Name, Arity),
        ( function(Head, Module) -> true ; assertz(function(Head, Module)) )
    ;   type_error(predicate_indicator, Indicator)
    ).

%!  arithmetic_expression_value(:Expression, -Value) is det.
%
%   Like is/2, with the program's own functions too, for an expression that is made at run time.
%
%   ?- arithmetic_function(plus/2), arithmetic_expression_value(2 * plus(1, 2), Value).
%   Value = 6.

arithmetic_expression_value(Module:Expression, Value) :-
    must_be(acyclic, Expression),
    phrase(calls(Module, Expression, Plain), Goals),
    conjunction(Goals, Value is Plain, Goal),
    call(Module:Goal).

system:goal_expansion(Goal, Expanded) :-
    evaluates(Goal, Expressions, Plain, Plains),
    prolog_load_context(module, Module),
    phrase(foldl(calls(Module), Expressions, Plains), [First|Rest]),
    conjunction([First|Rest], Plain, Expanded).

evaluates(X is A, [A], X is B, [B]).
evaluates(A =:= B, [A, B], C =:= D, [C, D]).
evaluates(A =\= B, [A, B], C =\= D, [C, D]).
evaluates(A < B, [A, B], C < D, [C, D]).
evaluates(A > B, [A, B], C > D, [C, D]).
evaluates(A =< B, [A, B], C =< D, [C, D]).
evaluates(A >= B, [A, B], C >= D, [C, D]).

% The goals that work out the program's functions in the expression, and what is left of it.
calls(Module, Expression, Plain) -->
    (   { callable(Expression), is_visible(Expression, Module) }
    ->  { Expression =.. [Name|Arguments] },
        foldl(argument(Module), Arguments, Values),
        { append(Values, [Plain], All), Call =.. [Name|All] },
        [Call]
    ;   { compound(Expression), current_arithmetic_function(Expression) }
    ->  { Expression =.. [Name|Arguments] },
        foldl(calls(Module), Arguments, Plains),
        { Plain =.. [Name|Plains] }
    ;   { Plain = Expression }
    ).

is_visible(Head, Module) :-
    function(Head, Owner),
    (   memberchk(Owner, [Module, user])
    ;   Head =.. Parts,
        append(Parts, [_], Longer),
        Call =.. Longer,
        predicate_property(Module:Call, imported_from(Owner))
    ).

% A function gets the values of the arguments that are expressions, and the others as they are.
argument(Module, Argument, Value) -->
    calls(Module, Argument, Plain),
    (   { callable(Plain), current_arithmetic_function(Plain) }
    ->  [Value is Plain]
    ;   { Value = Plain }
    ).

conjunction([], Last, Last).
conjunction([Goal|Goals], Last, (Goal, Rest)) :- conjunction(Goals, Last, Rest).
