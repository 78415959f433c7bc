"""Rules that make clingo list the true instances of a rule. They only read the program's atoms,
so its models stay as they are. KEY is the rule's number with the values of its global variables.

    rec_instance(KEY, HEAD, ATOMS, BOUNDS)       HEAD may be false; BOUNDS has a tuple per group
    rec_tuple(KEY, GROUP, WEIGHT, TUPLE, ATOMS)  a true instance of an element
    rec_meets(KEY, GROUP, LIMIT, BOUND, WEIGHT)  that weight would satisfy a #min or a #max
"""
import re
from dataclasses import replace
from itertools import count
from typing import Iterable, Iterator

from differential.programs import LOCALS, Atom, Element, Group, Rule, Simple

EMPTY_VALUE = {"#max": "#inf", "#min": "#sup"}


def tuple_of(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def demanding_relation(function: str, relation: str) -> str | None:
    """What a limit asks of the tuples, or None if it is only a condition."""
    towards = "<" if function == "#min" else ">"
    if relation == "=":
        return f"{towards}="
    return relation if relation[0] == towards else None


class Body:
    """A body in which each positive atom, and any other term asked for, has a name."""

    def __init__(self, names: Iterator[int], literals: Iterable[str] = ()) -> None:
        self.names = names
        self.literals = list(literals)

    def __str__(self) -> str:
        return "; ".join(self.literals) or "#true"

    def name(self, term: str) -> str:
        """In a tuple, since clingo can overflow as it looks for bounds in a plain equation."""
        name = f"A{next(self.names)}"
        self.literals.append(f"({name},) = ({term},)")
        return name

    def atom(self, atom: Atom) -> str:
        names = tuple(f"A{next(self.names)}" for _ in atom.pool[0])
        named = str(replace(atom, pool=(names,)))
        self.literals += [named, f"{tuple_of(names)} = ({';'.join(map(tuple_of, atom.pool))})"]
        return named

    def add(self, literals: Iterable[Simple]) -> list[str]:
        """Returns the positive atoms."""
        atoms = []
        for literal in literals:
            if isinstance(literal, Atom):
                atoms.append(self.atom(literal))
            else:
                self.literals.append(literal)
        return atoms

    def group(self, group: Group) -> str:
        """Returns the values of its bounds. Its variables are renamed, to keep them local."""
        limits = tuple((relation, self.name(term)) for relation, term in group.limits)
        self.literals.append(re.sub(f"[{LOCALS}]", r"\g<0>'", str(replace(group, limits=limits))))
        return tuple_of(name for _, name in limits)

    def extended(self) -> "Body":
        return Body(self.names, self.literals)


def counted_literal(body: Body, literal: Simple, position: int) -> tuple[str, list[str]]:
    """The tuple and the atoms of an element in bare braces. Any literal but an atom is left to
    `is_recordable`."""
    atoms = body.add([literal])
    return tuple_of(atoms or [str(position)]), atoms


def tuple_rule(place: str, body: Body, group: Group, element: Element, position: int) -> str:
    atoms = body.add(element.condition)
    weight = "1"
    if element.literal is None:
        terms = [body.name(term) for term in element.terms]
        identity = tuple_of(terms)
        weight = weight if group.function == "#count" else terms[0]
    elif group.function == ":":
        identity = tuple_of(sorted(set(re.findall(f"[{LOCALS}]", str(element)))))
        atoms = body.add([element.literal])
    else:
        identity, own = counted_literal(body, element.literal, position)
        atoms += own
    return f"rec_tuple({place},{weight},{identity},{tuple_of(atoms)}) :- {body}."


def group_rules(place: str, context: Body, group: Group, bounds: str) -> Iterator[str]:
    for position, element in enumerate(group.elements):
        yield tuple_rule(place, context.extended(), group, element, position)
    if group.function in EMPTY_VALUE:
        yield f"rec_tuple({place},{EMPTY_VALUE[group.function]},(),()) :- {context}."
        for index, ((relation, _), bound) in enumerate(zip(group.limits, bounds[1:].split(","))):
            if demanded := demanding_relation(group.function, relation):
                yield (f"rec_meets({place},{index},{bound},R) :- {context}; "
                       f"rec_tuple({place},R,_,_); R {demanded} {bound}.")


def is_recordable(group: Group) -> bool:
    """False if a literal in bare braces has an identity that cannot be read off its text."""
    return group.function != "" or all(isinstance(each.literal, Atom) for each in group.elements)


def groups_of(rule: Rule) -> list[Group]:
    return [each for each in rule.body if isinstance(each, Group)]


def recording_rules(number: int, rule: Rule) -> Iterator[str]:
    if not rule.derives():
        return
    key = tuple_of([str(number), *rule.variables()])
    body = Body(count())
    atoms = body.add(each for each in rule.body if not isinstance(each, Group))
    bounds = [body.group(group) for group in groups_of(rule)]
    for index, group in enumerate(groups_of(rule)):
        yield from group_rules(f"{key},{index}", body, group, bounds[index])
    head = rule.head if isinstance(rule.head, Group) else Group("", (Element(literal=rule.head),))
    for _, term in head.limits:
        body.name(term)
    for element in head.elements:
        if isinstance(element.literal, Atom):
            own = body.extended()
            premises = tuple_of(atoms + own.add(element.condition))
            for term in element.terms:
                own.name(term)
            # In an equation of the body, clingo could miss a value that wraps around.
            yield f"rec_instance({key},{element.literal},{premises},{tuple_of(bounds)}) :- {own}."
