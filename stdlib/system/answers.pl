% How an answer reads: its bindings by the query's own names, and the constraints that remain.
:- module('$answers',
          [ '$answer_line'/3,
            '$answer_parts'/5,
            '$answer_view'/5,
            '$answer_term_text'/4,
            '$largest_written'/1,
            '$write_full_stop'/1,
            '$constraint_syntax'/1
          ]).

% Subterms may be shared so often that the text would never end. Past this size a value is cut.
'$largest_written'(20000000).

% '$answer_line'(+Names, +Syntax, -String): Syntax is the module whose operators apply.
'$answer_line'(Names, Syntax, Line) :-
    '$largest_written'(Size),
    '$answer_parts'(Names, Syntax, Size, Parts, _),
    atomic_list_concat(Parts, ', ', Joined),
    atom_string(Joined, Line).

% A full stop directly after a symbol would be read as a part of it.
'$write_full_stop'(Text) :-
    (   sub_string(Text, _, 1, 0, Last),
        sub_string("+-*/\\^<>=~:.?@#&$", _, 1, _, Last)
    ->  write(user_output, ' .\n')
    ;   write(user_output, '.\n')
    ).

% '$answer_parts'(+Names, +Syntax, +Size, -Strings, -Cut)
%
% A string for each value and each constraint. Cut tells whether a value was abbreviated for having
% more than Size compounds; Size may be `none`.

'$answer_parts'(Names, Syntax, Size, Parts, Cut) :-
    '$answer_view'(Names, Syntax, Bindings, Goals, Style),
    groups(Bindings, Groups),
    State = cut(false),
    findall(Part, part(Groups, Goals, Style, Size, State, Part), Found),
    arg(1, State, Cut),
    (   Found == []
    ->  Parts = ["true"]
    ;   Parts = Found
    ).

part(Groups, _, Style, Size, State, Part) :-
    '$member'(Names-Value, Groups),
    (   var(Value)
    ->  aliases(Names, Part)
    ;   last_name(Names, Name),
        depth_options(Name, Value, Size, State, Depth),
        value_text(Value, Style, Depth, Text),
        (   aliases(Names, Aliases)
        ->  atomics_to_string([Aliases, ", ", Name, " = ", Text], Part)
        ;   atomics_to_string([Name, " = ", Text], Part)
        )
    ).
part(_, Goals, Style, Size, State, Part) :-
    '$member'(Goal, Goals),
    depth_options(goal, Goal, Size, State, Depth),
    '$answer_term_text'(Goal, Style, [priority(999)|Depth], Part).

value_text(Value, Style, Options, Text) :-
    '$answer_term_text'(Value, Style, [priority(699)|Options], Plain),
    (   atom(Value),
        Style = style(Syntax, _),
        current_op(_, _, Syntax:Value)
    ->  atomics_to_string(["(", Plain, ")"], Text)
    ;   Text = Plain
    ).

last_name([Name], Name) :- !.
last_name([_|Names], Name) :-
    last_name(Names, Name).

% Fails for a single name.
aliases([First, Second|Names], Text) :-
    (   aliases([Second|Names], Rest)
    ->  atomics_to_string([First, " = ", Second, ", ", Rest], Text)
    ;   atomics_to_string([First, " = ", Second], Text)
    ).

% A name such as _Long says that its value is of little interest.
depth_options(Name, Value, Size, State, Options) :-
    (   Size == none
    ->  Options = []
    ;   sub_atom(Name, 0, 1, _, '_')
    ->  Options = [max_depth(10)]
    ;   '$has_more_compounds'(Value, Size)
    ->  nb_setarg(1, State, true),
        Options = [max_depth(10)]
    ;   Options = []
    ).

'$answer_term_text'(Term, style(Syntax, Labels), Options, Text) :-
    current_prolog_flag(answer_write_options, Chosen),
    joined(Options, Chosen, Both),
    format(string(Text), "~W", [Term, [variable_names(Labels), module(Syntax)|Both]]).

joined([], Items, Items).
joined([Item|Front], Back, [Item|Items]) :-
    joined(Front, Back, Items).

% Names-Value for each value, in order of first appearance.
groups([], []).
groups([Name = Value|Bindings], [[Name|Others]-Value|Groups]) :-
    same_value(Bindings, Value, Others, Rest),
    groups(Rest, Groups).

same_value([], _, [], []).
same_value([Name = Other|Bindings], Value, Names, Rest) :-
    (   Other == Value
    ->  Names = [Name|More],
        same_value(Bindings, Value, More, Rest)
    ;   Rest = [Name = Other|More],
        same_value(Bindings, Value, Names, More)
    ).

% '$answer_view'(+Names, +Syntax, -Bindings, -Goals, -Style)
%
% A copy of the answer that has neither attributes nor cycles. Style has a name for every variable.

