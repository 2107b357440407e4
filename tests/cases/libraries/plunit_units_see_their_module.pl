:- module(shapes, []).

sides(square, 4).
test(not_a_unit_test).

:- begin_tests(shapes).

test(private_predicate, Sides == 4) :- sides(square, Sides).
test(outer_test_predicate) :- test(not_a_unit_test).

:- end_tests(shapes).

%?- run_tests, aggregate_all(count, current_test(shapes, _, _, _, _), Tests).
%   Tests = 2.
