"""Generated programs with what an application adds: functions, theory atoms and parts."""
from dataclasses import replace
from pathlib import Path
from typing import Union

from differential.generator import (Generator, IncrementalGenerator, RecursiveGenerator,
                                    WordyGenerator)
from differential.programs import Group, Host, Program, Rule, Simple

LUA_FUNCTIONS = """#script (lua)
function same(x) return x end
function both(x, y) return {x, y} end
function none(x) return {} end
function two() return 2 end
#end.
"""
PYTHON_FUNCTIONS = """#script (python)
import clingo
def same(x): return x
def both(x, y): return [x, y]
def none(x): return []
def two(): return clingo.Number(2)
#end.
"""
THEORY = "#theory t { term { }; &t/0 : term, body }.\nseen(N) :- N = 0..2, &t { N }.\n"
# clingo 5.8 does not print an atom that one part negates and a later one defines.
SHOW_ALL = " ".join(f"#show {atom} : {atom}." for atom in ("p(X)", "q(X)", "s(X)", "e(X,Y)"))
DIFFERENCES = Path(__file__).resolve().parents[2] / "samples/hosts/dl.lp"


class CallGenerator(Generator):
    """Calls stand wherever a pool may."""
    rule_count = 20

    def terms(self, known: list[str]) -> str:
        if not self.chance(0.3):
            return super().terms(known)
        left, right = self.term(known, 1), self.term(known, 1)
        return self.pick([f"@same({left})", f"@both({left},{right})", f"@both({left},{right})+1",
                          f"@same({left};{right})", f"@same(@both({left},0..1))", "@two", "@two()",
                          f"@none({left})" if self.chance(0.3) else f"f(@same({right}))"])

    def program(self) -> Program:
        functions = PYTHON_FUNCTIONS if self.is_recent else LUA_FUNCTIONS  # conda has no Lua
        return replace(super().program(), host=Host(functions, options=("--allow-scripts",)))


class RecursiveCallGenerator(CallGenerator, RecursiveGenerator):
    rule_count = 9


class WordyCallGenerator(CallGenerator, WordyGenerator):
    rule_count = 8


class TheoryGenerator(WordyGenerator):
    """Bodies test three theory atoms that no solver interprets. `seen` tells their truth,
    and stands for them in what causaldbg says."""

    def rule(self) -> Rule:
        rule = super().rule()
        if rule.form != Rule.form or self.chance(0.5):
            return rule
        term = self.pick([*rule.variables(), "1", "2"])
        test: tuple[Union[Simple, Group], ...] = (
            f"{term} = 0..2", f"{self.pick(['', '', 'not ', 'not not '])}&t {{ {term} }}")
        return replace(rule, body=(*rule.body, *test))

    def program(self) -> Program:
        return replace(super().program(), host=Host(THEORY))


class DifferenceGenerator(WordyGenerator):
    """Heads are difference constraints, for the propagator that comes with clingo."""

    def rules(self) -> list[Rule]:
        rules = super().rules()
        for _ in range(5):
            body, _ = self.conjunction("X", [])
            first, second = self.random.sample("abc", 2)
            head = f"&diff {{ {first} - {second} }} <= {self.pick(['-2', '-1', '0', '1'])}"
            rules.append(Rule(head, tuple(body)))
        return rules

    def program(self) -> Program:
        return replace(super().program(), host=Host(
            driver=DIFFERENCES.read_text(), options=(f"--clingo=clingo {DIFFERENCES} -",)))


class PartGenerator(IncrementalGenerator):
    """The same parts, but grounded in any order, some of them together."""

    def rules(self) -> list[Rule]:
        return [*super().rules()[:-2], Rule("", form="#external query(t).", part="check(t)")]

    def program(self) -> Program:
        parts = [("step", 1), ("step", 2), ("step", 3), ("check", 1), ("check", 3)]
        self.random.shuffle(parts)
        together = self.random.randrange(len(parts))
        stages = [[part] for part in parts]
        stages[together:together + 2] = [parts[together:together + 2]]
        driver = ("#script (python)\nfrom clingo import Function, Number\ndef main(c):\n"
                  "    c.ground([('base', [])])\n"
                  f"    for stage in {stages}: c.ground([(p, [Number(t)]) for p, t in stage])\n"
                  "    c.ground([('whole', [])])\n"
                  "    c.assign_external(Function('query', [Number(3)]), True)\n"
                  f"    c.solve()\n#end.\n#program whole. {SHOW_ALL}\n")
        options = ["--part=" + ", ".join(f"{name}({step})" for name, step in stage)
                   for stage in stages]
        return replace(super().program(),
                       host=Host(driver=driver, options=(*options, "--external=query(3)")))
