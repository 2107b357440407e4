% url.pl: the encoding of values in web forms and query strings.

:- module(url, [www_form_encode/2]).

%!  www_form_encode(?Value, ?Encoded) is det.
%
%   Encoded is Value with each unsafe byte of its UTF-8 form written as %xx, and each newline
%   as CR LF. When decoding, `+` is a space. Either may be given.
%
%   ?- www_form_encode('a b&c', Encoded).
%   Encoded = 'a%20b%26c'.

www_form_encode(Value, Encoded) :-
    (   nonvar(Value)
    ->  atom_codes(Value, Codes),
        phrase(utf8_codes(Codes), Bytes),
        maplist(escaped, Bytes, Parts),
        atomic_list_concat(Parts, Encoded)
    ;   atom_codes(Encoded, Escaped),
        phrase(utf8_codes(Escaped), EscapedBytes),
        phrase(unescaped(Bytes), EscapedBytes),
        (   phrase(utf8_codes(Codes), Bytes)
        ->  atom_codes(Value, Codes)
        ;   domain_error(utf8, Encoded)
        )
    ).

escaped(Byte, Text) :-
    (   Byte =:= 0'\n
    ->  Text = '%0D%0A'
    ;   Byte < 128,
        ( code_type(Byte, csym) ; memberchk(Byte, `-.~`) )
    ->  char_code(Text, Byte)
    ;   High is Byte >> 4,
        Low is Byte /\ 15,
        format(atom(Text), "%~16r~16r", [High, Low])
    ).

unescaped([Byte|Bytes]) -->
    byte(Byte),
    !,
    unescaped(Bytes).
unescaped([]) --> [].

byte(0'\n) --> percent(0'\r), percent(0'\n).
byte(Byte) --> percent(Byte).
byte(0'\s) --> "+".
byte(Byte) --> [Byte].

percent(Byte) -->
    "%", xdigit(High), xdigit(Low),
    { Byte is High * 16 + Low }.
