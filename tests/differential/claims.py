"""What why-not, what-if and redundancy say about a program, held to all of its stable models."""
import json
import random
import re
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Iterator, Optional

from differential.trial import ATOM, Disagreement, NoModel, Trial, run_clingo

MOST_MODELS = 400
Models = set[frozenset[str]]
Json = dict[str, Any]


def stable_models(lines: list[str], options: tuple[str, ...]) -> Optional[Models]:
    """Up to MOST_MODELS of them; None if clingo refuses the program."""
    done = run_clingo("\n".join(lines), "--opt-mode=ignore", f"--models={MOST_MODELS}", *options)
    answers = re.findall(r"^Answer: .*\n(.*)", done.stdout, re.M)
    return None if "error" in done.stderr else {frozenset(ATOM.findall(a)) for a in answers}


def without_literal(line: str, column: int) -> str:
    """`#true` takes the place of the atom that starts at the column."""
    end, depth = column - 1, 0
    while depth > 0 or line[end] not in ",;. ":
        depth += (line[end] == "(") - (line[end] == ")")
        end += 1
    return f"{line[:column - 1]}#true{line[end:]}"


def blockers_of(holder: Json) -> Iterator[Json]:
    for blocker in holder.get("blockers", []):
        yield blocker
        yield from blockers_of(blocker)


def require(condition: bool, kind: str, details: object) -> None:
    if not condition:
        raise Disagreement(kind, str(details))


