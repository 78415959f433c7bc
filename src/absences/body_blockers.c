/* From a conjunct that fails to what a reader is told about it. */
#include "absences/reasoner.h"

#include "absences/head_match.h"
#include "base/symbol_write.h"
#include "reduct/schedule.h"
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

/* Where the values in a failed conjunct come from: ", with age(ann,17)". */
static const char *provenance(const Instance *instance, const Conjunction *conjunction,
                              const Conjunct *failed, Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const IdVec slots = slots_of(instance, *failed);
    SymbolVec atoms = {0};
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        const Tally *tally =
            conjunct != failed ? assigning_tally(instance, conjunct, &slots) : NULL;
        if (tally != NULL) {
            return string_format(reasoner->scratch, ", where %s",
                                 tally_words(instance, tally, blocker));
        }
        if (conjunct->kind == CONJUNCT_CALL &&
            ids_contain(slots.items, slots.count, conjunct->slot)) {
            return string_format(reasoner->scratch, ", where %s",
                                 conjunct_words(instance, conjunct));
        }
        if (conjunct->kind == CONJUNCT_ATOM && mentions(instance, conjunct->term, &slots)) {
            const Symbol atom = expr_find(reasoner->symbols, conjunct->term, instance->bindings);
            if (atoms_hold(reasoner->matcher->atoms, atom) &&
                !ids_contain(atoms.items, atoms.count, atom)) {
                VEC_PUSH(reasoner->scratch, &atoms, atom);
            }
        }
    }
    return atoms.count == 0 ? ""
                            : string_format(reasoner->scratch, ", with %s",
                                            blame_atoms(reasoner, blocker, &atoms));
}

static const char *written_words(const Reasoner *reasoner, const Literal *literal) {
    Text words = text_new(reasoner->arena);
    literal_write(&words, &(TermWriter){.symbols = reasoner->symbols}, literal);
    return text_string(&words);
}

static void describe_undefined(const Instance *instance, const Conjunction *conjunction,
                               const Expr *part, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    blocker->obstacle = OBSTACLE_UNDEFINED;
    if (part->kind == EXPR_SYMBOL) {
        blocker->literal =
            blocker->source != NULL ? written_words(reasoner, blocker->source) : "a term";
        blocker->verdict = "has an undefined operation";
        return;
    }
    const Conjunct operation = {CONJUNCT_DEFINED, .term = part};
    blocker->literal = expr_words(instance, part);
    blocker->verdict = string_format(reasoner->arena, "is undefined%s",
                                     provenance(instance, conjunction, &operation, blocker));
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
    const char *atom = symbol_spelling(reasoner->scratch, reasoner->symbols, similar);
    blocker->literal = expr_words(instance, conjunct->term);
    if (pattern_first_match(matcher, pattern, matcher->now) == NO_SYMBOL) {
        blocker->obstacle = OBSTACLE_TOO_LATE;
        blocker->verdict = string_format(
            reasoner->arena, "is needed %s, but %s is only defined %s",
            time_words(reasoner->scratch, reasoner->program, matcher->now),
            similar == pattern ? "it" : atom,
            time_words(reasoner->scratch, reasoner->program, atoms_birth(matcher->atoms, similar)));
    } else {
        blocker->obstacle = OBSTACLE_UNMATCHED;
        blocker->verdict =
            string_format(reasoner->arena, "matches no true atom; %s has other values", atom);
    }
}

static void describe_present_atom(const Instance *instance, const Conjunct *conjunct,
                                  Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    const Pattern pattern = pattern_of_expr(reasoner->symbols, conjunct->term, instance->bindings);
    blocker->obstacle = OBSTACLE_PRESENT;
    blocker->atom = pattern_first_match(reasoner->matcher, pattern, reasoner->matcher->now);
    blocker->literal = conjunct_words(instance, conjunct);
    blocker->verdict =
        string_format(reasoner->arena, "fails: %s is true",
                      blame_atoms(reasoner, blocker, &(SymbolVec){&blocker->atom, 1, 1}));
}

