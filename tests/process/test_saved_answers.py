"""--model, on what the real clingo prints in each of its formats."""
import itertools
import json
import subprocess

from process_support import ProcessTest

FORMATS = ["-V0", "-V1", "-V2", "-V3", "--outf=1", "--outf=2", "--stats"]
# Each has a warning, a string that needs escapes, and one answer that a user would mean.
COMMON = 'said("a \\"b\\", c"). never :- undefined.\n'
SINGLE = COMMON + "{ p(1..3) }. :- not p(2). :- p(1). :- p(3)."
OPTIMISING = COMMON + "{ p(1..3) }. #minimize { 1,X : p(X), X != 2; 2 : not p(2) }."
INCREMENTAL = COMMON + """#include <incmode>. #show p/1. #show said/1.
    #program check(t). p(t) :- query(t). :- query(t), t < 2."""


class SavedAnswers(ProcessTest):
    def save(self, program: str, *options: str) -> None:
        self.write("p.lp", program)
        with open(self.folder / "seen", "wb") as seen:
            subprocess.run(["clingo", "p.lp", *options], cwd=self.folder, stdout=seen,
                           stderr=subprocess.STDOUT, check=False)

    def picked(self, *options: str) -> list[str]:
        answer = self.finish(self.start("solve", "p.lp", "--model=seen", "--format=json", *options),
                             0)
        atoms = [each["atom"] for each in json.loads(answer)["models"][0]["atoms"]]
        return sorted(atom for atom in atoms if atom.startswith("p("))

    def test_every_format(self) -> None:
        for program, form in itertools.product([SINGLE, OPTIMISING, INCREMENTAL], FORMATS):
            with self.subTest(program=program, form=form):
                self.save(program, form)
                self.assertEqual(self.picked(), ["p(2)"])

    def test_optimal_answers_under_each_quiet(self) -> None:
        for quiet, form in itertools.product(["0", "1", "0,1", "1,0", "1,2", "0,2"], FORMATS[:6]):
            with self.subTest(quiet=quiet, form=form):
                self.save(OPTIMISING, "--opt-mode=optN", f"--quiet={quiet}", form)
                self.assertEqual(self.picked(), ["p(2)"])

    def test_an_answer_has_the_number_that_clingo_printed(self) -> None:
        program = "1 { p(1..3) } 1."
        self.save(program, "0")
        lines = (self.folder / "seen").read_text().splitlines()
        second = lines[lines.index("Answer: 2") + 1]
        for form in FORMATS:
            with self.subTest(form=form):
                self.save(program, "0", "--quiet=0", form)
                self.assertEqual(self.picked("--answer=2"), [second])

    def test_consequences_are_named(self) -> None:
        for mode, form in itertools.product(["brave", "cautious"], FORMATS):
            with self.subTest(mode=mode, form=form):
                self.save("1 { p(1..3) } 1.", f"--enum-mode={mode}", form)
                self.finish(self.start("solve", "p.lp", "--model=seen"), 2, "consequences")

    def test_no_external_is_added_that_the_steps_never_declared(self) -> None:
        """Between steps, clingo 5.4 removes e(1,0), whose body has become false."""
        self.save("""#include <incmode>.
            #program step(t). e(t,0) :- query(t-1).
            #program check(t). #external e(t,4) : e(_,0). [true]
            :- query(t), t < 3.""")
        self.assertIn("query(3)", self.finish(self.start("atoms", "p.lp", "--model=seen"), 0))
