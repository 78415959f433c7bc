/* The argument comes first, and tells which requirements matter. Where search then shows that fewer
 * will do, the claims are argued again from those alone, so that the argument and the conflict are
 * about the same thing. Only if no argument is found does search have the last word. */
#include "argument/arguer.h"

#include "argument/shrink.h"

enum {
    LEAST_STEPS = 2 * WORK_UNIT,
    STEPS_PER_WIRE = 8,
    MOST_SUPPOSITIONS = 12, /* an honest search says more than dozens of cases */
    FULL_FACTOR = 16,
    /* An argument from fewer requirements may be this much longer, and still be the better one. */
    LONGER_BY = 20,
    LONGER_TIMES = 3,
};

static const Lit ABSURDITY = CONTRADICTION;

typedef struct {
    Arena *arena;
    Arguer *arguer;
    Ids claims;
    Refutation *refutation;
} Case;

Arguer *arguer_new(Arena *arena, Solver *solver, const Ground *ground, Effort effort) {
    guard_enter_stage(arena_guard(arena), "arguing");
    Arguer *arguer = ARENA_MAKE(arena, Arguer, arena, ground, circuit_new(arena, ground),
                                searcher_new(solver, ground, effort), .inferences.arena = arena);
    arguer->prover = prover_new(arena, arguer->circuit, &arguer->inferences, NULL);
    return arguer;
}

const Loops *arguer_loops(Arguer *arguer) {
    if (arguer->loops == NULL) {
        arguer->loops = loops_find(arguer->arena, arguer->ground);
    }
    return arguer->loops;
}

static void require_doubt(Excerpt *excerpt, Ids claims) {
    excerpt_require(excerpt,
                    lit_not(claims.count == 1 ? claims.items[0]
                                              : excerpt_count(excerpt, claims, claims.count)));
}

Excerpt *arguer_doubt(Arena *arena, Arguer *arguer, Ids claims, Lit waiver) {
    Excerpt *excerpt = excerpt_new(arena, arguer_loops(arguer), waiver);
    require_doubt(excerpt, claims);
    return excerpt;
}

InferenceId argue_directly(Arguer *arguer, Ids claims) {
    return prove(&arguer->prover, claims, (Patience){.suppositions = MOST_SUPPOSITIONS});
}

static InferenceId prove_patiently(const Arguer *arguer, Prover *prover, Ids claims) {
    const uint32_t factor = arguer->searcher.effort == EFFORT_FULL ? FULL_FACTOR : 1;
    const uint64_t steps = LEAST_STEPS + STEPS_PER_WIRE * (uint64_t)arguer->circuit->wires.count;
    guard_enter_stage(arena_guard(arguer->arena), "arguing");
    return prove(prover, claims, (Patience){factor * steps, factor * MOST_SUPPOSITIONS});
}

InferenceId argue_patiently(Arguer *arguer, Ids claims) {
    return prove_patiently(arguer, &arguer->prover, claims);
}

/* The requirements are waived, or not, as `waives` says; the listed ones the other way. */
static Prover prover_with(Arena *arena, Arguer *arguer, bool waives, Ids listed) {
    const uint32_t count = arguer->ground->aspif.instances.count;
    bool *is_waived = ARENA_ARRAY(arena, bool, count);
    if (waives) {
        memcpy(is_waived, arguer_loops(arguer)->is_requirement, count * sizeof(bool));
    }
    VEC_EACH (const InstanceId, instance, &listed) {
        is_waived[*instance] = !waives;
    }
    return prover_new(arena, arguer->circuit, &arguer->inferences, is_waived);
}

InferenceId argue_afresh(Arguer *arguer) {
    Arena *scratch = arena_new(arguer->arena);
    Prover prover = prover_with(scratch, arguer, false, (Ids){0});
    const InferenceId last = prove_patiently(arguer, &prover, (Ids){&ABSURDITY, 1});
    arena_free(scratch);
    return last;
}

bool arguer_refutes_without(Arguer *arguer, Ids instances) {
    Arena *scratch = arena_new(arguer->arena);
    Prover prover = prover_with(scratch, arguer, false, instances);
    const bool refutes = prove(&prover, (Ids){&ABSURDITY, 1}, (Patience){0}) != NO_ID;
    arena_free(scratch);
    return refutes;
}

static void add_instances(Arena *arena, const Arguer *arguer, const Inference *inference,
                          IdVec *instances) {
    const Ground *ground = arguer->ground;
    const Ids subjects = inference_subjects(&arguer->inferences, inference);
    VEC_EACH (const uint32_t, subject, &subjects) {
        if (inference->kind == INFERENCE_RULE) {
            VEC_PUSH(arena, instances, ground_rule(ground, *subject)->instance);
        } else if (inference->kind == INFERENCE_CYCLE) {
            VEC_PUSH(arena, instances, ground->edges.items[*subject].instance);
        }
    }
    if (inference->kind == INFERENCE_COUNT) {
        VEC_EACH (const Corollary, corollary, &inference->reckoning->corollaries) {
            if (corollary->rule != NO_ID) {
                VEC_PUSH(arena, instances, ground_rule(ground, corollary->rule)->instance);
            }
        }
    }
}

static void adopt(const Case *self, InferenceId last) {
    Arguer *arguer = self->arguer;
    const bool *is_requirement = arguer_loops(arguer)->is_requirement;
    const IdVec used = inferences_used(self->arena, &arguer->inferences, last);
    IdVec instances = {0};
    self->refutation->has_count = false;
    VEC_EACH (const InferenceId, id, &used) {
        const Inference *inference = inference_at(&arguer->inferences, *id);
        add_instances(arguer->arena, arguer, inference, &instances);
        self->refutation->has_count |= inference->kind == INFERENCE_COUNT;
    }
    VEC_FILTER(InstanceId, instance, &instances, is_requirement[*instance]);
    instances.count = ids_sort_unique(instances.items, instances.count);
    self->refutation->last = last;
    self->refutation->instances = instances;
}