static void describe_comparison(const Instance *instance, const Conjunction *conjunction,
                                const Conjunct *conjunct, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    blocker->obstacle = OBSTACLE_COMPARISON;
    blocker->literal = conjunct_words(instance, conjunct);
    const char *verdict = "is false";
    if (conjunct->kind == CONJUNCT_INTERVAL) {
        const bool has_value = instance->bindings[conjunct->slot] != NO_SYMBOL;
        const char *range =
            string_format(reasoner->arena, "%s..%s", expr_words(instance, conjunct->term),
                          expr_words(instance, conjunct->other));
        blocker->literal =
            has_value ? expr_words(instance, &(Expr){.kind = EXPR_VARIABLE, .slot = conjunct->slot})
                      : range;
        verdict = has_value ? string_format(reasoner->scratch, "is not in %s", range) : "is empty";
    } else if (strcmp(written_words(reasoner, conjunct->source), blocker->literal) != 0) {
        verdict = string_format(reasoner->scratch, "is false (%s)",
                                written_words(reasoner, conjunct->source));
    }
    blocker->verdict = string_format(reasoner->arena, "%s%s", verdict,
                                     provenance(instance, conjunction, conjunct, blocker));
}

static void describe_theory_literal(const Instance *instance, const Conjunct *conjunct,
                                    Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    blocker->obstacle = OBSTACLE_THEORY;
    blocker->literal = conjunct_words(instance, conjunct);
    const char *values =
        theory_values_words(reasoner->scratch, reasoner->symbols,
                            &reasoner->matcher->atoms->assignment, slice_of(blocker->literal));
    blocker->verdict =
        values != NULL ? string_format(reasoner->arena, "is false, with %s", values) : "is false";
}

static void describe_other_head(const Instance *instance, Blocker *blocker) {
    blocker->obstacle = OBSTACLE_OTHER_HEAD;
    blocker->literal = expr_words(instance, instance->clause->head);
    blocker->verdict = "is what this instance gives instead";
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
        blocker.literal = conjunct_words(instance, conjunct);
        describe_collection(instance, conjunct->collection, &blocker);
    } else if (conjunct->kind == CONJUNCT_THEORY) {
        describe_theory_literal(instance, conjunct, &blocker);
    } else if (conjunct->kind == CONJUNCT_CALL) {
        describe_call(instance, conjunct, &blocker);
    } else if (conjunct->source == NULL && conjunct->kind != CONJUNCT_INTERVAL) {
        describe_other_head(instance, &blocker);
    } else {
        describe_comparison(instance, conjunction, conjunct, &blocker);
    }
    return blocker;
}

static Blocker joint_blocker(const Instance *instance, const Conjunction *conjunction,
                             const IdVec *failed) {
    Text words = text_new(instance->reasoner->arena);
    VEC_EACH (const uint32_t, position, failed) {
        const Conjunct *conjunct = &conjunction->conjuncts.items[*position];
        if (conjunct->source != NULL || conjunct->kind == CONJUNCT_INTERVAL ||
            conjunct->kind == CONJUNCT_CALL) {
            text_put(&words, words.length > 0 ? ", " : "");
            text_put(&words, conjunct_words(instance, conjunct));
        }
    }
    return (Blocker){OBSTACLE_UNMATCHED, .reason = NO_ID, .literal = text_string(&words),
                     .verdict = "holds for no values that fit the head"};
}

static bool is_repeat(const BlockerVec *blockers, const Blocker *blocker) {
    enum { WINDOW = 16 };
    for (uint32_t i = blockers->count; i-- > 0 && blockers->count - i <= WINDOW;) {
        const Blocker *known = &blockers->items[i];
        if (known->obstacle == blocker->obstacle && known->atom == blocker->atom &&
            (known->literal == NULL || blocker->literal == NULL ||
             strcmp(known->literal, blocker->literal) == 0)) {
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
        const Blocker blocker =
            group->fail_jointly ? joint_blocker(instance, conjunction, &group->failed)
                                : blocker_of(instance, conjunction,
                                             &conjunction->conjuncts.items[group->failed.items[i]]);
        if (!is_repeat(blockers, &blocker)) {
            VEC_PUSH(instance->reasoner->arena, blockers, blocker);
        }
    }
}
