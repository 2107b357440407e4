% The embedded libraries pass the checks of `hornet check`.
:- use_module(library(diagnostics/lint)).

library_rule(rule(Ref)) :-
    forall('$library_export'(_, _, Library), '$load_library'(Library)),
    '$modules'(Modules),
    member(Module, Modules),
    \+ '$program_module'(Module),
    Module \== '$control',      % its call(G) :- call(G) is compiled inline
    Module \== '$terminal',     % its built-ins exist only at a terminal
    current_predicate(Module:Predicate/Arity),
    Predicate \== (:),
    functor(Head, Predicate, Arity),
    '$definition'(Module, Head, Module),
    '$clause'(Module:Head, Body, Ref),
    Body \== true.

check_libraries :-
    findall(Rule, library_rule(Rule), Rules),
    length(Rules, Count),
    Count > 1000,
    lint(Rules, all, Rules).

%?- check_libraries.
%   true.
