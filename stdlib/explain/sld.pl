% The SLD tree: the observer that notes each resolvent, and the step that led to it.
%
% A tree is node(Edge, Goals, Mark, Children), and all its parts are text. Edge is
% edge(Label, Unifier). Mark is one of
%
%   open            the children go on
%   success(Answer)
%   solved          the goal of a negation or of a meta-predicate has succeeded
%   failure
%   cut             a cut removed this branch before it was tried
%   untried         an exception or a limit came first
%   exception(Ball)
%   limit(Text)     the tree goes on, but is not drawn

:- module('$explain_sld', [search_tree/5]).

:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/interpreter)).

:- dynamic
    node/4,         % node(Parent, Number, Edge, Goals). Numbers rise with time.
    mark/2,         % mark(Number, Mark)
    waiting/3,      % waiting(Number, Key, Label): a branch that has yet to be tried
    hidden_answer/1.

%   search_tree(:Goal, +VariableNames, +Limits, -Tree, -Ending) is det.
%
%   Limits is limits(Depth, Nodes, Steps). Ending is complete, exception(Ball), or
%   limit(nodes) or limit(steps).

search_tree(Module:Goal, AllNames, limits(Depth, Nodes, Steps), Tree, Ending) :-
    forall(member(Note, [node(_, _, _, _), mark(_, _), waiting(_, _, _), hidden_answer(_)]),
           retractall(Note)),
    names_in(Goal, AllNames, Names),
    findall(Name, member(Name = _, Names), Used),
    duplicate_term(counts(0, 0), Counts),
    State = drawing(at(0, 0, Names, Used), Counts, Depth, Nodes),
    goals_text([Goal], Names, Module, Goals),
    assertz(node(root, 0, edge("", ""), Goals)),
    catch(( forall(interpret(Module:Goal, '$explain_sld':observe(State), Names, Steps),
                   note_answer(State, Names)),
            Ending = complete
          ),
          Ball, interruption(Ball, State, Ending)),
    abandon(0, untried, State),
    tree(0, Tree).

interruption(Ball, State, Ending) :-
    arg(2, State, counts(_, Active)),
    (   subsumes_term('$explanation_limit'(_), Ball)
    ->  arg(1, Ball, Limit),
        Ending = limit(Limit),
        (   Limit == steps
        ->  asserta(mark(Active, stopped))
        ;   true
        )
    ;   is_interrupt(Ball)
    ->  throw(Ball)
    ;   Ending = exception(Ball)
    ).

% State is drawing(Position, counts(LastNumber, ActiveNumber), MostDepth, MostNodes). Position is
% at(Number, Depth, UnboundNames, NamesInUse), or below(Number) once the depth limit is passed.
% There the search goes on unseen, since its cuts and its answers decide what comes next.

observe(State, Event, Context, Action) :-
    arg(1, State, Position),
    arg(1, Position, Number),
    activate(Number, State),
    (   Position = at(_, Depth, _, _),
        arg(3, State, MostDepth),
        Depth < MostDepth
    ->  seen(Event, State, Position, Context, Action)
    ;   (   mark(Number, deep)
        ->  true
        ;   assertz(mark(Number, deep))
        ),
        setarg(1, State, below(Number)),
        unseen(Event, State, Action)
    ).

activate(Number, State) :-
    arg(2, State, Counts),
    nb_setarg(2, Counts, Number).

unseen(call(tabled(Home), Goal), _, _) :-
    !,
    call(Home:Goal).
unseen(Event, State, Action) :-
    prune(Event, State),
    call(Action).

prune(Event, State) :-
    (   Event = cut(Scope),
        nonvar(Scope)
    ->  (   Scope == query
        ->  abandon(0, cut, State)
        ;   abandon(Scope, cut, State)
        )
    ;   Event = commit(Scope, _),
        nonvar(Scope)
    ->  node(Parent, Scope, _, _),
        abandon(Parent, cut, State)
    ;   true
    ).

seen(call(Kind, Goal), State, Position, Context, Action) :-
    seen_call(Kind, Goal, State, Position, Context, Action).
seen(clause(Ref, Body), State, at(Parent, Depth, Names, Used), Context, Action) :-
    take_branch(Parent, Ref),
    context_scope(Context, Parent),
    context_names(Context, Own),
    renamed_apart(Own, Depth, Used, Renamed, AllUsed),
    append(Names, Renamed, AllNames),
    clause_location(Ref, Location),
    descend(Location, Body, State, at(Parent, Depth, AllNames, AllUsed), Context, _),
    call(Action).
seen(branch(Why, Body), State, Position, Context, Action) :-
    arg(1, Position, Parent),
    functor(Why, Key, _),
    (   Key == recover
    ->  abandon(Parent, untried, State)
    ;   take_branch(Parent, Key)
    ),
    atom_string(Key, Label),
    descend(Label, Body, State, Position, Context, Child),
    (   memberchk(Key, [if, call, recover])
    ->  context_scope(Context, Child)
    ;   true
    ),
    call(Action).
