"""Running causaldbg in a folder of its own, perhaps with a script in place of clingo."""
from __future__ import annotations

import os
import select
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

PROGRAM = os.path.abspath(os.environ.get("CAUSALDBG", "build/causaldbg"))
# Only a bound on a test that has gone wrong.
PATIENCE = 60


class ProcessTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.write("a.lp", "a: p.\n")

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.write_text(text)
        return path

    def names(self) -> list[str]:
        return sorted(path.name for path in self.folder.iterdir())

    def mock(self, script: str) -> str:
        """The option that runs a shell script as clingo."""
        self.write("mock", f"#!/bin/sh\n{script}\n").chmod(0o755)
        return "--clingo=./mock"

    def start(self, *words: str, **options: Any) -> subprocess.Popen[str]:
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE,
                   "stderr": subprocess.PIPE, **options}
        process = subprocess.Popen([PROGRAM, *words], cwd=self.folder, encoding="utf-8", **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def finish(self, process: subprocess.Popen[str], code: int, message: str = "") -> str:
        """Checks the exit code and standard error, and returns standard output."""
        output, errors = process.communicate(timeout=PATIENCE)
        self.assertEqual(process.returncode, code, errors)
        self.assertIn(message, errors or "")
        return output

    def read_some(self, descriptor: int) -> bytes:
        self.assertTrue(select.select([descriptor], [], [], PATIENCE)[0], "nothing came")
        return os.read(descriptor, 1 << 16)
