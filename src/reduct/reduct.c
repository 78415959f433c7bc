#include "reduct/reduct.h"

#include "reduct/defining_steps.h"
#include "reduct/schedule.h"

Reduct *reduct_new(Arena *arena, Diagnostics *diagnostics, const Program *program,
                   const Model *model, const LabelOptions *labels, CauseStore *causes) {
    Reduct *reduct = ARENA_MAKE(arena, Reduct, .arena = arena, .diagnostics = diagnostics,
                                .program = program, .symbols = program->symbols, .causes = causes,
                                .atoms = atoms_new(arena, program->symbols, model));
    reduct->matcher = matcher_new(arena, reduct->atoms);
    reduct->matcher->diagnostics = diagnostics;
    reduct->matcher->sources = program->sources;
    reduct->rules = rules_new(arena, program, reduct->matcher, model->calls);
    reduct->labelling = labelling_new(arena, reduct->rules, labels, causes);
    reduct->mutes = query_of_annotations(reduct->rules, ANNOTATION_MUTE);
    reduct->node_of_atom = ARENA_ARRAY(arena, NodeId, reduct->atoms->symbol_count);
    reduct->bindings = ARENA_ARRAY(arena, Symbol, reduct->rules->slot_count);
    VEC_RESERVE(arena, &reduct->data, 1);
    if (program->is_incremental || program_has_parts(program)) {
        assign_defining_steps(reduct->rules);
    }
    return reduct;
}

/* An #external is found without matching its condition, so its way stores no slots. */
static const Clause *instance_clause(const Reduct *reduct, WayId way) {
    if (reduct_way(reduct, way)->origin == NO_ID) {
        return NULL;
    }
    const Clause *clause = reduct_origin(reduct, way)->clause;
    return clause != NULL && clause->kind != CLAUSE_EXTERNAL ? clause : NULL;
}

static const Symbol *after_premises(const Reduct *reduct, WayId way) {
    return reduct_premises(reduct, way) + reduct_way(reduct, way)->premise_count;
}

Symbol *reduct_bindings(Reduct *reduct, WayId way) {
    const Clause *clause = instance_clause(reduct, way);
    Symbol *bindings = reduct->bindings;
    if (clause != NULL) {
        const Symbol *values = after_premises(reduct, way);
        memset(bindings, 0, clause->slot_names.count * sizeof *bindings);
        for (uint32_t i = 0; i < clause->instance_slots.count; i++) {
            bindings[clause->instance_slots.items[i]] = values[i];
        }
    }
    reduct->matcher->now = clause != NULL ? instance_time(reduct->program, clause, bindings) : 0;
    return bindings;
}

uint32_t reduct_rivals(const Reduct *reduct, WayId way, const Symbol **rivals) {
    const Clause *clause = instance_clause(reduct, way);
    if (clause == NULL || clause->kind != CLAUSE_DISJUNCTION) {
        return 0;
    }
    const uint32_t *counted = after_premises(reduct, way) + clause->instance_slots.count;
    *rivals = counted + 1;
    return counted[0];
}

static Value compound_label(Reduct *reduct, WayId way) {
    const uint32_t known = table_get(&reduct->sum_of_way, way);
    if (known != NO_ID) {
        return reduct->sums.items[known];
    }
    const Origin *origin = reduct_origin(reduct, way);
    Value value = value_one();
    if (reduct->status == STATUS_OK &&
        !labelling_value(reduct->labelling, origin, reduct_head_atom(reduct, way),
                         reduct_bindings(reduct, way), &value)) {
        value = value_one();
        reduct->status =
            FAIL(reduct->diagnostics, STATUS_LIMIT,
                 sources_locate(reduct->program->sources, origin->statement->label->span),
                 "the canonical form of this label is too large to compute");
    }
    table_put(reduct->arena, &reduct->sum_of_way, way, reduct->sums.count);
    VEC_PUSH(reduct->arena, &reduct->sums, value);
    return value;
}

static bool has_compound_label(const Reduct *reduct, WayId way) {
    return reduct->program->has_labels && reduct_way(reduct, way)->label == NO_ID &&
           label_is_compound(reduct_origin(reduct, way)->statement);
}

uint32_t reduct_label_count(Reduct *reduct, WayId way) {
    return has_compound_label(reduct, way) ? compound_label(reduct, way).count : 1;
}

Cause reduct_label(Reduct *reduct, WayId way, uint32_t index) {
    if (has_compound_label(reduct, way)) {
        return compound_label(reduct, way).causes[index];
    }
    Way *entry = &reduct->ways.items[way];
    if (entry->label == NO_ID) {
        entry->label = labelling_cause(reduct->labelling, reduct_origin(reduct, way),
                                       reduct_head_atom(reduct, way), reduct_bindings(reduct, way));
    }
    return entry->label;
}

bool reduct_label_is_private(const Reduct *reduct, WayId way) {
    const Labelling *labelling = reduct->labelling;
    const Origin *origin = reduct_origin(reduct, way);
    if (!labelling_generates(labelling, origin->statement) ||
        labelling->options->relabellings.count > 0 || labelling->traces.clauses.count > 0) {
        return false;
    }
    /* Two facts for one atom have the same name. */
    return origin->statement->number == 0
               ? reduct_node(reduct, reduct_way(reduct, way)->head)->way_count == 1
               : !origin->clause->may_repeat;
}
