"""Seeded programs over all of clingo's language. Nearly every rule is safe; clingo has the last
word on that, and the rules that it refuses are dropped."""
import random
import re
from dataclasses import replace
from typing import Callable, Union

from differential.programs import (GLOBALS, LOCALS, MIRRORED, Atom, Element, Group, Limit, Program,
                                   Rule, Simple)

SMALL = ["0", "1", "1", "2", "2", "3"]
EDGES = ["-1", "-2", "-7", "5", "a", "b", "-a", '"a"', '""', "f(1)", "-f(1)", "f(a,1)", "g(0)",
         "(1,2)", "(1,)", "()", "#inf", "#sup", "k", "-k"]
HUGE = ["31", "32", "65536", "1073741824", "2147483647", "-2147483647", "-2147483648"]
OPERATORS = ["+", "-", "*", "/", "\\", "**", "&", "?", "^"]
PATTERNS = ["{}+1", "1-{}", "2*{}", "-{}", "{}+0", "1*{}", "3*{}-1", "-(-{})", "-({}+1)", "{}-k",
            "f({})", "-f({})", "({},_)", "0-{}", "2*({}+1)", "({}+1)-1", "{}*-1"]
FUNCTIONS = ["", "#count", "#sum", "#sum", "#sum+", "#min", "#max"]
RELATIONS = [*MIRRORED, ">=", ">"]
PREDICATES = [("p", 1), ("q", 1), ("-p", 1), ("e", 2), ("s", 0), ("u", 0)]


