% basics.pl: grammar rules for blanks, words and numbers in lists of codes.

:- module(dcg_basics,
          [ string//1, string_without//2, remainder//1, eos//0, eol//0,
            blank//0, blanks//0, blanks_to_nl//0, white//0, whites//0, nonblank//1, nonblanks//1,
            alpha_to_lower//1, prolog_var_name//1, atom//1,
            digit//1, digits//1, integer//1, float//1, number//1,
            xdigit//1, xdigits//1, xinteger//1
          ]).

%!  string(-Codes)// is nondet.
%
%   Any codes, the fewest first.
%
%   ?- once(phrase((string(Key), "=", string(Value)), `a=b`)).
%   Key = [97], Value = [98].

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

%!  string_without(+Stops, -Codes)// is det.
%
%   All codes up to the first one in Stops, which is a string or a list of codes.
%
%   ?- phrase(string_without(",", Field), `ab,c`, Rest).
%   Field = [97, 98], Rest = [44, 99].

string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, StopCodes) ; StopCodes = Stops },
    up_to(StopCodes, Codes).

up_to(Stops, [Code|Codes]) -->
    [Code],
    { \+ memberchk(Code, Stops) },
    !,
    up_to(Stops, Codes).
up_to(_, []) --> [].

%!  remainder(-Codes)// is det.
%
%   All that is left.
%
%   ?- phrase(("a", remainder(Rest)), `abc`).
%   Rest = [98, 99].

remainder(Codes, Codes, []).

%!  eos// is semidet.
%
%   The end of the input.
%
%   ?- phrase(("a", eos), `ab`, _).
%   false.

eos([], []).

%!  eol// is semidet.
%
%   A line end, LF or CR LF, or the end of the input.
%
%   ?- phrase(eol, `\r\na`, Rest).
%   Rest = [97].

eol --> "\n", !.
eol --> "\r\n", !.
eol --> eos.

of_type(Type, Code) -->
    [Code],
    { nonvar(Code), code_type(Code, Type) }.

all_of_type(Type, [Code|Codes]) -->
    of_type(Type, Code),
    !,
    all_of_type(Type, Codes).
all_of_type(_, []) --> [].

%!  blank// is semidet.
%!  blanks// is det.
%
%   One space character, which may be a newline; and all that follow.
%
%   ?- phrase(blanks, ` \n a`, Rest).
%   Rest = [97].

blank --> of_type(space, _).

blanks --> blank, !, blanks.
blanks --> [].

%!  blanks_to_nl// is semidet.
%
%   Blanks up to and with a newline, or up to the end of the input.
%
%   ?- phrase(blanks_to_nl, ` \n a`, Rest).
%   Rest = [32, 97].

blanks_to_nl --> "\n", !.
blanks_to_nl --> blank, !, blanks_to_nl.
blanks_to_nl --> eos.

%!  white// is semidet.
%!  whites// is det.
%
%   One space or tab; and all that follow.
%
%   ?- phrase(whites, ` \t\n`, Rest).
%   Rest = [10].

white --> of_type(white, _).

whites --> white, !, whites.
whites --> [].

%!  nonblank(-Code)// is semidet.
%!  nonblanks(-Codes)// is det.
%
%   One visible character; and all that follow.
%
%   ?- phrase(nonblanks(Word), `ab c`, _).
%   Word = [97, 98].

nonblank(Code) --> of_type(graph, Code).

nonblanks(Codes) --> all_of_type(graph, Codes).

