% A report of `hornet unify` as one line of JSON. Terms are strings, in Prolog's syntax.
:- module('$unify_json', [print_json/1]).

:- use_module(library(diagnostics/source)).
:- use_module(library(unify/derivation)).
:- use_module(library(unify/report)).

print_json(report(Derivation, Outcome)) :-
    phrase((outcome(Outcome), derivation(Derivation)), Members),
    print_value(object(Members)),
    nl.

outcome(unifier(Form, S)) -->
    !,
    { maplist(binding, S, Bindings) },
    [unifiable-true, form-text(Form), bindings-Bindings].
outcome(Failure) -->
    { failure_sentence(Failure, Sentence),
      phrase(reason(Failure), Members)
    },
    [unifiable-false, reason-object([message-text(Sentence)|Members])],
    (   { capitals_hint(Failure, Hint) }
    ->  [hint-text(Hint)]
    ;   []
    ).

reason(occurs(Variable, Term)) -->
    [kind-text(occurs), variable-term(Variable), term-term(Term)].
reason(clash(Left, Right, Path)) -->
    [kind-text(clash), path-Path],
    clash_end(left, Left),
    clash_end(right, Right).

clash_end(Key, end(Symbol, Term, _, Place)) -->
    { symbol_text(Symbol, Text),
      place_excerpt(Place, excerpt(Source, Line, Column, _))
    },
    [Key-object([ symbol-text(Text), term-term(Term),
                  source-text(Source), line-Line, column-Column
                ])].

derivation(none) --> [].
derivation(derivation(Algorithm, Start, Rows, Ending)) -->
    { maplist(equation, Start, Equations),
      maplist(step, Rows, Steps),
      (   Ending == complete
      ->  Complete = true
      ;   Complete = false
      )
    },
    [algorithm-text(Algorithm), equations-Equations, steps-Steps, complete-Complete].

step(row(Rule, Subject, State), object([rule-text(Rule), Member|Members])) :-
    (   equation(Subject, Equation)
    ->  Member = equation-Equation
    ;   maplist(term, Subject, Terms),
        Member = disagreement-Terms
    ),
    state(State, Members).

state(fail, []).
state(equations(Set), [equations-Equations]) :-
    maplist(equation, Set, Equations).
state(instances(Groups, S), [equations-Equations, bindings-Bindings]) :-
    group_equations(Groups, Set),
    maplist(equation, Set, Equations),
    maplist(binding, S, Bindings).

term(Term, term(Term)).

equation(Left = Right, object([left-term(Left), right-term(Right)])).

binding(Variable = Term, object([variable-term(Variable), term-term(Term)])).

print_value(object(Members)) :- !, print_sequence('{', Members, '}').
print_value(Key-Value) :- !, format("\"~w\": ", [Key]), print_value(Value).
print_value(Items) :- is_list(Items), !, print_sequence('[', Items, ']').
print_value(term(Term)) :- !, term_text(Term, Text), print_value(text(Text)).
print_value(text(Text)) :-
    !,
    string_codes(Text, Codes),
    write('"'),
    maplist(print_code, Codes),
    write('"').
print_value(Literal) :- write(Literal).

print_sequence(Open, Items, Close) :-
    write(Open),
    foldl(print_item, Items, '', _),
    write(Close).

print_item(Item, Separator, ', ') :-
    write(Separator),
    print_value(Item).

print_code(Code) :-
    (   Code < 0x20
    ->  divmod(Code, 16, High, Low),
        format("\\u00~16r~16r", [High, Low])
    ;   memberchk(Code, `"\\`)
    ->  format("\\~c", [Code])
    ;   put_code(Code)
    ).