class Generator:
    """Rules whose bodies read only the input, so that each instance gives a cause of its own."""
    rule_count = 30
    edge_share = 0.1
    pool_share = 0.12
    is_flat = True

    def __init__(self, seed: int, is_recent: bool) -> None:
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.is_recent = is_recent  # clingo 5.6 or later
        self.number = 0  # of the rule being made
        self.overflows = self.chance(self.edge_share)

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def some(self, least: int, most: int) -> range:
        return range(self.random.randint(least, most))

    def value(self) -> str:
        edges = HUGE if self.overflows and self.chance(0.4) else EDGES
        return self.pick(edges if self.chance(self.edge_share) else SMALL)

    def matched(self, term: str) -> str:
        """A term for clingo to match. Whether it finds a product that overflows depends on the
        order of its joins."""
        return re.sub(r"(?<!\*)\*(?!\*)", "+", term) if self.overflows else term

    def leaf(self, known: list[str]) -> str:
        return self.pick(known) if known and self.chance(0.7) else self.value()

    def term(self, known: list[str], depth: int = 2) -> str:
        if depth == 0 or self.chance(0.7 - self.edge_share):
            return self.leaf(known)
        left, right = self.term(known, depth - 1), self.term(known, depth - 1)
        if self.chance(0.7):
            text = f"{left} {self.pick(OPERATORS if self.chance(0.6) else '+-')} {right}"
            return f"({text})" if self.chance(0.7) else text
        return self.pick([f"-{left}", f"~{left}", f"|{left}|", f"f({left})", f"({left},{right})",
                          f"0*{left}", f"{left}*0", f"{left}+0", f"1*{left}"])

    def terms(self, known: list[str]) -> str:
        """A term that may stand for several values."""
        if not self.chance(self.pool_share):
            return self.term(known)
        left, right = self.term(known, 1), self.term(known, 1)
        return self.pick([f"({left};{right})", f"({left};{right})", f"({left};{right})+1",
                          f"f({left};{right})", f"|{left};{right}|", "1..2", "(0..1)*2",
                          f"0..({left})\\3", f"({left};2..3)", "1..(0;2)"])

    def atom_of(self, name: str, arity: int, argument: Callable[[], str]) -> Atom:
        alternatives = 2 if arity > 0 and self.chance(self.pool_share / 2) else 1
        return Atom(name, tuple(tuple(argument() for _ in range(arity))
                                for _ in range(alternatives)))

    def body_atom(self, known: list[str]) -> Atom:
        return self.atom_of(*self.pick(PREDICATES),
                            lambda: "_" if self.chance(0.2) else self.matched(self.terms(known)))

    def head_atom(self, known: list[str]) -> Atom:
        atom = self.atom_of(self.pick(["h", "h", "-h"]), 1,
                            lambda: self.terms(known) if self.chance(0.8) else "0")
        tag = str(self.number) if atom.name == "h" else f"-{self.number}"
        return replace(atom, pool=tuple((tag, *arguments) for arguments in atom.pool))

    def guard(self, variable: str) -> list[Simple]:
        """What keeps a computed variable finite."""
        return []

    def binder(self, variable: str, known: list[str]) -> list[Simple]:
        if self.is_recent and self.chance(0.15):
            low, high = self.pick(["0", "-1", "k\\2"]), self.pick(["2", "3"])
            chain = f"{low} {self.pick(['<', '<='])} {self.pick(['', '2*', '-'])}{variable}"
            return [self.pick([f"{chain} <= {high}", f"{high} > {variable} >= {low}",
                               f"not not {chain} < {high}"])]
        is_plain = self.chance(0.75 - self.edge_share / 2)
        pattern = variable if is_plain else self.pick(PATTERNS).format(variable)
        if self.chance(0.2):
            sides = [pattern, self.terms(known)]
            self.random.shuffle(sides)
            equation = self.pick(["{} = {}", "{} = {}", "{} = {}", "not {} != {}"])
            return [self.matched(equation.format(*sides)), *self.guard(variable)]
        name, arity = self.pick([each for each in PREDICATES if each[1] > 0])
        arguments = [pattern, self.pick(["_", self.terms([*known, variable])])][:arity]
        self.random.shuffle(arguments)
        return [Atom(name, (tuple(map(self.matched, arguments)),)),
                *([] if is_plain else self.guard(variable))]

    def comparison(self, known: list[str], sign: str) -> str:
        links = self.some(1, 3 if self.is_recent else 1)
        return sign + self.terms(known) + "".join(f" {self.pick(RELATIONS)} {self.terms(known)}"
                                                  for _ in links)

    def test(self, known: list[str]) -> Simple:
        sign = self.pick(["", "", "not ", "not ", "not not "])
        if self.chance(0.03):
            return sign + self.pick(["#true", "#false"])
        if self.chance(0.3):
            return self.matched(self.comparison(known, sign))
        atom = self.body_atom(known)
        return f"{sign}{atom}" if sign else atom

    def conjunction(self, names: str, known: list[str]) -> tuple[list[Simple], list[str]]:
        literals: list[Simple] = []
        for name in names[:self.pick([0, 1, 1, 1, 2])]:
            literals += self.binder(name, known)
            known = [*known, name]
        literals += [self.test(known) for _ in range(self.pick([0, 0, 0, 1, 1, 2]))]
        self.random.shuffle(literals)
        return literals, known

    def element(self, known: list[str], literal: Callable[[list[str]], Simple] | None,
                has_terms: bool, names: str = LOCALS) -> Element:
        condition, known = self.conjunction(names, known)
        terms = tuple(self.terms(known) for _ in self.some(1, 2)) if has_terms else ()
        if has_terms and self.chance(0.15):
            terms = (f"-{self.leaf(known)}", *terms[1:])
        return Element(terms, literal(known) if literal else None, tuple(condition))

    def limits(self, known: list[str], least: int) -> tuple[Limit, ...]:
        return tuple((self.pick(RELATIONS), self.terms(known))
                     for _ in range(self.pick([least, 1, 1, 2])))

    def counted(self, known: list[str]) -> Simple:
        return self.body_atom(known) if self.chance(0.7) else self.test(known)

    def aggregate(self, known: list[str]) -> Group:
        function = self.pick(FUNCTIONS)
        elements = tuple(self.element(known, None if function else self.counted, bool(function))
                         for _ in self.some(1, 2))
        return Group(function, elements, self.limits(known, 1),
                     self.pick(["", "", "", "", "", "not ", "not not "]))

    def body(self) -> tuple[tuple[Union[Simple, Group], ...], list[str]]:
        simple, known = self.conjunction(GLOBALS, [])
        body: list[Union[Simple, Group]] = [*simple]
        for _ in range(self.pick([0, 0, 0, 1, 1, 1, 2])):
            if self.chance(0.25):
                element = self.element(known, self.counted, False)
                condition = element.condition or ("1<2",)
                body.append(Group(":", (replace(element, condition=condition),)))
            elif "N" not in known and self.chance(0.3):
                value = "N" if self.chance(0.8) else self.pick(PATTERNS[:7]).format("N")
                body += [replace(self.aggregate(known), limits=(("=", value),), sign=""),
                         *self.guard("N")]
                known = [*known, "N"]
            else:
                body.append(self.aggregate(known))
        self.random.shuffle(body)
        return tuple(body), known

    def head_literal(self, known: list[str]) -> Simple:
        return self.head_atom(known) if self.chance(0.9) else f"not {self.body_atom(known)}"

    def choice(self, known: list[str]) -> Group:
        function = self.pick(FUNCTIONS) if self.chance(0.4) else ""
        harmless = ("<=", self.pick(["#sup", f"f({self.terms(known)})"]))
        is_free = function == "#min" or self.chance(0.6)
        names = LOCALS[2:] if is_free else LOCALS  # or clingo may confuse them with the body's
        elements = tuple(self.element(known, self.head_literal, bool(function), names)
                         for _ in self.some(1, 3))
        return Group(function, elements, () if is_free else (harmless,))

    def disjunction(self, known: list[str]) -> Group:
        return Group("|", (Element(literal=self.head_atom(known)), *(
            self.element(known, self.head_literal, False) if self.chance(0.4)
            else Element(literal=self.head_atom(known)) for _ in self.some(1, 2))))

    def rule(self) -> Rule:
        self.number += 1
        body, known = self.body()
        kind = self.random.random()
        if kind < 0.55:
            return Rule(self.head_atom(known), body, is_exact=self.is_flat)
        if kind < 0.75:
            return Rule(self.choice(known), body, is_exact=self.is_flat)
        if kind < 0.9:
            return Rule(self.disjunction(known), body)
        simple, known = self.conjunction(GLOBALS, [])
        head = self.head_atom(known)
        # clingo 5.4 fails on a pool in an #external.
        if kind < 0.97 and (self.is_recent or ";" not in "".join(map(str, [head, *simple]))):
            truth = self.pick(["true", "true", "free", "false"])
            return Rule(head, tuple(simple), f"#external {{}} : {{}}. [{truth}]")
        return Rule(f"{self.pick(SMALL)}@{self.pick(SMALL)}", (*simple, "#true"), ":~ {1}. [{0}]")

    def inputs(self, count: int) -> list[Rule]:
        """`p(a)` and `-p(a)` are never both facts."""
        atoms: dict[tuple[str, tuple[str, ...]], Atom] = {}
        for _ in range(count):
            name, arity = self.pick(PREDICATES)
            arguments = tuple(self.value().replace("k", "c") for _ in range(arity))
            atoms[name.lstrip("-"), arguments] = Atom(name, (arguments,))
        return [Rule(atom if self.chance(0.6) else Group("", (Element(literal=atom),)))
                for atom in atoms.values()]

    def rules(self) -> list[Rule]:
        return [*self.inputs(18), *(self.rule() for _ in range(self.rule_count))]

    def program(self) -> Program:
        rules = [replace(rule, is_included=self.chance(0.1)) for rule in self.rules()]
        constant = Rule(self.pick(["2", "1+j", "-1", "f(j)"]), form="#const k = {}. #const j = 1.")
        options = ("-c", self.pick(["k=3", "j=0", "k=b"])) if self.chance(0.3) else ()
        return Program((constant, *rules), options, any(rule.part != "base" for rule in rules))


