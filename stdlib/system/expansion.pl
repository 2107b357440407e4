% Term and goal expansion. The hooks are tried in the source's module, then `user`, then `system`.
:- module('$expansion', [expand_term/2, expand_goal/2]).

%!  term_expansion(+Term, -Replacement) is semidet.
%!  goal_expansion(+Goal, -Replacement) is semidet.
%
%   A program defines these to rewrite each term, or each goal, that is loaded after them. A term
%   may be replaced by a list of terms.

%!  expand_term(+Term, -Expanded) is det.
%
%   Rewrites a term as loading does: by term_expansion/2, then as a grammar rule, and then its
%   goals by goal_expansion/2. Expanded may be a list of clauses.
%
%   ?- expand_term((greeting --> hello), Clause).
%   Clause = (greeting(_A, _B):-hello(_A, _B)).

expand_term(Term, Expanded) :-
    var(Term),
    !,
    Expanded = Term.
expand_term(Term, Expanded) :-
    '$source_module'(Module),
    hook_modules(Module, term_expansion, TermHooks),
    hook_modules(Module, goal_expansion, GoalHooks),
    rewrite(TermHooks, Term, Rewritten),
    finish(Rewritten, GoalHooks, Module, Result),
    Expanded = Result.

hook_modules(Module, Hook, Modules) :-
    findall(Each, ( lookup_order(Module, Each), has_hook(Each, Hook) ), Modules).

lookup_order(Module, Module) :- Module \== user, Module \== system.
lookup_order(_, user).
lookup_order(_, system).

has_hook(Module, Hook) :-
    ( Arity = 2 ; Arity = 4 ),
    has_hook(Module, Hook, Arity),
    !.

has_hook(Module, Hook, Arity) :-
    '$has_clauses'(Module:Hook/Arity).

call_hook(Module, Hook, Old, New) :-
    (   has_hook(Module, Hook, 4),
        call(Module:Hook, Old, _, New, _)
    ->  true
    ;   has_hook(Module, Hook, 2),
        call(Module:Hook, Old, New)
    ->  true
    ).

% Each module's hook sees what the one before it made.
rewrite([], Term, Term).
rewrite([Module|Modules], Term, Rewritten) :-
    (   call_hook(Module, term_expansion, Term, New)
    ->  (   is_list(New)
        ->  rewrite_each(New, Modules, Rewritten, [])
        ;   rewrite(Modules, New, Rewritten)
        )
    ;   rewrite(Modules, Term, Rewritten)
    ).

rewrite_each([], _, Tail, Tail).
rewrite_each([Term|Terms], Modules, Rewritten, Tail) :-
    rewrite(Modules, Term, New),
    (   is_list(New)
    ->  rewrite_each(New, [], Rewritten, Rest)
    ;   Rewritten = [New|Rest]
    ),
    rewrite_each(Terms, Modules, Rest, Tail).

finish(Term, _, _, Term) :-
    var(Term),
    !.
finish([Term|Terms], Hooks, Module, [Clause|Clauses]) :-
    !,
    finish(Term, Hooks, Module, Clause),
    finish(Terms, Hooks, Module, Clauses).
finish((Head --> Body), Hooks, Module, Clause) :-
    !,
    dcg_translate_rule((Head --> Body), Translated),
    finish(Translated, Hooks, Module, Clause).
finish(Module:Term, Hooks, _, Module:Clause) :-
    atom(Module),
    !,
    finish(Term, Hooks, Module, Clause).
finish(Term, Hooks, Module, Clause) :-
    Hooks \== [],
    body(Term, Body, Clause, Expanded),
    !,
    goal(Body, context(Hooks, Module, []), Expanded).
finish(Term, _, _, Term).

body((Head :- Body), Body, (Head :- New), New).
body((Head => Body), Body, (Head => New), New).
body((:- Body), Body, (:- New), New).
body((?- Body), Body, (?- New), New).

%!  expand_goal(+Goal, -Expanded) is det.
%
%   Rewrites Goal and the goals inside it by goal_expansion/2, until nothing changes.
%
%   ?- assertz(goal_expansion(old, new)), expand_goal((old, true), Goal).
%   Goal = (new, true).

expand_goal(Goal, Expanded) :-
    '$source_module'(Module),
    hook_modules(Module, goal_expansion, Hooks),
    (   Hooks == []
    ->  Result = Goal
    ;   goal(Goal, context(Hooks, Module, []), Result)
    ),
    Expanded = Result.

% A context's last argument lists the goals that this one came from. None is expanded twice.
goal(Goal, _, Goal) :-
    \+ callable(Goal),
    !.
goal(Goal, Context, Expanded) :-
    control(Goal, Left, Right, Expanded, NewLeft, NewRight),
    !,
    goal(Left, Context, NewLeft),
    goal(Right, Context, NewRight).
goal(Goal, context(Hooks, Module, Done), Expanded) :-
    \+ has_variant(Done, Goal),
    first_hook(Hooks, Goal, New),
    !,
    goal(New, context(Hooks, Module, [Goal|Done]), Expanded).
goal(Module:Goal, context(_, _, Done), Module:Expanded) :-
    atom(Module),
    !,
    hook_modules(Module, goal_expansion, Hooks),
    goal(Goal, context(Hooks, Module, Done), Expanded).
goal(Goal, Context, Expanded) :-
    compound(Goal),
    arg(2, Context, Module),
    predicate_property(Module:Goal, meta_predicate(Declaration)),
    !,
    Goal =.. [Name|Arguments],
    Declaration =.. [_|Modes],
    arguments(Modes, Arguments, Context, NewArguments),
    Expanded =.. [Name|NewArguments].
goal(Goal, _, Goal).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control('|'(A, B), A, B, (C ; D), C, D).
control((A -> B), A, B, (C -> D), C, D).
control((A *-> B), A, B, (C *-> D), C, D).
control(\+ A, A, _, \+ C, C, _).

has_variant([First|Rest], Goal) :-
    (   First =@= Goal
    ->  true
    ;   has_variant(Rest, Goal)
    ).

% A hook that had to bind the goal's variables does not apply.
first_hook([Module|Modules], Goal, New) :-
    term_variables(Goal, Variables),
    (   call_hook(Module, goal_expansion, Goal, New),
        term_variables(Variables, Still),
        Still == Variables
    ->  true
    ;   first_hook(Modules, Goal, New)
    ).

arguments([], [], _, []).
arguments([Mode|Modes], [Argument|Arguments], Context, [New|News]) :-
    argument(Mode, Argument, Context, New),
    arguments(Modes, Arguments, Context, News).

argument(^, Argument, Context, Variable^New) :-
    nonvar(Argument),
    Argument = Variable^Goal,
    !,
    argument(^, Goal, Context, New).
argument(^, Goal, Context, New) :-
    !,
    goal(Goal, Context, Expanded),
    term_variables(Goal, Old),
    term_variables(Old-Expanded, All),
    (   append(Old, [Fresh|More], All)
    ->  New = [Fresh|More]^Expanded
    ;   New = Expanded
    ).
argument(0, Goal, Context, New) :-
    !,
    goal(Goal, Context, New).
argument(_, Argument, _, Argument).
