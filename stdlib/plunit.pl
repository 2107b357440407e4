% plunit.pl: unit tests, written as test/1,2 clauses between begin_tests/1 and end_tests/1.
%
% Each unit is a module that also sees the module around it. This file collects the tests and
% sums up; plunit/verdict.pl runs one.

:- module(plunit,
          [ begin_tests/1, begin_tests/2, end_tests/1, run_tests/0, run_tests/1,
            current_test/5, current_test_unit/2, set_test_options/1, load_test_files/1,
            running_tests/0, test_report/1
          ]).

:- use_module(library(plunit/verdict)).

:- dynamic
    unit/3,                             % unit(Unit, Module, Options)
    open_unit/3,                        % open_unit(Unit, OuterModule, Hook), innermost first
    setting/1,
    running/1,                          % running(Unit:Name)
    outcome/3.                          % outcome(Unit:Name, Place, Verdict), of the latest run

%!  begin_tests(+Unit) is det.
%!  begin_tests(+Unit, +Options) is det.
%!  end_tests(+Unit) is det.
%
%   As directives, they enclose a unit's tests. The options of a unit are blocked(Reason),
%   condition(Goal), setup(Goal) and cleanup(Goal). A test is test(Name) or test(Name, Options),
%   which may hold those too, and: true(Check), a comparison such as X == 1, all(X == List),
%   set(X == List), fail, throws(Ball), error(Formal), nondet, forall(Generator), fixme(Reason),
%   timeout(Seconds) and sto(Trees).
%
%   ?- begin_tests(sums), end_tests(sums), current_test_unit(Unit, Options).
%   Unit = sums, Options = [].

begin_tests(Unit) :-
    begin_tests(Unit, []).

begin_tests(Unit, Options0) :-
    must_be(atom, Unit),
    unit_options(Options0, Options),
    atom_concat(plunit_, Unit, Module),
    '$source_module'(Outer),
    retractall(unit(Unit, _, _)),
    assertz(unit(Unit, Module, Options)),
    set_module(Module:base(Outer)),
    inherit_operators(Outer, Module),
    discontiguous((Module:'unit test'/5, Module:'unit body'/2)),
    assertz((Module:term_expansion(Term, Clauses) :- expand(Term, Clauses)), Hook),
    asserta(open_unit(Unit, Outer, Hook)),
    '$set_source_module'(Module).

inherit_operators(Outer, Module) :-
    forall(( current_op(Priority, Type, Outer:Name), \+ current_op(Priority, Type, Module:Name) ),
           op(Priority, Type, Module:Name)).

end_tests(Unit) :-
    (   once(open_unit(Innermost, Outer, Hook)),
        Innermost = Unit
    ->  retractall(open_unit(_, _, Hook)),
        erase(Hook),
        '$set_source_module'(Outer)
    ;   existence_error(open_test_unit, Unit)
    ).

expand(Term, []) :-
    setting(load(never)),
    Term \= (:- end_tests(_)),
    Term \== end_of_file,
    !.
expand(end_of_file, _) :-
    !,
    end_tests(Unit),
    print_message(warning, format("the test unit `~q` has no end_tests/1", [Unit])),
    fail.
expand((Head :- Body), Clauses) :-
    !,
    expand_test(Head, Body, Clauses).
expand(Head, Clauses) :-
    expand_test(Head, true, Clauses).

expand_test(test(Name), Body, Clauses) :-
    expand_test(test(Name, []), Body, Clauses).
expand_test(test(Name, Options0), Body,
            [ ('unit body'(Id, Variables) :- Body),
              'unit test'(Name, Line, clause(file(File), Offset), Options, 'unit body'(Id, Variables))
            ]) :-
    test_options(Options0, Options),
    term_variables(Name-Options, Variables),
    source_location(_, Line),
    '$load_position'(File, Offset),
    flag('$unit_test', Id, Id + 1).

%!  current_test_unit(?Unit, ?Options) is nondet.
%!  current_test(?Unit, ?Name, ?Line, ?Body, ?Options) is nondet.
%
%   The units that are loaded, and their tests.
%
%   ?- begin_tests(sums), end_tests(sums), current_test(sums, Name, _, _, _).
%   false.

current_test_unit(Unit, Options) :-
    unit(Unit, _, Options).

current_test(Unit, Name, Line, Module:Body, Options) :-
    unit(Unit, Module, _),
    Module:'unit test'(Name, Line, _, Options, Body).

%!  run_tests is semidet.
%!  run_tests(+Selection) is semidet.
%
%   Runs all tests, or a Unit, Unit:Test, Unit:Tests or a list of these. It reports on standard
%   error, and fails if a test does.
%
%   ?- begin_tests(sums), end_tests(sums), run_tests(sums).
%   true.

