"""Seeded differential tests: generated programs, with clingo as the judge of what causaldbg says.
Run from tests/ as `python3 -m differential.run`."""
import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from differential.candidates import CandidateTrial
from differential.claims import ClaimTrial
from differential.costs import COST_GENERATORS, CostTrial
from differential.counting import CountingGenerator, CountingTrial
from differential.expectations import ExpectationTrial
from differential.generator import (GENERATORS, ExternalGenerator, Generator,
                                    IncrementalGenerator, RecursiveGenerator,
                                    StepExternalGenerator, TangledGenerator, WordyGenerator)
from differential.hosts import (CallGenerator, DifferenceGenerator, PartGenerator,
                                RecursiveCallGenerator, TheoryGenerator, WordyCallGenerator)
from differential.programs import Program, smaller_rules
from differential.prose import ProseTrial
from differential.standings import StandingTrial
from differential.trial import Disagreement, NoModel, Refusal, Tools, Trial, clingo_release
from differential.versions import AnyVersioned, VersionTrial

Test = Callable[[Program], bool]

KINDS: dict[str, tuple[type[Generator], type[Trial]]] = {
    **{kind: (generator, Trial) for kind, generator in GENERATORS.items()},
    "step-externals": (StepExternalGenerator, Trial),
    "claims-wordy": (WordyGenerator, ClaimTrial),
    "claims-recursive": (RecursiveGenerator, ClaimTrial),
    "claims-tangled": (TangledGenerator, ClaimTrial),
    "claims-externals": (ExternalGenerator, ClaimTrial),
    "prose-wordy": (WordyGenerator, ProseTrial),
    "prose-tangled": (TangledGenerator, ProseTrial),
    "candidates-wordy": (WordyGenerator, CandidateTrial),
    "candidates-tangled": (TangledGenerator, CandidateTrial),
    "candidates-externals": (ExternalGenerator, CandidateTrial),
    "standings-wordy": (WordyGenerator, StandingTrial),
    "standings-recursive": (RecursiveGenerator, StandingTrial),
    "standings-tangled": (TangledGenerator, StandingTrial),
    "standings-externals": (ExternalGenerator, StandingTrial),
    "standings-incremental": (IncrementalGenerator, StandingTrial),
    "standings-step-externals": (StepExternalGenerator, StandingTrial),
    "counting": (CountingGenerator, CountingTrial),
    **{f"costs-{kind}": (generator, CostTrial) for kind, generator in COST_GENERATORS.items()},
    "expectations-wordy": (WordyGenerator, ExpectationTrial),
    "expectations-externals": (ExternalGenerator, ExpectationTrial),
    **{f"expectations-{kind}": (COST_GENERATORS[kind], ExpectationTrial)
       for kind in ("recursive", "incremental", "parts")},
    "versions": (AnyVersioned, VersionTrial),
    "hosts-calls": (CallGenerator, Trial),
    "hosts-recursive-calls": (RecursiveCallGenerator, Trial),
    "hosts-theory": (TheoryGenerator, Trial),
    "hosts-parts": (PartGenerator, Trial),
    "hosts-claims-calls": (WordyCallGenerator, ClaimTrial),
    "hosts-claims-theory": (TheoryGenerator, ClaimTrial),
    "hosts-standings-calls": (WordyCallGenerator, StandingTrial),
    "hosts-standings-theory": (TheoryGenerator, StandingTrial),
    "hosts-standings-differences": (DifferenceGenerator, StandingTrial),
    "hosts-standings-parts": (PartGenerator, StandingTrial),
}


def with_fewer_rules(program: Program, still_fails: Test) -> Program:
    size = len(program.rules)
    while (size := size // 2) > 0:
        for start in reversed(range(0, len(program.rules), size)):
            fewer = replace(program, rules=program.rules[:start] + program.rules[start + size:])
            program = fewer if still_fails(fewer) else program
    return program


def with_smaller_rules(program: Program, still_fails: Test) -> Program:
    for i in range(len(program.rules)):
        while smaller := next(filter(still_fails, (
                replace(program, rules=(*program.rules[:i], rule, *program.rules[i + 1:]))
                for rule in smaller_rules(program.rules[i]))), None):
            program = smaller
    return program


def report(trial: Trial, fault: Disagreement) -> str:
    """Shrinks the program for as long as it shows the same kind of fault."""
    def still_fails(program: Program) -> bool:
        nonlocal trial, fault
        attempt = replace(trial, program=program)
        try:
            attempt.judge()
        except (NoModel, Refusal):
            return False
        except Disagreement as other:
            if other.args[0] == fault.args[0]:
                trial, fault = attempt, other
                return True
        return False

    for shrink in (with_fewer_rules, with_smaller_rules, with_fewer_rules):
        shrink(trial.program, still_fails)
    files = "".join(f"% {name} {' '.join(trial.program.own_options())}\n{text}"
                    for name, text in trial.program.files().items())
    return f"{fault.args[0]}\n{fault.args[1]}\n{files}"


def attempt(tools: Tools, kind: str, seed: int) -> Counter[str]:
    generator, trial_type = KINDS[kind]
    trial = trial_type(tools, generator(seed, tools.release >= 506).program(), seed)
    try:
        return trial.judge()
    except NoModel:
        return Counter(unsolved=1)
    except Refusal:
        return Counter(programs=1, refused=1)
    except Disagreement as fault:
        print(f"FAILED: ONLY={kind} TEST_SEED={seed} COUNT=1: {report(trial, fault)}", flush=True)
        return Counter(failed=1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("causaldbg", type=Path)
    parser.add_argument("derived_heads", type=Path)
    parser.add_argument("--seed", type=int, default=1, help="of the first program")
    parser.add_argument("--count", type=int, default=30, help="programs of each kind")
    parser.add_argument("--only", default="", help=f"part of one of {', '.join(KINDS)}")
    parser.add_argument("--without", choices=KINDS, help="a kind to leave out")
    arguments = parser.parse_args()
    tools = Tools(arguments.causaldbg.resolve(), arguments.derived_heads.resolve(),
                  clingo_release())
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    kinds = [kind for kind in KINDS if arguments.only in kind and kind != arguments.without]
    passed = True
    with ProcessPoolExecutor() as pool:
        for kind in kinds:
            sums = sum(pool.map(partial(attempt, tools, kind), seeds),
                       Counter[str]())
            compared = ", ".join(f"{count} {name}" for name, count in sorted(sums.items())
                                 if name not in ("programs", "failed", "unsolved"))
            print(f"{kind}: {sums['programs']} passed, {sums['failed']} failed, {sums['unsolved']} "
                  f"passed over; {compared}", flush=True)
            passed = passed and sums["failed"] == 0 and sums["programs"] > 0
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
