% `M = N - 1` where `M is N - 1` was meant: the clause treats N as a number, and passes M on.
% Or `N - 1` is itself the argument of a recursive call.

:- module('$diagnostics_missing_is', [missing_is/4, is_step/1]).

:- use_module(library(diagnostics/calls)).
:- use_module(library(diagnostics/subterms)).

%   missing_is(+Module, +Clause, -Goal, -Message) is nondet.

missing_is(Module, Clause, Goal, message(Names, Template, [Help])) :-
    arg(1, Clause, Head),
    \+ call_nth(clause_call(Module, Clause, _), 500),    % nobody wrote that by hand
    limit(100, ( clause_call(Module, Clause, call(_, Goal, (=)/2)), equation(Goal, Result, Value) )),
    \+ occurs_in(Head, Result),
    term_variables(Value, Operands),
    Operands \== [],
    \+ occurs_in(Value, Result),
    \+ ( clause_call(Module, Clause, call(_, _ is Evaluated, _)), Evaluated == Result ),
    once(( clause_call(Module, Clause, call(Caller, Call, _)),
           passes_on(Caller, Call, Result, Value, Index),
           (   recursion_on(Head, Call, Index, Value, Counter)
           ->  \+ only_evaluates(Module, Head, Index)
           ;   \+ is_pair(Value),
               \+ takes_expression(Caller, Call, Index),
               \+ is_evaluated_later(Module, Clause, Result, Caller, Call, Index)
           ),
           forall(member(Operand, Operands),
                  is_numeric(Module, Clause, Operand, Counter, Index, Value))
         )),
    Template = "`=` does no arithmetic: ~s becomes the term ~s, not its value"-
               [code(Result, Names), code(Value, Names)],
    Help = "write ~s"-[code(Result is Value, Names)].
missing_is(Module, Clause, Call, message(Names, Template, [Help])) :-
    arg(1, Clause, Head),
    \+ call_nth(clause_call(Module, Clause, _), 500),
    clause_call(Module, Clause, call(Module, Call, _)),
    once(( argument(Index, Call, Value),
           is_step(Value),
           recursion_on(Head, Call, Index, Value, _),
           has_numeric_base(Module, Head, Index),
           \+ takes_apart(Module, Head, Index, Value),
           \+ takes_expression(Module, Call, Index)
         )),
    Template = "arguments are not evaluated: this passes the term ~s, not its value"-
               [code(Value, Names)],
    Help = "compute it first, as in ~s, and pass `Next`"-[code('$VAR'('Next') is Value, Names)].

%   is_step(@Term) is semidet: a variable plus or minus a number.

is_step(Term) :-
    nonvar(Term),
    ( Term = Counter - Step ; Term = Counter + Step ),
    var(Counter),
    number(Step),
    Step =\= 0,
    !.

equation(Left = Right, Result, Value) :-
    (   var(Left)
    ->  Result-Value = Left-Right
    ;   Result-Value = Right-Left
    ),
    var(Result),
    compound(Value),
    is_expression(Value).

