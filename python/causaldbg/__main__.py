"""The command, as pip installs it: the program that lies beside the module."""

import os
import sys
from pathlib import Path

from ._options import own_clingo


def main() -> None:
    clingo = own_clingo()
    if clingo is not None:
        os.environ["CAUSALDBG_CLINGO"] = clingo
    os.execv(Path(__file__).with_name("causaldbg"), ["causaldbg", *sys.argv[1:]])


if __name__ == "__main__":
    main()
