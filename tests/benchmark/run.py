"""Prints what causaldbg costs, relative to a plain run of clingo."""
from __future__ import annotations

import argparse
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from benchmark.shapes import BUGS, EDITS, SEARCHES, SHAPES, Shape

ANSWERED = (0, 10, 20, 30)  # ours, and clingo's
DIFFERENT = 1
CPU_TICK = 0.01  # the least that GNU time reports
BOAT = Path(__file__).parents[2] / "samples/paper/boat.lp"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the largest process


def measure(command: list[str], counts_cpu: bool) -> Cost:
    """GNU time reports the memory, since a child of Python starts as large as Python."""
    start = time.perf_counter()
    done = subprocess.run(["time", "--format=%U %S %M", *command], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    if done.returncode not in ((*ANSWERED, DIFFERENT) if command[1] == "diff" else ANSWERED):
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr}")
    user, system, kilobytes = map(float, done.stderr.split()[-3:])
    return Cost(max(user + system, CPU_TICK) if counts_cpu else seconds, kilobytes / 1024)


@dataclass(frozen=True)
class Bench:
    program: str
    folder: Path
    runs: int
    counts_cpu: bool = False

    def best(self, *commands: list[str]) -> list[Cost]:
        """The commands take turns, and the quickest run counts, since noise only adds time."""
        rounds = [[measure(command, self.counts_cpu) for command in commands]
                  for _ in range(self.runs)]
        return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds)]

    def save(self, shape: Shape, size: int) -> tuple[str, str]:
        instance = shape.build(size)
        path = self.folder / f"{shape.name}-{size}.lp"
        path.write_text(instance.text)
        return instance.goal, str(path)


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def report_ratios(bench: Bench, shapes: list[Shape]) -> None:
    heading("Shape", "Size", "clingo", "`explain` time", "`explain` memory", "`redundancy` time")
    ratios = []
    for shape in shapes:
        goal, path = bench.save(shape, shape.size)
        plain, explain, redundancy = bench.best(
            ["clingo", path], [bench.program, "explain", goal, path, "--effort=none"],
            [bench.program, "redundancy", path])
        ratios.append(explain.seconds / plain.seconds)
        row(shape.name, f"{shape.size:,}", f"{plain.seconds:.2f} s, {plain.megabytes:.0f} MB",
            f"{ratios[-1]:.2f}×", f"{explain.megabytes / plain.megabytes:.2f}×",
            f"{redundancy.seconds / plain.seconds:.1f}×")
    row("geometric mean", "", "", f"{statistics.geometric_mean(ratios):.2f}×", "", "")


def report_searches(bench: Bench, searches: list[tuple[str, Shape]]) -> None:
    heading("Shape", "Question", "Size", "clingo", "Time", "Memory")
    for question, shape in searches:
        goal, path = bench.save(shape, shape.size)
        operands = [path] if question in ("why-unsat", "profile") else [goal, path]
        plain, ours = bench.best(["clingo", path], [bench.program, *question.split(), *operands])
        row(shape.name, f"`{question}`", f"{shape.size:,}",
            f"{plain.seconds:.2f} s, {plain.megabytes:.0f} MB",
            f"{ours.seconds / plain.seconds:.1f}×", f"{ours.megabytes / plain.megabytes:.1f}×")


def report_rejections(bench: Bench, rejections: list[tuple[Shape, str, str]]) -> None:
    """The program's own answer is asked about, once a bug is planted in it."""
    heading("Shape", "Size", "clingo's grounding", "`why-unsat --model`")
    for shape, right, wrong in rejections:
        path = Path(bench.save(shape, shape.size)[1])
        answer = path.with_suffix(".txt")
        answer.write_bytes(subprocess.run(["clingo", path], capture_output=True).stdout)
        path.write_text(path.read_text().replace(right, wrong))
        grounding, ours = bench.best(["clingo", "--mode=gringo", str(path)],
                                     [bench.program, "why-unsat", str(path), f"--model={answer}"])
        row(shape.name, f"{shape.size:,}", f"{grounding.seconds:.2f} s",
            f"{ours.seconds:.2f} s, {ours.seconds / grounding.seconds:.1f}×")


def report_tests(bench: Bench, shapes: list[Shape]) -> None:
    """Ten expectations that hold by propagation: all but `sat` are about the shape's goal."""
    heading("Shape", "Size", "clingo", "`test`, ten expectations")
    for shape in shapes:
        goal, path = bench.save(shape, shape.size)
        forms = ["sat", "some {0}", "never {0}, not {0}", "some {0}, {0}", "never {0}, 1 > 2"]
        expected = [f"--expect={form.format(goal)}" for form in forms * 2]
        plain, ours = bench.best(["clingo", path], [bench.program, "test", path, *expected])
        row(shape.name, f"{shape.size:,}", f"{plain.seconds:.2f} s",
            f"{ours.seconds / plain.seconds:.1f}×")


