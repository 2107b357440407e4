% varnumbers.pl: turns the '$VAR'(N) terms of numbervars/3 back into variables.

:- module(varnumbers, [varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).

%!  varnumbers(+Term, -Copy) is det.
%!  varnumbers(+Term, +Start, -Copy) is det.
%
%   Copy has a fresh variable for each '$VAR'(N) with N at least Start, which is 0 by default.
%
%   ?- varnumbers(f('$VAR'(0),'$VAR'(0)), f(a,X)).
%   X = a.

varnumbers(Term, Copy) :-
    varnumbers(Term, 0, Copy).

varnumbers(Term, Start, Copy) :-
    must_be(integer, Start),
    with_variables(is_of_type(between(Start, inf)), Term, Copy, _).

%!  varnumbers_names(+Term, -Copy, -Bindings) is det.
%
%   As varnumbers/2 for any '$VAR'(Name). Bindings holds Name = Variable for each.
%
%   ?- varnumbers_names(f('$VAR'('X')), f(a), Bindings).
%   Bindings = ['X'=a].

varnumbers_names(Term, Copy, Bindings) :-
    with_variables(nonvar, Term, Copy, Variables),
    assoc_to_list(Variables, Pairs),
    maplist(binding, Pairs, Bindings).

binding(Name-Variable, Name = Variable).

with_variables(IsLabel, Term, Copy, Variables) :-
    empty_assoc(Empty),
    foldsubterms(variable(IsLabel), Term, Copy, Empty, Variables).

variable(IsLabel, '$VAR'(Label), Variable, Variables0, Variables) :-
    call(IsLabel, Label),
    (   get_assoc(Label, Variables0, Variable)
    ->  Variables = Variables0
    ;   put_assoc(Label, Variables0, Variable, Variables)
    ).

%!  max_var_number(+Term, +Start, -Max) is det.
%
%   Max is the largest of Start and each N of a '$VAR'(N) in Term.
%
%   ?- max_var_number(f('$VAR'(3),'$VAR'(1)), 0, Max).
%   Max = 3.

max_var_number(Term, Start, Max) :-
    foldsubterms(larger_number, Term, Start, Max).

larger_number('$VAR'(Number), Max0, Max) :-
    integer(Number),
    Max is max(Max0, Number).
