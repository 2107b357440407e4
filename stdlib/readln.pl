:- module(readln, [readln/1, readln/2, readln/5]).

% Reading a line as a list of words.

%!  readln(-Words) is det.
%!  readln(-Words, -End) is det.
%!  readln(-Words, -End, ?StopCodes, ?WordCodes, ?Case) is det.
%
%   Words are the atoms, numbers and punctuation marks up to End, which is one of StopCodes (a
%   line end) or end_of_file. WordCodes count as letters. Case is uppercase to keep it, or lowercase.
%
%   ?- open_string("Buy 2 apples!\n", In), see(In), readln(Words), seen.
%   In = '$stream'(3), Words = ['Buy', 2, apples, !].

readln(Words) :-
    readln(Words, _).

readln(Words, End) :-
    readln(Words, End, _, _, _).

readln(Words, End, StopCodes, WordCodes, Case) :-
    ignore(StopCodes = `\n`),
    ignore(WordCodes = `_0123456789`),
    ignore(Case = uppercase),
    read_string(current_input, StopCodes, "", Stop, Line),
    (   Stop == -1
    ->  End = end_of_file,
        Text = Line
    ;   End = Stop,
        format(string(Text), '~s~c', [Line, Stop])
    ),
    (   Case == lowercase
    ->  string_lower(Text, Cased)
    ;   Cased = Text
    ),
    string_codes(Cased, Codes),
    string_codes(WordCodes, Letters),
    phrase(words(Letters, Found), Codes),
    Words = Found.

words(Letters, Words) --> [Code], { code_type(Code, space) }, !, words(Letters, Words).
words(Letters, [Word|Words]) --> word(Letters, Codes), !, { name(Word, Codes) }, words(Letters, Words).
words(_, []) --> [].

word(_, [Digit|Codes]) --> digit(Digit), digits(Codes, Fraction), fraction(Fraction).
word(Letters, [Code|Codes]) --> letter(Letters, Code), letters(Letters, Codes).
word(_, [Mark]) --> [Mark].

fraction([0'., Digit|Codes]) --> ".", digit(Digit), !, digits(Codes, []).
fraction([]) --> [].

digits([Digit|Codes], Tail) --> digit(Digit), !, digits(Codes, Tail).
digits(Tail, Tail) --> [].

digit(Code) --> [Code], { code_type(Code, digit) }.

letters(Letters, [Code|Codes]) --> letter(Letters, Code), !, letters(Letters, Codes).
letters(_, []) --> [].

letter(Letters, Code) --> [Code], { code_type(Code, alpha) -> true ; memberchk(Code, Letters) }.
