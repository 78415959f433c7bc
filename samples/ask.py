"""Asks libcausaldbg from Python:  python3 samples/ask.py samples/packages.lp 'install(jre)'"""
import ctypes
import json
import os
import sys
from typing import Any

library = ctypes.CDLL(os.environ.get("CAUSALDBG_LIBRARY", "libcausaldbg.so.0"))
Writer = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p)
FORMAT_JSON = 1


def ask(program: ctypes.c_void_p, command: str, atom: str) -> Any:
    pieces: list[bytes] = []

    def take(address: int, length: int, _: None) -> bool:
        pieces.append(ctypes.string_at(address, length))
        return True

    status = library.causaldbg_program_ask(program, command.encode(), atom.encode(), FORMAT_JSON,
                                           Writer(take), None)
    if status != 0:
        sys.exit(f"{command} {atom} failed with the status {status}")
    return json.loads(b"".join(pieces))


path, *atoms = sys.argv[1:]
context, program = ctypes.c_void_p(), ctypes.c_void_p()
library.causaldbg_context_new(None, None, ctypes.byref(context))
name_and_text = (ctypes.c_char_p * 2)(path.encode(), None)
library.causaldbg_program_load(context, name_and_text, ctypes.c_size_t(1), ctypes.byref(program))
for atom in atoms:  # the program is solved once
    for entry in ask(program, "explain", atom)["explanations"]:
        print(entry["atom"], "is", entry["standing"])
library.causaldbg_context_free(context)
