#!/usr/bin/env python3
"""Prints, as Markdown tables, how unification grows with its input and what the occurs check costs.

Each figure is CPU time, the least of several runs, each in a process of its own.
"""

import argparse
import resource
import shutil
import subprocess
from pathlib import Path

PROGRAM = Path(__file__).with_suffix(".pl")
ADDRESS_SPACE = 4_000_000 * 1024
SMALL, LARGE, PEER_SIZE = 100_000, 1_000_000, 20_000
TASKS = {
    "big": "big(n), with the occurs check",
    "big_swapped": "the same, sides swapped",
    "big_reversed": "the same, arguments reversed",
    "variable_chain": "a chain of n variables",
    "mgu": "`mgu/3` on big(n)",
    "unify_answers": "unify two answers",
    "compare_answers": "`compare/3` and `=@=` on two answers",
    "copy_answer": "`copy_term/2` and `findall/3` on an answer",
    "assert_answer": "assert an answer and call it",
    "grammar": "a grammar over n tokens, flag on",
    "grammar_unchecked": "the same, flag off",
    "open_state": "thread a state of n variables, flag on",
    "wide_state": "the same, with one term of n arguments",
    "assigned_state": "the same, with a hash table that is assigned to",
}


def milliseconds(system: str, task: str, size: int, runs: int) -> float:
    command = [system, "-q", "-g", f"measure({task}, {size})", "-t", "halt", str(PROGRAM)]
    return min(1000 * float(subprocess.check_output(command, timeout=120)) for _ in range(runs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hornet", nargs="?", default=str(PROGRAM.parents[2] / "build" / "hornet"))
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))

    print(f"| task | n = {SMALL:,} | n = {LARGE:,} | growth |\n| --- | ---: | ---: | ---: |")
    for task, title in TASKS.items():
        small, large = (milliseconds(options.hornet, task, n, options.runs) for n in (SMALL, LARGE))
        print(f"| {title} | {small:.1f} ms | {large:.0f} ms | {large / small:.1f} |", flush=True)
    if shutil.which("swipl"):
        print(f"\n| task | SWI-Prolog, n = {PEER_SIZE:,} |\n| --- | ---: |")
        for task in ("big", "big_reversed", "grammar"):
            print(f"| {TASKS[task]} | {milliseconds('swipl', task, PEER_SIZE, 1):.0f} ms |")


if __name__ == "__main__":
    main()
