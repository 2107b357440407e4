% An exception that nothing caught: the goal in its clause, its variables by name, and its callers.

:- module('$diagnostics_uncaught', [uncaught_diagnostic/4]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/errors)).
:- use_module(library(diagnostics/left_recursion)).
:- use_module(library(diagnostics/missing_is)).
:- use_module(library(diagnostics/sentences)).
:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/spelling)).
:- use_module(library(diagnostics/subterms)).
:- use_module(library(diagnostics/wording)).
:- use_module(library(diagnostics/written)).

%   uncaught_diagnostic(+Ball, +Query, -Message, -Diagnostic) is det.
%
%   Query is query(Goal, VariableNames, Place), which threw Ball. Message is the
%   term for message_hook/3.

uncaught_diagnostic(Ball, Query, Message, Diagnostic) :-
    (   subsumes_term(error(_, _), Ball)
    ->  error_frames(Ball, Frames),
        Message = Ball,
        (   catch(located_error(Ball, Frames, Query, Located), error(_, _), fail)
        ->  Diagnostic = Located
        ;   arg(3, Query, Place),
            message_diagnostic(Ball, Place, Diagnostic)
        )
    ;   (   has_sentence(Ball)
        ->  Message = Ball
        ;   Message = unhandled_exception(Ball)
        ),
        (   catch(located_throw(Ball, Message, Located), error(_, _), fail)
        ->  Diagnostic = Located
        ;   arg(3, Query, Place),
            message_diagnostic(Message, Place, Diagnostic)
        )
    ).

% The engine does not note every throw, so its frames count only if they begin at one that fits.
located_throw(Ball, Message, diagnostic(Title, Sentence, Place, Notes)) :-
    error_frames(Ball, AllFrames),
    include(in_program, AllFrames, [Frame|Callers]),
    Frame = frame(_, _, Goal, _),
    \+ Goal \= throw(Ball),
    frame_site(Frame, Site),
    arg(4, Site, SitePlace),
    message_diagnostic(Message, SitePlace, diagnostic(Title, Sentence, Place, Helps)),
    phrase(( enclosing(Site, Place), backtrace(Callers, 5) ), Notes, Helps).

% What explain/origin.pl has noted counts only if it is about this very error.
error_frames(Error, Frames) :-
    '$error_frames'(Compiled),
    (   nb_current('$interpreted_error', origin(Noted, NotedCompiled, Interpreted)),
        subsumes_term(Noted, Error),
        NotedCompiled =@= Compiled
    ->  (   Compiled = [Innermost|_],
            in_program(Innermost)
        ->  Frames = [Innermost|Interpreted]
        ;   append(Interpreted, Compiled, Frames)
        )
    ;   Frames = Compiled
    ).

has_sentence(Ball) :-
    (   memberchk(Ball, ['$aborted', unwind(abort), time_limit_exceeded, inference_limit_exceeded])
    ;   own_lines(Ball, _)
    ),
    !.

located_error(Error, AllFrames, Query, diagnostic(Title, Sentence, Place, Notes)) :-
    Error = error(Formal, _),
    include(in_program, AllFrames, Frames),
    (   Formal == resource_error(stack_overflow),
        repeating(Frames, Frame)
    ->  frame_site(Frame, Site),
        Callers = [],
        Repeats = true
    ;   Frames = [Frame|Callers],
        \+ left_over(Frames, Query)
    ->  narrowed(Frame, Error, Narrow),
        frame_site(Narrow, Site)
    ;   query_site(Query, Error, Site),
        Callers = []
    ),
    Site = site(_, _, _, SitePlace, _),
    ( lies_in_data(Error) -> Given = none ; Given = SitePlace ),
    blamed(Error, Site, Blamed),
    message_diagnostic(Blamed, Given, diagnostic(Title, General, Place, GeneralHelps)),
    (   Repeats == true
    ->  runaway(Frame, Site, Sentence, Helps)
    ;   nonvar(Formal),
        specific(Error, Site, Sentence, Helps)
    ->  true
    ;   subsumes_term(existence_error(procedure, _), Formal),
        nonvar(Frame),
        Frame = frame(Ref, Clause, Call, _),
        braces_help(Ref, Clause, Call, Template)
    ->  Sentence = General,
        sentence(Template, Help),
        Helps = [help(Help)]
    ;   Title == "syntax error",
        Place == SitePlace
    ->  string_concat("in the text that is read here, ", General, Sentence),
        Helps = []
    ;   Sentence = General,
        Helps = []
    ),
    phrase(( values(Site), enclosing(Site, Place), backtrace(Callers, 5) ), Notes, AllHelps),
    append(Helps, GeneralHelps, AllHelps).

