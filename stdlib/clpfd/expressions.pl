% Takes expressions apart into sums, with a variable and a propagator for what is not linear.
%
% Some expressions have no value, such as 1 // 0. A Context says what then: under `required` the
% constraint fails; under reified(Truths) it goes on with a stand-in, and Truths collects a truth
% value for each operation that is defined only sometimes.
:- module('$clpfd_expressions',
          [ addends/9, post_linear/6, post_operation/3, is_operation/1, is_simple/1, value/3,
            must_be_acyclic/1
          ]).

:- use_module(library(clpfd)).

is_simple(Term) :- ( var(Term) -> true ; integer(Term) ).

must_be_acyclic(Term) :- ( acyclic_term(Term) -> true ; domain_error(acyclic_term, Term) ).

% Adds Factor * Expression to a sum that is kept as coefficients, variables and a constant.
addends(Expression, Factor, Context, Cs0, Cs, Vs0, Vs, K0, K) :-
    (   var(Expression)
    ->  Cs0 = [Factor|Cs], Vs0 = [Expression|Vs], K = K0
    ;   integer(Expression)
    ->  Cs0 = Cs, Vs0 = Vs, K is K0 + Factor * Expression
    ;   compound_addends(Expression, Factor, Context, Cs0, Cs, Vs0, Vs, K0, K)
    ).

compound_addends(A + B, Factor, Context, Cs0, Cs, Vs0, Vs, K0, K) :- !,
    addends(A, Factor, Context, Cs0, Cs1, Vs0, Vs1, K0, K1),
    addends(B, Factor, Context, Cs1, Cs, Vs1, Vs, K1, K).
compound_addends(A - B, Factor, Context, Cs0, Cs, Vs0, Vs, K0, K) :- !,
    Negated is -Factor,
    addends(A, Factor, Context, Cs0, Cs1, Vs0, Vs1, K0, K1),
    addends(B, Negated, Context, Cs1, Cs, Vs1, Vs, K1, K).
compound_addends(Expression, Factor, Context, Cs0, Cs, Vs0, Vs, K0, K) :-
    (   is_operation(Expression)
    ->  post_operation(Expression, Context, Part),
        Scaled = Factor
    ;   multiple(Expression, Times, Part)
    ->  value(Times, Context, Count),
        Scaled is Factor * Count
    ;   domain_error(clpfd_expression, Expression)
    ),
    addends(Part, Scaled, Context, Cs0, Cs, Vs0, Vs, K0, K).

