% Questions about numbers and about the evaluable functions.
:- module('$arithmetic',
          [current_arithmetic_function/1, abs/2, bounded_number/3]).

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
