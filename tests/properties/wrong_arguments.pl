% Calls a predicate with arguments of every kind. Any outcome will do but a crash or a hang.

sample(_).
sample(X) :- freeze(X, true).
sample(X) :- member(X, [a, [], '', 'é', true, user_input, user, read, end_of_file, "text", ""]).
sample(X) :- member(X, [0, 1, 3, -1, 0xD800, 0x110000, 1000000000000, 0.5, -1.0e300]).
sample(X) :- member(E, [2 ** 60 - 1, -(2 ** 60), 2 ** 63 - 1, -(2 ** 63), 2 ** 70, -(2 ** 70), nan]), X is E.
sample(X) :- member(X, [f(_), a-1, a/1, _/_, a/(-1), a:b, _:_, 1:a, (a :- 1), (_, _), (a = _), {a}]).
sample(X) :- member(X, [[a, b], [0'a, 0'b], [_], [a|_], [a|b], [-1], [a-1], [a = b], [f(_)], [[]]]).
sample(X) :- X = f(X).
sample(X) :- X = [a|X].
sample(X) :- X = [X].
sample(X) :- X = (X, X).
sample(X) :- X = (true, X).
sample(X) :- X = a:X.
sample(X) :- X = X + 1.

% Each call is named on standard error first, so that the last line there names a culprit.
torment(Name, Arity, Seed, Calls) :-
    findall(Sample, sample(Sample), List),
    Samples =.. [samples|List],
    length(List, Kinds),
    set_random(seed(Seed)),
    findall(Choices, choices(Arity, Kinds, Calls, Choices), AllChoices),
    forall(member(Choices, AllChoices), try(Name, Samples, Choices)),
    halt(42).

choices(Arity, Kinds, Calls, Choices) :-
    length(Choices, Arity),
    (   Kinds ** Arity =< Calls
    ->  maplist(between(1, Kinds), Choices)
    ;   between(1, Calls, _),
        maplist(random_kind(Kinds), Choices)
    ).

% Unbound arguments are favoured, since they get a call past most checks.
random_kind(Kinds, Kind) :-
    Lowest is -Kinds // 4,
    random_between(Lowest, Kinds, Drawn),
    Kind is max(1, Drawn).

try(Name, Samples, Choices) :-
    maplist(chosen(Samples), Choices, Arguments),
    Goal =.. [Name|Arguments],
    catch(format(user_error, "~Ncalling ~W~n", [Goal, [quoted(true), max_depth(5)]]), _, true),
    ignore(catch(call_with_inference_limit(Goal, 20000, _), _, true)).

chosen(Samples, Choice, Argument) :-
    arg(Choice, Samples, Sample),
    copy_term(Sample, Argument).
