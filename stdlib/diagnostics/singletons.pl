% A variable that appears only once, and the slip that may be behind it.

:- module('$diagnostics_singletons', [singleton_diagnostic/3]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/spelling)).
:- use_module(library(diagnostics/subterms)).
:- use_module(library(diagnostics/wording)).

% A singleton that looks like a slip for another variable is marked before the others.
singleton_diagnostic(Names, Given, diagnostic(default, Sentence, Place, Helps)) :-
    (   place_reading(Given, user, Reading)
    ->  reading_names(Reading, Bindings)
    ;   Reading = none,
        Bindings = []
    ),
    (   misspelling(Names, Bindings, Marked, Meant)
    ->  Templates = ["did you mean `~w`?"-[Meant]]
    ;   member(Marked, Names),
        lower_case_twin(Marked, Reading, Atom)
    ->  Templates = ["`~w` in this clause is an atom: did you mean `~w` there?"-[Atom, Marked]]
    ;   Names = [Marked|_],
        Anonymous = "if its value does not matter, write `_` or `_~w`"-[Marked],
        (   looks_like_name(Marked, Names, Reading)
        ->  downcase_atom(Marked, Lower),
            Templates = ["if it is a name, write `~w` or `~q`"-[Lower, Marked], Anonymous]
        ;   Templates = [Anonymous]
        )
    ),
    findall(help(Help), ( member(Template, Templates), sentence(Template, Help) ), Helps),
    (   memberchk(Marked = Variable, Bindings),
        subterm_place(Reading, Subterm, Found),
        Subterm == Variable
    ->  Place = Found
    ;   Place = Given
    ),
    selectchk(Marked, Names, Others),
    findall(Quoted, ( member(Name, [Marked|Others]), sentence("`~w`"-[Name], Quoted) ), Items),
    listed(Items, and, Listed),
    (   Others == []
    ->  sentence("singleton variable: ~s appears only once"-[Listed], Sentence)
    ;   sentence("singleton variables: ~s appear only once"-[Listed], Sentence)
    ).

% Of two singletons that look alike, the later is taken for the slip. Acc1 is no slip for Acc2.
misspelling(Singletons, Bindings, Slip, Meant) :-
    length(Bindings, Count),
    Count < 200,
    reverse(Singletons, Backwards),
    member(Slip, Backwards),
    findall(Name, ( member(Name = _, Bindings), \+ same_stem(Name, Slip) ), Others),
    closest_names(Slip, Others, [Meant|_]).

% The variable's name without its capital stands as an argument in the body.
lower_case_twin(Name, reading(_, Clause, _, _), Atom) :-
    subsumes_term((_ :- _), Clause),
    arg(2, Clause, Body),
    downcase_atom(Name, Atom),
    body_call(user, Body, call(_, Goal, _)),
    subterm(Goal, Part),
    argument(_, Part, Argument),
    Argument == Atom,
    !.

% As in parent(Tom, bob): a fact that is only about names, but for a capitalised word.
looks_like_name(Name, Singletons, reading(_, Fact, Bindings, _)) :-
    atom_length(Name, Length),
    Length >= 3,
    same_length(Singletons, Bindings),
    \+ ( argument(_, Fact, Argument), ( compound(Argument) ; Argument == [] ) ),
    argument(_, Fact, Constant),
    atom(Constant),
    Fact \= (_ :- _).

same_stem(Name, Other) :-
    split_string(Name, "", "_0123456789", Stem),
    split_string(Other, "", "_0123456789", Stem).
