"""Runs a notebook's cells in IPython. Prints what they print, and the kinds of what they show."""
import json
import sys
from pathlib import Path

from IPython.core.interactiveshell import InteractiveShell

shell = InteractiveShell.instance()
for cell in json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))["cells"]:
    if cell["cell_type"] == "code":
        outcome = shell.run_cell("".join(cell["source"]))
        outcome.raise_error()
        print("shown as", *sorted(shell.display_formatter.format(outcome.result)[0]))
