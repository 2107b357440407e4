"""Reads the files in goals/.

A line that starts with `?- ` is a goal, and indented lines continue it. All other lines are
a program, which is loaded first. Variables whose names start with `_` are not compared.
A goal that ends with `% differs: PHRASE` is known to differ, and docs/compatibility.md must
hold the phrase.
"""

import re
from dataclasses import dataclass
from pathlib import Path

GOALS = Path(__file__).resolve().parent / "goals"
ROOT = GOALS.parents[2]

_GOAL = re.compile(r"^\?- (.*(?:\n[ \t]+\S.*)*)", re.MULTILINE)
_MARK = re.compile(r"\s*% differs: (.*)\Z")


@dataclass(frozen=True)
class Goal:
    line: int
    text: str
    known_difference: str | None


@dataclass(frozen=True)
class GoalFile:
    path: Path
    program: str
    goals: list[Goal]


def read_goal_file(path: Path) -> GoalFile:
    source = path.read_text(encoding="utf-8")
    goals = []
    for match in _GOAL.finditer(source):
        line = source.count("\n", 0, match.start()) + 1
        mark = _MARK.search(match[1])
        goals.append(Goal(line, _MARK.sub("", match[1]), mark[1].strip() if mark else None))
    program = _GOAL.sub(lambda match: "\n" * match[0].count("\n"), source)
    return GoalFile(path, program, goals)


def all_goal_files() -> list[Path]:
    return sorted(GOALS.glob("*.pl"))
