"""What the documented semantics makes of the instances that clingo recorded."""
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations
from typing import Iterable

from differential.programs import Group, Program
from differential.recorder import EMPTY_VALUE, demanding_relation, groups_of, is_recordable

Atoms = frozenset[str]
Key = tuple[str, ...]

MOST_ATOMS_TO_SEARCH = 9
PIECE = re.compile(r'"(?:\\.|[^"\\])*"|[^"(),]+|.')


def arguments_of(symbol: str) -> list[str]:
    arguments, depth = [""], 0
    for piece in PIECE.findall(symbol):
        depth -= piece == ")"
        if piece == "," and depth == 1:
            arguments.append("")
        elif depth > 0:
            arguments[-1] += piece
        depth += piece == "("
    return [argument for argument in arguments if argument]


def number_of(symbol: str) -> int | None:
    return int(symbol) if re.fullmatch(r"-?\d+", symbol) else None


@dataclass(frozen=True)
class Witness:
    weight: str
    identity: str
    atoms: Atoms


@dataclass
class Demand:
    """A true aggregate or conditional literal of one instance."""
    group: Group
    bounds: list[str]
    witnesses: list[Witness]
    meeting: set[tuple[str, ...]]

    def weight(self, witness: Witness) -> int:
        weight = number_of(witness.weight) or 0
        return max(weight, 0) if self.group.function == "#sum+" else weight

    def total(self, witnesses: Iterable[Witness]) -> int:
        return sum({each.identity: self.weight(each) for each in witnesses}.values())

    def needs_all(self) -> bool:
        return (self.group.function == ":"
                or any(relation == "!=" for relation, _ in self.group.limits)
                or (self.group.function == "#sum" and bool(self.group.limits)
                    and any(self.weight(each) < 0 for each in self.witnesses)))

    def limit_is_met(self, index: int, given: list[Witness]) -> bool:
        relation = demanding_relation(self.group.function, self.group.limits[index][0])
        bound = self.bounds[index]
        if relation is None:
            return True
        if self.group.function in EMPTY_VALUE:
            return any((str(index), bound, each.weight) in self.meeting for each in given)
        least = number_of(bound)
        if self.group.limits[index][0] == "=":
            least = self.total(self.witnesses)  # the bound, unless the sum has overflowed
        return least is None or self.total(given) >= least + (relation == ">")

    def is_met(self, premises: Atoms) -> bool:
        given = [each for each in self.witnesses if each.atoms <= premises]
        if not self.needs_all():
            return all(self.limit_is_met(index, given) for index in range(len(self.bounds)))
        identities = {each.identity for each in given}
        return all(each.identity in identities for each in self.witnesses
                   if self.group.function in EMPTY_VALUE or self.weight(each) != 0)


@dataclass
class Instance:
    key: Key
    head: str
    atoms: Atoms
    demands: list[Demand]

    def optional_atoms(self) -> Atoms:
        return frozenset(atom for demand in self.demands for witness in demand.witnesses
                         for atom in witness.atoms) - self.atoms

    def may_use(self, premises: Atoms) -> bool:
        return self.atoms <= premises <= self.atoms | self.optional_atoms()

    def follows_from(self, premises: Atoms) -> bool:
        return all(demand.is_met(premises) for demand in self.demands
                   if is_recordable(demand.group))

    def least_premises(self) -> list[Atoms] | None:
        """The minimal sets of atoms from which it follows, or None if they are out of reach."""
        optional = sorted(self.optional_atoms())
        if (len(optional) > MOST_ATOMS_TO_SEARCH
                or not all(is_recordable(demand.group) for demand in self.demands)):
            return None
        found: list[Atoms] = []
        for size in range(len(optional) + 1):
            for premises in (self.atoms | Atoms(more) for more in combinations(optional, size)):
                if not any(less <= premises for less in found) and self.follows_from(premises):
                    found.append(premises)
        return found


def instances_of(program: Program, records: Iterable[str]) -> list[Instance]:
    rows = defaultdict(list)
    for record in sorted(records):
        rows[record.partition("(")[0]].append(arguments_of(record))
    witnesses = defaultdict(list)
    meeting: dict[tuple[str, int], set[tuple[str, ...]]] = defaultdict(set)
    for key, index, weight, identity, atoms in rows["rec_tuple"]:
        witnesses[key, int(index)].append(Witness(weight, identity, Atoms(arguments_of(atoms))))
    for key, index, *rest in rows["rec_meets"]:
        meeting[key, int(index)].add(tuple(rest))
    instances = []
    for key, head, atoms, bounds in rows["rec_instance"]:
        parts = tuple(arguments_of(key))
        groups = zip(groups_of(program.rules[int(parts[0]) - 1]), arguments_of(bounds))
        demands = [Demand(group, arguments_of(values), witnesses[key, i], meeting[key, i])
                   for i, (group, values) in enumerate(groups) if not group.sign]
        instances.append(Instance(parts, head, Atoms(arguments_of(atoms)), demands))
    return instances
