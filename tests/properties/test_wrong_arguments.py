"""Every built-in, whatever its arguments, succeeds, fails or raises an error.

HORNET_SEED and HORNET_CALLS choose other arguments, or more calls of each predicate.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DRIVER = Path(__file__).with_name("wrong_arguments.pl").resolve()
SEED = int(os.environ.get("HORNET_SEED", 1))
CALLS = int(os.environ.get("HORNET_CALLS", 60))
FINISHED = 42

# These run commands, remove files, end the process, or take as long as their argument says.
LEFT_OUT = re.compile(r"shell|exec|process|delete_(file|dir)|rename_file|halt|^(sleep|tab)$")


def builtins():
    """Name and arity of those in C++, and of those that stdlib/system exports."""
    found = set()
    for path in ROOT.glob("src/builtins/*.cpp"):
        for table in re.findall(r"define_builtins\((.*?)\);", path.read_text(), re.S):
            found.update(re.findall(r'\{"((?:[^"\\]|\\.)+)",\s*(\d+),', table))
    for path in ROOT.glob("stdlib/system/*.pl"):
        exports = re.search(r"^:- module\(.*?\[(.*?)\]\)\.", path.read_text(), re.S | re.M)
        found.update(re.findall(r"(?<![\w$'])([a-z]\w*)/(\d+)", exports[1]))
    return sorted(item for item in found if item[0][0] != "$" and not LEFT_OUT.search(item[0]))


def trouble(name, arity):
    goal = f"torment('{name}', {arity}, {SEED}, {CALLS})"
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        try:
            status = subprocess.run(
                [os.environ["HORNET"], "-q", "--stack-limit=8m", "-g", goal, "-t", "halt", DRIVER],
                cwd=folder,
                env={**os.environ, "TMPDIR": folder, "HOME": folder},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=log,
                timeout=30,
            ).returncode
        except subprocess.TimeoutExpired:
            status = "no end"
        if status == FINISHED:
            return None
        log.seek(0)
        ending = log.read().decode(errors="replace").rpartition("calling ")[2]
        return f"{name}/{arity}: {status} at {ending[:1500]}"


class WrongArguments(unittest.TestCase):
    def test_no_builtin_crashes_or_hangs(self):
        predicates = builtins()
        self.assertGreater(len(predicates), 250)
        troubles = [found for predicate in predicates if (found := trouble(*predicate))]
        self.assertFalse(troubles, "\n" + "\n".join(troubles))
