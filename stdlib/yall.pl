% yall.pl: lambda expressions, Parameters>>Goal and {Shared}/Parameters>>Goal.
%
% Each call works on a copy of the lambda, so it binds only the variables inside {Shared}.
% Variables that are already bound when it is called simply stand for their values.

:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9,
            is_lambda/1, lambda_calls/2, lambda_calls/3
          ]).

:- meta_predicate
    >>(?, 0),
    >>(?, :, ?),
    >>(?, :, ?, ?),
    >>(?, :, ?, ?, ?),
    >>(?, :, ?, ?, ?, ?),
    >>(?, :, ?, ?, ?, ?, ?),
    >>(?, :, ?, ?, ?, ?, ?, ?),
    >>(?, :, ?, ?, ?, ?, ?, ?, ?),
    /(?, 0),
    /(?, 1, ?),
    /(?, 2, ?, ?),
    /(?, 3, ?, ?, ?),
    /(?, 4, ?, ?, ?, ?),
    /(?, 5, ?, ?, ?, ?, ?),
    /(?, 6, ?, ?, ?, ?, ?, ?),
    /(?, 7, ?, ?, ?, ?, ?, ?, ?).

%!  >>(+Parameters, :Goal) is nondet.
%!  >>(+Parameters, :Goal, ?A1) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2, ?A3) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2, ?A3, ?A4) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%!  >>(+Parameters, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%
%   Unifies the arguments with a copy of the list Parameters, and calls that copy's Goal. Any
%   further arguments are added to Goal.
%
%   ?- maplist([X,Y]>>(Y is X*X), [1,2,3], Squares).
%   Squares = [1, 4, 9].
%   ?- maplist({Same}/[X]>>(X = Same), [a,a]).
%   Same = a.

>>(Parameters, Goal) :-
    call_lambda(Parameters, Goal, []).
>>(Parameters, Goal, A1) :-
    call_lambda(Parameters, Goal, [A1]).
>>(Parameters, Goal, A1, A2) :-
    call_lambda(Parameters, Goal, [A1,A2]).
>>(Parameters, Goal, A1, A2, A3) :-
    call_lambda(Parameters, Goal, [A1,A2,A3]).
>>(Parameters, Goal, A1, A2, A3, A4) :-
    call_lambda(Parameters, Goal, [A1,A2,A3,A4]).
>>(Parameters, Goal, A1, A2, A3, A4, A5) :-
    call_lambda(Parameters, Goal, [A1,A2,A3,A4,A5]).
>>(Parameters, Goal, A1, A2, A3, A4, A5, A6) :-
    call_lambda(Parameters, Goal, [A1,A2,A3,A4,A5,A6]).
>>(Parameters, Goal, A1, A2, A3, A4, A5, A6, A7) :-
    call_lambda(Parameters, Goal, [A1,A2,A3,A4,A5,A6,A7]).

call_lambda(Parameters, Goal, Arguments) :-
    fresh_lambda(Parameters, Goal, List, Copy),
    (   pass(List, Arguments, Further)
    ->  (   Further == []
        ->  call(Copy)
        ;   apply(Copy, Further)
        )
    ;   length(List, Needed),
        length(Arguments, Given),
        Given < Needed
    ->  domain_error(lambda_parameters, Parameters>>Goal)
    ).

fresh_lambda(Parameters, Goal, List, Copy) :-
    (   is_list(Parameters)
    ->  '$copy_lambda'([], Parameters-Goal, List-Copy)
    ;   nonvar(Parameters),
        Parameters = Shared/Original
    ->  (   is_list(Original)
        ->  true
        ;   must_be(list, Original)
        ),
        fresh_copy(Shared, Original-Goal, List-Copy)
    ;   must_be(list, Parameters)
    ).

fresh_copy(Shared, Term, Copy) :-
    (   shared_values(Shared, Values)
    ->  '$copy_lambda'(Values, Term, Copy)
    ;   must_be(nonvar, Shared),
        type_error(lambda_free, Shared)
    ).

shared_values(Shared, Values) :-
    nonvar(Shared),
    (   Shared = {Inside}
    ->  Values = Inside
    ;   Shared == {},
        Values = []
    ).

pass([], Further, Further).
pass([Argument|Parameters], [Argument|Arguments], Further) :-
    pass(Parameters, Arguments, Further).

%!  /(+Shared, :Goal) is nondet.
%!  /(+Shared, :Goal, ?A1) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2, ?A3) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2, ?A3, ?A4) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%!  /(+Shared, :Goal, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%
%   Short for Shared/[]>>Goal: calls a copy of Goal that shares only the variables in Shared.
%
%   ?- setof(K, {K}/member(K-_, [b-1,a-2]), Keys).
%   Keys = [a, b].

/(Shared, Goal) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy).
/(Shared, Goal, A1) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1).
/(Shared, Goal, A1, A2) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2).
/(Shared, Goal, A1, A2, A3) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2, A3).
/(Shared, Goal, A1, A2, A3, A4) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2, A3, A4).
/(Shared, Goal, A1, A2, A3, A4, A5) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2, A3, A4, A5).
/(Shared, Goal, A1, A2, A3, A4, A5, A6) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2, A3, A4, A5, A6).
/(Shared, Goal, A1, A2, A3, A4, A5, A6, A7) :-
    fresh_copy(Shared, Goal, Copy),
    call(Copy, A1, A2, A3, A4, A5, A6, A7).

%!  is_lambda(@Term) is semidet.
%
%   Term is a well-formed lambda expression.
%
%   ?- is_lambda([X]>>atom(X)).
%   true.

is_lambda(Term) :-
    parts(Term, _, Goal, _),
    callable(Goal).

parts(Lambda, List, Goal, Arguments) :-
    compound(Lambda),
    compound_name_arguments(Lambda, Name, [Head,Goal|Arguments]),
    (   Name == (/)
    ->  shared_values(Head, _),
        List = []
    ;   Name == (>>),
        (   subsumes_term(_/_, Head)
        ->  Head = Shared/List,
            shared_values(Shared, _)
        ;   List = Head
        ),
        is_list(List)
    ).

%!  lambda_calls(+Lambda, -Goal) is semidet.
%!  lambda_calls(+Lambda, +Arguments, -Goal) is semidet.
%
%   Goal is what calling Lambda with Arguments would call. Arguments is a list, or a count.
%
%   ?- lambda_calls([X]>>atom_length(X), [abc,3], Goal).
%   Goal = atom_length(abc, 3).

lambda_calls(Lambda, Goal) :-
    lambda_calls(Lambda, [], Goal).

lambda_calls(Lambda, Arguments, Goal) :-
    (   integer(Arguments)
    ->  length(Added, Arguments)
    ;   Added = Arguments
    ),
    (   subsumes_term(_/_, Lambda)
    ->  parts(Lambda, List, Body, Own)
    ;   copy_term_nat(Lambda, Copy),
        parts(Copy, List, Body, Own)
    ),
    append(Own, Added, All),
    (   pass(List, All, Further)
    ->  extend_goal(Body, Further, Goal)
    ;   domain_error(lambda_parameters, Lambda)
    ).
