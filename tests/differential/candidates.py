"""What why-unsat says about a saved answer, held to all the stable models of the program."""
import json
import random
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from differential.claims import (
    MOST_MODELS,
    Json,
    Models,
    lines_without_costs,
    require,
    stable_models,
)
from differential.departures import warrants_refusal
from differential.trial import NoModel, Refusal, Trial

ALSO_TRIED = {"p(0)", "p(3)", "q(1)", "e(1,2)", "s"}


class CandidateTrial(Trial):
    def ask(self, lines: list[str], listed: frozenset[str]) -> subprocess.CompletedProcess[str]:
        with tempfile.TemporaryDirectory(prefix="causaldbg-candidates-") as folder:
            Path(folder, "main.lp").write_text("\n".join(lines))
            done = subprocess.run(
                [self.tools.causaldbg, "why-unsat", "main.lp", "--model=-", "--format=json",
                 "--show-model", *self.program.own_options()],
                input=" ".join(sorted(listed)), cwd=folder, capture_output=True, text=True,
                check=False)
        if done.returncode == 2 and warrants_refusal(self.program, self.tools.release, done.stderr):
            raise Refusal(done.stderr)
        return done

    def check_rejection(self, answer: Json, listed: frozenset[str], models: Models) -> None:
        candidate = frozenset(answer["model"])
        require(set(answer["lacking"]) == listed - candidate, "`lacking` is wrong", answer)
        require(set(answer["unlisted"]) == candidate - listed, "`unlisted` is wrong", answer)
        require(not answer["broken"] or candidate not in models, "a model breaks a rule", answer)
        has_edges = any("#edge" in str(rule) for rule in self.program.rules)
        require(bool(answer["broken"]) or candidate in models or has_edges,
                "the candidate breaks nothing, and is no model", answer)
        require(answer["divergence"]["kind"] != "opaque" or has_edges, "nothing is opaque", answer)
        for reason in answer["reasons"]:
            require(reason["atom"] not in candidate, "a true atom has a reason", reason["atom"])
        for step in answer["steps"]:
            require(step["atom"] in candidate, "a false atom has a proof", step["atom"])

    def check_answer(self, lines: list[str], listed: frozenset[str], models: Models) -> str:
        """Returns what came of it."""
        done = self.ask(lines, listed)
        require((done.returncode == 1) == (listed in models), "the verdict is wrong",
                f"{sorted(listed)}\n{done.stderr}")
        if done.returncode == 0:
            answer = json.loads(done.stdout)
            self.check_rejection(answer, listed, models)
            return str(answer["divergence"]["kind"])
        is_hopeless = "none at all" in done.stderr and not models
        require(done.returncode == 1 or is_hopeless or "about another" in done.stderr,
                f"exit code {done.returncode}", f"{sorted(listed)}\n{done.stderr}")
        return "models" if done.returncode == 1 else "turned away"

    def judge(self) -> Counter[str]:
        """The answers are a model, one of the rules without constraints, and each with a slip."""
        lines = lines_without_costs(self)
        models = stable_models(lines, self.program.options)
        freer = stable_models([line for line in lines if not line.lstrip().startswith(":-")],
                              self.program.options)
        if models is None or not freer or len(models) == MOST_MODELS:
            raise NoModel("there is nothing to ask about, or too much to compare")
        chance = random.Random(self.seed)
        atoms = sorted(ALSO_TRIED.union(*freer))
        answers = [chance.choice(sorted(each, key=sorted)) for each in (models, freer - models)
                   if each]
        answers += [listed ^ {chance.choice(atoms)} for listed in answers]
        return Counter(programs=1) + Counter(self.check_answer(lines, listed, models)
                                             for listed in answers)
