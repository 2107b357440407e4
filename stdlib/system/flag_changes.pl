% Listing, setting and creating flags. flags.pl reads their values.
:- module('$flag_changes', [create_prolog_flag/3, '$each_flag'/2, '$set_flag'/2]).

:- dynamic
    system:'$flag'/2,
    created/3.  % Name, Type, Access

'$each_flag'(Name, Value) :-
    setof(Known, flag_name(Known), Names),
    findall(Name-Value, ( '$member'(Name, Names), current_prolog_flag(Name, Value) ), Pairs),
    '$member'(Name-Value, Pairs).

flag_name(Name) :- is_engine_flag(Name).
flag_name(Name) :- '$preset_flag'(Name, _, _).
flag_name(Name) :- created(Name, _, _).

is_engine_flag(Name) :-
    '$engine_flags'(Names),
    '$member'(Name, Names).

'$set_flag'(Name, Value) :-
    '$as_builtin'(set_prolog_flag/2, set_flag(Name, Value)).

set_flag(Name, Value) :-
    (   kind(Name, Type, Access)
    ->  (   Access == read_write
        ->  store(Name, Type, Value)
        ;   permission_error(modify, flag, Name)
        )
    ;   current_prolog_flag(iso, true)
    ->  domain_error(prolog_flag, Name)
    ;   create(Name, term, read_write, Value)
    ).

kind(Name, Type, Access) :-
    (   created(Name, Type, Found)
    ->  true
    ;   '$preset_flag'(Name, Found, Default),
        type_of(Default, Type)
    ),
    Access = Found.

type_of(Value, Type) :-
    (   ( Value == true ; Value == false )
    ->  Type = boolean
    ;   Value \== [],
        '$member'(Type, [atom, integer, float]),
        call(Type, Value)
    ->  true
    ;   Type = term
    ).

store(Name, Type, Value) :-
    (   kept_as(Type, Value, Kept)
    ->  retractall(system:'$flag'(Name, _)),
        assertz(system:'$flag'(Name, Kept))
    ;   domain_error(flag_value, Name+Value)
    ).

kept_as(boolean, Word, Boolean) :- '$boolean'(Word, Boolean).
kept_as(atom, Value, Value) :- atom(Value).
kept_as(integer, Value, Value) :- integer(Value).
kept_as(float, Value, Value) :- float(Value).
kept_as(term, Value, Value).

create(Name, Type, Access, Value) :-
    store(Name, Type, Value),
    retractall(created(Name, _, _)),
    assertz(created(Name, Type, Access)).

%!  create_prolog_flag(+Flag, +Value, +Options) is det.
%
%   Makes a flag. The options are access(read_only), type(Type) with boolean, atom, integer, float
%   or term, and keep(true) to leave one that exists.
%
%   ?- create_prolog_flag(colour, red, []), current_prolog_flag(colour, Colour).
%   Colour = red.

create_prolog_flag(Name, Value, Options) :-
    '$as_builtin'(create_prolog_flag/3, create_flag(Name, Value, Options)).

create_flag(Name, Value, Options) :-
    must_be(atom, Name),
    must_be(nonvar, Value),
    must_be(list, Options),
    type_of(Value, Default),
    foldl(take_option, Options, flag(Default, read_write, false), flag(Type, Access, Keeps)),
    (   Keeps == true,
        flag_name(Name)
    ->  true
    ;   ( is_engine_flag(Name) ; Name == debug ; kind(Name, _, read_only) )
    ->  set_prolog_flag(Name, Value)
    ;   create(Name, Type, Access, Value)
    ).

take_option(Option, Before, After) :-
    must_be(compound, Option),
    Option =.. [Key, Word|_],
    (   \+ memberchk(Key, [type, access, keep])
    ->  After = Before
    ;   atom(Word),
        flag_option(Key, Word, Before, After)
    ->  true
    ;   domain_error(prolog_flag_option, Option)
    ).

flag_option(type, Type, flag(_, Access, Keeps), flag(Type, Access, Keeps)) :-
    memberchk(Type, [boolean, atom, integer, float, term]).
flag_option(access, Access, flag(Type, _, Keeps), flag(Type, Access, Keeps)) :-
    memberchk(Access, [read_only, read_write]).
flag_option(keep, Word, flag(Type, Access, _), flag(Type, Access, Keeps)) :-
    '$boolean'(Word, Keeps).
