#!/usr/bin/env python3
"""Replays the console blocks of the README and docs/, and compares what they print.

A line that starts with `$ ` is a shell command, and the lines up to the next are its output, with
standard error. A line `...` stands for any lines. Each page runs in a folder of its own, which has
a copy of samples/.
"""
from __future__ import annotations

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^```console\n(.*?)^```$", re.M | re.S)
EXCHANGE = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.M)


def agrees(shown: str, printed: str) -> bool:
    lines = (r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n"
             for line in shown.splitlines())
    return re.fullmatch("".join(lines), printed) is not None


class Replay:
    def __init__(self, program: Path) -> None:
        self.environment = {**os.environ, "PATH": f"{program.parent}:{os.environ['PATH']}"}
        self.passed = 0
        self.failed = 0

    def exchange(self, page: Path, folder: str, command: str, shown: str) -> str:
        """Returns the exchange as it should stand in the page."""
        printed = subprocess.run(command, shell=True, cwd=folder, env=self.environment, text=True,
                                 stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                 stderr=subprocess.STDOUT).stdout
        if agrees(shown, printed):
            self.passed += 1
            return f"$ {command}\n{shown}"
        self.failed += 1
        print(f"FAILED: {page.relative_to(ROOT)}: {command}\nshown:\n{shown}printed:\n{printed}")
        return f"$ {command}\n{printed}"

    def page(self, page: Path) -> str:
        with tempfile.TemporaryDirectory(prefix="causaldbg-docs-") as folder:
            shutil.copytree(ROOT / "samples", Path(folder) / "samples")
            return BLOCK.sub(
                lambda block: EXCHANGE.sub(
                    lambda found: self.exchange(page, folder, found[1], found[2]),
                    block[0].removesuffix("```")) + "```",
                page.read_text(encoding="utf-8"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--update", action="store_true", help="rewrite the outputs that differ")
    arguments = parser.parse_args()
    replay = Replay(arguments.program.resolve())
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        replayed = replay.page(page)
        if arguments.update:
            page.write_text(replayed, encoding="utf-8")
    print(f"{replay.passed} passed, {replay.failed} failed")
    return 0 if replay.passed > 0 and replay.failed == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
