"""`cost`, held to clingo's costs, and to the tuples that clingo prints for `#show`."""
import json
import random
import re
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from differential.claims import Json, require
from differential.departures import may_lose_projections
from differential.generator import (
    GLOBALS,
    EdgeGenerator,
    Generator,
    IncrementalGenerator,
    RecursiveGenerator,
)
from differential.hosts import CallGenerator, PartGenerator, TheoryGenerator
from differential.programs import Program, Rule
from differential.reference import arguments_of
from differential.standings import clingo
from differential.trial import ATOM, NoModel, Trial

WEAK, MINIMIZE, MAXIMIZE = ":~ {1}. [{0}]", "#minimize {{ {} : {} }}.", "#maximize {{ {} : {} }}."
NUMBER = re.compile(r"-?\d+")
Paid = set[tuple[int, int, tuple[str, ...], int]]  # weight, priority, terms and line


class Objective(Generator):
    """Adds statements with few terms, so that tuples merge, and whose weights may be anything."""

    def objective(self, part: str) -> Rule:
        self.part = part
        form = self.pick([WEAK, WEAK, MINIMIZE, MAXIMIZE])
        body, known = self.body()
        body = (*body, "#true")
        if form != WEAK:
            simple, known = self.conjunction(GLOBALS, [])
            body = (", ".join(map(str, [*simple, "#true"])),)
        elif isinstance(self, TheoryGenerator) and self.chance(0.5):
            body = (*body, self.pick(["", "not "]) + "&t { 1 }")
        weight = self.pick([*known, *known, "1", "2", "-1", "0", "k", "(1;2)", "(1..2)"])
        priority = self.pick([*known[:1], "0", "1", "1", "-1", "(0;2)"])
        terms = [self.terms(known) for _ in self.some(0, 1)]
        return Rule(",".join([f"{weight}@{priority}", *terms]), body, form, part)

    def program(self) -> Program:
        program = super().program()
        parts = sorted({rule.part for rule in program.rules})
        added = [self.objective(self.pick(parts)) for _ in self.some(2, 6)]
        return replace(program, rules=(*program.rules, *added))


COST_GENERATORS: dict[str, type[Generator]] = {
    kind: type(f"Objective{base.__name__}", (Objective, base), {}) for kind, base in {
        "edges": EdgeGenerator, "recursive": RecursiveGenerator, "calls": CallGenerator,
        "incremental": IncrementalGenerator, "theory": TheoryGenerator,
        "parts": PartGenerator}.items()}


@dataclass
class Witness:
    atoms: list[str]
    paid: Paid
    costs: list[int]


def tuples_of(levels: list[Json]) -> Paid:
    return {(each["weight"], level["priority"], tuple(each["terms"]), instance["line"])
            for level in levels for statement in level["statements"]
            for each in statement["tuples"] for instance in each["instances"]}


def check_bill(bill: Json, witness: Witness) -> None:
    found = tuples_of(bill["levels"])
    require(found == witness.paid, "the tuples are not clingo's", found ^ witness.paid)
    require([level["total"] for level in bill["levels"] if level["total"]]
            == [cost for cost in witness.costs if cost],
            "the totals are not clingo's", witness.costs)
    for level in bill["levels"]:
        totals = [sum(each["weight"] for each in statement["tuples"])
                  for statement in level["statements"]]
        require(totals == [statement["total"] for statement in level["statements"]]
                and sum(totals) == level["total"], "the items do not add up", level)


class CostTrial(Trial):
    def shows(self, number: int, rule: Rule) -> str:
        if rule.form not in (WEAK, MINIMIZE, MAXIMIZE):
            return ""
        weight, terms = str(rule.head).split("@", 1)
        sign = "-" if rule.form == MAXIMIZE else ""
        return f"#show paid({number},{sign}({weight}),{terms}) : {'; '.join(map(str, rule.body))}."

    def witness(self, *options: str) -> Witness:
        """The last model that clingo prints."""
        text = "".join(f"{self.program.line(rule)} {self.shows(number, rule)}\n"
                       for number, rule in enumerate(self.program.rules, 1))
        found = clingo(text + self.program.ending() + self.program.driver(), "--quiet=1", *options,
                       *self.program.options).rpartition("Solving...")[2]
        answers = re.findall(r"^Answer: .*\n(.*)(?:\nOptimization: (.*))?", found, re.MULTILINE)
        if not answers:
            raise NoModel("clingo printed none")
        atoms = ATOM.findall(answers[-1][0])
        rows = [arguments_of(atom) for atom in atoms if atom.startswith("paid(")]
        model = [atom for atom in atoms if not atom.startswith("paid(")]
        self.require_own(model)
        return Witness(model,
                       {(int(weight), int(priority), tuple(terms), int(line))
                        for line, weight, priority, *terms in rows
                        if NUMBER.fullmatch(weight) and NUMBER.fullmatch(priority)},
                       list(map(int, answers[-1][1].split())))

    def ask(self, model: Witness, *options: str) -> Json:
        with tempfile.TemporaryDirectory(prefix="causaldbg-costs-") as folder:
            for name, text in {**self.program.files(), "model.txt": "\n".join(model.atoms)}.items():
                Path(folder, name).write_text(text)
            return json.loads(self.run(folder, self.tools.causaldbg, "cost", "main.lp",
                                       "--model=model.txt", "--format=json",
                                       *self.program.own_options(), *options))

    def judge(self) -> Counter[str]:
        self.solve()
        seed = random.Random(self.seed).randrange(1 << 16)
        given = self.witness("--opt-mode=enum", "--models=1", "--sign-def=rnd", f"--seed={seed}")
        best = self.witness()
        answer = self.ask(given)
        if not answer["complete"]:
            totals = [level["total"] for level in answer["levels"] if level["total"]]
            differs = (tuples_of(answer["levels"]) > given.paid
                       or totals != [cost for cost in given.costs if cost])
            require(may_lose_projections(self.program) and differs,
                    "it is wrongly called partial", given.costs)
            return Counter(programs=1, partial=1)
        check_bill(answer, given)
        check_bill(self.ask(given, "--clingo-arg=--opt-mode=ignore"), given)
        seen = Counter(programs=1, tuples=len(given.paid))
        if best.costs:
            require(answer["optimum"]["costs"] == best.costs
                    and answer["optimal"] == (given.costs == best.costs),
                    "the optimum is not clingo's", best.costs)
            ours, theirs = ({each[:3] for each in paid if each[0] != 0}
                            for paid in (given.paid, tuples_of(answer["optimum"]["levels"])))
            for side, own in (("answer", ours - theirs), ("optimum", theirs - ours)):
                require({each[:3] for each in tuples_of(answer["difference"][side])} == own,
                        "the difference is wrong", side)
            seen["differences"] += len(ours ^ theirs)
        return seen
