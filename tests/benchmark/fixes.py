"""Counts the planted bugs that `fix` mends. Run it with `make fixes`.

An exercise is a right program, with lines `% seen: FACTS` and `% unseen: FACTS`. `fix` gets the
answers of the seen instances, and never the right program. clingo then judges its first patch on
all the instances."""
import argparse
import json
import random
import re
import statistics
import subprocess
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from benchmark.planted_bugs import edited
from benchmark.slips import SLIPS, answers_of, bugs_of_kind, either, replacing

FORMS = {
    "dropped bound": either(replacing(r"^\w+ (?={)", ""), replacing(r"(?<=}) \w+", "")),
    "rule for a choice": either(replacing(r"^.*{ ([^:]*) : (.*) }.* :-", r"\1 :- \2,"),
                                replacing(r"^{ ([^:]*) } :-", r"\1 :-")),
    "number for a constant": replacing(r"(?<![\w(])[bhkn]\b(?!\()", "2", "3"),
}
KINDS = {**SLIPS, **FORMS}


@dataclass(frozen=True)
class Exercise:
    right: str
    seen: list[str]
    unseen: list[str]

    def agrees(self, text: str, instances: list[str]) -> bool:
        def shown(program: str, facts: str) -> set[frozenset[str]] | None:
            answers = answers_of(f"{program}\n{facts}", (Path(), ["-"]))
            return None if answers is None else {atoms for atoms, _ in answers}
        return all(shown(text, facts) == shown(self.right, facts) for facts in instances)


def read_exercise(path: Path) -> Exercise:
    text = path.read_text(encoding="utf-8")
    seen, unseen = (re.findall(rf"(?m)^% {word}: (.*)", text) for word in ("seen", "unseen"))
    return Exercise(re.sub(r"(?m)^%.*\n", "", text), seen, unseen)


def plant(exercise: Exercise, count: int, chance: random.Random) -> tuple[str, list[str]]:
    """Slips of different kinds, each of which changes the answers that are seen."""
    text, kinds = exercise.right, list[str]()
    while len(kinds) < count:
        kind = chance.choice([each for each in KINDS if each not in kinds])
        if bugs := bugs_of_kind(text, KINDS[kind], kind):
            wrong = chance.choice(bugs).wrong
            before = Exercise(text, [], [])
            if (answers_of(f"{wrong}\n{exercise.seen[0]}", (Path(), ["-"])) is not None
                    and not exercise.agrees(wrong, exercise.seen)
                    and (not before.agrees(wrong, exercise.seen) or chance.random() < 0.5)):
                text, kinds = wrong, [*kinds, kind]
    return text, kinds


def first_fix(program: Path, exercise: Exercise, wrong: str) -> tuple[str | None, float]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "cases").mkdir()
        (folder / "wrong.lp").write_text(wrong)
        for number, facts in enumerate(exercise.seen):
            (folder / f"cases/{number}.lp").write_text(f'{facts}\n%!expect only "{number}.txt".\n')
            (folder / f"cases/{number}.txt").write_text(subprocess.run(
                ["clingo", "0", "--project", "--opt-mode=optN", "-Wnone"], text=True, check=False,
                input=f"{exercise.right}\n{facts}", capture_output=True).stdout)
        start = time.perf_counter()
        done = subprocess.run([program, "fix", "wrong.lp", "--case=cases", "--format=json"],
                              cwd=folder, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
    if done.returncode not in (0, 1):
        raise SystemExit(f"fix failed on\n{wrong}\n{done.stderr}")
    fixes = json.loads(done.stdout)["fixes"]
    return edited(wrong, fixes[0]["edits"]) if fixes else None, seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folder", type=Path, help="of exercises")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--counts", type=int, nargs="+", default=[3, 2, 1],
                        help="of bugs in each exercise with one slip, with two, and so on")
    parser.add_argument("--missed", action="store_true", help="print each that is not mended")
    arguments = parser.parse_args()
    results = defaultdict(list)
    for path in sorted(arguments.folder.glob("*.lp")):
        exercise = read_exercise(path)
        for slips, count in enumerate(arguments.counts, 1):
            for number in range(count):
                chance = random.Random(f"{arguments.seed} {path.name} {slips} {number}")
                wrong, kinds = plant(exercise, slips, chance)
                fixed, seconds = first_fix(arguments.program.resolve(), exercise, wrong)
                if fixed is not None and not exercise.agrees(fixed, exercise.seen):
                    raise SystemExit(f"this does not meet the expectations:\n{fixed}")
                is_right = fixed is not None and exercise.agrees(fixed, exercise.unseen)
                results[slips].append((fixed is not None, is_right, seconds))
                if arguments.missed and not is_right:
                    print(f"% {path.stem}: {', '.join(kinds)}; {seconds:.1f} s\n{wrong}"
                          f"% became\n{fixed}\n", flush=True)
    print("| Slips | Bugs | Patched | Right on unseen instances | Median | Slowest |")
    print("|--:" * 6 + "|")
    for slips, rows in results.items():
        patched, right, times = zip(*rows)
        print(f"| {slips} | {len(rows)} | {sum(patched)} | {sum(right)} | "
              f"{statistics.median(times):.1f} s | {max(times):.1f} s |")


if __name__ == "__main__":
    main()