% The expression is a known multiple of a part of it.
multiple(-A, -1, A).
multiple(+A, 1, A).
multiple(A * B, Times, Part) :- ( ground(B) -> Times = B, Part = A ; Times = A, Part = B ).
multiple(A << B, 2 ^ B, A).
multiple(#(A), 1, A) :- must_be_simple(A).
multiple(?(A), 1, A) :- must_be_simple(A).

must_be_simple(Term) :- ( is_simple(Term) -> true ; type_error(integer, Term) ).

is_operation(A * B) :- \+ ground(B), \+ ground(A).
is_operation(_ << B) :- \+ ( integer(B), B >= 0 ).
is_operation(_ >> _).
is_operation(_ // _).
is_operation(_ div _).
is_operation(_ rdiv _).
is_operation(_ mod _).
is_operation(_ rem _).
is_operation(_ ^ _).
is_operation(abs(_)).
is_operation(min(_, _)).
is_operation(max(_, _)).
is_operation(_ /\ _).
is_operation(_ \/ _).
is_operation(_ xor _).
is_operation(\ _).
is_operation(msb(_)).
is_operation(lsb(_)).
is_operation(popcount(_)).

% Value is a variable or an integer that equals the expression.
value(Expression, Context, Value) :-
    (   is_simple(Expression)
    ->  Value = Expression
    ;   is_operation(Expression)
    ->  post_operation(Expression, Context, Value)
    ;   addends(Expression, 1, Context, Cs, [-1], Vs, [Value], 0, K),
        post_linear(#=, Cs, Vs, K, 1, [])
    ).

post_operation(A * B, Context, Z) :-
    repeats(A, B, 1, Count),
    !,
    post_operation(B ^ Count, Context, Z).
post_operation(Expression, Context, Z) :-
    (   compound_name_arguments(Expression, Name, [A, B])
    ->  value(A, Context, X),
        value(B, Context, Y),
        binary(Name, X, Y, Context, Z)
    ;   compound_name_arguments(Expression, Name, [A]),
        value(A, Context, X),
        unary(Name, X, Z)
    ).

% Product * Factor is Factor multiplied by itself.
repeats(Product, Factor, Count0, Count) :-
    Count1 is Count0 + 1,
    (   Product == Factor
    ->  Count = Count1
    ;   nonvar(Product),
        Product = Rest * Last,
        Last == Factor,
        repeats(Rest, Factor, Count1, Count)
    ).

unary(abs, X, Z) :- !, '$fd_post'(abs(X, Z), []).
unary(Name, X, Z) :- Function =.. [Name, X], when_known(Function, [X], Z).

binary(*, X, Y, _, Z) :- !, '$fd_post'(*(X, Y, Z), []).
binary(min, X, Y, _, Z) :- !, '$fd_post'(min(X, Y, Z), []).
binary(max, X, Y, _, Z) :- !, '$fd_post'(max(X, Y, Z), []).
binary(^, X, Y, Context, Z) :- !,
    operand_if(Y #>= 0 #\/ abs(X) #= 1, Y, Context, Exponent),
    '$fd_post'(^(X, Exponent, Z), []).
binary(rdiv, X, Y, Context, Z) :- !,
    operand_if(X mod Y #= 0, Y, Context, Divisor),
    '$fd_exclude'(Divisor, 0),
    '$fd_post'(*(Z, Divisor, X), []).
binary(Name, X, Y, Context, Z) :-
    is_division(Name),
    !,
    operand_if(Y #\= 0, Y, Context, Divisor),
    Propagator =.. [Name, X, Divisor, Z],
    '$fd_post'(Propagator, []).
binary(Name, X, Count, _, Z) :-
    shift_direction(Name, Direction),
    !,
    Shift = shift(Direction, X, Count, Z, Done),
    (   integer(Count)
    ->  call(Shift)
    ;   Function =.. [Name, X, Count],
        '$fd_post'(goal('$clpfd_expressions':Shift, Done, [X, Count]), shown(Function #= Z, _))
    ).
binary(Name, X, Y, _, Z) :- Function =.. [Name, X, Y], when_known(Function, [X, Y], Z).

is_division(//).
is_division(div).
is_division(mod).
is_division(rem).

shift_direction(<<, 1).
shift_direction(>>, -1).

% Once the sign of its count is known, a shift is a product or a quotient.
shift(Direction, X, Count, Z, Done) :-
    (   nonvar(Done)
    ->  true
    ;   integer(X), integer(Count)
    ->  Done = true,
        Z is X << (Direction * Count)
    ;   known_sign(Count, Sign)
    ->  Done = true,
        value(Sign * Count, required, Bits),
        binary(^, 2, Bits, required, Power),
        ( Sign =:= Direction -> Operation = (*) ; Operation = (div) ),
        binary(Operation, X, Power, required, Z)
    ;   true
    ).

known_sign(X, Sign) :-
    '$fd_bounds'(X, Low, High),
    ( integer(Low), Low >= 0 -> Sign = 1 ; integer(High), High =< 0, Sign = -1 ).

when_known(Function, Inputs, Z) :-
    '$fd_post'(function(Function, Inputs, Z), shown(Z #= Function, _)).

% Safe is Operand where the condition holds, and elsewhere 1, for which every operation is defined.
operand_if(Condition, Operand, Context, Safe) :-
    (   Context = reified(Truths),
        \+ surely(Condition)
    ->  Condition #<==> Defined,
        setarg(1, Context, [Defined|Truths]),
        post_linear(#=, [1, -1], [Defined, Index], 1, 1, []),
        '$fd_post'(element(Index, [1, Operand], Safe), shown(element(Index, [1, Operand], Safe), _))
    ;   Safe = Operand
    ).

surely(Y #\= 0) :- '$fd_bounds'(Y, Low, High), ( integer(Low), Low > 0 ; integer(High), High < 0 ).
surely(Y #>= 0 #\/ _) :- known_sign(Y, 1).

% Truth is 1 exactly if the sum, with its constant K, stands in the relation to 0.
post_linear(#=, Cs, Vs, K, Truth, Shown) :-
    C is -K,
    '$fd_post'(equal(Cs, Vs, C, Truth, 0), Shown).
post_linear(#\=, Cs, Vs, K, Truth, Shown) :-
    C is -K,
    (   Truth == 1
    ->  '$fd_post'(differ(Cs, Vs, C), Shown)
    ;   '$fd_post'(unequal(Cs, Vs, C, Truth, 0), Shown)
    ).
post_linear(#=<, Cs, Vs, K, Truth, Shown) :-
    C is -K,
    '$fd_post'(at_most(Cs, Vs, C, Truth, 0), Shown).
