"""One program, put to clingo and to causaldbg."""
import json
import os
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from differential.departures import has_true_externals, is_compound_disjunction, warrants_refusal
from differential.programs import Program, Rule
from differential.recorder import recording_rules
from differential.reference import Atoms, Instance, arguments_of, instances_of

CLINGO = os.environ.get("CAUSALDBG_CLINGO") or "clingo"
CPU_SECONDS = 2  # a few generated programs ground for ever
MOST_LISTED = 1024
ATOM = re.compile(r'(?:"(?:\\.|[^"\\])*"|[^" ])+')
Step = dict[str, Any]


class Disagreement(Exception):
    """Its arguments are the kind of fault, which shrinking keeps, and the details."""


class NoModel(Exception):
    """clingo found none, refused the program, or crashed or hung on it."""


class Refusal(Exception):
    """causaldbg named a rule that clingo does not ground as it is meant."""


@dataclass(frozen=True)
class Tools:
    causaldbg: Path
    derived_heads: Path
    release: int  # 504 for clingo 5.4


def run_clingo(text: str, *options: str) -> subprocess.CompletedProcess[str]:
    """The limit is on processor time, so a busy machine passes over no more than an idle one."""
    done = subprocess.run(["sh", "-c", f'ulimit -t {CPU_SECONDS}; exec "$@"', "sh", CLINGO,
                           "-Wnone", "--fast-exit", *options],
                          input=text, capture_output=True, text=True, check=False)
    if done.returncode < 0 or "INTERRUPTED" in done.stderr:
        raise NoModel("clingo crashed, or did not finish")
    return done


def clingo_release() -> int:
    banner = subprocess.run([CLINGO, "--version"], capture_output=True, text=True, check=False)
    major, minor = re.findall(r"\d+", banner.stdout)[:2]
    return int(major) * 100 + int(minor)


@dataclass
class Trial:
    tools: Tools
    program: Program
    seed: int

    def record(self) -> subprocess.CompletedProcess[str]:
        text = "".join(" ".join([self.program.line(rule), *recording_rules(number, rule)]) + "\n"
                       for number, rule in enumerate(self.program.rules, 1))
        return run_clingo(text + self.program.ending() + self.program.driver(), "--quiet=1",
                          "--sign-def=rnd", f"--seed={self.seed}", *self.program.options)

    def make_safe(self) -> subprocess.CompletedProcess[str]:
        """Blanks the rules that clingo calls unsafe, and returns its run of the rest."""
        done = self.record()
        while unsafe := set(map(int, re.findall(r":(\d+):[-\d:]+ error: unsafe", done.stderr))):
            self.program = replace(self.program, rules=tuple(
                Rule("", form="") if number in unsafe else rule
                for number, rule in enumerate(self.program.rules, 1)))
            done = self.record()
        if done.returncode not in (10, 20, 30):
            raise NoModel(done.stderr)
        return done

    def own_answers(self, *options: str) -> list[frozenset[str]]:
        with tempfile.TemporaryDirectory(prefix="causaldbg-own-") as folder:
            files = self.program.files()
            Path(folder, "part.lp").write_text(files.get("part.lp", ""))
            text = files["main.lp"].replace("part.lp", f"{folder}/part.lp")
            found = run_clingo(text + self.program.driver(), "--opt-mode=ignore", *options,
                               *self.program.options).stdout
        answers = re.findall(r"^Answer: .*\n(.*)", found.rpartition("Solving...")[2], re.M)
        return [frozenset(ATOM.findall(each)) for each in answers]

    def require_own(self, model: list[str]) -> None:
        """The rules that record or show things must not have made it a model."""
        program = self.program
        if not any(map(is_compound_disjunction, program.rules)) and not has_true_externals(program):
            return
        own = self.own_answers(f"--models={MOST_LISTED}")
        if (frozenset(model) not in own if len(own) < MOST_LISTED else
                not self.own_answers("--enum-mode=brave", "--models=0")[-1].issuperset(model)):
            raise NoModel("the program as written lacks this one")

    def solve(self) -> tuple[list[str], list[Instance]]:
        """A model and its instances."""
        done = self.make_safe()
        answers = re.findall(r"^Answer: .*\n(.*)", done.stdout.rpartition("Solving...")[2], re.M)
        if done.returncode == 20 or not answers:
            raise NoModel("there is none")
        atoms = list(dict.fromkeys(ATOM.findall(answers[-1])))
        model = [atom for atom in atoms if not atom.startswith("rec_")]
        self.require_own(model)
        records = (atom for atom in atoms if atom.startswith("rec_"))
        return model, [each for each in instances_of(self.program, records) if each.head in model]

    def run(self, folder: str, *command: str | Path) -> str:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode == 2 and warrants_refusal(self.program, self.tools.release, done.stderr):
            raise Refusal(done.stderr)
        if done.returncode != 0:
            errors = [line for line in done.stderr.splitlines() if "error" in line]
            raise Disagreement(f"exit code {done.returncode}", "\n".join(errors) or done.stderr)
        return re.sub(r"&t { (\d) }", r"seen(\1)", done.stdout)  # see TheoryGenerator

    def check_closure(self, folder: str) -> None:
        """Matched forwards, the rules give no atom beyond the model. If clingo lost the instance
        that would, `why-not` must say so."""
        try:
            self.run(folder, self.tools.derived_heads, "main.lp", "model.txt",
                     str(self.tools.release), *self.program.options[1::2])
        except Disagreement as fault:
            if lost := re.search(r"derives (.*), which", fault.args[1]):
                self.run(folder, self.tools.causaldbg, "why-not", f"--atom={lost[1]}", "main.lp",
                         "--model=model.txt", *self.program.own_options())
            raise

    def explain(self, model: list[str]) -> dict[str, Any]:
        """Every atom of the model. On the way, every atom of a few other models gets a cause."""
        files = {**self.program.files(), "model.txt": "\n".join(model),
                 "all.lp": "".join(f"%!show_trace {{{atom}}}.\n" for atom in model)}
        is_exact = any(rule.is_exact for rule in self.program.rules)
        common = ["main.lp", "--format=json", *self.program.own_options()]
        with tempfile.TemporaryDirectory(prefix="causaldbg-differential-") as folder:
            for name, text in files.items():
                Path(folder, name).write_text(text)
            if self.program.host is None:  # which would need a run of clingo
                self.check_closure(folder)
            if not is_exact:
                self.run(folder, self.tools.causaldbg, "solve", *common, "-n", "12")
            causes = f"--max-causes={200 if is_exact else 3}"
            return json.loads(self.run(folder, self.tools.causaldbg, "explain", "all.lp", *common,
                                       "--model=model.txt", causes))

    def judge(self) -> Counter[str]:
        """Returns how much was compared."""
        model, instances = self.solve()
        if not model:
            raise NoModel("the model is empty")
        answer = self.explain(model)
        explained = {each["atom"] for each in answer["explanations"] if each["causes"]}
        if explained != set(model):
            raise Disagreement("the atoms with a cause are not the model",
                               " ".join(sorted(explained ^ set(model))))
        check_labels(answer["steps"])
        exact = compare_instances(self.program, answer, instances)
        return Counter(programs=1, atoms=len(model), steps=len(answer["steps"]), instances=exact)