class EdgeGenerator(Generator):
    """Short rules over terms at the edges of arithmetic and of the order of symbols."""
    rule_count = 50
    edge_share = 0.45
    pool_share = 0.03

    def rule(self) -> Rule:
        self.number += 1
        body, known = self.conjunction(GLOBALS, [])
        return Rule(self.head_atom(known), tuple(body), is_exact=True)


class RecursiveGenerator(Generator):
    """A few rules that feed each other."""
    rule_count = 9
    edge_share = 0.02
    pool_share = 0.08
    is_flat = False

    def guard(self, variable: str) -> list[Simple]:
        return [Atom("d", ((variable,),))]

    def head_term(self, known: list[str]) -> str:
        if self.chance(0.8):
            return self.leaf(known)
        return self.pick([f"({self.terms(known)})\\3", "1..2", f"({self.leaf(known)};0)"])

    def head_atom(self, known: list[str]) -> Atom:
        name, arity = self.pick([each for each in PREDICATES if each[0] != "-p"])
        return self.atom_of(name, arity, lambda: self.head_term(known))

    def rules(self) -> list[Rule]:
        return [Rule(Atom("d", (("0..3",),))), *self.inputs(5),
                *(self.rule() for _ in range(self.rule_count))]


class TangledGenerator(RecursiveGenerator):
    """So few atoms that most disjunctions, aggregates and conditions lie on cycles."""
    rule_count = 7

    def head_atom(self, known: list[str]) -> Atom:
        return Atom("p", ((self.pick([*known, "0", "1", "2", "3"]),),))

    def body_atom(self, known: list[str]) -> Atom:
        return self.head_atom(known)

    def binder(self, variable: str, known: list[str]) -> list[Simple]:
        return [Atom(self.pick("ppd"), ((variable,),))]

    def term(self, known: list[str], depth: int = 2) -> str:
        return self.leaf(known)

    def inputs(self, count: int) -> list[Rule]:
        return []


class ExternalGenerator(TangledGenerator):
    """Externals that are also heads, among short rules that clingo can often simplify away."""
    rule_count = 8

    def rule(self) -> Rule:
        head, other = self.head_atom([]), self.head_atom([])
        atoms = self.random.sample([head, other, self.head_atom([])], self.pick([0, 1, 1, 2]))
        body: tuple[Simple, ...] = tuple(atom if self.chance(0.67) else f"not {atom}"
                                         for atom in atoms)
        both = (Element(literal=head), Element(literal=other))
        external = Rule(head, form=f"#external {{}}. [{self.pick(['true', 'free', 'false'])}]")
        return self.pick([external, external, Rule(head, body), Rule(Group("", both), body),
                          Rule(Group("|", both), body), Rule(Group("", both[:1]), body),
                          Rule("", (other, *body)), super().rule()])


