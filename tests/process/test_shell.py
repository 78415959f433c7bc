"""The shell as a conversation: through pipes, and on a terminal."""
from __future__ import annotations

import fcntl
import json
import os
import pty
import re
import shlex
import struct
import subprocess
import termios
from pathlib import Path
from typing import Any

from process_support import PATIENCE, ProcessTest
from support.commands import write_files

PACKAGES = (Path(__file__).parents[2] / "samples/packages.lp").read_text()
COUNTING = 'echo >> runs\nexec clingo "$@"'
PROMPT = "causaldbg> "


def unnumbered(document: dict[str, Any]) -> Any:
    """With each proof in the place of its id, which depends on the earlier questions."""
    def expand(node: Any, key: str = "") -> Any:
        if key == "proof" and node is not None:
            step = document["steps"][node]
            return {**step, "id": 0,
                    "premises": [expand(premise, "proof") for premise in step["premises"]]}
        if key == "proofs":
            return [expand(proof, "proof") for proof in node]
        if isinstance(node, dict):
            return {name: expand(value, name) for name, value in node.items() if name != "steps"}
        return [expand(item) for item in node] if isinstance(node, list) else node
    return expand(document)


class Script(ProcessTest):
    def converse(self, *words: str) -> subprocess.Popen[str]:
        return self.start("shell", *words, "--format=json", stdin=subprocess.PIPE, bufsize=1)

    def ask(self, shell: subprocess.Popen[str], line: str) -> dict[str, Any]:
        assert shell.stdin is not None and shell.stdout is not None
        shell.stdin.write(line + "\n")
        return dict(json.loads(shell.stdout.readline()))

    def runs(self) -> int:
        return len((self.folder / "runs").read_text())

    def test_each_answer_is_that_of_the_command(self) -> None:
        write_files(self.folder)
        self.write("packages.lp", PACKAGES + "\n#show has(P) : install(P).")
        for name, lines in {
            "boat.lp": ["explain fwd", "why-not late", "explain busy --labels all", "solve -n 2",
                        "explain fwd --relabel p=q", "explain rest(2) --assume 'not rest(1)'",
                        "what-if fwd --without w --with 'x: starb.'", "influence fwd", "check",
                        "redundancy", "explain busy --model model.json", "explain wake"],
            "packages.lp": ["explain install(jre)", "why-not install(game)", "explain has(jre)",
                            "why-unsat --assume 'not install(jre)'", "explain install(fonts)"],
        }.items():
            shell = self.converse(name)
            for line in lines + lines[::-1]:
                with self.subTest(line):
                    alone = self.finish(self.start(*shlex.split(line), name, "--format=json"), 0)
                    self.assertEqual(unnumbered(self.ask(shell, line)),
                                     unnumbered(json.loads(alone)))

    def test_a_follow_up_runs_no_clingo(self) -> None:
        self.write("packages.lp", PACKAGES)
        shell = self.converse("packages.lp", self.mock(COUNTING))
        self.ask(shell, "install(jre)")
        first = self.runs()
        for line in ("install(fonts)", "atoms", "needs(office,_)", "install(jre)"):
            self.ask(shell, line)
        self.assertEqual(self.runs(), first)

    def test_clingo_has_the_memory_limit_that_the_command_gives_it(self) -> None:
        mock = self.mock('ulimit -d >> limits\nexec clingo "$@"')
        self.finish(self.start("atoms", "a.lp", mock), 0)
        self.ask(self.converse("a.lp", mock), "atoms")
        alone, in_shell = (self.folder / "limits").read_text().split()
        self.assertEqual(in_shell, alone)

    def test_answers_are_about_what_was_loaded_until_a_reload_succeeds(self) -> None:
        shell = self.converse("a.lp")
        self.assertEqual(self.ask(shell, "atoms")["matches"], ["p"])
        self.write("a.lp", "q(.")
        self.assertEqual(self.ask(shell, "atoms -c n=1")["matches"], ["p"])
        self.assertEqual(self.ask(shell, "reload\natoms")["matches"], ["p"])
        self.write("a.lp", "q(X).")
        self.assertEqual(self.ask(shell, "reload\natoms")["matches"], ["p"])
        self.write("a.lp", "q(1).")
        self.assertEqual(self.ask(shell, "reload\natoms")["matches"], ["q(1)"])
        errors = shell.communicate(timeout=PATIENCE)[1]
        self.assertEqual(errors.count("a.lp has changed on disk"), 3)
        self.assertEqual(errors.count("the program stays as it was"), 2)

    def test_no_limit_or_failure_of_clingo_ends_it(self) -> None:
        self.write("a.lp", "p(1). p(X+1) :- p(X), X < 20000. { q }.")
        shell = self.converse("a.lp", self.mock('test -e broken && exit 99\nexec clingo "$@"'))
        self.ask(shell, "atoms q")
        self.write("broken", "")
        answer = self.ask(shell, "explain p(20000) --memory-limit 4M\nassume q\nexplain p(3)")
        self.assertIn("explanations", answer)
        errors = shell.communicate(timeout=PATIENCE)[1]
        self.assertIn("the memory limit was passed", errors)
        self.assertIn("99", errors)

    def test_memory_stays_within_a_limit_over_a_thousand_questions(self) -> None:
        self.write("a.lp", "p(1..1000). { c(X) } :- p(X). :- p(X), not c(X). q(X) :- c(X).")
        script = "".join(f"q({i})\n" for i in range(1, 1001))
        shell = self.start("shell", "a.lp", stdin=subprocess.PIPE)
        # The limit is set on each line, after the first has run clingo without one.
        output, errors = shell.communicate("q(1)\n" + script.replace("\n", " --memory-limit 16M\n"),
                                           timeout=10 * PATIENCE)
        self.assertEqual(errors, "")
        self.assertEqual(output.count(" is forced"), 1001)


