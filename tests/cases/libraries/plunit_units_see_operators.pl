% A unit reads with the operators that its module declares or imports.
:- module(taxonomy, []).
:- use_module(library(clpfd)).
:- op(700, xfx, is_a).

cat is_a mammal.

:- begin_tests(taxonomy).
test(declared, Kind == mammal) :- cat is_a Kind.
test(imported, Legs == 4) :- Legs * 2 #= 8.
:- end_tests(taxonomy).

%?- run_tests.
%   true.