%!  alpha_to_lower(?Lower)// is semidet.
%
%   A letter in either case. Lower is its lower-case code.
%
%   ?- phrase(alpha_to_lower(0'a), `A`).
%   true.

alpha_to_lower(Lower) -->
    [Code],
    {   var(Code)
    ->  Code = Lower
    ;   code_type(Code, upper(Small))
    ->  Lower = Small
    ;   code_type(Code, csymf),
        Code =\= 0'_,
        Lower = Code
    }.

%!  prolog_var_name(-Name)// is semidet.
%
%   The name of a Prolog variable, as an atom.
%
%   ?- phrase(prolog_var_name(Name), `Sum0+1`, _).
%   Name = 'Sum0'.

prolog_var_name(Name) -->
    of_type(prolog_var_start, First),
    all_of_type(prolog_identifier_continue, Rest),
    { atom_codes(Name, [First|Rest]) }.

%!  atom(+Term)// is det.
%
%   The text that write/1 gives for Term.
%
%   ?- phrase(atom(ab), Codes).
%   Codes = [97, 98].

atom(Term, Codes, Tail) :-
    must_be(nonvar, Term),
    written("~w", Term, Codes, Tail).

written(Format, Term, Codes, Tail) :-
    format(codes(Text), Format, [Term]),
    append(Text, Tail, Codes).

%!  digit(?Code)// is semidet.
%!  digits(?Codes)// is det.
%
%   One decimal digit; and all that follow.
%
%   ?- phrase(digits(Digits), `12a`, _).
%   Digits = [49, 50].

digit(Code) -->
    [Code],
    {   integer(Code)
    ->  Code >= 0'0,
        Code =< 0'9
    ;   code_type(Code, digit)
    }.

digits([Code|Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].

%!  integer(?Integer)// is semidet.
%
%   Digits with an optional sign. If Integer is given, its text.
%
%   ?- phrase(integer(N), `-12`).
%   N = -12.

integer(Integer) -->
    (   { var(Integer) }
    ->  signed_digits(Codes),
        { number_codes(Integer, Codes) }
    ;   written("~d", Integer)
    ).

signed_digits(Codes) -->
    (   "-"
    ->  { Codes = [0'-,First|Rest] }
    ;   ( "+" -> [] ; [] ),
        { Codes = [First|Rest] }
    ),
    digit(First),
    digits(Rest).

%!  float(?Float)// is semidet.
%
%   As number//1, but it needs a fraction or an exponent.
%
%   ?- phrase(float(X), `1.5e3`).
%   X = 1500.0.

float(Float) -->
    number(Float),
    { float(Float) }.

%!  number(?Number)// is semidet.
%
%   An integer with an optional fraction and exponent. If Number is given, its text.
%
%   ?- phrase((number(X), " ", number(Y)), `12 -0.5`).
%   X = 12, Y = -0.5.

number(Number) -->
    (   { var(Number) }
    ->  signed_digits(Whole),
        fraction(Fraction),
        exponent(Exponent),
        { number_from_parts(Whole, Fraction, Exponent, Number) }
    ;   { must_be(number, Number) },
        written("~w", Number)
    ).

fraction([0'.,First|Rest]) --> ".", digit(First), !, digits(Rest).
fraction([]) --> [].

exponent([0'e|Digits]) --> ( "e" ; "E" ), !, signed_digits(Digits).
exponent([]) --> [].

number_from_parts(Whole, Fraction, Exponent, Number) :-
    (   Fraction == [],
        Exponent \== []
    ->  append([Whole, `.0`, Exponent], Codes)
    ;   append([Whole, Fraction, Exponent], Codes)
    ),
    number_codes(Number, Codes).

%!  xdigit(-Weight)// is semidet.
%!  xdigits(-Weights)// is det.
%
%   The value of one hexadecimal digit; and those of all that follow.
%
%   ?- phrase(xdigits(Weights), `1F`).
%   Weights = [1, 15].

xdigit(Weight) --> of_type(xdigit(Weight), _).

xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

%!  xinteger(?Integer)// is semidet.
%
%   Hexadecimal digits. If Integer is given, its text.
%
%   ?- phrase(xinteger(N), `ff`).
%   N = 255.

xinteger(Integer) -->
    (   { var(Integer) }
    ->  xdigit(First),
        xdigits(Rest),
        { foldl(append_xdigit, Rest, First, Integer) }
    ;   written("~16r", Integer)
    ).

append_xdigit(Weight, Value0, Value) :-
    Value is Value0 * 16 + Weight.
