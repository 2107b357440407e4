% Finding things in source text. Clauses keep only a file and an offset, so the
% names of their variables and the columns of their goals come from reading again.
%
% A source is file(File) or text(Name, String). A place, in byte offsets, is
%
%   span(Source, From, To)
%   clause(Source, Offset)          the head of the clause that starts there
%   below(Lines, Place)             in a text that begins after so many lines of its input
%   none
%
% or position(File, Line, Column), as a stream counts them.

:- module('$diagnostics_source',
          [ place_excerpt/2, excerpt_location/2, place_location/2, source_text/2, file_label/2,
            clause_location/2, clause_reading/3, place_reading/3, matched_reading/4,
            reading_names/2, head_place/2, subterm_place/3, goal_place/4, is_grammar_rule/1
          ]).

:- use_module(library(diagnostics/subterms)).

source_text(file(File), Text) :- catch('$source_text'(File, Text), error(_, _), fail).
source_text(text(_, Given), Text) :- text_to_string(Given, Text).

source_label(file(File), Label) :- file_label(File, Label).
source_label(text(Name, _), Name).

%   file_label(+File, -Label): the path, from the working directory if it lies below.

file_label(File, Label) :-
    (   catch(working_directory(Directory, Directory), error(_, _), fail),
        Directory \== (/),
        atom_concat(Directory, Relative, File)
    ->  Label = Relative
    ;   Label = File
    ).

%   place_excerpt(+Place, -Excerpt) is semidet.
%
%   Excerpt is excerpt(Name, Line, Column, line(Before, Marked, After)), with
%   `unavailable` for a line that cannot be read again.

place_excerpt(span(Source, From, To), excerpt(Name, Line, Column, line(Before, Marked, After))) :-
    source_text(Source, Text),
    source_label(Source, Name),
    '$excerpt'(Text, From, To, Line, Before, Marked, After),
    string_length(Before, Length),
    Column is Length + 1.
place_excerpt(below(Lines, Place), excerpt(Name, Line, Column, Shown)) :-
    place_excerpt(Place, excerpt(Name, Inner, Column, Shown)),
    Line is Lines + Inner.
place_excerpt(clause(Source, Offset), Excerpt) :-
    (   place_reading(clause(Source, Offset), user, Reading)
    ->  head_place(Reading, Place)
    ;   Place = span(Source, Offset, Offset)
    ),
    place_excerpt(Place, Excerpt).
place_excerpt(position(File, Line, Skipped), excerpt(Name, Line, Column, Shown)) :-
    file_label(File, Name),
    Column is Skipped + 1,
    (   catch(exists_file(File), error(_, _), fail),
        source_text(file(File), Text),
        split_string(Text, "\n", "\r", Lines),
        nth1(Line, Lines, Found)
    ->  cut_text(Found, Skipped, Before, After),
        Shown = line(Before, "", After)
    ;   Shown = unavailable
    ).

cut_text(Text, Most, Front, Back) :-
    string_length(Text, Length),
    Kept is min(Most, Length),
    sub_string(Text, 0, Kept, _, Front),
    sub_string(Text, Kept, _, 0, Back).

excerpt_location(excerpt(Name, Line, Column, _), Location) :-
    format(string(Location), "~w:~d:~d", [Name, Line, Column]).

place_location(Place, Location) :-
    place_excerpt(Place, Excerpt),
    excerpt_location(Excerpt, Location).

%   clause_location(+Ref, -Location): "file:line", or "asserted".

clause_location(Ref, Location) :-
    (   clause_property(Ref, file(File)),
        clause_property(Ref, line_count(Line))
    ->  file_label(File, Label),
        format(string(Location), "~w:~d", [Label, Line])
    ;   Location = "asserted"
    ).

% A reading is reading(Source, Term, VariableNames, Positions).

reading_names(reading(_, _, Names, _), Names).

place_reading(clause(Source, Offset), Module, reading(Source, Term, Names, Positions)) :-
    source_text(Source, Text),
    (   catch('$read_at'(Module, Text, Offset, Term, Names, Positions), error(_, _), fail)
    ->  true
    ;   Source = text(_, _),                    % a goal on the command line needs no full stop
        string_concat(Text, "\n.", Closed),
        catch('$read_at'(Module, Closed, Offset, Term, Names, Positions), error(_, _), fail)
    ).

%   clause_reading(+Ref, +Clause, -Reading) is semidet.
%
%   Reads the source of Clause, a fresh instance of Ref, and shares their variables.

clause_reading(Ref, Clause, Reading) :-
    clause_property(Ref, file(File)),
    clause_property(Ref, '$offset'(Offset)),
    clause_property(Ref, module(Module)),
    matched_reading(clause(file(File), Offset), Module, Clause, Reading).

%   is_grammar_rule(+Ref) is semidet: the clause was written with `-->`.

is_grammar_rule(Ref) :-
    instance(Ref, Clause),
    clause_reading(Ref, Clause, reading(_, (_ --> _), _, _)).

% Expansion may have changed the term. Then the parts that still agree are matched,
% provided that this leaves the variables of Stored distinct.
matched_reading(Place, Module, Stored, Reading) :-
    place_reading(Place, Module, Reading),
    Reading = reading(_, Term, _, _),
    term_variables(Stored, Variables),
    (   stored_form(Term, Stored, Form),
        share_variables(Form, Stored),
        term_variables(Variables, Distinct),
        same_length(Variables, Distinct)
    ->  true
    ;   true
    ).