static uint32_t length_of(const Case *self, InferenceId last) {
    return inferences_used(self->arena, &self->arguer->inferences, last).count;
}

/* These instances are known to be enough. False if the argument that there is had better stay. */
static bool argue_from(const Case *self, const IdVec *instances) {
    Arguer *arguer = self->arguer;
    Refutation *refutation = self->refutation;
    Arena *scratch = arena_new(self->arena);
    Prover prover = prover_with(scratch, arguer, true, (Ids){instances->items, instances->count});
    const InferenceId last = prove_patiently(arguer, &prover, self->claims);
    arena_free(scratch);
    if (last != NO_ID &&
        (refutation->last == NO_ID ||
         length_of(self, last) <= LONGER_TIMES * length_of(self, refutation->last) + LONGER_BY)) {
        adopt(self, last);
        return true;
    }
    if (refutation->last == NO_ID) {
        refutation->instances = (IdVec){0};
        VEC_APPEND(arguer->arena, &refutation->instances, instances->items, instances->count);
    }
    return refutation->last == NO_ID;
}

static void write_families(const void *context, Excerpt *excerpt, const Lit *waivers) {
    const Case *self = context;
    const Ground *ground = self->arguer->ground;
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        excerpt->waivers[id] = waivers[ground_schema(ground, id)->family];
    }
    require_doubt(excerpt, self->claims);
}

static void write_instances(const void *context, Excerpt *excerpt, const Lit *waivers) {
    const Case *self = context;
    memcpy(excerpt->waivers, waivers, self->arguer->ground->aspif.instances.count * sizeof(Lit));
    require_doubt(excerpt, self->claims);
}

/* The rules alone have a model, so one part that has none needs no search. */
static Status shrink_parts(const Case *self, Shrinking *shrinking) {
    shrinking->searcher = &self->arguer->searcher;
    shrinking->loops = arguer_loops(self->arguer);
    shrinking->context = self;
    shrinking->is_minimal = shrinking->parts.count == 1 && self->claims.items[0] == CONTRADICTION;
    return shrinking->is_minimal ? STATUS_OK : shrink(self->arena, shrinking);
}

static IdVec requirements_of(const Case *self, const IdVec *families) {
    const Ground *ground = self->arguer->ground;
    bool *is_wanted = ARENA_ARRAY(self->arena, bool, ground->schemas.count);
    for (uint32_t i = 0; families != NULL && i < families->count; i++) {
        is_wanted[families->items[i]] = true;
    }
    const bool *is_requirement = arguer_loops(self->arguer)->is_requirement;
    IdVec instances = {0};
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        if (is_requirement[id] &&
            (families == NULL || is_wanted[ground_schema(ground, id)->family])) {
            VEC_PUSH(self->arguer->arena, &instances, id);
        }
    }
    return instances;
}

static Status shrink_statements(const Case *self) {
    const Ground *ground = self->arguer->ground;
    Shrinking shrinking = {.write = write_families, .part_count = ground->schemas.count};
    VEC_EACH (const InstanceId, instance, &self->refutation->instances) {
        VEC_PUSH(self->arena, &shrinking.parts, ground_schema(ground, *instance)->family);
    }
    const uint32_t before = ids_sort_unique(shrinking.parts.items, shrinking.parts.count);
    shrinking.parts.count = before;
    TRY(shrink_parts(self, &shrinking));
    self->refutation->is_minimal = shrinking.is_minimal;
    if (shrinking.parts.count < before) {
        const IdVec instances = requirements_of(self, &shrinking.parts);
        self->refutation->is_minimal &= argue_from(self, &instances);
    }
    return STATUS_OK;
}

static Status shrink_instances(const Case *self) {
    Refutation *refutation = self->refutation;
    Shrinking shrinking = {.write = write_instances,
                           .part_count = self->arguer->ground->aspif.instances.count,
                           .parts = refutation->instances};
    /* That twelve talks have four slots says more than that five of them have. */
    shrinking.keeps_all = refutation->has_count && self->arguer->searcher.effort != EFFORT_FULL;
    TRY(shrink_parts(self, &shrinking));
    refutation->is_narrowed = shrinking.is_minimal;
    if (shrinking.parts.count < refutation->instances.count) {
        refutation->is_narrowed &= argue_from(self, &shrinking.parts);
    }
    return STATUS_OK;
}

Status argue(Arguer *arguer, Ids claims, InferenceId found, bool wants_conflict,
             Refutation *refutation) {
    const Case self = {arena_new(arguer->arena), arguer, claims, refutation};
    *refutation = (Refutation){.last = found};
    if (refutation->last == NO_ID) {
        refutation->instances = requirements_of(&self, NULL);
    } else if (wants_conflict) {
        adopt(&self, refutation->last);
    }
    if (refutation->last == NO_ID || wants_conflict) {
        TRY(shrink_statements(&self));
        TRY(shrink_instances(&self));
    }
    if (refutation->last == NO_ID) {
        refutation->last =
            inference_add(&arguer->inferences, INFERENCE_SEARCH,
                          claims.count == 1 ? claims.items[0] : EVERY_CLAIM, (Ids){0},
                          (Ids){refutation->instances.items, refutation->instances.count});
    }
    arena_free(self.arena);
    return STATUS_OK;
}