% Compiled arithmetic raises its errors in the name of is/2, also within a comparison.
blamed(error(Formal, Context), site(Goal, _, _, _, _), Blamed) :-
    (   error_predicate(Context, (is)/2),
        nonvar(Goal),
        is_comparison(Goal)
    ->  functor(Goal, Name, 2),
        arg(2, Context, Reason),
        Blamed = error(Formal, context(system:Name/2, Reason))
    ;   Blamed = error(Formal, Context)
    ).

% A mistake in a stream that the program reads is to be mended there, and not in the program.
lies_in_data(error(syntax_error(_), Context)) :-
    ground(Context),
    ( Context = file(_, _, _, _) ; Context = stream(_, _, _, _) ).

in_program(frame(Ref, _, _, _)) :-
    clause_property(Ref, module(Module)),
    '$program_module'(Module).

% The engine remembers a program's latest last call into a library, even one that has returned.
left_over([frame(Ref, _, Goal, [])], query(Qualified, _, _)) :-
    strip_module(Qualified, Module, Query),
    Query \== true,
    acyclic_term(Query),
    \+ calls_program(Module, Query),
    clause_property(Ref, module(Home)),
    \+ calls_program(Home, Goal).

% The engine knows only the call of a meta-predicate. The error may name one of the goals inside.
narrowed(frame(Ref, Clause, Goal, Known), Error, Narrow) :-
    clause_property(Ref, module(Module)),
    (   aggregate_all(count, inner_culprit(Module, Goal, Error, _), 1)
    ->  inner_culprit(Module, Goal, Error, Inner),
        Narrow = frame(Ref, Clause, Inner, [])
    ;   Narrow = frame(Ref, Clause, Goal, Known)
    ),
    !.

inner_culprit(Module, Goal, Error, Inner) :-
    culprit(Error, Name/Arity),
    \+ functor(Goal, Name, Arity),
    body_call(Module, Goal, call(_, Inner, Name/Arity)),
    functor(Inner, Name, Arity).

% A site is site(Goal, Known, VariableNames, Place, Owner), with Owner a predicate or `query`.

frame_site(Frame, site(Goal, Known, Names, Place, Owner)) :-
    written_frame(Frame, frame(Ref, Clause, Goal, Given)),
    clause_property(Ref, predicate(Owner)),
    arg(2, Clause, Body),
    (   Given == []
    ->  surely_unbound(Clause, Goal, Known)
    ;   Known = Given
    ),
    (   clause_reading(Ref, Clause, Reading)
    ->  reading_names(Reading, Names),
        goal_place(Reading, Body, Goal, Place)
    ;   Names = [],
        Place = none
    ).

written_frame(Frame, Written) :-
    (   Frame = frame(Ref, Stored, Call, _),
        subsumes_term(constrain(_), Call),
        as_written(Stored, Clause),
        Clause \== Stored
    ->  arg(1, Call, Comparison),
        Written = frame(Ref, Clause, Comparison, [])
    ;   Written = Frame
    ).

% The query's bindings are gone by now, so its goal is found by the predicate that the error names.
query_site(query(Qualified, Given, QueryPlace), Error, site(Goal, Known, Names, Place, query)) :-
    strip_module(Qualified, Module, Query),
    (   matched_reading(QueryPlace, Module, Query, Reading)
    ->  reading_names(Reading, Names)
    ;   Reading = none,
        Names = Given
    ),
    (   acyclic_term(Query),
        aggregate_all(count, raised_by(Error, Query, _), 1),
        raised_by(Error, Query, Goal)
    ->  surely_unbound(Query, Goal, Known),
        (   Reading == none
        ->  Place = QueryPlace
        ;   goal_place(Reading, Query, Goal, Place)
        )
    ;   Goal = Query,
        Known = [],
        Place = QueryPlace
    ).

raised_by(Error, Query, Goal) :-
    culprit(Error, Name/Arity),
    subterm(Query, Goal),
    callable(Goal),
    functor(Goal, Name, Arity).

