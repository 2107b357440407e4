% What was meant by a clause whose head turns out to be a built-in.

:- module('$diagnostics_built_in_heads', [built_in_head_help/3]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/source)).

%   built_in_head_help(+Indicator, +Place, -Template) is multi.
%
%   Place is that of the clause, or of the goal that tried to change the predicate.

built_in_head_help(Name/Arity, Place, Template) :-
    (   '$source_module'(Module),
        place_reading(Place, Module, reading(_, Term, _, _)),
        callable(Term),
        functor(Term, Name, Arity),
        fact_helps(Term, Helps)
    ->  member(Template, Helps)
    ;   head_help(Name/Arity, Template)
    ->  true
    ;   Template = "give your predicate another name"
    ).

% The whole clause is one term of the built-in.
fact_helps(Term, ["a rule is written `Head :- Body`, with no space inside `:-`"]) :-
    broken_neck(Term, :).
fact_helps(Term, ["a rule is written `Head :- Body`, with a colon, not a semicolon"]) :-
    broken_neck(Term, ;).
fact_helps(Term, ["a grammar rule is written with `-->`, and any other rule with `:-`"]) :-
    ( Term = (_ -> _) ; subsumes_term((_ -> _ ; _), Term) ).
fact_helps(_:_, ["a rule is written `Head :- Body`"]).
fact_helps(_ = _, Helps) :-
    Helps = [ "a rule is written `Head :- Body`, and gives its result in an argument",
              "to ask a question, type it at the prompt"
            ].
fact_helps(Term, [Run|Others]) :-
    functor(Term, Name, Arity),
    \+ head_help(Name/Arity, _),
    Run = "to run this goal when the file loads, put `:-` before it",
    (   ( current_op(_, _, Name) ; memberchk(Name, [initialization, op, set_prolog_flag]) )
    ->  Others = []
    ;   Others = ["to define a predicate of your own, give it another name"]
    ).

% `Head : - Body` and `Head ;- Body` are terms, in which the first goal is negated.
broken_neck(Term, Mark) :-
    (   Term =.. [Mark, _, Body],
        starts_with_minus(Body)
    ->  true
    ;   connective(Term),
        arg(1, Term, First),
        nonvar(First),
        broken_neck(First, Mark)
    ).

starts_with_minus(Term) :-
    compound(Term),
    (   Term = -(_)
    ->  true
    ;   arg(1, Term, First),
        starts_with_minus(First)
    ).

head_help((',')/2, "is there a comma where a full stop or `:-` belongs, or the other way round?").
head_help(Name/2, "write each alternative as a clause of its own, ended by a full stop") :-
    memberchk(Name, [;, '|']).
head_help((\+)/1, "a program states only what is true; whatever it leaves out is false").
