% Giving variables their domains, and asking what is left of them.
:- module('$clpfd_domains',
          [ (in)/2, (ins)/2, fd_var/1, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, fd_degree/2,
            must_be_finite/1, range_member/3, list_range/2
          ]).

:- use_module(library(clpfd)).

%!  in(?X, +Domain) is semidet.
%
%   X is an integer in Domain: an integer, Low..High, or a union of domains by \/. Low may be inf,
%   and High may be sup.
%
%   ?- X in 1..5 \/ 9, X #> 3.
%   X in 4..5\/9.

X in Domain :- '$fd_in'([X], Domain).

%!  ins(+Variables, +Domain) is semidet.
%
%   Each of Variables is in Domain.
%
%   ?- [X,Y] ins 1..3.
%   X in 1..3, Y in 1..3.

Variables ins Domain :- '$fd_in'(Variables, Domain).

%!  fd_var(@Term) is semidet.
%
%   Term is a variable with an integer constraint.
%
%   ?- fd_var(_).
%   false.

fd_var(Term) :- var(Term), get_attr(Term, clpfd, _).

%!  fd_inf(?X, -Low) is det.
%
%   Low is the least value that X can still take, or inf.
%
%   ?- X #> 3, fd_inf(X, Low).
%   Low = 4, X in 4..sup.

fd_inf(X, Low) :- '$fd_bounds'(X, Low, _).

%!  fd_sup(?X, -High) is det.
%
%   High is the greatest value that X can still take, or sup.
%
%   ?- X #> 3, fd_sup(X, High).
%   High = sup, X in 4..sup.

fd_sup(X, High) :- '$fd_bounds'(X, _, High).

%!  fd_size(?X, -Size) is det.
%
%   X can still take Size values. Size is sup if there is no end to them.
%
%   ?- X in 1..3 \/ 7, fd_size(X, Size).
%   Size = 4, X in 1..3\/7.

fd_size(X, Size) :- '$fd_size'(X, Size).

%!  fd_dom(?X, -Domain) is det.
%
%   Domain holds the values that X can still take, as in/2 writes them.
%
%   ?- fd_dom(3, Domain).
%   Domain = 3..3.

fd_dom(X, Domain) :- '$fd_range'(X, Domain).

%!  fd_degree(?X, -Degree) is det.
%
%   Degree constraints are waiting on X.
%
%   ?- X in 1..3, fd_degree(X, Degree).
%   Degree = 0, X in 1..3.

fd_degree(X, Degree) :-
    '$fd_propagators'(X, Propagators),
    length(Propagators, Degree).

must_be_finite(X) :-
    '$fd_bounds'(X, Low, High),
    (   integer(Low), integer(High)
    ->  true
    ;   Reason = 'a variable has no finite domain; give it one with in/2',
        throw(error(instantiation_error, context(_, Reason)))
    ).

% The values of a finite range in normal form, in the order `up` or `down`.
range_member(Lower \/ Upper, Order, Value) :- !,
    (   Order == up
    ->  ( range_member(Lower, up, Value) ; range_member(Upper, up, Value) )
    ;   ( range_member(Upper, down, Value) ; range_member(Lower, down, Value) )
    ).
range_member(Low..High, Order, Value) :- !,
    between(Low, High, Rising),
    ( Order == up -> Value = Rising ; Value is Low + High - Rising ).
range_member(Value, _, Value).

list_range(Integers, Range) :- foldl(unite, Integers, 1..0, Range).

unite(Integer, Range, Range \/ Integer).
