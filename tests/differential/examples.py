"""Explains the examples that come with clingo: every atom of a model must have a cause.
Run from tests/ as `python3 -m differential.examples`."""
import argparse
import json
import re
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, Iterator

FOLDER = Path("/usr/share/doc/gringo/examples")
RUNS_CODE = re.compile(r"#script|#theory|@[a-z]\w*\(|&[a-z]\w*\s*[{(]")
MOST_ATOMS_EXPLAINED = 12

# A folder, the arguments common to its runs, and a pattern for the instance that each run adds.
WITH_INSTANCES = [
    ("gringo/toh", "tohE.lp", "tohI.lp"),
    ("gringo/acyc", "encoding.lp", "instance.lp"),
    ("gringo/prime-implicants", "encoding.lp", "instance.lp"),
    ("gringo/rec-cond", "encoding.lp", "instance.lp"),
    ("gringo/gbie", "gbie1.lp", "instances/sat_01.lp"),
    ("gringo/gbie", "gbie2.lp", "instances/sat_01.lp"),
    ("clingo/15puzzle", "encoding.lp -c consecutive=1", "instance1.lp"),
    ("clingo/unblock", "unblock.lp", "inst[1-4].lp"),
    ("clingo/iclingo", "incmode-int.lp", "example.lp"),
    ("clingo/robots", "robots.lp", "board.lp"),
    ("clingo/opt", "tohE.lp", "tohI.lp"),
    ("clingo/planning", "encoding.lp", "instances/*.lp"),
    ("clingo/blocksworld", "world.lp", "blocks_01.lp"),
    ("clingo/expansion/GraphColouring", "encodings/encoding.lp", "instances/0004-*.lp"),
    ("clingo/expansion/PartnerUnits", "encodings/encoding.lp", "instances/180-*.lp"),
]
# These take clingo long, or have very large models.
LONG = [
    ("gringo/gbie", "gbie2.lp", "instances/sat_0[23].lp"),
    ("clingo/15puzzle", "encoding.lp -c consecutive=0", "instance1.lp"),
    ("clingo/solitaire", "solitaire.lp", "instance.lp"),
    ("clingo/unblock", "unblock.lp", "inst5.lp"),
    ("clingo/expansion/GraphColouring", "encodings/encoding.lp", "instances/*.lp"),
    ("clingo/expansion/PartnerUnits", "encodings/encoding.lp", "instances/*.lp"),
]

Example = tuple[Path, list[str]]


class Failure(Exception):
    pass


def paired(table: list[tuple[str, str, str]]) -> Iterator[Example]:
    for folder, common, pattern in table:
        for instance in sorted((FOLDER / folder).glob(pattern)):
            yield FOLDER / folder, [*common.split(), str(instance.relative_to(FOLDER / folder))]


def single_files() -> Iterator[Example]:
    """An incremental encoding is left to the tables, since without its instance it may not end."""
    for path in sorted(FOLDER.rglob("*.lp")):
        text = path.read_text(errors="replace")
        if not (RUNS_CODE.search(text) or "#include" in text or "instances" in path.parts):
            yield path.parent, [path.name]


def ask(program: Path, example: Example, *words: str) -> str:
    folder, arguments = example
    done = subprocess.run([program, *words, *arguments], cwd=folder, capture_output=True, text=True,
                          check=False)
    if done.returncode != 0:
        raise Failure(f"{words[0]} ended with code {done.returncode}\n{done.stderr[-1000:]}")
    return done.stdout


def clingo_solves(example: Example) -> bool:
    """Asks the clingo that the examples came with, whichever causaldbg uses."""
    done = subprocess.run(["clingo", "--quiet", *example[1]], cwd=example[0], capture_output=True,
                          check=False)
    return done.returncode in (10, 30)


def require_causes(entries: list[dict[str, Any]]) -> list[str]:
    for entry in entries:
        if not entry["causes"]:
            raise Failure(f"{entry['atom']} has no cause")
    return [entry["atom"] for entry in entries]


def check(program: Path, example: Example) -> str:
    name = f"{example[0].relative_to(FOLDER)}: {' '.join(example[1])}"
    if not clingo_solves(example):
        return "unsolved"
    try:
        solved = json.loads(ask(program, example, "solve", "--max-causes=1", "--format=json"))
        atoms = require_causes(solved["models"][0]["atoms"])
        last_of_each = [*{atom.partition("(")[0]: atom for atom in atoms}.values()]
        asked = [f"--atom={atom}" for atom in last_of_each[1:MOST_ATOMS_EXPLAINED]]
        if atoms:
            answer = ask(program, example, "explain", last_of_each[0], *asked, "--format=json")
            require_causes(json.loads(answer)["explanations"])
    except Failure as failure:
        print(f"FAILED: {name}: {failure}", flush=True)
        return "failed"
    return "passed"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--only", default="", help="part of an example's folder")
    parser.add_argument("--long", action="store_true", help="run the long examples instead")
    arguments = parser.parse_args()
    if not any(FOLDER.rglob("*.lp")):
        print(f"SKIPPED: there are no examples in {FOLDER}; slim images leave them out")
        return 0
    examples = paired(LONG) if arguments.long else [*paired(WITH_INSTANCES), *single_files()]
    with ProcessPoolExecutor() as pool:
        results = list(pool.map(partial(check, arguments.program.resolve()),
                                (each for each in examples if arguments.only in str(each[0]))))
    print(f"examples: {results.count('passed')} passed, {results.count('failed')} failed, "
          f"{results.count('unsolved')} that clingo does not solve")
    return 0 if "passed" in results and "failed" not in results else 1


if __name__ == "__main__":
    sys.exit(main())
