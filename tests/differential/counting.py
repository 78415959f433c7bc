"""Items that need slots, written in many ways, and held to a search through all assignments."""

import itertools
import json
import random
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path

from differential.claims import Json, require
from differential.generator import Generator
from differential.programs import Program, Rule
from differential.trial import NoModel, Trial

CHOICE = "{ at(I,S) : fits(I,S) } :- item(I)."
NEEDS = [
    CHOICE + "\n:- need(I,N), K = #count { S : at(I,S) }, K < N.",
    "N { at(I,S) : fits(I,S) } :- need(I,N).",
    "{ at(I,S) : fits(I,S) } = N :- need(I,N).",
    CHOICE + "\n:- need(I,N), #count { S : at(I,S) } < N.",
    CHOICE + "\nplaced(I) :- need(I,N), N { at(I,S) }.\n:- item(I), not placed(I).",
]
NEEDS_OF_ONE = [
    CHOICE + "\n:- item(I), not at(I,_).",
    CHOICE + "\nplaced(I) :- at(I,S).\n:- item(I), not placed(I).",
    "at(I,S) : fits(I,S) :- item(I).",
    (
        "at(I,S) :- fits(I,S), not off(I,S).\noff(I,S) :- fits(I,S), not at(I,S).\n"
        ":- item(I), not at(I,S) : fits(I,S)."
    ),
]
WEIGHED_ROOMS = [
    ":- room(S,C), #sum { W,J : @(J,S), weight(J,W) } > C.",
    "full(S) :- room(S,C), C < #sum { W,J : @(J,S), weight(J,W) }.\n:- full(S).",
]
ROOMS = [
    "load(S,K) :- room(S,_), K = #count { J : @(J,S) }.\n:- load(S,K), room(S,C), K > C.",
    ":- room(S,C), not { @(J,S) } C.",
    ":- room(S,C), C+1 #count { J : @(J,S) }.",
]
ROOMS_FOR_ONE = [
    ":- room(S,_), @(A,S), @(B,S), A < B.",
    "clash :- room(S,_), @(A,S), @(B,S), A != B.\n:- clash.",
    ":- room(S,_), item(A), item(B), A < B, 2 { @(A,S); @(B,S) }.",
]
# What the rooms count, and how it comes from `at`.
COPIES = [
    ("at", ""),
    ("at", ""),
    ("in", "in(I,S) :- at(I,S)."),
    ("in", "1 { by(I,S,a); by(I,S,b) } 1 :- at(I,S).\nin(I,S) :- by(I,S,_)."),
]


