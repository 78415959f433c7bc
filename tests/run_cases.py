#!/usr/bin/env python3
"""Runs the cases in tests/cases against a build of causaldbg; tests/README.md describes them."""
import argparse
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Optional

from support.case_file import Case, CaseError, read_cases
from support.case_run import ROOT, CaseRun


def failure_of(program: Path, case: Case) -> Optional[str]:
    with tempfile.TemporaryDirectory(prefix="causaldbg-case-") as folder:
        try:
            CaseRun(program, Path(folder)).perform(case)
        except CaseError as error:
            return f"FAILED: {case.name}\n{error}\n"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("only", nargs="?", default="", help="part of a case's path or name")
    parser.add_argument("--without", metavar="TEXT", help="leave out cases with this in a block")
    parser.add_argument("--one-in", type=int, default=1, metavar="N", help="run every Nth case")
    parser.add_argument("--seed", type=int, default=1, help="decides which cases those are")
    arguments = parser.parse_args()
    paths = sorted((ROOT / "tests" / "cases").rglob("*.cases"))
    try:
        cases = [case for path in paths for case in read_cases(Path(os.path.relpath(path)))
                 if arguments.only in case.place or arguments.only in case.name]
    except CaseError as error:
        sys.exit(str(error))
    if arguments.without is not None:
        cases = [case for case in cases
                 if not any(arguments.without in step.block for step in case.directives)]
    cases = cases[arguments.seed % arguments.one_in::arguments.one_in]
    failed = 0
    with ProcessPoolExecutor() as pool:
        for failure in pool.map(partial(failure_of, arguments.program.resolve()), cases):
            if failure is not None:
                failed += 1
                print(failure, flush=True)
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 0 if cases and failed == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
