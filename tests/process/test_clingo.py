"""A clingo that dies, prints nonsense or hangs."""
from __future__ import annotations

import os
import resource
import shlex
import signal
import subprocess
from pathlib import Path

from process_support import PATIENCE, PROGRAM, ProcessTest

ANSWER = r"printf 'Solving...\nAnswer: 1\n%s\n%s\n'"


class Failures(ProcessTest):
    def expect_failure(self, script: str, message: str) -> None:
        output = self.finish(self.start("explain", "p", "a.lp", self.mock(script)), 3, message)
        self.assertEqual(output, "")

    def test_a_faithful_mock_is_believed(self) -> None:
        mock = self.mock(f"{ANSWER} p SATISFIABLE; exit 30")
        self.assertIn("p = a", self.finish(self.start("explain", "p", "a.lp", mock), 0))

    def test_crash(self) -> None:
        self.expect_failure("echo last words >&2; kill -SEGV $$", "signal 11")
        self.expect_failure("echo last words >&2; exit 65", "last words")

    def test_crash_after_a_model(self) -> None:
        self.expect_failure(f"{ANSWER} p SATISFIABLE; kill -KILL $$", "signal 9")

    def test_death_before_a_large_program_is_read(self) -> None:
        self.write("a.lp", "p.\n" * 100_000)
        self.expect_failure("exit 1", "exit code 1")

    def test_nonsense(self) -> None:
        self.expect_failure("echo hello", "hello")
        self.expect_failure("exit 0", "no answer")
        self.expect_failure(f"{ANSWER} 'p ?!' SATISFIABLE; exit 10", "?!")
        self.expect_failure("echo SATISFIABLE; exit 10", "cannot read")
        self.expect_failure(f"{ANSWER} p UNSATISFIABLE; exit 20", "cannot read")
        self.expect_failure("exec cat /dev/zero", "cannot read")

    def test_an_exit_code_that_belies_the_output(self) -> None:
        self.expect_failure(f"{ANSWER} p SATISFIABLE; exit 20", "cannot read")
        self.expect_failure("echo UNSATISFIABLE; exit 10", "cannot read")
        self.expect_failure(f"{ANSWER} p UNKNOWN; exit 0", "cannot read")

    def test_out_of_memory(self) -> None:
        self.expect_failure("exit 33", "while grounding")
        mock = self.mock("echo Solving...; echo std::bad_alloc >&2; exit 65")
        self.finish(self.start("explain", "p", "a.lp", mock, "--memory-limit=0"), 3,
                    "clingo ran out of memory while solving")

    def test_a_model_that_is_nested_too_deep(self) -> None:
        self.expect_failure(f"{ANSWER} '{'f(' * 2000}a{')' * 2000}' SATISFIABLE; exit 10",
                            "nested more than 1000 deep")

    def test_an_error_that_is_in_no_file(self) -> None:
        self.expect_failure("echo '-:99:1-2: error: odd' >&2; exit 65",
                            "refused a rule that causaldbg added: odd")

    def test_a_flood_of_complaints_is_cut(self) -> None:
        mock = self.mock("yes complaint | head -n 200000 >&2; exit 65")
        process = self.start("explain", "p", "a.lp", mock)
        errors = process.communicate(timeout=PATIENCE)[1]
        self.assertEqual(process.returncode, 3)
        self.assertIn(errors.count("complaint"), range(1, 100))

    def test_too_few_descriptors_for_the_pipes(self) -> None:
        process = self.start("explain", "p", "a.lp",
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (9, 9)))
        self.finish(process, 3, "Too many open files")

    def test_a_false_model_is_not_explained(self) -> None:
        self.write("a.lp", "{ q }. p :- q.\n")
        self.expect_failure(f"{ANSWER} p SATISFIABLE; exit 10", "error")

    def test_not_a_program(self) -> None:
        self.finish(self.start("explain", "p", "a.lp", "--clingo=./a.lp"), 3, "Permission denied")

    def test_best_model_at_the_time_limit(self) -> None:
        mock = self.mock(f"last() {{ {ANSWER} p 'Optimization: 7'; exit 11; }}\n"
                         "trap last TERM; sleep 600 & wait")
        output = self.finish(self.start("explain", "p", "a.lp", mock, "--time-limit=2"), 0)
        self.assertIn("best model so far (cost 7)", output)

    def test_closed_standard_input(self) -> None:
        process = self.start("explain", "p", "a.lp", preexec_fn=lambda: os.close(0))
        self.assertIn("p = a", self.finish(process, 0))


class AddressSpace(ProcessTest):
    def start_within(self, mebibytes: int, *words: str) -> subprocess.Popen[str]:
        if b"__asan_init" in Path(PROGRAM).read_bytes():
            self.skipTest("AddressSanitizer reserves terabytes")
        limit = mebibytes << 20
        return self.start(*words,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (limit, limit)))

    def test_a_long_proof_fits_a_limit_near_its_size(self) -> None:
        self.write("a.lp", "p0.\n" + "".join(f"p{i + 1} :- p{i}.\n" for i in range(100_000)))
        process = self.start_within(600, "explain", "p100000", "a.lp")
        self.assertIn("p100000 holds", self.finish(process, 0))

    def test_the_limit_that_stopped_clingo_is_named(self) -> None:
        process = self.start_within(600, "solve", "a.lp", self.mock("exit 33"))
        self.finish(process, 3, "`ulimit -v` allows it 600 MiB")


HANG = "trap '' INT TERM HUP; exec 9>alive; sleep 600 & echo >&9; wait"


class NoSurvivors(ProcessTest):
    """The mock and its own child hold a named pipe open, which closes when both are gone."""

    def hang(self, *words: str) -> tuple[subprocess.Popen[str], int]:
        return self.hang_in(["explain", "p", "a.lp", "-o", "p.json", *words], HANG)

    def hang_in(self, words: list[str], script: str) -> tuple[subprocess.Popen[str], int]:
        os.mkfifo(self.folder / "alive")
        alive = os.open(self.folder / "alive", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, alive)
        process = self.start(*words, self.mock(script),
                             preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.assertEqual(self.read_some(alive), b"\n")
        return process, alive

    def expect_nothing_left(self, alive: int) -> None:
        self.assertEqual(self.read_some(alive), b"")
        self.assertEqual(self.names(), ["a.lp", "alive", "mock"])

    def expect_end_by(self, number: signal.Signals) -> None:
        process, alive = self.hang()
        process.send_signal(number)
        self.finish(process, -number)
        self.expect_nothing_left(alive)

    def test_interrupt(self) -> None:
        self.expect_end_by(signal.SIGINT)

    def test_kill(self) -> None:
        self.expect_end_by(signal.SIGKILL)

    def test_time_limit(self) -> None:
        process, alive = self.hang("--time-limit=2")
        self.finish(process, 3, "time limit")
        self.expect_nothing_left(alive)

    def test_an_interrupted_fix_gives_what_it_has(self) -> None:
        self.write("a.lp", "crew(2).\n:- crew(N), N < 3.\n")
        clingo = shlex.quote(os.environ.get("CAUSALDBG_CLINGO", "clingo"))
        process, alive = self.hang_in(
            ["fix", "a.lp"], f'text=$(cat); case "$text" in *"crew(3)"*) {HANG};; esac\n'
                             f'printf "%s\\n" "$text" | {clingo} "$@"')
        process.send_signal(signal.SIGINT)
        output = process.communicate(timeout=PATIENCE)[0]
        self.assertIn("The search was stopped", output)
        self.assertNotIn("crew(3)", output)
        self.expect_nothing_left(alive)
