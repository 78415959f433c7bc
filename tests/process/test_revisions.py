"""`diff --against`, in a git repository of its own."""
from __future__ import annotations

import json
import os
import subprocess
from unittest import mock

from process_support import ProcessTest


class RevisionTest(ProcessTest):
    def setUp(self) -> None:
        super().setUp()
        # Under a git hook, variables would point at the repository of the project.
        plain = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
        plain.update(GIT_CEILING_DIRECTORIES=str(self.folder.resolve().parent),
                     GIT_CONFIG_GLOBAL=os.devnull)
        self.enterContext(mock.patch.dict(os.environ, plain, clear=True))
        (self.folder / "rules").mkdir()
        self.write("main.lp", '#include "rules/pick.lp".\n')
        self.write("rules/pick.lp", '{ a; b }.\n#include "limit.lp".\n')
        self.write("rules/limit.lp", ":- a, b.\n")

    def git(self, *words: str) -> str:
        author = ["-c", "user.name=A", "-c", "user.email=a@example.org"]
        return subprocess.check_output(["git", *author, *words], cwd=self.folder, encoding="utf-8")

    def commit(self) -> None:
        self.git("init", "--quiet")
        self.git("add", "main.lp", "rules")
        self.git("commit", "--quiet", "--message=First")

    def diff(self, code: int, *words: str, message: str = "") -> str:
        return self.finish(self.start("diff", "--against", *words), code, message)

    def test_includes_come_from_the_revision(self) -> None:
        self.commit()
        self.assertIn("No statement has changed", self.diff(0, "HEAD", "main.lp"))
        self.write("rules/limit.lp", "\n:- a, not b.\n")
        status = self.git("status", "--porcelain")
        first = json.loads(self.diff(1, "HEAD", "main.lp", "--format=json"))["first"]
        self.assertEqual([(first[side]["file"], first[side]["line"]) for side in ("old", "new")],
                         [("HEAD:rules/limit.lp", 1), ("rules/limit.lp", 2)])
        self.assertEqual(self.git("status", "--porcelain"), status)

    def test_a_folder_that_is_gone(self) -> None:
        self.commit()
        self.git("branch", "before/moving")
        self.git("rm", "--quiet", "-r", "rules")
        self.write("main.lp", "{ a; b } 1.\n")
        self.assertIn("agree", self.diff(0, "before/moving", str(self.folder / "main.lp")))

    def test_an_untracked_file_is_input_and_an_added_one_is_new(self) -> None:
        self.commit()
        self.write("more.lp", ":- a.\n")
        self.assertIn("git does not track more.lp", self.diff(0, "HEAD", "main.lp", "more.lp"))
        self.git("add", "more.lp")
        self.assertIn("loses an answer", self.diff(1, "HEAD", "main.lp", "more.lp"))

    def test_refusals(self) -> None:
        self.diff(2, "HEAD", "main.lp", message="needs a file that is in a git repository")
        self.write("rules/limit.lp", ":- a b.\n")
        self.commit()
        self.write("rules/limit.lp", "")
        self.diff(2, "HEAD", "main.lp", message="HEAD:rules/limit.lp:1:")
        self.diff(2, "nowhere", "main.lp", message="has no revision 'nowhere'")
        self.diff(2, "--all", "main.lp", message="has no revision '--all'")
        self.diff(2, "HEAD", "a.lp", message="has none of these files")
        os.environ["PATH"] = str(self.folder)
        self.diff(3, "HEAD", "main.lp", message="--against needs git")
