% gensym.pl: atoms made of a base and a serial number.

:- module(gensym, [gensym/2, reset_gensym/0, reset_gensym/1]).

:- dynamic latest/2.                    % latest(Base, Number)

%!  gensym(+Base, -Atom) is det.
%
%   Atom is Base followed by its next number, counting from 1.
%
%   ?- gensym(node, A), gensym(node, B).
%   A = node1, B = node2.

gensym(Text, Atom) :-
    atomic_list_concat([Text], Base),
    (   retract(latest(Base, Latest))
    ->  Number is Latest + 1
    ;   Number = 1
    ),
    assertz(latest(Base, Number)),
    atomic_list_concat([Base, Number], Atom).

%!  reset_gensym is det.
%!  reset_gensym(+Base) is det.
%
%   Makes every base, or that one, count from 1 again.
%
%   ?- gensym(node, _), reset_gensym(node), gensym(node, Atom).
%   Atom = node1.

reset_gensym :-
    retractall(latest(_, _)).

reset_gensym(Text) :-
    atomic_list_concat([Text], Base),
    retractall(latest(Base, _)).
