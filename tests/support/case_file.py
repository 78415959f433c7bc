"""Reads .cases files; tests/README.md describes them."""
from dataclasses import dataclass, field
from pathlib import Path

INDENT = "    "


class CaseError(Exception):
    """A case is malformed, or the program did not do what it says."""


@dataclass
class Directive:
    place: str
    word: str
    rest: str
    lines: list[str] = field(default_factory=list)

    @property
    def block(self) -> str:
        text = "\n".join(self.lines).rstrip("\n")
        return text + "\n" if text else ""


@dataclass
class Case:
    place: str
    name: str
    directives: list[Directive] = field(default_factory=list)


def read_directives(path: Path) -> list[Directive]:
    directives: list[Directive] = []
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        if line[:1].strip():
            if not line.startswith("#"):
                word, _, rest = line.partition(" ")
                directives.append(Directive(f"{path}:{number}", word, rest.strip()))
        elif directives and (line.startswith(INDENT) or not line.strip()):
            directives[-1].lines.append(line[len(INDENT):])
        elif line.strip():
            raise CaseError(f"{path}:{number}: a block follows a directive, four spaces in")
    return directives


def read_cases(path: Path) -> list[Case]:
    cases: list[Case] = []
    for directive in read_directives(path):
        if directive.word == "case":
            cases.append(Case(directive.place, directive.rest))
        elif cases:
            cases[-1].directives.append(directive)
        else:
            raise CaseError(f"{directive.place}: expected `case NAME`")
    return cases
