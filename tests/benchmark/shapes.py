"""Families of plain clingo programs, each hard for an explainer in its own way."""
from __future__ import annotations

import math
import random
from dataclasses import dataclass
from typing import Callable, Iterable


@dataclass(frozen=True)
class Instance:
    goal: str
    text: str


def facts(name: str, rows: Iterable[tuple[object, ...]]) -> str:
    return "".join(f"{name}({','.join(map(str, row))}).\n" for row in rows)


def chain(length: int) -> Instance:
    """A single proof of great depth, over as many facts."""
    links = facts("link", ((stop, stop + 1) for stop in range(length)))
    return Instance(f"visited({length})",
                    links + "visited(0).\nvisited(To) :- visited(From), link(From,To).\n")


def grid(cells: int) -> Instance:
    """One large cycle of atoms, with arithmetic in the head."""
    side = math.isqrt(cells)
    return Instance(f"wet({side},{side})", f"""
        tile(1..{side},1..{side}).
        flow(-1,0; 1,0; 0,-1; 0,1).
        wet(1,1).
        wet(Row+Down,Column+Across) :- wet(Row,Column), flow(Down,Across),
                                       tile(Row+Down,Column+Across).
        """)


def closure(atoms: int) -> Instance:
    """A large model of separate islands, of which the question touches one."""
    towns, chance = 50, random.Random(11)
    roads = {(first + town, first + other)
             for first in range(0, max(1, atoms // towns**2) * towns, towns)
             for town in range(towns)
             for other in ((town + 1) % towns, chance.randrange(towns))}
    return Instance(f"route(0,{towns - 1})", facts("road", sorted(roads)) + """
        route(A,B) :- road(A,B).
        route(A,C) :- route(A,B), road(B,C).
        """)


def ladder(rungs: int) -> Instance:
    """Exponentially many chains in a cause, and doubly exponentially many causes."""
    return Instance(f"joined({rungs})", f"""
        rung(1..{rungs}). heads. tails.
        joined(0) :- heads.
        joined(0) :- tails.
        east(R) :- joined(R-1), rung(R).
        west(R) :- joined(R-1), rung(R).
        joined(R) :- east(R), west(R).
        """)


def quorum(members: int) -> Instance:
    """One step with very many premises, which can be chosen in countless ways."""
    return Instance("carried", f"""
        aye(1..{members}).
        carried :- {members // 2} <= #count {{ Member : aye(Member) }}.
        """)


def tour(cities: int) -> Instance:
    """A search whose ground program is far larger than its model."""
    chance = random.Random(12)
    flights = {(city, other) for city in range(cities)
               for other in [(city + 1) % cities, *chance.sample(range(cities), 12)]
               if other != city}
    return Instance("seen(0)", facts("flight", sorted(flights)) + f"""
        city(0..{cities - 1}).
        {{ fly(A,B) : flight(A,B) }} = 1 :- city(A).
        :- fly(A,C), fly(B,C), A < B.
        seen(B) :- fly(0,B).
        seen(B) :- seen(A), fly(A,B).
        :- city(A), not seen(A).
        """)


def points_to(variables: int) -> Instance:
    """Andersen's analysis of a random program: mutual recursion through three-way joins."""
    chance = random.Random(13)

    def nearby(share: float) -> list[tuple[object, ...]]:
        sources = chance.sample(range(variables - 40), int(variables * share))
        return [(source + chance.randrange(1, 40), source) for source in sources]

    spine = [(variable + 8, variable) for variable in range(0, variables - 8, 8)]
    allocations = [(variable, f"o{variable}") for variable in range(0, variables, 50)]
    return Instance(f"points({spine[-1][0]},o0)", (
        facts("new", allocations) + facts("copy", spine + nearby(0.5))
        + facts("load", nearby(0.05)) + facts("store", nearby(0.01)) + """
        points(V,O) :- new(V,O).
        points(V,O) :- copy(V,W), points(W,O).
        holds(P,O) :- store(V,W), points(V,P), points(W,O).
        points(V,O) :- load(V,W), points(W,P), holds(P,O).
        """))


def planning(blocks: int) -> Instance:
    """The blocks world: turn a tower upside down, with choices and inertia."""
    return Instance(f"done({blocks})", f"""
        block(1..{blocks}). time(1..{blocks}).
        place(table). place(B) :- block(B).
        holds(on(1,table),0). holds(on(B,B-1),0) :- block(B), B > 1.
        wanted(on({blocks},table)). wanted(on(B-1,B)) :- block(B), B > 1.
        {{ move(B,P,T) : block(B), place(P), B != P }} = 1 :- time(T).
        moved(B,T) :- move(B,_,T).
        target(P,T) :- move(_,P,T).
        covered(B,T) :- holds(on(_,B),T), block(B).
        :- moved(B,T), covered(B,T-1).
        :- target(B,T), covered(B,T-1).
        holds(on(B,P),T) :- move(B,P,T).
        holds(on(B,P),T) :- holds(on(B,P),T-1), not moved(B,T), time(T).
        done(T) :- time(T), holds(F,T) : wanted(F).
        :- not done({blocks}).
        """)


def catalogue(parts: int) -> Instance:
    """A chain of needs through a large catalogue forces one choice."""
    chance, stride = random.Random(14), parts // 12
    needs = {(part, chance.randrange(part + stride, parts))
             for part in range(parts - stride) for _ in range(3)}
    needs |= {(part, part + stride) for part in range(0, 10 * stride, stride)}
    return Instance(f"fit({10 * stride})", facts("needs", sorted(needs)) + f"""
        {{ fit(0..{parts - 1}) }}.
        :- not fit(0).
        :- fit(A), needs(A,B), not fit(B).
        """)


def recall(parts: int) -> Instance:
    """The same with that part withdrawn, which propagation refutes."""
    whole = catalogue(parts)
    return Instance(whole.goal, f"{whole.text}:- {whole.goal}.\n")


def shortage(steps: int) -> Instance:
    """Grounding alone refutes it, and thousands of atoms are missing."""
    chance, goods = random.Random(15), steps // 2
    inputs = [(step, chance.randrange(goods)) for step in range(steps) for _ in range(2)]
    return Instance("made(0)", facts("uses", inputs) + f"""
        makes(Step,Step\\{goods}) :- uses(Step,_).
        #defined stocked/1.
        made(Good) :- stocked(Good).
        made(Good) :- makes(Step,Good), made(Input) : uses(Step,Input).
        :- not made(0).
        """)


def hurry(blocks: int) -> Instance:
    """The blocks world with one move too few."""
    whole = planning(blocks)
    return Instance(whole.goal, whole.text.replace(f"time(1..{blocks})", f"time(1..{blocks - 1})")
                    .replace(f":- not done({blocks})", f":- not done({blocks - 1})"))


def detour(blocks: int) -> Instance:
    """A move that no plan can afford."""
    return Instance(f"move({blocks - 1},table,2)", planning(blocks).text)


def crowd(guests: int) -> Instance:
    """One chair too few, which takes clingo a long search, and us a count."""
    return Instance("", f"""
        1 {{ sits(Guest,1..{guests - 1}) }} :- Guest = 1..{guests}.
        :- sits(A,Chair), sits(B,Chair), A < B.
        """)


def knot(masts: int) -> Instance:
    """A long line of masts with four channels, of which five masts all hear each other."""
    return Instance("", f"""
        mast(1..{masts}). channel(1..4).
        hears(M,M+1) :- mast(M), mast(M+1).
        hears(A,B) :- A = 20..24, B = A+1..24.
        {{ sends(M,C) : channel(C) }} = 1 :- mast(M).
        :- hears(A,B), sends(A,C), sends(B,C).
        """)


def workshop(steps: int) -> Instance:
    """Much can be made from the stock, but not the order. The goods have long, similar names."""
    chance, goods = random.Random(16), steps * 9 // 10
    recipes = [(step % goods, chance.randrange(goods), chance.randrange(goods))
               for step in range(steps)]
    stock = chance.sample(range(goods), goods * 3 // 8)
    made = set(stock)
    while more := {good for good, *inputs in recipes if made.issuperset(inputs)} - made:
        made |= more
    order = min(set(range(goods)) - made)
    return Instance("", (
        facts("stocked", ((f"article_{good}",) for good in stock))
        + facts("makes", ((step, f"article_{recipe[0]}") for step, recipe in enumerate(recipes)))
        + facts("uses", ((step, f"article_{good}")
                         for step, recipe in enumerate(recipes) for good in recipe[1:])) + f"""
        made(Good) :- stocked(Good).
        made(Good) :- makes(Step,Good), made(Input) : uses(Step,Input).
        :- not made(article_{order}).
        """))


def towers(moves: int) -> Instance:
    """Too few moves for five discs of Hanoi, which only search shows."""
    return Instance("", f"""
        disc(1..5). peg(a;b;c). time(1..{moves}).
        on(D,a,0) :- disc(D).
        {{ move(D,P,T) : disc(D), peg(P) }} 1 :- time(T).
        on(D,P,T) :- move(D,P,T).
        on(D,P,T) :- on(D,P,T-1), time(T), not move(D,_,T).
        :- move(D,_,T), on(D,P,T-1), on(Smaller,P,T-1), Smaller < D.
        :- move(D,P,T), on(Smaller,P,T-1), Smaller < D.
        :- disc(D), not on(D,c,{moves}).
        """)


def stamps(postage: int) -> Instance:
    """The fewest stamps for any postage. A rival is easy to find, and hard to bring near."""
    return Instance("stock(1,_)", f"""
        stamp(1;2;5;10;20;50). postage(1..{postage}).
        {{ stick(P,S,1..4) : stamp(S) }} :- postage(P).
        :- postage(P), #sum {{ S*N,S,N : stick(P,S,N) }} != P.
        :- stick(P,S,M), stick(P,S,N), M < N.
        stock(S,N) :- stamp(S), N = 1..4, N = #max {{ M : stick(_,S,M) }}.
        #minimize {{ N,S : stock(S,N) }}.
        """)


def square(side: int) -> Instance:
    """A magic square whose clues force a cell by arithmetic alone."""
    total = side * (side * side + 1) // 2
    return Instance("cell(1,3,_)", f"""
        line(1..{side}). number(1..{side * side}).
        {{ cell(R,C,N) : number(N) }} = 1 :- line(R), line(C).
        :- number(N), not 1 {{ cell(R,C,N) }} 1.
        :- line(R), #sum {{ N,C : cell(R,C,N) }} != {total}.
        :- line(C), #sum {{ N,R : cell(R,C,N) }} != {total}.
        :- #sum {{ N,R : cell(R,R,N) }} != {total}.
        :- #sum {{ N,R : cell(R,{side + 1}-R,N) }} != {total}.
        :- not cell(1,1,1). :- not cell(1,2,2). :- not cell(2,1,12).
        """)


@dataclass(frozen=True)
class Shape:
    name: str
    build: Callable[[int], Instance]
    size: int
    is_linear: bool  # whether its model grows in proportion to its size


SHAPES = [
    Shape("chain", chain, 100_000, True),
    Shape("grid", grid, 90_000, True),
    Shape("closure", closure, 1_000_000, True),
    Shape("ladder", ladder, 20_000, True),
    Shape("quorum", quorum, 100_000, True),
    Shape("tour", tour, 1_000, False),
    Shape("points-to", points_to, 12_000, False),
    Shape("planning", planning, 30, False),
]

# Each with a question that needs more of clingo than one model, and its options.
SEARCHES = [
    ("explain", Shape("catalogue", catalogue, 50_000, True)),
    ("explain", Shape("tour", tour, 1_000, False)),
    ("why-not", Shape("detour", detour, 30, False)),
    ("why-unsat", Shape("recall", recall, 50_000, True)),
    ("why-unsat", Shape("shortage", shortage, 20_000, True)),
    ("why-unsat", Shape("hurry", hurry, 30, False)),
    ("why-unsat", Shape("crowd", crowd, 10, False)),
    ("why-unsat", Shape("knot", knot, 4_000, True)),
    ("why-unsat", Shape("workshop", workshop, 2_400, True)),
    ("why-unsat", Shape("towers", towers, 24, False)),
    ("explain", Shape("stamps", stamps, 99, False)),
    ("explain --effort=full", Shape("stamps", stamps, 99, False)),
    ("explain --effort=full", Shape("square", square, 4, False)),
    ("profile", Shape("chain", chain, 300_000, True)),
    ("profile", Shape("catalogue", catalogue, 110_000, True)),
]

# For a shape, a piece of its text and a slip in it by which its answer is rejected.
BUGS = {
    "tour": ("seen(A), fly(A,B).", "seen(A), fly(A,B), A < B."),
    "planning": ("target(B,T), covered(B,T-1)", "target(B,T), covered(B,T)"),
}

# A shape, what becomes of it, a piece of its text and what takes that place.
EDITS = [
    (Shape("planning", planning, 20, False), "No inertia",
     "holds(on(B,P),T) :- holds(on(B,P),T-1)", "% "),
    (Shape("planning", planning, 20, False), "A predicate renamed", "covered", "buried"),
    (Shape("tour", tour, 1_000, False), "A constraint dropped", ":- city(A), not seen(A).", ""),
    (Shape("catalogue", catalogue, 50_000, True), "An objective added", ":- not fit(0).",
     ":- not fit(0). :~ fit(P), P < 100. [1,P]"),
]
