% What the built-ins that are written in Prolog share, so that their errors are like the others'.
:- module('$builtins', ['$as_builtin'/2, '$must_be_options'/1, '$reject'/2, '$boolean'/2]).

:- meta_predicate '$as_builtin'(+, 0).

% '$as_builtin'(+Name/Arity, :Goal): an error in Goal names that predicate in its context.
'$as_builtin'(Indicator, Goal) :-
    catch(Goal, error(Formal, Context), blame(Indicator, Formal, Context)).

blame(Indicator, Formal, Context) :-
    ignore(Context = context(_, Message)),
    throw(error(Formal, context(system:Indicator, Message))).

'$must_be_options'(Options) :-
    (   is_list(Options),
        \+ ( '$member'(Option, Options), var(Option) )
    ->  true
    ;   must_be(list, Options),
        instantiation_error(Options)
    ).

% '$reject'(@Culprit, +Formal): raises that error, unless the culprit is merely unbound.
'$reject'(Culprit, Formal) :-
    (   var(Culprit)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(Formal, _))
    ).

% '$boolean'(@Word, -Boolean)
'$boolean'(Word, Boolean) :-
    atom(Word),
    boolean(Word, Boolean).

boolean(true, true).
boolean(on, true).
boolean(false, false).
boolean(off, false).
