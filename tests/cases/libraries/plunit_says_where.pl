% An error in the code under test is reported with its place.
area(Size, Area) :- Area is Size * Size.

:- begin_tests(shapes).
test(unbound) :- area(_, _).
:- end_tests(shapes).

%?- run_tests.
%   plunit_says_where.pl:5:1: error: test `unbound` raised instantiation_error at plunit_says_where.pl:2:21: `Size` is unbound, but `is/2` needs its value
%       5 | test(unbound) :- area(_, _).
%         | ^^^^^^^^^^^^^
%   error: 1 test failed, 0 tests passed
%   false.
