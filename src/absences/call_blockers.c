/* A call that does not give the value that an instance needs. */
#include "absences/reasoner.h"

static Symbol call_of(const Instance *instance, const Conjunct *conjunct) {
    return expr_evaluate(instance->reasoner->symbols, conjunct_call(conjunct), instance->bindings);
}

bool call_is_unknown(const Instance *instance, const Conjunct *conjunct) {
    const Symbol call = conjunct->kind == CONJUNCT_CALL ? call_of(instance, conjunct) : NO_SYMBOL;
    return call != NO_SYMBOL && program_has_scripts(instance->reasoner->program) &&
           !atoms_observed(instance->reasoner->matcher->atoms, CALL_MADE, call);
}

static FirstFew results_of(const Instance *instance, const Conjunct *conjunct) {
    const Reasoner *reasoner = instance->reasoner;
    Symbol *bindings =
        ARENA_COPY(reasoner->scratch, instance->bindings, instance->clause->slot_names.count);
    bindings[conjunct->slot] = NO_SYMBOL;
    Conjunction *alone = conjunction_of(reasoner->scratch, conjunct);
    FirstFew results = {0};
    for (Match match = match_begin(reasoner->matcher, alone, bindings); match_next(&match);
         results.total++) {
        if (results.total < MOST_NAMED_RESULTS) {
            results.first[results.total] = bindings[conjunct->slot];
        }
    }
    return results;
}

void describe_call(const Instance *instance, const Conjunct *conjunct, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    particulars_of(reasoner, blocker)->value = instance->bindings[conjunct->slot];
    blocker->obstacle = OBSTACLE_CALL;
    blocker->literal =
        string_format(reasoner->arena, "@%s", expr_text(instance, conjunct_call(conjunct)));
    if (!program_has_scripts(reasoner->program)) {
        blocker->nuance = NUANCE_NO_SCRIPT;
    } else if (call_is_unknown(instance, conjunct)) {
        blocker->nuance = NUANCE_NEVER_CALLED;
    } else if (call_of(instance, conjunct) == NO_SYMBOL) {
        blocker->nuance = NUANCE_NEVER_GAVE;
    } else {
        blocker->particulars->named = results_of(instance, conjunct);
    }
}
