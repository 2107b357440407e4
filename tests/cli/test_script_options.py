"""Scripts that use library(main) and library(plunit), run as a user runs them."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

GREETER = """
:- initialization(main, main).
opt_type(n, times, natural).
opt_help(times, "How often").
main(Argv) :-
    argv_options(Argv, [Name], Options),
    option(times(Times), Options, 1),
    forall(between(1, Times, _), format("hello ~w~n", [Name])).
"""

UNIT = ":- begin_tests(sums).\ntest(small) :- true.\ntest(sum, X == {}) :- X is 1 + 1.\n:- end_tests(sums).\n"


def run(program, *arguments):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script.pl").write_text(program)
        return subprocess.run(
            [os.environ["HORNET"], "script.pl", *arguments],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=60,
            check=False,
        )


class ScriptOptions(unittest.TestCase):
    def test_options_reach_the_script(self):
        result = run(GREETER, "--", "-n", "2", "ada")
        self.assertEqual((result.returncode, result.stdout), (0, "hello ada\nhello ada\n"))

    def test_a_wrong_value_names_the_option(self):
        result = run(GREETER, "--", "-n", "0", "ada")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("the option `n` needs a value of type `natural`, but got `0`", result.stderr)

    def test_help_lists_the_options(self):
        result = run(GREETER, "--", "--help")
        self.assertEqual((result.returncode, result.stdout), (0, ""))
        self.assertRegex(result.stderr, r"-n NATURAL +How often")

    def test_options_that_would_stop_the_script_are_its_own(self):
        echo = ":- initialization(main, main).\nmain(Arguments) :- print(Arguments).\n"
        for words, printed in (
            (["--help"], "['--help']"),
            (["-o", "out"], "['-o',out]"),
            (["--limit=3", "x"], "['--limit=3',x]"),
        ):
            self.assertEqual(run(echo, *words).stdout, printed)

    def test_without_a_script_they_are_hornets(self):
        self.assertIn("Usage: hornet", run("p.", "--help").stdout)
        result = run("p.", "--limit", "3")
        self.assertEqual(result.returncode, 2)
        self.assertIn("--limit requires --query", result.stderr)
        self.assertEqual(run("p(1). p(2).", "--limit", "1", "--query", "p(X)").stdout, "X = 1\n")

    def test_a_handled_error_is_no_fault_of_the_load(self):
        main = "main :- catch(atom_length(_, _), E, print_message(error, E)), halt(0).\n"
        self.assertEqual(run(":- initialization(main).\n" + main).returncode, 0)
        self.assertEqual(run(":- initialization(main).\nbroken(.\n" + main).returncode, 1)

    def test_program_goals_run_in_order_between_the_g_goals_and_main(self):
        steps = [("main", "main"), ("one", "program"), ("two", "program"), ("load", "after_load")]
        script = "".join(f":- initialization(writeln({word}), {when}).\n" for word, when in steps)
        printed = run(script, "-g", "writeln(g)").stdout
        self.assertEqual(printed.split(), ["load", "g", "one", "two", "main"])
        self.assertEqual(run(":- initialization(fail, program).").returncode, 1)

    def test_passing_unit_tests_give_status_0(self):
        result = run(UNIT.format(2), "-g", "run_tests", "-t", "halt")
        self.assertEqual(result.returncode, 0)
        self.assertIn("All 2 tests passed", result.stderr)

    def test_a_failing_unit_test_gives_status_1(self):
        result = run(UNIT.format(3), "-g", "run_tests", "-t", "halt")
        self.assertEqual(result.returncode, 1)
        self.assertIn("script.pl:3", result.stderr)
        self.assertIn("1 test failed, 1 test passed", result.stderr)
