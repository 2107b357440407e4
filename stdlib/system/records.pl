% records.pl: values stored under a key: flag/3 and the recorded database.
%
% A key is an atom, an integer, or a compound of which only the name and arity count.

:- module('$records',
          [ flag/3, get_flag/2, set_flag/2, current_flag/1,
            recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3, current_key/1,
            instance/2
          ]).

:- dynamic
    flag_value/2,
    record/2.

key(Term, Key) :-
    (   atom(Term)
    ->  Key = Term
    ;   integer(Term)
    ->  Key = Term
    ;   compound(Term)
    ->  compound_name_arity(Term, Name, Arity),
        compound_name_arity(Key, Name, Arity)
    ;   must_be(nonvar, Term),
        type_error(key, Term)
    ).

%!  flag(+Key, -Old, +New) is semidet.
%
%   Old is the value under Key, at first 0. It becomes New: an atom, or the value of an expression.
%
%   ?- flag(calls, Old, Old + 1), flag(calls, Now, Now).
%   Old = 0, Now = 1.

flag(Key, Old, New) :-
    get_flag(Key, Old),
    (   atom(New)
    ->  Value = New
    ;   Value is New
    ),
    set_flag(Key, Value).

%!  get_flag(+Key, -Value) is det.
%!  set_flag(+Key, +Value) is det.
%
%   Reads and sets the atom or number under Key.
%
%   ?- set_flag(mode, fast), get_flag(mode, Value).
%   Value = fast.

get_flag(Term, Value) :-
    key(Term, Key),
    (   flag_value(Key, Stored)
    ->  Value = Stored
    ;   Value = 0
    ).

set_flag(Term, Value) :-
    key(Term, Key),
    (   ( number(Value) ; atom(Value) )
    ->  retractall(flag_value(Key, _)),
        assertz(flag_value(Key, Value))
    ;   must_be(nonvar, Value),
        type_error(flag_value, Value)
    ).

%!  current_flag(?Key) is nondet.
%
%   A value has been set under Key.
%
%   ?- set_flag(mode, fast), current_flag(Key).
%   Key = mode.

current_flag(Key) :-
    flag_value(Key, _).

%!  recorda(+Key, +Term) is det.
%!  recorda(+Key, +Term, -Reference) is det.
%
%   Records a copy of Term as the first under Key. erase/1 takes the Reference.
%
%   ?- recorda(colour, red), recorda(colour, blue), recorded(colour, Colour).
%   Colour = blue ;
%   Colour = red.

recorda(Term, Value) :-
    recorda(Term, Value, _).

recorda(Term, Value, Reference) :-
    key(Term, Key),
    asserta(record(Key, Value), Reference).

%!  recordz(+Key, +Term) is det.
%!  recordz(+Key, +Term, -Reference) is det.
%
%   Records a copy of Term as the last under Key.
%
%   ?- recordz(colour, red), recordz(colour, blue), recorded(colour, Colour).
%   Colour = red ;
%   Colour = blue.

recordz(Term, Value) :-
    recordz(Term, Value, _).

recordz(Term, Value, Reference) :-
    key(Term, Key),
    assertz(record(Key, Value), Reference).

%!  recorded(?Key, ?Term) is nondet.
%!  recorded(?Key, ?Term, ?Reference) is nondet.
%
%   Term is recorded under Key.
%
%   ?- recordz(colour, red), recorded(colour, red, _Ref), erase(_Ref), recorded(colour, _).
%   false.

recorded(Term, Value) :-
    key_pattern(Term, Key),
    record(Key, Value).

recorded(Term, Value, Reference) :-
    key_pattern(Term, Key),
    clause(record(Key, Value), true, Reference).

key_pattern(Term, Key) :-
    (   var(Term)
    ->  Key = Term
    ;   key(Term, Key)
    ).

%!  current_key(?Key) is nondet.
%
%   Something is recorded under Key.
%
%   ?- recordz(colour, red), current_key(colour).
%   true.

current_key(Key) :-
    (   var(Key)
    ->  distinct(Key, record(Key, _))
    ;   \+ \+ recorded(Key, _)
    ).

%!  instance(+Reference, -Term) is semidet.
%
%   Term is the record, or the clause as Head :- Body, that Reference stands for.
%
%   ?- recordz(colour, red, _Reference), instance(_Reference, Term).
%   Term = red.

instance(Reference, Term) :-
    must_be(nonvar, Reference),
    clause_property(Reference, predicate(Module:Name/Arity)),
    functor(Head, Name, Arity),
    clause(Module:Head, Body, Reference),
    (   Module == '$records'
    ->  Head = record(_, Term)
    ;   Term = (Head :- Body)
    ).
