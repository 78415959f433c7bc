from __future__ import annotations

from collections.abc import Iterable
from ctypes import byref, c_void_p

from ._answer import Answer
from ._errors import BadInput, Diagnostic
from ._library import Context, encode, library, pairs, warn
from ._options import Atom, File, Setting, Value, listed, own_clingo, settings, spell


class Program:
    """A logic program: `files`, and then `text`, which is cited as `name`.

    It is read once, and keeps its model and its ground program between questions. Options are
    those of the command line, as in `max_causes=0, assume=["a", "not b"], const={"n": 3}`. One
    that is given here holds for each question that takes it, unless the question gives it too.
    """

    def __init__(self, text: str | None = None, files: File | Iterable[File] = (), *,
                 name: str = "program.lp", **options: Value) -> None:
        inputs: list[Setting] = [(spell(file), None) for file in listed(files)]
        if text is not None:
            inputs.append((name, text))
        if not inputs:
            raise BadInput("a program needs text or files")
        self._context = context = Context()
        for option, value in settings({"clingo": own_clingo(), **options}):
            if option.startswith("no-"):
                context.call(library.causaldbg_context_unset, context.handle, encode(option[3:]))
            else:
                context.call(library.causaldbg_context_set, context.handle, encode(option),
                             encode(value))
        self._handle = c_void_p()
        self.diagnostics: list[Diagnostic] = context.call(
            library.causaldbg_program_load, context.handle, *pairs(inputs), byref(self._handle))
        warn(self.diagnostics)

    def ask(self, command: str, /, *operands: Atom | File, **options: Value) -> Answer:
        """Any question, by the name of its command."""
        first = spell(operands[0]) if operands else None
        given = [*settings(options), *(("atom", spell(atom)) for atom in operands[1:])]
        handle = c_void_p()
        reports = self._context.call(library.causaldbg_program_answer, self._handle,
                                     encode(command), encode(first), *pairs(given), byref(handle))
        return Answer(self._context, handle, reports)

    def interrupt(self) -> None:
        """Ends the question that another thread is asking. `fix` answers with what it has."""
        self._context.interrupt()

    def check(self, **options: Value) -> Answer:
        """What does clingo read otherwise than its author may think?"""
        return self.ask("check", **options)

    def explain(self, *atoms: Atom, **options: Value) -> Answer:
        """Why does an atom, a pattern or a conjunction hold?"""
        return self.ask("explain", *atoms, **options)

    def why_not(self, *atoms: Atom, **options: Value) -> Answer:
        """Why is it false? With `rule=`, why does that rule not fire?"""
        return self.ask("why-not", *atoms, **options)

    def why_unsat(self, **options: Value) -> Answer:
        """Why is there no model? With `model=`, why is that not one?"""
        return self.ask("why-unsat", **options)

    def test(self, **options: Value) -> Answer:
        """Do the expectations hold? If one does not, why?"""
        return self.ask("test", **options)

    def fix(self, **options: Value) -> Answer:
        """Which small edits make the expectations hold?"""
        return self.ask("fix", **options)

    def cost(self, **options: Value) -> Answer:
        """What does a model pay?"""
        return self.ask("cost", **options)

    def diff(self, old: File | None = None, **options: Value) -> Answer:
        """Has the old version the same answers? That is `old`, `old_text=` or `against=`.

        The first two stand for the first file, or for the text if there is no file.
        """
        return self.ask("diff", *([] if old is None else [old]), **options)

    def solve(self, **options: Value) -> Answer:
        """The causal value of every true atom."""
        return self.ask("solve", **options)

    def profile(self, **options: Value) -> Answer:
        """Which statements make grounding large or slow?"""
        return self.ask("profile", **options)

    def atoms(self, *atoms: Atom, **options: Value) -> Answer:
        """Which atoms are true? All, or those that match."""
        return self.ask("atoms", *atoms, **options)

    def redundancy(self, **options: Value) -> Answer:
        """Which parts of the program and of its proofs add nothing?"""
        return self.ask("redundancy", **options)

    def influence(self, *atoms: Atom, **options: Value) -> Answer:
        """Which labels are necessary for an atom, and which contribute?"""
        return self.ask("influence", *atoms, **options)

    def what_if(self, *atoms: Atom, **options: Value) -> Answer:
        """What changes for an atom `without=` a label, or `with_=` another rule?"""
        return self.ask("what-if", *atoms, **options)

    def steps(self, **options: Value) -> Answer:
        """How the direct-consequences operator builds the values."""
        return self.ask("steps", **options)

    def reduct(self, **options: Value) -> Answer:
        """The ground reduct, as a labelled program."""
        return self.ask("reduct", **options)

    def verify(self, **options: Value) -> Answer:
        """Do the values in the file `interpretation=` form a causal stable model?"""
        return self.ask("verify", **options)

    def gap(self, **options: Value) -> Answer:
        """The translation to a generalised annotated program."""
        return self.ask("gap", **options)

    def strip(self, **options: Value) -> Answer:
        """The program as plain clingo, without its labels."""
        return self.ask("strip", **options)


def term(*terms: str, **options: Value) -> Answer:
    """The canonical form of a causal term, or the order between two."""
    return Program("").ask("term", *terms, **options)
