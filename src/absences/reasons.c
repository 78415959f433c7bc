/* Reasons are followed breadth first, so that what a budget cuts is furthest from the question. */
#include "absences/reasoner.h"

#include "reduct/reduct.h"

enum {
    /* A real derivation can be as long as the model is large, so the budget grows with it. */
    FEWEST_REASONS = WORK_UNIT / 500,
    MOST_REASONS = WORK_UNIT / 4,
    MOST_WORK = 30 * WORK_UNIT,
    MOST_COMPARISONS = 2 * WORK_UNIT,
    MOST_PAIRINGS = WORK_UNIT / 4,
    MOST_PROOFS = 200,
    MOST_EXPLORED = 16, /* of those, for more than one cause */
    NARROW_FRONT = 4,   /* so few open reasons are a chain, which is followed further */
    REASONS_PER_SCRATCH = 64,
};

Reasoner *reasoner_new(Arena *arena, Rules *rules) {
    const Definitions *definitions = definitions_new(arena, rules);
    return ARENA_MAKE(arena, Reasoner, .arena = arena, .program = rules->compiler.program,
                      .symbols = rules->matcher->symbols, .rules = rules, .matcher = rules->matcher,
                      .definitions = definitions,
                      .attempter = {arena, rules->matcher, definitions, .budget = {MOST_WORK},
                                    .pairings = {MOST_PAIRINGS}},
                      .comparisons = {MOST_COMPARISONS});
}

Reasons *reasons_new(World *world) {
    Reasons *reasons = ARENA_MAKE(world->arena, Reasons, .world = world, .most_causes = 1,
                                  .reasoner = reasoner_new(world->arena, world->reduct->rules));
    reasons->reasoner->scratch = arena_new(world->arena);
    return reasons;
}

/* The reason for `wanted.atom`, which is `wanted` if it is new. One that was not to be followed is
 * followed after all if someone wants that. */
static ReasonId reason_for(Reasons *reasons, Reason wanted) {
    Reasoner *reasoner = reasons->reasoner;
    ReasonId id = table_get(&reasoner->reason_of_atom, wanted.atom);
    if (id == NO_ID) {
        id = reasons->list.count;
        table_put(reasoner->arena, &reasoner->reason_of_atom, wanted.atom, id);
        VEC_PUSH(reasoner->arena, &reasons->list, wanted);
    } else if (reasons->list.items[id].state > REASON_FOLLOWED &&
               wanted.state < reasons->list.items[id].state) {
        reasons->list.items[id] = wanted;
    } else {
        return id;
    }
    if (wanted.state == REASON_WAITING) {
        VEC_PUSH(reasoner->arena, &reasoner->queue, id);
    }
    return id;
}

ReasonId reasons_ask_atom(Reasons *reasons, Pattern atom) {
    return reason_for(reasons, (Reason){.atom = atom, .parent = NO_ID});
}

ReasonId reasons_ask_rule(Reasons *reasons, const Statement *rule, const char *name) {
    const Symbol atom = symbol_constant(reasons->reasoner->symbols,
                                        string_format(reasons->reasoner->arena, "rule %s", name));
    return reason_for(reasons,
                      (Reason){.atom = atom, .rule = rule, .wants_failure = true, .parent = NO_ID});
}

/* Further causes are dear, so only the atoms nearest to the question get them. */
static Status prove(Reasons *reasons, Evidence *evidence, bool is_obstacle) {
    Reasoner *reasoner = reasons->reasoner;
    Table *known = &reasoner->proved_of_atom[is_obstacle];
    if (!table_has(known, evidence->atom) && reasoner->proved.count < MOST_PROOFS) {
        const bool wants_more = is_obstacle && known->count < MOST_EXPLORED;
        AtomCausesVec explained;
        TRY(world_explain(reasons->world, &evidence->atom, 1, wants_more ? reasons->most_causes : 1,
                          &explained));
        table_put(reasoner->arena, known, evidence->atom, reasoner->proved.count);
        VEC_PUSH(reasoner->arena, &reasoner->proved, explained.items);
    }
    if (table_has(known, evidence->atom)) {
        evidence->causes = reasoner->proved.items[table_get(known, evidence->atom)];
        evidence->proof = evidence->causes->causes[0].proof;
    } else {
        reasons->cuts.proofs = reasoner->proved.count;
    }
    return STATUS_OK;
}

