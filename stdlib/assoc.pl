% assoc.pl: dictionaries as AVL trees, ordered by the standard order of their keys.
%
% A tree is `t`, or t(Key, Value, Balance, Left, Right). Balance is `<` if Left is one level
% deeper than Right, `>` if Right is, and `-` if they are equally deep.

:- module(assoc,
          [ empty_assoc/1, is_assoc/1, list_to_assoc/2, ord_list_to_assoc/2,
            get_assoc/3, get_assoc/5, gen_assoc/3, min_assoc/3, max_assoc/3,
            assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, map_assoc/2, map_assoc/3,
            put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4
          ]).

:- meta_predicate
    map_assoc(1, +),
    map_assoc(2, +, -).

require_assoc(Assoc) :-
    (   var(Assoc)
    ->  instantiation_error(Assoc)
    ;   Assoc = t(_, _, _, _, _)
    ->  true
    ;   Assoc == t
    ->  true
    ;   type_error(assoc, Assoc)
    ).

%!  empty_assoc(?Assoc) is semidet.
%
%   Assoc has no keys.
%
%   ?- empty_assoc(Assoc).
%   Assoc = t.

empty_assoc(t).

%!  is_assoc(@Term) is semidet.
%
%   Term is a well-formed assoc: balanced, and with its keys in order.
%
%   ?- is_assoc([a-1]).
%   false.

is_assoc(Term) :-
    checked_depth(Term, _),
    assoc_to_keys(Term, Keys),
    is_ordset(Keys).

checked_depth(Tree, Depth) :-
    (   Tree == t
    ->  Depth = 0
    ;   nonvar(Tree),
        Tree = t(_, _, Balance, Left, Right),
        checked_depth(Left, LeftDepth),
        checked_depth(Right, RightDepth),
        joined_depth(LeftDepth, RightDepth, Expected, Depth),
        Balance == Expected
    ).

joined_depth(LeftDepth, RightDepth, Balance, Depth) :-
    Excess is LeftDepth - RightDepth,
    balance(Excess, Balance),
    Depth is max(LeftDepth, RightDepth) + 1.

balance(1, <).
balance(0, -).
balance(-1, >).

%!  list_to_assoc(+Pairs, -Assoc) is det.
%
%   Assoc holds the Key-Value pairs. A repeated key is an error.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), get_assoc(a, _Assoc, Value).
%   Value = 1.

list_to_assoc(Pairs, Assoc) :-
    must_be(list, Pairs),
    keysort(Pairs, Sorted),
    (   build(Sorted, Tree)
    ->  Assoc = Tree
    ;   domain_error(unique_key_pairs, Pairs)
    ).

%!  ord_list_to_assoc(+Pairs, -Assoc) is det.
%
%   As list_to_assoc/2, for pairs whose keys already ascend.
%
%   ?- ord_list_to_assoc([a-1,b-2], _Assoc), get_assoc(b, _Assoc, Value).
%   Value = 2.

ord_list_to_assoc(Pairs, Assoc) :-
    must_be(list, Pairs),
    (   build(Pairs, Tree)
    ->  Assoc = Tree
    ;   domain_error(key_ordered_pairs, Pairs)
    ).

build(Pairs, Tree) :-
    pairs_keys(Pairs, Keys),
    is_ordset(Keys),
    length(Pairs, Count),
    build(Count, Pairs, [], Tree, _).

build(Count, Pairs0, Pairs, Tree, Depth) :-
    (   Count =:= 0
    ->  Tree = t,
        Depth = 0,
        Pairs = Pairs0
    ;   LeftCount is Count // 2,
        RightCount is Count - LeftCount - 1,
        build(LeftCount, Pairs0, [Key-Value|Pairs1], Left, LeftDepth),
        build(RightCount, Pairs1, Pairs, Right, RightDepth),
        joined_depth(LeftDepth, RightDepth, Balance, Depth),
        Tree = t(Key, Value, Balance, Left, Right)
    ).

%!  get_assoc(+Key, +Assoc, -Value) is semidet.
%
%   Assoc gives Key that Value.
%
%   ?- list_to_assoc([a-1], _Assoc), get_assoc(z, _Assoc, Value).
%   false.

get_assoc(Key, Assoc, Value) :-
    require_assoc(Assoc),
    look_up(Assoc, Key, Value).

