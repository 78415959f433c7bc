/* A label is necessary exactly when the atom cannot be derived without it, which takes no values.
 * Whether it is in some cause of the canonical form is NP-hard to tell. The structure decides that
 * for most labels, and the causes that can be found decide it for more. */
#include "questions/influence/influence.h"

#include "base/symbol_order.h"
#include "causal/cone/needs.h"
#include "questions/influence/participants.h"

enum {
    STRUCTURE_STEPS = 100 * WORK_UNIT,
    SMALL_CONE = 2000, /* nodes */
    CAUSES_IN_SMALL_CONE = 1000,
    CAUSES_IN_LARGE_CONE = 4,
};

typedef struct {
    Arena *arena;
    World *world;
    Reduct *reduct;
    Cone *cone;
    NodeId goal;
    Table roles; /* of the labels that are not plainly irrelevant */
    Table keys;  /* of the labels that may be necessary */
    SymbolVec labels;
    uint32_t undecided;
} Study;

static const SymbolVec *labels_in(Study *study, Cause cause) {
    study->labels.count = 0;
    cause_labels(study->reduct->causes, cause, study->arena, &study->labels);
    return &study->labels;
}

/* A role that is decided stays. */
static void assign(Study *study, const SymbolVec *labels, LabelRole role) {
    VEC_EACH (const Label, label, labels) {
        const uint32_t known = table_get(&study->roles, *label);
        if (known == NO_ID || known == ROLE_UNDECIDED) {
            study->undecided -= known == ROLE_UNDECIDED;
            study->undecided += role == ROLE_UNDECIDED;
            table_put(study->arena, &study->roles, *label, role);
        }
    }
}

/* The candidates that are in each cause of the way's label. */
static KeySet keys_of_label(void *context, KeySets *sets, WayId way) {
    Study *study = context;
    KeySet in_all = NO_KEYS;
    for (uint32_t i = 0; i < reduct_label_count(study->reduct, way); i++) {
        const SymbolVec *labels = labels_in(study, reduct_label(study->reduct, way, i));
        KeySet in_one = NO_KEYS;
        VEC_EACH (const Label, label, labels) {
            const uint32_t key = table_get(&study->keys, *label);
            in_one = key != NO_ID ? key_set_union(sets, in_one, key_set_of(sets, key)) : in_one;
        }
        in_all = i == 0 ? in_one : key_set_intersection(sets, in_all, in_one);
    }
    return in_all;
}

/* Only the labels of one proof can be necessary. False if the budget leaves some of them open. */
static bool find_necessary(Study *study) {
    Derivations *derivations = study->world->valuation->derivations;
    SymbolVec candidates = {0};
    cause_labels(study->reduct->causes,
                 derivation_at(derivations, derivation_lowest(derivations, study->goal))->cause,
                 study->arena, &candidates);
    if (rank_of(study->cone->ranking, study->goal)->is_sole) {
        assign(study, &candidates, ROLE_NECESSARY);
        return true;
    }
    for (uint32_t key = 0; key < candidates.count; key++) {
        table_put(study->arena, &study->keys, candidates.items[key], key);
    }
    const Budget budget = {work_on_reduct(STRUCTURE_STEPS, study->reduct->ways.count)};
    const Needs *needs = needs_new(study->cone, keys_of_label, study, budget);
    for (uint32_t key = 0; key < candidates.count; key++) {
        const Verdict verdict = needs_key(needs, study->goal, key);
        if (verdict == VERDICT_UNDECIDED) {
            return false;
        }
        if (verdict == VERDICT_YES) {
            assign(study, &(SymbolVec){&candidates.items[key], 1, 1}, ROLE_NECESSARY);
        }
    }
    return true;
}

static void assign_ways(Study *study, const IdVec *ways, LabelRole role) {
    VEC_EACH (const WayId, way, ways) {
        guard_tick(arena_guard(study->arena));
        way_labels(study->reduct, *way, study->arena, &study->labels);
        assign(study, &study->labels, role);
    }
}

