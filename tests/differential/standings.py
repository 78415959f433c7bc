"""Standings, arguments and conflicts, held to all stable models of a program."""
import json
import random
import re
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from differential.claims import MOST_MODELS, Json, require
from differential.departures import is_fragile
from differential.trial import ATOM, NoModel, Trial, run_clingo

Model = frozenset[str]
Literal = tuple[str, bool]
QUESTIONS = 3
# With a plain rule for each predicate of a recursion, clingo loses no instance in it.
TAUTOLOGIES = " ".join(f"{atom} :- {atom}." for atom in ("p(X)", "q(X)", "e(X,Y)", "s", "u"))


def clingo(text: str, *options: str) -> str:
    done = run_clingo(text, *options)
    require("error" not in done.stderr, "clingo refuses what was printed", f"{text}\n{done.stderr}")
    return done.stdout


def literal_of(text: str) -> Literal:
    return text.removeprefix("not "), not text.startswith("not ")


def demand(literal: Literal) -> str:
    return f":- {'not ' if literal[1] else ''}{literal[0]}."


def agrees(model: Model, literals: list[Literal]) -> bool:
    return all((atom in model) == holds for atom, holds in literals)


def tightening(chance: random.Random, models: list[Model], atoms: list[str]) -> list[str]:
    """Constraints that leave some model, so that atoms are forced, and perhaps an objective."""
    lines = [f":~ {atom}. [{chance.choice([-1, 1, 2])}@{chance.choice([0, 1])}]"
             for atom in chance.sample(atoms, min(len(atoms), chance.choice([0, 3])))]
    for _ in range(chance.randint(1, 6)):
        pair = [(chance.choice(atoms), chance.random() < 0.5) for _ in range(2)]
        if left := [model for model in models if not agrees(model, pair)]:
            models = left
            body = ", ".join(atom if holds else "not " + atom for atom, holds in pair)
            lines.append(f":- {body}.")
    return lines


