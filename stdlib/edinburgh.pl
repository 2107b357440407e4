% edinburgh.pl: names from DEC-10 Prolog.

:- module(edinburgh, [unknown/2]).

%!  unknown(-Old, +New) is det.
%
%   Reads and sets what a call of an unknown predicate does: `fail`, or `trace`, which raises
%   the existence error.
%
%   ?- unknown(Old, fail), \+ no_such_predicate.
%   Old = trace.

unknown(Old, New) :-
    (   current_prolog_flag(unknown, error)
    ->  Old = trace
    ;   current_prolog_flag(unknown, Old)
    ),
    (   New == trace
    ->  set_prolog_flag(unknown, error)
    ;   set_prolog_flag(unknown, New)
    ).
