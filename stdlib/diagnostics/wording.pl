% Terms and lists as they appear inside a sentence: short, and with the source's names.

:- module('$diagnostics_wording',
          [ term_text/3, term_text/4, goal_text/3, goal_text/4, sentence/2, listed/3, words/2,
            counted_noun/3, variable_name/3, generalised/2
          ]).

%   term_text(+Term, +Names, -Text) is det.
%   term_text(+Term, +Names, +Module, -Text) is det.
%
%   Text is short even if Term is huge or cyclic. Names holds Name = Variable.

term_text(Term, Names, Text) :-
    term_text(Term, Names, user, Text).

term_text(Term, Names, Module, Text) :-
    shown_text(argument, Term, Names, Module, Text).

%   goal_text(+Goal, +Names, -Text): the same, with spaces around comparisons and connectives.

goal_text(Goal, Names, Text) :-
    goal_text(Goal, Names, user, Text).

goal_text(Goal, Names, Module, Text) :-
    shown_text(goal, Goal, Names, Module, Text).

shown_text(Role, Term, Names, Module, Text) :-
    abridged(Term, '...', Short, 60, _),
    term_variables(Short, Variables),
    term_singletons(Short, Singletons),
    foldl(name_variable(Names, Singletons), Variables, AllNames, 0, _),
    Options = [ quoted(true), spacing(next_argument), numbervars(true), module(Module),
                variable_names(AllNames)
              ],
    (   Role == goal
    ->  with_output_to(string(Text), write_goal(Short, 1200, Module, Options))
    ;   with_output_to(string(Text), write_term(Short, Options))
    ).

name_variable(Names, Singletons, Variable, Name = Variable, Count0, Count) :-
    (   variable_name(Variable, Names, Name)
    ->  Count = Count0
    ;   member(Singleton, Singletons),
        Singleton == Variable
    ->  Name = '_',
        Count = Count0
    ;   format(atom(Name), "_~W", ['$VAR'(Count0), [numbervars(true)]]),
        Count is Count0 + 1
    ).

variable_name(Variable, Names, Name) :-
    member(Name = Named, Names),
    Named == Variable,
    !.

write_goal(Goal, Room, Module, Options) :-
    (   compound(Goal),
        compound_name_arguments(Goal, Name, Arguments),
        spaced_operator(Name, Arguments, Module, Priority, Parts)
    ->  (   Priority > Room
        ->  append(["("|Parts], [")"], All)
        ;   All = Parts
        ),
        forall(member(Part, All), write_part(Part, Module, Options))
    ;   write_term(Goal, [priority(Room)|Options])
    ).

write_part(goal(Goal, Room), Module, Options) :- !, write_goal(Goal, Room, Module, Options).
write_part(Text, _, _) :- write(Text).

spaced_operator(',', [Left, Right], _, 1000, [goal(Left, 999), ", ", goal(Right, 1000)]) :- !.
spaced_operator(\+, [Goal], _, 900, ["\\+ ", goal(Goal, 900)]) :- !.
spaced_operator(Name, [Left, Right], Module, Priority,
                [goal(Left, Lower), " ", Name, " ", goal(Right, RightRoom)]) :-
    current_op(Priority, Type, Module:Name),
    Priority >= 700,
    Lower is Priority - 1,
    memberchk(Type-RightRoom, [xfx-Lower, xfy-Priority]),
    !.

%   generalised(+Term, -General) is det.
%
%   General is small and acyclic, with variables for what is left out of a huge Term.

generalised(Term, General) :-
    abridged(Term, _, General, 1000, _).

% abridged(+Term, ?Mark, -Short, +Budget0, -Budget): a copy of Mark stands for each part
% that the budget does not cover.
abridged(Term, Mark, Short, Budget0, Budget) :-
    (   \+ compound(Term)
    ->  (   ( var(Term) ; var(Mark) )
        ->  Short = Term
        ;   abridged_constant(Term, Short)
        ),
        Budget is Budget0 - 1
    ;   Budget0 =< 0
    ->  copy_term(Mark, Short),
        Budget = Budget0
    ;   compound_name_arity(Term, Name, Arity),
        Budget1 is Budget0 - max(1, 3 - Arity),
        abridged_arguments(Term, Mark, 1, Arguments, Budget1, Budget),
        compound_name_arguments(Short, Name, Arguments)
    ).

