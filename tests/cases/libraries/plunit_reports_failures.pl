:- begin_tests(sums).

test(right, Sum == 3) :- sum_list([1,2], Sum).
test(wrong, Sum == 4) :- sum_list([1,2], Sum).
test(each, forall(member(N, [1,2]))) :- N < 2.
test(no_error, error(type_error(_, _))) :- sum_list([], _).
test(open_choice) :- member(_, [a,b]).
test(no_setup, setup(fail)) :- true.
test(endless, timeout(0.01)) :- repeat, fail.

:- end_tests(sums).

%?- run_tests(sums:right).
%   true.

%?- run_tests.
%   plunit_reports_failures.pl:4:1: error: test `wrong` gave 3, but expected 4 (compared with ==)
%       4 | test(wrong, Sum == 4) :- sum_list([1,2], Sum).
%         | ^^^^^^^^^^^^^^^^^^^^^
%   plunit_reports_failures.pl:5:1: error: test `each`, for [2], failed
%       5 | test(each, forall(member(N, [1,2]))) :- N < 2.
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%   plunit_reports_failures.pl:6:1: error: test `no_error` should raise error(type_error(_,_),_), but succeeded
%       6 | test(no_error, error(type_error(_, _))) :- sum_list([], _).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%   plunit_reports_failures.pl:7:1: warning: test `open_choice` succeeded with a choice point; add the option `nondet` if that is meant
%       7 | test(open_choice) :- member(_, [a,b]).
%         | ^^^^^^^^^^^^^^^^^
%   plunit_reports_failures.pl:8:1: error: test `no_setup` has a setup goal that failed
%       8 | test(no_setup, setup(fail)) :- true.
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^
%   plunit_reports_failures.pl:9:1: error: test `endless` raised time_limit_exceeded
%       9 | test(endless, timeout(0.01)) :- repeat, fail.
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%   error: 5 tests failed, 3 tests passed
%   false.