seen(inner(Body), State, Position, Context, Action) :-
    descend("subgoal", Body, State, Position, Context, Child),
    context_scope(Context, Child),
    call(Action),
    (   arg(1, State, at(Leaf, _, _, _))
    ->  assertz(mark(Leaf, solved))
    ;   true
    ),
    setarg(1, State, Position).
seen(cut(Scope), State, Position, Context, Action) :-
    prune(cut(Scope), State),
    descend("!", true, State, Position, Context, _),
    call(Action).
seen(commit(Scope, Then), State, Position, Context, Action) :-
    prune(commit(Scope, Then), State),
    descend("then", Then, State, Position, Context, _),
    call(Action).

seen_call(program(Home), Goal, State, at(Number, _, _, _), _, Action) :-
    arg(4, State, MostNodes),
    copy_term_nat(Goal, Plain),
    forall(limit(MostNodes, ( candidate(Home, Plain, Ref), could_match(Ref, Plain) )),
           ( clause_location(Ref, Location),
             assertz(waiting(Number, Ref, Location))
           )),
    (   catch(Action, Ball, note_exception(Ball, Number))
    ;   retractall(waiting(Number, _, _)),
        fail
    ).
seen_call(control, Goal, _, at(Number, _, _, _), _, Action) :-
    (   Goal = (Left ; _),
        Left \= (_ *-> _)
    ->  (   Left = (_ -> _)
        ->  assertz(waiting(Number, else, "else"))
        ;   assertz(waiting(Number, or, "or"))
        )
    ;   true
    ),
    call(Action).
seen_call(negation, _, State, Position, Context, Action) :-
    arg(1, Position, Number),
    (   call(Action)
    ->  descend("no proof, so go on", true, State, Position, Context, _)
    ;   abandon(Number, cut, State),
        add_leaf(Number, "proved, so the negation fails", failure, State),
        fail
    ).
seen_call(tabled(Home), Goal, State, Position, Context, _) :-
    folded("table", Home:Goal, State, Position, Context).
seen_call(library, _, State, Position, Context, Action) :-
    folded("built in", Action, State, Position, Context).
seen_call(meta, _, State, Position, Context, Action) :-
    (   folded("built in", Action, State, Position, Context)
    *-> true
    ;   arg(1, Position, Number),
        abandon(Number, cut, State),
        add_leaf(Number, "built in", failure, State),
        fail
    ).

could_match(Ref, Goal) :-
    '$stored_clause'(Ref, Clause),
    clause_parts(Clause, Head, _),
    (   Clause = (_ => _)
    ->  subsumes_term(Head, Goal)
    ;   catch(\+ Head \= Goal, error(_, _), true)
    ).

folded(Label, Goal, State, Position, Context) :-
    arg(1, Position, Number),
    '$choice'(Before),
    catch(Goal, Ball, note_exception(Ball, Number)),
    '$choice'(After),
    (   After == Before
    ->  abandon(Number, cut, State)
    ;   (   assertz(waiting(Number, more, "more answers"))
        ;   retractall(waiting(Number, more, _)),
            activate(Number, State),
            fail
        )
    ),
    descend(Label, true, State, Position, Context, _).

% The exception belongs to the newest node that it passes through.
note_exception(Ball, Number) :-
    (   \+ subsumes_term('$explanation_limit'(_), Ball),
        \+ ( mark(Other, exception(_)), Other >= Number )
    ->  (   Ball = error(Formal, _)
        ->  term_text(Formal, [], Text)
        ;   term_text(Ball, [], Text)
        ),
        assertz(mark(Number, exception(Text)))
    ;   true
    ),
    throw(Ball).

% Branches are tried in order, so any still waiting before this one did not match after all.
take_branch(Parent, Key) :-
    (   waiting(Parent, Key, _)
    ->  once(( retract(waiting(Parent, Taken, _)), Taken == Key ))
    ;   true
    ).

% Ends the waiting branches of the node From and of all newer ones.
abandon(From, Mark, State) :-
    forall(( waiting(Number, Key, Label), Number >= From ),
           ( retract(waiting(Number, Key, Label)),
             add_leaf(Number, Label, Mark, State)
           )).

add_leaf(Parent, Label, Mark, State) :-
    new_number(State, Number),
    assertz(node(Parent, Number, edge(Label, ""), [])),
    assertz(mark(Number, Mark)).

new_number(State, Number) :-
    arg(2, State, Counts),
    arg(1, Counts, Last),
    Number is Last + 1,
    nb_setarg(1, Counts, Number).

