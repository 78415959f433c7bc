"""Every command, with a clingo that fails at each of its runs in turn, and with a full disk."""
from __future__ import annotations

import os
import resource
import shlex
from itertools import count
from pathlib import Path
from typing import Any

from process.process_support import PATIENCE, PROGRAM, ProcessTest
from support.commands import QUESTIONS, first_question, formats_by_command, write_files

CLINGO = shlex.quote(os.environ.get("CAUSALDBG_CLINGO", "clingo")) + ' "$@"'
# Beyond finding the model, an answer may do without a run, if it says so.
PARTIAL = r"not\s+known|It\s+is\s+open"


class Commands(ProcessTest):
    def setUp(self) -> None:
        super().setUp()
        write_files(self.folder)
        self.earlier = self.write("earlier.txt", "earlier")

    def expect_untouched(self, names: list[str]) -> None:
        self.assertEqual(self.earlier.read_text(), "earlier")
        self.assertEqual(self.names(), names)

    def fail_each_run(self, question: list[str], misdeed: str, message: str) -> int:
        """Returns how often the question runs clingo."""
        whole = self.finish(self.start(*question), 0)
        for sound_runs in count():
            runs = self.write("runs", "")
            mock = self.mock(f'echo >>runs; [ "$(wc -l <runs)" -ne {sound_runs + 1} ] && '
                             f"exec {CLINGO}\n{misdeed}")
            self.earlier.write_text("earlier")
            names = self.names()
            process = self.start(*question, mock, "-o", self.earlier.name)
            output, errors = process.communicate(timeout=PATIENCE)
            if runs.read_text().count("\n") <= sound_runs:
                self.assertEqual(process.returncode, 0, errors)
                break
            if process.returncode == 0:
                if output != whole:
                    self.assertRegex(output + errors, f"{PARTIAL}|{message}")
                continue
            self.assertEqual((process.returncode, output), (3, ""), errors)
            self.assertRegex(errors, f"{message}|failed to ground|cannot read the ground program")
            self.expect_untouched(names)
        return sound_runs

    def fail_each_question(self, misdeed: str, message: str) -> None:
        most_runs = 0
        for question in QUESTIONS:
            with self.subTest(shlex.join(question)):
                most_runs = max(most_runs, self.fail_each_run(question, misdeed, message))
        self.assertGreater(most_runs, 1)

    def test_clingo_crashes(self) -> None:
        self.fail_each_question("kill -KILL $$", "signal 9")

    def test_clingo_stops_in_the_middle_of_a_model(self) -> None:
        self.fail_each_question(r"printf 'Solving...\nAnswer: 1\nfwd por'; exit 30", "cannot read")

    def test_an_answer_says_what_a_crash_has_cost(self) -> None:
        mock = self.mock(f'case "$*" in *gringo*) kill -KILL $$; esac\nexec {CLINGO}')
        output = self.finish(self.start("explain", "busy", "boat.lp", mock), 0, "signal 9")
        self.assertRegex(output, PARTIAL)

    def expect_no_room(self, message: str, *words: str, **options: Any) -> None:
        names = self.names()
        for command in formats_by_command(Path(PROGRAM)):
            with self.subTest(command):
                self.finish(self.start(*first_question(command), "-o", self.earlier.name, *words,
                                       **options), 3, message)
                self.expect_untouched(names)

    def test_no_room_for_standard_output(self) -> None:
        with open("/dev/full", "w") as full:
            self.expect_no_room("standard output: No space left", stdout=full)

    def test_no_room_for_a_file(self) -> None:
        self.expect_no_room("cannot write 'earlier.txt'",
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4, 4)))

    def test_no_room_on_a_device(self) -> None:
        (self.folder / "full.txt").symlink_to("/dev/full")
        self.expect_no_room("cannot write 'full.txt': No space left", "-o", "full.txt")
