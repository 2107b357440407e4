% error.pl: checks the types of arguments, and raises the standard errors.

:- module(error,
          [ must_be/2, is_of_type/2, current_type/3,
            instantiation_error/1, uninstantiation_error/1, type_error/2, domain_error/2,
            existence_error/2, existence_error/3, permission_error/3,
            representation_error/1, resource_error/1, syntax_error/1
          ]).

% A program adds a type with a clause for error:has_type(Type, Term).
:- multifile has_type/2.

%!  must_be(+Type, @Term) is det.
%
%   Raises an error unless Term is of Type. The types are the type tests (atom, integer, ...)
%   and any, acyclic, cyclic, between(Low, High), boolean, char, chars, code, codes, encoding,
%   list, list(Type), list_or_partial_list, negative_integer, nonneg, oneof(Items), pair,
%   positive_integer, stream, text and type.
%
%   ?- catch(must_be(list(integer), [1,a]), error(Error, _), true).
%   Error = type_error(integer, a).

must_be(Type, Term) :-
    (   is_of_type(Type, Term)
    ->  true
    ;   reject(Type, Term)
    ).

reject(Type, Term) :-
    (   \+ has_type(type, Type)
    ->  existence_error(type, Type)
    ;   special_rejection(Type, Term)
    ;   is_unfinished(Type, Term)
    ->  instantiation_error(Term)
    ;   type_error(Type, Term)
    ).

special_rejection(var, Term) :-
    uninstantiation_error(Term).
special_rejection(acyclic, Term) :-
    domain_error(acyclic_term, Term).
special_rejection(cyclic, Term) :-
    domain_error(cyclic_term, Term).
special_rejection(list_or_partial_list, Term) :-
    type_error(list, Term).
special_rejection(chars, Term) :-
    reject(list(char), Term).
special_rejection(codes, Term) :-
    reject(list(code), Term).
special_rejection(list(Type), Term) :-
    is_list(Term),
    member(Item, Term),
    must_be(Type, Item),
    fail.

% Binding more of Term might still make it a Type.
is_unfinished(Type, Term) :-
    (   var(Term)
    ->  true
    ;   memberchk(Type, [list, list(_)])
    ->  has_type(list_or_partial_list, Term)
    ;   memberchk(Type, [ground, oneof(_), rational, string, text]),
        \+ ground(Term)
    ).

%!  is_of_type(+Type, @Term) is semidet.
%
%   Term is of Type; see must_be/2.
%
%   ?- is_of_type(between(1, 9), 10).
%   false.

is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   has_type(Type, Term)
    ->  true
    ).

%!  current_type(?Type, ?Term, -Test) is nondet.
%
%   Type is a known type, and Test the goal that tells whether Term is of it.
%
%   ?- current_type(list, Term, Test).
%   Test = is_list(Term).

current_type(Type, Term, Test) :-
    '$clause'(has_type(Type, Term), Test, _).

has_type(any, _).
has_type(acyclic, X) :- acyclic_term(X).
has_type(atom, X) :- atom(X).
has_type(atomic, X) :- atomic(X).
has_type(between(Low, High), X) :- is_between(Low, High, X).
has_type(boolean, X) :- ( X == true ; X == false ).
has_type(callable, X) :- callable(X).
has_type(char, X) :- atom(X), atom_length(X, 1).
has_type(chars, X) :- has_type(list(char), X).
has_type(code, X) :- is_between(0, 0x10FFFF, X).
has_type(codes, X) :- has_type(list(code), X).
has_type(compound, X) :- compound(X).
has_type(constant, X) :- atomic(X).
has_type(cyclic, X) :- cyclic_term(X).
has_type(encoding, X) :- atom(X), encoding(X).
has_type(float, X) :- float(X).
has_type(ground, X) :- ground(X).
has_type(integer, X) :- integer(X).
has_type(list, X) :- is_list(X).
has_type(list(Type), X) :- is_list(X), all_of_type(X, Type).
has_type(list_or_partial_list, X) :- '$skip_list'(_, X, Tail), ( var(Tail) ; Tail == [] ).
has_type(negative_integer, X) :- integer(X), X < 0.
has_type(nonneg, X) :- integer(X), X >= 0.
has_type(nonvar, X) :- nonvar(X).
has_type(number, X) :- number(X).
has_type(oneof(Items), X) :- ground(X), \+ \+ memberchk(X, Items).
has_type(pair, X) :- nonvar(X), X = _-_.
has_type(positive_integer, X) :- integer(X), X > 0.
has_type(proper_list, X) :- is_list(X).
has_type(rational, X) :- rational(X).
has_type(stream, X) :- is_stream(X).
has_type(string, X) :- string(X).
has_type(symbol, X) :- atom(X).
has_type(text, X) :- ( atom(X) ; string(X) ; has_type(chars, X) ; has_type(codes, X) ).
has_type(type, X) :- nonvar(X), \+ \+ current_type(X, _, _).
has_type(var, X) :- var(X).

