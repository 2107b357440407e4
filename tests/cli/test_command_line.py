"""Options, arguments and exit statuses."""

import json
import subprocess

from running import HORNET, HornetTest

FAMILY = "parent(tom, bob).\nparent(tom, liz).\n"
SHOW_ARGV = "main :- current_prolog_flag(argv, Arguments), print(Arguments), nl.\n"


class Query(HornetTest):
    def test_prints_each_answer_on_a_line(self):
        self.write("family.pl", FAMILY)
        self.expect(["family.pl", "--query", "parent(tom, Who)"], "Who = bob\nWho = liz\n")
        self.expect(["--query=parent(X, liz).", "family"], "X = tom\n")

    def test_status_tells_answer_from_none_from_error(self):
        self.expect(["--query", "true"], "true\n")
        self.expect(["--query", "fail"], "", 1, "false")
        self.expect(["--query", "X = 1 ; X is foo + 1"], "X = 1\n", 2, "foo")
        self.expect(["--query", "foo("], "", 2, "syntax error")
        self.expect(["--query", ""], "", 2, "needs a goal")
        self.expect(["--query", "true. fail."], "", 2, "syntax error")

    def test_limit_ends_an_endless_query(self):
        self.expect(["--query", "between(1, inf, N)", "--limit", "2"], "N = 1\nN = 2\n")

    def test_answers_stream_and_a_closed_pipe_ends_the_run(self):
        command = [HORNET, "--query", "between(1, inf, N)"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
            self.assertEqual(child.stdout.readline(), b"N = 1\n")
            child.stdout.close()
            self.assertGreaterEqual(child.wait(30), 0)
            self.assertEqual(child.stderr.read(), b"")

    def test_constraint_operators_need_no_import(self):
        self.expect(["--query", "X #= 1 + 2, Y in 1..X"], "X = 3, Y in 1..3\n")

    def test_json_keeps_structure_and_text(self):
        goal = r"""A = 1, B = 'a"\\\x1\\né', C = f([2.5, "s"], D), E = [], F is inf, dif(D, a)"""
        answer = json.loads(self.hornet("--query", goal, "--json").stdout)
        compound = {"functor": "f", "arguments": [[2.5, "s"], {"variable": "D"}]}
        self.assertEqual(answer.pop("C"), compound)
        self.assertIsInstance(answer.pop("F"), str)
        rest = {"A": 1, "B": 'a"\\\x01\né', "D": {"variable": "D"}, "E": []}
        self.assertEqual(answer, {**rest, "residual_goals": ["dif(D, a)"]})

    def test_json_of_a_cycle_is_finite(self):
        expected = '{"X": {"functor": "f", "arguments": [{"variable": "X"}]}}\n'
        self.expect(["--query", "X = f(X)", "--json"], expected)

    def test_an_answer_too_large_to_write_ends(self):
        goal = "length(_L, 100), foldl([_, T, f(T, T)]>>true, _L, a, X)"
        self.assertIn("...", self.hornet("--query", goal).stdout.partition("X = ")[2])
        self.expect(["--query", goal, "--json"], "", 2, "too large")


class Goals(HornetTest):
    def test_run_in_order_wherever_they_stand(self):
        self.write("a.pl", ":- write(loaded).\n")
        self.expect(["-g", "write(1)", "a.pl", "-g", "write(2)", "-t", "halt"], "loaded12")

    def test_statuses(self):
        self.expect(["-g", "fail", "-g", "write(no)"], "", 1, "failed")
        self.expect(["-g", "throw(oops)"], "", 2, "oops")
        self.expect(["-g", "halt(7)"], "", 7)
        self.expect(["-t", "fail"], "", 1, "failed")

    def test_a_load_error_turns_only_status_0_into_1(self):
        self.write("a.pl", "a(.\nb(1).\n")
        self.expect(["-q", "a.pl", "-g", "b(X), write(X)", "-t", "halt"], "1", 1, "a.pl:1:")
        self.expect(["a.pl", "-g", "halt(3)"], "", 3, "a.pl:1:")

    def test_a_warning_leaves_the_status_and_is_not_silenced(self):
        self.write("a.pl", "a(X).\n")
        self.expect(["-q", "a.pl", "-t", "halt"], "", 0, "singleton")

    def test_an_error_that_the_program_prints_leaves_the_status(self):
        self.expect(["-g", "print_message(error, format(mine, []))"], "", 0, "mine")

    def test_halt_while_loading(self):
        self.write("a.pl", ":- at_halt(write(bye)).\n:- write(hi), halt.\n:- write(no).\n")
        self.expect(["a.pl"], "hibye")
        self.write("b.pl", "a(.\n:- initialization(halt).\n")
        self.expect(["b.pl"], "", 1, "b.pl:1:")

    def test_main_initialization_halts(self):
        for goal, status, errors in (("true", 0, ""), ("fail", 1, "failed"), ("throw(x)", 2, "x")):
            self.write("a.pl", f":- initialization(go, main).\ngo :- write(ran), {goal}.\n")
            self.expect(["a.pl"], "ran", status, errors, stdin="write(prompt).\n")
        self.expect(["-l", "a.pl"], "")


class Arguments(HornetTest):
    def test_after_two_dashes(self):
        self.write("a.pl", SHOW_ARGV)
        self.expect(["-g", "main", "a.pl", "--", "-g", "b.pl", "é"], "['-g','b.pl',é]\n")

    def test_after_the_script(self):
        self.write("a", "#!/usr/bin/env hornet\n:- initialization(main, main).\n" + SHOW_ARGV)
        self.expect(["a", "one", "-q"], "[one,'-q']\n")
        self.expect(["a", "--colour", "two"], "['--colour',two]\n")

    def test_a_slip_is_not_taken_for_an_argument(self):
        self.write("family.pl", FAMILY)
        self.expect(["family.pl", "--qeury", "true"], "", 2, "`--qeury` is not an option")


class Options(HornetTest):
    def test_help_and_version(self):
        result = self.hornet("--help")
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertIn("--query GOAL", result.stdout)
        self.assertRegex(self.hornet("--version").stdout, r"^hornet \d+\.\d+\.\d+\n$")

    def test_bad_options_name_the_cause(self):
        for arguments, cause in (
            (["--nonsense"], "--nonsense"),
            (["-g"], "-g"),
            (["--query", "true", "--limit", "0"], "above 0"),
            (["--json"], "--query"),
            (["--occurs-check=maybe"], "maybe"),
            (["--stack-limit=12q"], "12q"),
            (["--stack-limit=99999999999g"], "from 1m"),
            (["--query", "a", "--tree", "b"], "only one"),
            (["check"], "needs a file"),
        ):
            with self.subTest(arguments):
                self.expect(arguments, "", 2, cause)

    def test_occurs_check(self):
        self.expect(["--occurs-check", "--query", "X = f(X)"], "", 1, "false")
        self.expect(["--occurs-check=error", "--query", "X = f(X)"], "", 2, "error")

    def test_iso_reads_text_as_codes(self):
        self.expect(["--iso", "--query", 'X = "a"'], "X = [97]\n")

    def test_the_prompt_survives_the_stack_limit(self):
        self.write("a.pl", "grow(N) :- M is N + 1, grow(M), true(M).\ntrue(_).\n")
        queries = "grow(0).\ncurrent_prolog_flag(stack_limit, Bytes).\n"
        self.expect(["--stack-limit=8m", "a.pl"], "\nBytes = 8388608.\n\n", 0, "stack", queries)

    def test_those_of_swipl_are_accepted(self):
        self.write("a.pl", "a(1).\n")
        options = "-O -f none --no-signals --no-packs --on-error=status --stack_limit=1g -s a.pl"
        self.expect([*options.split(), "--query", "a(X)"], "X = 1\n")

    def test_search_path(self):
        self.write("lib/a.pl", "a(1).\n")
        self.expect(["-p", "mine=lib", "--query", "consult(mine(a)), a(X)"], "X = 1\n")

    def test_dump_code(self):
        self.write("family.pl", FAMILY)
        result = self.hornet("family.pl", "--dump-code", "parent/2")
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("liz", result.stdout)
        self.expect(["--dump-code", "nothing/2"], "", 2, "nothing/2")

    def test_a_guard_makes_no_choice_point(self):
        self.write("half.pl", "half(N, H) :- N mod 2 =:= 0, !, H is N // 2.\nhalf(N, N).\n")
        code = self.hornet("half.pl", "--dump-code", "half/2").stdout
        self.assertIn("modulo", code)
        self.assertNotIn("try_clause", code)

    def test_collector_stress_from_the_environment(self):
        result = self.hornet("--query", "current_prolog_flag(gc_stress, N)", HORNET_GC_STRESS="7")
        self.assertEqual(result.stdout, "N = 7\n")
