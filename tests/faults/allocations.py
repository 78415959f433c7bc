"""Fails each allocation of every command and format in turn; sweep.c checks each failed run."""
import argparse
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Iterator

from support.commands import QUESTIONS, first_question, formats_by_command, write_files


def sweeps(program: Path) -> Iterator[list[str]]:
    for question in QUESTIONS:
        yield ["all", *question]
    for command, formats in formats_by_command(program).items():
        for name in formats:
            yield ["writing", *first_question(command), "-o", f"out.{name}"]


def sweep(program: Path, sweeper: Path, words: list[str]) -> tuple[int, str]:
    """The number of failures that were injected, and what went wrong, if anything."""
    with (tempfile.TemporaryDirectory(prefix="causaldbg-faults-") as folder,
          tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors):
        write_files(Path(folder))
        expected = subprocess.run([program, *words[1:]], cwd=folder, capture_output=True)
        code = subprocess.call([sweeper, *words], cwd=folder, stdout=output, stderr=errors)
        output.seek(0)
        errors.seek(0)
        messages = errors.read().decode(errors="replace")
        counts = re.findall(r"(?m)^failures: ([1-9]\d*)$", messages)
        if code != 0 or not counts:
            return 0, f"exit code {code}\n{messages}"
        if output.read() != expected.stdout:
            return 0, "after the failures, the answer is another"
        return int(counts[0]), ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("sweeper", type=Path)
    parser.add_argument("only", nargs="?", default="", help="part of a command line")
    arguments = parser.parse_args()
    program, sweeper = arguments.program.resolve(), arguments.sweeper.resolve()
    chosen = [words for words in sweeps(program) if arguments.only in shlex.join(words)]
    with ProcessPoolExecutor() as pool:
        results = list(pool.map(partial(sweep, program, sweeper), chosen))
    faults = [f"FAILED: {shlex.join(words)}\n{fault}"
              for words, (_, fault) in zip(chosen, results) if fault]
    injected = sum(count for count, _ in results)
    print(*faults, f"{len(chosen)} sweeps failed {injected} allocations; {len(faults)} faults",
          sep="\n")
    return 0 if chosen and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
