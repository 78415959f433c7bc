"""Causal values as sets of sets of chains, to compare an answer with a written term."""
import re
from typing import Any, Callable, Iterable

Chain = tuple[str, ...]
Cause = frozenset[Chain]
Value = frozenset[Cause]

CONSTANTS: dict[str, Value] = {"0": frozenset(), "1": frozenset([frozenset()])}
TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|[-\w\'#]+|\S')


def is_subsequence(part: Chain, whole: Chain) -> bool:
    matched = 0
    for label in whole:
        matched += part[matched:matched + 1] == (label,)
    return matched == len(part)


def absorbs(strong: Cause, weak: Cause) -> bool:
    return all(any(is_subsequence(part, whole) for whole in weak) for part in strong)


def canonical(products: Iterable[Iterable[Chain]]) -> Value:
    causes = set()
    for product in products:
        chains: list[Chain] = []
        for chain in sorted(filter(None, product), key=len, reverse=True):
            if not any(is_subsequence(chain, longer) for longer in chains):
                chains.append(chain)
        causes.add(frozenset(chains))
    return frozenset(weak for weak in causes
                     if not any(absorbs(strong, weak) for strong in causes - {weak}))


def concatenations(left: Cause, right: Cause) -> Iterable[Chain]:
    return [first + last for first in left for last in right] or left | right


OPERATIONS: list[tuple[tuple[str, ...], Callable[[Value, Value], Value]]] = [
    (("+",), lambda left, right: canonical(left | right)),
    (("*",), lambda left, right: canonical(c | d for c in left for d in right)),
    (("·", "^"), lambda left, right: canonical(concatenations(c, d) for c in left for d in right)),
]


class TermReader:
    def __init__(self, text: str) -> None:
        self.tokens = ["", *reversed(TOKEN.findall(text))]

    def take(self) -> str:
        if not self.tokens[-1]:
            raise ValueError("the term ends too early")
        return self.tokens.pop()

    def expect(self, token: str) -> None:
        if self.tokens.pop() != token:
            raise ValueError(f"expected {token or 'the end'} in the term")

    def term(self, tightness: int = 0) -> Value:
        if tightness == len(OPERATIONS):
            return self.operand()
        signs, operate = OPERATIONS[tightness]
        value = self.term(tightness + 1)
        while self.tokens[-1] in signs:
            self.take()
            value = operate(value, self.term(tightness + 1))
        return value

    def operand(self) -> Value:
        label = self.take()
        if label == "(":
            value = self.term()
            self.expect(")")
            return value
        depth = 0
        while depth > 0 or self.tokens[-1] == "(":
            token = self.take()
            depth += (token == "(") - (token == ")")
            label += token
        return CONSTANTS.get(label, canonical([[(label,)]]))


def value_of_term(text: str) -> Value:
    reader = TermReader(text)
    value = reader.term()
    reader.expect("")
    return value


def spelling(causes: Iterable[Iterable[Chain]]) -> str:
    """Sorted but not simplified, so that an answer that is not canonical shows as different."""
    products = (" * ".join(sorted(map("·".join, cause))) or "1" for cause in causes)
    return " + ".join(sorted(products)) or "0"


def spelling_of_json(causes: list[dict[str, Any]]) -> str:
    if any(cause["chains"] is None for cause in causes):
        return "a cause with too many chains to list"
    return spelling(cause["chains"] for cause in causes)