stored_form(Term, _, Term) :- var(Term), !.
stored_form((:- Goal), _, Called) :- !, directive_goal(Goal, Called).
stored_form((?- Goal), _, Goal) :- !.
stored_form((Head --> Body), Stored, Form) :-
    !,
    catch(dcg_translate_rule((Head --> Body), Clause), error(_, _), fail),
    stored_form(Clause, Stored, Form).
stored_form((Head :- Body), _, (Head :- Body)) :- !.
stored_form((Head => Body), Stored, Form) :-
    !,
    (   Stored = (_ => _)
    ->  Form = (Head => Body)
    ;   Head = (Bare, Guard)
    ->  Form = (Bare :- Guard, !, Body)
    ;   Form = (Head :- Body)
    ).
stored_form(Term, Stored, Form) :-
    (   subsumes_term((_ :- _), Stored)
    ->  Form = (Term :- true)
    ;   Form = Term
    ).

directive_goal(Directive, Goal) :-
    (   compound(Directive),
        compound_name_arguments(Directive, initialization, [First|_])
    ->  Goal = First
    ;   Goal = Directive
    ).

share_variables(Read, Stored) :-
    (   var(Read)
    ->  (   var(Stored)
        ->  Read = Stored
        ;   subsumes_term(call(_), Stored)
        ->  arg(1, Stored, Called),
            share_variables(Read, Called)
        ;   true
        )
    ;   \+ ( compound(Read), compound(Stored) )
    ->  true
    ;   compound_name_arguments(Read, Name, ReadArguments),
        compound_name_arguments(Stored, Name, StoredArguments),
        same_length(ReadArguments, StoredArguments)
    ->  maplist(share_variables, ReadArguments, StoredArguments)
    ;   Read = _:Bare
    ->  share_variables(Bare, Stored)
    ;   Stored = _:Bare
    ->  share_variables(Read, Bare)
    ;   true
    ).

%   head_place(+Reading, -Place): the head of a rule, the goal of a directive, or the whole term.

head_place(reading(Source, Term, _, Position), Place) :-
    (   compound(Term),
        compound_name_arity(Term, Name, _),
        memberchk(Name, [:-, -->, =>, ?-]),
        Position = term_position(_, _, _, _, [First|_])
    ->  position_place(Source, First, Place)
    ;   position_place(Source, Position, Place)
    ).

position_place(Source, Position, span(Source, From, To)) :-
    arg(1, Position, From),
    arg(2, Position, To).

%   subterm_place(+Reading, -Subterm, -Place) is nondet, from left to right.

subterm_place(reading(Source, Term, _, Position), Subterm, Place) :-
    positioned(Term, Position, Subterm, Found),
    position_place(Source, Found, Place).

positioned(Term, parentheses_term_position(_, _, Inner), Subterm, Found) :-
    !,
    positioned(Term, Inner, Subterm, Found).
positioned(Term, Position, Term, Position).
positioned(Term, term_position(_, _, _, _, Positions), Subterm, Found) :-
    compound_name_arguments(Term, _, Arguments),
    positioned_item(Positions, none, Arguments, Subterm, Found).
positioned(List, list_position(_, _, Positions, Tail), Subterm, Found) :-
    positioned_item(Positions, Tail, List, Subterm, Found).
positioned({Term}, brace_term_position(_, _, Inner), Subterm, Found) :-
    positioned(Term, Inner, Subterm, Found).

positioned_item([], Tail, Rest, Subterm, Found) :-
    Tail \== none,
    positioned(Rest, Tail, Subterm, Found).
positioned_item([Position|Positions], Tail, [Item|Items], Subterm, Found) :-
    (   positioned(Item, Position, Subterm, Found)
    ;   positioned_item(Positions, Tail, Items, Subterm, Found)
    ).

%   goal_place(+Reading, +Body, +Goal, -Place) is det.
%
%   Where Goal, which is part of the stored Body, was written. Of several equal
%   goals, it is the one with as many before it in the source as in Body.

goal_place(Reading, Body, Goal, Place) :-
    body_reading(Reading, BodyReading),
    (   member(Way, [written_as, written_in_grammar_as]),
        findall(Span, ( subterm_place(BodyReading, Written, Span), call(Way, Goal, Written) ), Spans),
        Spans = [First|Others]
    ->  (   Others \== [],
            findall(Same, ( subterm(Body, Part), Part == Goal, sameness(Part, Goal, Same) ), Flags),
            nth1(Index, Flags, same),
            nth1(Index, Spans, Chosen)
        ->  Place = Chosen
        ;   Place = First
        )
    ;   head_place(Reading, Place)
    ).

sameness(Part, Goal, Same) :-
    (   same_term(Part, Goal)
    ->  Same = same
    ;   Same = equal
    ).

body_reading(reading(Source, Term, Names, Position), reading(Source, Body, Names, Inner)) :-
    (   compound(Term),
        compound_name_arguments(Term, Neck, [_, Right]),
        memberchk(Neck, [:-, -->]),
        Position = term_position(_, _, _, _, [_, RightPosition])
    ->  Body = Right,
        Inner = RightPosition
    ;   Body = Term,
        Inner = Position
    ).

% A variable is stored as call/1.
written_as(Goal, Written) :-
    (   Written == Goal
    ->  true
    ;   var(Written),
        Goal == call(Written)
    ).

% A grammar rule's goals have two more arguments than were written.
written_in_grammar_as(Goal, Written) :-
    callable(Written),
    compound(Goal),
    Written =.. [Name|Arguments],
    compound_name_arguments(Goal, Name, All),
    append(Front, [_, _], All),
    Front == Arguments.
