#!/usr/bin/env python3
"""Holds the source to docs/architecture.md: each floor includes only those before it in the table,
no question includes another, and a type name that a header exports has one meaning."""
from __future__ import annotations

import re
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TYPE_NAME = re.compile(r"^(?:typedef [^;\n]*?|\} )\b([A-Z]\w*[a-z]\w*)(?:;|\(\w)", re.M)


def floors() -> list[Path]:
    manual = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    names = re.findall(r"^\|[^|]*\| `(\w+)` \|", manual.partition("\n### ")[0], re.M)
    return [ROOT / name if name == "viz" else ROOT / "src" / name for name in names]


def sources(folder: Path) -> list[tuple[Path, str]]:
    return [(path.relative_to(ROOT), path.read_text(encoding="utf-8"))
            for path in sorted(folder.rglob("*.[chly]"))]


def faults_of_order(folders: list[Path]) -> list[str]:
    faults = [f"{folder.relative_to(ROOT)} is not in the table"
              for folder in (ROOT / "src").iterdir() if folder not in folders]
    for position, folder in enumerate(folders):
        later = {other.name for other in folders[position + 1:]}
        for path, text in sources(folder):
            faults += [f"{path} includes from {name}" for name in
                       sorted(later.intersection(re.findall(r'^#include "(\w+)/', text, re.M)))]
    return faults


def faults_of_questions() -> list[str]:
    return [f"{path} includes from the question {name}"
            for path, text in sources(ROOT / "src/questions")
            for name in re.findall(r'^#include "questions/(\w+)/', text, re.M)
            if name != path.parent.name]


def faults_of_names(folders: list[Path]) -> list[str]:
    homes = defaultdict(set)
    for folder in folders:
        for path, text in sources(folder):
            for name in TYPE_NAME.findall(text):
                homes[name].add(path)
    return [f"{name} names a type in each of {', '.join(map(str, sorted(paths)))}"
            for name, paths in homes.items()
            if len(paths) > 1 and any(path.suffix == ".h" for path in paths)]


def main() -> int:
    folders = floors()
    faults = faults_of_order(folders) + faults_of_questions() + faults_of_names(folders)
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
