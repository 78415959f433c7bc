"""-o NAME.patch, as `git apply` and `patch -p1` take it."""
import shutil
import subprocess
import unittest
from pathlib import Path

from process_support import ProcessTest

WRONG = """% Café: 5 € a cup
price(tea,5). price(cake,5). name("é"). { rain; hose }.
dear :- #sum { W : price(_,W) }  >=  10.\t% by item
  wet :- name("é"), rain; % or else
         hose."""
RIGHT = """% Café: 5 € a cup
price(tea,5). price(cake,5). name("é"). { rain; hose }.
dear :- #sum { W,I : price(I,W) }  >=  10.\t% by item
  wet :- name("é"), rain % or else
         .
  wet :- name("é"), hose."""
TOOLS = [["git", "apply"], ["patch", "-s", "-p1", "-i"]]


@unittest.skipUnless(shutil.which("git") and shutil.which("patch"), "needs git and patch")
class Patches(ProcessTest):
    def expect_mended(self, path: Path, wrong: bytes, right: bytes, *words: str) -> None:
        for tool in TOOLS:
            path.write_bytes(wrong)
            self.finish(self.start("check", *words, "-o", "all.patch"), 1)
            self.assertEqual(path.read_bytes(), wrong)
            subprocess.run([*tool, "all.patch"], cwd=self.folder, check=True, capture_output=True)
            self.assertEqual(path.read_bytes(), right, tool)
        self.finish(self.start("check", *words), 0)

    def test_every_encoding_and_line_end(self) -> None:
        for encoding, mark, end in [
                ("utf-8", "", "\n"), ("utf-8", "\ufeff", "\r\n"), ("utf-8", "", "\r"),
                ("cp1252", "", "\r\n"), ("utf-16-le", "\ufeff% \U0001f600\n", "\r\n"),
                ("utf-16-be", "", "\n"), ("utf-32-le", "\ufeff", "\n")]:
            with self.subTest(encoding=encoding, end=end):
                wrong, right = ((mark + text).replace("\n", end).encode(encoding)
                                for text in (WRONG, RIGHT))
                self.expect_mended(self.folder / "p.lp", wrong, right, "p.lp")

    def test_every_way_to_name_a_file(self) -> None:
        path = self.folder / "my rules" / "p.lp"
        path.parent.mkdir()
        self.write("main.lp", '#include "my rules/../my rules/p.lp".')
        (self.folder / "link.lp").symlink_to(path)
        for name in ["./my rules/p.lp", str(path), "main.lp", "link.lp"]:
            with self.subTest(name):
                self.expect_mended(path, WRONG.encode(), RIGHT.encode(), name)

    def test_a_file_outside_the_working_folder(self) -> None:
        self.write("p.lp", "n(1). big(x) :- n(x).\n")
        outer, self.folder = self.folder.resolve(), self.folder / "inner"
        self.folder.mkdir()
        patch = self.finish(self.start("check", "../p.lp", "--format=patch"), 1)
        self.assertTrue(patch.startswith(f"Apply this in {outer}/\n"), patch)
        subprocess.run(["git", "apply"], cwd=outer, input=patch.encode(), check=True)
        self.assertEqual((outer / "p.lp").read_text(), "n(1). big(X) :- n(X).\n")

    def test_corrections_that_clash(self) -> None:
        self.write("p.lp", "n(1). { a(1); b(1) }. wet(x) :- n(x), a(x); b(x).\n")
        output = self.finish(self.start("check", "p.lp", "-o", "all.patch"), 1)
        self.assertIn("A patch leaves out 1 correction", output)
        self.assertIn("+n(1). { a(1); b(1) }. wet(X) :- n(X), a(X); b(X).\n",
                      (self.folder / "all.patch").read_text())

    def test_a_trial_that_fails_is_owned_up_to(self) -> None:
        self.write("p.lp", "n(1). big(x) :- n(x).\n")
        mock = self.mock('case "$*" in *--version*) exec clingo "$@"; esac\n'
                         'text=$(cat); case "$text" in *"big(X)"*) kill -KILL $$; esac\n'
                         'echo "$text" | clingo "$@"')
        output = self.finish(self.start("check", "p.lp", mock, "-o", "all.patch"), 1)
        self.assertIn("Partial: 1 correction could not be tried", output)
        self.assertEqual((self.folder / "all.patch").read_text(), "")
