"""Python's values, as the library's options."""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import Protocol, Union, runtime_checkable


class Symbol(Protocol):
    """A clingo.Symbol, of which only `str` is used."""

    @property
    def arguments(self) -> object: ...


@runtime_checkable
class Model(Protocol):
    """A clingo.Model, while clingo lets it be read."""

    def symbols(self, *, atoms: bool = ..., shown: bool = ...) -> Iterable[Symbol]: ...


Atom = Union[str, Symbol]
File = Union[str, "os.PathLike[str]"]
Value = Union[None, bool, float, Atom, File, Model, Iterable[object], Mapping[str, object]]
Setting = tuple[str, Union[str, None]]


def own_clingo() -> str | None:
    """The module of this environment, if there is no other clingo."""
    has_other = os.environ.get("CAUSALDBG_CLINGO", "").strip() or shutil.which("clingo")
    if has_other or importlib.util.find_spec("clingo") is None:
        return None
    return f"{sys.executable} -m clingo"


def spell(value: object) -> str:
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def listed(value: object) -> list[object]:
    """One value stands for a list of one, and a mapping for its `NAME=VALUE`."""
    if isinstance(value, Mapping):
        return [f"{name}={item}" for name, item in value.items()]
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def settings(options: Mapping[str, Value]) -> Iterator[Setting]:
    for keyword, value in options.items():
        name = keyword.rstrip("_").replace("_", "-")
        if name in ("model", "model-text"):
            yield ("whole-model" if isinstance(value, Model) else "no-whole-model"), None
        if value is None or value is False:
            yield f"no-{name}", None
        elif value is True:
            yield name, None
        elif name == "model" and not isinstance(value, (str, os.PathLike)):
            atoms = value.symbols(atoms=True) if isinstance(value, Model) else listed(value)
            yield "model-text", " ".join(map(str, atoms)) + "\n"
        else:
            yield f"no-{name}", None
            yield from ((name, spell(item)) for item in listed(value))
