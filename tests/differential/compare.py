#!/usr/bin/env python3
"""Gives the same goals to Hornet and to SWI-Prolog, and reports where they differ.

Answers, their order, standard output and exceptions (without the context of an error) must
be the same, up to the names of variables. Hornet may leave fewer choice points, never more.
goal_files.py describes the input. The binary is $HORNET, or else build/hornet.
"""

import argparse
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from goal_files import ROOT, Goal, GoalFile, all_goal_files, read_goal_file

DRIVER = Path(__file__).resolve().parent / "driver.pl"
SECONDS_PER_FILE = 300
ADDRESS_SPACE_BYTES = 4_000_000 * 1024
REPORT = "\x1e"  # starts each line that the driver prints
EXHAUSTED = f"{REPORT}fail\n"
NOT_FINISHED = "the process ended before this goal did\n"


def hornet_command() -> list[str]:
    return [str(Path(os.environ.get("HORNET", ROOT / "build/hornet")).resolve())]


def swipl_command() -> list[str]:
    return ["swipl", "-f", "none", "--no-packs"]


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE_BYTES, ADDRESS_SPACE_BYTES))


def prolog_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def normalise(outcome: str) -> str:
    """Replaces what changes from run to run: variable numbers and addresses."""
    numbers: dict[str, int] = {}
    outcome = re.sub(
        r"\b_[GL]?\d+\b", lambda match: f"_{numbers.setdefault(match[0], len(numbers))}", outcome
    )
    outcome = re.sub(r"'?<(stream|clause|record|mutex)>\(\w+\)'?", r"<\1>", outcome)
    return outcome.replace(" ''\n", "\n")


def ask(command: list[str], file: GoalFile) -> list[str]:
    """Returns what each goal printed. The goals run in an empty folder of their own."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "program.pl").write_text(file.program, encoding="utf-8")
        texts = "".join(f"{prolog_string(goal.text)}.\n" for goal in file.goals)
        Path(folder, "goals.txt").write_text(texts, encoding="utf-8")
        start = f"use_module({prolog_string(str(DRIVER))}), consult(program), ask_goals('goals.txt')"
        output = subprocess.run(
            [*command, "-q", "-g", start, "-t", "halt"],
            cwd=folder,
            env={**os.environ, "LC_ALL": "C.UTF-8", "TZ": "UTC"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=SECONDS_PER_FILE,
            # A sanitized Hornet reserves far more address space than it uses.
            preexec_fn=None if "HORNET_SANITIZED" in os.environ else limit_memory,
            check=False,
        ).stdout.decode(errors="replace")
    finished = re.findall(f"{REPORT}goal ''\n(.*?){REPORT}end ''\n", output, re.DOTALL)
    return [normalise(text) for text in finished] + [NOT_FINISHED] * (
        len(file.goals) - len(finished)
    )


def agree(hornet: str, swipl: str) -> bool:
    return hornet != NOT_FINISHED and swipl in (hornet, hornet + EXHAUSTED)


def on_one_line(outcome: str) -> str:
    return outcome.replace(REPORT, "").rstrip("\n").replace("\n", " | ")


def complaint(goal: Goal, hornet: str, swipl: str, documented: str) -> str | None:
    if goal.known_difference is None or NOT_FINISHED in (hornet, swipl):
        if agree(hornet, swipl):
            return None
        return f"hornet: {on_one_line(hornet)}\n  swipl:  {on_one_line(swipl)}"
    if agree(hornet, swipl):
        return "is marked as different, but the systems agree"
    if goal.known_difference not in documented:
        return f"docs/compatibility.md does not say: {goal.known_difference}"
    return None


def differences(path: Path) -> list[str]:
    file = read_goal_file(path)
    documented = " ".join((ROOT / "docs/compatibility.md").read_text(encoding="utf-8").split())
    outcomes = zip(file.goals, ask(hornet_command(), file), ask(swipl_command(), file), strict=True)
    found = []
    for goal, hornet, swipl in outcomes:
        if text := complaint(goal, hornet, swipl, documented):
            found.append(f"{path.name}:{goal.line}: {goal.text}\n  {text}")
        if NOT_FINISHED in (hornet, swipl):
            break
    return found


def show(command: list[str], path: Path) -> None:
    file = read_goal_file(path)
    for goal, outcome in zip(file.goals, ask(command, file), strict=True):
        print(f"{goal.text}  => {on_one_line(outcome)}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="goal files (default: all)")
    parser.add_argument("--show", choices=["hornet", "swipl"], help="print one system's outcomes")
    options = parser.parse_args()
    paths = options.files or all_goal_files()
    if options.show != "hornet" and shutil.which("swipl") is None:
        print("skipped: swipl is not installed")
        return 0
    if options.show:
        for path in paths:
            show(hornet_command() if options.show == "hornet" else swipl_command(), path)
        return 0
    found = [difference for path in paths for difference in differences(path)]
    print(*found, f"{len(found)} unexplained differences in {len(paths)} files", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
