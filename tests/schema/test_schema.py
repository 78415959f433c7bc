"""docs/schema.json accepts the JSON of every command, and no damaged copy of it."""
from __future__ import annotations

import copy
import json
import os
import subprocess
import tempfile
import unittest
from functools import cache
from pathlib import Path
from typing import Any, Iterator

from support.case_run import schema_validator
from support.commands import first_question, formats_by_command, write_files

PROGRAM = Path(os.environ.get("CAUSALDBG", "build/causaldbg")).resolve()
# Fields that a document may lack, although those here have them.
OPTIONAL = {"model", "derivation", "atom", "premise", "because"}
# And those that release 0.1.0 did not write.
OPTIONAL |= {"standing", "deductions", "argument", "rival", "hints", "looks_like"}
# And 0.2.0.
OPTIONAL |= {"ungrounded", "unexamined", "endless", "blocked"}


def fields(node: Any) -> Iterator[tuple[Any, Any]]:
    """Each field of each object as (object, key), and likewise the first item of each list."""
    keys = list(node) if isinstance(node, dict) else [0] if isinstance(node, list) and node else []
    for key in keys:
        yield node, key
        yield from fields(node[key])


def damaged(document: Any) -> Iterator[tuple[str, Any]]:
    for index, (original, key) in enumerate(fields(document)):
        for damage in ("retype", "misspell", "drop") if isinstance(original, dict) else ("retype",):
            if damage == "drop" and key in OPTIONAL:
                continue
            victim = copy.deepcopy(document)
            node = list(fields(victim))[index][0]
            if damage == "retype":
                node[key] = 0.5
            elif damage == "misspell":
                node[key + "x"] = node[key]
            else:
                del node[key]
            yield f"{damage} {key}", victim


def document_of(question: list[str]) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder))
        Path(folder, "pair.lp").write_text("{ a; b }. c :- a, b. :- a, not c.")
        Path(folder, "half.txt").write_text("a")
        return json.loads(subprocess.run([PROGRAM, *question, "--format=json"],
                                         cwd=folder, capture_output=True, check=True).stdout)


@cache
def documents() -> dict[str, Any]:
    questions = {command: list(first_question(command))
                 for command, formats in formats_by_command(PROGRAM).items() if "json" in formats}
    questions["rejection"] = ["why-unsat", "pair.lp", "--model=half.txt"]
    return {name: document_of(question) for name, question in questions.items()}


class Schema(unittest.TestCase):
    def test_the_schema_is_one(self) -> None:
        schema_validator().check_schema(schema_validator().schema)

    def test_each_command_is_told_apart_and_accepted(self) -> None:
        marks = schema_validator().schema["dependentSchemas"]
        self.assertEqual(len(documents()), len(marks))
        for command, document in documents().items():
            with self.subTest(command):
                schema_validator().validate(document)
                self.assertEqual([marks[key] for key in document if key in marks],
                                 [{"$ref": f"#/$defs/{command}"}])

    def test_damage_is_refused(self) -> None:
        for command, document in documents().items():
            self.assertFalse(schema_validator().is_valid({**document, "schema": 2}))
            missed = [damage for damage, victim in damaged(document)
                      if schema_validator().is_valid(victim)]
            with self.subTest(command):
                self.assertEqual(missed, [])