@dataclass
class Claims:
    trial: Trial
    lines: list[str]
    models: Models
    random: random.Random

    def ask(self, *arguments: str, lines: Optional[list[str]] = None) -> Json:
        with tempfile.TemporaryDirectory(prefix="causaldbg-claims-") as folder:
            Path(folder, "main.lp").write_text("\n".join(lines or self.lines))
            return json.loads(self.trial.run(folder, self.trial.tools.causaldbg, *arguments,
                                             "main.lp", "--format=json", "--show-model",
                                             *self.trial.program.own_options()))

    def models_with(self, index: int, line: str) -> Optional[Models]:
        return stable_models([*self.lines[:index], line, *self.lines[index + 1:]],
                             self.trial.program.options)

    def check_redundancy(self) -> Counter[str]:
        labels = self.random.choice(["all", "facts"])
        verdicts = Counter[str]()
        for finding in self.ask("redundancy", f"--labels={labels}")["findings"]:
            if finding["kind"].startswith("absorbed"):
                continue
            verdicts[{True: "safe", False: "harmful", None: "open"}[finding["safe"]]] += 1
            if finding["safe"] is None:
                continue
            index = finding["line"] - 1
            after = self.models_with(index, without_literal(self.lines[index], finding["column"])
                                     if finding["kind"] == "redundant_premise" else "")
            require(finding["safe"] == (after == self.models), "safety is wrong", finding)
            binds = finding.get("harm") == "binds"
            require(binds == (after is None), "`binds` is wrong", finding)
            if after is not None and len(after) < MOST_MODELS and not finding["safe"]:
                self.check_witness(finding, after)
        return verdicts

    def check_witness(self, finding: Json, after: Models) -> None:
        harm, witness = finding["harm"], finding.get("witness")
        shown = self.models - after if harm in ("needed", "filters") else after - self.models
        holds = harm in ("needed", "admits")
        require(any(witness is None or (witness in model) == holds for model in shown),
                "no model bears out the witness", finding)

    def check_why_not(self) -> None:
        always = frozenset.intersection(*self.models)
        atoms = {*frozenset.union(*self.models), "p(0)", "p(3)", "q(1)", "e(1,2)", "s"} - always
        for atom in self.random.sample(sorted(atoms), min(2, len(atoms))):
            answer = self.ask("why-not", f"--atom={atom}")
            model, goal = frozenset(answer["model"]), answer["goals"][0]
            require(model in self.models and atom not in model, "why-not has no such model", atom)
            rivals = [other for other in self.models if atom in other]
            require(goal["possible"] in (None, bool(rivals)), "`possible` is wrong", atom)
            require(not rivals or "add" not in goal or any(
                other - model >= set(goal["add"]) and model - other >= set(goal["drop"])
                for other in rivals), "no model has these changes", goal)
            self.check_reasons(answer, model)

    def check_conjunction(self) -> None:
        atoms = sorted({*frozenset.union(*self.models), "p(0)", "q(1)", "s"})
        signs = {atom: self.random.random() < 0.7 for atom in self.random.sample(atoms, 3)}
        text = ", ".join(atom if holds else f"not {atom}" for atom, holds in signs.items())
        having = {model for model in self.models
                  if all((atom in model) == holds for atom, holds in signs.items())}
        if having:
            answer = self.ask("explain", f"--atom={text}")
            require(frozenset(answer["model"]) in having, "explain has no such model", text)
            require(all(each["fails"] for each in answer["conjunction"]["closest"]),
                    "nothing fails in a closest requirement", text)
        if having != self.models:
            answer = self.ask("why-not", f"--atom={text}")
            model, goal = frozenset(answer["model"]), answer["goals"][0]
            require(model in self.models - having, "why-not has no such model", text)
            require(goal["possible"] in (None, bool(having)), "`possible` is wrong", text)
            require("add" not in goal or any(
                other - model >= set(goal["add"]) and model - other >= set(goal["drop"])
                for other in having), "no model has these changes", goal)
            self.check_reasons(answer, model)

    def check_reasons(self, answer: Json, model: frozenset[str]) -> None:
        for reason in answer["reasons"]:
            require(reason["atom"] not in model, "a true atom has a reason", reason["atom"])
            for blocker in (each for rule in reason["rules"] for each in blockers_of(rule)):
                named = [each["atom"] for each in blocker.get("evidence", [])]
                named += [blocker["atom"]] if blocker["kind"] == "present" else []
                require(model.issuperset(named), "a false atom is blamed", blocker)
                require(blocker.get("obstacle") != "violated", "a rule is violated", blocker)

    def check_what_if(self) -> None:
        """One rule is taken out, and then added as a last file, which clingo reads first."""
        rules = [i for i, rule in enumerate(self.trial.program.rules)
                 if rule.derives() and "not " not in str(rule.head)]
        if not rules:
            return
        index = self.random.choice(rules)
        rule, fewer = self.lines[index], self.models_with(index, "")
        if fewer is None or len(fewer) == MOST_MODELS:
            return
        before, after = self.lines[:index], self.lines[index + 1:]
        check_change(self.ask("what-if", "s", "--without=cut",
                              lines=[*before, f"cut :: {rule}", *after]), self.models, fewer)
        again = stable_models([rule, *before, *after], self.trial.program.options)
        if fewer and again is not None and len(again) < MOST_MODELS:
            check_change(self.ask("what-if", "s", f"--with={rule}", lines=[*before, "", *after]),
                         fewer, again)


def check_change(answer: Json, before: Models, after: Models) -> None:
    require(answer["satisfiable"] == bool(after), "`satisfiable` is wrong", answer)
    if after:
        new = frozenset(answer["model"])
        old = new - set(answer["became_true"]) | set(answer["became_false"])
        require(old in before and new in after, "what-if has no such model", answer)
        require(not answer["closest"] or len(old ^ new) == min(len(old ^ each) for each in after),
                "another model is closer", answer)


def lines_without_costs(trial: Trial) -> list[str]:
    """Makes the trial's program one safe file, all of whose models count."""
    trial.program = replace(trial.program, rules=tuple(
        replace(rule, is_included=False) for rule in trial.program.rules
        if not rule.form.startswith(":~")))
    trial.make_safe()
    return [*map(str, trial.program.rules), *trial.program.ending().splitlines()]


class ClaimTrial(Trial):
    def judge(self) -> Counter[str]:
        lines = lines_without_costs(self)
        models = stable_models(lines, self.program.options)
        if not models or len(models) == MOST_MODELS:
            raise NoModel("there are no models, or too many to compare")
        claims = Claims(self, lines, models, random.Random(self.seed))
        claims.check_why_not()
        claims.check_what_if()
        verdicts = claims.check_redundancy()
        claims.check_conjunction()
        return Counter(programs=1) + verdicts
