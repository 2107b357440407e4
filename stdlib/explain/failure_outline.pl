% What whynot/1 prints, from the notes that failure.pl took.

:- module('$explain_failure_outline', [failure_outline/4]).

:- use_module(library(diagnostics/sentences)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/subterms)).
:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/failure)).

%   failure_outline(+Goal, +VariableNames, +Limits, -Item) is det.
%
%   Limits is limits(MostClauses, MostLines).

failure_outline(Goal, Names, limits(Clauses, Lines), Item) :-
    duplicate_term(room(Clauses, Lines), Room),
    place_items(0, Room, Items),
    (   Items = [Only],
        failed(0, failure(_, _:Failed, _, _, _)),
        Failed =@= Goal
    ->  Item = Only
    ;   goal_text(Goal, Names, Text),
        (   failed(0, failure(_, _, unfinished(_), _, _))
        ->  string_concat(Text, " has no answer so far", Line)
        ;   string_concat(Text, " has no answer", Line)
        ),
        Item = item([Line], "", Items)
    ).

% Room is room(MostClauses, LinesLeft). Nothing is worked out for lines that will not be shown.
takes_line(Room) :-
    arg(2, Room, Left),
    Left >= 0,
    Fewer is Left - 1,
    nb_setarg(2, Room, Fewer).

place_items(Place, Room, Items) :-
    findall(Item,
            ( distinct(Goal-Bindings, noted(Place, Goal, Bindings, Failure)),
              takes_line(Room),
              failure_item(Failure, Room, Item)
            ),
            Noted),
    (   \+ omitted(Place)
    ->  Items = Noted
    ;   Noted == []
    ->  Items = [item(["..."], "deeper calls are not shown; see the option depth(N)", [])]
    ;   append(Noted, [item(["..."], "more calls fail; see the option width(N)", [])], Items)
    ).

noted(Place, Goal, Bindings, Failure) :-
    failed(Place, Failure),
    Failure = failure(_, Goal, _, Bindings, _).

failure_item(failure(Call, Module:Goal, Cause, Bindings, Names), Room, item([Line], Where, Items)) :-
    goal_text(Goal, Names, Module, Text),
    cause_items(Cause, call(Call, Goal, Names), Room, Verdict, Items),
    format(string(Line), "~s ~s", [Text, Verdict]),
    bindings_text(Bindings, Names, Where).

bindings_text(Bindings, Names, Text) :-
    findall(Part,
            ( member(Name = Value, Bindings),
              term_text(Value, Names, Shown),
              format(string(Part), "~w = ~s", [Name, Shown])
            ),
            Parts),
    (   Parts == []
    ->  Text = ""
    ;   atomic_list_concat(Parts, ', ', Joined),
        string_concat("with ", Joined, Text)
    ).

cause_items(library, _, _, "is false", []).
cause_items(circular, _, _, "leads back to a goal above", []).
cause_items(proved(Items), _, _, "fails, because this holds:", Items).
cause_items(meta, call(Call, _, _), Room, "fails", Items) :-
    place_items(Call, Room, Items).
cause_items(tabled(Home), Call, Room, Verdict, Items) :-
    cause_items(program(Home), Call, Room, Verdict, Items).
cause_items(program(Home), Call, Room, Verdict, Items) :-
    Call = call(Number, Goal, _),
    functor(Goal, Name, Arity),
    functor(Any, Name, Arity),
    findall(Ref, '$clause'(Home:Any, _, Ref), Refs),
    (   tried(Number, _, _)
    ->  Verdict = "fails"
    ;   Refs == []
    ->  format(string(Verdict), "fails: ~q has no clauses", [Name/Arity])
    ;   Verdict = "fails: no clause matches"
    ),
    clause_items(Refs, Call, Room, Items).
cause_items(unfinished(Kind), Call, Room, "had not ended", Items) :-
    interrupted_items(Kind, Call, Room, Items).
cause_items(raised(Kind, Ball), Call, Room, Verdict, Items) :-
    interrupted_items(Kind, Call, Room, Inside),
    (   Call = call(Number, _, _),
        ( Place = Number ; tried(Number, _, Place) ),
        ( omitted(Place) ; failed(Place, failure(_, _, raised(_, _), _, _)) )
    ->  Verdict = "ends in an exception",
        Notes = []
    ;   Ball = error(_, _)
    ->  message_diagnostic(Ball, none, diagnostic(_, Sentence, _, Notes)),
        string_concat("raises an error: ", Sentence, Verdict)
    ;   Verdict = "throws an exception",
        Notes = []
    ),
    findall(item([Help], "", []), member(help(Help), Notes), Helps),
    append(Inside, Helps, Items).

interrupted_items(Kind, call(Call, _, _), Room, Items) :-
    (   Kind == meta
    ->  place_items(Call, Room, Items)
    ;   findall(Item, ( tried(Call, Ref, Place), tried_item(Ref, Place, Room, Item) ), Items)
    ).

