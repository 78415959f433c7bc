"""For pip: make builds the program and the library, and they go into the package."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

BUILD = os.environ.get("CAUSALDBG_BUILD", "build")
HEADER = Path("include/causaldbg/causaldbg.h").read_text(encoding="utf-8")


def missing_packages() -> list[str]:
    """By their names in Debian."""
    def has(variable: str, default: str) -> bool:
        return shutil.which(shlex.split(os.environ.get(variable) or default)[0]) is not None

    tools = {"make": has("MAKE", "make"), "gcc": has("CC", "cc"), "flex": has("FLEX", "flex"),
             "bison": has("BISON", "bison"), "pkg-config": has("PKG_CONFIG", "pkg-config")}
    libraries = {"libgraphviz-dev": "libgvc", "libjansson-dev": "jansson",
                 "libfontconfig-dev": "fontconfig"}
    if sys.platform != "darwin":  # whose own libedit is unknown to pkg-config
        libraries["libedit-dev"] = "libedit"
    finder = shlex.split(os.environ.get("PKG_CONFIG") or "pkg-config")
    return [name for name, is_there in tools.items() if not is_there] + [
        name for name, module in libraries.items()
        if not tools["pkg-config"] or subprocess.call([*finder, "--exists", module]) != 0]


class BuildWithMake(build_py):
    def run(self) -> None:
        missing = " ".join(missing_packages())
        if missing:
            sys.exit(f"error: building causaldbg needs: {missing}\n"
                     f"On Debian or Ubuntu:  sudo apt-get install {missing}\n"
                     "For other systems, see docs/install.md.")
        super().run()
        self.spawn([os.environ.get("MAKE") or "make", f"--jobs={os.cpu_count() or 1}",
                    f"BUILD={BUILD}", "python"])
        package = Path("python" if self.editable_mode else self.build_lib, "causaldbg")
        for name in ("causaldbg", "libcausaldbg.so"):
            shutil.copy(Path(BUILD, "python", "causaldbg", name), package)


setup(
    version=re.findall(r'#define CAUSALDBG_VERSION "(.*)"', HEADER)[0],
    cmdclass={"build_py": BuildWithMake},
    # The wheel suits one platform, and any Python, since the module uses ctypes.
    options={"build": {"build_base": f"{BUILD}/pip"},
             "bdist_wheel": {"plat_name": sysconfig.get_platform()}},
)
