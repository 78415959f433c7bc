"""The man page and the completions under $INSTALLED, used through man, bash and zsh."""
from __future__ import annotations

import os
import pty
import re
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

PREFIX = Path(os.environ["INSTALLED"])
SHARE = PREFIX / "share"
# Only a bound on a test that has gone wrong.
PATIENCE = 60

# What is typed before Tab, and the arguments that the command then gets.
COMPLETIONS = {
    "expl": "explain",
    "help redun": "help redundancy",
    "--vers": "--version",
    "explain fwd bo": "explain fwd boat.lp",
    "explain --max-c": "explain --max-causes",
    "explain --view me": "explain --view merged",
    "explain --view=ch": "explain --view=chains",
    "explain -o bo": "explain -o boat.lp",
    "explain --format sv": "explain --format svg",
    "explain --depth bo": "explain --depth bo",
    "solve --format sv": "solve --format sv",
    "strip --max-c": "strip --max-c",
    "term bo": "term bo",
}


def output_of(*words: str | Path) -> str:
    return subprocess.run(words, capture_output=True, text=True, check=True).stdout


class ManualTest(unittest.TestCase):
    def test_the_man_page_is_clean_and_has_all_of_the_help(self) -> None:
        shown = subprocess.run(
            ["man", "--warnings=w", "-l", SHARE / "man/man1/causaldbg.1"], capture_output=True,
            encoding="utf-8", check=True, env={**os.environ, "LC_ALL": "C.UTF-8", "MANWIDTH": "80"})
        self.assertEqual(shown.stderr, "")
        program = PREFIX / "bin/causaldbg"
        commands = re.findall(r"^  ([a-z-]+)  ", output_of(program, "--help"), re.MULTILINE)
        self.assertIn("explain", commands)
        for command in commands:
            self.assertIn(f"causaldbg {command} ", shown.stdout)
            for option in re.findall(r"--[a-z-]+", output_of(program, command, "--help")):
                self.assertIn(option, shown.stdout)

    def read_until(self, terminal: int, pattern: bytes) -> bytes:
        seen = b""
        while (found := re.search(pattern, seen, re.DOTALL)) is None:
            self.assertTrue(select.select([terminal], [], [], PATIENCE)[0], seen)
            seen += os.read(terminal, 4096)
        return found[1]

    def check_completions(self, shell: list[str], loading: str) -> None:
        folder = self.enterContext(tempfile.TemporaryDirectory())
        Path(folder, "boat.lp").touch()
        child, terminal = pty.fork()
        if child == 0:
            os.chdir(folder)
            environment = {"PATH": os.environ["PATH"], "HOME": folder, "TERM": "vt100"}
            os.execvpe(shell[0], shell, environment)
        self.addCleanup(os.waitpid, child, 0)
        self.addCleanup(os.close, terminal)
        # The marks are put together by the shell, so that the echo of this line has none.
        os.write(terminal, f"""{loading}; unset HISTFILE; PS1='ready''>'; \
            causaldbg() {{ printf '@%s{{%s}}' '' "$*"; }}\n""".encode())
        self.read_until(terminal, rb"(ready>)")
        for typed, expected in COMPLETIONS.items():
            os.write(terminal, f"causaldbg {typed}\t\n".encode())
            given = self.read_until(terminal, rb"@\{(.*?)\}.*ready>").decode()
            self.assertEqual(given.rstrip("="), expected)

    def test_bash(self) -> None:
        self.check_completions(["bash", "--norc"],
                               f"source '{SHARE}/bash-completion/completions/causaldbg'")

    def test_zsh(self) -> None:
        self.check_completions(
            ["zsh", "-f"],
            f"fpath+='{SHARE}/zsh/site-functions'; autoload compinit; compinit -u -D")


if __name__ == "__main__":
    unittest.main()
