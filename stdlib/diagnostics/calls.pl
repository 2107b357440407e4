% The calls that a clause makes, those inside control constructs and meta-predicates included.

:- module('$diagnostics_calls',
          [ clause_call/3, body_call/3, data_argument/3, is_defined/2, calls_program/2, connective/1,
            lambda_parts/5
          ]).

:- use_module(library(diagnostics/subterms)).

%   clause_call(+Module, +Clause, -Call) is nondet.
%   body_call(+Module, +Body, -Call) is nondet.
%
%   Call is call(Module, Goal, Name/Arity), in the order of the text. Goal is the
%   very subterm; if it is a closure, Arity counts the arguments that it will get.

clause_call(Module, Clause, Call) :-
    clause_body(Clause, Body),
    body_call(Module, Body, Call).

clause_body((_ :- Body), Body).
clause_body(((_, Guard) => _), Guard).
clause_body((_ => Body), Body).
clause_body((:- Goal), Body) :-
    (   compound(Goal),
        compound_name_arguments(Goal, initialization, [First|_])
    ->  Body = First
    ;   Body = Goal
    ).

body_call(Module, Body, Call) :-
    call_in(Body, Module, 0, Call).

call_in(Goal, Module, Extra, Call) :-
    callable(Goal),
    (   Goal = Other:Inner
    ->  atom(Other),
        call_in(Inner, Other, Extra, Call)
    ;   Extra =:= 0,
        connective(Goal)
    ->  argument(_, Goal, Part),
        call_in(Part, Module, 0, Call)
    ;   Extra > 0,
        Goal = (_ >> _),
        length(Added, Extra),
        Goal =.. Parts,
        append(Parts, Added, All),
        Lambda =.. All,
        lambda_parts(Lambda, _, Body, _, Further)
    ->  length(Further, Left),
        call_in(Body, Module, Left, Call)
    ;   functor(Goal, Name, Written),
        Arity is Written + Extra,
        (   Call = call(Module, Goal, Name/Arity)
        ;   Written > 0,
            argument_modes(Module, Name/Arity, Modes),
            argument(Index, Goal, Argument),
            arg(Index, Modes, Mode),
            argument_call(Mode, Argument, Module, Call)
        )
    ).

connective((_, _)).
connective((_ ; _)).
connective('|'(_, _)).
connective((_ -> _)).
connective((_ *-> _)).
connective(\+ _).

%   lambda_parts(+Lambda, -Parameters, -Goal, -Arguments, -Further) is semidet.
%
%   Lambda is a call of >>/N. Arguments go to its Parameters, and Further ones to its Goal.

lambda_parts(Lambda, Parameters, Goal, Arguments, Further) :-
    compound(Lambda),
    compound_name_arguments(Lambda, >>, [Parameters, Goal|Given]),
    (   subsumes_term(_/_, Parameters)
    ->  arg(2, Parameters, List)
    ;   List = Parameters
    ),
    is_list(List),
    same_length(List, Arguments),
    append(Arguments, Further, Given).

argument_modes(_, catch/3, catch(0, ?, 0)) :-
    !.
argument_modes(Module, Name/Arity, Modes) :-
    functor(Head, Name, Arity),
    '$definition'(Module, Head, Home),
    predicate_property(Home:Head, meta_predicate(Modes)).

argument_call(Mode, Argument, Module, Call) :-
    callable(Argument),
    (   integer(Mode)
    ->  call_in(Argument, Module, Mode, Call)
    ;   Mode == (^)
    ->  (   Argument = _^Inner
        ->  argument_call(^, Inner, Module, Call)
        ;   call_in(Argument, Module, 0, Call)
        )
    ;   Mode == (//)
    ->  \+ connective(Argument),
        \+ memberchk(Argument, [[], [_|_], {_}, !]),
        call_in(Argument, Module, 2, Call)
    ).

%   data_argument(+Module, +Goal, -Argument) is nondet: an argument that is not itself called.

data_argument(Module, Goal, Argument) :-
    compound(Goal),
    functor(Goal, Name, Arity),
    (   argument_modes(Module, Name/Arity, Modes)
    ->  argument(Index, Goal, Argument),
        arg(Index, Modes, Mode),
        \+ ( integer(Mode) ; Mode == (^) )
    ;   argument(_, Goal, Argument)
    ).

is_defined(Module, Name/Arity) :-
    (   memberchk(Name/Arity, [call/_, (>>)/_, (\)/_, (^)/_])
    ->  true
    ;   functor(Head, Name, Arity),
        '$definition'(Module, Head, _)
    ).

%   calls_program(+Module, +Body) is semidet: Body calls something that is not Hornet's own.

calls_program(Module, Body) :-
    body_call(Module, Body, call(Caller, _, Name/Arity)),
    functor(Head, Name, Arity),
    (   '$definition'(Caller, Head, Home)
    ->  '$program_module'(Home)
    ;   \+ is_defined(Caller, Name/Arity)
    ),
    !.
