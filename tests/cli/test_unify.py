"""`hornet unify`, the examples of docs/unification.md, and the programs of examples/unify."""

import json
import os
import re
import shlex
import subprocess
import unittest
from pathlib import Path

HORNET = Path(os.environ["HORNET"])
MANUAL = Path(__file__).resolve().parents[2] / "docs" / "unification.md"


def run(*command, text=""):
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", timeout=120)


def unify(*arguments, text=""):
    return run(HORNET, "unify", *arguments, text=text)


def big(size):
    left = ",".join(f"X{at}" for at in range(size))
    right = ",".join(f"g(X{at + 1},X{at + 1})" for at in range(size))
    return f"f({left})", f"f({right})"


class Unify(unittest.TestCase):
    def assert_prints(self, arguments, *lines):
        result = unify(*arguments)
        self.assertEqual((result.returncode, result.stdout.splitlines()), (0, list(lines)))
        self.assertEqual(result.stderr, "")

    def assert_says(self, status, arguments, *phrases):
        result = unify(*arguments)
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        for phrase in phrases:
            self.assertIn(phrase, result.stderr if status == 2 else result.stdout)
        return result.stdout

    def test_unifiers(self):
        self.assert_prints(["f(X,g(Y))", "f(X,g(X))"], "X = Y")
        self.assert_prints(["f(g(X),Y)", "f(g(a),X)"], "X = a", "Y = a")
        self.assert_prints(["p(X,b)", "p(a,Y)", "Z"], "X = a", "Y = b", "Z = p(a,b)")
        self.assert_prints(["f(X)", "f(X)"], "true")
        self.assert_prints(["X", "-1"], "X = -1")
        self.assert_prints(["X", "(a :- 'B c', \"s\", '$VAR'(1))"], "X = (a:-'B c',\"s\",'$VAR'(1))")
        self.assert_prints(["f(_, _1)", "f(a, g(_))"], "_2 = a", "_1 = g(_3)")

    def test_ways_to_write_equations(self):
        for arguments in (
            ["--equations", "X = f(Y,Y), f(Y,Z) = f(f(T,T),T)"],
            ["--equations", "X = f(Y,Y).", "f(Y,Z) = f(f(T,T),T)"],
            ["{X = f(Y,Y), f(Y,Z) = f(f(T,T),T)}"],
            ["[X = f(Y,Y), f(Y,Z) = f(f(T,T),T)]", "--equations"],
            ["p(X, f(Y,Z))", "=", "p(f(Y,Y), f(f(T,T),T))"],
        ):
            self.assert_prints(arguments, "X = f(f(T,T),f(T,T))", "Y = f(T,T)", "Z = T")

    def test_reasons(self):
        for options in ([], ["--steps"], ["--steps=robinson"], ["--format=latex"]):
            for left, right in [("f(a)", "f(b)"), ("f(a)", "f(a,b)"), ("1", "1.0")]:
                self.assertNotIn("occurs", self.assert_says(1, [*options, left, right], "clash"))
            for equations in ["X = f(X)", "X = f(Y), Y = g(X)"]:
                self.assertNotIn("clash", self.assert_says(1, [*options, equations], "occurs"))

    def test_clash_is_located_in_large_terms(self):
        left, right = (f"t([{'é,' * 500}g({leaf}){',b' * 500}])" for leaf in ("one", "other"))
        output = self.assert_says(1, [left, right], "argument 1:1:1006", "argument 2:1:1006")
        self.assertLess(len(output), 1000)
        self.assert_says(1, ["f(X, X)", "f(g(a), g(b))"], "value of X at argument 1:1:6")

    def test_hint_about_capitals(self):
        self.assert_says(1, ["f(x) = f(a)"], "variables start with a capital")
        self.assertNotIn("capital", self.assert_says(1, ["f(b) = f(a)"]))

    def test_matching(self):
        self.assert_prints(["--match", "f(X, Y)", "f(a, g(b))"], "X = a", "Y = g(b)")
        self.assert_prints(["--match", "f(X)", "f(g(X))"], "X = g(X)")
        self.assert_prints(["--match", "f(X, Y)", "f(X, X)"], "Y = X")
        self.assert_says(1, ["--match", "f(X, X)", "f(a, b)"], "clash of a/0 and b/0")
        self.assert_says(1, ["--match", "f(a)", "f(X)"], "clash", "own variable X")
        self.assert_says(0, ["--match", "--steps", "f(X)", "f(g(X))"], "decompose", "\nX = g(X)\n")

    def test_bad_input(self):
        self.assert_says(2, ["f(a)", "f(a b)"], "argument 2:1:")
        self.assert_says(2, ["f(a", "X"], "argument 1:1:2")
        self.assert_says(2, ["X", ""], "argument 2:1:1", "empty")
        self.assert_says(2, ["a. b", "a"], "argument 1:1:")
        self.assert_says(2, ["--equations", "X = a, f(Y)"], "argument 1:1:8", "no equation")
        self.assert_says(2, ["f(X)"], "two terms")
        self.assert_says(2, ["--match", "a", "b", "c"], "two terms")
        self.assert_says(2, ["--format=xml", "a", "a"], "--format=xml", "--format=json")
        self.assert_says(2, ["--match", "--equations", "a = a"], "together")
        self.assert_says(0, ["--help"], "Usage: hornet unify")

    def test_problems_on_standard_input(self):
        result = unify(text="X = a.\n% no. 2.\nf(X,\n  Y) = f(b, X). X = c.")
        self.assertEqual(result.stdout.split("\n\n"), ["X = a", "X = b\nY = b", "X = c", ""])
        self.assertEqual(result.returncode, 0)
        self.assertEqual(unify(text="a = b.\nX = a.\n").returncode, 1)
        result = unify(text="X = a.\nf(a b) = c.\nX = b.\n")
        self.assertEqual((result.returncode, result.stdout), (2, "X = a\n\nX = b\n\n"))
        self.assertIn("standard input:2:", result.stderr)

    def test_large_results(self):
        output = self.assert_says(0, big(100), "triangular", "\nX0 = g(X1,X1)\n")
        self.assertEqual(len(output.splitlines()), 101)
        self.assert_says(0, ["--steps", *big(100)], "too large", "triangular")
        left, right = big(100)
        self.assertLess(len(self.assert_says(1, [f"{left} = {right}, X100 = X0"], "occurs")), 1000)

    def test_json(self):
        awkward = "'\"\\\\\\n é'"
        report = json.loads(unify("--format=json", "--steps", "f(X)", f"f({awkward})").stdout)
        self.assertEqual(report["bindings"], [{"variable": "X", "term": awkward}])
        self.assertEqual([step["rule"] for step in report["steps"]], ["decompose"])
        result = unify("--format", "json", "--steps=robinson", text="f(X,X) = f(a,b).\nX = f(X).\n")
        clash, occurs = map(json.loads, result.stdout.splitlines())
        self.assertEqual([step["rule"] for step in clash["steps"]], ["bind", "clash"])
        self.assertEqual((clash["unifiable"], clash["reason"]["path"]), (False, [2]))
        self.assertEqual(clash["reason"]["right"]["column"], 14)
        self.assertEqual((occurs["reason"]["kind"], occurs["reason"]["term"]), ("occurs", "f(X)"))

    def test_latex_keeps_text_as_text(self):
        self.assert_prints(
            ["--format=latex", "f(My_X, X1)", "f('\\\\input{a}$%', [a_b, (1+2)*3|T])"],
            r"\[ \{\mathit{My\_X} \mapsto "
            r"\texttt{'\textbackslash{}\textbackslash{}input\{a\}\$\%'}, "
            r"X_{1} \mapsto [\mathrm{a\_b}, (1 + 2) * 3 \mid T]\} \]",
        )

    def test_latex_spells_greek_letters(self):
        self.assert_prints(
            ["--format=latex", "Γ", "λο"],
            r"\[ \{\texttt{\ensuremath{\Gamma}} \mapsto \texttt{\ensuremath{\lambda}\ensuremath{o}}\} \]",
        )


