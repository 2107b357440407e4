% A report of `hornet unify` as plain text.
:- module('$unify_text', [print_text/1]).

:- use_module(library(diagnostics/render)).
:- use_module(library(diagnostics/source)).
:- use_module(library(unify/derivation)).
:- use_module(library(unify/report)).

print_text(report(Derivation, Outcome)) :-
    print_derivation(Derivation),
    print_outcome(Outcome).

print_derivation(none).
print_derivation(derivation(_, Equations, Rows, Ending)) :-
    print_set("", equation_text, Equations),
    foldl(print_row, Rows, 1, _),
    (   Ending == cut_short
    ->  cut_short_notice(Notice),
        format("% ~w~n~n", [Notice])
    ;   nl
    ).

print_row(row(Rule, Subject, State), Number, Next) :-
    Next is Number + 1,
    subject_text(Rule, Subject, Text),
    format("~t~d.~4| ~w: ~w~n", [Number, Rule, Text]),
    print_state(State).

subject_text(_, Left = Right, Text) :-
    !,
    equation_text(Left = Right, Text).
subject_text(bind, [Variable, Term|Others], Text) :-
    !,
    equation_text(Variable = Term, Binding),
    set_text(term_text, [Variable, Term|Others], Set),
    format(string(Text), "~w, from the disagreement set ~w", [Binding, Set]).
subject_text(_, Terms, Text) :-
    set_text(term_text, Terms, Set),
    string_concat("in the disagreement set ", Set, Text).

print_state(fail).
print_state(equations(Equations)) :-
    print_set("", equation_text, Equations).
print_state(instances(Groups, S)) :-
    group_equations(Groups, Equations),
    print_set("", equation_text, Equations),
    print_set("so far: ", equation_text, S).

print_set(Label, ItemText, Items) :-
    set_text(ItemText, Items, Text),
    format("     ~w~w~n", [Label, Text]).

set_text(ItemText, Items, Text) :-
    maplist(ItemText, Items, Texts),
    atomic_list_concat(Texts, ', ', Inside),
    format(string(Text), "{~w}", [Inside]).

equation_text(Left = Right, Text) :-
    term_text(Left, LeftText),
    term_text(Right, RightText),
    format(string(Text), "~w = ~w", [LeftText, RightText]).

print_outcome(unifier(_, [])) :-
    !,
    writeln(true).
print_outcome(unifier(Form, Bindings)) :-
    !,
    (   Form == triangular
    ->  triangular_notice(Notice),
        format("% ~w~n", [Notice])
    ;   true
    ),
    forall(member(Binding, Bindings), ( equation_text(Binding, Text), writeln(Text) )).
print_outcome(Failure) :-
    failure_sentence(Failure, Sentence),
    findall(Note, failure_note(Failure, Note), Notes),
    diagnostic_text(error, diagnostic("no solution", Sentence, none, Notes), plain, Text),
    write(Text).

failure_note(clash(Left, Right, _), note(Text, Place)) :-
    member(end(_, Term, Written, Place), [Left, Right]),
    place_location(Place, Location),
    term_text(Term, TermText),
    (   var(Written),
        Written \== Term
    ->  term_text(Written, Name),
        format(string(What), "~w comes from the value of ~w", [TermText, Name])
    ;   format(string(What), "~w is", [TermText])
    ),
    format(string(Text), "~w at ~w", [What, Location]).
failure_note(Failure, help(Hint)) :-
    capitals_hint(Failure, Hint).
