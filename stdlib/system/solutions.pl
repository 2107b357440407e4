% solutions.pl: collects solutions in groups: bagof/3, setof/3 and findnsols/4.

:- module('$solutions', [bagof/3, setof/3, (^)/2, findnsols/4, findnsols/5]).

:- meta_predicate
    bagof(?, ^, -),
    setof(?, ^, -),
    ^(?, 0),
    findnsols(+, ?, 0, -),
    findnsols(+, ?, 0, -, ?).

:- dynamic pending/2.                   % pending(Search, Solution), for findnsols/5

%!  bagof(?Template, :Goal, -Bag) is nondet.
%
%   Bag holds Template for each solution of Goal, with one answer for each binding of the
%   free variables: those neither in Template nor marked as Variable^Goal. Fails if Goal has
%   no solution. ISO 8.10.2.
%
%   ?- bagof(X, member(K-X, [a-1,b-2,a-3]), Xs).
%   K = a, Xs = [1, 3] ;
%   K = b, Xs = [2].

bagof(Template, Goal, Bag) :-
    require_list_or_partial_list(Bag),
    bag(Template, Goal, Solutions),
    Bag = Solutions.

%!  setof(?Template, :Goal, -Set) is nondet.
%
%   As bagof/3, but Set is sorted and has no duplicates. ISO 8.10.3.
%
%   ?- setof(K, X^member(K-X, [b-1,a-2,b-3]), Keys).
%   Keys = [a, b].

setof(Template, Goal, Set) :-
    require_list_or_partial_list(Set),
    bag(Template, Goal, Solutions),
    sort(Solutions, Set).

%!  ^(?Variable, :Goal) is nondet.
%
%   Tells bagof/3 and setof/3 not to group by Variable. Anywhere else it just calls Goal.
%
%   ?- bagof(X, K^member(K-X, [a-1,b-2]), Xs).
%   Xs = [1, 2].

_^Goal :-
    call(Goal).

require_list_or_partial_list(List) :-
    '$skip_list'(_, List, Tail),
    (   var(Tail)
    ->  true
    ;   Tail == []
    ->  true
    ;   type_error(list, List)
    ).

bag(Template, Module:Quantified, Bag) :-
    unquantify(Quantified, Module, Goal, Existential),
    term_variables(Template-Existential, Bound),
    term_variables(Bound-Goal, All),
    drop_as_many(Bound, All, Free),
    (   Free == []
    ->  findall(Template, Goal, Bag),
        Bag \== []
    ;   (   Free = [Witness]
        ->  true
        ;   Witness =.. [v|Free]
        ),
        findall(Witness-Template, Goal, Pairs),
        group(Pairs, Witness, Bag)
    ).

unquantify(Term, Module, Goal, Existential) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = Variables^Inner
    ->  Existential = [Variables|More],
        unquantify(Inner, Module, Goal, More)
    ;   Term = Other:Inner,
        atom(Other)
    ->  unquantify(Inner, Other, Goal, Existential)
    ;   Goal = Module:Term,
        Existential = []
    ).

drop_as_many([], Rest, Rest).
drop_as_many([_|Counted], [_|List], Rest) :-
    drop_as_many(Counted, List, Rest).

% Solutions belong together if their witnesses are variants. Renaming the variables of every
% witness to the same sequence makes variants identical, so that one sort finds the groups.
group(Pairs, Witness, Bag) :-
    (   keys_are_ground(Pairs)
    ->  keysort(Pairs, Sorted),
        run(Sorted, Witness, Bag)
    ;   term_variables(Pairs, Variables),
        same_length(Variables, Sequence),
        keyed_by_variant(Pairs, Sequence, Keyed),
        keysort(Keyed, Sorted),
        run(Sorted, _, Group),
        share_witness(Group, Witness, Bag)
    ).

keys_are_ground([]).
keys_are_ground([Key-_|Pairs]) :-
    ground(Key),
    keys_are_ground(Pairs).

keyed_by_variant([], _, []).
keyed_by_variant([Witness-Solution|Pairs], Sequence, [Key-(Witness-Solution)|Keyed]) :-
    copy_term_nat(Witness, Key),
    term_variables(Key, Sequence, _),
    keyed_by_variant(Pairs, Sequence, Keyed).

share_witness([], _, []).
share_witness([Witness-Solution|Pairs], Witness, [Solution|Solutions]) :-
    share_witness(Pairs, Witness, Solutions).

% Gives each run of identical keys in turn.
run([First-Value|Pairs], Key, Run) :-
    values_of_key(Pairs, First, Values, Rest),
    (   Rest == []
    ->  Key-Run = First-[Value|Values]
    ;   (   Key-Run = First-[Value|Values]
        ;   run(Rest, Key, Run)
        )
    ).

values_of_key([], _, [], []).
values_of_key([Pair|Pairs], Key, Values, Rest) :-
    Pair = Next-Value,
    (   Next == Key
    ->  Values = [Value|More],
        values_of_key(Pairs, Key, More, Rest)
    ;   Values = [],
        Rest = [Pair|Pairs]
    ).

%!  findnsols(+Count, ?Template, :Goal, -Chunk) is multi.
%
%   As findall/3, but gives the solutions Count at a time. If Count is count(N), then
%   nb_setarg/3 on it changes the size of the next chunk.
%
%   ?- findnsols(2, X, between(1, 5, X), Chunk).
%   Chunk = [1, 2] ;
%   Chunk = [3, 4] ;
%   Chunk = [5].

findnsols(Count, Template, Goal, Chunk) :-
    findnsols(Count, Template, Goal, Chunk, []).

%!  findnsols(+Count, ?Template, :Goal, -Chunk, ?Tail) is multi.
%
%   As findnsols/4, but Chunk ends in Tail.
%
%   ?- once(findnsols(2, X, between(1, inf, X), Chunk, [more])).
%   Chunk = [1, 2, more].

findnsols(Count, Template, Goal, Chunk, Tail) :-
    (   subsumes_term(count(_), Count)
    ->  Size = Count
    ;   Size = count(Count)
    ),
    arg(1, Size, First),
    must_be(integer, First),
    (   First < 0
    ->  domain_error(not_less_than_zero, First)
    ;   First =:= 0
    ->  Chunk = Tail
    ;   copy_term(Template-Goal, Solution-Copy),
        flag('$findnsols', Search, Search + 1),
        call_cleanup(chunk(Search, Size, Solution, Copy, Solutions, Tail),
                     retractall(pending(Search, _))),
        Chunk = Solutions
    ).

chunk(Search, Size, Solution, Goal, Chunk, Tail) :-
    Found = found(0),
    (   call_cleanup(Goal, IsLast = true),
        assertz(pending(Search, Solution)),
        (   IsLast == true
        ->  !
        ;   fills_chunk(Found, Size)
        )
    ;   true
    ),
    findall(Pending, retract(pending(Search, Pending)), Chunk, Tail).

fills_chunk(Found, count(Size)) :-
    arg(1, Found, Earlier),
    Count is Earlier + 1,
    (   Count >= Size
    ->  nb_setarg(1, Found, 0)
    ;   nb_setarg(1, Found, Count),
        fail
    ).
