:- module(writef, [writef/1, writef/2, swritef/2, swritef/3]).

% The formatted output of Edinburgh Prolog. New programs use format/2.

%!  writef(+Format) is det.
%!  writef(+Format, +Arguments) is det.
%
%   Writes Format, in which %w, %d, %p and %q write the next argument, %s and %n write codes and a
%   code, %r repeats one argument, %5l, %5r and %5c align one, and \n and \l end the line.
%
%   ?- writef('%w has %3r legs\n', [hornet, 6]).
%   hornet has   6 legs
%   true.

writef(Format) :-
    writef(Format, []).

writef(Format, Arguments) :-
    string_chars(Format, Chars),
    write_chars(Chars, Arguments).

%!  swritef(-String, +Format) is det.
%!  swritef(-String, +Format, +Arguments) is det.
%
%   String is what writef/2 would write.
%
%   ?- swritef(String, '%w-%w', [a, b]).
%   String = "a-b".

swritef(String, Format) :-
    swritef(String, Format, []).

swritef(String, Format, Arguments) :-
    with_output_to(string(String), writef(Format, Arguments)).

write_chars([], _).
write_chars([Char|Chars], Arguments) :-
    (   action(Char, Arguments, Left, Goal, Chars, Rest)
    ->  call(Goal),
        write_chars(Rest, Left)
    ;   put_char(Char),
        write_chars(Chars, Arguments)
    ).

action('%', [Term|Left], Left, write(Term)) --> [w] ; [d].
action('%', [Term|Left], Left, print(Term)) --> [p].
action('%', [Term|Left], Left, writeq(Term)) --> [q].
action('%', [Codes|Left], Left, format('~s', [Codes])) --> [s].
action('%', [Code|Left], Left, put_code(Code)) --> [n].
action('%', [Term, Count|Left], Left, forall(between(1, Count, _), write(Term))) --> [r].
action('%', Left, Left, ttyflush) --> [f].
action('%', [Term|Left], Left, write(Padded)) -->
    number(Width), [Side],
    { alignment(Side, Format), format(string(Padded), Format, [Term, Width]) }.
action(\, Left, Left, put_char(Char)) --> [Letter], { escape(Letter, Char) }.
action(\, Left, Left, put_code(Code)) --> number(Code).

alignment(l, '~w~t~*|').
alignment(r, '~t~w~*|').
alignment(c, '~t~w~t~*|').
alignment('L', Format) :- alignment(l, Format).
alignment('R', Format) :- alignment(r, Format).
alignment('C', Format) :- alignment(c, Format).

escape(n, '\n').
escape(l, '\n').
escape(r, '\r').
escape(t, '\t').
escape('%', '%').
escape(\, \).

number(Number) --> digit(First), more_digits(First, Number).

more_digits(SoFar, Number) --> digit(Next), !, { More is SoFar * 10 + Next }, more_digits(More, Number).
more_digits(Number, Number) --> [].

digit(Weight) --> [Char], { char_type(Char, digit(Weight)) }.