class IncrementalGenerator(RecursiveGenerator):
    """Each step defines atoms of its own, and reads those of any step, later ones included."""
    STAMPS = {"p": "t", "q": "t+1", "e": "t", "s": "2*t"}
    part = "base"

    def head_atom(self, known: list[str]) -> Atom:
        if self.part == "check(t)":
            return Atom("e", (("t", self.pick(["4", "5"])),))
        name = self.pick([*self.STAMPS])
        stamp = self.STAMPS[name].replace("t", "0" if self.part == "base" else "t")
        return Atom(name, ((stamp, self.head_term(known)) if name == "e" else (stamp,),))

    def leaf(self, known: list[str]) -> str:
        return "t" if self.part != "base" and self.chance(0.25) else super().leaf(known)

    def head_term(self, known: list[str]) -> str:
        return f"({super().head_term(known)})\\4"

    def body_atom(self, known: list[str]) -> Atom:
        if self.part == "base" or self.chance(0.4):
            return super().body_atom(known)
        return Atom(self.pick(["p", "q", "s", "query"]), ((self.pick(["t", "t-1", "t+1", "_"]),),))

    def rules(self) -> list[Rule]:
        rules = [Rule(Atom("d", (("0..3",),))), Rule(Atom("p", (("0",),)))]
        for self.part in ["base"] * 3 + ["step(t)"] * 7 + ["check(t)"]:
            rules.append(replace(self.rule(), part=self.part))
        return [*rules, Rule("", ("query(t)", f"t < {self.pick('123')}"), part="check(t)"),
                Rule("", form="#const imax = 5.")]


class StepExternalGenerator(IncrementalGenerator):
    """Externals in the steps, with rules, and on conditions that solving can settle."""

    def rule(self) -> Rule:
        head, other = self.head_atom([]), self.head_atom([])
        earlier = Atom(self.pick("pqs"), ((self.pick(["t", "t-1", "t-1", "_"]),),))
        atoms = self.random.sample([head, other, earlier, earlier], self.pick([0, 1, 1, 2]))
        body: tuple[Simple, ...] = tuple(atom if self.chance(0.67) else f"not {atom}"
                                         for atom in atoms)
        # clingo 5.4 fails on a pool in an #external.
        declared = replace(head, pool=((*head.pool[0][:1], "1"),)) if head.name == "e" else head
        conditions: list[Simple] = [earlier, "#true"]
        external = Rule(declared, (self.pick(conditions),),
                        f"#external {{}} : {{}}. [{self.pick(['true', 'free'])}]")
        both = (Element(literal=head), Element(literal=other))
        return self.pick([external, external, Rule(head, body), Rule(Group("|", both), body),
                          Rule(Group("", both[:1]), body), Rule("", (other, *body)),
                          super().rule()])


class WordyGenerator(RecursiveGenerator):
    """Plain rules, many with a premise or a rule too many, and constraints of several forms."""
    rule_count = 8
    edge_share = 0
    pool_share = 0.03

    def term(self, known: list[str], depth: int = 2) -> str:
        return self.pick([*known, *known, "1", "2"])

    def value(self) -> str:
        return self.pick("12")

    def binder(self, variable: str, known: list[str]) -> list[Simple]:
        return [Atom(name, ((variable,),)) for name in self.random.sample("pqd", self.pick([1, 2]))]

    def rule(self) -> Rule:
        if self.chance(0.25):
            return super().rule()
        body, known = self.conjunction(GLOBALS, [])
        head = self.head_atom(known)
        chosen = Element(literal=Atom("p", (("U",),)), condition=tuple(self.binder("U", [])))
        limits: tuple[Limit, ...] = self.pick([(), (("<=", "1"),), ((">=", "1"),)])
        return self.pick([
            Rule(head, tuple(body)), Rule(head, (*body, self.body_atom(known))),
            Rule(head, (*body, self.body_atom(known))), Rule(head, (*body, f"not {head}")),
            Rule(Group("", (Element(literal=head),)), tuple(body)),
            Rule(Group("", (chosen,), limits), tuple(body)),
            Rule("", (*body, self.test(known), self.body_atom(known)))])

    def rules(self) -> list[Rule]:
        rules = super().rules()
        return [*rules, self.pick(rules)]


GENERATORS: dict[str, type[Generator]] = {
    "flat": Generator, "edges": EdgeGenerator, "recursive": RecursiveGenerator,
    "tangled": TangledGenerator, "incremental": IncrementalGenerator,
}
