"""Where clingo is known to depart from the meaning of the rules, read off a generated program.
Only there may causaldbg refuse a question, or leave a standing undecided."""
import re
from collections import defaultdict

from differential.programs import Atom, Group, Program, Rule

PREDICATE = re.compile(r"\b[dehpqsu]\b")


def heads_of(rule: Rule) -> set[str]:
    literals = ([each.literal for each in rule.head.elements] if isinstance(rule.head, Group)
                else [rule.head])
    return {each.name.lstrip("-") for each in literals if isinstance(each, Atom)}


def reads_of(rule: Rule) -> set[str]:
    elements = rule.head.elements if isinstance(rule.head, Group) else ()
    parts = [*rule.body, *(literal for each in elements for literal in each.condition),
             *(each.literal for each in elements if not isinstance(each.literal, Atom))]
    return set(PREDICATE.findall(" ".join(map(str, parts))))


def is_recursive(program: Program, rule: Rule) -> bool:
    needs: dict[str, set[str]] = defaultdict(set)
    for other in program.rules:
        for head in heads_of(other):
            needs[head] |= reads_of(other)
    reached = reads_of(rule)
    while more := set[str]().union(*(needs[name] for name in reached)) - reached:
        reached |= more
    return bool(reached & heads_of(rule))


def is_compound_disjunction(rule: Rule) -> bool:
    return isinstance(rule.head, Group) and rule.head.function == "|" and any(
        each.condition or re.search(r"[;@]|\.\.", str(each)) for each in rule.head.elements)


def may_lose_instances(program: Program) -> bool:
    """clingo can pass over instances of every rule in a recursion through such a disjunction."""
    return any(is_compound_disjunction(rule) and is_recursive(program, rule)
               for rule in program.rules)


def has_true_externals(program: Program) -> bool:
    """Which of them stand can depend on the order of grounding."""
    return any(re.search(r"#external.*\[(true|free)", str(rule)) for rule in program.rules)


def may_unsettle_externals(program: Program) -> bool:
    """Solving between steps can change which externals are declared, and which are cancelled."""
    return "incmode" in program.ending() and has_true_externals(program)


def is_fragile(program: Program) -> bool:
    """Rules that only read its atoms can change its models."""
    return may_lose_instances(program) or may_unsettle_externals(program)


def may_link_parts(program: Program, release: int) -> bool:
    """After 5.4, an atom under `not` can turn out to be one that a later part defines."""
    return release > 504 and any(option.startswith("--part") for option in program.own_options())


def may_lose_projections(program: Program) -> bool:
    """In an objective, `p(_)` can stay false for an atom that a later ground call adds."""
    return any(rule.part != "base" and "@" in str(rule.head) and "_" in str(rule.body)
               for rule in program.rules)


def may_redefine(program: Program) -> bool:
    """Whether clingo takes a second definition of an atom depends on the solving between steps."""
    return program.is_incremental and any(rule.part != "base" for rule in program.rules)


def may_overflow(program: Program, release: int, line: int) -> bool:
    """From 5.6, clingo bounds variables as if numbers did not wrap around."""
    return release >= 506 and bool(re.search(r"\d{5}|\*\*", str(program.rules[line - 1])))


def may_overflow_sum(program: Program, line: int) -> bool:
    return "#sum" in str(program.rules[line - 1]) and any(
        re.search(r"\d{5}|\*\*", str(rule)) for rule in program.rules)


def warrants_refusal(program: Program, release: int, errors: str) -> bool:
    refusal = re.search(r"^\w+\.lp:(\d+):\d+: error: (.*)", errors, re.MULTILINE)
    if refusal is None:
        return False
    line, words = int(refusal[1]), refusal[2]
    return (words.startswith("clingo grounds a recursion") and may_lose_instances(program)
            or words.startswith("a later part defines") and may_link_parts(program, release)
            or words.startswith("two steps define") and may_redefine(program)
            or words.endswith("between the steps") and may_unsettle_externals(program)
            or words.startswith("clingo has passed over") and may_overflow(program, release, line)
            or words.startswith(("clingo has passed over", "clingo overflows"))
            and may_overflow_sum(program, line))