def report_versions(bench: Bench, edits: list[tuple[Shape, str, str, str]]) -> None:
    heading("Shape", "Edit", "Size", "clingo on both", "`diff`")
    for shape, name, before, after in edits:
        old = Path(bench.save(shape, shape.size)[1])
        new = old.with_name("new.lp")
        new.write_text(old.read_text().replace(before, after))
        *plain, ours = bench.best(["clingo", str(old)], ["clingo", str(new)],
                                  [bench.program, "diff", str(old), str(new)])
        both = sum(cost.seconds for cost in plain)
        row(shape.name, name, f"{shape.size:,}", f"{both:.2f} s",
            f"{ours.seconds:.2f} s, {ours.seconds / both:.1f}×")


def report_follow_ups(bench: Bench, shapes: list[Shape]) -> None:
    heading("Shape", "First answer", "The same again", "Another atom")
    for shape in shapes:
        goal, path = bench.save(shape, shape.size)
        other = shape.build(shape.size * 9 // 10).goal
        script = "".join(f"{atom} --stats\n" for atom in (goal, goal, other))
        rounds = []
        for _ in range(bench.runs):
            start = time.perf_counter()
            done = subprocess.run([bench.program, "shell", path], input=script, text=True,
                                  stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
            _, *later = map(float, re.findall(r"(?m)^total +(\S+) s", done.stderr))
            rounds.append([time.perf_counter() - start - sum(later), *later])
        first, *later = (float(min(times)) for times in zip(*rounds))
        row(shape.name, f"{first:.2f} s", *(f"{seconds / first:.1%}" for seconds in later))


def report_growth(bench: Bench, shapes: list[Shape]) -> None:
    heading("Ten times the size", "clingo", "`explain --format json`", "`solve --max-causes 1`")
    for shape in shapes:
        costs = []
        for size in (shape.size // 10, shape.size):
            goal, path = bench.save(shape, size)
            costs.append(bench.best(
                ["clingo", path], [bench.program, "explain", goal, path, "--format", "json"],
                [bench.program, "solve", path, "--max-causes", "1"]))
        row(shape.name, *(f"{large.seconds / small.seconds:.1f}×" for small, large in zip(*costs)))


def report_boat(bench: Bench) -> None:
    stripped = bench.folder / "boat.lp"
    stripped.write_bytes(subprocess.check_output([bench.program, "strip", str(BOAT)]))
    plain, drawn = Bench(bench.program, bench.folder, 10 * bench.runs).best(
        ["clingo", str(stripped)],
        [bench.program, "explain", "fwd", str(BOAT), "-o", str(bench.folder / "boat.svg")])
    print(f"\nThe boat to SVG: {drawn.seconds * 1000:.0f} ms, {drawn.seconds / plain.seconds:.1f}× "
          "clingo's time.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--only", default="", help="the shapes whose names hold this word")
    parser.add_argument("--runs", type=int, default=5, help="of each command; the quickest counts")
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine")
    parser.add_argument("--searches", action="store_true", help="only standings and conflicts")
    arguments = parser.parse_args()
    shapes = [shape for shape in SHAPES if arguments.only in shape.name]
    searches = [search for search in SEARCHES if arguments.only in search[1].name]
    if not shapes and not searches:
        names = dict.fromkeys(shape.name for shape in [*SHAPES, *(each for _, each in SEARCHES)])
        parser.error(f"the shapes are {', '.join(names)}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.program, Path(folder), arguments.runs, arguments.cpu)
        if arguments.searches:
            report_searches(bench, searches)
            return
        if shapes:
            report_ratios(bench, shapes)
            report_growth(bench, [shape for shape in shapes if shape.is_linear])
        report_searches(bench, searches)
        report_tests(bench, shapes)
        report_rejections(bench, [(shape, *BUGS[shape.name]) for shape in shapes
                                  if shape.name in BUGS])
        report_versions(bench, [edit for edit in EDITS if arguments.only in edit[0].name])
        report_follow_ups(bench, shapes + [shape for question, shape in searches
                                           if question == "explain" and shape.is_linear
                                           and shape not in shapes])
        report_boat(bench)


if __name__ == "__main__":
    main()
