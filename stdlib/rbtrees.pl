% rbtrees.pl: the interface of SWI-Prolog's red-black trees, on the trees of library(assoc).
% The bounds are the same, and the shape of a tree is no part of the interface.

:- module(rbtrees,
          [ rb_new/1, rb_empty/1, is_rbtree/1, list_to_rbtree/2, ord_list_to_rbtree/2,
            rb_lookup/3, rb_in/3, rb_min/3, rb_max/3, rb_next/4, rb_previous/4,
            rb_insert/4, rb_insert_new/4, rb_update/4, rb_update/5, rb_apply/4,
            rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4,
            rb_visit/2, rb_keys/2, rb_size/2,
            rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4, rb_clone/3
          ]).

:- meta_predicate
    rb_apply(+, +, 2, -),
    rb_map(+, 1),
    rb_map(+, 2, -),
    rb_partial_map(+, +, 2, -),
    rb_fold(3, +, +, -).

%!  rb_new(-Tree) is det.
%!  rb_empty(?Tree) is semidet.
%!  is_rbtree(@Term) is semidet.
%
%   Makes an empty tree, tests for one, and tests for any well-formed tree.
%
%   ?- rb_new(_Tree), rb_empty(_Tree), is_rbtree(_Tree).
%   true.

rb_new(Tree) :- empty_assoc(Tree).
rb_empty(Tree) :- empty_assoc(Tree).
is_rbtree(Term) :- is_assoc(Term).

%!  list_to_rbtree(+Pairs, -Tree) is det.
%!  ord_list_to_rbtree(+Pairs, -Tree) is det.
%
%   Tree holds the Key-Value pairs. Of several with one key, the least stays.
%
%   ?- list_to_rbtree([b-2,a-1], _Tree), rb_visit(_Tree, Pairs).
%   Pairs = [a-1, b-2].

list_to_rbtree(Pairs, Tree) :-
    sort(Pairs, Sorted),
    ord_list_to_rbtree(Sorted, Tree).

ord_list_to_rbtree(Pairs, Tree) :-
    sort(1, @<, Pairs, Unique),
    ord_list_to_assoc(Unique, Tree).

%!  rb_lookup(+Key, -Value, +Tree) is semidet.
%!  rb_in(?Key, ?Value, +Tree) is nondet.
%
%   Tree gives Key that Value. rb_in/3 also enumerates the keys, in order.
%
%   ?- list_to_rbtree([a-1,b-2], _Tree), rb_lookup(b, Value, _Tree).
%   Value = 2.

rb_lookup(Key, Value, Tree) :- get_assoc(Key, Tree, Value).
rb_in(Key, Value, Tree) :- gen_assoc(Key, Tree, Value).

%!  rb_min(+Tree, -Key, -Value) is semidet.
%!  rb_max(+Tree, -Key, -Value) is semidet.
%
%   The first and the last entry.
%
%   ?- list_to_rbtree([a-1,b-2], _Tree), rb_max(_Tree, Key, Value).
%   Key = b, Value = 2.

rb_min(Tree, Key, Value) :- min_assoc(Tree, Key, Value).
rb_max(Tree, Key, Value) :- max_assoc(Tree, Key, Value).

%!  rb_next(+Tree, +Key, -Next, -Value) is semidet.
%!  rb_previous(+Tree, +Key, -Previous, -Value) is semidet.
%
%   The entries on either side of Key, which must be in Tree.
%
%   ?- list_to_rbtree([a-1,b-2], _Tree), rb_next(_Tree, a, Next, Value).
%   Next = b, Value = 2.

rb_next(Tree, Key, Next, Value) :-
    get_assoc(Key, Tree, _),
    least_above(Tree, Key, Next-Value, none).

rb_previous(Tree, Key, Previous, Value) :-
    get_assoc(Key, Tree, _),
    greatest_below(Tree, Key, Previous-Value, none).

least_above(t, _, Best, Best).
least_above(t(Here, Value, _, Left, Right), Key, Entry, Best) :-
    (   Here @> Key
    ->  least_above(Left, Key, Entry, Here-Value)
    ;   least_above(Right, Key, Entry, Best)
    ).

greatest_below(t, _, Best, Best).
greatest_below(t(Here, Value, _, Left, Right), Key, Entry, Best) :-
    (   Here @< Key
    ->  greatest_below(Right, Key, Entry, Here-Value)
    ;   greatest_below(Left, Key, Entry, Best)
    ).

%!  rb_insert(+Tree0, +Key, ?Value, -Tree) is det.
%!  rb_insert_new(+Tree0, +Key, ?Value, -Tree) is semidet.
%
%   Tree is Tree0 with Key set to Value. rb_insert_new/4 fails if Key is there already.
%
%   ?- rb_new(_Empty), rb_insert(_Empty, k, v, _Tree), rb_visit(_Tree, Pairs).
%   Pairs = [k-v].

