% "Did you mean": names that are a slip of the fingers apart.

:- module('$diagnostics_spelling',
          [ closest_names/3, known_predicates/1, spelling_help/4, braces_help/4,
            program_predicate/2
          ]).

:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/subterms)).
:- use_module(library(diagnostics/wording)).

%   closest_names(+Name, +Candidates, -Closest) is det.
%
%   Case and underscores cost nothing. Beyond that, a name of three to seven
%   letters may be one edit away, and a longer one two.

closest_names(Name, Candidates, Closest) :-
    findall(Candidate-(Rank-Candidate), nth1(Rank, Candidates, Candidate), Entries),
    dictionary(Entries, Dictionary),
    closest(Name, Dictionary, _, Ranked),
    pairs_values(Ranked, Closest).

% A dictionary is a trie: node(Values, Branches), with Letter-Node for each branch.
dictionary(Entries, Dictionary) :-
    findall(Letters-Value, ( member(Name-Value, Entries), letters(Name, Letters) ), Spelt),
    keysort(Spelt, Sorted),
    node(Sorted, Dictionary).

node(Entries, node(Values, Branches)) :-
    ending_here(Entries, Values, Longer),
    branches(Longer, Branches).

ending_here([[]-Value|Entries], [Value|Values], Longer) :-
    !,
    ending_here(Entries, Values, Longer).
ending_here(Longer, [], Longer).

branches([], []).
branches(Entries, [Letter-Node|Branches]) :-
    Entries = [[Letter|_]-_|_],
    starting_with(Entries, Letter, Rests, Others),
    node(Rests, Node),
    branches(Others, Branches).

starting_with([[Letter|Rest]-Value|Entries], Letter, [Rest-Value|Rests], Others) :-
    !,
    starting_with(Entries, Letter, Rests, Others).
starting_with(Others, _, [], Others).

letters(Name, Letters) :-
    downcase_atom(Name, Lower),
    atom_codes(Lower, Codes),
    without_underscores(Codes, Letters).

without_underscores([], []).
without_underscores([Code|Codes], Letters) :-
    (   Code == 0'_
    ->  Letters = Rest
    ;   Letters = [Code|Rest]
    ),
    without_underscores(Codes, Rest).

% Of the values that unify with Pattern, the ordered set of those that are the fewest edits away.
closest(Name, Dictionary, Pattern, Closest) :-
    letters(Name, Letters),
    length(Letters, Length),
    (   Length > 60
    ->  Most = 0
    ;   Most is min(1, Length // 3) + min(1, Length // 8)
    ),
    (   between(0, Most, Edits),
        findall(Pattern, spelt(Letters, Edits, Dictionary, Pattern), Found),
        Found \== []
    ->  sort(Found, Closest)
    ;   Closest = []
    ).

% Value is filed under a name that is at most so many Edits from the letters.
spelt([], _, node(Values, _), Value) :-
    member(Value, Values).
spelt([Letter|Letters], Edits, node(_, Branches), Value) :-
    memberchk(Letter-Next, Branches),
    spelt(Letters, Edits, Next, Value).
spelt(Letters0, Edits0, Node0, Value) :-
    Edits0 > 0,
    Edits is Edits0 - 1,
    edit(Letters0, Node0, Letters, Node),
    spelt(Letters, Edits, Node, Value).

edit([_|Letters], Node, Letters, Node).
edit(Letters0, node(_, Branches), Letters, Node) :-
    member(_-Node, Branches),
    ( Letters = Letters0 ; Letters0 = [_|Letters] ).
edit([First, Second|Letters], node(_, Branches), Letters, Node) :-
    memberchk(Second-node(_, Next), Branches),
    memberchk(First-Node, Next).

%   known_predicates(-Known) is det: all that a call may have meant, for spelling_help/4.

known_predicates(Known) :-
    findall(Name-known(Origin, Name/Arity), known_predicate(Origin, Name/Arity), Entries),
    dictionary(Entries, Known).

known_predicate(module(Module), Indicator) :-
    current_module(Module),
    '$program_module'(Module),
    program_predicate(Module, Indicator).
known_predicate(library, Name/Arity) :-
    (   '$library_export'(Name, Arity, _)
    ;   current_predicate(system:Name/Arity)
    ),
    \+ sub_atom(Name, 0, 1, _, $).

program_predicate(Module, Name/Arity) :-
    current_predicate(Module:Name/Arity),
    \+ sub_atom(Name, 0, 1, _, $).

%   spelling_help(+Known, +Module, +Indicator, -Help) is semidet.
%
%   What a call to the undefined Indicator may have meant. The program's own
%   predicates come before the libraries', and another arity before another name.

spelling_help(Known, Module, Indicator, Help) :-
    member(Difference, [arity, name]),
    member(Origins, [[module(Module), module(user)], [library]]),
    findall(Other,
            ( member(Origin, Origins), differing(Difference, Known, Origin, Indicator, Other) ),
            Found),
    sort(Found, [First|Others]),
    !,
    suggestion(Module, Indicator, [First|Others], Template),
    sentence(Template, Help).

differing(arity, Known, Origin, Name/Arity, Name/Other) :-
    letters(Name, Letters),
    spelt(Letters, 0, Known, known(Origin, Name/Other)),
    Other \== Arity.
differing(name, Known, Origin, Name/Arity, Other/Arity) :-
    closest(Name, Known, known(Origin, _/Arity), Closest),
    member(known(_, Other/_), Closest),
    Other \== Name.

suggestion(Module, Name/Arity, Similar, Template) :-
    findall(code(Indicator), member(Indicator, Similar), Items),
    listed(Items, or, Choices),
    (   Wider is Arity + 2,
        memberchk(Name/Wider, Similar),
        is_nonterminal(Module, Name/Wider)
    ->  functor(Call, Name, Arity),
        Template = "~s is a grammar rule: call it through phrase/2, as in ~s"-
                   [code(Name//Arity), code(phrase(Call, '$VAR'('List')))]
    ;   Similar = [Name/_|_]
    ->  counted_noun(Arity, argument, Given),
        Template = "did you mean ~s? This call has ~s"-[Choices, Given]
    ;   Template = "did you mean ~s?"-[Choices]
    ).

is_nonterminal(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    '$definition'(Module, Head, Home),
    '$program_module'(Home),
    once('$clause'(Home:Head, _, Ref)),
    is_grammar_rule(Ref).

%   braces_help(+Ref, +Clause, +Call, -Template) is semidet.
%
%   The undefined Call was written in a grammar rule, where it is an ordinary goal without braces.

braces_help(Ref, Clause, Call, Help-[Text]) :-
    Call =.. [Name|All],
    append(Arguments, [_, _], All),
    Goal =.. [Name|Arguments],
    clause_property(Ref, module(Module)),
    '$definition'(Module, Goal, _),
    clause_reading(Ref, Clause, reading(_, (_ --> Body), Names, _)),
    subterm(Body, Written),
    Written == Goal,
    !,
    goal_text(Goal, Names, Text),
    Help = "a grammar rule adds two arguments to each call that is not in braces: write `{ ~s }`".
