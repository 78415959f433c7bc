"""The example in each command's help runs as it is shown, among the samples."""
from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from process_support import PATIENCE, PROGRAM, ProcessTest

SAMPLES = Path(__file__).resolve().parents[2] / "samples"


class ExampleTest(ProcessTest):
    def test_each_example_runs(self) -> None:
        for sample in [*SAMPLES.glob("*.*"), *SAMPLES.glob("paper/*")]:
            shutil.copy(sample, self.folder)
        (self.folder / "causaldbg").symlink_to(PROGRAM)
        environment = {**os.environ, "PATH": f"{self.folder}:{os.environ['PATH']}"}
        commands = re.findall(r"^  ([a-z-]+)  ", self.finish(self.start("--help"), 0), re.MULTILINE)
        self.assertIn("explain", commands)
        for command in commands:
            usage = self.finish(self.start(command, "--help"), 0)
            (example,) = re.findall(r"^Example:\n  (.*)", usage, re.MULTILINE)
            with self.subTest(example):
                # clingo's exit code for a model is 10 or 30.
                script = 'clingo() { grep -x SATISFIABLE <(command clingo); }'
                run = subprocess.run(["bash", "-o", "pipefail", "-c", f"{script}; {example}"],
                                     cwd=self.folder, env=environment, capture_output=True,
                                     stdin=subprocess.DEVNULL, encoding="utf-8", timeout=PATIENCE,
                                     check=False)
                self.assertEqual(run.returncode, int(command == "diff"), run.stderr)