rb_insert(Tree0, Key, Value, Tree) :-
    put_assoc(Key, Tree0, Value, Tree).

rb_insert_new(Tree0, Key, Value, Tree) :-
    \+ get_assoc(Key, Tree0, _),
    put_assoc(Key, Tree0, Value, Tree).

%!  rb_update(+Tree0, +Key, ?New, -Tree) is semidet.
%!  rb_update(+Tree0, +Key, ?Old, ?New, -Tree) is semidet.
%!  rb_apply(+Tree0, +Key, :Goal, -Tree) is semidet.
%
%   Changes the value of Key to New, or as call(Goal, Old, New) says. Fails if Key is absent.
%
%   ?- list_to_rbtree([a-1], _A), rb_apply(_A, a, succ, _B), rb_visit(_B, Pairs).
%   Pairs = [a-2].

rb_update(Tree0, Key, New, Tree) :-
    get_assoc(Key, Tree0, _, Tree, New).

rb_update(Tree0, Key, Old, New, Tree) :-
    get_assoc(Key, Tree0, Old, Tree, New).

rb_apply(Tree0, Key, Goal, Tree) :-
    get_assoc(Key, Tree0, Old, Tree, New),
    call(Goal, Old, New).

%!  rb_delete(+Tree0, +Key, -Tree) is semidet.
%!  rb_delete(+Tree0, +Key, -Value, -Tree) is semidet.
%!  rb_del_min(+Tree0, -Key, -Value, -Tree) is semidet.
%!  rb_del_max(+Tree0, -Key, -Value, -Tree) is semidet.
%
%   Tree is Tree0 without that entry, or without its first or last one.
%
%   ?- list_to_rbtree([a-1,b-2], _A), rb_delete(_A, a, _B), rb_visit(_B, Pairs).
%   Pairs = [b-2].

rb_delete(Tree0, Key, Tree) :- del_assoc(Key, Tree0, _, Tree).
rb_delete(Tree0, Key, Value, Tree) :- del_assoc(Key, Tree0, Value, Tree).
rb_del_min(Tree0, Key, Value, Tree) :- del_min_assoc(Tree0, Key, Value, Tree).
rb_del_max(Tree0, Key, Value, Tree) :- del_max_assoc(Tree0, Key, Value, Tree).

%!  rb_visit(+Tree, -Pairs) is det.
%!  rb_keys(+Tree, -Keys) is det.
%!  rb_size(+Tree, -Size) is det.
%
%   The entries in order, their keys, and their number.
%
%   ?- list_to_rbtree([b-2,a-1], _Tree), rb_keys(_Tree, Keys), rb_size(_Tree, Size).
%   Keys = [a, b], Size = 2.

rb_visit(Tree, Pairs) :- assoc_to_list(Tree, Pairs).
rb_keys(Tree, Keys) :- assoc_to_keys(Tree, Keys).

rb_size(Tree, Size) :-
    assoc_to_list(Tree, Pairs),
    length(Pairs, Size).

%!  rb_map(+Tree, :Goal) is semidet.
%!  rb_map(+Tree0, :Goal, -Tree) is semidet.
%!  rb_partial_map(+Tree0, +Keys, :Goal, -Tree) is semidet.
%
%   Tests each value, or changes each one, or changes those of Keys.
%
%   ?- list_to_rbtree([a-1,b-2], _A), rb_map(_A, succ, _B), rb_visit(_B, Pairs).
%   Pairs = [a-2, b-3].

rb_map(Tree, Goal) :- once(map_assoc(Goal, Tree)).
rb_map(Tree0, Goal, Tree) :- once(map_assoc(Goal, Tree0, Tree)).

rb_partial_map(Tree0, Keys, Goal, Tree) :-
    once(foldl(apply_at(Goal), Keys, Tree0, Tree)).

apply_at(Goal, Key, Tree0, Tree) :-
    rb_apply(Tree0, Key, Goal, Tree).

%!  rb_fold(:Goal, +Tree, +Start, -Result) is nondet.
%
%   As foldl/4, over each Key-Value in order.
%
%   ?- list_to_rbtree([a-1,b-2], _Tree), rb_fold([_-N,S0,S]>>(S is S0+N), _Tree, 0, Sum).
%   Sum = 3.

rb_fold(Goal, Tree, Start, Result) :-
    assoc_to_list(Tree, Pairs),
    foldl(Goal, Pairs, Start, Result).

%!  rb_clone(+Tree, -Clone, -Pairs) is det.
%
%   Clone has the keys of Tree with unbound values, and Pairs holds its entries.
%
%   ?- list_to_rbtree([a-1], _Tree), rb_clone(_Tree, _Clone, [a-new]), rb_lookup(a, Value, _Clone).
%   Value = new.

rb_clone(Tree, Clone, Pairs) :-
    assoc_to_keys(Tree, Keys),
    pairs_keys(Pairs, Keys),
    ord_list_to_assoc(Pairs, Clone).
