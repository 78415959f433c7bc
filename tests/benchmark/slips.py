"""Plants one slip in a working program. It knows nothing of causaldbg: it edits the text, and asks
clingo whether the answers have changed.

    for bug in planted(example, random.Random(1)): ...
"""
import random
import re
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from differential.examples import Example

MOST_ANSWERS = 200
SECONDS = 2
TRIES = 4

NAME = r"\b[a-z]\w*"
VARIABLE = r"\b[A-Z]\w*"
SIMPLE = r"[\w\"+-]+"
ATOM = rf"{NAME}\([^()]*\)"
COMMENT_OR_STRING = re.compile(r'%\*.*?\*%|%[^\n]*|"(?:\\.|[^"\\\n])*"', re.DOTALL)
STATEMENT = re.compile(r"\S.*?(?<!\.)\.(?!\.)(?:\s*\[[^]]*\])?", re.DOTALL)

# A slip gives the ways to get one statement wrong: the start and the end of a part, and its text.
Edit = tuple[int, int, str]
Slip = Callable[[str], Iterator[Edit]]
Answers = frozenset[tuple[frozenset[str], str]]


def replacing(pattern: str, *templates: str, after: str = "") -> Slip:
    """Only in statements that have the text `after`, and from there on."""
    def edits(statement: str) -> Iterator[Edit]:
        if after in statement:
            for found in re.compile(pattern).finditer(statement, statement.index(after)):
                for template in templates:
                    yield found.start(), found.end(), found.expand(template)
    return edits


def either(*slips: Slip) -> Slip:
    return lambda statement: (edit for slip in slips for edit in slip(statement))


def swapped_arguments(statement: str) -> Iterator[Edit]:
    for found in re.finditer(rf"(?<=[(,])(?=\s*({SIMPLE})(\s*,\s*)({SIMPLE})\s*[,)])", statement):
        if ":" in statement:
            yield found.start(1), found.end(3), found[3] + found[2] + found[1]


def other_variable(statement: str) -> Iterator[Edit]:
    names = sorted(set(re.findall(VARIABLE, statement)))
    for found in re.finditer(VARIABLE, statement):
        yield from ((*found.span(), name) for name in names if name != found[0])


def name_for_variable(statement: str) -> Iterator[Edit]:
    for name in sorted(set(re.findall(VARIABLE, statement))):
        yield 0, len(statement), re.sub(rf"\b{name}\b", name.lower(), statement)


def off_by_one(statement: str) -> Iterator[Edit]:
    for found in re.finditer(r"(?<![\w/])\d+\b", statement):
        yield from ((*found.span(), str(int(found[0]) + step)) for step in (-1, 1))


def dropped_rule(statement: str) -> Iterator[Edit]:
    if ":-" in statement:
        yield 0, len(statement), ""


SLIPS: dict[str, Slip] = {
    "misspelt predicate": replacing(r"\b([a-z]\w)(\w)(\w)(?=\w*\()", r"\1\3\2", r"\1\3"),
    "other name for a predicate": replacing(rf"{NAME}(?=\()", "item", after=":-"),
    "dropped argument": replacing(rf",\s*{SIMPLE}(?=\))", "", after=":-"),
    "swapped arguments": swapped_arguments,
    "name for a variable": name_for_variable,
    "new variable": replacing(VARIABLE, "Z9", after=":"),
    "other variable": other_variable,
    "shorter tuple": either(*(replacing(r",\s*\w+(?=\s*(:(?!-)|\]))", "", after=word)
                              for word in ("#sum", "#count", "imize", ":~"))),
    "condition moved to the body": replacing(rf":\s*({ATOM})\s*(}}[^:]*:-)", r"\2 \1,"),
    "dropped inequality": replacing(rf",\s*{VARIABLE}\s*(!=|<)\s*{VARIABLE}(?=\s*[,.])", ""),
    "other comparison": either(replacing(r"<(?!=)", "<=", ">"), replacing(r">(?!=)", ">=", "<"),
                               replacing(r"([<>])=", r"\1"), replacing("!=", "=")),
    "off by one": off_by_one,
    "negation": either(replacing(r"\bnot ", ""), replacing(rf"(?<=, ){ATOM}", r"not \g<0>")),
    "dropped literal": replacing(rf",\s*(not )?{ATOM}(?=\s*[,.])", "", after=":-"),
    "dropped rule": dropped_rule,
}


@dataclass(frozen=True)
class Bug:
    kind: str
    right: str  # the first file of the example
    wrong: str
    lines: range  # of the statement, in both


def masked(text: str) -> str:
    """With blanks for comments, and `_` for each character of a string."""
    return COMMENT_OR_STRING.sub(
        lambda found: f'"{"_" * (len(found[0]) - 2)}"' if found[0][0] == '"'
        else re.sub(r"[^\n]", " ", found[0]), text)


def bugs_of_kind(text: str, slip: Slip, kind: str) -> list[Bug]:
    """Every way to plant it, harmless ones too. Strings stay whole, and lines keep their place."""
    bugs = []
    for statement in STATEMENT.finditer(masked(text)):
        if statement[0].startswith(("#show", "#include", "#program")):
            continue
        written = text[statement.start():statement.end()]
        strings = COMMENT_OR_STRING.findall(written)
        plain, originals = written, {}
        for number, string in enumerate(strings):
            originals[f'"_{number}"'] = string
            plain = plain.replace(string, f'"_{number}"' if string[0] == '"' else "", 1)
        first = text.count("\n", 0, statement.start()) + 1
        for start, end, new in slip(plain):
            wrong = plain[:start] + new + plain[end:]
            for stand_in, string in originals.items():
                wrong = wrong.replace(stand_in, string)
            wrong += "\n" * (written.count("\n") - wrong.count("\n"))
            bugs.append(Bug(kind, text, text[:statement.start()] + wrong + text[statement.end():],
                            range(first, first + written.count("\n") + 1)))
    return bugs


def answers_of(text: str, example: Example) -> Answers | None:
    """The first optimal answers with their costs, where `text` stands for the first file. None if
    clingo refuses it or takes long."""
    options = ["--opt-mode=optN", "--quiet=1"] if re.search(r":~|imi[sz]e", masked(text)) else []
    options += [str(MOST_ANSWERS + 1), "--project", "-Wnone"]
    try:
        done = subprocess.run(
            ["clingo", *options, "-", *example[1][1:]],
            cwd=example[0], input=text, capture_output=True, text=True, timeout=SECONDS,
            check=False)
    except subprocess.TimeoutExpired:
        return None
    if done.returncode not in (10, 20, 30):
        return None
    found = re.findall(r"(?m)^Answer:.*\n(.*)\n(Optimization:.*)?", done.stdout)
    return frozenset((frozenset(atoms.split()), costs) for atoms, costs in found)


def planted(example: Example, chance: random.Random) -> Iterator[Bug]:
    """At most one bug of each kind: a slip that clingo accepts, and that changes the answers. None
    in a program whose answers cannot all be listed."""
    text = (example[0] / example[1][0]).read_text(errors="replace")
    right = answers_of(text, example)
    if not right or len(right) > MOST_ANSWERS:
        return
    for kind, slip in SLIPS.items():
        bugs = bugs_of_kind(text, slip, kind)
        for bug in chance.sample(bugs, min(TRIES, len(bugs))):
            if answers_of(bug.wrong, example) not in (None, right):
                yield bug
                break
