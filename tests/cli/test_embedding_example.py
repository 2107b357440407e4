"""The program in examples/embedding prints what its policy implies."""

import os
import subprocess
import unittest
from pathlib import Path


class EmbeddingExample(unittest.TestCase):
    def test_access_control(self):
        program = Path(os.environ["HORNET"]).parent / "examples" / "access_control"
        result = subprocess.run([program], capture_output=True, text=True, timeout=60)
        expected = Path(__file__).with_name("access_control.txt").read_text()
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, expected, ""))