class Terminal(ProcessTest):
    def open(self, *words: str, **variables: str) -> None:
        self.screen, terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)
        fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 50, 120, 0, 0))
        self.shell = self.start("shell", *words, stdin=terminal, stdout=terminal, stderr=terminal,
                                env={**os.environ, "TERM": "xterm", "NO_COLOR": "1", **variables},
                                start_new_session=True,
                                preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        self.addCleanup(os.close, terminal)
        self.unread = ""
        self.assertIn("model 1 has", self.read_until(PROMPT))

    def read_until(self, pattern: str) -> str:
        while (found := re.search(pattern, self.unread)) is None:
            self.unread += self.read_some(self.screen).decode(errors="replace")
        seen, self.unread = self.unread[:found.end()], self.unread[found.end():]
        return seen

    def type(self, keys: str, until: str = "\n" + PROMPT) -> str:
        os.write(self.screen, keys.encode())
        return self.read_until(until)

    def test_completion_editing_and_history(self) -> None:
        self.write("packages.lp", PACKAGES)
        self.open("packages.lp")
        self.assertIn("install(jre) is forced", self.type("expl\tinst\tj\t\r"))
        self.assertIn("install(spelling)", self.type("install(s\t", until="install.spelling."))
        self.assertIn("install(sheets) is forced", self.type("h\t\r"))
        self.assertIn("install(jre) is forced", self.type("\033[A\033[A\r"))
        self.assertIn("1 true atom", self.type("toms wanted(_)\001a\r"))
        self.type("\004", until="\n")
        self.assertEqual(self.shell.wait(PATIENCE), 0)

    def test_letters_are_kept_in_any_locale(self) -> None:
        self.write("a.lp", 'a: in("Köln"). b: in("Kln").')
        for locale in "C", "POSIX", "C.UTF-8", "xx_XX.UTF-8":
            self.open("a.lp", LC_ALL=locale)
            self.assertIn(" = a", self.type('in("Köln")\r'))
            self.assertIn(" = b", self.type('in("Kö\177ln")\r'))

    def test_an_interrupt_stops_the_question_and_not_the_shell(self) -> None:
        self.write("a.lp", "a: p. { q }.")
        self.open("a.lp", self.mock('test -e slow && sleep 600\nexec clingo "$@"'))
        self.write("slow", "")
        self.type("assume q\r", until="solving")
        self.assertIn("interrupted", self.type("\003", until=PROMPT))
        for _ in range(100):  # at whatever moment it comes
            self.assertNotIn("error", self.type("nonsense\003"))
        self.assertIn("p = a", self.type("p\r"))
        self.assertIn("nothing is assumed", self.type("assume\r"))

    def test_a_proof_is_shown_before_slow_work_on_its_standing(self) -> None:
        self.write("packages.lp", PACKAGES)
        self.screen, terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)
        self.addCleanup(os.close, terminal)
        self.unread = ""
        slow = self.mock('test -e solved && sleep 600\ntouch solved\nsleep 1.1\nexec clingo "$@"')
        self.start("explain", "install(jre)", "packages.lp", slow, stdout=terminal)
        self.assertNotIn("forced", self.read_until("packages.lp"))