'$answer_view'(Names, Syntax0, Bindings, Goals, style(Syntax, Labels)) :-
    shown(Names, Shown),
    residuals(Shown, Plain, Residuals),
    (   '$has_clauses'(clpfd:attr_unify_hook/2)
    ->  '$constraint_syntax'(Syntax)
    ;   Syntax = Syntax0
    ),
    unqualified(Residuals, Goals0),
    (   acyclic_term(Plain-Goals0)
    ->  Bindings = Plain,
        Goals = Goals0,
        CycleLabels = []
    ;   unrolled(Plain-Goals0, Bindings, Goals, CycleLabels)
    ),
    labels(Bindings, Goals, CycleLabels, Labels).

shown(Names, Shown) :-
    (   current_prolog_flag(toplevel_print_anon, true)
    ->  Shown = Names
    ;   exclude(is_anonymous, Names, Shown)
    ).

is_anonymous(Name = _) :-
    sub_atom(Name, 0, 1, _, '_').

residuals(Names, Plain, Goals) :-
    (   term_attvars(Names, [])
    ->  Plain = Names,
        Goals = []
    ;   copy_term(Names, Plain, Goals)
    ).

unqualified([], []).
unqualified([Goal|Goals], [Bare|Bares]) :-
    bare_goal(Goal, Bare),
    unqualified(Goals, Bares).

bare_goal(Module:Goal, Bare) :-
    ( Module == user ; Module == clpfd ),
    !,
    bare_goal(Goal, Bare).
bare_goal(freeze(Variable, Module:Goal), freeze(Variable, Goal)) :-
    Module == user,
    !.
bare_goal(when(Condition, Module:Goal), when(Condition, Goal)) :-
    Module == user,
    !.
bare_goal(Goal, Goal).

% Each cycle is closed by a name: that of a query variable with this value, or else _S1, _S2...
unrolled(Term, Bindings, Goals, Labels) :-
    '$factor_cycles'(Term, Skeleton-Goals, Cycles),
    maplist(unrolled_binding(Cycles), Skeleton, Named),
    foldl(cycle_label(Skeleton), Cycles, Labels, Extra-1, []-_),
    append(Named, Extra, Bindings).

unrolled_binding(Cycles, Name = Value0, Name = Value) :-
    (   '$member'(Variable = Body, Cycles),
        Variable == Value0
    ->  Value = Body
    ;   Value = Value0
    ).

cycle_label(Skeleton, Variable = Body, Name = Variable, Extra0-Number0, Extra-Number) :-
    (   '$member'(Name = Value, Skeleton),
        Value == Variable
    ->  Extra0 = Extra,
        Number = Number0
    ;   atomic_list_concat(['_S', Number0], Name),
        Extra0 = [Name = Body|Extra],
        Number is Number0 + 1
    ).

% A variable takes the last of its own names; failing that, `_` if it occurs once, or else _A, _B...
labels(Bindings, Goals, CycleLabels, Labels) :-
    (   ground(Bindings-Goals)
    ->  Labels = []
    ;   groups(Bindings, Groups),
        own_labels(Groups, CycleLabels, Own),
        term_variables(Own, Known),
        term_singletons(Known-Groups-Goals, Singletons),
        term_variables(Known-Singletons, Labelled),
        term_variables(Labelled-Groups-Goals, All),
        joined(Labelled, Shared, All),
        blank_labels(Singletons, Fresh, Labels),
        fresh_labels(Shared, 0, Bindings, Own, Fresh)
    ).

own_labels([], Labels, Labels).
own_labels([Names-Value|Groups], Tail, Labels) :-
    (   var(Value)
    ->  last_name(Names, Name),
        Labels = [Name = Value|Rest]
    ;   Labels = Rest
    ),
    own_labels(Groups, Tail, Rest).

blank_labels([], Labels, Labels).
blank_labels([Variable|Variables], Tail, ['_' = Variable|Labels]) :-
    blank_labels(Variables, Tail, Labels).

fresh_labels([], _, _, Labels, Labels).
fresh_labels([Variable|Variables], Number, Bindings, Tail, Labels) :-
    format(atom(Name), "_~W", ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1,
    (   memberchk(Name = _, Bindings)
    ->  fresh_labels([Variable|Variables], Next, Bindings, Tail, Labels)
    ;   Labels = [Name = Variable|Rest],
        fresh_labels(Variables, Next, Bindings, Tail, Rest)
    ).

% '$constraint_syntax'(-Module): one that has the operators of `user` and of library(clpfd).
'$constraint_syntax'('$constraint_syntax') :-
    '$library'(clpfd, _, Exports),
    forall('$member'(op(Priority, Type, Names), Exports),
           op(Priority, Type, '$constraint_syntax':Names)).