class Manual(unittest.TestCase):
    def transcripts(self, prompt):
        blocks = re.findall(r"^```\w*\n(.*?)^```", MANUAL.read_text(), re.S | re.M)
        parts = [part for block in blocks for part in re.split(f"(?m)^{re.escape(prompt)}", block)[1:]]
        self.assertGreater(len(parts), 4)
        return [part.split("\n", 1) for part in parts]

    def test_commands(self):
        for command, expected in self.transcripts("$ "):
            program, *arguments = shlex.split(command)
            with self.subTest(command):
                result = run(HORNET.parent / program.removeprefix("build/"), *arguments)
                self.assertEqual((result.stdout + result.stderr).strip(), expected.strip())

    def test_queries(self):
        for query, expected in self.transcripts("?- "):
            with self.subTest(query):
                result = run(HORNET, "-q", text=query + "\n")
                self.assertEqual((result.stdout + result.stderr).strip(), expected.strip())

    def test_polish_notation_example(self):
        self.assertEqual(
            run(HORNET.parent / "examples" / "polish_logic").stdout.splitlines(),
            [
                "CCpCqrCCpqCpr, CpCqp give CCpqCpp",
                "CCpqCpp, CpCqp give Cpp",
                "CCpCqrCCpqCpr, Cpp give CCCpqpCCpqq",
                "CCppq, CpCqp give nothing",
                "CNpNp is an instance of Cpp, p = Np",
                "CpNp is no instance of Cpp",
            ],
        )
