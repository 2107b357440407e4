% quintus.pl: names from Quintus Prolog.

:- module(quintus,
          [ otherwise/0, simple/1, genarg/3, atom_char/2, prolog_flag/2, (mode)/1,
            on_exception/3, raise_exception/1, compile/1, no_style_check/1, date/1,
            skip_line/0, skip_line/1,
            sin/2, cos/2, tan/2, asin/2, acos/2, atan/2, atan2/3, log/2, log10/2, sqrt/2, pow/3,
            floor/2, ceiling/2, round/2, sign/2
          ]).

:- meta_predicate on_exception(?, 0, 0), compile(:).

%!  otherwise is det.
%
%   Succeeds. It names the last branch of a conditional.
%
%   ?- ( 1 > 2 -> Size = large ; otherwise -> Size = small ).
%   Size = small.

otherwise.

%!  simple(@Term) is semidet.
%
%   Term is not compound.
%
%   ?- simple(f(x)).
%   false.

simple(Term) :- \+ compound(Term).

%!  genarg(?Position, +Term, ?Argument) is nondet.
%!  atom_char(?Char, ?Code) is det.
%!  prolog_flag(?Flag, ?Value) is nondet.
%
%   The same as arg/3, char_code/2 and current_prolog_flag/2. genarg/3 enumerates under --iso too.
%
%   ?- genarg(Position, f(a,b), b).
%   Position = 2.

genarg(Position, Term, Argument) :-
    compound_name_arity(Term, _, Arity),
    between(1, Arity, Position),
    arg(Position, Term, Argument).

atom_char(Char, Code) :- char_code(Char, Code).
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).

%!  mode(+Declaration) is det.
%
%   Accepts a mode declaration. The compiler needs none.
%
%   ?- mode(append(+,+,-)).
%   true.

mode(Declaration) :- must_be(callable, Declaration).

%!  on_exception(?Ball, :Goal, :Recovery) is nondet.
%!  raise_exception(+Ball) is erroneous.
%
%   The same as catch/3 and throw/1.
%
%   ?- on_exception(Ball, raise_exception(oops), true).
%   Ball = oops.

on_exception(Ball, Goal, Recovery) :- catch(Goal, Ball, Recovery).
raise_exception(Ball) :- throw(Ball).

%!  compile(:Files) is det.
%!  no_style_check(+Warning) is det.
%
%   The same as consult/1, and as style_check(-Warning), where single_var means singleton.
%
%   ?- no_style_check(single_var), style_check(?(singleton)).
%   false.

compile(Files) :- consult(Files).

no_style_check(Warning) :-
    (   Warning == single_var
    ->  style_check(-singleton)
    ;   style_check(-Warning)
    ).

%!  date(-Today) is det.
%
%   Today is date(Year, Month, Day), in local time.
%
%   ?- date(date(_Year, _, _)), _Year > 2000.
%   true.

date(date(Year, Month, Day)) :-
    get_time(Now),
    stamp_date_time(Now, date(Year, Month, Day, _, _, _, _, _, _), local).

%!  skip_line is det.
%!  skip_line(+Stream) is det.
%
%   Reads past the end of the line.
%
%   ?- open_string("one\ntwo", _In), skip_line(_In), get_char(_In, Next).
%   Next = t.

skip_line :- skip(0'\n).
skip_line(Stream) :- skip(Stream, 0'\n).

%!  sin(+X, -Value) is det.
%!  cos(+X, -Value) is det.
%!  tan(+X, -Value) is det.
%!  asin(+X, -Value) is det.
%!  acos(+X, -Value) is det.
%!  atan(+X, -Value) is det.
%!  log(+X, -Value) is det.
%!  log10(+X, -Value) is det.
%!  sqrt(+X, -Value) is det.
%!  floor(+X, -Value) is det.
%!  ceiling(+X, -Value) is det.
%!  round(+X, -Value) is det.
%!  sign(+X, -Value) is det.
%!  atan2(+Y, +X, -Value) is det.
%!  pow(+X, +Y, -Value) is det.
%
%   The arithmetic functions, as predicates.
%
%   ?- sqrt(16, Root).
%   Root = 4.0.

sin(X, Value) :- Value is sin(X).
cos(X, Value) :- Value is cos(X).
tan(X, Value) :- Value is tan(X).
asin(X, Value) :- Value is asin(X).
acos(X, Value) :- Value is acos(X).
atan(X, Value) :- Value is atan(X).
log(X, Value) :- Value is log(X).
log10(X, Value) :- Value is log10(X).
sqrt(X, Value) :- Value is sqrt(X).
floor(X, Value) :- Value is floor(X).
ceiling(X, Value) :- Value is ceiling(X).
round(X, Value) :- Value is round(X).
sign(X, Value) :- Value is sign(X).
atan2(Y, X, Value) :- Value is atan2(Y, X).
pow(X, Y, Value) :- Value is X ** Y.