look_up(t(Here, Stored, _, Left, Right), Key, Value) :-
    (   Key @< Here
    ->  look_up(Left, Key, Value)
    ;   Key == Here
    ->  Value = Stored
    ;   look_up(Right, Key, Value)
    ).

%!  get_assoc(+Key, +Assoc0, ?Old, -Assoc, ?New) is semidet.
%
%   Assoc is Assoc0 with the value of Key changed from Old to New.
%
%   ?- list_to_assoc([a-1], _A), get_assoc(a, _A, Old, _B, 2), assoc_to_list(_B, Pairs).
%   Old = 1, Pairs = [a-2].

get_assoc(Key, Assoc0, Old, Assoc, New) :-
    get_assoc(Key, Assoc0, Old),
    put_assoc(Key, Assoc0, New, Assoc).

%!  gen_assoc(?Key, +Assoc, ?Value) is nondet.
%
%   Gives each key with its value, in order.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), findall(K, gen_assoc(K, _Assoc, _), Keys).
%   Keys = [a, b].

gen_assoc(Key, Assoc, Value) :-
    require_assoc(Assoc),
    (   ground(Key)
    ->  look_up(Assoc, Key, Value)
    ;   entry(Assoc, Key, Value)
    ).

entry(t(Here, Stored, _, Left, Right), Key, Value) :-
    (   entry(Left, Key, Value)
    ;   Key = Here,
        Value = Stored
    ;   entry(Right, Key, Value)
    ).

%!  min_assoc(+Assoc, -Key, -Value) is semidet.
%
%   Key is the first key. Fails if Assoc is empty.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), min_assoc(_Assoc, Key, Value).
%   Key = a, Value = 1.

min_assoc(Assoc, Key, Value) :-
    require_assoc(Assoc),
    Assoc = t(Here, Stored, _, Left, _),
    (   Left == t
    ->  Key-Value = Here-Stored
    ;   min_assoc(Left, Key, Value)
    ).

%!  max_assoc(+Assoc, -Key, -Value) is semidet.
%
%   Key is the last key. Fails if Assoc is empty.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), max_assoc(_Assoc, Key, Value).
%   Key = b, Value = 2.

max_assoc(Assoc, Key, Value) :-
    require_assoc(Assoc),
    Assoc = t(Here, Stored, _, _, Right),
    (   Right == t
    ->  Key-Value = Here-Stored
    ;   max_assoc(Right, Key, Value)
    ).

%!  assoc_to_list(+Assoc, -Pairs) is det.
%
%   Pairs holds each Key-Value, in order.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), assoc_to_list(_Assoc, Pairs).
%   Pairs = [a-1, b-2].

assoc_to_list(Assoc, Pairs) :-
    require_assoc(Assoc),
    entries(Assoc, Pairs, []).

entries(t, Pairs, Pairs).
entries(t(Key, Value, _, Left, Right), Pairs, Tail) :-
    entries(Left, Pairs, [Key-Value|Later]),
    entries(Right, Later, Tail).

%!  assoc_to_keys(+Assoc, -Keys) is det.
%
%   Keys holds the keys, in order.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), assoc_to_keys(_Assoc, Keys).
%   Keys = [a, b].

assoc_to_keys(Assoc, Keys) :-
    assoc_to_list(Assoc, Pairs),
    pairs_keys(Pairs, Keys).

%!  assoc_to_values(+Assoc, -Values) is det.
%
%   Values holds the values, in the order of their keys.
%
%   ?- list_to_assoc([b-2,a-1], _Assoc), assoc_to_values(_Assoc, Values).
%   Values = [1, 2].

assoc_to_values(Assoc, Values) :-
    assoc_to_list(Assoc, Pairs),
    pairs_values(Pairs, Values).

%!  map_assoc(:Goal, +Assoc) is nondet.
%
%   Goal holds for each value.
%
%   ?- list_to_assoc([a-1,b-2], _Assoc), map_assoc(integer, _Assoc).
%   true.

map_assoc(Goal, Assoc) :-
    assoc_to_values(Assoc, Values),
    maplist(Goal, Values).

