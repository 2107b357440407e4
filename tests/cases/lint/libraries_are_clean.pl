% The embedded libraries pass the checks of `hornet check`.
:- use_module(library(diagnostics/lint)).

library_rule(rule(Ref)) :-
    '$library_names'(Names),
    member(Name, Names),
    '$load_library'(Name),
    '$library'(Name, Module, _),
    current_predicate(Module:Predicate/Arity),
    functor(Head, Predicate, Arity),
    '$definition'(Module, Head, Module),
    '$clause'(Module:Head, Body, Ref),
    Body \== true.

%?- findall(_Rule, library_rule(_Rule), _Rules), length(_Rules, _Count), _Count > 1000,
%       lint(_Rules, all, []).
%   true.
