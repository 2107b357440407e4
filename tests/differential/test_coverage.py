"""Every public predicate has a mode line and a sample, and the differential check calls it."""

import re
import shutil
import subprocess
import unittest

from goal_files import ROOT, all_goal_files, read_goal_file

NAME = r"[a-z]\w*|'[^']+'|[-+*/\\^<>=~:.?@#$&]+"
EXPORT = re.compile(rf"\(?({NAME}?)\)?(//?)(\d+)")
REGISTRATION = re.compile(r'\{"((?:[^"\\]|\\.)+)",\s+(\d+),\s+[\w\[]')
COMMENT = re.compile(r"^%!.*\n(?:%.*\n)*", re.MULTILINE)

# These end the process, wait for a person, or print text that is each system's own.
NOT_COMPARABLE = set(
    """
    abort halt at_halt break prolog make help apropos get_single_char tty_size cli_enable_development_system
    trace notrace tracing spy nospy nospyall leash
    """.split()
)

# A sample cannot show a nested prompt or name the list cell. source_files.pl serves load.pl.
WITHOUT_SAMPLE = {"toplevel.pl: break", "toplevel.pl: prolog", "load.pl: .", "source_files.pl: load_files"}


def public_libraries():
    """A folder that is neither system/ nor dcg/ holds the private parts of a library."""
    return [path for folder in (".", "system", "dcg") for path in (ROOT / "stdlib" / folder).glob("*.pl")]


def exports(source):
    declaration = re.search(r"^:- module\([^,]+,(.*?)\]\s*\)\.", source, re.MULTILINE | re.DOTALL)[1]
    declaration = re.sub(r"op\(.*?\)|%.*", "", declaration)
    for name, slashes, arity in EXPORT.findall(declaration):
        if not name.startswith("'$"):
            yield name.strip("'"), int(arity) + (2 if slashes == "//" else 0)


def builtins():
    for path in (ROOT / "src").rglob("*.cpp"):
        source = path.read_text(encoding="utf-8")
        if "define_builtins(" in source:
            for name, arity in REGISTRATION.findall(source[source.index("define_builtins(") :]):
                if not name.startswith("$"):
                    yield name.replace("\\\\", "\\"), int(arity)


def mentions(text, name):
    if name[0].isalpha():
        return re.search(rf"(?<!\w){name}(?!\w)", text) is not None
    return name in text


def known_to_swipl(predicates):
    goal = (
        "use_module(library(clpfd)), use_module(library(dcg/basics)), use_module(library(dcg/high_order)),"
        "read(All), forall((member(N/A, All), functor(H, N, A), predicate_property(H, defined)), writeln(N))"
    )
    quoted = ("('" + name.replace("\\", "\\\\") + f"')/{arity}" for name, arity in predicates)
    result = subprocess.run(
        ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt"],
        input=f"[{','.join(quoted)}].\n",
        capture_output=True,
        text=True,
        timeout=120,
        check=True,
    )
    return set(result.stdout.split())


class Coverage(unittest.TestCase):
    maxDiff = None

    def test_each_export_has_a_mode_line_in_a_comment_with_a_sample(self):
        lacking = []
        for path in public_libraries():
            source = path.read_text(encoding="utf-8")
            parts = "".join(part.read_text(encoding="utf-8") for part in path.with_suffix("").glob("*.pl"))
            sampled = "".join(comment for comment in COMMENT.findall(source + parts) if "%   ?- " in comment)
            mode_lines = "\n".join(re.findall(r"^%!.*", sampled, re.MULTILINE))
            lacking += [f"{path.name}: {name}" for name, _ in exports(source) if not mentions(mode_lines, name)]
        self.assertEqual(sorted(set(lacking) - WITHOUT_SAMPLE), [])

    @unittest.skipIf(shutil.which("swipl") is None, "swipl is not installed")
    def test_the_goals_call_each_predicate_that_both_systems_have(self):
        predicates = set(builtins())
        for path in public_libraries():
            predicates.update(exports(path.read_text(encoding="utf-8")))
        shared = known_to_swipl(predicates)
        self.assertLessEqual({"append", "atom_length", "=.."}, shared)
        files = map(read_goal_file, all_goal_files())
        text = "\n".join(file.program + "\n".join(goal.text for goal in file.goals) for file in files)
        text = re.sub(r"^%.*", "", text, flags=re.MULTILINE)
        lacking = sorted(name for name in shared - NOT_COMPARABLE if not mentions(text, name))
        self.assertFalse(bool(lacking), " ".join(lacking))
