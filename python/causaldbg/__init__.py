"""Why an atom is in an answer set of a clingo program, why it is not, and what would mend that.

    answer = causaldbg.Program(text="w: fwind. b: fwd :- fwind.").explain("fwd")
    answer.text, answer.data, answer.svg
"""

from ._answer import Answer
from ._errors import (
    BadInput,
    CheckFailed,
    Diagnostic,
    Error,
    Interrupted,
    LimitPassed,
    ProgramWarning,
    SolverFailed,
    WrongPremise,
)
from ._library import library as _c
from ._program import Program, term

__version__: str = _c.causaldbg_version().decode()

__all__ = [
    "Answer",
    "BadInput",
    "CheckFailed",
    "Diagnostic",
    "Error",
    "Interrupted",
    "LimitPassed",
    "Program",
    "ProgramWarning",
    "SolverFailed",
    "WrongPremise",
    "term",
]
