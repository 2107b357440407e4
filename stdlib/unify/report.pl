% Solves a problem of `hornet unify`, and says what there is to print, in any format.
%
% A report is report(Derivation, Outcome). Derivation is `none` or
% derivation(Algorithm, Equations, Rows, Ending), where Ending is `complete` or `cut_short`, and a
% row is row(Rule, Subject, State), in the terms of derivation.pl. Outcome is one of
%
%   unifier(Form, Bindings)       Form is `solved` or `triangular`
%   occurs(Variable, Term)
%   clash(Left, Right, Path)      each of the two is end(Symbol, Term, Written, Place)
%
% Written is what the text has at Place: the term itself, or a variable that it is part of by then.
:- module('$unify_report',
          [problem_report/3, term_text/2, symbol_text/2, failure_sentence/2, capitals_hint/2,
           triangular_notice/1, cut_short_notice/1]).

:- use_module(library(unify/core)).
:- use_module(library(unify/derivation)).
:- use_module(library(unify/input)).

% In symbols, but for the steps.
limit(result, 10000).
limit(state, 2000).
limit(reason, 40).
limit(steps, 1000).

problem_report(problem(Kind, Written), Algorithm, report(Derivation, Outcome)) :-
    apart(Kind, Written, SideGroups, Rigid),
    maplist(maplist(side_term), SideGroups, Groups),
    derivation(Algorithm, Groups, Rigid, Derivation, Last),
    group_equations(SideGroups, SidePairs),
    group_equations(Groups, Equations),
    sides(Equations, Lefts, Rights),
    A =.. [all, start|Lefts],
    B =.. [all, start|Rights],
    (   unifier(A, B, Groups, Rigid, Solved)
    ->  (   state_substitution(Last, Derived)
        ->  in_order_of(Groups, Derived, S),
            Outcome = unifier(solved, S)
        ;   printable(A, B, Groups, Rigid, Solved, Outcome)
        )
    ;   failure(A, B, Rigid, Failure),
        located(Failure, SidePairs, Outcome)
    ).

% For matching, the patterns get variables of their own, with the same names.
apart(unify, Groups, Groups, []).
apart(match, Written, Groups, Rigid) :-
    maplist(nth1(1), Written, Patterns),
    maplist(nth1(2), Written, Terms),
    term_variables(Terms, Rigid),
    term_variables(Patterns, Variables),
    copy_term_nat(Variables-Patterns, Copies-Renamed),
    maplist(copy_name, Variables, Copies),
    maplist(group, Renamed, Terms, Groups).

group(Left, Right, [Left, Right]).

unifier(A, B, Groups, Rigid, S) :-
    (   Rigid == []
    ->  solve(A, B, Groups, S)
    ;   match_term(A, B, Matched),
        exclude(binds_namesake, Matched, S)
    ).

binds_namesake(Variable = Value) :-
    var(Value),
    variable_name(Variable, Name),
    variable_name(Value, Name).

printable(A, B, Groups, Rigid, Solved, Outcome) :-
    limit(result, Limit),
    term_size(A-B, Given),
    (   fits(Solved, Limit + 2 * Given)
    ->  Outcome = unifier(solved, Solved)
    ;   Rigid \== []
    ->  Outcome = unifier(solved, Solved)
    ;   '$first_clash'(A, B, [], Bindings, none),
        in_order_of(Groups, Bindings, Triangular),
        Outcome = unifier(triangular, Triangular)
    ).

located(occurs(Variable, Term), _, occurs(Variable, Short)) :-
    shortened(Term, Short).
located(clash([Position|Path], Left, Right), SidePairs, clash(LeftEnd, RightEnd, Path)) :-
    nth1(Position, [start|SidePairs], LeftSide = RightSide),
    clash_end(Path, Left, LeftSide, LeftEnd),
    clash_end(Path, Right, RightSide, RightEnd).

clash_end(Path, Term, Side, end(Symbol, Short, Written, Place)) :-
    symbol(Term, Symbol),
    shortened(Term, Short),
    part_of_side(Path, Side, Part),
    side_term(Part, Written),
    side_place(Part, Place).

