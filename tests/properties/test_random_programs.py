"""Random programs give the reference interpreter's answers, however Hornet runs them.

HORNET_SEED and HORNET_PROGRAMS choose other programs, or more of them.
"""

import os
import subprocess
import tempfile
import unittest
from functools import cache
from pathlib import Path
from random import Random

from random_programs import program
from reference import UNSPECIFIED, Interpreter, Undecided, make_list, source

SEED = int(os.environ.get("HORNET_SEED", 1))
PROGRAMS = int(os.environ.get("HORNET_PROGRAMS", 100))
MOST_NOTES = 100
CHECKER = Path(__file__).with_name("check_answers.pl").resolve()


@cache
def cases(occurs_check):
    """The text of all clauses, and of all expected/2 facts."""
    all_clauses, expectations = [], []
    for seed in range(SEED, SEED + PROGRAMS):
        clauses, goals = program(Random(seed), f"p{seed}")
        all_clauses += [source(clause, {}) for clause in clauses]
        for goal in goals:
            try:
                notes = Interpreter(clauses, occurs_check).run(goal)
            except Undecided:
                continue
            if len(notes) < MOST_NOTES and UNSPECIFIED not in repr(notes):
                expectations.append(source(("expected", goal, make_list(notes)), {}))
    return all_clauses, expectations


def program_text(clause_form, occurs_check):
    clauses, expectations = cases(occurs_check)
    lines = [":- style_check(-singleton)", *map(clause_form.format, clauses), *expectations]
    return "".join(f"{line}.\n" for line in lines)


class RandomPrograms(unittest.TestCase):
    def check(self, clause_form, occurs_check=False, collect_every=None):
        goal = f"set_prolog_flag(occurs_check, {str(occurs_check).lower()}), check_answers"
        if collect_every:
            goal = f"set_prolog_flag(gc_stress, {collect_every}), {goal}"
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "programs.pl")
            path.write_text(program_text(clause_form, occurs_check))
            command = [os.environ["HORNET"], "-q", "-g", goal, "-t", "halt", CHECKER, path]
            result = subprocess.run(command, capture_output=True, text=True, timeout=300)
        count = len(cases(occurs_check)[1])
        self.assertGreater(count, 20 * PROGRAMS)
        report = f"status {result.returncode}\n{result.stdout[:3000]}{result.stderr[-1000:]}"
        self.assertTrue(result.stdout == f"checked {count}\n" and result.returncode == 0, report)

    def test_compiled(self):
        self.check("{}")

    def test_asserted(self):
        self.check(":- assertz({})")

    def test_compiled_with_collector_forced(self):
        self.check("{}", collect_every=1)

    def test_asserted_with_collector_forced(self):
        self.check(":- assertz({})", collect_every=3)

    def test_with_occurs_check(self):
        self.check("{}", occurs_check=True)

    def test_with_occurs_check_and_collector_forced(self):
        self.check("{}", occurs_check=True, collect_every=2)