% Adds the node for Body and the pending goals, and moves there.
descend(Label, Body, State, at(Parent, Depth, Names, Used), Context, Number) :-
    State = drawing(_, counts(Last, _), _, MostNodes),
    (   Last + 1 >= MostNodes
    ->  add_leaf(Parent, Label, stopped, State),
        throw('$explanation_limit'(nodes))
    ;   new_number(State, Number)
    ),
    context_module(Context, Module),
    context_pending(Context, Pending),
    unifier(Names, Unbound, Bindings),
    bindings_text(Bindings, Unbound, Module, Unifier),
    goals_text([Body|Pending], Unbound, Module, Goals),
    assertz(node(Parent, Number, edge(Label, Unifier), Goals)),
    Deeper is Depth + 1,
    setarg(1, State, at(Number, Deeper, Unbound, Used)).

% A name that the branch already uses gets the number of the step.
renamed_apart(Own, Depth, Used, Renamed, AllUsed) :-
    Step is Depth + 1,
    maplist(unused_name(Step, Used), Own, Renamed),
    findall(New, member(New = _, Renamed), News),
    append(News, Used, AllUsed).

unused_name(Step, Used, Name = Variable, Unused = Variable) :-
    (   memberchk(Name, Used)
    ->  format(atom(Suffixed), "~w_~d", [Name, Step]),
        unused_name(Step, Used, Suffixed = Variable, Unused = Variable)
    ;   Unused = Name
    ).

% A variable goes by its oldest name. All other names count as bound.
unifier(Names, Unbound, Bindings) :-
    foldl(sort_name, Names, []-[], Backwards-BoundBackwards),
    reverse(Backwards, Unbound),
    reverse(BoundBackwards, Bindings).

sort_name(Name = Value, Unbound-Bound, Sorted) :-
    (   var(Value),
        \+ variable_name(Value, Unbound, _)
    ->  Sorted = [Name = Value|Unbound]-Bound
    ;   Sorted = Unbound-[Name = Value|Bound]
    ).

bindings_text(Bindings, Names, Module, Text) :-
    findall(Part,
            ( member(Name = Value, Bindings),
              goal_text(Variable = Value, [Name = Variable|Names], Module, Part)
            ),
            Parts),
    atomic_list_concat(Parts, ', ', Joined),
    atom_string(Joined, Text).

goals_text(Bodies, Names, Module, Texts) :-
    first_goals(Bodies, 8, Goals),
    findall(Text,
            ( member(Goal, Goals),
              goal_text(Goal, Names, Module, Bare),
              (   nonvar(Goal),
                  ( Goal = (_ ; _) ; Goal = (_ -> _) ; Goal = (_ *-> _) )
              ->  format(string(Text), "(~s)", [Bare])
              ;   Text = Bare
              )
            ),
            Texts).

first_goals([], _, []).
first_goals([Body|Bodies], Room, Goals) :-
    (   Body == true
    ->  first_goals(Bodies, Room, Goals)
    ;   Room =:= 0
    ->  Goals = ['...']
    ;   subsumes_term((_, _), Body)
    ->  Body = (First, Second),
        first_goals([First, Second|Bodies], Room, Goals)
    ;   Goals = [Body|More],
        Left is Room - 1,
        first_goals(Bodies, Left, More)
    ).

note_answer(State, Names) :-
    (   arg(1, State, at(Number, _, _, _))
    ->  copy_term(Names, Plain, Constraints),
        unifier(Plain, Unbound, Bindings),
        bindings_text(Bindings, Unbound, user, Values),
        findall(Text,
                ( member(Constraint, Constraints),
                  strip_module(Constraint, Module, Goal),
                  goal_text(Goal, Unbound, Module, Text)
                ),
                Texts),
        exclude(==(""), [Values|Texts], Parts),
        atomic_list_concat(Parts, ', ', Joined),
        atom_string(Joined, Answer),
        assertz(mark(Number, success(Answer)))
    ;   arg(1, State, below(Number)),
        assertz(hidden_answer(Number))
    ).

tree(Number, node(Edge, Goals, Mark, Children)) :-
    node(_, Number, Edge, Goals),
    !,
    findall(Child, ( node(Number, Below, _, _), tree(Below, Child) ), Children),
    (   mark(Number, deep)
    ->  depth_text(Number, Text),
        Mark = limit(Text)
    ;   mark(Number, Noted),
        ( Noted \== stopped ; Children == [] )
    ->  (   Noted == stopped
        ->  Mark = limit("the search stops here")
        ;   Mark = Noted
        )
    ;   Children == []
    ->  Mark = failure
    ;   Mark = open
    ).

depth_text(Number, Text) :-
    aggregate_all(count, hidden_answer(Number), Count),
    (   mark(Number, stopped)
    ->  Start = "goes on, perhaps for ever"
    ;   Start = "goes on below the depth limit"
    ),
    (   Count =:= 0
    ->  Text = Start
    ;   counted_noun(Count, answer, Answers),
        format(string(Text), "~s (~s found there)", [Start, Answers])
    ).
