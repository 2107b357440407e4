% solution_sequences.pl: filters and orders the solutions of a goal, as SQL does with rows.

:- module(solution_sequences,
          [ distinct/1, distinct/2, reduced/1, reduced/3, limit/2, offset/2, call_nth/2,
            order_by/2, group_by/4
          ]).

:- meta_predicate
    distinct(0),
    distinct(?, 0),
    reduced(0),
    reduced(?, 0, +),
    limit(+, 0),
    offset(+, 0),
    call_nth(0, ?),
    order_by(+, 0),
    group_by(?, ?, 0, -).

%!  distinct(:Goal) is nondet.
%!  distinct(?Witness, :Goal) is nondet.
%
%   The solutions of Goal, less those in which Witness (or else Goal) is a variant of what it
%   was in an earlier one.
%
%   ?- distinct(member(X, [a,a,b])).
%   X = a ;
%   X = b.

distinct(Goal) :-
    distinct(Goal, Goal).

distinct(Witness, Goal) :-
    term_variables(Witness, Variables),
    empty_nb_set(Seen),
    call(Goal),
    add_nb_set(Variables, Seen, true).

%!  reduced(:Goal) is nondet.
%!  reduced(?Witness, :Goal, +Options) is nondet.
%
%   As distinct/1,2 in bounded memory: it forgets the solutions it has seen once they pass the
%   option size_limit(Count), 10,000 by default.
%
%   ?- reduced(member(X, [a,a,b])).
%   X = a ;
%   X = b.

reduced(Goal) :-
    reduced(Goal, Goal, []).

reduced(Witness, Goal, Options) :-
    option(size_limit(Limit), Options, 10000),
    term_variables(Witness, Variables),
    empty_nb_set(Empty),
    duplicate_term(state(Empty), State),
    call(Goal),
    arg(1, State, Seen),
    add_nb_set(Variables, Seen, true),
    size_nb_set(Seen, Size),
    (   Size > Limit
    ->  nb_setarg(1, State, Empty)
    ;   true
    ).

%!  limit(+Count, :Goal) is nondet.
%
%   The first Count solutions of Goal. Count may be `infinite`.
%
%   ?- limit(2, between(1, inf, X)).
%   X = 1 ;
%   X = 2.

limit(Count, Goal) :-
    (   Count == infinite
    ->  call(Goal)
    ;   Count > 0,
        numbered(Goal, Nth),
        (   Nth >= Count
        ->  !
        ;   true
        )
    ).

numbered(Goal, Nth) :-
    State = state(0),
    call(Goal),
    arg(1, State, Earlier),
    Nth is Earlier + 1,
    nb_setarg(1, State, Nth).

%!  offset(+Count, :Goal) is nondet.
%
%   The solutions of Goal after the first Count.
%
%   ?- offset(2, member(X, [a,b,c])).
%   X = c.

offset(Count, Goal) :-
    (   Count >= 0
    ->  numbered(Goal, Nth),
        Nth > Count
    ;   domain_error(not_less_than_zero, Count)
    ).

%!  call_nth(:Goal, ?Nth) is nondet.
%
%   Goal succeeds for the Nth time. If Nth is given, no later solution is tried.
%
%   ?- call_nth(member(X, [a,b,c]), 2).
%   X = b.

call_nth(Goal, Nth) :-
    (   var(Nth)
    ->  numbered(Goal, Count),
        Nth = Count
    ;   must_be(integer, Nth),
        Nth >= 1
    ->  numbered(Goal, Count),
        Count =:= Nth,
        !
    ;   domain_error(not_less_than_one, Nth)
    ).

%!  order_by(+Keys, :Goal) is nondet.
%
%   The solutions of Goal, sorted by each asc(Term) or desc(Term) of Keys. Ties keep their order.
%
%   ?- order_by([desc(N)], member(K-N, [a-1,b-2])).
%   N = 2, K = b ;
%   N = 1, K = a.

order_by(Keys, Goal) :-
    must_be(list, Keys),
    (   Keys == []
    ->  domain_error(non_empty_list, Keys)
    ;   maplist(sort_key, Keys, Orders, Terms)
    ),
    term_variables(Goal, Variables),
    append(Terms, [Variables], Columns),
    Row =.. [row|Columns],
    findall(Row, Goal, Rows),
    sort_columns(Orders, 1, Rows, Sorted),
    member(Row, Sorted).

sort_key(Key, Order, Term) :-
    (   var(Key)
    ->  instantiation_error(Key)
    ;   Key = asc(Term)
    ->  Order = (@=<)
    ;   Key = desc(Term)
    ->  Order = (@>=)
    ;   domain_error(order_specifier, Key)
    ).

% sort/4 is stable, so the column that matters most is sorted last.
sort_columns([], _, Rows, Rows).
sort_columns([Order|Orders], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_columns(Orders, Next, Rows, ByLater),
    sort(Column, Order, ByLater, Sorted).

%!  group_by(?By, ?Template, :Goal, -Bag) is nondet.
%
%   As bagof/3, but groups by the variables of By alone.
%
%   ?- group_by(K, N, member(K-N-_, [a-1-x,b-2-y,a-3-z]), Bag).
%   K = a, Bag = [1, 3] ;
%   K = b, Bag = [2].

group_by(By, Template, Goal, Bag) :-
    term_variables(By, Grouping),
    term_variables(Grouping-Goal, All),
    append(Grouping, Others, All),
    bagof(Template, Others^Goal, Bag).
