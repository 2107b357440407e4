#!/usr/bin/env python3
"""Runs Hornet's tests against a finished build, and prints the failures and a count.

The tests are the Catch2 program (tests/unit), the Python files tests/*/test_*.py, and the queries
in the comments of tests/cases, examples and stdlib, whose format transcripts.py describes.
"""

import argparse
import os
import re
import resource
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable

import transcripts

ROOT = Path(__file__).resolve().parent.parent
ADDRESS_SPACE = 4_000_000 * 1024
LONGEST_DIFF = 40
SUITE_TIMEOUT_FACTOR = 20


@dataclass
class Outcome:
    passed: int = 0
    failed: int = 0
    skipped: int = 0
    report: str = ""


@dataclass
class Suite:
    name: str
    run: Callable[[], Outcome]


def run_queries(sessions: list[transcripts.Session], options: argparse.Namespace) -> Outcome:
    outcome = Outcome()
    changes = []
    for session in sessions:
        answers = transcripts.ask(options.hornet, session, options.timeout)
        for query, printed in zip(session.queries, answers):
            diff = transcripts.differences(query, printed)
            if not diff:
                outcome.passed += 1
                continue
            outcome.failed += 1
            place = f"{session.path.relative_to(ROOT)}:{query.line}"
            lines = [f"FAIL {place}: ?- {query.text}", *diff[:LONGEST_DIFF]]
            outcome.report += "\n    ".join(line[:400] for line in lines) + "\n"
            changes.append((query, printed))
    if options.rewrite and changes:
        transcripts.rewrite(sessions[0].path, changes)
    return outcome


def run_program(command: list[str], directory: Path, timeout: float) -> tuple[bool, str]:
    """Whether it succeeded, and all that it printed."""
    try:
        result = subprocess.run(
            command,
            cwd=directory,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=timeout * SUITE_TIMEOUT_FACTOR,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return False, str(error)
    return result.returncode == 0, result.stdout.decode(errors="replace")


def last_count(pattern: str, output: str) -> int:
    return int(["0", *re.findall(pattern, output, re.MULTILINE)][-1])


def run_unit_tests(options: argparse.Namespace) -> Outcome:
    program = options.hornet.parent / "tests" / "unit_tests"
    succeeded, output = run_program([str(program)], ROOT, options.timeout)
    if succeeded:
        return Outcome(passed=last_count(r" in (\d+) test cases?\)", output))
    return Outcome(
        passed=last_count(r"^test cases:.* (\d+) passed", output),
        failed=max(1, last_count(r"^test cases:.* (\d+) failed", output)),
        report=f"FAIL tests/unit\n{output}\n",
    )


def run_python_tests(path: Path, options: argparse.Namespace) -> Outcome:
    command = [sys.executable, "-m", "unittest", path.stem]
    succeeded, output = run_program(command, path.parent, options.timeout)
    outcome = Outcome(skipped=last_count(r"^(?:OK|FAILED) .*skipped=(\d+)", output))
    if not succeeded:
        outcome.failed = max(1, len(set(re.findall(r"^(?:FAIL|ERROR): (\w+)", output, re.M))))
        outcome.report = f"FAIL {path.relative_to(ROOT)}\n{output}\n"
    ran = last_count(r"^Ran (\d+) test", output)
    outcome.passed = max(0, ran - outcome.failed - outcome.skipped)
    return outcome


def find_suites(options: argparse.Namespace) -> list[Suite]:
    """The long ones come first, so that the cores finish together."""
    suites = [Suite("tests/unit", partial(run_unit_tests, options))]
    for path in sorted(ROOT.glob("tests/*/test_*.py")):
        suites.append(Suite(str(path.relative_to(ROOT)), partial(run_python_tests, path, options)))
    for folder, find_sessions in (
        ("stdlib", transcripts.sample_sessions),
        ("examples", transcripts.case_sessions),
        ("tests/cases", transcripts.case_sessions),
    ):
        for path in sorted((ROOT / folder).rglob("*.pl")):
            if sessions := find_sessions(path):
                run = partial(run_queries, sessions, options)
                suites.append(Suite(str(path.relative_to(ROOT)), run))
    return [
        suite
        for suite in suites
        if any(word in suite.name for word in options.filters or [""])
        and not any(word in suite.name for word in options.skip)
    ]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("filters", nargs="*", metavar="TEXT", help="run only files whose path holds such text")
    add("--skip", action="append", default=[], metavar="TEXT", help="leave such files out")
    add("--rewrite", action="store_true", help="expect what was printed; review with git diff")
    add("--hornet", type=Path, default=os.environ.get("HORNET", ROOT / "build" / "hornet"))
    add("--jobs", "-j", type=int, default=os.cpu_count(), help="files to run at once")
    add("--timeout", type=float, default=60, help="seconds for one file's queries")
    add("--times", action="store_true", help="name the files that take over a second")
    options = parser.parse_args()
    options.hornet = options.hornet.resolve()
    if not options.hornet.is_file():
        parser.error(f"{options.hornet} does not exist; scripts/test builds it")
    return options


def limit_address_space() -> None:
    _, hard = resource.getrlimit(resource.RLIMIT_AS)
    if hard == resource.RLIM_INFINITY or hard > ADDRESS_SPACE:
        resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, hard))


def timed(suite: Suite) -> tuple[Outcome, float]:
    start = time.monotonic()
    return suite.run(), time.monotonic() - start


def main() -> int:
    options = parse_options()
    os.environ.update(HORNET=str(options.hornet), PYTHONDONTWRITEBYTECODE="1")
    # A shell's background job ignores Ctrl-C, and the programs under test would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The sanitizers reserve terabytes of addresses.
    if "HORNET_SANITIZED" not in os.environ:
        limit_address_space()
    suites = find_suites(options)
    if not suites:
        sys.exit("No test file matches.")
    total = Outcome()
    with ThreadPoolExecutor(options.jobs) as pool:
        for suite, (outcome, seconds) in zip(suites, pool.map(timed, suites)):
            print(outcome.report.encode(errors="replace").decode(), end="", flush=True)
            if options.times and seconds > 1:
                print(f"{seconds:5.1f} s  {suite.name}", flush=True)
            total.passed += outcome.passed
            total.failed += outcome.failed
            total.skipped += outcome.skipped
    skipped = f", {total.skipped} skipped" if total.skipped else ""
    print(f"{total.passed} passed, {total.failed} failed{skipped}")
    return 1 if total.failed else 0


if __name__ == "__main__":
    sys.exit(main())
