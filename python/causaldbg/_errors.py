"""What the library reports, as Python's exceptions and warnings."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Diagnostic(NamedTuple):
    """One message. `text` is all of it as the command prints it, with the line and a caret."""

    severity: str  # "error", "warning" or "note"
    message: str
    file: str | None
    line: int  # from 1; 0 if it has none
    column: int  # likewise, in characters
    text: str


class Error(Exception):
    """There is no answer. `diagnostics` say why, and where."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = tuple(diagnostics)


class WrongPremise(Error):
    """The question assumes something false, such as that the atom holds."""


class BadInput(Error, ValueError):
    """The program, an atom, an option or a format is wrong."""


class LimitPassed(Error):
    """Memory or time ran out."""


class SolverFailed(Error):
    """clingo is missing, or failed."""


class Interrupted(Error):
    """Another thread called `Program.interrupt`."""


class CheckFailed(AssertionError):
    """From `Answer.assert_passed`. Its message is the answer's text."""


class ProgramWarning(UserWarning):
    """A warning about the logic program, such as one of clingo's."""