%!  map_assoc(:Goal, +Assoc0, -Assoc) is nondet.
%
%   Assoc has the keys of Assoc0, with the values that call(Goal, Old, New) gives.
%
%   ?- list_to_assoc([a-1,b-2], _A), map_assoc(succ, _A, _B), assoc_to_list(_B, Pairs).
%   Pairs = [a-2, b-3].

map_assoc(Goal, Assoc0, Assoc) :-
    require_assoc(Assoc0),
    map_values(Assoc0, Goal, Assoc).

map_values(t, _, t).
map_values(t(Key, Old, Balance, Left0, Right0), Goal, t(Key, New, Balance, Left, Right)) :-
    map_values(Left0, Goal, Left),
    call(Goal, Old, New),
    map_values(Right0, Goal, Right).

%!  put_assoc(+Key, +Assoc0, +Value, -Assoc) is det.
%
%   Assoc is Assoc0 with Key set to Value.
%
%   ?- empty_assoc(_Empty), put_assoc(k, _Empty, v, _Assoc), assoc_to_list(_Assoc, Pairs).
%   Pairs = [k-v].

put_assoc(Key, Assoc0, Value, Assoc) :-
    require_assoc(Assoc0),
    insert(Assoc0, Key, Value, Assoc, _).

% The last argument is `changed` if the tree's depth did, and else `same`.
insert(t, Key, Value, t(Key, Value, -, t, t), changed).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Depth) :-
    (   Key @< K
    ->  insert(Left, Key, Value, NewLeft, Below),
        (   Below == same
        ->  Tree = t(K, V, Balance, NewLeft, Right),
            Depth = same
        ;   tilt_left(Balance, K, V, NewLeft, Right, Tree),
            depth_after_growth(Balance, Depth)
        )
    ;   Key == K
    ->  Tree = t(K, Value, Balance, Left, Right),
        Depth = same
    ;   insert(Right, Key, Value, NewRight, Below),
        (   Below == same
        ->  Tree = t(K, V, Balance, Left, NewRight),
            Depth = same
        ;   tilt_right(Balance, K, V, Left, NewRight, Tree),
            depth_after_growth(Balance, Depth)
        )
    ).

% Only a node that was level gets deeper.
depth_after_growth(<, same).
depth_after_growth(-, changed).
depth_after_growth(>, same).

% Rebuilds a node whose left side has gained a level on its right side.
tilt_left(>, K, V, Left, Right, t(K, V, -, Left, Right)).
tilt_left(-, K, V, Left, Right, t(K, V, <, Left, Right)).
tilt_left(<, K, V, t(LK, LV, Balance, Outer, Inner), Right, Tree) :-
    rotate_right(Balance, LK, LV, Outer, Inner, K, V, Right, Tree).

tilt_right(<, K, V, Left, Right, t(K, V, -, Left, Right)).
tilt_right(-, K, V, Left, Right, t(K, V, >, Left, Right)).
tilt_right(>, K, V, Left, t(RK, RV, Balance, Inner, Outer), Tree) :-
    rotate_left(Balance, K, V, Left, RK, RV, Inner, Outer, Tree).

% In both rotations K1 comes before K2, and the subtrees A to D are in key order.
rotate_right(<, K1, V1, A, B, K2, V2, C, t(K1, V1, -, A, t(K2, V2, -, B, C))).
rotate_right(-, K1, V1, A, B, K2, V2, C, t(K1, V1, >, A, t(K2, V2, <, B, C))).
rotate_right(>, K1, V1, A, t(K, V, Balance, B, C), K2, V2, D,
             t(K, V, -, t(K1, V1, Balance1, A, B), t(K2, V2, Balance2, C, D))) :-
    split_balance(Balance, Balance1, Balance2).

rotate_left(>, K1, V1, A, K2, V2, B, C, t(K2, V2, -, t(K1, V1, -, A, B), C)).
rotate_left(-, K1, V1, A, K2, V2, B, C, t(K2, V2, <, t(K1, V1, >, A, B), C)).
rotate_left(<, K1, V1, A, K2, V2, t(K, V, Balance, B, C), D,
            t(K, V, -, t(K1, V1, Balance1, A, B), t(K2, V2, Balance2, C, D))) :-
    split_balance(Balance, Balance1, Balance2).

split_balance(<, -, >).
split_balance(-, -, -).
split_balance(>, <, -).

