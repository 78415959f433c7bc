"""Counts the planted bugs that `check` catches. Run it with `make planted-bugs`."""
import argparse
import random
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from benchmark.corpus import HELP, examples_of, warnings_of
from benchmark.slips import SLIPS, Bug, answers_of, planted
from differential.examples import Example

COLUMNS = ("Planted", "Warned of", "At its statement", "Mended")


def edited(text: str, edits: list[dict[str, Any]]) -> str:
    starts = [0]
    for line in text.split("\n"):
        starts.append(starts[-1] + len(line) + 1)
    for edit in reversed(edits):
        text = (text[:starts[edit["line"] - 1] + edit["column"] - 1] + edit["text"]
                + text[starts[edit["end_line"] - 1] + edit["end_column"] - 1:])
    return text


def outcome(program: Path, example: Example, bug: Bug) -> tuple[bool, ...]:
    """One truth for each of the columns."""
    with tempfile.NamedTemporaryFile("w", suffix=".lp") as file:
        file.write(bug.wrong)
        file.flush()
        warnings = warnings_of(program, (example[0], [file.name, *example[1][1:]])) or []
    own = [warning for warning in warnings if warning["file"] == file.name]
    corrections = [warning["edits"] for warning in own if "edits" in warning
                   and all(edit["file"] == file.name for edit in warning["edits"])]
    return (True, bool(warnings), any(warning["line"] in bug.lines for warning in own),
            any(answers_of(edited(bug.wrong, edits), example) == answers_of(bug.right, example)
                for edits in corrections))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("corpora", type=Path, nargs="*", help=HELP)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--missed", action="store_true", help="print each bug without a warning")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    counts: Counter[tuple[str, str]] = Counter()
    programs = set()
    for example in (each for corpus in arguments.corpora or [None] for each in examples_of(corpus)):
        if warnings_of(program, example) != []:
            continue
        for bug in planted(example, random.Random(f"{arguments.seed} {example[1][0]}")):
            programs.add(example[0] / example[1][0])
            results = outcome(program, example, bug)
            counts.update((row, column) for row in (bug.kind, "all")
                          for column, holds in zip(COLUMNS, results) if holds)
            if arguments.missed and not results[1]:
                lines = bug.wrong.split("\n")[bug.lines.start - 1:bug.lines.stop - 1]
                print(f"{example[1][0]}:{bug.lines.start}: {bug.kind}:", *map(str.strip, lines))
    print(f"In {len(programs)} programs that had no warning:\n")
    print("| Slip |", " | ".join(COLUMNS), "|\n|---|" + "--:|" * len(COLUMNS))
    for row in (*SLIPS, "all"):
        print(f"| {row} |", " | ".join(str(counts[row, column]) for column in COLUMNS), "|")


if __name__ == "__main__":
    main()
