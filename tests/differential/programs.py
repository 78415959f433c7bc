"""Generated programs, held in enough structure to be recorded and shrunk."""
import re
from dataclasses import dataclass, replace
from typing import Iterator, Optional, TypeVar, Union

# The generator keeps to these names, so a variable's scope can be read off its name.
GLOBALS = "XYZN"
LOCALS = "UVPQ"

Item = TypeVar("Item")
Limit = tuple[str, str]  # a relation and a term, with the aggregate on the left

MIRRORED = {"<": ">", "<=": ">=", "=": "=", "!=": "!=", ">=": "<=", ">": "<"}


@dataclass(frozen=True)
class Atom:
    """A positive literal. It has several lists of arguments if it is a pool."""
    name: str
    pool: tuple[tuple[str, ...], ...]

    def __str__(self) -> str:
        arguments = ";".join(map(",".join, self.pool))
        return f"{self.name}({arguments})" if arguments else self.name


Simple = Union[Atom, str]  # a string is a condition: a negation or a comparison


@dataclass(frozen=True)
class Element:
    terms: tuple[str, ...] = ()
    literal: Optional[Simple] = None
    condition: tuple[Simple, ...] = ()

    def __str__(self) -> str:
        parts = ",".join(self.terms), str(self.literal or ""), ", ".join(map(str, self.condition))
        return " : ".join(filter(None, parts))


@dataclass(frozen=True)
class Group:
    """An aggregate, or with the function `|` a disjunction, or with `:` a conditional literal."""
    function: str
    elements: tuple[Element, ...]
    limits: tuple[Limit, ...] = ()
    sign: str = ""

    def __str__(self) -> str:
        elements = " ; ".join(map(str, self.elements))
        if self.function in ("|", ":"):
            return elements
        left = [f"{term} {MIRRORED[relation]}" for relation, term in self.limits[1:]]
        right = [f"{relation} {term}" for relation, term in self.limits[:1]]
        return self.sign + " ".join([*left, f"{self.function}{{ {elements} }}", *right])


@dataclass(frozen=True)
class Rule:
    """`form` places the head and the body, so this may be a directive too."""
    head: Union[Atom, Group, str]
    body: tuple[Union[Simple, Group], ...] = ()
    form: str = "{} :- {}."
    part: str = "base"
    is_included: bool = False
    is_exact: bool = False  # each of its instances must show as a cause

    def __str__(self) -> str:
        text = self.form.format(self.head, "; ".join(map(str, self.body)))
        return re.sub(r" :-? \.", ".", text)

    def derives(self) -> bool:
        return self.form == Rule.form and not isinstance(self.head, str)

    def variables(self) -> list[str]:
        """The global ones in order of first occurrence, then the step."""
        names = dict.fromkeys(re.findall(f"[{GLOBALS}]", str(self)))
        return [*names, *(["t"] if self.part != "base" else [])]


@dataclass(frozen=True)
class Host:
    text: str = ""  # a part of the program
    driver: str = ""  # for clingo alone
    options: tuple[str, ...] = ()  # for causaldbg alone


@dataclass(frozen=True)
class Program:
    rules: tuple[Rule, ...]
    options: tuple[str, ...] = ()
    is_incremental: bool = False
    host: Optional[Host] = None

    def line(self, rule: Rule) -> str:
        return f"#program {rule.part}. {rule}" if self.is_incremental else str(rule)

    def files(self) -> dict[str, str]:
        """Rule number N, from 1, is on line N of one file or the other."""
        def text(included: bool) -> str:
            return "".join((self.line(rule) if rule.is_included == included else "") + "\n"
                           for rule in self.rules)
        if not any(rule.is_included for rule in self.rules):
            return {"main.lp": text(False) + self.ending()}
        return {"main.lp": f'{text(False)}#program base. #include "part.lp".\n{self.ending()}',
                "part.lp": text(True)}

    def ending(self) -> str:
        if self.host is not None:
            return f"#program base. {self.host.text}"
        return "#include <incmode>.\n" if self.is_incremental else ""

    def driver(self) -> str:
        return self.host.driver if self.host else ""

    def own_options(self) -> tuple[str, ...]:
        return (*self.options, *(self.host.options if self.host else ()))


def without_one(items: tuple[Item, ...]) -> Iterator[tuple[Item, ...]]:
    return (items[:i] + items[i + 1:] for i in range(len(items)))


def smaller_groups(group: Group) -> Iterator[Group]:
    if len(group.elements) > 1:
        yield from (replace(group, elements=fewer) for fewer in without_one(group.elements))
    yield from (replace(group, limits=fewer) for fewer in without_one(group.limits))
    for i, element in enumerate(group.elements):
        for fewer in without_one(element.condition) if len(element.condition) > 1 else ():
            elements = (*group.elements[:i], replace(element, condition=fewer),
                        *group.elements[i + 1:])
            yield replace(group, elements=elements)


def smaller_rules(rule: Rule) -> Iterator[Rule]:
    yield from (replace(rule, body=fewer) for fewer in without_one(rule.body))
    if isinstance(rule.head, Group):
        yield from (replace(rule, head=head) for head in smaller_groups(rule.head))
    for i, literal in enumerate(rule.body):
        for group in smaller_groups(literal) if isinstance(literal, Group) else ():
            yield replace(rule, body=(*rule.body[:i], group, *rule.body[i + 1:]))
    if rule.is_included:
        yield replace(rule, is_included=False)
