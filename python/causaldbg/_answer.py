from __future__ import annotations

import contextlib
import ctypes
import json
import os
import threading
import weakref
from functools import cached_property
from pathlib import Path
from typing import Any

from ._errors import BadInput, CheckFailed, Diagnostic
from ._library import Context, Writer, decode, encode, library, warn
from ._options import File

# By CausaldbgVerdict.
_VERDICTS = (True, False, None)

# Graphviz has one state for the whole process.
_drawing = threading.Lock()


def _format_number(name: str) -> int:
    number = ctypes.c_int()
    if not library.causaldbg_format_named(encode(name), ctypes.byref(number)):
        raise BadInput(f"there is no format {name!r}")
    return number.value


class Answer:
    """What a question found. It is written in any format without asking again.

    text:        As the command prints it.
    passed:      For a question that checks something, as `test` does, whether that holds; None if
                 it is undecided. Any other has True. The answer is true only if this is.
    diagnostics: The warnings and notes that the command would print beside it.
    """

    def __init__(self, context: Context, handle: ctypes.c_void_p,
                 diagnostics: list[Diagnostic]) -> None:
        self._context, self._handle = context, handle
        weakref.finalize(self, context.dropped_answers.append, handle).atexit = False
        self.passed: bool | None = _VERDICTS[library.causaldbg_answer_verdict(handle)]
        self.diagnostics: list[Diagnostic] = diagnostics
        warn(diagnostics)
        self.text: str = decode(self.render("text"))

    @cached_property
    def data(self) -> dict[str, Any]:
        """The JSON document."""
        return dict(json.loads(self.render("json")))

    @cached_property
    def svg(self) -> str:
        """The picture."""
        return decode(self.render("svg"))

    @cached_property
    def patch(self) -> str:
        """The first fix, or the corrections of `check`, for `git apply`."""
        return decode(self.render("patch"))

    def has_format(self, format: str) -> bool:
        return bool(library.causaldbg_answer_has_format(self._handle, _format_number(format)))

    def render(self, format: str) -> bytes:
        """In text, json, dot, svg, png, pdf, html, md, tex, latex or patch."""
        pieces: list[bytes] = []

        def take(address: int, length: int, _: None) -> bool:
            pieces.append(ctypes.string_at(address, length))
            return True

        with contextlib.ExitStack() as held:
            if format not in ("text", "json"):
                held.enter_context(_drawing)
            reports = self._context.call(library.causaldbg_answer_render, self._handle,
                                         _format_number(format), Writer(take), None)
        fresh = [report for report in reports if report not in self.diagnostics]
        self.diagnostics += fresh
        warn(fresh)
        return b"".join(pieces)

    def save(self, path: File, format: str | None = None) -> None:
        """By default in the format that the extension names."""
        Path(path).write_bytes(self.render(format or os.path.splitext(path)[1][1:]))

    def assert_passed(self) -> None:
        """Raises CheckFailed, with the reason, if the check failed or is undecided."""
        __tracebackhide__ = True  # pytest then points at the caller
        if not self.passed:
            raise CheckFailed(self.text)

    def __bool__(self) -> bool:
        return self.passed is True

    def __repr__(self) -> str:
        return self.text.rstrip("\n")

    def __str__(self) -> str:
        return self.text

    def _repr_svg_(self) -> str | None:
        return self.svg if self.has_format("svg") else None
