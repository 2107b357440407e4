:- module(heaps, [pile/1]).

pile(mine).
