:- module('$attributes', [copy_term/3, frozen/2, call_residue_vars/2, '$watch'/3, '$pending'//1]).

% What all libraries of constraints share: the goals that stand for their attributes.

:- meta_predicate call_residue_vars(0, -).

%!  copy_term(+Term, -Copy, -Goals) is det.
%
%   Copy is Term with fresh, plain variables, and Goals would put its constraints back. A module
%   describes its attribute by defining attribute_goals//1; otherwise the goal is a put_attr/3.
%
%   ?- dif(X, a), copy_term(X, Y, Goals).
%   Goals = [dif(Y, a)], dif(X, a).

copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == []
    ->  copy_term(Term, Copy),
        Goals = []
    ;   findall(Plain, plain_copy(Term, Variables, Plain), [Copy-Goals])
    ).

% attribute_goals//1 may bind and change things to mark its work. findall/3 undoes that.
plain_copy(Term, Variables, Plain) :-
    variables_goals(Variables, Goals, []),
    !,
    copy_term_nat(Term-Goals, Plain).

variables_goals([]) --> [].
variables_goals([Variable|Variables]) -->
    (   { get_attrs(Variable, Attributes) }
    ->  attributes_goals(Attributes, Variable)
    ;   []
    ),
    variables_goals(Variables).

attributes_goals([], _) --> [].
attributes_goals(att(Module, Value, Others), Variable) -->
    (   { nonvar(Variable) }
    ->  []
    ;   { current_predicate(Module:attribute_goals/3) },
        call(Module:attribute_goals(Variable))
    ->  []
    ;   [put_attr(Variable, Module, Value)]
    ),
    attributes_goals(Others, Variable).

%!  frozen(@Term, -Goal) is det.
%
%   Goal is the conjunction of the goals that wait on the variables of Term, or true.
%
%   ?- frozen(_, Goal).
%   Goal = true.

frozen(Term, Goal) :-
    term_attvars(Term, Variables),
    maplist(get_attrs, Variables, Attributes),
    term_variables(Variables-Attributes, Originals),
    copy_term(Originals, Copies, Goals),
    maplist(restore, Copies, Originals),
    conjunction(Goals, Goal).

% A copy that is no longer a variable was some library's mark.
restore(Copy, Original) :- ( var(Copy) -> Copy = Original ; true ).

conjunction([], true).
conjunction([First|Others], Goal) :-
    (   Others == []
    ->  Goal = First
    ;   Goal = (First, Rest),
        conjunction(Others, Rest)
    ).

%!  call_residue_vars(:Goal, -Variables) is nondet.
%
%   Runs Goal. Variables are those that it left constrained, whether or not Goal still reaches them.
%
%   ?- call_residue_vars((dif(X, a), X = b), Variables).
%   X = b, Variables = [].

call_residue_vars(Goal, Variables) :-
    '$collect_residue_in'('$residue'),
    ( nb_current('$residue', Outer) -> true ; Outer = off ),
    b_setval('$residue', []),
    call(Goal),
    b_getval('$residue', Noted),
    ( Outer == off -> All = off ; append(Noted, Outer, All) ),
    b_setval('$residue', All),
    reverse(Noted, InOrder),
    include(attvar, InOrder, Constrained),
    term_variables(Constrained, Variables).

% dif/2 and when/2 keep a list of waiting(Done, Goal, State) on each variable, newest first. Several
% variables share an entry, and whichever wakes it first binds Done.
'$watch'([], _, _).
'$watch'([Variable|Variables], Module, Entry) :-
    (   get_attr(Variable, Module, Entries0)
    ->  skip_done(Entries0, Entries)
    ;   Entries = []
    ),
    put_attr(Variable, Module, [Entry|Entries]),
    '$watch'(Variables, Module, Entry).

skip_done(Entries0, Entries) :-
    (   Entries0 = [waiting(Done, _, _)|Older],
        nonvar(Done)
    ->  skip_done(Older, Entries)
    ;   Entries = Entries0
    ).

% The goals of such a list, oldest first, and each only once in one copy_term/3.
'$pending'([]) --> [].
'$pending'([waiting(Done, Goal, _)|Older]) -->
    '$pending'(Older),
    (   { var(Done) }
    ->  { Done = true },
        [Goal]
    ;   []
    ).
