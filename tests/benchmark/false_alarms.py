"""Counts the working programs on which `check` warns: clingo's own examples, and those that a list
names. Run it with `make false-alarms`."""
import argparse
import json
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any, Optional

from differential.examples import FOLDER, WITH_INSTANCES, Example, paired, single_files


def clingo_examples() -> list[Example]:
    """One instance for each encoding, and no file of facts alone, which could not be warned of."""
    pairs = {(folder, words[0]): (folder, words) for folder, words in paired(WITH_INSTANCES)}
    return [*pairs.values(), *((folder, words) for folder, words in single_files()
                               if (folder, words[0]) not in pairs
                               and ":-" in (folder / words[0]).read_text(errors="replace"))]


def warnings_of(program: Path, example: Example) -> Optional[list[dict[str, Any]]]:
    """None if the program is refused."""
    done = subprocess.run([program, "check", "--format=json", *example[1]], cwd=example[0],
                          capture_output=True, text=True, check=False)
    return json.loads(done.stdout)["warnings"] if done.returncode in (0, 1) else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--list", type=Path, help="a file with the arguments of one run on each "
                        "line, relative to its folder; in place of clingo's examples")
    arguments = parser.parse_args()
    if arguments.list is None and not any(FOLDER.rglob("*.lp")):
        print(f"SKIPPED: there are no examples in {FOLDER}; slim images leave them out")
        return 0
    examples = clingo_examples() if arguments.list is None else [
        (arguments.list.parent, shlex.split(line))
        for line in arguments.list.read_text().splitlines()]
    results = [warnings_of(arguments.program.resolve(), example) for example in examples]
    for example, warnings in zip(examples, results):
        for warning in warnings or []:
            print(f"{example[0] / warning['file']}:{warning['line']}: {warning['message']}")
    checked = [warnings for warnings in results if warnings is not None]
    warned = sum(bool(warnings) for warnings in checked)
    print(f"{warned} of {len(checked)} programs get a warning; "
          f"{len(results) - len(checked)} more are refused")
    return 0 if warned * 10 <= len(checked) else 1


if __name__ == "__main__":
    sys.exit(main())
