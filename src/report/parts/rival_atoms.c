#include "report/parts/rival_atoms.h"

#include "base/symbol_order.h"
#include "report/fold/plumbing.h"

RivalAtoms rival_atoms(Arena *arena, const World *world, const Rival *rival) {
    const Ground *ground = rival->model.ground;
    RivalAtoms atoms = {.noun = "atom"};
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        const Symbol symbol =
            ground->kinds[atom] == ATOM_OPEN ? ground_symbol(ground, atom) : NO_SYMBOL;
        const bool is_theirs = rival->model.truths[atom] == TRUTH_TRUE;
        if (symbol != NO_SYMBOL && !table_has(&ground->theory_tests, atom) &&
            is_theirs != world_holds(world, symbol)) {
            VEC_PUSH(arena, is_theirs ? &atoms.added : &atoms.dropped, symbol);
        }
    }
    symbols_sort_by_name(ground->symbols, atoms.added.items, atoms.added.count);
    symbols_sort_by_name(ground->symbols, atoms.dropped.items, atoms.dropped.count);
    return atoms;
}

static bool is_told(const Program *program, const Style *style, Symbol atom) {
    return style->focus.count > 0 ? style_focuses_on(style, program->symbols, atom)
                                  : atom_is_output(program, atom);
}

RivalAtoms rival_told_atoms(Arena *arena, const World *world, const Rival *rival,
                            const Style *style) {
    const Program *program = world->program;
    if (style->focus.count > 0 || (program->hides_atoms && !style->unfold)) {
        RivalAtoms atoms = rival_atoms(arena, world, rival);
        VEC_FILTER(Symbol, atom, &atoms.added, is_told(program, style, *atom));
        VEC_FILTER(Symbol, atom, &atoms.dropped, is_told(program, style, *atom));
        atoms.noun = style->focus.count > 0 ? "focused atom" : "shown atom";
        const bool are_the_choices =
            atoms.added.count == rival->added.count &&
            atoms.dropped.count == rival->dropped.count &&
            ids_equal(atoms.added.items, rival->added.items, atoms.added.count) &&
            ids_equal(atoms.dropped.items, rival->dropped.items, atoms.dropped.count);
        if (atoms.added.count + atoms.dropped.count > 0 && !are_the_choices) {
            return atoms;
        }
    }
    return (RivalAtoms){rival->added, rival->dropped, "choice"};
}

const char *rival_title(const Rival *rival) {
    if (rival_deciding_level(rival) == NULL) {
        return rival->is_fewest ? "The nearest" : "One";
    }
    return rival->is_best ? "The best" : "The best found";
}
