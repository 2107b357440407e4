% heaps.pl: priority queues as pairing heaps. The least priority in the standard order comes first.
%
% A heap is heap(Tree, Size). A tree is `nil`, or t(Key, Priority, Subtrees) where no subtree
% has a lesser priority.

:- module(heaps,
          [ empty_heap/1, singleton_heap/3, is_heap/1, heap_size/2,
            list_to_heap/2, heap_to_list/2, add_to_heap/4, merge_heaps/3,
            get_from_heap/4, delete_from_heap/4, min_of_heap/3, min_of_heap/5
          ]).

%!  empty_heap(?Heap) is semidet.
%
%   Heap has no entries.
%
%   ?- empty_heap(_Heap), heap_size(_Heap, Size).
%   Size = 0.

empty_heap(heap(nil, 0)).

%!  singleton_heap(?Heap, ?Priority, ?Key) is semidet.
%
%   Heap has just that entry.
%
%   ?- singleton_heap(_Heap, 1, a), heap_to_list(_Heap, Entries).
%   Entries = [1-a].

singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

%!  is_heap(@Term) is semidet.
%
%   Term is a well-formed heap.
%
%   ?- is_heap([1-a]).
%   false.

is_heap(Term) :-
    subsumes_term(heap(_, _), Term),
    Term = heap(Tree, Size),
    (   Tree == nil
    ->  Size == 0
    ;   is_tree(Tree, _)
    ).

is_tree(Tree, Priority) :-
    nonvar(Tree),
    Tree = t(_, Priority, Subtrees),
    is_list(Subtrees),
    forall(member(Subtree, Subtrees), (is_tree(Subtree, Below), Priority @=< Below)).

%!  heap_size(+Heap, -Size) is det.
%
%   Heap has Size entries.
%
%   ?- list_to_heap([2-b,1-a], _Heap), heap_size(_Heap, Size).
%   Size = 2.

heap_size(heap(_, Size), Size).

%!  list_to_heap(+Entries, -Heap) is det.
%
%   Heap holds each Priority-Key of Entries.
%
%   ?- list_to_heap([2-b,1-a], _Heap), min_of_heap(_Heap, Priority, Key).
%   Priority = 1, Key = a.

list_to_heap(Entries, Heap) :-
    empty_heap(Empty),
    add_all(Entries, Empty, Heap).

add_all([], Heap, Heap).
add_all([Priority-Key|Entries], Heap0, Heap) :-
    add_to_heap(Heap0, Priority, Key, Heap1),
    add_all(Entries, Heap1, Heap).

%!  heap_to_list(+Heap, -Entries) is det.
%
%   Entries holds each Priority-Key, least priority first.
%
%   ?- list_to_heap([2-b,1-a], _Heap), heap_to_list(_Heap, Entries).
%   Entries = [1-a, 2-b].

heap_to_list(heap(Tree, _), Entries) :-
    drain(Tree, Entries).

drain(nil, []).
drain(t(Key, Priority, Subtrees), [Priority-Key|Entries]) :-
    meld_all(Subtrees, Rest),
    drain(Rest, Entries).

%!  add_to_heap(+Heap0, +Priority, ?Key, -Heap) is det.
%
%   Heap is Heap0 with one more entry.
%
%   ?- singleton_heap(_A, 2, b), add_to_heap(_A, 1, a, _B), heap_to_list(_B, Entries).
%   Entries = [1-a, 2-b].

add_to_heap(heap(Tree0, Size0), Priority, Key, heap(Tree, Size)) :-
    meld(Tree0, t(Key, Priority, []), Tree),
    Size is Size0 + 1.

%!  merge_heaps(+Heap1, +Heap2, -Heap) is det.
%
%   Heap holds the entries of both.
%
%   ?- singleton_heap(_A, 1, a), merge_heaps(_A, _A, _B), heap_to_list(_B, Entries).
%   Entries = [1-a, 1-a].

merge_heaps(heap(Tree1, Size1), heap(Tree2, Size2), heap(Tree, Size)) :-
    meld(Tree1, Tree2, Tree),
    Size is Size1 + Size2.

%!  get_from_heap(+Heap0, ?Priority, ?Key, -Heap) is semidet.
%
%   Heap is Heap0 without its least entry. Fails if Heap0 is empty.
%
%   ?- list_to_heap([2-b,1-a], _Heap), get_from_heap(_Heap, Priority, Key, _).
%   Priority = 1, Key = a.

get_from_heap(heap(t(Key, Priority, Subtrees), Size0), Priority, Key, heap(Tree, Size)) :-
    meld_all(Subtrees, Tree),
    Size is Size0 - 1.

%!  delete_from_heap(+Heap0, ?Priority, ?Key, -Heap) is semidet.
%
%   Heap is Heap0 without the least entry that matches. It removes and puts back every entry
%   before that one, so it is slow.
%
%   ?- list_to_heap([2-b,1-a], _Heap), delete_from_heap(_Heap, Priority, b, _).
%   Priority = 2.

delete_from_heap(Heap0, Priority, Key, Heap) :-
    get_from_heap(Heap0, Least, First, Rest0),
    (   Priority-Key = Least-First
    ->  Heap = Rest0
    ;   delete_from_heap(Rest0, Priority, Key, Rest),
        add_to_heap(Rest, Least, First, Heap)
    ).

%!  min_of_heap(+Heap, ?Priority, ?Key) is semidet.
%
%   The least entry of Heap.
%
%   ?- list_to_heap([2-b,1-a], _Heap), min_of_heap(_Heap, Priority, Key).
%   Priority = 1, Key = a.

min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

%!  min_of_heap(+Heap, ?Priority1, ?Key1, ?Priority2, ?Key2) is semidet.
%
%   The two least entries of Heap.
%
%   ?- list_to_heap([2-b,3-c,1-a], _Heap), min_of_heap(_Heap, _, First, _, Second).
%   First = a, Second = b.

min_of_heap(Heap, Priority1, Key1, Priority2, Key2) :-
    get_from_heap(Heap, Priority1, Key1, Rest),
    min_of_heap(Rest, Priority2, Key2).

% On a tie the second tree stays on top, so that searches visit nodes as in SWI-Prolog.
meld(Tree1, Tree2, Tree) :-
    (   Tree1 == nil
    ->  Tree = Tree2
    ;   Tree2 == nil
    ->  Tree = Tree1
    ;   Tree1 = t(Key1, Priority1, Subtrees1),
        Tree2 = t(Key2, Priority2, Subtrees2),
        (   Priority1 @< Priority2
        ->  Tree = t(Key1, Priority1, [Tree2|Subtrees1])
        ;   Tree = t(Key2, Priority2, [Tree1|Subtrees2])
        )
    ).

% Melds neighbours in pairs, and then the pairs from the right.
meld_all([], nil).
meld_all([First|Trees], Tree) :-
    meld_all(Trees, First, Tree).

meld_all([], Tree, Tree).
meld_all([Second|Trees], First, Tree) :-
    meld(First, Second, Pair),
    meld_all(Trees, Rest),
    meld(Pair, Rest, Tree).