culprit(error(Formal, Context), Name/Arity) :-
    (   subsumes_term(existence_error(procedure, _), Formal)
    ->  arg(2, Formal, Indicator),
        strip_module(Indicator, _, Name/Arity)
    ;   error_predicate(Context, Name/Arity)
    ),
    atom(Name),
    integer(Arity).

% Known holds the variables that first appear in Goal.
surely_unbound(Clause, Goal, Known) :-
    earlier_terms([Clause], Goal, Earlier),
    term_variables(Earlier, Seen),
    term_variables(Seen-Goal, All),
    append(Seen, Fresh, All),
    maplist(unbound_entry, Fresh, Known).

unbound_entry(Variable, Variable = _).

earlier_terms([], _, []).
earlier_terms([Term|Terms], Goal, Earlier) :-
    (   same_term(Term, Goal)
    ->  Earlier = []
    ;   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        append(Arguments, Terms, Rest),
        earlier_terms(Rest, Goal, Earlier)
    ;   Earlier = [Term|More],
        earlier_terms(Terms, Goal, More)
    ).

% specific(+Error, +Site, -Sentence, -Helps): what the source lets us add to the error term.

specific(error(instantiation_error, Context), site(Goal, _, Names, _, _), Sentence, []) :-
    subsumes_term(call(_), Goal),
    \+ error_predicate(Context, _),
    arg(1, Goal, Variable),
    variable_name(Variable, Names, Name),
    sentence("`~w` is unbound, so there is no goal to call"-[Name], Sentence).
specific(error(instantiation_error, _), site(Goal, Known, Names, _, _), Sentence, Helps) :-
    needed_part(Goal, Needed, Certain),
    term_variables(Needed, Variables),
    convlist(unbound_name(Known, Names), Variables, Unbound),
    Unbound \== [],
    listed(Unbound, and, Listed),
    (   Unbound = [_]
    ->  Subject = "~s is unbound"-[Listed],
        Object = "its value"
    ;   Subject = "~s are unbound"-[Listed],
        (   Certain == true
        ->  Object = "their values"
        ;   Object = "more to go on"
        )
    ),
    sentence(Subject, Start),
    called_predicate(Goal, Indicator),
    sentence("~s, but ~s needs ~s"-[Start, code(Indicator), Object], Sentence),
    unbound_helps(Goal, Helps).
specific(error(instantiation_error, _), site(Goal, Known, Names, _, _), Sentence, []) :-
    needed_part(Goal, Needed, true),
    term_variables(Needed, Variables),
    member(Variable, Variables),
    known_value(Known, Variable, Value),
    \+ ground(Value),
    variable_name(Variable, Names, Name),
    called_predicate(Goal, Indicator),
    sentence("part of `~w` is unbound, but ~s needs all of it"-[Name, code(Indicator)], Sentence).

called_predicate(Goal, Name/Arity) :-
    (   callable(Goal)
    ->  strip_module(Goal, _, Bare),
        functor(Bare, Name, Arity)
    ;   Name/Arity = call/1
    ).

% Certain is true if every variable in Needed must be bound.
needed_part(Goal, Needed, Certain) :-
    (   nonvar(Goal),
        input(Goal, Input)
    ->  Needed = Input,
        Certain = true
    ;   \+ call_nth(body_call(user, Goal, _), 2),    % or else a goal inside it may be at fault
        Needed = Goal,
        Certain = false
    ).

input(Goal, Goal) :- is_comparison(Goal).
input(_ is Expression, Expression).
input(between(Low, High, _), Low-High).
input(numlist(Low, High, _), Low-High).
input(argument(_, Term, _), Term).
input(sub_atom(Atom, _, _, _, _), Atom).
input(sub_string(String, _, _, _, _), String).
input(Goal, First) :-
    compound(Goal),
    compound_name_arity(Goal, Name, _),
    memberchk(Name, [ call, atom_length, string_length, upcase_atom, downcase_atom, sort, msort,
                      keysort, sum_list, sumlist, max_list, min_list, open, split_string
                    ]),
    \+ Goal = sort(_, _, _, _),
    arg(1, Goal, First).

is_comparison(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, 2),
    memberchk(Name, [<, >, =<, >=, =:=, =\=]).

unbound_name(Known, Names, Variable, Quoted) :-
    known_value(Known, Variable, Value),
    var(Value),
    variable_name(Variable, Names, Name),
    sentence("`~w`"-[Name], Quoted).

