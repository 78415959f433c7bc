"""Sets of working programs, and what `check` says of one."""
import json
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from differential.examples import WITH_INSTANCES, Example, paired, single_files

SOLVING_SECONDS = 1.5
LACKS = (b"does not occur in any rule head", b"interval undefined")
HELP = ("a folder of programs, or a file with the arguments of one run on each line, relative to "
        "its folder; clingo's examples by default")


def clingo_examples() -> list[Example]:
    """One instance for each encoding, and no file of facts alone, which could not be warned of."""
    pairs = {(folder, words[0]): (folder, words) for folder, words in paired(WITH_INSTANCES)}
    return [*pairs.values(), *((folder, words) for folder, words in single_files()
                               if (folder, words[0]) not in pairs
                               and ":-" in (folder / words[0]).read_text(errors="replace"))]


def works(example: Example) -> bool:
    """It has a model, and lacks no input."""
    try:
        done = subprocess.run(["clingo", "-q", "--opt-mode=ignore", *example[1]], cwd=example[0],
                              capture_output=True, timeout=SOLVING_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        return False
    return done.returncode in (10, 30) and not any(sign in done.stderr for sign in LACKS)


def encodings_in(folder: Path) -> Iterator[Example]:
    """Each with the first `inst*.lp` beside it. Scripts are not run."""
    for path in sorted(folder.rglob("*.lp")):
        instances = sorted(path.parent.glob("inst*.lp"))
        files = [path, *instances[:1]]
        text = "".join(file.read_text(errors="replace") for file in files)
        if path not in instances and ":-" in text and "#script" not in text and (
                '#include "' not in text):
            yield path.parent, [file.name for file in files]


def examples_of(corpus: Path | None) -> list[Example]:
    if corpus is None:
        return clingo_examples()
    if corpus.is_dir():
        return list(filter(works, encodings_in(corpus)))
    return [(corpus.parent, shlex.split(line)) for line in corpus.read_text().splitlines()]


def warnings_of(program: Path, example: Example) -> list[dict[str, Any]] | None:
    """None if the program is refused."""
    done = subprocess.run([program, "check", "--format=json", *example[1]], cwd=example[0],
                          capture_output=True, text=True, check=False)
    if done.returncode < 0 or "internal error" in done.stderr:
        raise RuntimeError(f"check failed on {example}: {done.stderr}")
    return json.loads(done.stdout)["warnings"] if done.returncode in (0, 1) else None
