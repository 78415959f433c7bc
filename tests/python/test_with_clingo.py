"""Together with clingo's own module. `make test-recent-python` has a Python with that."""
import importlib.util
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import causaldbg

DINNER = "1 { serve(soup;fish) } 1. { candles }. #show serve/1. #show menu(D) : serve(D)."


@unittest.skipUnless(importlib.util.find_spec("clingo"), "clingo's module is not installed")
class WithClingo(unittest.TestCase):
    def test_it_answers_in_the_very_model_that_clingo_gave(self) -> None:
        import clingo

        control = clingo.Control(["0"])
        control.add(DINNER)
        control.ground()
        program = causaldbg.Program(DINNER)
        candles = clingo.Function("candles")
        seen = 0
        with control.solve(yield_=True) as models:
            for model in models:
                seen += 1
                atoms = model.symbols(atoms=True)
                self.assertCountEqual(program.atoms(model=model).data["matches"], map(str, atoms))
                dish = next(atom for atom in atoms if atom.name == "serve")
                for given in (model, atoms, model.symbols(shown=True)):
                    for goal in (dish, f"menu({dish.arguments[0]})"):
                        self.assertIn(f"{goal} = ", program.explain(goal, model=given).text)
                if candles not in atoms:
                    with self.assertRaises(causaldbg.WrongPremise):
                        program.explain(candles, model=model)
        self.assertEqual(seen, 4)

    def test_without_a_clingo_program_the_module_of_this_python_is_used(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            python = Path(folder, "my python")
            python.symlink_to(sys.executable)
            environment = {"PATH": folder, "PYTHONPATH": os.environ["PYTHONPATH"]}
            script = "import causaldbg; print(causaldbg.Program('w: fwd.').explain('fwd'))"
            for words in (["-c", script], ["-m", "causaldbg", "explain", "fwd", "-"]):
                output = subprocess.check_output([python, "-B", *words], input=b"w: fwd.",
                                                 env=environment)
                self.assertIn(b"fwd = w", output)
