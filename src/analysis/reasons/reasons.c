/* Reasons are followed breadth first, so that what a budget cuts is furthest from the question. */
#include "analysis/reasons/reasoner.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "reduct/reduct.h"

enum {
    /* A real derivation can be as long as the model is large, so the budget grows with it. */
    FEWEST_REASONS = 2000,
    MOST_REASONS = 250000,
    MOST_WORK = 30000000,
    MOST_COMPARISONS = 2000000,
    MOST_PROOFS = 200,
    HEAVIEST_BURDEN = 2,
    LONGEST_DRIFT = 100,
    LARGEST_GROWN_TERM = 24,
    LONGEST_GROWTH = 3,
    LARGEST_TERM = 10000,
    KIN_DISTANCE = 16,
    REASONS_PER_SCRATCH = 64,
};

Reasons *reasons_new(World *world) {
    Arena *arena = world->arena;
    Rules *rules = world->reduct->rules;
    const Definitions *definitions = definitions_new(arena, rules);
    Reasons *reasons = ARENA_NEW(arena, Reasons);
    reasons->world = world;
    reasons->reasoner = ARENA_NEW(arena, Reasoner);
    *reasons->reasoner = (Reasoner){
        .arena = arena,
        .scratch = arena_new(arena),
        .program = world->program,
        .symbols = world->program->symbols,
        .rules = rules,
        .matcher = rules->matcher,
        .definitions = definitions,
        .attempter = {arena, rules->matcher, definitions, .budget = {MOST_WORK}},
        .comparisons = {MOST_COMPARISONS},
    };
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

ReasonId reasons_ask_expr(Reasons *reasons, const Expr *atom, const Symbol *bindings) {
    return reasons_ask_atom(reasons, pattern_of_expr(reasons->reasoner->symbols, atom, bindings));
}

/* Whether the instance takes a value from a true atom, of which there are only so many. */
static bool is_anchored(const Reasoner *reasoner, const NearMiss *miss) {
    VEC_EACH (const Conjunct, conjunct, &miss->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM && conjunct->term->kind != EXPR_SYMBOL &&
            atoms_hold(reasoner->matcher->atoms,
                       expr_find(reasoner->symbols, conjunct->term, miss->bindings))) {
            return true;
        }
    }
    return miss->clause->step_slot != NO_ID;
}

/* Whether the reason, or one not far above it, has the atom's predicate. */
static bool recurs(const Reasons *reasons, ReasonId id, Pattern atom) {
    const Symbols *symbols = reasons->reasoner->symbols;
    for (uint32_t i = 0; i < KIN_DISTANCE && id != NO_ID; i++) {
        const Reason *above = &reasons->list.items[id];
        if (signature_equal(symbol_signature(symbols, above->atom),
                            symbol_signature(symbols, atom))) {
            return true;
        }
        id = above->parent;
    }
    return false;
}

/* No choice and no other derivation could lift it. */
static bool is_for_good(const Reasoner *reasoner, const Blocker *blocker) {
    const Expr atom = {.kind = EXPR_SYMBOL, .symbol = blocker->atom};
    return blocker->obstacle == OBSTACLE_MISSING
               ? definitions_is_input(reasoner->definitions, reasoner->symbols, &atom)
               : blocker->obstacle == OBSTACLE_COMPARISON ||
                     blocker->obstacle == OBSTACLE_UNDEFINED ||
                     blocker->obstacle == OBSTACLE_OTHER_HEAD;
}

/* What stands in the way of a near miss of reason `id`, apart from the recursion. */
static uint32_t burden_of(const Reasons *reasons, ReasonId id, const NearMiss *miss) {
    uint32_t burden = 0;
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (is_for_good(reasons->reasoner, blocker)) {
            return HEAVIEST_BURDEN + 1;
        }
        if (miss->blockers.count > 1 &&
            (blocker->obstacle != OBSTACLE_MISSING || !recurs(reasons, id, blocker->atom))) {
            burden = 1;
        }
    }
    return burden;
}

/* A recursion is left where it has no base case, where it keeps meeting other blockers, as it does
 * on stepping back past time 0, and where nothing in the model bounds it. */
static ReasonState state_in_recursion(const Reasons *reasons, const Reason *needed) {
    const Reasoner *reasoner = reasons->reasoner;
    const Symbols *symbols = reasoner->symbols;
    const Definition *definition =
        definition_of(reasoner->definitions, symbol_signature(symbols, needed->atom));
    if (!definition->has_base_case) {
        return REASON_BASELESS;
    }
    if (needed->burden > HEAVIEST_BURDEN) {
        return REASON_ASIDE;
    }
    const uint32_t size = pattern_size(symbols, needed->atom, LARGEST_TERM);
    const bool grows = size > LARGEST_GROWN_TERM && needed->drift > LONGEST_GROWTH &&
                       size > pattern_size(symbols, reasons->list.items[needed->parent].atom, size);
    return grows || needed->drift > LONGEST_DRIFT ? REASON_ENDLESS : REASON_WAITING;
}

static ReasonId need(Reasons *reasons, Reason needed, Pattern atom) {
    needed.atom = atom;
    if (recurs(reasons, needed.parent, atom)) {
        needed.state = state_in_recursion(reasons, &needed);
    } else {
        needed.burden = 0;
    }
    if (pattern_size(reasons->reasoner->symbols, atom, LARGEST_TERM) >= LARGEST_TERM) {
        needed.state = REASON_ENDLESS;
    }
    return reason_for(reasons, needed);
}