% Finds the variable inside what was written, and takes the same part of the value.
known_value(Known, Variable, Value) :-
    member(Written = Given, Known),
    corresponding(Written, Given, Variable, Value),
    !.

corresponding(Written, Given, Variable, Value) :-
    (   var(Written)
    ->  Written == Variable,
        Value = Given
    ;   compound(Written),
        compound(Given),
        argument(Index, Written, WrittenPart),
        arg(Index, Given, GivenPart),
        corresponding(WrittenPart, GivenPart, Variable, Value)
    ).

unbound_helps(Goal, Helps) :-
    (   nonvar(Goal),
        ( Goal = (_ is _) ; is_comparison(Goal) )
    ->  Helps = [help("arithmetic needs values: bind them in an earlier goal, or use library(clpfd)")]
    ;   Helps = []
    ).

% The call that fills most of the newest frames, if it is there at least three times.
repeating(Frames, Frame) :-
    findall(Count-Candidate,
            ( member(Candidate, Frames),
              aggregate_all(count, ( member(Other, Frames), same_call(Candidate, Other) ), Count),
              Count >= 3
            ),
            Counted),
    sort(1, @>=, Counted, [_-Frame|_]).

same_call(frame(Ref, Clause, Goal, _), frame(Ref, OtherClause, OtherGoal, _)) :-
    Clause-Goal =@= OtherClause-OtherGoal.

runaway(frame(Ref, Clause, _, _), site(Goal, _, Names, _, Owner), Sentence, [help(Help)]) :-
    sentence("stack overflow: this clause of ~s calls itself over and over"-[code(Owner)], Sentence),
    (   argument(_, Goal, Argument),
        is_step(Argument)
    ->  Template = "~s is passed as a term: compute its value first, with `is`"-[code(Argument, Names)]
    ;   left_recursion_help(Ref, Clause, Goal, Advice)
    ->  Template = Advice
    ;   Template = "check that a base case comes first, and that each call gets closer to it"
    ),
    sentence(Template, Help).

values(site(Goal, Known, Names, _, _)) -->
    { term_variables(Goal, Variables),
      convlist(value_text(Known, Names), Variables, Texts)
    },
    (   { Texts == [] }
    ->  []
    ;   { listed(Texts, and, Listed),
          string_concat("where ", Listed, Text)
        },
        [note(Text)]
    ).

value_text(Known, Names, Variable, Text) :-
    variable_name(Variable, Names, Name),
    known_value(Known, Variable, Value),
    nonvar(Value),
    sentence("~s"-[code(Variable = Value, [Name = Variable])], Text).

enclosing(site(_, _, _, _, query), _) --> !.
enclosing(Site, Place) -->
    { Site = site(Goal, _, Names, SitePlace, Owner),
      (   SitePlace == none
      ->  sentence("in the goal ~s of an asserted clause of ~s"-[code(Goal, Names), code(Owner)], Text)
      ;   SitePlace == Place
      ->  sentence("in ~s"-[code(Owner)], Text)
      ;   call_text("in", Site, Text)
      )
    },
    [note(Text)].

backtrace([], _) --> [].
backtrace([Frame|Frames], Room) -->
    (   { Room =:= 0 }
    ->  [note("...")]
    ;   { frame_site(Frame, Site),
          call_text("called from", Site, Once),
          skip_repeats(Frames, Frame, 1, Count, Rest),
          (   Count =:= 1
          ->  Text = Once
          ;   string_concat(Once, " (repeatedly)", Text)
          ),
          Left is Room - 1
        },
        [note(Text)],
        backtrace(Rest, Left)
    ).

skip_repeats(Frames, Frame, Count0, Count, Rest) :-
    (   Frames = [Next|Later],
        same_call(Frame, Next)
    ->  Count1 is Count0 + 1,
        skip_repeats(Later, Frame, Count1, Count, Rest)
    ;   Count = Count0,
        Rest = Frames
    ).

call_text(Start, site(Goal, _, Names, Place, Owner), Text) :-
    goal_text(Goal, Names, Call),
    (   place_location(Place, Location)
    ->  sentence("~s ~s at ~s: ~s"-[Start, code(Owner), Location, Call], Text)
    ;   sentence("~s ~s: ~s"-[Start, code(Owner), Call], Text)
    ).
