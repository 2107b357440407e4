% Arithmetic. Each goal evaluates through call/1; compiled arithmetic has its own tests.
?- X is 2** -1.
?- X is 2^ -1.
?- X is 1^ -3.
?- X is (-1)^ -3.
?- X is 0^ -1.
?- X is 0** -1.
?- X is 0.0** -1.
?- X is 0^0.
?- X is 0.0**0.
?- X is 2**0.0.
?- X is 1**2.0.
?- X is 1.0**2.
?- X is 0.0**2.
?- X is (-1)**2.0.
?- X is (-8)**0.5.
?- X is (-8.0)^2.
?- X is 0**2.0.
?- X is 2**100.
?- X is (-3)^41.
?- X is 2**62.
?- X is 2**63.
?- X is 1**(10**30).
?- X is 2**0.5.
?- X is 1/0.
?- X is 1/0.0.
?- X is 0/0.0.
?- X is 0/0.
?- X is 1.0/0.
?- X is inf/0.
?- X is inf-inf.
?- X is inf+1.
?- X is -inf.
?- X is nan.
?- X is nan+1.
?- X is 1e308*10.
?- X is 7/2.
?- X is 4/2.
?- X is -7/2.
?- X is 10**30/10**10.
?- X is 10**30/7.
?- X is -7//2.
?- X is -7 div 2.
?- X is -7 mod 2.
?- X is 7 mod -2.
?- X is -7 rem 2.
?- X is 5 rem 0.
?- X is 5 div 0.
?- X is 5 mod 0.
?- X is 1.5//2.
?- X is 1 mod 2.0.
?- X is -(10**30)//7.
?- X is -(10**30) div 7.
?- X is -(10**30) mod 7.
?- X is 10**30 mod -(10**20+1).
?- X is 10**30 rem (10**20+1).
?- X is 5 mod -(10**30).
?- X is 10**40//(10**20+1).
?- X is 1152921504606846975+1.
?- X is -1152921504606846976-1.
?- X is -1152921504606846976// -1.
?- X is 9223372036854775807+1.
?- X is -9223372036854775808-1.
?- X is -(-9223372036854775808).
?- X is 4294967296*4294967296.
?- X is 2**64-2**64.
?- X is 2**64-(2**64+1).
?- X is (2**64)*0.
?- X is log(0).
?- X is log(-1).
?- X is log(10).
?- X is log10(1000).
?- X is sqrt(-1).
?- X is sqrt(16).
?- X is sqrt(10**400).
?- X is exp(1).
?- X is exp(1000).
?- X is sin(1).
?- X is cos(1).
?- X is tan(1).
?- X is asin(0.5).
?- X is acos(2).
?- X is atan(1).
?- X is atan(1,2).
?- X is atan2(0,0).
?- X is sinh(1).
?- X is cosh(1).
?- X is tanh(1).
?- X is asinh(1).
?- X is acosh(2).
?- X is atanh(1).
?- X is erf(1).
?- X is round(erfc(1) * 1.0e12).
?- X is lgamma(5).
?- X is lgamma(0).
?- X is pi.
?- X is e.
?- X is epsilon.
?- X is max(1,1.0).
?- X is min(1.0,1).
?- X is max(1,2.0).
?- X is max(1,nan).
?- X is max(0.0,-0.0).
?- X is min(0.0,-0.0).
?- X is max(0,-0.0).
?- X is max(10**30,1.0).
?- X is sign(-0.0).
?- X is sign(-2.5).
?- X is sign(-(10**30)).
?- X is abs(-0.0).
?- X is abs(-(10**30)).
?- X is copysign(2,-0.0).
?- X is copysign(2.5,-1).
?- X is integer(inf).
?- X is integer(2.5).
?- X is round(-2.5).
?- X is truncate(1e20).
?- X is ceiling(-0.5).
?- X is ceil(1.1).
?- X is floor(-1e19).
?- X is floor(3).
?- X is float(2**64+2**11+1).
?- X is float(2**64+2**11).
?- X is float(10**400).
?- X is float_integer_part(-2.5).
?- X is float_fractional_part(-2.5).
?- X is float_fractional_part(3).
?- X is nexttoward(1,2).
?- X is roundtoward(1/3.0,to_positive).
?- X is roundtoward(1,foo).
?- X is msb(0).
?- X is msb(10**30).
?- X is lsb(48).
?- X is popcount(-1).
?- X is popcount(10**30).
?- X is getbit(5,2).
?- X is getbit(-1,2).
?- X is getbit(5,10**30).
?- X is 1<< -1.
?- X is 8>> -1.
?- X is 1<<62.
?- X is -1<<63.
?- X is 3<<100.
?- X is -(10**30)>>70.
?- X is -5>>1.
?- X is 5>>100.
?- X is 1.0<<2.
?- X is \5.
?- X is \(10**30).
?- X is -(10**30)/\255.
?- X is 10**30\/1.
?- X is 10**30 xor 10**30.
?- X is gcd(-4,6).
?- X is gcd(0,0).
?- X is gcd(10**30,6**40).
?- X is gcd(1.0,2).
?- X is lcm(-4,6).
?- X is powm(2,100,7).
?- X is powm(2,-1,5).
?- X is powm(2,3,0).
?- X is random(1).
?- X is random(0).
?- X is numerator(3).
?- X is denominator(3).
?- X is numerator(1.0).
?- X is rational(2.0).
?- X is rationalize(3).
?- X is 4 rdiv 2.
?- X is eval(1+2).
?- X is +(3).
?- X is "a".
?- X is "ab".
?- X is [1].
?- X is [a].
?- X is [ab].
?- X is [1,2].
?- X is [1.0].
?- X is [_].
?- X is a.
?- X is f(1).
?- X is _.
?- X is _+1.
?- 9007199254740993 =:= 9007199254740992.0.
?- 10**400 > 1.0.
?- nan =:= nan.
?- nan =\= nan.
?- nan < 1.
?- 1 =< 1.0.
?- 2**64 >= 2**64.
?- -(2**64) < 1.
?- a > 1.
?- 1.0 is 1.
?- succ(X, 4).
?- succ(3, X).
?- succ(_, _).
?- succ(_, 0).
?- succ(-1, _).
?- succ(_, -1).
?- succ(a, _).
?- succ(1, a).
?- succ(1152921504606846975, X).
?- plus(1, 2, X).
?- plus(1, X, 3).
?- plus(X, 2, 3).
?- plus(1, 2, 4).
?- plus(_, _, 1).
?- plus(1.0, 2, _).
?- plus(1, 2, a).
?- divmod(-7, 2, Q, R).
?- divmod(1, 0, _, _).
?- divmod(1.0, 2, _, _).
?- divmod(_, 2, _, _).
?- nth_integer_root_and_remainder(2, 17, Root, Rest).
?- nth_integer_root_and_remainder(3, -9, Root, Rest).
?- nth_integer_root_and_remainder(2, -4, _, _).
?- nth_integer_root_and_remainder(0, 4, _, _).
?- float_class(1.0e-320, Class).
?- float_class(1, _).
?- float_parts(0.3, Mantissa, Base, Exponent).
?- bounded_number(Low, High, 1.5).
?- bounded_number(0, 2, 1).
?- bounded_number(0, 1, 1).
?- abs(-2, X).
?- abs(_, 2).
?- rational(3, N, D).
?- set_random(seed(7)), _A is random(1000000), set_random(seed(7)), _A is random(1000000).
?- random_property(state(_S)), _A is random_float, set_random(state(_S)), _A is random_float.
?- set_random(foo).
?- set_random(foo(1)).
?- set_random(seed(a)).
?- current_arithmetic_function(sin(_)).
?- current_arithmetic_function(foo(_)).
?- current_arithmetic_function(1).
?- doubled(X).
?- arithmetic_expression_value(1 + twice(2), X).
?- X is 1 rdiv 3.  % differs: no rational numbers
?- X is log2(8).  % differs: Also evaluates
?- X is -1 >> 10**30.  % differs: stay exact
?- 10**400 < inf.  % differs: stay exact

:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(X, Y) :- Y is 2 * X.
doubled(X) :- X is twice(twice(1 + 2)) + 1.
