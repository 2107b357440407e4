"""Queries and their expected output, as they stand in the comments of Prolog files.

In a test case or an example a query opens with `%?- `, and in a library's comment with `%   ?- `.
It runs to the first line that ends with a full stop. The `%   ` lines below it are what the piped
prompt must print for it, on standard output and standard error together. What loading the file
prints belongs to its first query. A line `%options --iso` adds command-line options.
"""

import difflib
import re
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path

INDENT = "%   "
CASE_PROMPT = "%?- "
SAMPLE_PROMPT = INDENT + "?- "
OPTIONS = "%options "
# A sample's answer leaves out the variables whose names start with an underscore.
SAMPLE_OPTIONS = ["-g", "set_prolog_flag(toplevel_print_anon, false)"]
# Asked after each query, to tell where its output ends.
SEPARATOR_QUERY = r"put_char(user_output, '\x1e\')."
SEPARATOR = re.compile(r"\x1e\n?true\.\n+")
VARIABLE_NUMBER = re.compile(r"\b_[G]?\d+\b")


@dataclass
class Query:
    line: int  # counts from 1
    text: str
    expected: list[str]
    expected_span: slice  # of the file's lines


@dataclass
class Session:
    """Queries that one run of Hornet answers in turn."""

    path: Path
    arguments: list[str]
    queries: list[Query]


def read_lines(path: Path) -> list[str]:
    return path.read_bytes().decode(errors="surrogateescape").split("\n")


def parse_query(lines: list[str], start: int, prompt: str) -> Query:
    text = [lines[start].removeprefix(prompt)]
    first = start + 1
    while not text[-1].rstrip().endswith(".") and lines[first].startswith(INDENT):
        text.append(lines[first].removeprefix(INDENT))
        first += 1
    end = first
    for at in range(first, len(lines)):
        if lines[at].startswith(INDENT) and not lines[at].startswith(prompt):
            end = at + 1
        elif lines[at].rstrip() != "%" or prompt == SAMPLE_PROMPT:
            break  # only in a case may the output hold an empty line
    expected = [line[len(INDENT) :] for line in lines[first:end]]
    return Query(start + 1, "\n".join(text), expected, slice(first, end))


def case_sessions(path: Path) -> list[Session]:
    """One session that loads the file; none for a file with no query, which others may load."""
    lines = read_lines(path) + [""]
    queries = [
        parse_query(lines, at, CASE_PROMPT)
        for at, line in enumerate(lines)
        if line.startswith(CASE_PROMPT)
    ]
    options = [
        word for line in lines if line.startswith(OPTIONS) for word in shlex.split(line)[1:]
    ]
    return [Session(path, [*options, path.name], queries)] if queries else []


def sample_sessions(path: Path) -> list[Session]:
    """One session for each comment of a library that holds samples."""
    lines = read_lines(path) + [""]
    sessions: list[Session] = []
    queries: list[Query] = []
    for at, line in enumerate(lines):
        if line.startswith(SAMPLE_PROMPT):
            queries.append(parse_query(lines, at, SAMPLE_PROMPT))
        elif queries and not line.startswith("%"):
            sessions.append(Session(path, SAMPLE_OPTIONS, queries))
            queries = []
    return sessions


def ask(hornet: Path, session: Session, timeout: float) -> list[list[str]]:
    """The lines printed for each query. A crash or a hang shows as one more line."""
    script = "".join(f"{query.text}\n{SEPARATOR_QUERY}\n" for query in session.queries)
    try:
        result = subprocess.run(
            [hornet, "-q", *session.arguments],
            input=script.encode(errors="surrogateescape"),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            cwd=session.path.parent,
            timeout=timeout,
            check=False,
        )
        output = result.stdout
        ending = f"\n<signal {-result.returncode}>" if result.returncode < 0 else ""
    except subprocess.TimeoutExpired as expired:
        output, ending = expired.stdout or b"", f"\n<no end after {timeout:g} s>"
    parts = SEPARATOR.split(output.decode(errors="surrogateescape") + ending)
    count = len(session.queries)
    parts += ["<not reached>"] * (count - len(parts))
    parts[count - 1 :] = ["".join(parts[count - 1 :])]
    return [trimmed_lines(part) for part in parts]


def trimmed_lines(text: str) -> list[str]:
    text = text.rstrip().lstrip("\n")
    return [line.rstrip() for line in text.split("\n")] if text else []


def differences(query: Query, printed: list[str]) -> list[str]:
    """A diff, empty if they agree. The numbers of unnamed variables do not count."""
    expected, actual = (
        [VARIABLE_NUMBER.sub("_N", line.rstrip()) for line in lines]
        for lines in (query.expected, printed)
    )
    return list(difflib.unified_diff(expected, actual, lineterm="", n=5))[3:]


def rewrite(path: Path, changes: list[tuple[Query, list[str]]]) -> None:
    """Makes what each query printed its expected text."""
    lines = read_lines(path)
    for query, printed in sorted(changes, key=lambda change: -change[0].line):
        lines[query.expected_span] = [(INDENT + line).rstrip() for line in printed]
    path.write_bytes("\n".join(lines).encode(errors="surrogateescape"))
