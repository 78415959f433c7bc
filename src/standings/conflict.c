#include "standings/conflict.h"

const char *requirement_kind_name(SchemaKind kind) {
    static const char *const NAMES[] = {
        [SCHEMA_CONSTRAINT] = "constraint",
        [SCHEMA_BOUNDS] = "bounds",
        [SCHEMA_COVER] = "disjunction",
        [SCHEMA_CLASH] = "clash",
        [SCHEMA_EDGE] = "edge",
        [SCHEMA_THEORY] = "theory",
        [SCHEMA_ASSUMPTION] = "assumption",
    };
    return schema_kind_is_requirement(kind) ? NAMES[kind] : "odd_loop";
}

static void find_loop(Arena *arena, Arguer *arguer, Culprit *culprit) {
    Arena *scratch = arena_new(arena);
    const IdVec walk = loops_odd_walk(scratch, arguer_loops(arguer), culprit->instances.items[0]);
    VEC_EACH (const Lit, lit, &walk) {
        VEC_PUSH(
            arena, &culprit->loop,
            (Given){ground_symbol(arguer->ground, lit_atom(*lit)), lit_holds(*lit), GIVEN_IN_BODY});
    }
    arena_free(scratch);
}

Conflict conflict_of(Arena *arena, Arguer *arguer, const Refutation *refutation) {
    const Ground *ground = arguer->ground;
    IdVec *by_family = ARENA_ARRAY(arena, IdVec, ground->schemas.count);
    VEC_EACH (const InstanceId, instance, &refutation->instances) {
        VEC_PUSH(arena, &by_family[ground_schema(ground, *instance)->family], *instance);
    }
    Conflict conflict = {.is_minimal = refutation->is_minimal,
                         .is_narrowed = refutation->is_narrowed};
    for (uint32_t family = 0; family < ground->schemas.count; family++) {
        Culprit culprit = {&ground->schemas.items[family], by_family[family], {0}};
        if (culprit.instances.count == 0) {
            continue;
        }
        if (!schema_kind_is_requirement(culprit.schema->kind)) {
            find_loop(arena, arguer, &culprit);
        }
        VEC_PUSH(arena, &conflict.culprits, culprit);
    }
    conflict.is_narrowed |=
        conflict.is_minimal && conflict.culprits.count == refutation->instances.count;
    return conflict;
}
