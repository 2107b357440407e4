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
