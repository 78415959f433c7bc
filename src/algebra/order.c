/* Tests are tried from the cheapest up: what each node records about its DAG; a short search,
 * which settles small causes and those that differ near their roots; passes over both DAGs; and
 * last the full search. */
#include "algebra/order.h"

#include "algebra/embedding.h"

enum { SHORT_SEARCH_STEPS = 400, IDS_WORTH_PROBING = 64 };

/* One path of the strong cause is matched greedily against all the chains of the weak cause at
 * once, from its sources up. Factors have smaller ids than their node, so passes over the ids visit
 * a DAG in order. */
typedef struct {
    const CauseStore *store;
    Cause weak;
    /* By cause, up to `weak`: 0 outside its DAG, else 1 more than the longest prefix of the path
     * that a chain ending there embeds. */
    uint32_t *notes;
    SymbolVec path; /* of the strong cause, last label first */
} PathProbe;

static void mark_weak(const PathProbe *probe) {
    probe->notes[probe->weak] = 1;
    for (Cause cause = probe->weak; cause != CAUSE_ONE; cause--) {
        if (probe->notes[cause] != 0) {
            const StoredNode *node = stored_node(probe->store, cause);
            const Cause *factors = stored_factors(probe->store, node);
            for (uint32_t i = node->factor_count; i-- > 0;) {
                probe->notes[factors[i]] = 1;
            }
        }
    }
}

/* The path least likely to be embedded avoids the weak cause's nodes, and is long. */
static void choose_path(Arena *arena, PathProbe *probe, Cause strong) {
    for (Cause cause = strong; cause != CAUSE_ONE;) {
        const StoredNode *node = stored_node(probe->store, cause);
        const Cause *factors = stored_factors(probe->store, node);
        if (node->label != NO_LABEL) {
            VEC_PUSH(arena, &probe->path, node->label);
        }
        cause = CAUSE_ONE;
        uint64_t best = 0;
        for (uint32_t i = 0; i < node->factor_count; i++) {
            const bool is_shared = factors[i] <= probe->weak && probe->notes[factors[i]] != 0;
            const uint64_t merit =
                (uint64_t)!is_shared << 32 | stored_node(probe->store, factors[i])->height;
            if (merit > best) {
                best = merit;
                cause = factors[i];
            }
        }
    }
}

static bool embeds_path(const PathProbe *probe) {
    const SymbolVec *path = &probe->path;
    uint32_t *notes = probe->notes;
    for (Cause cause = 1; cause <= probe->weak; cause++) {
        if (notes[cause] == 0) {
            continue;
        }
        const StoredNode *node = stored_node(probe->store, cause);
        const Cause *factors = stored_factors(probe->store, node);
        uint32_t note = 1;
        for (uint32_t i = 0; i < node->factor_count; i++) {
            note = notes[factors[i]] > note ? notes[factors[i]] : note;
        }
        notes[cause] = note + (node->label == path->items[path->count - note]);
        if (notes[cause] > path->count) {
            return true;
        }
    }
    return false;
}

/* Takes linear time. False says nothing, since only the likeliest path is tried. */
static bool probe_refutes(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    /* An id that is passed over costs far less than a step of a search. */
    enum { IDS_PER_STEP = 4 };
    Arena *scratch = arena_new(store->arena);
    PathProbe probe = {store, weak, ARENA_ARRAY(scratch, uint32_t, (size_t)weak + 1), {0}};
    budget_spend(budget, weak / IDS_PER_STEP);
    mark_weak(&probe);
    choose_path(scratch, &probe, strong);
    const bool is_refuted = probe.path.count > 0 && !embeds_path(&probe);
    arena_free(scratch);
    return is_refuted;
}

static Verdict search_briefly(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    Budget allowance = {SHORT_SEARCH_STEPS};
    const Verdict verdict = embedding_search(store, NULL, strong, weak, &allowance);
    budget_spend(budget, SHORT_SEARCH_STEPS - (allowance.steps > 0 ? allowance.steps : 0));
    return verdict;
}

/* The probe passes over every smaller id, which pays only if the cause has a fair share of them. */
static bool is_worth_probing(const CauseStore *store, Cause weak) {
    const StoredNode *root = stored_node(store, weak);
    return weak / IDS_WORTH_PROBING <= (uint64_t)root->height + root->factor_count + root->paths;
}

static Verdict search_fully(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    if (is_worth_probing(store, weak) && probe_refutes(store, strong, weak, budget)) {
        return VERDICT_NO;
    }
    if (store->survey == NULL) {
        store->survey = ARENA_NEW(store->arena, Survey);
    }
    if (survey_refutes(store, store->survey, strong, weak, budget)) {
        return VERDICT_NO;
    }
    return embedding_search(store, store->survey, strong, weak, budget);
}

Verdict cause_absorbs(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    const bool may_search = budget_spend(budget, 1);
    if (strong == weak || strong == CAUSE_ONE) {
        return VERDICT_YES;
    }
    const StoredNode *strong_root = stored_node(store, strong);
    const StoredNode *weak_root = stored_node(store, weak);
    if (strong_root->height > weak_root->height ||
        (strong_root->signature & ~weak_root->signature) != 0) {
        return VERDICT_NO;
    }
    if (!may_search) {
        return VERDICT_UNDECIDED;
    }
    const Verdict verdict = search_briefly(store, strong, weak, budget);
    if (verdict != VERDICT_UNDECIDED || budget_exhausted(budget)) {
        return verdict;
    }
    return search_fully(store, strong, weak, budget);
}
