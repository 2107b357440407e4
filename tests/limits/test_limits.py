"""What is merely large works, what is endless is refused, and no output is lost in silence."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
SANITIZED = "HORNET_SANITIZED" in os.environ
MILLION = 30_000 if SANITIZED else 1_000_000
# A collection at nearly every call would make these programs quadratic.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "HORNET_GC_STRESS"}


class Limits(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def command(self, goal, *arguments):
        return [os.environ["HORNET"], "-q", "-g", goal, "-t", "halt", *arguments]

    def hornet(self, goal, *arguments, stdout=subprocess.PIPE):
        return subprocess.run(
            self.command(goal, *arguments),
            cwd=self.folder,
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=subprocess.PIPE,
            text=True,
            timeout=120,
        )

    def source(self, text):
        path = self.folder / "program.pl"
        path.write_text(text)
        return path

    def assert_quiet_success(self, goal, *arguments):
        result = self.hornet(goal, *arguments)
        self.assertEqual((result.returncode, result.stdout, result.stderr[:2000]), (0, "", ""))

    def assert_clause_is_skipped(self, clause):
        result = self.hornet("after, write(loaded)", self.source(f"{clause}.\nafter.\n"))
        self.assertEqual((result.returncode, result.stdout), (1, "loaded"))
        self.assertIn("program.pl:1:", result.stderr)
        self.assertLess(len(result.stderr), 1000)

    def test_term_deep_in_its_first_argument(self):
        self.assert_quiet_success(f"survives(first, {MILLION})", HERE / "deep_terms.pl")

    def test_term_deep_in_its_last_argument(self):
        self.assert_quiet_success(f"survives(last, {MILLION})", HERE / "deep_terms.pl")

    def test_long_list_in_source(self):
        program = self.source(f"items({list(range(MILLION))}).\n")
        self.assert_quiet_success(f"items(L), length(L, {MILLION})", program)

    def test_long_body_in_source(self):
        count = MILLION // 10
        goals = ", ".join(f"next(N{at}, N{at + 1})" for at in range(count))
        program = self.source(f"next(A, B) :- B is A + 1.\nlong(N0, N{count}) :- {goals}.\n")
        self.assert_quiet_success(f"long(0, {count})", program)

    def test_long_chain_of_alternatives_in_source(self):
        count = MILLION // 50
        cases = " ; ".join(f"X =:= {at} -> Y = {at}" for at in range(count))
        program = self.source(f"case(X, Y) :- {cases}.\n")
        self.assert_quiet_success(f"case({count - 1}, Y), Y == {count - 1}", program)

    def test_9000_nested_brackets(self):
        for opening, closing in ["()", "[]", "{}", ("f(", ")"), ("\\+ (", ")")]:
            with self.subTest(opening):
                term = f"{opening * 9000}true{closing * 9000}"
                goal = term if opening.endswith(" (") or opening == "(" else f"nonvar({term})"
                self.assert_quiet_success("deep", self.source(f"deep :- {goal}.\n"))

    def test_a_million_nested_brackets(self):
        self.assert_clause_is_skipped(f"deep({'[' * 1_000_000}a{']' * 1_000_000})")

    def test_syntax_error_inside_deep_brackets(self):
        self.assert_clause_is_skipped(f"deep({'f([(' * 2000}a b{')])' * 2000})")

    def test_message_about_a_huge_term_is_short(self):
        for term in [f"numlist(1, {MILLION}, T)", "T = f(T, T)", "X is 7 ** 100000, T = f(X)"]:
            with self.subTest(term):
                result = self.hornet(f"{term}, atom_length(f(T), _)")
                self.assertEqual(result.returncode, 2)
                self.assertLess(len(result.stderr), 1500)

    def test_runaways_are_refused(self):
        self.assert_quiet_success("all_are_refused", "--stack-limit=16m", HERE / "runaways.pl")

    @unittest.skipIf(SANITIZED, "the sanitizers need terabytes of addresses")
    def test_program_space_runs_out_before_the_addresses_do(self):
        goal = (
            "catch((between(1, inf, N), assertz(f(N, [a,b,c,d,e,f,g,h])), f(N, _), fail), E, true),"
            "E = error(resource_error(program_space), _)"
        )
        for megabytes in range(256, 288, 8):
            limited = ["sh", "-c", f'ulimit -v {megabytes << 10} && exec "$@"', "sh"]
            command = [*limited, *self.command(goal, "--stack-limit=64m")]
            with self.subTest(megabytes):
                self.assertEqual(subprocess.run(command, timeout=120).returncode, 0)

    def test_full_disk_is_reported(self):
        with open("/dev/full", "w") as full:
            results = [self.hornet("write(a)", stdout=full)]
        results.append(self.hornet("open('/dev/full', write, S), write(S, a)"))
        for result in results:
            self.assertGreater(result.returncode, 0)
            self.assertIn("space left", result.stderr)

    def test_open_files_are_flushed_at_halt(self):
        self.assert_quiet_success("open(out, write, S), write(S, kept), halt")
        self.assertEqual((self.folder / "out").read_text(), "kept")

    def test_closed_pipe_ends_the_run_quietly(self):
        command = self.command("repeat, writeln(y), fail")
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            self.assertEqual(process.stdout.readline(), b"y\n")
            process.stdout.close()
            self.assertGreaterEqual(process.wait(timeout=60), 0)
            self.assertEqual(process.stderr.read(), b"")
