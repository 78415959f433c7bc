"""`diff` on a generated program and a mutant of it, held to all the models of both."""
import json
import random
import re
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from differential.claims import Json, require
from differential.departures import is_compound_disjunction, warrants_refusal
from differential.generator import (
    ExternalGenerator,
    Generator,
    IncrementalGenerator,
    RecursiveGenerator,
    TangledGenerator,
    WordyGenerator,
)
from differential.hosts import TheoryGenerator, WordyCallGenerator
from differential.programs import Program, Rule, smaller_rules
from differential.trial import ATOM, Disagreement, NoModel, Refusal, Trial, run_clingo

MOST_MODELS = 500
PRIORITIES = (3, 2, 1, 0)
SHOWS = ["#show p/1.", "#show q/1.", "#show e/2.", "#show s/0.", "#show s/1.", "#show u/0.",
         "#show.", "#show (X,1) : q(X).", "#show p(X) : e(X,_).", "#show none : not u."]
WEAK = [":~ p(X). [1@1,X]", ":~ q(X). [-1@0,X]", ":~ e(X,Y). [2@0,X]", ":~ not u. [1@1]",
        ":~ q(X). [1@1,X]"]
REQUIREMENTS = [":- p(X), q(X).", ":- e(X,X).", ":- not u.", "{ u }.", "{ p(1); q(1) } 1.",
                "#edge (X,Y) : e(X,Y)."]
Answer = frozenset[str]


@dataclass(frozen=True)
class Optimum:
    answers: set[Answer]
    costs: tuple[int, ...]  # by PRIORITIES; none without a model


def verbatim(text: str) -> Rule:
    return Rule(text, form="{}")


class Versioned(Generator):
    """Adds some of #show, an objective and requirements, which a mutation can then hit."""

    def program(self) -> Program:
        program = super().program()
        added = [text for texts in (SHOWS, WEAK, REQUIREMENTS)
                 for text in self.random.sample(texts, self.pick([0, 1, 2, 3]))]
        # In a recursion, such a disjunction is only refused.
        kept = [rule for rule in program.rules if not is_compound_disjunction(rule)]
        rules = (*kept, *map(verbatim, added))
        return replace(program, rules=tuple(replace(rule, is_included=False) for rule in rules))


KINDS = [type(f"Versioned{base.__name__}", (Versioned, base), {}) for base in (
    WordyGenerator, RecursiveGenerator, TangledGenerator, ExternalGenerator, IncrementalGenerator,
    WordyCallGenerator, TheoryGenerator)]


class AnyVersioned(Generator):
    """Of one kind or another, by its seed."""

    def program(self) -> Program:
        return self.pick(KINDS)(self.random.randrange(1 << 30), self.is_recent).program()


def mutations(rule: Rule) -> list[Rule]:
    text = str(rule)
    swaps = [("not ", ""), ("p(", "q("), ("q(", "p("), ("<", ">"), ("1", "2"),
             (" :- ", " :- not u, ")]
    return [Rule("", form=""), *smaller_rules(rule),
            *(replace(verbatim(text.replace(old, new, 1)), part=rule.part)
              for old, new in swaps if old in text and "@" not in text)]


def mutant(program: Program, chance: random.Random) -> Program:
    rules = list(program.rules)
    # The first is the constants, and an incremental program needs its last step.
    changeable = [i for i, rule in enumerate(rules) if i > 0 and "imax" not in str(rule)]
    for i in chance.sample(changeable, min(len(changeable), chance.choice([1, 1, 2, 4]))):
        rules[i] = chance.choice(mutations(rules[i]))
    if chance.random() < 0.3:
        rules.append(verbatim(chance.choice(SHOWS + WEAK + REQUIREMENTS)))
    if chance.random() < 0.2:
        rules = [replace(verbatim(re.sub(r"\be(?=[(/])", "link", str(rule))), part=rule.part)
                 for rule in rules]
    return replace(program, rules=tuple(rules))


def optimum_of(program: Program) -> Optimum:
    # clingo prints no cost for a level at which nothing is paid.
    levels = "".join(f":~ #true. [1@{priority},level]\n" for priority in PRIORITIES)
    done = run_clingo(levels + program.files()["main.lp"], "--opt-mode=enum",
                      f"--models={MOST_MODELS}", *program.options)
    if done.returncode not in (20, 30):
        raise NoModel("there are too many, or clingo refuses the program")
    found = [(tuple(int(cost) - 1 for cost in costs.split()), frozenset(ATOM.findall(atoms)))
             for atoms, costs in re.findall(r"^Answer: .*\n(.*)\nOptimization: (.*)",
                                            done.stdout.rpartition("Solving...")[2], re.MULTILINE)]
    best = min((costs for costs, _ in found), default=())
    return Optimum({answer for costs, answer in found if costs == best}, best)


class VersionTrial(Trial):
    def ask(self, new: Program) -> Json:
        with tempfile.TemporaryDirectory(prefix="causaldbg-versions-") as folder:
            Path(folder, "old.lp").write_text(self.program.files()["main.lp"])
            Path(folder, "new.lp").write_text(new.files()["main.lp"])
            done = subprocess.run([self.tools.causaldbg, "diff", "old.lp", "new.lp",
                                   "--format=json", "--effort=full", "-o", "words.txt",
                                   *new.own_options()],
                                  cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode == 2 and any(warrants_refusal(each, self.tools.release, done.stderr)
                                        for each in (self.program, new)):
            raise Refusal(done.stderr)
        if done.returncode not in (0, 1):
            raise Disagreement(f"exit code {done.returncode}", done.stderr[-500:])
        answer: Json = json.loads(done.stdout)
        require(answer["same"] is (done.returncode == 0), "the exit code is not the verdict", "")
        return answer

    def judge(self) -> Counter[str]:
        if self.program.is_incremental and "imax" not in self.program.files()["main.lp"]:
            raise NoModel("it has been shrunk to one that need not end")
        self.make_safe()
        new = mutant(self.program, random.Random(self.seed))
        before, after = optimum_of(self.program), optimum_of(new)
        try:
            return self.compare(self.ask(new), before, after)
        except Disagreement as fault:
            details = f"{fault.args[1]}\n% new.lp\n{new.files()['main.lp']}"
            raise Disagreement(fault.args[0], details) from None

    def compare(self, answer: Json, before: Optimum, after: Optimum) -> Counter[str]:
        require(answer["same"] is (before == after), "the verdict is wrong", answer["same"])
        for key, only in (("lost", before.answers - after.answers),
                          ("gained", after.answers - before.answers)):
            require(frozenset(answer[key]) in only if answer[key] is not None else not only,
                    f"the {key} answer is wrong", answer[key])
        for key, optimum in (("old", before), ("new", after)):
            if answer[key]["levels"] is not None:
                totals = {level["priority"]: level["total"] for level in answer[key]["levels"]}
                require(tuple(totals.get(each, 0) for each in PRIORITIES) == optimum.costs,
                        "the cost is wrong", totals)
        if answer["same"]:
            return Counter(programs=1, same=1, empty=int(not before.answers))
        first = answer["first"]
        require(first is not None, "the difference is not explained", "")
        is_named = {"old": first["old"], "new": first["new"]} in answer["changes"]
        return Counter(programs=1, different=1, traced=int(is_named))