/* `is_complete` is set if no label that is still undecided is in any cause. */
static Status consult_causes(Study *study, Symbol atom, bool *is_complete) {
    const uint32_t most =
        study->cone->members.count <= SMALL_CONE ? CAUSES_IN_SMALL_CONE : CAUSES_IN_LARGE_CONE;
    const Derivations *derivations = study->world->valuation->derivations;
    AtomValue value;
    TRY(valuation_of(study->world->valuation, atom, most, study->arena, &value));
    VEC_EACH (const FoundCause, found, &value.causes) {
        if (found->is_minimal) {
            assign(study, labels_in(study, derivation_at(derivations, found->proof)->cause),
                   ROLE_CONTRIBUTING);
        }
    }
    *is_complete = value.complete;
    return STATUS_OK;
}

static bool has_ground_label(const Origin *origin) {
    if (origin->clause == NULL || origin->statement->label == NULL) {
        return false;
    }
    VEC_EACH (const LabelExpr, label, &origin->clause->labels) {
        if (label->term->kind != EXPR_SYMBOL || label->fillers.count > 0) {
            return false;
        }
    }
    return true;
}

/* #inf stands in for the head, since it is no atom and so has no %!trace label. */
static void add_written_labels(Study *study, SymbolVec *labels) {
    Reduct *reduct = study->reduct;
    VEC_EACH (const Origin, origin, &reduct->rules->origins) {
        Value value = VALUE_ZERO;
        if (has_ground_label(origin) &&
            labelling_value(reduct->labelling, origin, SYMBOL_INFIMUM, NULL, &value)) {
            for (uint32_t i = 0; i < value.count; i++) {
                cause_labels(reduct->causes, value.causes[i], study->arena, labels);
            }
        }
    }
}

static SymbolVec labels_in_force(Study *study) {
    Reduct *reduct = study->reduct;
    SymbolVec labels = {0};
    VEC_EACH (const Symbol, atom, &study->world->model->atoms) {
        const NodeId node = reduct_node_of(reduct, *atom);
        reduct_expand(reduct, node);
        EACH_WAY (way, reduct, node) {
            way_labels(reduct, way, study->arena, &study->labels);
            VEC_APPEND(study->arena, &labels, study->labels.items, study->labels.count);
        }
    }
    add_written_labels(study, &labels);
    labels.count = ids_sort_unique(labels.items, labels.count);
    symbols_sort_by_name(reduct->symbols, labels.items, labels.count);
    return labels;
}

static void file_labels(Study *study, bool is_complete, Influence *influence) {
    const SymbolVec labels = labels_in_force(study);
    VEC_EACH (const Label, label, &labels) {
        uint32_t role = table_get(&study->roles, *label);
        if (role == NO_ID || (role == ROLE_UNDECIDED && is_complete)) {
            role = ROLE_IRRELEVANT;
        } else if (!influence->knows_necessary && table_has(&study->keys, *label)) {
            role = ROLE_UNDECIDED;
        }
        VEC_PUSH(study->world->arena, &influence->labels[role], *label);
    }
}

Status influence_of(World *world, Symbol atom, Influence *influence) {
    guard_enter_stage(arena_guard(world->arena), "weighing labels");
    Study study = {.arena = arena_new(world->arena),
                   .world = world,
                   .reduct = world->reduct,
                   .goal = reduct_node_of(world->reduct, atom)};
    TRY(cone_new(study.arena, world->valuation, &(SymbolVec){&atom, 1, 1}, UINT64_MAX,
                 &study.cone));
    *influence = (Influence){.atom = atom, .knows_necessary = find_necessary(&study)};
    const Participants participants = participants_of(study.cone, study.goal);
    assign_ways(&study, &participants.certain, ROLE_CONTRIBUTING);
    assign_ways(&study, &participants.possible, ROLE_UNDECIDED);
    bool is_complete = study.undecided == 0;
    if (!is_complete) {
        TRY(consult_causes(&study, atom, &is_complete));
    }
    file_labels(&study, is_complete, influence);
    arena_free(study.arena);
    return world->reduct->status;
}
