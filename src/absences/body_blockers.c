/* From a conjunct that fails to the blocker that it makes. */
#include "absences/reasoner.h"

#include "absences/head_match.h"
#include "absences/nearest.h"
#include "reduct/theory_values.h"
#include "syntax/write/term_write.h"

/* The innermost operation that has values for its operands and none for itself, or NULL. */
static const Expr *undefined_part(const Instance *instance, const Expr *expr) {
    if (expr == NULL) {
        return NULL;
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        const Expr *part = undefined_part(instance, expr->arguments[i]);
        if (part != NULL) {
            return part;
        }
    }
    return expr_is_bound(expr, instance->bindings) &&
                   !expr_is_defined(instance->reasoner->symbols, expr, instance->bindings)
               ? expr
               : NULL;
}

static const Expr *undefined_operation(const Instance *instance, const Conjunct *conjunct) {
    const Expr *part = undefined_part(instance, conjunct->term);
    part = part != NULL ? part : undefined_part(instance, conjunct->other);
    if (conjunct->kind == CONJUNCT_AGGREGATE) {
        VEC_EACH (const Limit, limit, &conjunct->collection->limits) {
            part = part != NULL ? part : undefined_part(instance, limit->term);
        }
    }
    return part;
}

static IdVec slots_of(const Instance *instance, Conjunct conjunct) {
    return conjunction_of(instance->reasoner->scratch, &conjunct)->slots;
}

static bool mentions(const Instance *instance, const Expr *expr, const IdVec *slots) {
    const IdVec own = slots_of(instance, (Conjunct){CONJUNCT_DEFINED, .term = expr});
    VEC_EACH (const Slot, slot, &own) {
        if (ids_contain(slots->items, slots->count, *slot)) {
            return true;
        }
    }
    return false;
}

/* The aggregate's tally, if it gives its value to one of the slots. */
static const Tally *assigning_tally(const Instance *instance, const Conjunct *conjunct,
                                    const IdVec *slots) {
    const Collection *collection = conjunct->collection;
    if (conjunct->kind != CONJUNCT_AGGREGATE || collection->limits.count != 1 ||
        collection->limits.items[0].relation != RELATION_EQUAL ||
        !mentions(instance, collection->limits.items[0].term, slots)) {
        return NULL;
    }
    VEC_EACH (const Slot, slot, &collection->input_slots) {
        if (instance->bindings[*slot] == NO_SYMBOL) {
            return NULL;
        }
    }
    return tally_of(instance->reasoner->matcher, collection, instance->bindings);
}

/* Notes where the values in a failed conjunct come from: an aggregate, a call, or else atoms. */
static void blame_origins(const Instance *instance, const Conjunction *conjunction,
                          const Conjunct *failed, Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const IdVec slots = slots_of(instance, *failed);
    SymbolVec atoms = {0};
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        const Tally *tally =
            conjunct != failed ? assigning_tally(instance, conjunct, &slots) : NULL;
        if (tally != NULL) {
            blame_tally(reasoner, blocker, tally);
            return;
        }
        if (conjunct->kind == CONJUNCT_CALL &&
            ids_contain(slots.items, slots.count, conjunct->slot)) {
            particulars_of(reasoner, blocker)->call = conjunct_text(instance, conjunct);
            return;
        }
        if (conjunct->kind == CONJUNCT_ATOM && mentions(instance, conjunct->term, &slots)) {
            const Symbol atom = expr_find(reasoner->symbols, conjunct->term, instance->bindings);
            if (atoms_hold(reasoner->matcher->atoms, atom) &&
                !ids_contain(atoms.items, atoms.count, atom)) {
                VEC_PUSH(reasoner->scratch, &atoms, atom);
            }
        }
    }
    blame_atoms(reasoner, blocker, &atoms);
}

static const char *written_text(const Reasoner *reasoner, const Literal *literal) {
    Text text = text_new(reasoner->arena);
    literal_write(&text, &(TermWriter){.symbols = reasoner->symbols}, literal);
    return text_string(&text);
}