def check_labels(steps: list[Step]) -> None:
    rules: dict[str, str] = {}
    for step in steps:
        if step["kind"] not in ("fact", "external"):
            if rules.setdefault(step["label"], step["rule"]) != step["rule"]:
                raise Disagreement("two ground rules share a label",
                                   f"{step['label']}: {rules[step['label']]}  {step['rule']}")


def compare_instances(program: Program, answer: dict[str, Any], instances: list[Instance]) -> int:
    """No step may be invented, and no instance of an exact rule missing. Returns their number."""
    recorded, shown = defaultdict(list), defaultdict(set)
    for instance in instances:
        recorded[instance.key, instance.head].append(instance)
    for step in answer["steps"]:
        if step["kind"] == "external" or step["line"] > len(program.rules):
            continue
        rule = program.rules[step["line"] - 1]
        values = arguments_of(step["label"]) if step["kind"] != "fact" else []
        key = (str(step["line"]), *values[:len(rule.variables())])
        if step["kind"] == "fact" and rule.part != "base":
            continue  # named by its atom, so its step is not shown
        premises = Atoms(answer["steps"][premise]["atom"] for premise in step["premises"])
        may_fall_short = step.get("approximate", False) and not rule.is_exact
        if not any(each.may_use(premises) and (may_fall_short or each.follows_from(premises))
                   for each in recorded[key, step["atom"]]):
            raise Disagreement("a step is no instance that clingo recorded",
                               f"{step['label']}: {step['rule']} from {sorted(premises)}")
        shown[key, step["atom"]].add(premises)
    complete = {each["atom"] for each in answer["explanations"] if each["complete"]}
    exact = [each for each in instances
             if each.head in complete and program.rules[int(each.key[0]) - 1].is_exact]
    for instance in exact:
        for premises in instance.least_premises() or []:
            if premises not in shown[instance.key, instance.head]:
                raise Disagreement("an instance is missing", f"{instance.head} by line and values "
                                   f"{instance.key} from {sorted(premises)}")
    return len(exact)
