"""The declarations of causaldbg.h, and a context that is safe to use from Python."""

from __future__ import annotations

import contextlib
import ctypes
import threading
import warnings
import weakref
from collections import deque
from collections.abc import Callable
from ctypes import POINTER, byref, c_bool, c_char_p, c_int, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any

from ._errors import (
    BadInput,
    Diagnostic,
    Error,
    Interrupted,
    LimitPassed,
    ProgramWarning,
    SolverFailed,
    WrongPremise,
)

# By CausaldbgStatus. Any other is an Error.
_EXCEPTIONS = {1: WrongPremise, 2: BadInput, 3: LimitPassed, 4: SolverFailed, 8: Interrupted}
_SEVERITIES = ("error", "warning", "note")
_POLL_SECONDS = 0.05


class Pair(ctypes.Structure):
    """A CausaldbgInput or a CausaldbgOption."""

    _fields_ = (("name", c_char_p), ("value", c_char_p))


class _Diagnostic(ctypes.Structure):
    _fields_ = (
        ("severity", c_int),
        ("message", c_char_p),
        ("file", c_char_p),
        ("line", c_uint32),
        ("column", c_uint32),
        ("text", c_char_p),
    )


Handler = ctypes.CFUNCTYPE(None, POINTER(_Diagnostic), c_void_p)
Writer = ctypes.CFUNCTYPE(c_bool, c_void_p, c_size_t, c_void_p)

# Each function's result, and then its arguments.
_PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "format_named": (c_bool, c_char_p, POINTER(c_int)),
    "context_new": (c_int, Handler, c_void_p, POINTER(c_void_p)),
    "context_free": (None, c_void_p),
    "context_set": (c_int, c_void_p, c_char_p, c_char_p),
    "context_unset": (c_int, c_void_p, c_char_p),
    "context_interrupt": (None, c_void_p),
    "program_load": (c_int, c_void_p, POINTER(Pair), c_size_t, POINTER(c_void_p)),
    "program_answer": (
        c_int, c_void_p, c_char_p, c_char_p, POINTER(Pair), c_size_t, POINTER(c_void_p),
    ),
    "answer_free": (None, c_void_p),
    "answer_verdict": (c_int, c_void_p),
    "answer_has_format": (c_bool, c_void_p, c_int),
    "answer_render": (c_int, c_void_p, c_int, Writer, c_void_p),
}

# Every way of installing puts the library beside the module, or a link to it.
library = ctypes.CDLL(str(Path(__file__).with_name("libcausaldbg.so")))
for _name, (_result, *_arguments) in _PROTOTYPES.items():
    _function = getattr(library, f"causaldbg_{_name}")
    _function.restype, _function.argtypes = _result, _arguments


def encode(text: str | None) -> bytes | None:
    if text is not None and "\0" in text:
        raise BadInput(f"a NUL character cannot be part of {text[:40]!r}")
    return None if text is None else text.encode("utf-8", "surrogateescape")


def decode(text: bytes) -> str:
    return text.decode("utf-8", "surrogateescape")


def pairs(items: list[tuple[str, str | None]]) -> tuple[ctypes.Array[Pair], int]:
    """As an array and its length."""
    array = (Pair * len(items))(*(Pair(encode(name), encode(value)) for name, value in items))
    return array, len(items)


class Context:
    """A CausaldbgContext. It is freed, with all that it owns, once nothing refers to it."""

    def __init__(self) -> None:
        reports: list[Diagnostic] = []

        def keep(pointer: Any, _: None) -> None:
            own = pointer.contents
            reports.append(Diagnostic(_SEVERITIES[own.severity], decode(own.message),
                                      own.file and decode(own.file), own.line, own.column,
                                      decode(own.text)))

        self._reports = reports
        self._handler = Handler(keep)
        self._lock = threading.Lock()
        # The collector may drop an answer during a call, when the library cannot free it.
        self.dropped_answers: deque[c_void_p] = deque()
        self.handle = c_void_p()
        if library.causaldbg_context_new(self._handler, None, byref(self.handle)) != 0:
            raise MemoryError
        weakref.finalize(self, library.causaldbg_context_free, self.handle).atexit = False

    def interrupt(self) -> None:
        library.causaldbg_context_interrupt(self.handle)

    def call(self, function: Callable[..., int], *arguments: object) -> list[Diagnostic]:
        """Raises if the function fails, and else gives its warnings and notes."""
        with self._lock:
            while self.dropped_answers:
                library.causaldbg_answer_free(self.dropped_answers.pop())
            self._reports.clear()
            status = self._run_aside(lambda: function(*arguments))
            reports = self._reports.copy()
        if status != 0:
            message = "".join(report.text for report in reports).rstrip()
            raise _EXCEPTIONS.get(status, Error)(message, reports)
        return reports

    def _run_aside(self, work: Callable[[], int]) -> int:
        """Python sees a signal only while its main thread is not in C, so another does the work."""
        outcome: list[int | Exception] = []
        is_done, is_wanted = threading.Event(), threading.Lock()

        def run() -> None:
            if is_wanted.acquire(blocking=False):
                try:
                    outcome.append(work())
                except Exception as error:  # noqa: BLE001 - it is raised on the caller's thread
                    outcome.append(error)
                is_done.set()

        try:
            threading.Thread(target=run, name="causaldbg", daemon=True).start()
            while not is_done.wait(_POLL_SECONDS):
                pass
        except BaseException:
            # Work that has begun must end before anything else may use the context.
            has_begun = not is_wanted.acquire(blocking=False)
            while has_begun and not is_done.is_set():
                with contextlib.suppress(KeyboardInterrupt):
                    self.interrupt()
                    is_done.wait(_POLL_SECONDS)
            raise
        if isinstance(outcome[0], Exception):
            raise outcome[0]
        return outcome[0]


def warn(reports: list[Diagnostic]) -> None:
    """At their places in the logic program, and not in Python."""
    for report in reports:
        if report.severity == "warning":
            warnings.warn_explicit(report.message, ProgramWarning, report.file or "causaldbg",
                                   report.line, module="causaldbg")
