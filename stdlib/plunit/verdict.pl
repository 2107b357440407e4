% verdict.pl: checks the options of a test, runs it and reports what went wrong.
%
% A verdict is passed, failed, skipped, blocked(Reason) or fixme(Reason, PassedOrFailed).

:- module('$plunit_verdict', [test_options/2, unit_options/2, verdict/6, guarded/6]).

:- use_module(library(diagnostics/source)).
:- use_module(library(diagnostics/uncaught)).

:- meta_predicate guarded(+, +, +, +, 0, -).

:- dynamic
    in_test/0,
    broken_assertion/2.

:- dynamic prolog:assertion_failed/2.
:- multifile prolog:assertion_failed/2.

% Inside a test, a broken assertion is noted and the body goes on.
prolog:assertion_failed(Reason, Goal) :-
    in_test,
    !,
    assertz(broken_assertion(Reason, Goal)).

unit_options(Given, Options) :-
    canonical_options(Given, Options),
    forall(member(Option, Options),
           (   option_kind(Option, any)
           ->  true
           ;   domain_error(test_unit_option, Option)
           )).

test_options(Given, Options) :-
    canonical_options(Given, Options),
    (   include(is_expectation, Options, [First,Second|_])
    ->  domain_error(compatible_test_options, [First,Second])
    ;   true
    ).

canonical_options(Given, Options) :-
    (   is_list(Given)
    ->  maplist(canonical_option, Given, Options)
    ;   canonical_options([Given], Options)
    ).

canonical_option(Given, Option) :-
    must_be(callable, Given),
    (   synonym(Given, Option)
    ->  true
    ;   option_kind(Given, _)
    ->  Option = Given
    ;   domain_error(test_option, Given)
    ).

synonym(true, true(true)).
synonym(false, fail).
synonym(error(Formal), throws(error(Formal, _))).
synonym(error(Formal, Context), throws(error(Formal, Context))).
synonym(exception(Ball), throws(Ball)).
synonym(Comparison, true(Comparison)) :-
    functor(Comparison, Name, 2),
    memberchk(Name, [=, ==, =:=, =@=]).

option_kind(blocked(_), any).
option_kind(condition(_), any).
option_kind(setup(_), any).
option_kind(cleanup(_), any).
option_kind(sto(_), any).
option_kind(fixme(_), test).
option_kind(forall(_), test).
option_kind(timeout(_), test).
option_kind(nondet, test).
option_kind(true(_), expectation).
option_kind(fail, expectation).
option_kind(throws(_), expectation).
option_kind(all(_), expectation).
option_kind(set(_), expectation).

is_expectation(Option) :-
    option_kind(Option, expectation).

%   guarded(+Module, +Options, +Subject, +Place, :Goal, -Verdict): calls Goal once, under the
%   options that units and tests have in common. Verdict is bound only if they keep it from running.

guarded(Module, Options, Subject, Place, Goal, Verdict) :-
    option(condition(Condition), Options, true),
    (   memberchk(blocked(Reason), Options)
    ->  Verdict = blocked(Reason)
    ;   attempt(Module:Condition, Outcome),
        (   Outcome == failed
        ->  Verdict = skipped
        ;   Outcome = raised(_)
        ->  report(Subject, Place, in(condition, Outcome), Verdict)
        ;   with_fixture(Module, Options, Subject, Place, Goal, Verdict)
        )
    ).

with_fixture(Module, Options, Subject, Place, Goal, Verdict) :-
    option(setup(Setup), Options, true),
    option(cleanup(Cleanup), Options, true),
    attempt(Module:Setup, Outcome),
    (   Outcome = exited(_)
    ->  call_cleanup(once(with_trees(Options, Goal)), clean_up(Module:Cleanup, Subject, Place))
    ;   report(Subject, Place, in(setup, Outcome), Verdict)
    ).

clean_up(Cleanup, Subject, Place) :-
    attempt(Cleanup, Outcome),
    (   Outcome = exited(_)
    ->  true
    ;   say(warning, Subject, Place, in(cleanup, Outcome))
    ).

with_trees(Options, Goal) :-
    (   memberchk(sto(Trees), Options)
    ->  memberchk(Trees-Check, [finite_trees-true, rational_trees-false]),
        current_prolog_flag(occurs_check, Before),
        setup_call_cleanup(set_prolog_flag(occurs_check, Check),
                           once(Goal),
                           set_prolog_flag(occurs_check, Before))
    ;   call(Goal)
    ).

% Outcome is failed, raised(Ball), exited(det) or exited(nondet).
attempt(Goal, Outcome) :-
    catch(first_answer(Goal, Outcome), Ball, raised(Ball, Outcome)).

first_answer(Goal, Outcome) :-
    (   call_cleanup(Goal, IsLast = true),
        (   IsLast == true
        ->  Outcome = exited(det)
        ;   Outcome = exited(nondet)
        )
    ->  true
    ;   Outcome = failed
    ).

raised(Ball, raised(Ball)) :-
    (   memberchk(Ball, ['$aborted', unwind(_)])
    ->  throw(Ball)
    ;   true
    ).

%   verdict(+Module, +Name, +Place, +Options, +Body, -Verdict): runs the test, once for each
%   solution of its forall option.

verdict(Module, Name, Place, Options, Body, Verdict) :-
    (   memberchk(forall(Generator), Options),
        \+ memberchk(blocked(_), Options)
    ->  term_variables(Generator, Bindings),
        attempt(findall(Bindings, Module:Generator, Cases), Outcome),
        (   Outcome = exited(_)
        ->  member(Bindings, Cases),
            run_case(Module, case(Name, Bindings), Place, Options, Body, Verdict)
        ;   report(test(Name), Place, in(forall, Outcome), Verdict)
        )
    ;   run_case(Module, test(Name), Place, Options, Body, Verdict)
    ).

