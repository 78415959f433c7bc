/* A call that does not give the value that an instance needs. */
#include "absences/reasoner.h"

#include "base/symbol_write.h"

enum { MOST_RESULTS = 4 };

static Symbol call_of(const Instance *instance, const Conjunct *conjunct) {
    return expr_evaluate(instance->reasoner->symbols, conjunct_call(conjunct), instance->bindings);
}

bool call_is_unknown(const Instance *instance, const Conjunct *conjunct) {
    const Symbol call = conjunct->kind == CONJUNCT_CALL ? call_of(instance, conjunct) : NO_SYMBOL;
    return call != NO_SYMBOL && program_has_scripts(instance->reasoner->program) &&
           !atoms_observed(instance->reasoner->matcher->atoms, CALL_MADE, call);
}

static const char *result_words(const Instance *instance, const Conjunct *conjunct) {
    const Reasoner *reasoner = instance->reasoner;
    Symbol *bindings =
        ARENA_COPY(reasoner->scratch, instance->bindings, instance->clause->slot_names.count);
    bindings[conjunct->slot] = NO_SYMBOL;
    Conjunction *alone = conjunction_of(reasoner->scratch, conjunct);
    Text words = text_new(reasoner->scratch);
    uint32_t count = 0;
    for (Match match = match_begin(reasoner->matcher, alone, bindings); match_next(&match);) {
        if (count++ < MOST_RESULTS) {
            text_put(&words, count > 1 ? ", " : "");
            symbol_write(&words, reasoner->symbols, bindings[conjunct->slot]);
        }
    }
    if (count > MOST_RESULTS) {
        text_format(&words, " and %u more", count - MOST_RESULTS);
    }
    return count > 0 ? text_string(&words) : "no value";
}

void describe_call(const Instance *instance, const Conjunct *conjunct, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    Arena *arena = reasoner->arena;
    const Symbol needed = instance->bindings[conjunct->slot];
    const char *value =
        needed != NO_SYMBOL ? symbol_spelling(arena, reasoner->symbols, needed) : NULL;
    blocker->obstacle = OBSTACLE_CALL;
    blocker->literal = string_format(arena, "@%s", expr_words(instance, conjunct_call(conjunct)));
    if (!program_has_scripts(reasoner->program)) {
        blocker->verdict = "is undefined: the program has no #script";
    } else if (call_is_unknown(instance, conjunct)) {
        blocker->verdict = "has no value: no script defines it, or clingo never called it";
    } else if (call_of(instance, conjunct) == NO_SYMBOL) {
        blocker->verdict = string_format(arena, "never gave %s", value != NULL ? value : "a value");
    } else {
        blocker->verdict = string_format(arena, "gives %s%s%s", result_words(instance, conjunct),
                                         value != NULL ? ", not " : "", value != NULL ? value : "");
    }
}
