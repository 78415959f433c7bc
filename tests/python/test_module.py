"""The module as its users see it, with the command as the judge."""
from __future__ import annotations

import contextlib
import gc
import os
import signal
import subprocess
import tempfile
import threading
import unittest
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import causaldbg
from causaldbg import Program

from support import commands

COMMAND = Path(os.environ["CAUSALDBG"]).resolve()
BOAT = "p: port. s: starb. w: fwind.\na: fwd :- port, starb.\nb: fwd :- fwind.\n"
DINNER = "1 { serve(soup;fish) } 1.\n{ candles }.\n#show serve/1.\n"


class InFolder(unittest.TestCase):
    def setUp(self) -> None:
        self.enterContext(contextlib.chdir(self.enterContext(tempfile.TemporaryDirectory())))
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore", causaldbg.ProgramWarning)


def ask_like_the_command(command: str, *words: str) -> causaldbg.Answer:
    operands: list[str] = []
    options: dict[str, list[str]] = {}
    values = operands
    for word in words:
        if word.startswith("-"):
            values = options.setdefault("models" if word == "-n" else word[2:], [])
        else:
            values.append(word)
            values = operands
    keywords = {name.replace("-", "_"): values or True for name, values in options.items()}
    if "model" in keywords:
        keywords["model"] = options["model"][0]
    if command == "term":
        return causaldbg.term(*operands, **keywords)
    asked = [word for word in operands if not word.endswith(".lp")]
    if command == "diff":
        asked = operands[:1]
    program = Program(files=operands[len(asked):], allow_scripts="allow-scripts" in options)
    return getattr(program, command.replace("-", "_"))(*asked, **keywords)


class Questions(InFolder):
    def test_every_command_has_a_method(self) -> None:
        for command in commands.formats_by_command(COMMAND).keys() - {"term"}:
            self.assertTrue(hasattr(Program, command.replace("-", "_")), command)

    def test_each_answer_is_that_of_the_command(self) -> None:
        commands.write_files(Path())
        for question in commands.QUESTIONS:
            if question[0] == "profile":
                continue  # it takes seconds, and has a test of its own
            words = question[:question.index("--format")] if "--format" in question else question
            with self.subTest(words):
                run = subprocess.run([COMMAND, *words], capture_output=True, check=False)
                answer = ask_like_the_command(*words)
                self.assertEqual(answer.text, run.stdout.decode())
                self.assertEqual(answer.passed, {0: True, 1: False, 3: None}[run.returncode])

    def test_profile(self) -> None:
        self.assertIn("program.lp:1", Program("n(1..9). { p(X) } :- n(X).").profile().text)

    def test_options_of_a_question_replace_those_of_the_program_for_once(self) -> None:
        program = Program("#const n=1. p(n). { q }.", const={"n": 2}, assume="q")
        self.assertEqual(program.atoms(const={"n": 3}).text.split()[-2:], ["p(3)", "q"])
        self.assertEqual(program.atoms(assume=["not q"]).text.split()[-1:], ["p(2)"])
        self.assertEqual(program.atoms("p(_)", const=None).text.split()[-1:], ["p(1)"])
        self.assertEqual(program.atoms().text.split()[-2:], ["p(2)", "q"])
        self.assertTrue(program.check())  # which takes no assumptions

    def test_the_model_is_found_once(self) -> None:
        Path("logged").write_text('#!/bin/sh\necho run >> runs\nexec clingo "$@"\n')
        Path("logged").chmod(0o755)
        program = Program(BOAT, clingo="./logged")
        answer = program.explain("fwd")
        runs = Path("runs").read_text()
        self.assertIn("w·b", answer.svg)
        self.assertEqual(len(program.explain("port", "starb").data["explanations"]), 2)
        self.assertEqual(Path("runs").read_text(), runs)

    def test_a_model_as_atoms_text_or_a_file(self) -> None:
        Path("seen.txt").write_text("serve(fish)")
        for model in ({"model": ["serve(fish)"]}, {"model_text": "serve(fish)."},
                      {"model": Path("seen.txt")}):
            program = Program(DINNER, **model)
            self.assertIn("serve(fish)", program.atoms().text)
            self.assertIn("serve(soup)", program.atoms(model=["serve(soup)"]).text)
        self.assertIn("at least 1", Program(DINNER).why_unsat(model=[]).text)

    def test_hidden_atoms_of_a_rejected_model_are_not_taken_for_printed_terms(self) -> None:
        program = Program("{ a }.\nb :- a.\n:- b.\n#show. #show t : a.")
        for whole in (False, True):
            text = program.why_unsat(model=["a", "b"], whole_model=whole).text
            self.assertIn("program.lp:3", text.splitlines()[0])
            text = program.why_unsat(model=["b"], whole_model=whole, assume="not a").text
            self.assertIn("do not give its b", text)
            self.assertNotIn("shown", text)

    def test_diff_of_two_texts(self) -> None:
        answer = Program("{ a }.").diff(old_text="{ a }. :- a.")
        self.assertEqual((answer.passed, answer.data["gained"]), (False, ["a"]))


