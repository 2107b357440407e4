#!/usr/bin/env python3
"""Prints, as Markdown tables: start-up and loading beside swipl, growth, and memory in long loops."""

import os
import resource
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

PROGRAM = Path(__file__).with_suffix(".pl")
ADDRESS_SPACE = 4_000_000 * 1024
FACTS = 300_000
JOIN = f"aggregate_all(count, (row(A, B, _, _), row(B, A, _, _)), {500 * 500})"


@dataclass
class Usage:
    seconds: float
    megabytes: float
    output: str


def run(system: str, goal: str, *files: Path) -> Usage:
    start = time.perf_counter()
    child = subprocess.Popen([system, "-q", "-g", goal, "-t", "halt", *files],
                             stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
    assert child.stdout is not None
    # A limit on CPU time would do too, but it makes the child's clock tick coarsely.
    watchdog = threading.Timer(120, child.kill)
    watchdog.start()
    output = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    watchdog.cancel()
    if status != 0:
        sys.exit(f"{system} failed on {goal}")
    return Usage(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def fastest(runs: int, system: str, goal: str, *files: Path) -> Usage:
    return min((run(system, goal, *files) for _ in range(runs)), key=lambda usage: usage.seconds)


def beside_swipl(hornet: str) -> None:
    print("| work | Hornet | `swipl` | ratio |\n| --- | ---: | ---: | ---: |")
    ours, theirs = (fastest(30, system, "append(_, [b], [a,b])") for system in (hornet, "swipl"))
    print(f"| start-up, to a goal with `append/3` | {1000 * ours.seconds:.1f} ms | "
          f"{1000 * theirs.seconds:.1f} ms | {theirs.seconds / ours.seconds:.1f} |")
    with tempfile.TemporaryDirectory() as scratch:
        table = Path(scratch) / "rows.pl"
        with table.open("w") as file:
            for n in range(FACTS):
                file.write(f"row({n % 500}, {n // 500}, name{n % 5000}, {n}).\n")
        ours, theirs = (fastest(2, system, JOIN, table) for system in (hornet, "swipl"))
    print(f"| load {FACTS:,} facts, and join on two arguments | {ours.seconds:.2f} s, "
          f"{ours.megabytes:.0f} MB | {theirs.seconds:.2f} s, {theirs.megabytes:.0f} MB | "
          f"{theirs.seconds / ours.seconds:.1f} |", flush=True)


def growth(hornet: str) -> None:
    print("\n| task | size | time | at ten times the size | growth |\n| --- | ---: | ---: | ---: | ---: |")
    for task, size in (("facts", 100_000), ("list", 300_000), ("live_heap", 100_000),
                       ("table", 30_000), ("sort", 100_000)):
        goals = [f"measure({task}, {n})" for n in (size, 10 * size)]
        rounds = [[float(run(hornet, goal, PROGRAM).output) for goal in goals] for _ in range(9)]
        small, large = map(min, zip(*rounds))
        print(f"| {task.replace('_', ' ')} | {size:,} | {1000 * small:.0f} ms | "
              f"{1000 * large:.0f} ms | {large / small:.1f} |", flush=True)


def flat_memory(hornet: str) -> None:
    print("\n| loop that drops | steps | by recursion | by failure |\n| --- | ---: | ---: | ---: |")
    for kind, steps in (("terms", 3_000_000), ("atoms", 500_000), ("clauses", 100_000),
                        ("big_integers", 500_000), ("exceptions", 500_000)):
        cells = [" → ".join(f"{run(hornet, f'{loop}({kind}, {n})', PROGRAM).megabytes:.0f}"
                            for n in (steps, 10 * steps)) + " MB"
                 for loop in ("repeat_step", "fail_step")]
        print(f"| {kind.replace('_', ' ')} | {steps:,} → {10 * steps:,} | {' | '.join(cells)} |",
              flush=True)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    for part in (beside_swipl, growth, flat_memory):
        part(sys.argv[1])
