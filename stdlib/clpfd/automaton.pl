% Sequences that a finite automaton accepts. Each step is a row of a table of its arcs.
:- module('$clpfd_automaton', [automaton/3, automaton/8]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/comparisons)).
:- use_module(library(clpfd/domains)).

%!  automaton(+Variables, +Nodes, +Arcs) is semidet.
%
%   Variables are the labels along a path from a source to a sink. Nodes holds source(Node) and
%   sink(Node), and Arcs holds arc(From, Label, To).
%
%   ?- automaton([X,Y], [source(a), sink(c)], [arc(a,1,b), arc(b,2,c), arc(a,3,a)]).
%   X = 1, Y = 2.

automaton(Variables, Nodes, Arcs) :- automaton(Variables, _, Variables, Nodes, Arcs, [], [], _).

%!  automaton(+Sequence, ?Template, +Signature, +Nodes, +Arcs, +Counters, +Firsts, ?Lasts) is semidet.
%
%   Like automaton/3 on Signature, with counters that go from Firsts to Lasts. An arc may be
%   arc(From, Label, To, Expressions), which gives the counters' next values. There the variables of
%   Counters stand for their present values, and Template for the present item of Sequence.
%
%   ?- automaton(_, _, [1,0,1], [source(s), sink(s)], [arc(s,0,s), arc(s,1,s,[C+1])],
%                [C], [0], Ones).
%   Ones = [2].

automaton(Sequence, Template, Signature, Nodes, Arcs, Counters, Initials, Finals) :-
    must_be_variables(Signature),
    maplist(must_be(list), [Nodes, Arcs, Counters, Initials]),
    ( var(Sequence) -> Sequence = Signature ; must_be(list, Sequence) ),
    foldl(arc_row(Counters), Arcs, Named, Updates, 1, _),
    findall(Node, ( member([From, _, To, _], Named), member(Node, [From, To])
                  ; member(End, Nodes), arg(1, End, Node)
                  ), Mentioned),
    sort(Mentioned, Names),
    findall(Name-Number, nth1(Number, Names, Name), Pairs),
    list_to_assoc(Pairs, Numbers),
    maplist(numbered_row(Numbers), Named, Rows),
    end_state(source, Nodes, Numbers, First),
    end_state(sink, Nodes, Numbers, Last),
    foldl(step, Signature, Steps, Taken, First, Last),
    (   Counters == []
    ->  maplist(without_arc, Steps, PlainSteps),
        maplist(without_arc, Rows, PlainRows),
        tuples_in(PlainSteps, PlainRows),
        Finals = Initials
    ;   tuples_in(Steps, Rows),
        foldl(count(Template-Counters-Updates), Sequence, Taken, Initials, Finals)
    ).

arc_row(Counters, Arc, [From, Label, To, Number], Updates, Number, Next) :-
    must_be(nonvar, Arc),
    (   Arc = arc(From, Label, To)
    ->  Updates = Counters
    ;   Arc = arc(From, Label, To, Updates)
    ->  true
    ;   domain_error(automaton_arc, Arc)
    ),
    Next is Number + 1.

numbered_row(Numbers, [From, Label, To, Arc], [FromNumber, Label, ToNumber, Arc]) :-
    get_assoc(From, Numbers, FromNumber),
    get_assoc(To, Numbers, ToNumber).

end_state(Kind, Nodes, Numbers, State) :-
    End =.. [Kind, Node],
    findall(Number, ( member(End, Nodes), get_assoc(Node, Numbers, Number) ), States),
    list_range(States, Range),
    State in Range.

step(Label, [From, Label, To, Arc], Arc, From, To).

without_arc([From, Label, To, _], [From, Label, To]).

% Works out every arc's new counter values, and picks those of the arc that is taken.
count(Scheme, Item, Arc, Before, After) :-
    Scheme = Template-Counters-_,
    term_variables(Template-Counters, Bound),
    term_variables(Bound-Scheme, All),
    append(Bound, Free, All),
    copy_term_nat(Free-Scheme, Free-(Item-Before-Updates)),
    maplist(maplist(#=), Values, Updates),
    transpose(Values, Candidates),
    maplist(element(Arc), Candidates, After).
