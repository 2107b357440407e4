:- module(shapes, [area/2, twice/1, corner//0, op(700, xfx, has)]).

:- set_prolog_flag(double_quotes, codes).
:- op(200, xfy, by).
:- meta_predicate twice(0).

area(Shape, Area) :- helper(Shape, Area).
helper(square(Side), Area) :- Area is Side * Side.
twice(Goal) :- Goal, Goal.
corner --> "+".
