% utf8.pl: converts between code points and UTF-8 bytes.

:- module(utf8, [utf8_codes//1]).

%!  utf8_codes(?Codes)// is det.
%
%   The bytes are the UTF-8 form of Codes. Either may be given.
%
%   ?- phrase(utf8_codes([97,233]), Bytes).
%   Bytes = [97, 195, 169].

utf8_codes([Code|Codes]) -->
    (   { var(Code) }
    ->  decoded(Code)
    ;   encoded(Code)
    ),
    !,
    utf8_codes(Codes).
utf8_codes([]) --> [].

% form(Limit, Marker, Followers): a code below Limit has Marker in its first byte.
form(0x80, 0x00, 0).
form(0x800, 0xC0, 1).
form(0x10000, 0xE0, 2).
form(0x110000, 0xF0, 3).

encoded(Code) -->
    { form(Limit, Marker, Followers),
      Code < Limit,
      First is Marker + (Code >> (6 * Followers))
    },
    [First],
    followers_of(Followers, Code).

followers_of(0, _) --> !.
followers_of(Count, Code) -->
    { Left is Count - 1,
      Byte is 0x80 + ((Code >> (6 * Left)) /\ 0x3F)
    },
    [Byte],
    followers_of(Left, Code).

decoded(Code) -->
    [First],
    { form(Limit, Marker, Followers),
      Bits is First - Marker,
      Bits >= 0,
      Bits << (6 * Followers) < Limit
    },
    with_followers(Followers, Bits, Code).

with_followers(0, Code, Code) --> !.
with_followers(Count, Bits0, Code) -->
    [Byte],
    { Byte >> 6 =:= 2,
      Bits is (Bits0 << 6) + (Byte /\ 0x3F),
      Left is Count - 1
    },
    with_followers(Left, Bits, Code).
