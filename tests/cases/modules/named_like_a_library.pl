:- use_module(parts/own_heaps).

%?- pile(Whose), \+ \+ ( list_to_heap([1-a], Heap), heap_size(Heap, 1) ).
%   Whose = mine.
