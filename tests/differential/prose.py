"""Each sentence of --prose, held to the stable models. The sentences spell their own literals."""
import json
import random
import re
import tempfile
from collections import Counter
from pathlib import Path

from differential.claims import MOST_MODELS, Models, lines_without_costs, require, stable_models
from differential.reference import arguments_of
from differential.trial import NoModel, Trial

# What is said within a supposition need not be true.
SAID = re.compile(r"([Tt]hen )?<([TF]) (.*?)>( \(supposed\))?")


def annotations(atoms: frozenset[str]) -> list[str]:
    lines = []
    for name, arity in sorted({(atom.partition("(")[0], len(arguments_of(atom)))
                               for atom in atoms}):
        terms = [f"X{i}" for i in range(arity)]
        atom = f"{name}({','.join(terms)})" if terms else name
        text = f"{name}({','.join('%' * arity)})" if terms else name
        lines += [f'%!trace {{{sign}{atom}, "<{truth} {text}>"{", ".join(["", *terms])}}}.'
                  for sign, truth in (("", "T"), ("not ", "F"))]
    return lines


def is_met(text: str, model: frozenset[str]) -> bool:
    unquoted = {atom.replace('"', "") for atom in model}
    return all((atom.replace('"', "") in unquoted) == (truth == "T")
               for then, truth, atom, supposed in SAID.findall(text)
               if not (then or supposed or "…" in atom))


class ProseTrial(Trial):
    def ask(self, folder: str, *arguments: str) -> str:
        return self.run(folder, self.tools.causaldbg, *arguments, "main.lp",
                        *self.program.own_options())

    def check_goal(self, folder: str, models: Models, atom: str, holds: bool) -> int:
        question = ["explain" if holds else "why-not", f"--atom={atom}"]
        answer = json.loads(self.ask(folder, *question, "--format=json", "--show-model"))
        letter = self.ask(folder, *question, "--prose", "--format=md").replace("\\", "")
        ours, _, theirs = letter.partition("In one alternative")
        others = {model for model in models if (atom in model) != holds}
        require(ours.startswith(f"# <{'T' if holds else 'F'} "), "the title is wrong", letter)
        require(is_met(ours, frozenset(answer["model"])), "a sentence is false", letter)
        require(("It cannot be otherwise" not in ours or not others)
                and ("It could be otherwise" not in ours or bool(others)),
                "the verdict is wrong", letter)
        require(not theirs or any(is_met(theirs, model) for model in others),
                "no model is the alternative", letter)
        return len(SAID.findall(letter))

    def judge(self) -> Counter[str]:
        lines = lines_without_costs(self)
        models = stable_models(lines, self.program.options)
        if not models or len(models) == MOST_MODELS or not any(models):
            raise NoModel("there are no atoms, or too many models to compare")
        possible, always = frozenset.union(*models), frozenset.intersection(*models)
        choose = random.Random(self.seed).choice
        with tempfile.TemporaryDirectory(prefix="causaldbg-prose-") as folder:
            Path(folder, "main.lp").write_text("\n".join([*lines, *annotations(possible)]))
            said = self.check_goal(folder, models, choose(sorted(possible)), True)
            if possible != always:
                said += self.check_goal(folder, models, choose(sorted(possible - always)), False)
        return Counter(programs=1, sentences=said)
