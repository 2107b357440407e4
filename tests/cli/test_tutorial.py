"""The transcripts in the README, the tutorial and docs/explaining.md are what Hornet prints.

A `prolog` block that opens with `% NAME.pl` becomes that file. In a `console` block, a `$` line
is a command. If it opens the prompt, the `?-` lines after it are typed there.
"""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

from running import HORNET, HornetTest

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```(prolog|console)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def visible_lines(text):
    return [line.rstrip() for line in text.splitlines() if line.strip()]


class Transcripts(HornetTest):
    def run_page(self, name, least_transcripts):
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        command, count = None, 0
        for kind, text in BLOCK.findall((ROOT / name).read_text(encoding="utf-8")):
            if kind == "prolog":
                if file := re.match(r"% (\S+\.pl)\n", text):
                    self.write(file[1], text)
                continue
            lines = visible_lines(text)
            if lines[0].startswith("$ "):
                command = shlex.split(lines.pop(0))[2:]
            self.check_transcript(command, lines)
            count += 1
        self.assertGreaterEqual(count, least_transcripts)

    def check_transcript(self, arguments, lines):
        typed = [line for line in lines if line.startswith("?- ")]
        result = subprocess.run(
            [HORNET, "-q", *arguments],
            input="".join(f"{line[3:]}\n" for line in typed),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            cwd=self.folder,
            timeout=60,
        )
        expected = [line for line in lines if line not in typed]
        with self.subTest(arguments=arguments, typed=typed):
            self.assertEqual("\n".join(visible_lines(result.stdout)), "\n".join(expected))

    def test_tutorial(self):
        self.run_page("docs/tutorial.md", 6)

    def test_explaining(self):
        self.run_page("docs/explaining.md", 6)

    def test_readme(self):
        self.run_page("README.md", 2)