@dataclass
class Judge:
    trial: Trial
    lines: list[str]
    costs: dict[Model, list[int]]
    random: random.Random
    seen: Counter[str]

    def ask(self, *arguments: str) -> Json:
        with tempfile.TemporaryDirectory(prefix="causaldbg-standings-") as folder:
            Path(folder, "main.lp").write_text("\n".join(self.lines))
            return json.loads(self.trial.run(folder, self.trial.tools.causaldbg, *arguments,
                                             "main.lp", "--format=json", "--show-model",
                                             *self.trial.program.own_options()))

    def world(self) -> str:
        """The facts of the grounding, with every other atom of it free."""
        aspif = clingo("\n".join([*self.lines, self.trial.program.driver()]), "--mode=gringo",
                       *self.trial.program.options)
        atoms = re.findall(r"^4 \d+ (.*) (?:0|1 (\d+))$", aspif, re.M)
        return " ".join(f"{{ {atom} }}." if number else f"{atom}." for atom, number in atoms)

    def check_rule(self, step: Json, premises: list[Literal], world: str) -> None:
        """Among all interpretations, the printed rule alone must give the conclusion."""
        known = premises + ([(step["atom"], not step["holds"])] if step["atom"] else [])
        known += [literal_of(given) for given in step["given"] if not re.search("[_A-Z]", given)]
        text = " ".join([self.lines[0], self.trial.program.ending(), world, TAUTOLOGIES,
                         *(f"{{ {atom} }}." for atom, _ in known),
                         *map(demand, known), step["rules"][0]["rule"]])
        require("UNSATISFIABLE" in clingo(text, *self.trial.program.options),
                "a deduction does not follow from its rule", step)

    def check_argument(self, answer: Json, models: list[Model]) -> None:
        steps, world = answer["deductions"], ""
        supposed: list[set[int]] = []
        for step in steps:
            self.seen[step["kind"]] += 1
            within = set[int]().union(*(supposed[premise] for premise in step["premises"]))
            supposed.append({step["id"]} if step["kind"] == "suppose" else
                            within - {step["premises"][0]} if step["kind"] == "refuted" else within)
            suppositions = [(steps[i]["atom"], steps[i]["holds"]) for i in supposed[-1]]
            for model in models:
                require(not agrees(model, suppositions) or step["atom"] is not None
                        and agrees(model, [(step["atom"], step["holds"])]),
                        "a deduction is false", step)
            given = [literal_of(each) for each in step["given"] if "_" not in each]
            require(all(agrees(model, given) for model in self.costs), "a given is false", step)
            require(step["kind"] != "rule" or step["rules"], "a rule is not cited", step)
            is_cited = step["kind"] == "rule" and "#external" not in step["rules"][0]["rule"]
            if is_cited and not self.trial.program.is_incremental:
                world = world or self.world()
                premises = [(steps[i]["atom"], steps[i]["holds"]) for i in step["premises"]]
                self.check_rule(step, premises, world)
        require(not steps or not supposed[-1], "the argument ends within a supposition", steps[-1:])

    def check_rival(self, rival: Json, model: Model, rivals: list[Model]) -> None:
        least = min(self.costs[other] for other in rivals)
        require(any(other - model >= set(rival["add"]) and model - other >= set(rival["drop"])
                    for other in rivals if self.costs[other] == least)
                and len(rival["add"] + rival["drop"]) > 0, "no best rival has these changes", rival)
        loss = sum(each["weight"] if each["gained"] else -each["weight"]
                   for each in rival["changes"])
        require(loss == sum(least) - sum(self.costs[model]), "the changes do not add up", rival)

    def check_standing(self, atom: str, holds: bool) -> None:
        answer = self.ask("explain" if holds else "why-not", f"--atom={atom}")
        entry = answer["explanations" if holds else "goals"][0]
        model = frozenset(answer["model"])
        rivals = [other for other in self.costs if (atom in other) != holds]
        right = ("forced" if not rivals else
                 "best" if min(self.costs[other] for other in rivals) > self.costs[model]
                 else "free")
        if entry["standing"] is None and is_fragile(self.trial.program):
            self.seen["undecided"] += 1
            return
        require(entry["standing"] == right, "the standing is wrong", f"{atom} is {right}: {entry}")
        self.seen[right] += 1
        if rivals:
            self.check_rival(entry["rival"], model, rivals)
        self.check_argument(answer, list(self.costs))

    def check_conflict(self, atoms: list[str]) -> None:
        """Assumptions are added until no model is left."""
        assumed: list[Literal] = []
        while any(agrees(model, assumed) for model in self.costs):
            assumed.append((self.random.choice(atoms), self.random.random() < 0.5))
        answer = self.ask("why-unsat", *(f"--assume={'' if holds else 'not '}{atom}"
                                         for atom, holds in assumed))
        self.check_argument(answer, [])
        blamed = [literal_of(each["rule"]) for each in answer["conflict"] if each["file"] is None]
        require(not any(agrees(model, blamed) for model in self.costs),
                "this is no conflict", blamed)
        rest = [each for each in assumed if each not in blamed]
        require(not answer["others"] or not any(agrees(model, rest) for model in self.costs),
                "no other conflict remains", assumed)
        require(answer["violations"] != [], "the nearest model violates nothing", assumed)
        self.seen["conflicts"] += 1


class StandingTrial(Trial):
    def models(self, lines: list[str]) -> dict[Model, list[int]]:
        found = clingo("\n".join([*lines, self.program.driver()]), "--opt-mode=enum",
                       f"--models={MOST_MODELS}", *self.program.options).rpartition("Solving...")[2]
        answers = re.findall(r"^Answer: .*\n(.*)(?:\nOptimization: (.*))?", found, re.M)
        if len(answers) == MOST_MODELS:
            raise NoModel("there are too many models to compare")
        return {frozenset(ATOM.findall(atoms)): list(map(int, costs.split()))
                for atoms, costs in answers}

    def judge(self) -> Counter[str]:
        self.program = replace(self.program, rules=tuple(
            replace(rule, is_included=False) for rule in self.program.rules))
        self.make_safe()
        lines = [*map(self.program.line, self.program.rules), self.program.ending()]
        chance, models = random.Random(self.seed), self.models(lines)
        varying = sorted({atom for model in models for atom in model
                          if not all(atom in other for other in models)})
        if varying and not self.program.is_incremental:
            lines += tightening(chance, list(models), varying)
            models = self.models(lines)
        judge = Judge(self, lines, models, chance, Counter(programs=1))
        atoms = sorted({"s", "p(1)", *varying})
        for atom in chance.sample(atoms, min(QUESTIONS, len(atoms))) if models else ():
            judge.check_standing(atom, atom in chance.choice(sorted(models, key=sorted)))
        judge.check_conflict(atoms)
        return judge.seen
