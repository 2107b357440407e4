edges(Max, [Sum, Difference, Product, Shifted, Quotient, Rest]) :-
    Sum is Max + 1,
    Difference is -2 - Max,
    Product is Max * Max,
    Shifted is Max << 1,
    Quotient is Difference // 2,
    Rest is Difference mod 7.

square(X, Y) :- Y is X * X.

%?- Max is 2**60 - 1, forall((edges(Max, Values), member(V, Values)), writeln(V)).
%   1152921504606846976
%   -1152921504606846977
%   1329227995784915870597964051066650625
%   2305843009213693950
%   -576460752303423488
%   5
%   Max = 1152921504606846975.

%?- square(1.0e15, Wide), square(1 + 2, Nine), catch(square(1.0e300, _), error(Error, _), true).
%   Wide = 1.0e+30, Nine = 9, Error = evaluation_error(float_overflow).
