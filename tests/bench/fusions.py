#!/usr/bin/env python3
"""Chooses the runs of instructions to fuse, and rewrites src/compile/fusions.def.

Build the target counting_hornet first. It counts what the benchmarks, the examples and the test
cases execute. Runs are then taken one by one, by what they save over all those programs for the
code that they add. A run that is longer than a pair must serve several programs.
"""

import argparse
import heapq
import math
import os
import re
import subprocess
import sys
import tempfile
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import compare

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests"))
import transcripts

HORNET = ROOT / "build/tests/counting_hornet"
LIST = ROOT / "src/compile/fusions.def"
OPCODES = re.findall(r"^HORNET_OP\((\w+)", (LIST.parent / "opcodes.def").read_text(), re.M)
LONGEST_RUN = 7
FEWEST_PROGRAMS = 2
LEAST_SHARE = 1e-4  # of a program's time; anything rarer is noise
# Rough costs in time.
INSTRUCTION, DISPATCH, FETCH, TYPE_TEST = 9, 7, 2, 3
# Rough costs in code, for the instructions that take more than one unit.
SIZES = {
    r"get_value.*|read_value|builtin.|test_(order|.*identical)|get_order": 6,
    r"(retry|trust)_.*|get_constant.*|read_constant|add.*|subtract.*|multiply|.*_goal": 4,
    r"try_.*|get_(pair|argument)|bind_built|switch_.*|test_.*|.*cut|integer_divide|modulo": 3,
    r"set_value|get_list|get_structure|call|execute|leave|bit_.*|shift_.*|apply_.*": 2,
}

Part = tuple[str, int | None]  # the instruction, and its operand that is fed
Run = tuple[Part, ...]

# What constraints expand to where their operands turn out to be integers.
GUARDED_ARITHMETIC: list[Run] = [
    tuple((name, None) for name in text.split())
    for text in (
        "test_type test_type test_numbers",
        "test_type test_type add jump",
        "test_type test_small jump",
        "test_type subtract test_small",
        "test_type add_small jump",
        "test_type subtract_small jump",
    )
]


@dataclass
class Stretch:
    """Instructions that ran with no jump, and those that would have followed."""

    executed: int
    runs_from: list[Run]  # for each that ran, the longest run from it, fed wherever it can be
    shares: dict[str, float] = field(default_factory=dict)  # by program: count over total cost
    cost: int = 0


def run_from(tokens: list[str]) -> Run:
    parts: list[Part] = []
    has_feeder = False
    for token in tokens[:LONGEST_RUN]:
        name, _, operand = token.rstrip(">").partition("<")
        parts.append((name, int(operand) if operand and has_feeder else None))
        has_feeder |= token.endswith(">")
    return tuple(parts)


def workloads(scratch: Path) -> Iterator[tuple[str, list[str], str]]:
    """A program's name, and the arguments and input of one run that counts towards it."""
    for name in ("classic", "everyday", "solvers", "styles"):
        for source in compare.programs(name):
            file = compare.prepare(source, scratch)
            until = "repeat, \\+ \\+ benchmark(false), statistics(inferences, N), N > 1000000"
            yield source.stem, ["-g", until, "-t", "halt", str(file)], ""
    folders = ("clpfd", "coroutines", "diagnostics", "explain", "libraries", "lint", "tabling")
    files = [path for name in folders for path in (ROOT / "tests/cases" / name).glob("*.pl")]
    for path in sorted([*files, *ROOT.glob("examples/*.pl")]):
        for session in transcripts.case_sessions(path):
            queries = "".join(f"{query.text}\n" for query in session.queries)
            yield path.parent.name, [*session.arguments[:-1], str(path)], queries


def count() -> list[Stretch]:
    stretches: dict[str, Stretch] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for program, arguments, text in workloads(Path(scratch)):
            environment = os.environ | {"HORNET_RUNS": f"{scratch}/{program}.runs"}
            subprocess.run([HORNET, "-q", *arguments], input=text.encode(), env=environment,
                           capture_output=True, cwd=scratch, timeout=300, check=False)
        for file in sorted(Path(scratch).glob("*.runs")):
            counts: Counter[str] = Counter()
            for line in file.read_text().splitlines():
                times, text = line.split(" ", 1)
                counts[text] += int(times)
            costs = {text: int(text.split()[0]) * (INSTRUCTION + DISPATCH) for text in counts}
            total = sum(costs[text] * times for text, times in counts.items())
            for text, times in counts.items():
                if costs[text] * times < LEAST_SHARE * total:
                    continue
                executed, *tokens = text.split()
                runs = [run_from(tokens[at:]) for at in range(int(executed))]
                stretch = stretches.setdefault(text, Stretch(int(executed), runs))
                stretch.shares[file.stem] = times / total
    return list(stretches.values())


