% portray_text.pl: shows lists of character codes as text, in answers and by print/1.

:- module(portray_text, [portray_text/1]).

:- dynamic shows_text/0.
:- dynamic user:portray/1.
:- multifile user:portray/1.

%!  portray_text(+Switch) is det.
%
%   If Switch is true, a list of three or more printable codes is shown in back quotes.
%
%   ?- portray_text(true), atom_codes(hornet, Codes).
%   Codes = `hornet`.

portray_text(Switch) :-
    must_be(boolean, Switch),
    retractall(shows_text),
    (   Switch == true
    ->  assertz(shows_text)
    ;   true
    ).

user:portray(Codes) :-
    shows_text,
    is_list(Codes),
    Codes = [_, _, _|_],
    maplist(is_printable, Codes),
    put_char('`'),
    maplist(put_escaped, Codes),
    put_char('`').

is_printable(Code) :-
    integer(Code),
    (   between(0'\s, 0'~, Code)
    ->  true
    ;   escape(Code, _)
    ).

put_escaped(Code) :-
    (   escape(Code, Letter)
    ->  format("\\~w", [Letter])
    ;   put_code(Code)
    ).

escape(0'\n, n).
escape(0'\r, r).
escape(0'\t, t).
escape(0'\\, \).
escape(0'`, '`').