/* Gives the true atoms their proofs and the missing ones their reasons. Details nest only once. */
static Status follow_blockers(Reasons *reasons, BlockerVec *blockers, Reason needed) {
    VEC_EACH (Blocker, blocker, blockers) {
        VEC_EACH (Evidence, evidence, &blocker->evidence) {
            TRY(prove(reasons, evidence, blocker->obstacle == OBSTACLE_PRESENT));
        }
        TRY(follow_blockers(reasons, &blocker->details, needed));
        if (blocker->obstacle == OBSTACLE_MISSING) {
            Reason wanted = needed;
            wanted.atom = blocker->atom;
            recursion_judge(reasons, &wanted);
            blocker->reason = reason_for(reasons, wanted);
        }
    }
    return STATUS_OK;
}

static void note_lacks(Arena *arena, NearMiss *miss, const BlockerVec *blockers) {
    VEC_EACH (const Blocker, blocker, blockers) {
        if (blocker->obstacle == OBSTACLE_MISSING) {
            const bool is_premise = blocker->source == NULL || blocker->source->sign == SIGN_NONE;
            VEC_PUSH(arena, &miss->lacks, (Lack){blocker->reason, is_premise});
        } else if (blocker->needs_details) {
            note_lacks(arena, miss, &blocker->details);
        }
    }
}

static Status follow(Reasons *reasons, ReasonId id) {
    Reasoner *reasoner = reasons->reasoner;
    Reason *reason = &reasons->list.items[id];
    reason->state = REASON_FOLLOWED;
    find_near_misses(reasoner, reason);
    if (reasons->background != NULL && background_rules_out(reasons->background, reason->atom)) {
        keep_lasting_misses(reasons, reason);
    }
    if (reason->rule == NULL) {
        keep_misses_in_range(reasons, id);
        find_lookalikes(reasoner, reason);
    }
    const Reason followed = *reason;
    VEC_EACH (NearMiss, miss, &followed.misses) {
        TRY(follow_blockers(reasons, &miss->blockers, recursion_step(reasons, id, miss)));
        note_lacks(reasoner->arena, miss, &miss->blockers);
    }
    return STATUS_OK;
}

static void note_cuts(Reasons *reasons) {
    static const RemarkKind REMARKS[] = {[REASON_BASELESS] = REMARK_BASELESS,
                                         [REASON_ASIDE] = REMARK_UNEXPLORED,
                                         [REASON_ENDLESS] = REMARK_ENDLESS,
                                         [REASON_CUT] = REMARK_UNEXPLORED};
    VEC_EACH (Reason, reason, &reasons->list) {
        reason->state = reason->state == REASON_WAITING ? REASON_CUT : reason->state;
        if (reason->state != REASON_FOLLOWED) {
            reason->remark_kind = REMARKS[reason->state];
        }
        reasons->cuts.endless += reason->state == REASON_ENDLESS;
        reasons->cuts.untried += reason->state == REASON_CUT;
        reasons->cuts.partial += reason->is_partial;
    }
}

Status reasons_find(Reasons *reasons) {
    Reasoner *reasoner = reasons->reasoner;
    const uint32_t asked = reasoner->queue.count;
    const uint64_t size =
        (uint64_t)reasons->world->model->atoms.count + reasoner->rules->origins.count;
    const uint64_t fair = FEWEST_REASONS + 2 * size;
    reasoner->attempter.is_thorough = reasons->is_thorough;
    reasoner->most_present = reasons->most_causes == 0 ? UINT32_MAX : reasons->most_causes;
    guard_enter_stage(arena_guard(reasoner->arena), "following what is missing");
    for (uint32_t i = 0; i < reasoner->queue.count; i++) {
        const bool is_wide = reasoner->queue.count - i > NARROW_FRONT;
        if (i >= asked && (i >= MOST_REASONS || (i >= fair && is_wide) ||
                           budget_exhausted(&reasoner->attempter.budget))) {
            break;
        }
        TRY(follow(reasons, reasoner->queue.items[i]));
        if ((i + 1) % REASONS_PER_SCRATCH == 0) {
            arena_free(reasoner->scratch);
            reasoner->scratch = arena_new(reasoner->arena);
        }
    }
    note_cuts(reasons);
    find_root_causes(reasons);
    return STATUS_OK;
}

void reasons_proof_roots(const Reasons *reasons, Arena *arena, IdVec *roots) {
    VEC_EACH (const AtomCauses *const, atom, &reasons->reasoner->proved) {
        for (uint32_t i = 0; i < (*atom)->cause_count; i++) {
            VEC_PUSH(arena, roots, (*atom)->causes[i].proof);
        }
    }
}
