% library(plunit) and library(main). What they print on standard error is not compared.
:- use_module(library(plunit)).

outer(1).
verdict(Tests, Verdict) :- ( run_tests(Tests) -> Verdict = passed ; Verdict = failed ).

:- begin_tests(good).
inner(2).
test(plain) :- outer(1), inner(2).
test(empty) :- true.
test(comparison, X == 1) :- X = 1.
test(check, [true(X > 0)]) :- X = 1.
test(variant, X =@= f(_)) :- X = f(_).
test(fails, fail) :- fail.
test(throws, throws(ball(_))) :- throw(ball(1)).
test(error, error(type_error(_, _))) :- atom_length(f(x), _).
test(all, all(X == [b,a])) :- member(X, [b,a]).
test(set, set(X == [b,a])) :- member(X, [a,b,a]).
test(nondet, nondet) :- member(_, [a,b]).
test(choice_point) :- member(_, [a,b]).
test(each, forall(member(X, [1,2]))) :- write(X).
test(fixture, [setup(X = s), cleanup(write(c))]) :- write(X).
test(blocked, blocked(later)) :- fail.
test(skipped, condition(fail)) :- fail.
test(fixme, fixme(later)) :- fail.
:- end_tests(good).

:- begin_tests(bad).
test(fails) :- fail.
test(raises) :- throw(ball).
test(wrong, X == 1) :- X = 2.
test(succeeds, fail) :- true.
test(silent, throws(ball)) :- true.
test(too_general, throws(ball(1))) :- throw(ball(_)).
test(order, all(X == [a,b])) :- member(X, [b,a]).
test(one_case, forall(member(X, [1,2]))) :- X < 2.
test(assertion) :- assertion(fail), write(goes_on).
test(cleaned, cleanup(write(c))) :- fail.
:- end_tests(bad).

:- begin_tests(fixture, [setup(write(s)), cleanup(write(c))]).
test(first) :- write(1).
test(second) :- write(2).
:- end_tests(fixture).

:- begin_tests(off, [blocked(later)]).
test(fails) :- fail.
:- end_tests(off).

opt_type(v, verbose, boolean).
opt_type(verbose, verbose, boolean).
opt_type(n, count, integer).
opt_type(max_size, size, nonneg).
opt_type(k, kind, oneof([a,b])).
opt_type(r, ratio, between(0.0, 1.0)).
opt_type(s, text, string).
opt_type(t, term, term).
opt_type(x, either, (integer|atom)).
main(_) :- write(started).

?- run_tests(good).
?- current_test(bad, Name, _, _, _), verdict(bad:Name, Verdict).
?- run_tests([fixture,off]).
?- run_tests(fixture:[second]).
?- run_tests.
?- run_tests(nothing).
?- inner(_).
?- current_test_unit(off, Options).
?- set_test_options([silent(true)]), run_tests(fixture).
?- load_test_files([]), running_tests, test_report(fixme).
?- main.
?- argv_options(['-v',a,'-n','3'], P, O).
?- argv_options(['-vn3','--max-size','4','--max_size=5'], P, O).
?- argv_options(['--verbose=false','--no-verbose','--noverbose'], P, O).
?- argv_options(['-r','1','-s',a,'-t','f(X)','-x','1','-x',a,'-k',b], P, O).
?- argv_options([-,'--','-v'], P, O).
?- argv_options(['-v',a,'-v'], P, O, [options_after_arguments(false)]).
?- argv_options(['--zip'], P, O, []).
?- argv_options(['-n'], P, O, []).
?- argv_options(['-n',x], P, O, []).
?- argv_options(['-k',c], P, O, []).
?- argv_options(['--max_size=-1'], P, O, []).
?- argv_options(untyped:['-v',a,'--name=x','--n=3','--no-foo','--foo-bar','--a=b=c','--','--z'], P, O).
?- argv_usage(silent).
?- cli_parse_debug_options([debug(cli),depth(1)], O), debugging(cli).
