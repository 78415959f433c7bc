#!/usr/bin/env python3
"""Checks that each folder includes only those above it in the table of docs/architecture.md,
and that no question includes another."""
from __future__ import annotations

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> int:
    manual = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    folders = [ROOT / name for name in re.findall(r"^\| `(src/\w+|viz)` \|", manual, re.M)]
    faults = [f"{folder.relative_to(ROOT)} is not in the table"
              for folder in (ROOT / "src").iterdir() if folder not in folders]
    for position, folder in enumerate(folders):
        later = {other.name for other in folders[position + 1:]}
        for path in sorted(folder.rglob("*.[chly]")):
            included = re.findall(r'^#include "(\w+)/', path.read_text(encoding="utf-8"), re.M)
            faults += [f"{path.relative_to(ROOT)} includes from {name}"
                       for name in sorted(later.intersection(included))]
    for path in sorted((ROOT / "src/questions").glob("*/*.[ch]")):
        others = set(re.findall(r'^#include "questions/(\w+)/', path.read_text(encoding="utf-8"),
                                re.M)) - {path.parent.name}
        faults += [f"{path.relative_to(ROOT)} includes from the question {name}"
                   for name in sorted(others)]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
