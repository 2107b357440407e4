% The two textbook algorithms, one step at a time.
%
% A problem is a list of groups, each a list of terms to be made equal. The variables of Rigid count
% as constants, which turns unification into matching. A failed derivation has the state `fail`.
:- module('$unify_derivation',
          [first_state/3, next_step/4, state_substitution/2, group_equations/2, equation_group/2]).

:- use_module(library(unify/core)).

equation_group(Left = Right, [Left, Right]).

%   group_equations(+Groups, -Equations): the first term of each group equals each of the others.

group_equations(Groups, Equations) :-
    foldl(equations_of_group, Groups, Equations, []).

equations_of_group([First|Others]) --> foldl(equation(First), Others).

equation(Left, Right) --> [Left = Right].

%   first_state(+Algorithm, +Groups, -State)

first_state(martelli_montanari, Groups, equations(Equations)) :-
    group_equations(Groups, Equations).
first_state(robinson, Groups, instances(Groups, [])).

state_substitution(equations(S), S).
state_substitution(instances(_, S), S).

%   next_step(+State0, +Rigid, -Step, -State) is semidet.
%
%   Step is Rule-Equation, or Rule-DisagreementSet. Fails at the end of the derivation.

next_step(equations(Equations), Rigid, Rule-Equation, State) :-
    append(Before, [Equation|After], Equations),
    applicable(Equation, Before-After, Rigid, Rule),
    !,
    rewrite(Rule, Before, Equation, After, State).
next_step(instances(Groups, S0), Rigid, Step, State) :-
    member(Terms, Groups),
    disagreement(Terms, Set),
    !,
    (   select(Variable, Set, Others),
        bindable(Variable, Rigid),
        select(Term, Others, Rest),
        \+ holds_variable(Term, Variable)
    ->  Step = bind-[Variable, Term|Rest],
        substitute([Variable = Term], Groups-S0, Instances-S1),
        append(S1, [Variable = Term], S),
        State = instances(Instances, S)
    ;   member(Variable, Set),
        bindable(Variable, Rigid)
    ->  Step = occurs-Set,
        State = fail
    ;   Step = clash-Set,
        State = fail
    ).

bindable(Term, Rigid) :-
    var(Term),
    \+ holds_variable(Rigid, Term).

applicable(Left = Right, Others, Rigid, Rule) :-
    (   bindable(Left, Rigid)
    ->  (   Left == Right
        ->  Rule = delete
        ;   holds_variable(Right, Left)
        ->  Rule = occurs
        ;   holds_variable(Others, Left),
            Rule = eliminate
        )
    ;   bindable(Right, Rigid)
    ->  Rule = orient
    ;   symbol(Left, LeftSymbol),
        symbol(Right, RightSymbol),
        LeftSymbol == RightSymbol
    ->  Rule = decompose
    ;   Rule = clash
    ).

rewrite(clash, _, _, _, fail).
rewrite(occurs, _, _, _, fail).
rewrite(delete, Before, _, After, equations(Equations)) :-
    append(Before, After, Equations).
rewrite(orient, Before, Left = Right, After, equations(Equations)) :-
    append(Before, [Right = Left|After], Equations).
rewrite(eliminate, Before0, Binding, After0, equations(Equations)) :-
    substitute([Binding], Before0-After0, Before-After),
    append(Before, [Binding|After], Equations).
rewrite(decompose, Before, Left = Right, After, equations(Equations)) :-
    arguments(Left, Lefts),
    arguments(Right, Rights),
    foldl(equation, Lefts, Rights, Rest, After),
    append(Before, Rest, Equations).

arguments(Term, Arguments) :-
    (   compound(Term)
    ->  Term =.. [_|Arguments]
    ;   Arguments = []
    ).
