"""Questions that together use every command, and the files that they are about."""
import re
import shlex
import subprocess
from pathlib import Path

FILES = {
    "boat.lp": """#include "crew.lp".
        a: fwd :- port, starb, not ab_a.
        b: fwd :- fwind, port.
        c: wake :- fwd, port.
        { rest(1..2) } 1.
        busy :- #count { X : rower(X), not rest(X) } >= 1.
        late :- rower(X), X > 2.
        late :- rest(3), not fwd.
        #show rest/1.""",
    "crew.lp": "p: port. s: starb. w: fwind. rower(1..2).",
    "words.lp": '%!trace {fwd, "it moves"}.\n%!trace {not ab_a, "no oar is broken"}.',
    "stuck.lp": "crew(2). :- crew(N), N < 3, not motor.\nsail.",
    # Too slow to be timed, so that its profile is the same in every run.
    "slow.lp": "n(1..40). :- n(A), n(B), n(C), n(D), n(E), n(F), A*B*C*D*E*F < 0.",
    "fees.lp": """fee(a,4). fee(b,4). fee(c,x). 1 { skip(a;b) } 1. late(J) :- fee(J,_), not skip(J).
        :~ late(J), fee(J,F). [F@2,J] :~ fee(J,4), not skip(J). [1] :~ skip(a). [1,a]
        :~ skip(c). [1] #show skip/1.""",
    "skip.txt": "skip(a)",
    "small.lp": "a: p. b: q :- p, not r.",
    "recast.lp": "p. { r }. :- r. q :- p.",
    "values.txt": "p = a\nq = a·b",
    "host.lp": """#script (lua) function up(x) return x.number + 1 end #end.
        #theory t { t { }; &u/0 : t, any }.
        at(0). #external go.
        #program step(t). at(@up(t-1)) :- at(t-1), go, &u { t }. :- not at(t). &u { x } :- go.""",
    "model.txt": "Answer: 1\nrest(1)\nSATISFIABLE",
    "both.txt": "rest(1) rest(2)",
    "model.json": '{"Call": [{"Witnesses": [{"Value": ["rest(1)"]}]}]}',
}

# The first question of a command is the one that is asked in every format.
QUESTIONS = [shlex.split(line) for line in """
    explain fwd boat.lp
    explain busy boat.lp --model model.json --view merged --format dot
    explain fwd boat.lp --model model.txt --view chains --relabel p=q --format dot
    explain rest(2) boat.lp --assume 'not rest(1)' --labels all --hide rower
    explain at(1) host.lp --allow-scripts --part step(1) --external go
    solve boat.lp -n 2
    atoms rower(_) boat.lp
    why-not late boat.lp
    why-unsat stuck.lp
    explain fwd boat.lp words.lp --prose --format dot
    why-unsat boat.lp --model both.txt --format dot
    atoms stuck.lp --relax --ignore stuck.lp:2
    why-not --rule boat.lp:7 boat.lp
    test boat.lp --expect 'some rest(1)' --expect 'count 3' --expect 'models "model.txt"'
    test fees.lp --case small.lp --expect 'never skip(c)'
    fix stuck.lp
    cost fees.lp --model skip.txt
    check boat.lp
    diff small.lp recast.lp
    profile slow.lp
    redundancy boat.lp
    influence fwd boat.lp --sufficient p.a
    term '(p*s + w).k' w.k --steps
    what-if fwd boat.lp --without w --with 'x: starb.'
    steps small.lp
    reduct small.lp
    verify small.lp --interpretation values.txt
    gap small.lp
    strip boat.lp
""".strip().splitlines()]


def write_files(folder: Path) -> None:
    for name, text in FILES.items():
        (folder / name).write_text(text + "\n", encoding="utf-8")


def formats_by_command(program: Path) -> dict[str, list[str]]:
    """As the help lists them, so that a new command or format cannot be forgotten."""
    def help_of(*words: str) -> str:
        return subprocess.check_output([program, *words, "--help"], encoding="utf-8")

    listing = help_of().partition("Commands:\n")[2].partition("\n\n")[0]
    return {command: re.findall(r"(?m)^ +--format (\S+)", help_of(command))[0].split("|")
            for command in re.findall(r"(?m)^  (\S+)", listing) if command != "shell"}


def first_question(command: str) -> list[str]:
    for question in QUESTIONS:
        if question[0] == command:
            return question
    raise LookupError(f"{__file__} has no question for the command {command}")