% Of many clauses, those that were tried come first, and then those that came closest.
clause_items(Refs, Call, Room, Items) :-
    arg(1, Room, Most),
    length(Refs, Count),
    (   Count =< Most
    ->  Shown = Refs
    ;   closest_clauses(Refs, Call, Most, Shown)
    ),
    findall(Item, ( member(Ref, Shown), clause_item(Ref, Call, Room, Item) ), Listed),
    length(Shown, ShownCount),
    (   Count > ShownCount
    ->  Others is Count - ShownCount,
        counted_noun(Others, 'more clause', Text),
        string_concat("... and ", Text, Line),
        append(Listed, [item([Line], "see the option width(N)", [])], Items)
    ;   Items = Listed
    ).

closest_clauses(Refs, call(Call, Goal, _), Most, Shown) :-
    findall(Ref, limit(Most, tried(Call, Ref, _)), Tried),
    findall(Misses-Ref,
            ( limit(10000, member(Ref, Refs)),
              \+ tried(Call, Ref, _),
              instance(Ref, Clause),
              clause_parts(Clause, Head, _),
              aggregate_all(count, ( argument(Index, Head, Own), \+ arg(Index, Goal, Own) ), Misses)
            ),
            Scored),
    keysort(Scored, Ranked),
    pairs_values(Ranked, Closest),
    append(Tried, Closest, Candidates),
    findall(Ref, limit(Most, member(Ref, Candidates)), Chosen),
    include(is_among(Chosen), Refs, Shown).

is_among(Refs, Ref) :-
    memberchk(Ref, Refs).

clause_item(Ref, call(Call, Goal, Names), Room, Item) :-
    (   tried(Call, Ref, Place)
    ->  tried_item(Ref, Place, Room, Item)
    ;   takes_line(Room),
        named_clause(Ref, Clause, Own),
        clause_parts(Clause, Head, _),
        goal_text(Head, Own, HeadText),
        visible_names(Names, Own, All),
        refusal(Clause, Head, Goal, Call, All, Reason),
        format(string(Line), "~s: ~s", [HeadText, Reason]),
        clause_location(Ref, Location),
        Item = item([Line], Location, [])
    ).

tried_item(Ref, Place, Room, item([Line], Location, Items)) :-
    takes_line(Room),
    (   named_clause(Ref, Clause, Names)
    ->  clause_parts(Clause, Head, _),
        goal_text(Head, Names, HeadText),
        clause_location(Ref, Location)
    ;   HeadText = "a clause that is now retracted",
        Location = ""
    ),
    (   was_cut(Place)
    ->  string_concat(HeadText, " matches and cuts, but", Line)
    ;   string_concat(HeadText, " matches, but", Line)
    ),
    place_items(Place, Room, Items).

refusal(Clause, Head, Goal, Call, Names, Reason) :-
    (   findall(Text, once(clash(Head, Goal, 1, Names, Text)), [Clash])
    ->  Reason = Clash
    ;   tried(Call, _, Place),
        was_cut(Place)
    ->  Reason = "not tried, because of the cut"
    ;   Clause = (_ => _)
    ->  Reason = "a `=>` rule may not bind the goal's variables"
    ;   Reason = "a constraint on the goal's variables refuses it"
    ).

% The first argument that does not unify, once those before it have.
clash(Head, Goal, Index, Names, Text) :-
    compound(Head),
    arg(Index, Head, Own),
    arg(Index, Goal, Given),
    (   catch(Own = Given, error(occurs_check(_, _), _), fail)
    ->  Next is Index + 1,
        clash(Head, Goal, Next, Names, Text)
    ;   difference(Own, Given, Found, Wanted),
        term_text(Found, Names, FoundText),
        term_text(Wanted, Names, WantedText),
        (   ( var(Found) ; var(Wanted) )
        ->  Format = "argument ~d fails the occurs check, on ~s and ~s"
        ;   same_term(Found, Own)
        ->  Format = "argument ~d is ~s, not ~s"
        ;   Format = "argument ~d holds ~s, not ~s"
        ),
        format(string(Text), Format, [Index, FoundText, WantedText])
    ).

difference(Own, Given, Found, Wanted) :-
    (   compound(Own),
        compound(Given),
        compound_name_arguments(Own, Name, OwnArguments),
        compound_name_arguments(Given, Name, GivenArguments),
        same_length(OwnArguments, GivenArguments),
        acyclic_term(Own),
        first_difference(OwnArguments, GivenArguments, Found, Wanted)
    ->  true
    ;   Found = Own,
        Wanted = Given
    ).

first_difference([Own|Owns], [Given|Givens], Found, Wanted) :-
    (   catch(Own = Given, error(occurs_check(_, _), _), fail)
    ->  first_difference(Owns, Givens, Found, Wanted)
    ;   difference(Own, Given, Found, Wanted)
    ).
