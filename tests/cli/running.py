"""Runs the binary that $HORNET names, in a folder of the test's own."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

HORNET = os.environ["HORNET"]


class HornetTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()

    def write(self, name: str, content: str | bytes) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def hornet(
        self, *arguments: str, stdin: str = "", **environment: str
    ) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [HORNET, *arguments],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=self.folder,
            env={**os.environ, **environment},
            timeout=60,
            check=False,
        )

    def expect(
        self, arguments: list[str], output: str, status: int = 0, errors: str = "", stdin: str = ""
    ) -> None:
        """Standard error must hold `errors`, or be empty if that is."""
        result = self.hornet(*arguments, stdin=stdin)
        self.assertEqual((result.stdout, result.returncode), (output, status), result.stderr)
        if errors:
            self.assertIn(errors, result.stderr)
        else:
            self.assertEqual(result.stderr, "")
