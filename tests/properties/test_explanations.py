"""Explanations find exactly the engine's answers, on random programs with cut and negation.

HORNET_SEED and HORNET_PROGRAMS choose other programs, or more of them.
"""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from random import Random

from random_programs import program
from reference import Interpreter, Undecided, source

SEED = int(os.environ.get("HORNET_SEED", 1))
PROGRAMS = int(os.environ.get("HORNET_PROGRAMS", 20))
MOST_NOTES = 30
CHECKER = Path(__file__).with_name("check_explanations.pl").resolve()


def is_short(clauses, goal):
    try:
        return len(Interpreter(clauses, False).run(goal)) < MOST_NOTES
    except Undecided:
        return False


class Explanations(unittest.TestCase):
    def test_agree_with_the_engine(self):
        lines, facts = [":- style_check(-singleton)", ":- set_prolog_flag(lint, false)"], []
        for seed in range(SEED, SEED + PROGRAMS):
            clauses, goals = program(Random(seed), f"p{seed}")
            lines += [source(clause, {}) for clause in clauses]
            facts += [source(("goal", goal), {}) for goal in goals if is_short(clauses, goal)]
        text = "".join(f"{line}.\n" for line in lines + facts)
        self.assertGreater(len(facts), 15 * PROGRAMS)
        self.assertIn("!", text)
        self.assertIn("\\+", text)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "programs.pl")
            path.write_text(text)
            command = [os.environ["HORNET"], "-q", "-g", "check_explanations", "-t", "halt"]
            result = subprocess.run(
                [*command, CHECKER, path], capture_output=True, text=True, timeout=600
            )
        report = f"status {result.returncode}\n{result.stdout[:3000]}{result.stderr[-1000:]}"
        self.assertTrue(result.stdout == f"checked {len(facts)}\n", report)
