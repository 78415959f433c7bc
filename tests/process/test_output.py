"""Full disks, closed pipes, links and terminals."""
from __future__ import annotations

import fcntl
import os
import pty
import resource
import signal
import termios

from process_support import ProcessTest

LARGE = "p(1..20000).\n"


class Files(ProcessTest):
    def test_full_standard_output_fails_and_changes_no_file(self) -> None:
        with open("/dev/full", "w") as full:
            self.finish(self.start("explain", "p", "a.lp", "-o", "p.json", stdout=full), 3,
                        "No space left")
        self.assertEqual(self.names(), ["a.lp"])

    def test_a_file_that_does_not_fit_leaves_every_file_as_it_was(self) -> None:
        earlier = self.write("p.txt", "earlier")
        process = self.start("explain", "p", "a.lp", "-o", "p.txt", "-o", "p.svg",
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE,
                                                                   (500, 500)))
        self.finish(process, 3, "cannot write 'p.svg'")
        self.assertEqual(earlier.read_text(), "earlier")
        self.assertEqual(self.names(), ["a.lp", "p.txt"])

    def test_interrupt_while_writing(self) -> None:
        self.write("a.lp", LARGE)
        process = self.start("solve", "a.lp", "-o", "p.json")
        assert process.stdout
        self.read_some(process.stdout.fileno())
        process.terminate()
        self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertEqual(self.names(), ["a.lp"])

    def test_a_closed_pipe_ends_quietly_and_files_are_written(self) -> None:
        reading, writing = os.pipe()
        os.close(reading)
        process = self.start("explain", "p", "a.lp", "-o", "p.json", stdout=writing)
        os.close(writing)
        self.assertEqual(process.communicate(), (None, ""))
        self.assertEqual(process.returncode, 0)
        self.assertEqual(self.names(), ["a.lp", "p.json"])

    def test_a_named_pipe_is_written_not_replaced(self) -> None:
        os.mkfifo(self.folder / "p.json")
        reading = os.open(self.folder / "p.json", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reading)
        self.finish(self.start("explain", "p", "a.lp", "-o", "p.json"), 0)
        self.assertIn(b'"schema"', self.read_some(reading))

    def test_a_link_and_a_mode_are_kept(self) -> None:
        target = self.write("target.json", "earlier")
        target.chmod(0o640)
        (self.folder / "p.json").symlink_to("target.json")
        self.finish(self.start("explain", "p", "a.lp", "-o", "p.json"), 0)
        self.assertIn('"schema"', target.read_text())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)

    def test_an_input_is_known_under_any_name(self) -> None:
        (self.folder / "soft.txt").symlink_to("a.lp")
        os.link(self.folder / "a.lp", self.folder / "hard.txt")
        for name in ("soft.txt", "hard.txt"):
            self.finish(self.start("strip", "a.lp", "-o", name), 2, "overwrite")
        with open(self.folder / "a.lp") as program:
            self.finish(self.start("strip", "-", "-o", "a.lp", stdin=program), 2, "overwrite")
        self.assertEqual((self.folder / "a.lp").read_text(), "a: p.\n")


class Terminal(ProcessTest):
    def setUp(self) -> None:
        super().setUp()
        self.screen, self.terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)
        self.addCleanup(os.close, self.terminal)
        self.environment = {**os.environ, "TERM": "xterm", "NO_COLOR": ""}

    def shown(self) -> bytes:
        self.finish(self.start("explain", "p", "a.lp", stdout=self.terminal, env=self.environment),
                    0)
        return self.read_some(self.screen)

    def read_until(self, end: bytes) -> bytes:
        seen = b""
        while end not in seen:
            seen += self.read_some(self.screen)
        return seen

    def test_colour(self) -> None:
        self.assertIn(b"\033[", self.shown())

    def test_no_color(self) -> None:
        self.environment["NO_COLOR"] = "1"
        self.assertNotIn(b"\033[", self.shown())

    def test_a_listing_does_not_command_the_terminal(self) -> None:
        self.write("a.lp", 'p("\033[2J\u202e").\n')
        for command in ("strip", "reduct"):
            self.finish(self.start(command, "a.lp", stdout=self.terminal), 0)
            self.assertIn('p("\ufffd[2J\ufffd").', self.read_until(b'").').decode())

    def test_atoms_are_folded(self) -> None:
        self.write("a.lp", LARGE)
        self.finish(self.start("atoms", "a.lp", stdout=self.terminal), 0)
        self.assertIn(b"19,940 more atoms", self.read_until(b"folded"))

    def test_a_long_run_shows_clingos_warnings(self) -> None:
        clingo = self.mock("printf -- '-:1:4-5: info: odd:\\n  p\\n\\n' >&2; sleep 600")
        self.start("explain", "p", "a.lp", clingo, stderr=self.terminal)
        self.assertIn(b"warning", self.read_until(b"odd: p"))

    def test_no_binary_format(self) -> None:
        self.finish(self.start("explain", "p", "a.lp", "--format=png", stdout=self.terminal), 2,
                    "-o FILE.png")

    def test_long_work_shows_its_stage(self) -> None:
        self.start("explain", "p", "a.lp", self.mock("sleep 600"), stderr=self.terminal,
                   env=self.environment, start_new_session=True,
                   preexec_fn=lambda: fcntl.ioctl(2, termios.TIOCSCTTY, 0))
        self.assertIn(b"solving", self.read_some(self.screen))
