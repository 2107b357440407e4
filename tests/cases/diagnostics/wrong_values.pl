% An error points at its goal, and shows the values that the goal was given.
mean(Sum, Count, Mean) :- Mean is Sum / Count.
twice(X, Y) :-
    Y is X * 2,
    write(done),
    Y is X * 2.
size(List, Size) :- Size is length(List).
first_letter(Word, Letter) :- sub_atom(Word, zero, 1, _, Letter).
colour(red).
learn(Colour) :- assertz(colour(Colour)).
load(File) :- open(File, read, _).
sign(0, Sign) => Sign = zero.
digit(Value) --> [Code], { Value is Code - 0'0 }.
number_of(Value) --> digit(Value), [].

%?- mean(10, 0, _).
%   wrong_values.pl:2:27: evaluation error: division by zero
%       2 | mean(Sum, Count, Mean) :- Mean is Sum / Count.
%         |                           ^^^^^^^^^^^^^^^^^^^
%         = where `Sum = 10` and `Count = 0`
%         = in `mean/3`

%?- twice(three, _).
%   wrong_values.pl:4:5: type error: `three` is not a number
%       4 |     Y is X * 2,
%         |     ^^^^^^^^^^
%         = where `X = three`
%         = in `twice/2`

%?- size([a, b], _).
%   wrong_values.pl:7:21: type error: `length/1` is not an arithmetic function
%       7 | size(List, Size) :- Size is length(List).
%         |                     ^^^^^^^^^^^^^^^^^^^^
%         = in `size/2`
%         = help: `length/2` is a predicate: call it first, and use its last argument here

%?- first_letter(hornet, _).
%   wrong_values.pl:8:31: type error: `sub_atom/5` expected an integer, but found `zero`
%       8 | first_letter(Word, Letter) :- sub_atom(Word, zero, 1, _, Letter).
%         |                               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = where `Word = hornet`
%         = in `first_letter/2`

%?- learn(blue).
%   wrong_values.pl:10:18: permission error: `colour/1` is static, so its clauses cannot be added or removed
%      10 | learn(Colour) :- assertz(colour(Colour)).
%         |                  ^^^^^^^^^^^^^^^^^^^^^^^
%         = where `Colour = blue`
%         = in `learn/1`
%         = help: declare it before its clauses: `:- dynamic colour/1.`

%?- load('no_such_file.txt').
%   wrong_values.pl:11:15: existence error: the file `no_such_file.txt` does not exist
%      11 | load(File) :- open(File, read, _).
%         |               ^^^^^^^^^^^^^^^^^^^
%         = where `File = 'no_such_file.txt'`
%         = in `load/1`

%?- sign(1, _).
%   query:1:1: existence error: no `=>` rule matches `sign(1, _)`
%       1 | sign(1, _).
%         | ^^^^^^^^^^

%?- phrase(number_of(_), [x]).
%   wrong_values.pl:13:28: type error: `x` is not a number
%      13 | digit(Value) --> [Code], { Value is Code - 0'0 }.
%         |                            ^^^^^^^^^^^^^^^^^^^
%         = where `Code = x`
%         = in `digit/3`
%         = called from `number_of/3` at wrong_values.pl:14:22: digit(Value, _, _)

%?- assertz((half(X, Y) :- Y is X / 2)), half(a, _).
%   type error: `a` is not a number
%         = in the goal `_ is _/2` of an asserted clause of `half/2`

%?- throw(my_ball(1)).
%   query:1:1: error: nothing caught the exception `my_ball(1)`
%       1 | throw(my_ball(1)).
%         | ^^^^^^^^^^^^^^^^^

%?- X = "12", Y is X + 1.
%   query:1:11: type error: `"12"` is not a number
%       1 | X = "12", Y is X + 1.
%         |           ^^^^^^^^^^
%         = help: number_string/2 converts text to a number

%?- _ is '12' + 1.
%   query:1:1: type error: `'12'` is not a number
%       1 | _ is '12' + 1.
%         | ^^^^^^^^^^^^^
%         = help: this is an atom; atom_number/2 converts it

%?- thread_create(true, _, []).
%   query:1:1: existence error: unknown procedure `thread_create/3`
%       1 | thread_create(true, _, []).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = help: Hornet does not have threads

%?- exit.
%   query:1:1: existence error: unknown procedure `exit/0`
%       1 | exit.
%         | ^^^^
%         = help: to leave, type `halt.`

%?- open('no_such_folder/notes.txt', write, _).
%   query:1:1: existence error: the file `no_such_folder/notes.txt` does not exist
%       1 | open('no_such_folder/notes.txt', write, _).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = help: there is no folder `no_such_folder`

%?- main.
%   query:1:1: existence error: unknown procedure `main/1`
%       1 | main.
%         | ^^^^
%         = help: the program defines neither `main/0` nor `main/1`, which library(main) would call
