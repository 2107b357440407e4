% "Did you mean": names that are a slip of the fingers apart.

:- module('$diagnostics_spelling',
          [closest_names/3, similar_predicates/3, suggestion/3, program_predicate/2]).

:- use_module(library(diagnostics/wording)).

%   closest_names(+Name, +Candidates, -Closest) is det.
%
%   Case and underscores cost nothing. Beyond that, a name of three to seven
%   letters may be one edit away, and a longer one two.

closest_names(Name, Candidates, Closest) :-
    letters(Name, Letters),
    length(Letters, Length),
    (   Length > 60
    ->  Most = 0
    ;   Most is min(1, Length // 3) + min(1, Length // 8)
    ),
    findall(Candidate-Others, ( member(Candidate, Candidates), letters(Candidate, Others) ), Pairs),
    (   between(0, Most, Edits),
        findall(Candidate,
                ( member(Candidate-Others, Pairs), once(edited(Letters, Others, Edits)) ),
                Found),
        Found \== []
    ->  Closest = Found
    ;   Closest = []
    ).

letters(Name, Letters) :-
    downcase_atom(Name, Lower),
    atom_codes(Lower, Codes),
    delete(Codes, 0'_, Letters).

edited([], [], _).
edited([Same|Xs], [Same|Ys], Edits) :-
    !,
    edited(Xs, Ys, Edits).
edited(Xs0, Ys0, Edits0) :-
    Edits0 > 0,
    Edits is Edits0 - 1,
    edit(Xs0, Ys0, Xs, Ys),
    edited(Xs, Ys, Edits).

edit([_|Xs], [_|Ys], Xs, Ys).
edit([_|Xs], Ys, Xs, Ys).
edit(Xs, [_|Ys], Xs, Ys).
edit([X, Y|Xs], [Y, X|Ys], Xs, Ys).

%   similar_predicates(+Module, +Indicator, -Similar) is det.
%
%   What a call to the undefined Indicator may have meant. The program's own
%   predicates come before the libraries', and another arity before another name.

similar_predicates(Module, Name/Arity, Similar) :-
    (   member(Kind-Difference, [program-arity, library-arity, program-name, library-name]),
        findall(Known, known_predicate(Kind, Module, Known), All),
        differing(Difference, Name/Arity, All, Found),
        Found \== []
    ->  sort(Found, Similar)
    ;   Similar = []
    ).

differing(arity, Name/Arity, All, Found) :-
    findall(Name/Other, ( member(Name/Other, All), Other \== Arity ), Found).
differing(name, Name/Arity, All, Found) :-
    findall(Other, ( member(Other/Arity, All), Other \== Name ), Names),
    closest_names(Name, Names, Closest),
    findall(Other/Arity, member(Other, Closest), Found).

known_predicate(program, Module, Indicator) :-
    (   program_predicate(Module, Indicator)
    ;   Module \== user,
        program_predicate(user, Indicator)
    ).
known_predicate(library, _, Name/Arity) :-
    (   '$library_export'(Name, Arity, _)
    ;   current_predicate(system:Name/Arity)
    ),
    \+ sub_atom(Name, 0, _, _, $).

program_predicate(Module, Name/Arity) :-
    current_predicate(Module:Name/Arity),
    \+ sub_atom(Name, 0, _, _, $).

%   suggestion(+Indicator, +Similar, -Help) is semidet.

suggestion(Name/Arity, Similar, help(Text)) :-
    findall(code(Indicator), member(Indicator, Similar), [First|Others]),
    listed([First|Others], or, Choices),
    (   Similar = [Name/_|_]
    ->  counted_noun(Arity, argument, Given),
        sentence("did you mean ~s? This call has ~s"-[Choices, Given], Text)
    ;   sentence("did you mean ~s?"-[Choices], Text)
    ).