static void describe_undefined(const Instance *instance, const Conjunction *conjunction,
                               const Expr *part, Blocker *blocker) {
    blocker->obstacle = OBSTACLE_UNDEFINED;
    if (part->kind != EXPR_SYMBOL) {
        blocker->literal = expr_text(instance, part);
        blame_origins(instance, conjunction, &(Conjunct){CONJUNCT_DEFINED, .term = part}, blocker);
        return;
    }
    blocker->nuance = NUANCE_UNDEFINED_PART;
    blocker->literal =
        blocker->source != NULL ? written_text(instance->reasoner, blocker->source) : NULL;
}

static void describe_absent_atom(const Instance *instance, const Conjunct *conjunct,
                                 Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    Matcher *matcher = reasoner->matcher;
    const Pattern pattern = pattern_of_expr(reasoner->symbols, conjunct->term, instance->bindings);
    const Symbol similar = pattern_first_match(matcher, pattern, UNBORN);
    if (similar == NO_SYMBOL) {
        blocker->obstacle = OBSTACLE_MISSING;
        blocker->atom = pattern;
        return;
    }
    Particulars *particulars = particulars_of(reasoner, blocker);
    particulars->value = similar;
    blocker->literal = expr_text(instance, conjunct->term);
    blocker->obstacle = OBSTACLE_UNMATCHED;
    if (pattern_first_match(matcher, pattern, matcher->now) == NO_SYMBOL) {
        blocker->obstacle = OBSTACLE_TOO_LATE;
        particulars->value = similar != pattern ? similar : NO_SYMBOL;
        particulars->from = matcher->now;
        particulars->to = atoms_birth(matcher->atoms, similar);
    }
}

static void describe_present_atom(const Instance *instance, const Conjunct *conjunct,
                                  Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    const Pattern pattern = pattern_of_expr(reasoner->symbols, conjunct->term, instance->bindings);
    blocker->obstacle = OBSTACLE_PRESENT;
    SymbolVec atoms = {0};
    pattern_matches(reasoner->matcher, pattern, reasoner->matcher->now, reasoner->scratch, &atoms);
    budget_spend(&instance->reasoner->attempter.budget, atoms.count);
    blocker->atom = atoms.items[0];
    blocker->literal = conjunct_text(instance, conjunct);
    blame_atoms(reasoner, blocker, &atoms);
    for (uint32_t i = MOST_NAMED_ATOMS; i < atoms.count && i < reasoner->most_present; i++) {
        VEC_PUSH(reasoner->arena, &blocker->evidence, (Evidence){atoms.items[i], .proof = NO_ID});
    }
}

static void describe_comparison(const Instance *instance, const Conjunction *conjunction,
                                const Conjunct *conjunct, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    Particulars *particulars = particulars_of(reasoner, blocker);
    blocker->obstacle = OBSTACLE_COMPARISON;
    if (conjunct->kind == CONJUNCT_INTERVAL) {
        const bool has_value = instance->bindings[conjunct->slot] != NO_SYMBOL;
        particulars->quote =
            string_format(reasoner->arena, "%s..%s", expr_text(instance, conjunct->term),
                          expr_text(instance, conjunct->other));
        blocker->nuance = has_value ? NUANCE_OUTSIDE_RANGE : NUANCE_EMPTY_RANGE;
        blocker->literal =
            has_value ? expr_text(instance, &(Expr){.kind = EXPR_VARIABLE, .slot = conjunct->slot})
                      : particulars->quote;
    } else {
        const char *written = written_text(reasoner, conjunct->source);
        blocker->literal = conjunct_text(instance, conjunct);
        particulars->quote = strcmp(written, blocker->literal) != 0 ? written : NULL;
        particulars->is_misshapen =
            comparison_is_misshapen(reasoner->symbols, conjunct, instance->bindings);
        particulars->is_equation = conjunct->relation == RELATION_EQUAL;
    }
    blame_origins(instance, conjunction, conjunct, blocker);
}

static void describe_theory_literal(const Instance *instance, const Conjunct *conjunct,
                                    Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    blocker->obstacle = OBSTACLE_THEORY;
    blocker->literal = conjunct_text(instance, conjunct);
    particulars_of(reasoner, blocker)->quote =
        theory_values_words(reasoner->arena, reasoner->symbols,
                            &reasoner->matcher->atoms->assignment, slice_of(blocker->literal));
}