is_expression(Term) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, [Left, Right]),
        memberchk(Name, [+, -, *, /, //, mod]),
        is_expression(Left),
        is_expression(Right)
    ;   var(Term)
    ->  true
    ;   number(Term)
    ).

% X-Y, X/Y and X-0 are how points and pairs are usually written.
is_pair(Value) :-
    Value =.. [Name, _, Right],
    memberchk(Name, [-, /]),
    ( var(Right) ; Right == 0 ),
    !.

occurs_in(Term, Variable) :-
    term_variables(Term, Variables),
    member(Other, Variables),
    Other == Variable,
    !.

% Result is a whole argument of a call that wants a value, and does not take the term apart.
passes_on(Module, Call, Result, Value, Index) :-
    compound(Call),
    argument(Index, Call, Argument),
    Argument == Result,
    functor(Call, Name, Arity),
    '$definition'(Module, Call, Home),
    (   '$program_module'(Home)
    ->  \+ takes_apart(Home, Call, Index, Value)
    ;   memberchk(Name/Index, [ between/1, between/2, nth0/1, nth1/1, length/2, numlist/1,
                                numlist/2, succ/1, succ/2, arg/1, sub_atom/2, sub_atom/3
                              ])
    ).

takes_apart(Home, Call, Index, Value) :-
    parameter(Home, Call, Index, Pattern, _),
    compound(Pattern),
    functor(Value, Operator, 2),
    functor(Pattern, Operator, 2).

% The callee asks for the value of the whole argument, or looks into it, so it expects a term.
takes_expression(Module, Call, Index) :-
    '$definition'(Module, Call, Home),
    '$program_module'(Home),
    parameter(Home, Call, Index, Parameter, Body),
    var(Parameter),
    body_call(Home, Body, call(_, Goal, _)),
    (   Goal = (_ is Term)
    ;   Goal = (Term =:= _)
    ;   Goal = (Term =.. _)
    ;   Goal = (Term = Pattern),
        compound(Pattern)
    ),
    Term == Parameter.

% The term does as well as its value, unless a clause of the callee looks for a certain number.
is_evaluated_later(Module, Clause, Result, Caller, Call, Index) :-
    '$definition'(Caller, Call, Home),
    '$program_module'(Home),
    \+ has_numeric_base(Home, Call, Index),
    arg(2, Clause, Body),
    call_with_inference_limit(evaluates(Module, Body, Result, 4), 100000, _).  % in doubt, it is

% Body evaluates Variable, itself or through so many levels of calls.
evaluates(Module, Body, Variable, Levels) :-
    body_call(Module, Body, call(Caller, Goal, _)),
    occurs_in(Goal, Variable),
    (   ( is_arithmetic(Goal) ; takes_constraint_or_sum(Goal) )
    ->  true
    ;   Levels > 0,
        Deeper is Levels - 1,
        (   equation(Goal, Larger, _)
        ->  Larger \== Variable,
            evaluates(Module, Body, Larger, Deeper)
        ;   '$definition'(Caller, Goal, Home),
            '$program_module'(Home),
            argument(Index, Goal, Argument),
            occurs_in(Argument, Variable),
            parameter(Home, Goal, Index, Parameter, Inner),
            term_variables(Parameter, Parts),
            member(Part, Parts),
            evaluates(Home, Inner, Part, Deeper)
        )
    ).

% No clause matches, returns or passes on the parameter itself.
only_evaluates(Module, Head, Index) :-
    functor(Head, Name, Arity),
    functor(Any, Name, Arity),
    forall(limit(1000, '$clause'(Module:Any, Body, _)),
           ( arg(Index, Any, Parameter),
             var(Parameter),
             \+ ( argument(Other, Any, Argument), Other \== Index, occurs_in(Argument, Parameter) ),
             forall(( body_call(Module, Body, call(_, Goal, _)), occurs_in(Goal, Parameter) ),
                    ( is_arithmetic(Goal) ; equation(Goal, _, _) ))
           )).

is_arithmetic(Goal) :-
    functor(Goal, Name, 2),
    memberchk(Name, [is, <, >, =<, >=, =:=, =\=]).

takes_constraint_or_sum(Goal) :-
    functor(Goal, Name, _),
    memberchk(Name, [#=, #\=, #<, #>, #=<, #>=, sum_list, sumlist]).

parameter(Home, Call, Index, Parameter, Body) :-
    functor(Call, Name, Arity),
    functor(Head, Name, Arity),
    limit(1000, '$clause'(Home:Head, Body, _)),
    arg(Index, Head, Parameter).

has_numeric_base(Module, Head, Index) :-
    parameter(Module, Head, Index, Start, _),
    number(Start).

% The call is recursive, and Value is computed from the head's Counter in the same position.
recursion_on(Head, Call, Index, Value, Counter) :-
    functor(Head, Name, Arity),
    functor(Call, Name, Arity),
    arg(Index, Head, Counter),
    var(Counter),
    occurs_in(Value, Counter).

is_numeric(Module, Clause, Operand, _, _, _) :-
    clause_call(Module, Clause, call(_, Goal, Indicator)),
    ( is_arithmetic(Goal) ; memberchk(Indicator, [integer/1, number/1]) ),
    occurs_in(Goal, Operand),
    !.
% A countdown, whose base case has a number in the counter's place.
is_numeric(Module, Clause, Operand, Counter, Index, Value) :-
    Operand == Counter,
    arg(2, Value, Step),
    number(Step),
    arg(1, Clause, Head),
    has_numeric_base(Module, Head, Index),
    !.