static Status prove(Reasons *reasons, Evidence *evidence) {
    Reasoner *reasoner = reasons->reasoner;
    evidence->proof = table_get(&reasoner->proof_of_atom, evidence->atom);
    if (evidence->proof == NO_ID && reasoner->proofs.count < MOST_PROOFS) {
        Explanation explanation;
        TRY(world_explain(reasons->world, &evidence->atom, 1, 1, &explanation));
        evidence->proof = explanation.atoms.items[0].causes[0].proof;
        table_put(reasoner->arena, &reasoner->proof_of_atom, evidence->atom, evidence->proof);
        VEC_PUSH(reasoner->arena, &reasoner->proofs, evidence->proof);
    }
    reasoner->lacks_proofs |= evidence->proof == NO_ID;
    return STATUS_OK;
}

/* Gives the true atoms their proofs and the missing ones their reasons. Details nest only once. */
static Status follow_blockers(Reasons *reasons, BlockerVec *blockers, Reason needed) {
    VEC_EACH (Blocker, blocker, blockers) {
        VEC_EACH (Evidence, evidence, &blocker->evidence) {
            TRY(prove(reasons, evidence));
        }
        TRY(follow_blockers(reasons, &blocker->details, needed));
        if (blocker->obstacle == OBSTACLE_MISSING) {
            blocker->reason = need(reasons, needed, blocker->atom);
        }
    }
    return STATUS_OK;
}

static Status follow(Reasons *reasons, ReasonId id) {
    Reasoner *reasoner = reasons->reasoner;
    Reason *reason = &reasons->list.items[id];
    reason->state = REASON_FOLLOWED;
    find_near_misses(reasoner, reason);
    find_lookalikes(reasoner, reason);
    const Reason followed = *reason;
    VEC_EACH (NearMiss, miss, &followed.misses) {
        /* A rule without variables cannot lead on for ever. */
        const bool drifts = miss->clause != NULL && miss->clause->head->kind != EXPR_SYMBOL &&
                            !is_anchored(reasoner, miss);
        const Reason needed = {.parent = id,
                               .needed_by = miss->statement,
                               .drift = drifts ? followed.drift + 1 : 0,
                               .burden = followed.burden + burden_of(reasons, id, miss)};
        TRY(follow_blockers(reasons, &miss->blockers, needed));
    }
    return STATUS_OK;
}

static const char *remark_on_state(const Reasoner *reasoner, const Reason *reason) {
    if (reason->state == REASON_BASELESS) {
        Text words = text_new(reasoner->arena);
        text_put(&words, "every rule for ");
        signature_write(&words, reasoner->symbols,
                        symbol_signature(reasoner->symbols, reason->atom));
        text_put(&words, " is recursive, so there is no base case");
        return text_string(&words);
    }
    return reason->state == REASON_ASIDE ? "not followed, since it alone would not help"
           : reason->state == REASON_ENDLESS
               ? "not followed, since the recursion shows no sign of ending"
               : "not followed, since the search reached its limit";
}

static void note_cut(Reasons *reasons, uint32_t count, const char *what) {
    Arena *arena = reasons->reasoner->arena;
    if (count > 0) {
        VEC_PUSH(
            arena, &reasons->cuts,
            string_format(arena, "For %s, %s.", counted_words(arena, count, "missing atom"), what));
    }
}

static void note_cuts(Reasons *reasons) {
    uint32_t counts[REASON_CUT + 1] = {0};
    uint32_t partial = 0;
    VEC_EACH (Reason, reason, &reasons->list) {
        reason->state = reason->state == REASON_WAITING ? REASON_CUT : reason->state;
        if (reason->state != REASON_FOLLOWED) {
            reason->remark = remark_on_state(reasons->reasoner, reason);
        }
        counts[reason->state]++;
        partial += reason->is_partial;
    }
    note_cut(reasons, counts[REASON_ENDLESS], "a recursion that seems endless was given up");
    note_cut(reasons, counts[REASON_CUT], "the search reached its limit before any rule was tried");
    note_cut(reasons, partial, "only some of very many instances were tried");
    if (reasons->reasoner->lacks_proofs) {
        Arena *arena = reasons->reasoner->arena;
        VEC_PUSH(
            arena, &reasons->cuts,
            string_format(arena, "Only the first %d true atoms have their proofs.", MOST_PROOFS));
    }
}

Status reasons_find(Reasons *reasons) {
    Reasoner *reasoner = reasons->reasoner;
    const uint32_t asked = reasoner->queue.count;
    const uint64_t size =
        (uint64_t)reasons->world->model->atoms.count + reasoner->rules->origins.count;
    const uint64_t fair = FEWEST_REASONS + 2 * size;
    const uint64_t most = fair < MOST_REASONS ? fair : MOST_REASONS;
    guard_enter_stage(arena_guard(reasoner->arena), "following what is missing");
    for (uint32_t i = 0; i < reasoner->queue.count; i++) {
        if (i >= asked && (i >= most || budget_exhausted(&reasoner->attempter.budget))) {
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
    VEC_APPEND(arena, roots, reasons->reasoner->proofs.items, reasons->reasoner->proofs.count);
}