static Blocker blocker_of(const Instance *instance, const Conjunction *conjunction,
                          const Conjunct *conjunct) {
    Blocker blocker = {.reason = NO_ID, .source = conjunct->source};
    const Expr *undefined = undefined_operation(instance, conjunct);
    if (undefined != NULL) {
        describe_undefined(instance, conjunction, undefined, &blocker);
    } else if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_PRESENT) {
        describe_absent_atom(instance, conjunct, &blocker);
    } else if (conjunct->kind == CONJUNCT_ABSENT) {
        describe_present_atom(instance, conjunct, &blocker);
    } else if (conjunct->kind == CONJUNCT_AGGREGATE) {
        blocker.literal = conjunct_text(instance, conjunct);
        describe_collection(instance, conjunct->collection, &blocker);
    } else if (conjunct->kind == CONJUNCT_THEORY) {
        describe_theory_literal(instance, conjunct, &blocker);
    } else if (conjunct->kind == CONJUNCT_CALL) {
        describe_call(instance, conjunct, &blocker);
    } else if (conjunct->source == NULL && conjunct->kind != CONJUNCT_INTERVAL) {
        blocker.obstacle = OBSTACLE_OTHER_HEAD;
        blocker.literal = expr_text(instance, instance->clause->head);
    } else {
        describe_comparison(instance, conjunction, conjunct, &blocker);
    }
    return blocker;
}

static Blocker joint_blocker(const Instance *instance, const Conjunction *conjunction,
                             const IdVec *failed) {
    Text text = text_new(instance->reasoner->arena);
    VEC_EACH (const uint32_t, position, failed) {
        const Conjunct *conjunct = &conjunction->conjuncts.items[*position];
        if (conjunct->source != NULL || conjunct->kind == CONJUNCT_INTERVAL ||
            conjunct->kind == CONJUNCT_CALL) {
            text_put(&text, text.length > 0 ? ", " : "");
            text_put(&text, conjunct_text(instance, conjunct));
        }
    }
    return (Blocker){OBSTACLE_UNMATCHED, NUANCE_JOINT, .reason = NO_ID,
                     .literal = text_string(&text)};
}

static bool is_repeat(const BlockerVec *blockers, const Blocker *blocker) {
    enum { WINDOW = 16 };
    for (uint32_t i = blockers->count; i-- > 0 && blockers->count - i <= WINDOW;) {
        const Blocker *known = &blockers->items[i];
        if (known->obstacle == blocker->obstacle && known->atom == blocker->atom &&
            (known->literal == NULL || blocker->literal == NULL
                 ? known->literal == blocker->literal
                 : strcmp(known->literal, blocker->literal) == 0)) {
            return true;
        }
    }
    return false;
}

void add_body_blockers(const Instance *instance, const Conjunction *conjunction,
                       const AttemptGroup *group, BlockerVec *blockers) {
    const uint32_t count = group->fail_jointly ? 1 : group->failed.count;
    bool has_known_fault = false;
    VEC_EACH (const uint32_t, position, &group->failed) {
        has_known_fault |= !call_is_unknown(instance, &conjunction->conjuncts.items[*position]);
    }
    for (uint32_t i = 0; i < count; i++) {
        if (has_known_fault && !group->fail_jointly &&
            call_is_unknown(instance, &conjunction->conjuncts.items[group->failed.items[i]])) {
            continue;
        }
        Blocker blocker = group->fail_jointly
                              ? joint_blocker(instance, conjunction, &group->failed)
                              : blocker_of(instance, conjunction,
                                           &conjunction->conjuncts.items[group->failed.items[i]]);
        if (group->pairing == PAIRING_LONE && blocker.obstacle == OBSTACLE_UNMATCHED) {
            blocker.nuance = NUANCE_ONLY_ITSELF;
        }
        if (!is_repeat(blockers, &blocker)) {
            VEC_PUSH(instance->reasoner->arena, blockers, blocker);
        }
    }
}
