"""`test`, held to clingo's enumeration of all the optimal models."""
import json
import random
import re
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from differential.claims import MOST_MODELS, Json, require
from differential.departures import (
    is_compound_disjunction,
    may_lose_instances,
    may_unsettle_externals,
    warrants_refusal,
)
from differential.standings import clingo
from differential.trial import ATOM, NoModel, Refusal, Trial, run_clingo

Model = frozenset[str]
SHOWS = {"#show p/1.": r"p\(", "#show q/1.": r"q\(", "#show e/2.": r"e\(", "#show s/0.": r"s$"}
SHOWN_TERM = "#show (7,X) : q(X)."


@dataclass
class Row:
    words: str
    holds: bool
    offenders: set[Model] | None = None  # one of which a failure must give


def answers_in(output: str) -> list[tuple[Model, str]]:
    """The best of the last call, each with its costs."""
    found = re.findall(r"^Answer: .*\n(.*)(?:\nOptimization: (.*))?",
                       output.rpartition("Solving...")[2], re.MULTILINE)
    return [(frozenset(ATOM.findall(atoms)), costs) for atoms, costs in found
            if costs == found[-1][1]]


def shown_of(model: Model, shows: list[str]) -> Model:
    forms = [SHOWS[show] for show in shows if show in SHOWS]
    atoms = {atom for atom in model if not forms or any(re.match(form, atom) for form in forms)}
    terms = {f"(7,{atom[2:]}" for atom in model if SHOWN_TERM in shows and atom.startswith("q(")}
    return frozenset(atoms | terms)


class ExpectationTrial(Trial):
    def enumerate(self, shows: list[str]) -> str:
        text = "".join(f"{self.program.line(rule)}\n" for rule in self.program.rules)
        return clingo(f"{text}{self.program.ending()}\n#program base. {' '.join(shows)}\n"
                      + self.program.driver(), str(MOST_MODELS), "--opt-mode=optN",
                      *self.program.options)

    def meeting(self, body: str, models: list[Model]) -> set[Model] | None:
        """By a program that has nothing but the body, and the atoms of one model at a time."""
        lines = [str(rule) for rule in self.program.rules if str(rule).startswith("#const")]
        lines += [f"{atom} :- model({number})."
                  for number, model in enumerate(models) for atom in model]
        lines += [f"1 {{ model(0..{len(models) - 1}) }} 1.", f"met :- {body}.", ":- not met.",
                  "#show model/1."]
        done = run_clingo("\n".join(lines), "0", *self.program.options)
        numbers = re.findall(r"^model\((\d+)\)", done.stdout, re.MULTILINE)
        return None if "error" in done.stderr else {models[int(number)] for number in numbers}

    def body_rows(self, chance: random.Random, models: list[Model], shows: list[str]) -> list[Row]:
        bodies = ["; ".join(map(str, rule.body)) for rule in self.program.rules
                  if rule.body and rule.part == "base" and not str(rule).startswith("#")]
        bodies = [body for body in bodies if not re.search("[@&]", body)]
        atoms = sorted(set().union(*models) - frozenset.intersection(*models)) if models else []
        bodies += [f"{chance.choice(atoms)}, not {chance.choice(atoms)}" for _ in atoms[:3]]
        rows = []
        for body in chance.sample(bodies, min(len(bodies), 4)):
            if (meeting := self.meeting(body, models)) is not None:
                having, lacking = ({shown_of(model, shows) for model in some}
                                   for some in (meeting, set(models) - meeting))
                rows += [Row(f"some {body}", bool(having)),
                         Row(f"never {body}", not having, having),
                         Row(f"always {body}", bool(models) and not lacking, lacking)]
        return rows

    def answer_rows(self, chance: random.Random, answers: set[Model]) -> tuple[list[Row], Json]:
        listed = sorted(answers, key=sorted)
        guess = chance.choice(listed or [frozenset()]) ^ chance.choice([set(), {"p(1)"}, {"s"}])
        count = len(answers) + chance.choice([0, 0, 1, -1] if answers else [0, 1])
        fewer = chance.sample(listed, max(len(listed) - chance.randint(0, 2), 0))
        text = "".join(f"Answer: {number}\n{' '.join(sorted(answer))}\n"
                       for number, answer in enumerate(fewer, 1))
        return [Row("sat", bool(answers)), Row("unsat", not answers),
                Row(f"count {count}", count == len(answers), answers),
                Row(f"model {', '.join(sorted(guess))}", guess in answers),
                Row('only "all.txt"', True),
                Row('only "fewer.txt"', len(fewer) == len(listed), answers - set(fewer)),
                *[Row('models "fewer.txt"', True)] * bool(fewer)], {
                    "fewer.txt": text or "UNSATISFIABLE"}

    def ask(self, files: dict[str, str]) -> list[Json]:
        with tempfile.TemporaryDirectory(prefix="causaldbg-expectations-") as folder:
            for name, text in {**self.program.files(), **files}.items():
                Path(folder, name).write_text(text)
            done = subprocess.run([self.tools.causaldbg, "test", "main.lp", "--case=case.lp",
                                   "--format=json", *self.program.own_options()],
                                  cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode == 2 and warrants_refusal(self.program, self.tools.release, done.stderr):
            raise Refusal(done.stderr)
        require(bool(done.stdout), f"exit code {done.returncode}", done.stderr)
        return json.loads(done.stdout)["results"]

    def check_result(self, row: Row, result: Json) -> str:
        if result["outcome"] == "unreliable" and (
                may_lose_instances(self.program) or may_unsettle_externals(self.program)):
            return "undecided"
        require(result["holds"] is row.holds, "the verdict is wrong", f"{row.words}: {result}")
        if row.offenders and not row.holds:
            require(frozenset(result.get("model", ["none"])) in row.offenders,
                    "its model does not break it", f"{row.words}: {result.get('model')}")
        require("internal" not in result.get("remark", ""), "a reason fails its check", result)
        return "held" if row.holds else "explained" if "reason" in result else "broken"

    def judge(self) -> Counter[str]:
        """Most programs lose the disjunctions that would leave all undecided."""
        self.program = replace(self.program, rules=tuple(
            rule for rule in self.program.rules if "#show" not in str(rule)
            and (self.seed % 8 == 0 or not is_compound_disjunction(rule))))
        self.make_safe()
        chance = random.Random(self.seed)
        shows = chance.sample([*SHOWS, SHOWN_TERM], chance.randint(0, 3))
        if self.program.host is not None:  # whose driver prints every atom
            shows = []
        elif self.program.is_incremental:  # where a term of the part `base` sees no later atom
            shows = [show for show in shows if show != SHOWN_TERM]
        best = answers_in(self.enumerate([]))
        if len(best) >= MOST_MODELS:
            raise NoModel("there are too many")
        models = sorted({model for model, _ in best}, key=sorted)
        rows, files = self.answer_rows(chance, {shown_of(model, shows) for model in models})
        rows += self.body_rows(chance, models, shows)
        if best and best[0][1]:
            rows += [Row(f"cost {best[0][1].replace(' ', ', ')}", True), Row("cost 77", False)]
        chance.shuffle(rows)
        case = "\n".join([*shows, *(f"%!expect {row.words}." for row in rows)])
        results = self.ask({**files, "all.txt": self.enumerate(shows), "case.lp": case})
        require(len(results) == len(rows), "a result is missing", case)
        return Counter(["programs", *map(self.check_result, rows, results)])