class Timetable:
    """The last slot may be used only with `annex`."""

    def __init__(self, seed: int) -> None:
        chance = self.chance = random.Random(seed)
        self.items, self.slots = (
            range(chance.randint(3, 5)),
            range(chance.randint(2, 3)),
        )
        most_need, most_weight = chance.choice([(1, 1), (1, 1), (2, 1), (1, 4)])
        self.needs = [chance.randint(1, most_need) for _ in self.items]
        self.weights = [chance.randint(1, most_weight) for _ in self.items]
        share = -(-self.total_need() // len(self.slots))
        self.rooms = [max(1, share - chance.randint(0, 1)) for _ in self.slots]
        self.fits = [
            [slot for slot in self.slots if chance.random() < 0.9] for _ in self.items
        ]

    def total_need(self) -> int:
        return sum(self.needs[item] * self.weights[item] for item in self.items)

    def program(self) -> Program:
        facts = [
            f"item({i}). need({i},{self.needs[i]}). weight({i},{self.weights[i]})."
            for i in self.items
        ]
        facts += [f"room({slot},{self.rooms[slot]})." for slot in self.slots]
        facts += [
            f"fits({item},{slot})." for item in self.items for slot in self.fits[item]
        ]
        needs = NEEDS + NEEDS_OF_ONE * (max(self.needs) == 1)
        rooms = WEIGHED_ROOMS + (ROOMS + 2 * ROOMS_FOR_ONE * (max(self.rooms) == 1)) * (
            max(self.weights) == 1
        )
        counted, copy = self.chance.choice(COPIES)
        lines = [
            " ".join(facts),
            self.chance.choice(needs),
            copy,
            self.chance.choice(rooms).replace("@", counted),
            f"{{ annex }}.\n:- at(I,{self.slots[-1]}), not annex.",
        ]
        return Program(tuple(Rule(line, form="{}") for line in lines))

    def plans(
        self, items: Collection[int], limited: Collection[int]
    ) -> Iterator[set[int]]:
        """The slots in use, for each way to meet the needs of these items within these rooms."""
        ways = (
            itertools.combinations(self.fits[item], self.needs[item]) for item in items
        )
        for plan in itertools.product(*ways):
            loads = Counter[int]()
            for item, slots in zip(items, plan, strict=True):
                loads.update(dict.fromkeys(slots, self.weights[item]))
            if all(loads[slot] <= self.rooms[slot] for slot in limited):
                yield set(loads)


class CountingGenerator(Generator):
    def __init__(self, seed: int, is_recent: bool) -> None:
        super().__init__(seed, is_recent)
        self.timetable = Timetable(seed)

    def program(self) -> Program:
        return self.timetable.program()


def named(step: Json, side: str, pattern: str) -> set[int]:
    names = " ".join(
        each["name"] or "" for each in step["portions"] if each["side"] == side
    )
    return set(map(int, re.findall(pattern, names)))


class CountingTrial(Trial):
    def ask(self, *arguments: str) -> Json | None:
        """None if the question's premise is wrong."""
        with tempfile.TemporaryDirectory(prefix="causaldbg-counting-") as folder:
            Path(folder, "main.lp").write_text(self.program.files()["main.lp"])
            command = [
                str(self.tools.causaldbg),
                *arguments,
                "main.lp",
                "--format=json",
            ]
            done = subprocess.run(
                command, cwd=folder, capture_output=True, text=True, check=False
            )
        require(done.returncode in (0, 1), f"exit code {done.returncode}", done.stderr)
        return json.loads(done.stdout) if done.returncode == 0 else None

    def check_count(self, table: Timetable, step: Json) -> None:
        totals = Counter[str]()
        for portion in step["portions"]:
            totals[portion["side"]] += portion["amount"]
        require(
            totals["need"] == step["need"] > step["room"] >= totals["room"],
            "the totals are wrong",
            step,
        )
        if not step["premises"]:
            items, slots = (
                named(step, "need", r"\bI = (\d+)"),
                named(step, "room", r"\bS = (\d+)"),
            )
            plan = next(table.plans(items, slots), None)
            require(
                plan is None,
                "the needs that are named fit into the rooms that are named",
                step,
            )

    def check_argument(
        self, table: Timetable, answer: Json, supposed: int, room: int
    ) -> Counter[str]:
        """Without weights, Hall's theorem says that a count is always enough."""
        kinds = Counter[str](step["kind"] for step in answer["deductions"])
        if max(table.weights) == 1 or table.total_need() > room:
            require(
                kinds["search"] == 0 and kinds["suppose"] <= supposed,
                "a count was missed",
                kinds,
            )
        for step in answer["deductions"]:
            if step["kind"] == "count":
                self.check_count(table, step)
        return Counter(programs=1, counts=kinds["count"])

    def judge(self) -> Counter[str]:
        table = Timetable(self.seed)
        if table.program() != self.program:
            raise NoModel("a program that was shrunk is no longer the timetable")
        plans = list(table.plans(table.items, table.slots))
        answer = self.ask("why-unsat")
        require(
            (answer is None) == bool(plans),
            "it is wrong about there being a model",
            plans,
        )
        if answer is not None:
            return self.check_argument(table, answer, 0, sum(table.rooms))
        answer = self.ask("explain", "annex")
        is_forced = all(table.slots[-1] in plan for plan in plans)
        standing = answer["explanations"][0]["standing"] if answer is not None else None
        require(
            standing == ("forced" if is_forced else "free"),
            "the standing is wrong",
            standing,
        )
        if answer is not None and is_forced:
            return self.check_argument(table, answer, 1, sum(table.rooms[:-1]))
        return Counter(programs=1)
