% An unbound variable is called by its name in the source, in inline arithmetic and in built-ins.
area(Size, Area) :- Area is Size * Size.
report(Size) :- area(Size, Area), format("~w~n", [Area]).
main :- report(_), nl.

older(Age, Limit) :- Age > Limit.
label(Name, Width) :- atom_length(Name, Width).
glue(Front, Back, Whole) :- atom_concat(Front, Back, Whole).
value(Expression, Value) :- Value is Expression.
total(Numbers, Sum) :- sum_list(Numbers, Sum).
run(Goal) :- Goal.

%?- main.
%   unbound_variable.pl:2:21: instantiation error: `Size` is unbound, but `is/2` needs its value
%       2 | area(Size, Area) :- Area is Size * Size.
%         |                     ^^^^^^^^^^^^^^^^^^^
%         = in `area/2`
%         = called from `report/1` at unbound_variable.pl:3:17: area(Size, Area)
%         = called from `main/0` at unbound_variable.pl:4:9: report(_)
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- older(_, _).
%   unbound_variable.pl:6:22: instantiation error: `Age` and `Limit` are unbound, but `>/2` needs their values
%       6 | older(Age, Limit) :- Age > Limit.
%         |                      ^^^^^^^^^^^
%         = in `older/2`
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- label(_, _).
%   unbound_variable.pl:7:23: instantiation error: `Name` is unbound, but `atom_length/2` needs its value
%       7 | label(Name, Width) :- atom_length(Name, Width).
%         |                       ^^^^^^^^^^^^^^^^^^^^^^^^
%         = in `label/2`

%?- glue(a, _, _).
%   unbound_variable.pl:8:29: instantiation error: `Back` and `Whole` are unbound, but `atom_concat/3` needs more to go on
%       8 | glue(Front, Back, Whole) :- atom_concat(Front, Back, Whole).
%         |                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = where `Front = a`
%         = in `glue/3`

%?- value(1 + _, _).
%   unbound_variable.pl:9:29: instantiation error: part of `Expression` is unbound, but `is/2` needs all of it
%       9 | value(Expression, Value) :- Value is Expression.
%         |                             ^^^^^^^^^^^^^^^^^^^
%         = where `Expression = 1+_`
%         = in `value/2`

%?- total([1, _], _).
%   unbound_variable.pl:10:24: instantiation error: `is/2` needed a value, but found an unbound variable
%      10 | total(Numbers, Sum) :- sum_list(Numbers, Sum).
%         |                        ^^^^^^^^^^^^^^^^^^^^^^
%         = in `total/2`

%?- run(_).
%   unbound_variable.pl:11:14: instantiation error: `Goal` is unbound, so there is no goal to call
%      11 | run(Goal) :- Goal.
%         |              ^^^^
%         = in `run/1`

%?- Total = 3, Mean is Total / Count.
%   query:1:12: instantiation error: `Count` is unbound, but `is/2` needs its value
%       1 | Total = 3, Mean is Total / Count.
%         |            ^^^^^^^^^^^^^^^^^^^^^
%         = help: arithmetic needs values: bind them in an earlier goal, or use library(clpfd)

%?- catch(area(_, _), error(Formal, _), true).
%   Formal = instantiation_error.