run_tests :-
    findall(Unit, unit(Unit, _, _), Units),
    run_tests(Units).

run_tests(Selection) :-
    retractall(outcome(_, _, _)),
    as_list(Selection, Parts),
    maplist(run_part, Parts),
    sum_up,
    \+ outcome(_, _, failed).

as_list(Term, List) :-
    (   is_list(Term)
    ->  List = Term
    ;   List = [Term]
    ).

run_part(Part) :-
    must_be(nonvar, Part),
    (   Part = Unit:Tests
    ->  as_list(Tests, Names)
    ;   Unit = Part,
        Names = [_]
    ),
    (   unit(Unit, Module, Options)
    ->  guarded(Module, Options, unit(Unit), none, run_unit(Unit, Module, Names), Verdict),
        (   var(Verdict)
        ->  report_unit(Unit)
        ;   assertz(outcome(Unit:'the whole unit', none, Verdict))
        )
    ;   existence_error(unit_test, Unit)
    ).

run_unit(Unit, Module, Names) :-
    forall(( Module:'unit test'(Name, _, Place, Options, Body),
             \+ \+ memberchk(Name, Names)
           ),
           setup_call_cleanup(asserta(running(Unit:Name), Reference),
                              forall(verdict(Module, Name, Place, Options, Body, Verdict),
                                     assertz(outcome(Unit:Name, Place, Verdict))),
                              erase(Reference))).

report_unit(Unit) :-
    findall(Mark, (outcome(Unit:_, _, Verdict), mark(Verdict, Mark)), Marks),
    (   outcome(Unit:_, _, failed)
    ->  Result = 'FAILED'
    ;   Result = passed
    ),
    inform("PL-Unit: ~q ~s ~w", [Unit, Marks, Result]).

mark(passed, '.').
mark(failed, 'F').
mark(fixme(_, passed), +).
mark(fixme(_, failed), -).

sum_up :-
    forall(outcome(Unit:Name, _, blocked(Reason)),
           inform("~w: ~w is blocked: ~w", [Unit, Name, Reason])),
    test_report(fixme),
    aggregate_all(count, outcome(_, _, passed), Passed),
    aggregate_all(count, outcome(_, _, failed), Failed),
    counted(Passed, PassedTests),
    (   Failed > 0
    ->  counted(Failed, FailedTests),
        print_message(error, format("~w failed, ~w passed", [FailedTests, PassedTests]))
    ;   Passed > 1
    ->  inform("All ~w passed", [PassedTests])
    ;   Passed =:= 1
    ->  inform("~w passed", [PassedTests])
    ;   inform("No tests to run", [])
    ).

counted(Count, Text) :-
    (   Count =:= 1
    ->  Text = '1 test'
    ;   format(atom(Text), "~D tests", [Count])
    ).

inform(Format, Arguments) :-
    (   setting(silent(true))
    ->  true
    ;   print_message(informational, format(Format, Arguments))
    ).

%!  test_report(+Kind) is det.
%
%   With `fixme`, tells how the tests with that option did in the latest run.
%
%   ?- test_report(fixme).
%   true.

test_report(Kind) :-
    must_be(oneof([fixme]), Kind),
    forall(outcome(Unit:Name, _, fixme(Reason, Verdict)),
           inform("~w: ~w ~w, and is marked fixme: ~w", [Unit, Name, Verdict, Reason])).

%!  running_tests is det.
%
%   Tells which test is running.
%
%   ?- running_tests.
%   true.

running_tests :-
    forall(running(Test), inform("running ~q", [Test])).

%!  set_test_options(+Options) is det.
%
%   With load(never), units are skipped when files load. With silent(true), only failures are
%   reported. Other options are accepted, and change nothing.
%
%   ?- set_test_options([silent(true)]).
%   true.

set_test_options(Options) :-
    must_be(list(compound), Options),
    retractall(setting(_)),
    forall(member(Option, Options), assertz(setting(Option))).

%!  load_test_files(+Options) is det.
%
%   Loads NAME.plt, where it exists, beside each loaded file NAME.pl.
%
%   ?- load_test_files([]).
%   true.

load_test_files(_) :-
    forall(( source_file(Source),
             file_name_extension(Base, Extension, Source),
             Extension \== plt,
             file_name_extension(Base, plt, File),
             exists_file(File)
           ),
           (   module_property(Module, file(Source))
           ->  ensure_loaded(Module:File)
           ;   ensure_loaded(user:File)
           )).