class Answers(InFolder):
    def test_it_is_saved_in_each_format_as_by_the_command(self) -> None:
        Path("boat.lp").write_text(BOAT)
        answer = Program(files="boat.lp").explain("fwd", view="chains")
        for format in commands.formats_by_command(COMMAND)["explain"]:
            answer.save(f"fwd.{format}")
            saved = Path(f"fwd.{format}").read_bytes()
            wanted = subprocess.check_output(
                [COMMAND, "explain", "fwd", "boat.lp", "--view=chains", f"--format={format}"])
            end = 5 if format == "pdf" else None  # a PDF has its date
            self.assertEqual(saved[:end], wanted[:end], format)
        for name in ("fwd.patch", "fwd.doc", "fwd"):
            self.assertRaises(causaldbg.BadInput, answer.save, name)
            self.assertFalse(Path(name).exists())

    def test_it_outlives_later_questions_and_its_program(self) -> None:
        text = "{ p(1..8) }. q :- p(_). :- not q."
        program = Program(text)
        first = program.explain("q")
        for number in range(1, 9):
            program.explain("q", assume=f"p({number})")
        del program
        gc.collect()
        self.assertEqual(first.svg, Program(text).explain("q").svg)

    def test_a_notebook_gets_the_picture_or_else_the_text(self) -> None:
        program = Program(BOAT)
        self.assertIn("<svg", program.explain("fwd")._repr_svg_())
        self.assertIsNone(program.solve()._repr_svg_())
        self.assertIn("fwd = ", repr(program.solve()))

    def test_a_failed_test_is_an_answer_and_can_be_raised(self) -> None:
        program = Program(DINNER)
        program.test(expect="count 2").assert_passed()
        answer = program.test(expect=["sat", "never serve(fish)"])
        self.assertEqual([result["holds"] for result in answer.data["results"]], [True, False])
        self.assertFalse(answer)
        with self.assertRaisesRegex(AssertionError, "failed: never serve"):
            answer.assert_passed()

    def test_an_undecided_test_is_an_answer_too(self) -> None:
        pigeons = "1 { in(P,1..8) } 1 :- P = 1..9. :- 2 { in(_,H) }, H = 1..8."
        answer = Program(pigeons).test(expect="unsat", clingo_arg="--solve-limit=1")
        self.assertIsNone(answer.passed)
        self.assertRaises(causaldbg.CheckFailed, answer.assert_passed)

    def test_a_fix_has_a_patch(self) -> None:
        answer = Program("a.\n:- a.\n", name="stuck.lp").fix()
        self.assertTrue(answer.patch.startswith("--- a/stuck.lp\n"))
        self.assertEqual(answer.patch, answer.data["fixes"][0]["patch"])


class Failures(InFolder):
    def test_an_error_has_its_place(self) -> None:
        with self.assertRaisesRegex(causaldbg.BadInput, r"(?s)mine\.lp:2:8: error.*\^") as caught:
            Program("a.\nb :- a c.", name="mine.lp")
        self.assertEqual(caught.exception.diagnostics[0][2:5], ("mine.lp", 2, 8))

    def test_a_failure_leaves_the_program_good(self) -> None:
        program = Program(BOAT)
        for exception, message, ask in (
            (causaldbg.WrongPremise, "calm is false", lambda: program.explain("calm")),
            (causaldbg.BadInput, "mean max-causes", lambda: program.explain("fwd", max_cause=1)),
            (causaldbg.BadInput, "does not take", lambda: program.check(dpi=300)),
            (causaldbg.BadInput, "needs an atom", program.why_not),
            (causaldbg.BadInput, "NUL", lambda: program.explain("fwd\0x")),
            (causaldbg.BadInput, "cannot write svg", lambda: program.solve().svg),
            (causaldbg.SolverFailed, "./none", lambda: program.solve(clingo="./none")),
        ):
            self.assertRaisesRegex(exception, message, ask)
        self.assertIn("w·b", program.explain("fwd").text)

    def test_a_warning_is_at_its_line(self) -> None:
        with self.assertWarnsRegex(causaldbg.ProgramWarning, "any rule head: b") as caught:
            answer = Program("\na :- not b.").explain("a")
        self.assertEqual((caught.filename, caught.lineno), ("program.lp", 2))
        self.assertEqual(answer.diagnostics[0].severity, "warning")


class Interrupts(InFolder):
    def stall(self, ask: Callable[[Program], object], stop: Callable[[Program], None],
              exception: type[BaseException]) -> None:
        """clingo tells its process id and waits, for as long as the pipe `stalled` is there."""
        Path("stalling").write_text("""#!/bin/sh
            [ -p stalled ] && [ "$1" != --version ] && echo $$ > stalled && exec sleep 60
            exec clingo "$@"
            """)
        Path("stalling").chmod(0o755)
        program = Program(BOAT, clingo="./stalling")
        os.mkfifo("stalled")

        def watch() -> int:
            child = int(Path("stalled").read_text())
            stop(program)
            return child

        with ThreadPoolExecutor() as pool:
            with self.assertRaises(exception):
                watcher = pool.submit(watch)
                ask(program)
            self.assertRaises(ProcessLookupError, os.kill, watcher.result(), 0)
        os.remove("stalled")
        self.assertTrue(ask(program))

    def test_ctrl_c_ends_the_question_and_its_clingo(self) -> None:
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        self.stall(lambda program: program.explain("fwd"),
                   lambda _: signal.pthread_kill(threading.main_thread().ident, signal.SIGINT),
                   KeyboardInterrupt)

    def test_another_thread_ends_a_test(self) -> None:
        self.stall(lambda program: program.test(expect="sat"), Program.interrupt,
                   causaldbg.Interrupted)

    def test_threads_may_share_a_program(self) -> None:
        program = Program(BOAT)
        with ThreadPoolExecutor(4) as pool:
            pictures = set(pool.map(lambda _: program.explain("fwd").svg, range(8)))
        self.assertEqual(len(pictures), 1)
