"""Carries out one case, in a folder of its own."""
import json
import os
import shlex
import shutil
import subprocess
from functools import cache
from pathlib import Path
from typing import Any, Optional

from support.case_checks import check_json, check_text, check_value, require
from support.case_file import Case, CaseError, Directive

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = ROOT / "docs" / "schema.json"
HANG_SECONDS = 300


@cache
def schema_validator() -> Any:
    import jsonschema
    schema = json.loads(SCHEMA.read_text(encoding="utf-8"))
    return jsonschema.validators.validator_for(schema)(schema)


def read_document(data: bytes) -> Any:
    document = json.loads(data.decode())
    if SCHEMA.exists():
        for error in schema_validator().iter_errors(document):
            require(False, f"the JSON breaks the schema at {list(error.path)}:", error.message)
    return document


def readable(data: bytes) -> str:
    return data.decode(errors="backslashreplace")


class Command:
    """One run of the program."""

    def __init__(self, run: "CaseRun", arguments: list[str], stdin: bytes) -> None:
        self.arguments = arguments
        self.stdin = stdin
        self.result = subprocess.run([run.program, *arguments], input=stdin, cwd=run.folder,
                                     env=run.environment, capture_output=True,
                                     timeout=HANG_SECONDS)
        formats = self.values_of("--format")
        is_json = formats[-1:] == ["json"] and self.result.stdout
        self.document = read_document(self.result.stdout) if is_json else None
        for name in self.values_of("-o"):
            if name.endswith(".json") and self.result.returncode == 0:
                read_document((run.folder / name).read_bytes())

    def values_of(self, option: str) -> list[str]:
        words = [word for argument in self.arguments for word in argument.split("=", 1)]
        return [value for name, value in zip(words, words[1:]) if name == option]

    def expect_exit(self, code: int) -> None:
        require(self.result.returncode == code,
                f"expected exit code {code}, but got {self.result.returncode}:",
                readable(self.result.stderr or self.result.stdout))


class CaseRun:
    """Each do_WORD method is a directive."""

    def __init__(self, program: Path, folder: Path) -> None:
        self.program = program
        self.folder = folder
        self.environment = {name: value for name, value in os.environ.items()
                            if name not in ("NO_COLOR", "COLUMNS")}
        self.command: Optional[Command] = None

    def perform(self, case: Case) -> None:
        if any("samples/" in directive.rest + directive.block for directive in case.directives):
            shutil.copytree(ROOT / "samples", self.folder / "samples")
        for directive, following in zip(case.directives, [*case.directives[1:], None]):
            try:
                self.follow(directive, following)
            except (CaseError, OSError, TypeError, ValueError, subprocess.TimeoutExpired) as error:
                raise CaseError(f"{directive.place}: {error}") from None
        require(self.command, f"{case.place}: the case runs nothing")

    def follow(self, directive: Directive, following: Optional[Directive]) -> None:
        action = getattr(self, f"do_{directive.word}", None)
        if action is None:
            raise CaseError(f"unknown directive `{directive.word}`")
        action(directive)
        if directive.word == "run" and (following is None or following.word != "exit"):
            self.last().expect_exit(0)

    def last(self) -> Command:
        if self.command is None:
            raise CaseError("nothing has been run yet")
        return self.command

    def document(self) -> Any:
        command = self.last()
        if command.document is None:
            again = Command(self, [*command.arguments, "--format", "json"], command.stdin)
            again.expect_exit(command.result.returncode)
            require(again.document, "the command printed no JSON")
            command.document = again.document
        return command.document

    def write(self, name: str, data: bytes) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)

    def do_file(self, directive: Directive) -> None:
        self.write(directive.rest, directive.block.encode())

    def do_script(self, directive: Directive) -> None:
        self.do_file(directive)
        (self.folder / directive.rest).chmod(0o755)

    def do_bytes(self, directive: Directive) -> None:
        escaped = directive.block.replace("\n", "").encode()
        self.write(directive.rest, escaped.decode("unicode_escape").encode("latin-1"))

    def do_env(self, directive: Directive) -> None:
        name, value = directive.rest.split("=", 1)
        self.environment[name] = value

    def do_run(self, directive: Directive) -> None:
        self.command = Command(self, shlex.split(directive.rest), directive.block.encode())

    def do_exit(self, directive: Directive) -> None:
        self.last().expect_exit(int(directive.rest))

    def do_save(self, directive: Directive) -> None:
        self.write(directive.rest, self.last().result.stdout)

    def do_stdout(self, directive: Directive) -> None:
        check_text(readable(self.last().result.stdout), directive.rest, directive.block)

    def do_stderr(self, directive: Directive) -> None:
        check_text(readable(self.last().result.stderr), directive.rest, directive.block)

    def do_output(self, directive: Directive) -> None:
        name, _, test = directive.rest.partition(" ")
        path = self.folder / name
        if test == "absent":
            require(not path.exists(), f"{name} exists")
        else:
            check_text(readable(path.read_bytes()), test, directive.block)

    def do_json(self, directive: Directive) -> None:
        check_json(self.document(), f"{directive.rest} {directive.block}")

    def do_value(self, directive: Directive) -> None:
        check_value(self.document(), f"{directive.rest} {directive.block}")