% Last is the final state, or `none`.
derivation(none, _, _, none, none) :- !.
derivation(Algorithm, Groups, Rigid, derivation(Algorithm, Equations, Rows, Ending), Last) :-
    group_equations(Groups, Equations),
    first_state(Algorithm, Groups, State),
    limit(steps, Steps),
    rows(State, Rigid, Steps, Rows, Last),
    (   Last == none
    ->  Ending = cut_short
    ;   Ending = complete
    ).

rows(State0, Rigid, Steps, Rows, Last) :-
    (   next_step(State0, Rigid, Rule-Subject, State)
    ->  (   Steps > 0,
            limit(state, Limit),
            fits(State, Limit)
        ->  Rows = [row(Rule, Subject, State)|Rest],
            Fewer is Steps - 1,
            rows(State, Rigid, Fewer, Rest, Last)
        ;   Rows = [],
            Last = none
        )
    ;   Rows = [],
        Last = State0
    ).

% As a tree, the term has fewer symbols than this.
fits(Term, Symbols) :-
    Room is Symbols,
    pruned(Term, _, Room, Left),
    Left > 0.

shortened(Term, Short) :-
    limit(reason, Limit),
    pruned(Term, Short, Limit, _).

% Writes `...` for all that comes after so many symbols.
pruned(_, '...', 0, 0) :- !.
pruned(Term, Short, Room0, Room) :-
    Room1 is Room0 - 1,
    (   compound(Term)
    ->  Term =.. [Name|Arguments],
        pruned_arguments(Arguments, Shorter, Room1, Room),
        Short =.. [Name|Shorter]
    ;   Short = Term,
        Room = Room1
    ).

pruned_arguments([], [], Room, Room).
pruned_arguments([Argument|Arguments], [Short|Shorter], Room0, Room) :-
    pruned(Argument, Short, Room0, Room1),
    (   Room0 =:= 0,
        Arguments = [_, _|_]
    ->  Shorter = ['...'],
        Room = 0
    ;   pruned_arguments(Arguments, Shorter, Room1, Room)
    ).

%   term_text(+Term, -Text): as it would be written on one side of an equation.

term_text(Term, Text) :-
    term_variables(Term, Variables),
    maplist(named, Variables, Names),
    format(string(Text), "~W", [Term, [quoted(true), priority(699), variable_names(Names)]]).

named(Variable, Name = Variable) :- variable_name(Variable, Name).

symbol_text(Name/Arity, Text) :-
    (   var(Name)
    ->  variable_name(Name, Variable),
        format(string(Text), "the term's own variable ~w", [Variable])
    ;   format(string(Text), "~q/~d", [Name, Arity])
    ).

failure_sentence(clash(end(Left, _, _, _), end(Right, _, _, _), _), Sentence) :-
    symbol_text(Left, LeftText),
    symbol_text(Right, RightText),
    format(string(Sentence), "clash of ~w and ~w", [LeftText, RightText]).
failure_sentence(occurs(Variable, Term), Sentence) :-
    term_text(Variable, Name),
    term_text(Term, Text),
    format(string(Sentence), "~w occurs in ~w, so it would have to contain itself", [Name, Text]).

%   capitals_hint(+Outcome, -Hint) is semidet: for a constant that mathematics would take for a variable.

capitals_hint(clash(Left, Right, _), Hint) :-
    member(end(Name/0, _, _, _), [Left, Right]),
    atom(Name),
    atom_chars(Name, [Letter|Suffix]),
    memberchk(Letter, [u, v, w, x, y, z]),
    forall(member(Char, Suffix), ( char_type(Char, digit) ; Char == '_' )),
    !,
    upcase_atom(Name, Variable),
    format(string(Hint), "~w is a constant; variables start with a capital letter, as in ~w",
           [Name, Variable]).

triangular_notice("The result is too large to print as a tree, so it is in triangular form.").

cut_short_notice("The rest of the derivation is too large to print.").