def names(run: Run) -> tuple[str, ...]:
    return tuple(name for name, _ in run)


def feeds(run: Run) -> int:
    return sum(fed is not None for _, fed in run)


def size(run: Run) -> int:
    def of(name: str) -> int:
        return next((cost for pattern, cost in SIZES.items() if re.fullmatch(pattern, name)), 1)

    return 2 + sum(map(of, names(run)))


class Choice:
    def __init__(self, stretches: list[Stretch]) -> None:
        self.runs: dict[tuple[str, ...], list[Run]] = defaultdict(list)  # by their names
        self.users: dict[tuple[str, ...], list[Stretch]] = defaultdict(list)
        self.candidates: set[Run] = set()
        for stretch in stretches:
            found = {run[:end] for run in stretch.runs_from for end in range(2, len(run) + 1)}
            self.candidates |= found | {tuple((name, None) for name in names(run)) for run in found}
            for key in set(map(names, found)):
                self.users[key].append(stretch)
            stretch.cost = self.cost(stretch)

    def match(self, site: Run) -> Run:
        """As fuse() in fusion.cpp."""
        key = names(site)
        for end in range(len(site), 1, -1):
            for run in self.runs.get(key[:end], ()):
                if all(fed in (None, offered) for (_, fed), (_, offered) in zip(run, site)):
                    return run
        return site[:1]

    def cost(self, stretch: Stretch) -> int:
        cost = at = 0
        while at < stretch.executed:
            run = self.match(stretch.runs_from[at])[: stretch.executed - at]
            cost += DISPATCH - FETCH * feeds(run)
            for (name, _), (_, fed) in zip(run, run[1:]):
                cost -= TYPE_TEST * (fed is not None and name.startswith(("switch", "put_const")))
            at += len(run)
        return cost

    def toggle(self, run: Run) -> dict[str, float]:
        """Adds or removes the run, and gives the share of each program's time that this saves."""
        listed = self.runs[names(run)]
        listed[:] = sorted(set(listed) ^ {run}, key=order)
        saved: dict[str, float] = defaultdict(float)
        for stretch in self.users[names(run)]:
            before, stretch.cost = stretch.cost, self.cost(stretch)
            for program, share in stretch.shares.items():
                saved[program] += share * (before - stretch.cost)
        return saved

    def worth(self, run: Run) -> float:
        """Of having the run. The root favours one that helps many programs a little."""
        sign = -1 if run in self.runs[names(run)] else 1
        saved = [sign * share for share in self.toggle(run).values()]
        self.toggle(run)
        if len(run) > 2 and sum(share > LEAST_SHARE for share in saved) < FEWEST_PROGRAMS:
            return 0
        return sum(math.copysign(abs(share) ** 0.85, share) for share in saved) / size(run)

    def chosen(self) -> list[Run]:
        return sorted((run for listed in self.runs.values() for run in listed), key=order)

    def fill(self, budget: int) -> float:
        """Gives the worth of the last run that it took. A worth is updated when it comes first."""
        room = budget - sum(map(size, self.chosen()))
        left = self.candidates - set(self.chosen())
        queue = sorted((-self.worth(run), order(run), run) for run in left)
        worth = 0.0
        while room > 0 and queue[0][0] < 0:
            _, key, run = heapq.heappop(queue)
            worth = self.worth(run)
            if worth < -queue[0][0]:
                heapq.heappush(queue, (-worth, key, run))
            else:
                self.toggle(run)
                room -= size(run)
        return worth


def order(run: Run) -> tuple[list[int], int, str]:
    return [OPCODES.index(name) for name in names(run)], -feeds(run), str(run)


def spelling(run: Run) -> str:
    parts = [
        name if fed is None else f"fed({name}, {fed})" if fed else f"fed({name})"
        for name, fed in run
    ]
    line = f"HORNET_FUSE({', '.join(parts)})"
    return textwrap.fill(line, 100, subsequent_indent=" " * len("HORNET_FUSE(")) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--budget", type=int, default=2600, help="units of code to spend")
    budget = parser.parse_args().budget
    choice = Choice(count())
    for run in GUARDED_ARITHMETIC:
        choice.toggle(run)
    # A run that was taken early may lose its work to longer ones.
    for _ in range(4):
        least = choice.fill(budget)
        for run in choice.chosen():
            if run not in GUARDED_ARITHMETIC and choice.worth(run) < least:
                choice.toggle(run)
    choice.fill(budget)
    heading = LIST.read_text().partition("HORNET_FUSE(")[0]
    LIST.write_text(heading + "".join(map(spelling, choice.chosen())))


if __name__ == "__main__":
    main()
