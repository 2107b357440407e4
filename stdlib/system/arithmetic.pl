% Questions about numbers, the evaluable functions and the state of the random numbers.
:- module('$arithmetic',
          [ current_arithmetic_function/1, abs/2, divmod/4, bounded_number/3, float_class/2,
            set_random/1, random_property/1
          ]).

%!  current_arithmetic_function(?Head) is nondet.
%
%   Head is a call of a function that is/2 can evaluate.
%
%   ?- current_arithmetic_function(sin(_)).
%   true.

current_arithmetic_function(Qualified) :-
    strip_module(Qualified, _, Head),
    '$evaluable_heads'(Heads),
    (   var(Head)
    ->  member(Head, Heads)
    ;   must_be(callable, Head),
        memberchk(Head, Heads)
    ).

%!  abs(+Expression, -Magnitude) is det.
%
%   Magnitude is abs(Expression).
%
%   ?- abs(-3, Magnitude).
%   Magnitude = 3.

abs(Expression, Magnitude) :- Magnitude is abs(Expression).

%!  divmod(+Dividend, +Divisor, -Quotient, -Remainder) is det.
%
%   The results of div and mod together.
%
%   ?- divmod(-7, 2, Quotient, Remainder).
%   Quotient = -4, Remainder = 1.

divmod(Dividend, Divisor, Quotient, Remainder) :-
    (   integer(Dividend),
        integer(Divisor),
        Divisor =\= 0
    ->  Quotient is Dividend div Divisor,
        Remainder is Dividend mod Divisor
    ;   '$as_builtin'(divmod/4, refuse_division(Dividend, Divisor))
    ).

refuse_division(Dividend, Divisor) :-
    must_be(list(integer), [Dividend, Divisor]),
    throw(error(evaluation_error(zero_divisor), _)).

%!  bounded_number(?Low, ?High, +Number) is semidet.
%
%   Number lies strictly between Low and High. If either is unbound, they become its nearest
%   neighbours of its own type.
%
%   ?- bounded_number(Low, High, 1).
%   Low = 0, High = 2.

bounded_number(Low, High, Number) :-
    must_be(number, Number),
    (   ( var(Low) ; var(High) )
    ->  neighbours(Number, Low, High)
    ;   Low < Number,
        Number < High
    ).

neighbours(Number, Low, High) :-
    (   integer(Number)
    ->  Low is Number - 1,
        High is Number + 1
    ;   abs(Number) < inf,
        Low is nexttoward(Number, -inf),
        High is nexttoward(Number, inf)
    ).

%!  float_class(+Float, -Class) is det.
%
%   Class is nan, infinite, zero, subnormal or normal.
%
%   ?- float_class(1.0e-320, Class).
%   Class = subnormal.

float_class(Float, Class) :-
    '$as_builtin'(float_class/2, must_be(float, Float)),
    (   Float =\= Float
    ->  Class = nan
    ;   abs(Float) =:= inf
    ->  Class = infinite
    ;   Float =:= 0
    ->  Class = zero
    ;   abs(Float) < 2.2250738585072014e-308
    ->  Class = subnormal
    ;   Class = normal
    ).

%!  set_random(+Option) is det.
%!  random_property(?Property) is semidet.
%
%   Restarts the random numbers from seed(Integer), from seed(random), or from a state(State),
%   which is their one property.
%
%   ?- random_property(_State), _X is random(1000), set_random(_State), _X =:= random(1000).
%   true.

set_random(Option) :-
    (   compound(Option),
        Option =.. [Name, Value]
    ->  (   Name \== seed,
            Name \== state
        ->  refuse_seed(Option, domain_error(random_option, Option))
        ;   ( integer(Value) ; Option == seed(random) )
        ->  '$random_state'(_, Value)
        ;   refuse_seed(Value, type_error(Name, Value))
        )
    ;   refuse_seed(Option, type_error(random_option, Option))
    ).

refuse_seed(Culprit, Formal) :-
    '$as_builtin'(set_random/1, '$reject'(Culprit, Formal)).

random_property(state(State)) :-
    '$random_state'(Current, Current),
    State = Current.
