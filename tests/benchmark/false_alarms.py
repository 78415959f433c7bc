"""Counts the working programs on which `check` warns, and fails if in some corpus they are more
than one in twenty. Run it with `make false-alarms`."""
import argparse
import sys
from pathlib import Path

from benchmark.corpus import HELP, examples_of, warnings_of

ONE_IN = 20


def is_quiet(program: Path, corpus: Path | None) -> bool:
    examples = examples_of(corpus)
    results = [warnings_of(program, example) for example in examples]
    for example, warnings in zip(examples, results):
        for warning in warnings or []:
            print(f"{example[0] / warning['file']}:{warning['line']}: {warning['message']}")
    checked = [warnings for warnings in results if warnings is not None]
    warned = sum(bool(warnings) for warnings in checked)
    print(f"{corpus or 'examples of clingo'}: {warned} of {len(checked)} programs get a warning; "
          f"{len(results) - len(checked)} more are refused")
    return warned * ONE_IN <= len(checked)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("corpora", type=Path, nargs="*", help=HELP)
    arguments = parser.parse_args()
    quiet = [is_quiet(arguments.program.resolve(), each) for each in arguments.corpora or [None]]
    return 0 if all(quiet) else 1


if __name__ == "__main__":
    sys.exit(main())
