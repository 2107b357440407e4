% The argument of a character type leads straight to its character.

%?- char_type(Hex, xdigit(11)), char_type(Open, paren(']')), code_type(Code, paren(')')).
%   Hex = b, Open = '[', Code = 40.

%?- ( char_type(_, digit(10)) ; char_type(_, paren(a)) ; char_type(_, code(0xD800)) ).
%   false.