is_between(Low, High, X) :-
    (   integer(Low),
        ( integer(High) ; High == inf ; High == infinite )
    ->  integer(X),
        between(Low, High, X)
    ;   number(X),
        X >= Low,
        X =< High
    ).

all_of_type([], _).
all_of_type([Item|Items], Type) :-
    is_of_type(Type, Item),
    all_of_type(Items, Type).

encoding(Name) :-
    memberchk(Name, [octet, ascii, iso_latin_1, text, utf8, unicode_be, unicode_le, utf16be, utf16le]).

%!  instantiation_error(@Term) is erroneous.
%
%   Term is not bound enough. The standard error has no place for it.
%
%   ?- catch(instantiation_error(_), error(Error, _), true).
%   Error = instantiation_error.

instantiation_error(_) :-
    throw(error(instantiation_error, _)).

%!  uninstantiation_error(+Culprit) is erroneous.
%
%   Culprit should have been unbound.
%
%   ?- catch(uninstantiation_error(a), error(Error, _), true).
%   Error = uninstantiation_error(a).

uninstantiation_error(Culprit) :-
    throw(error(uninstantiation_error(Culprit), _)).

%!  type_error(+Type, +Culprit) is erroneous.
%
%   Culprit is not of Type.
%
%   ?- catch(type_error(integer, a), error(Error, _), true).
%   Error = type_error(integer, a).

type_error(Type, Culprit) :-
    throw(error(type_error(Type, Culprit), _)).

%!  domain_error(+Domain, +Culprit) is erroneous.
%
%   Culprit has the right type, but lies outside Domain.
%
%   ?- catch(domain_error(month, 13), error(Error, _), true).
%   Error = domain_error(month, 13).

domain_error(Domain, Culprit) :-
    throw(error(domain_error(Domain, Culprit), _)).

%!  existence_error(+Kind, +Culprit) is erroneous.
%
%   There is no such thing as Culprit of that Kind.
%
%   ?- catch(existence_error(file, notes), error(Error, _), true).
%   Error = existence_error(file, notes).

existence_error(Kind, Culprit) :-
    throw(error(existence_error(Kind, Culprit), _)).

%!  existence_error(+Kind, +Culprit, +Set) is erroneous.
%
%   Set holds no such thing as Culprit of that Kind.
%
%   ?- catch(existence_error(key, k, [a,b]), error(Error, _), true).
%   Error = existence_error(key, k, [a, b]).

existence_error(Kind, Culprit, Set) :-
    throw(error(existence_error(Kind, Culprit, Set), _)).

%!  permission_error(+Action, +Kind, +Culprit) is erroneous.
%
%   Action is not allowed on Culprit, which is of that Kind.
%
%   ?- catch(permission_error(open, file, notes), error(Error, _), true).
%   Error = permission_error(open, file, notes).

permission_error(Action, Kind, Culprit) :-
    throw(error(permission_error(Action, Kind, Culprit), _)).

%!  representation_error(+Limit) is erroneous.
%
%   A value lies beyond Limit.
%
%   ?- catch(representation_error(max_arity), error(Error, _), true).
%   Error = representation_error(max_arity).

representation_error(Limit) :-
    throw(error(representation_error(Limit), _)).

%!  resource_error(+Resource) is erroneous.
%
%   There is not enough of Resource.
%
%   ?- catch(resource_error(memory), error(Error, _), true).
%   Error = resource_error(memory).

resource_error(Resource) :-
    throw(error(resource_error(Resource), _)).

%!  syntax_error(+Cause) is erroneous.
%
%   A text cannot be read.
%
%   ?- catch(syntax_error(illegal_number), error(Error, _), true).
%   Error = syntax_error(illegal_number).

syntax_error(Cause) :-
    throw(error(syntax_error(Cause), _)).
