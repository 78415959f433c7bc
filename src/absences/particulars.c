/* What the files that find blockers all note of an instance. */
#include "absences/reasoner.h"

const char *conjunct_text(const Instance *instance, const Conjunct *conjunct) {
    const Reasoner *reasoner = instance->reasoner;
    const ClauseWriter writer = {reasoner->symbols, instance->clause, instance->bindings};
    return slice_copy(reasoner->arena,
                      slice_of(conjunct_spelling(reasoner->scratch, &writer, conjunct)));
}

const char *expr_text(const Instance *instance, const Expr *expr) {
    return conjunct_text(instance, &(Conjunct){CONJUNCT_ATOM, .term = expr});
}

Particulars *particulars_of(const Reasoner *reasoner, Blocker *blocker) {
    if (blocker->particulars == NULL) {
        blocker->particulars = ARENA_NEW(reasoner->arena, Particulars);
    }
    return blocker->particulars;
}

void blame_atoms(const Reasoner *reasoner, Blocker *blocker, const SymbolVec *atoms) {
    FirstFew *named = &particulars_of(reasoner, blocker)->named;
    named->total = atoms->count;
    for (uint32_t i = 0; i < atoms->count && i < MOST_NAMED_ATOMS; i++) {
        named->first[i] = atoms->items[i];
        VEC_PUSH(reasoner->arena, &blocker->evidence, (Evidence){atoms->items[i], .proof = NO_ID});
    }
}

void blame_limit(const Instance *instance, Blocker *blocker, const Limit *limit) {
    Particulars *particulars = particulars_of(instance->reasoner, blocker);
    VEC_PUSH(instance->reasoner->arena, &particulars->limits,
             (GroundLimit){limit->relation, expr_text(instance, limit->term)});
}
