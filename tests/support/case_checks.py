"""What a case can expect of a text or of a JSON document."""
import difflib
import json
import re
from typing import Any

from support import causal_values
from support.case_file import CaseError

LONGEST_QUOTE = 3000


def require(holds: object, complaint: str, evidence: str = "") -> None:
    if not holds:
        raise CaseError(f"{complaint}\n{evidence[:LONGEST_QUOTE]}".rstrip())


def check_fit(text: str) -> None:
    size = re.match(r'<svg [^>]*viewBox="0 0 (\S+) (\S+)"', text)
    if size is not None:
        short, long = sorted(map(float, size.groups()))
        require(short <= 800 and long <= 1150, f"the picture is {short} by {long} points")
    else:
        lines = text.splitlines()
        require(0 < len(lines) <= 80 and max(map(len, lines)) <= 120, "this is not a page:", text)


def check_text(actual: str, test: str, block: str) -> None:
    verb, _, expected = test.partition(" ")
    if verb in ("", "is"):
        expected = expected + "\n" if expected else block
        require(expected, "expected what? For no text, write `empty`")
        changes = difflib.unified_diff(expected.split("\n"), actual.split("\n"),
                                       "expected", "actual", lineterm="")
        require(actual == expected, "the text differs:", "\n".join(changes))
    elif verb == "empty":
        require(not actual, "expected nothing, but got:", actual)
    elif verb == "fits":
        check_fit(actual)
    else:
        require(verb in ("has", "lacks", "matches"), f"unknown test `{verb}`")
        expected = expected or block.rstrip("\n")
        require(expected, f"`{verb}` needs a text")
        unwrapped = re.sub(r"\n[ │]*", " ", actual)
        found = (re.search(expected, actual, re.M) if verb == "matches"
                 else expected in actual or expected in unwrapped)
        require(bool(found) != (verb == "lacks"), f"expected a text that {verb} {expected!r}:",
                actual)


def select(data: Any, path: list[str]) -> Any:
    if not path:
        return data
    if path[0] == "*" and isinstance(data, list):
        return [select(item, path[1:]) for item in data]
    try:
        inner = data[int(path[0])] if isinstance(data, list) else data[path[0]]
    except (LookupError, TypeError, ValueError):
        raise CaseError(f"no `{path[0]}` in {json.dumps(data)[:LONGEST_QUOTE]}") from None
    return select(inner, path[1:])


def written(data: Any) -> str:
    """Unlike Python's own equality, this tells `true` from 1."""
    return json.dumps(data, sort_keys=True, ensure_ascii=False)


def resembles(item: Any, pattern: Any) -> bool:
    if isinstance(item, dict) and isinstance(pattern, dict):
        return all(key in item and resembles(item[key], pattern[key]) for key in pattern)
    return written(item) == written(pattern)


def contains(data: Any, part: Any) -> bool:
    if isinstance(data, list):
        return any(resembles(item, part) for item in data)
    return part in data if isinstance(part, str) else resembles(data, part)


def check_json(document: Any, test: str) -> None:
    path, verb, operand = test.split(None, 2)
    actual = select(document, [key for key in path.split(".") if key])
    expected = json.loads(operand)
    tests = {
        "=": lambda: written(actual) == written(expected),
        "count": lambda: len(actual) == expected,
        "has": lambda: contains(actual, expected),
        "lacks": lambda: not contains(actual, expected),
    }
    require(verb in tests, f"unknown test `{verb}`")
    require(tests[verb](), f"expected {path} {verb} {written(expected)}, but it is:",
            written(actual))


def answer_for(document: Any, atom: str) -> Any:
    if not atom:
        return document
    if "models" in document:
        answers = select(document, ["models", "0", "atoms"]) + [{"atom": atom, "causes": []}]
    else:
        answers = select(document, ["explanations"])
    found = [answer for answer in answers if answer["atom"] == atom]
    require(found, f"{atom} is not explained")
    return found[0]


def check_value(document: Any, test: str) -> None:
    atom, equals, term = f" {test}".partition(" = ")
    require(equals, "expected `value ATOM = TERM`")
    answer = answer_for(document, atom.strip())
    expected = causal_values.spelling(causal_values.value_of_term(term))
    actual = causal_values.spelling_of_json(select(answer, ["causes"]))
    require(actual == expected, f"expected {expected}\n but got {actual}")
    require(answer.get("complete", True), "the causes are not said to be complete")