%!  del_assoc(+Key, +Assoc0, ?Value, -Assoc) is semidet.
%
%   Assoc is Assoc0 without Key, which had that Value. Fails if Key is absent.
%
%   ?- list_to_assoc([a-1,b-2], _A), del_assoc(a, _A, Value, _B), assoc_to_list(_B, Pairs).
%   Value = 1, Pairs = [b-2].

del_assoc(Key, Assoc0, Value, Assoc) :-
    require_assoc(Assoc0),
    remove(Assoc0, Key, Value, Tree, _),
    Assoc = Tree.

remove(t(K, V, Balance, Left, Right), Key, Value, Tree, Depth) :-
    (   Key @< K
    ->  remove(Left, Key, Value, NewLeft, Below),
        left_shrunk(Below, Balance, K, V, NewLeft, Right, Tree, Depth)
    ;   Key == K
    ->  Value = V,
        join(Balance, Left, Right, Tree, Depth)
    ;   remove(Right, Key, Value, NewRight, Below),
        right_shrunk(Below, Balance, K, V, Left, NewRight, Tree, Depth)
    ).

% The deeper side supplies the new root.
join(Balance, Left, Right, Tree, Depth) :-
    (   Left == t
    ->  Tree-Depth = Right-changed
    ;   Right == t
    ->  Tree-Depth = Left-changed
    ;   Balance == (>)
    ->  remove_min(Right, K, V, NewRight, Below),
        right_shrunk(Below, Balance, K, V, Left, NewRight, Tree, Depth)
    ;   remove_max(Left, K, V, NewLeft, Below),
        left_shrunk(Below, Balance, K, V, NewLeft, Right, Tree, Depth)
    ).

left_shrunk(same, Balance, K, V, Left, Right, t(K, V, Balance, Left, Right), same).
left_shrunk(changed, Balance, K, V, Left, Right, Tree, Depth) :-
    tilt_right(Balance, K, V, Left, Right, Tree),
    depth_after_shrinking(Tree, Depth).

right_shrunk(same, Balance, K, V, Left, Right, t(K, V, Balance, Left, Right), same).
right_shrunk(changed, Balance, K, V, Left, Right, Tree, Depth) :-
    tilt_left(Balance, K, V, Left, Right, Tree),
    depth_after_shrinking(Tree, Depth).

% Only a node that has become level got shallower.
depth_after_shrinking(t(_, _, Balance, _, _), Depth) :-
    depth_after_growth(Balance, Depth).

%!  del_min_assoc(+Assoc0, ?Key, ?Value, -Assoc) is semidet.
%
%   Assoc is Assoc0 without its first key. Fails if Assoc0 is empty.
%
%   ?- list_to_assoc([a-1,b-2], _Assoc), del_min_assoc(_Assoc, Key, Value, _).
%   Key = a, Value = 1.

del_min_assoc(Assoc0, Key, Value, Assoc) :-
    require_assoc(Assoc0),
    remove_min(Assoc0, Key, Value, Tree, _),
    Assoc = Tree.

remove_min(t(K, V, Balance, Left, Right), Key, Value, Tree, Depth) :-
    (   Left == t
    ->  Key-Value = K-V,
        Tree-Depth = Right-changed
    ;   remove_min(Left, Key, Value, NewLeft, Below),
        left_shrunk(Below, Balance, K, V, NewLeft, Right, Tree, Depth)
    ).

%!  del_max_assoc(+Assoc0, ?Key, ?Value, -Assoc) is semidet.
%
%   Assoc is Assoc0 without its last key. Fails if Assoc0 is empty.
%
%   ?- list_to_assoc([a-1,b-2], _Assoc), del_max_assoc(_Assoc, Key, Value, _).
%   Key = b, Value = 2.

del_max_assoc(Assoc0, Key, Value, Assoc) :-
    require_assoc(Assoc0),
    remove_max(Assoc0, Key, Value, Tree, _),
    Assoc = Tree.

remove_max(t(K, V, Balance, Left, Right), Key, Value, Tree, Depth) :-
    (   Right == t
    ->  Key-Value = K-V,
        Tree-Depth = Left-changed
    ;   remove_max(Right, Key, Value, NewRight, Below),
        right_shrunk(Below, Balance, K, V, Left, NewRight, Tree, Depth)
    ).