abridged_arguments(Term, Mark, Index, Arguments, Budget0, Budget) :-
    (   arg(Index, Term, Argument)
    ->  (   Budget0 =< 0,
            Index > 8,
            nonvar(Mark)
        ->  Arguments = [Mark],
            Budget = Budget0
        ;   Arguments = [Short|Rest],
            abridged(Argument, Mark, Short, Budget0, Budget1),
            Next is Index + 1,
            abridged_arguments(Term, Mark, Next, Rest, Budget1, Budget)
        )
    ;   Arguments = [],
        Budget = Budget0
    ).

abridged_constant(Constant, Short) :-
    (   string_length(Constant, Length),
        Length > 220
    ->  sub_string(Constant, 0, 200, _, Front),
        string_concat(Front, "...", Cut),
        (   string(Constant)
        ->  Short = Cut
        ;   atom_string(Short, Cut)
        )
    ;   Short = Constant
    ).

%   sentence(+Template, -Text) is det.
%
%   Template is text, or Format-Arguments. An argument code(Term) stands for the
%   term in backquotes, code(Term, Names) likewise, and words(Atom) for its words.

sentence(Format-Arguments, Text) :-
    !,
    maplist(sentence_part, Arguments, Parts),
    format(string(Text), Format, Parts).
sentence(Given, Text) :-
    text_to_string(Given, Text).

sentence_part(Argument, Argument) :- var(Argument), !.
sentence_part(code(Term), Text) :- !, sentence_part(code(Term, []), Text).
sentence_part(code(Term, Names), Text) :-
    !,
    (   indicator_text(Term, Bare)
    ->  true
    ;   goal_text(Term, Names, Bare)
    ),
    format(string(Text), "`~s`", [Bare]).
sentence_part(words(Term), Text) :- !, words(Term, Text).
sentence_part(Argument, Argument).

% is/2 reads better than (is)/2, and `user` and `system` go without saying.
indicator_text(Term, Text) :-
    ground(Term),
    (   Term = Module:Indicator
    ->  atom(Module),
        indicator_text(Indicator, Bare),
        (   memberchk(Module, [user, system])
        ->  Text = Bare
        ;   format(string(Text), "~q:~s", [Module, Bare])
        )
    ;   Term = (Module:Name)/Arity
    ->  indicator_text(Module:(Name/Arity), Text)
    ;   Term = Name/Arity,
        atom(Name),
        integer(Arity),
        abridged_constant(Name, Short),
        format(string(Text), "~q/~d", [Short, Arity])
    ).

%   words(+Term, -Text): not_less_than_zero becomes "not less than zero".

words(Term, Text) :-
    (   atom(Term)
    ->  abridged_constant(Term, Short),
        atomic_list_concat(Parts, '_', Short),
        atomic_list_concat(Parts, ' ', Joined),
        atom_string(Joined, Text)
    ;   string(Term)
    ->  abridged_constant(Term, Text)
    ;   term_text(Term, [], Text)
    ).

%   listed(+Items, +Conjunction, -Text): "a, b and c". Items are as for sentence/2.

listed(Items, Conjunction, Text) :-
    length(Items, Count),
    (   Count > 8
    ->  length(Front, 6),
        append(Front, _, Items),
        More is Count - 6,
        format(string(Rest), "~d more", [More]),
        append(Front, [Rest], Shown)
    ;   Shown = Items
    ),
    maplist(sentence_part, Shown, Parts),
    (   append([First|Middle], [Last], Parts)
    ->  atomic_list_concat([First|Middle], ', ', Joined),
        format(string(Text), "~w ~w ~w", [Joined, Conjunction, Last])
    ;   format(string(Text), "~w", Parts)
    ).

counted_noun(Count, Noun, Text) :-
    (   Count =:= 1
    ->  format(string(Text), "1 ~w", [Noun])
    ;   format(string(Text), "~D ~ws", [Count, Noun])
    ).