run_case(Module, Subject, Place, Options, Body, Verdict) :-
    guarded(Module, Options, Subject, Place, run_body(Module, Options, Body, Finding), Verdict),
    (   nonvar(Verdict)
    ->  true
    ;   memberchk(fixme(Reason), Options)
    ->  (   memberchk(Finding, [none, choice_point])
        ->  Verdict = fixme(Reason, passed)
        ;   Verdict = fixme(Reason, failed)
        )
    ;   Finding == none
    ->  Verdict = passed
    ;   Finding == choice_point
    ->  say(warning, Subject, Place, Finding),
        Verdict = passed
    ;   report(Subject, Place, Finding, Verdict)
    ).

% Finding is `none`, or what write_finding/1 puts into words.
run_body(Module, Options, Body, Finding) :-
    (   include(is_expectation, Options, [Expectation])
    ->  true
    ;   Expectation = true(true)
    ),
    observer(Expectation, Module:Body, Goal, Check),
    setup_call_cleanup(assertz(in_test, Reference), timed(Options, Goal, Outcome), erase(Reference)),
    findall(Broken, retract(broken_assertion(_, Broken)), Assertions),
    (   Assertions = [_:Assertion|_]
    ->  Finding = assertion(Assertion)
    ;   mismatch(Check, Module, Outcome, Mismatch)
    ->  Finding = Mismatch
    ;   Outcome == exited(nondet),
        \+ memberchk(nondet, Options)
    ->  Finding = choice_point
    ;   Finding = none
    ).

timed(Options, Goal, Outcome) :-
    (   memberchk(timeout(Seconds), Options)
    ->  catch(call_with_time_limit(Seconds, attempt(Goal, Outcome)), time_limit_exceeded,
              Outcome = raised(time_limit_exceeded))
    ;   attempt(Goal, Outcome)
    ).

% Goal is what runs, and Check what must hold of its outcome.
observer(all(Comparison), Body, findall(Term, Body, Found), each(Compare, Found, Expected)) :-
    !,
    Comparison =.. [Compare,Term,Expected].
observer(set(Comparison), Body, Goal, each(Compare, Found, Expected)) :-
    !,
    Comparison =.. [Compare,Term,Items],
    sort(Items, Expected),
    Goal = aggregate_all(set(Term), Body, Found).
observer(Expectation, Body, Body, Expectation).

mismatch(fail, _, Outcome, Finding) :-
    !,
    Outcome \== failed,
    Finding = instead_of(failure, Outcome).
mismatch(throws(Expected), _, Outcome, instead_of(exception(Expected), Outcome)) :-
    !,
    \+ ( Outcome = raised(Ball), subsumes_term(Expected, Ball) ).
mismatch(Check, Module, Outcome, Finding) :-
    (   Outcome \= exited(_)
    ->  Finding = Outcome
    ;   Check = each(Compare, Found, Expected)
    ->  \+ catch(maplist(Module:Compare, Found, Expected), error(_, _), fail),
        Finding = wrong_answer(Compare, Found, Expected)
    ;   Check = true(Test),
        \+ catch(Module:Test, error(_, _), fail),
        (   synonym(Test, true(_)),
            Test =.. [Compare,Found,Expected]
        ->  Finding = wrong_answer(Compare, Found, Expected)
        ;   Finding = untrue(Test)
        )
    ).

report(Subject, Place, Finding, failed) :-
    say(error, Subject, Place, Finding).

say(Kind, Subject0, Place, Finding0) :-
    copy_term_nat(Subject0-Finding0, Subject-Finding),
    with_output_to(string(Text), (write_subject(Subject), write_finding(Finding))),
    '$report'(Kind, format("~w", [Text]), Place).

write_subject(unit(Unit)) :- format("test unit `~w` ", [Unit]).
write_subject(test(Name)) :- format("test `~w` ", [Name]).
write_subject(case(Name, Bindings)) :- format("test `~w`, for ~p, ", [Name, Bindings]).

write_finding(failed) :-
    write(failed).
write_finding(exited(_)) :-
    write(succeeded).
write_finding(raised(Ball)) :-
    (   Ball = error(Formal, _),
        nonvar(Formal)
    ->  uncaught_diagnostic(Ball, query(true, [], none), _, diagnostic(_, Sentence, Place, _)),
        write_terms("raised ~p", [Formal]),
        (   place_location(Place, Location)
        ->  format(" at ~s", [Location])
        ;   true
        ),
        format(": ~w", [Sentence])
    ;   write_terms("raised ~p", [Ball])
    ).
write_finding(choice_point) :-
    write('succeeded with a choice point; add the option `nondet` if that is meant').
write_finding(in(Option, Outcome)) :-
    format("has a ~w goal that ", [Option]),
    write_finding(Outcome).
write_finding(instead_of(Expected, Outcome)) :-
    (   Expected = exception(Ball)
    ->  write_terms("should raise ~p, but ", [Ball])
    ;   write('should fail, but ')
    ),
    write_finding(Outcome).
write_finding(wrong_answer(Compare, Found, Expected)) :-
    write_terms("gave ~p, but expected ~p (compared with ~w)", [Found, Expected, Compare]).
write_finding(untrue(Test)) :-
    write_terms("gave an answer for which ~p is false", [Test]).
write_finding(assertion(Goal)) :-
    write_terms("broke the assertion ~p", [Goal]).

write_terms(Format, Terms) :-
    \+ \+ ( numbervars(Terms, 0, _, [singletons(true)]),
            format(Format, Terms)
          ).
