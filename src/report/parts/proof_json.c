#include "report/parts/proof_json.h"

#include "algebra/chains.h"
#include "report/parts/step_text.h"
#include "report/parts/values.h"

/* The words of this many steps share a scratch arena. */
enum { BATCH = 256 };

StepList step_list_new(Arena *arena, const Proofs *proofs, const StepId *roots,
                       uint32_t root_count) {
    uint32_t *numbers = ARENA_ARRAY(arena, uint32_t, proofs->steps.count);
    const bool *is_listed = proofs_steps_under(arena, proofs, roots, root_count);
    uint32_t count = 0;
    for (StepId id = 0; id < proofs->steps.count; id++) {
        numbers[id] = is_listed[id] ? count++ : NO_ID;
    }
    return (StepList){proofs, numbers};
}

StepList step_list_of_explanation(Arena *arena, const Explanation *explanation) {
    IdVec roots = {0};
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            VEC_PUSH(arena, &roots, atom->causes[i].proof);
        }
    }
    if (explanation->together != NULL && explanation->together->reasons != NULL) {
        reasons_proof_roots(explanation->together->reasons, arena, &roots);
    }
    return step_list_new(arena, explanation->world->proofs, roots.items, roots.count);
}

void json_put_step_id(Json *json, const char *key, const StepList *list, StepId step) {
    if (step == NO_ID || list->numbers[step] == NO_ID) {
        json_put_null(json, key);
    } else {
        json_put_number(json, key, list->numbers[step]);
    }
}

static void write_label(Json *json, Arena *scratch, const Proofs *proofs, Cause label) {
    const CauseNode node = cause_node(proofs->causes, label);
    if (node.factor_count == 0) {
        json_put_symbol(json, "label", proofs->program->symbols, node.label);
        return;
    }
    Text term = text_new(scratch);
    json_put_string(json, "label",
                    cause_write(&term, proofs->causes, label) ? text_string(&term) : "…");
}

static void write_step(Json *json, Arena *scratch, const StepList *list, StepId id) {
    const Symbols *symbols = list->proofs->program->symbols;
    const StepText text = step_text(list->proofs, id, scratch);
    const Step *step = &list->proofs->steps.items[id];
    json_begin_object(json, NULL);
    json_put_step_id(json, "id", list, id);
    json_put_symbol(json, "atom", symbols, step->atom);
    json_put_string(json, "kind", step_kind_name(step->kind));
    write_label(json, scratch, list->proofs, step->label);
    json_begin_array(json, "premises");
    for (uint32_t i = 0; i < step->premise_count; i++) {
        json_put_step_id(json, NULL, list, step->premises[i]);
    }
    json_end_array(json);
    json_put_strings(json, "absent", text.absent.items, text.absent.count);
    json_put_strings(json, "conditions", text.conditions.items, text.conditions.count);
    if (text.muted.count > 0) {
        json_put_strings(json, "muted", text.muted.items, text.muted.count);
    }
    if (step->approximate) {
        json_put_bool(json, "approximate", true);
    }
    json_put_string(json, "rule", text.rule);
    json_put_string(json, "source", text.source);
    json_put_place(json, text.place);
    json_end_object(json);
}

void json_put_steps(Json *json, const StepList *list) {
    const uint32_t count = list->proofs->steps.count;
    json_begin_array(json, "steps");
    for (StepId first = 0; first < count; first += BATCH) {
        Arena *scratch = arena_new(json->out->arena);
        for (StepId id = first; id < count && id < first + BATCH; id++) {
            guard_tick(arena_guard(scratch));
            if (list->numbers[id] != NO_ID) {
                write_step(json, scratch, list, id);
            }
        }
        arena_free(scratch);
    }
    json_end_array(json);
}

/* NULL if the cause is too large. */
static const ChainVec *chains_of(Arena *arena, CauseStore *store, Cause cause) {
    Chains *chains = ARENA_NEW(arena, Chains);
    return cause_chains(store, cause, arena, chains) ? &chains->canonical : NULL;
}

static void write_chains(Json *json, const Symbols *symbols, const ChainVec *chains) {
    if (chains == NULL) {
        json_put_null(json, "chains");
        return;
    }
    json_begin_array(json, "chains");
    VEC_EACH (const Chain, chain, chains) {
        json_put_symbols(json, NULL, symbols, chain->labels, chain->length);
    }
    json_end_array(json);
}

void json_put_chains(Json *json, CauseStore *store, Cause cause) {
    Arena *scratch = arena_new(json->out->arena);
    write_chains(json, cause_store_symbols(store), chains_of(scratch, store, cause));
    arena_free(scratch);
}

static void write_cause(Json *json, const Symbols *symbols, const ProvedCause *cause,
                        const ChainVec *chains, const StepList *list) {
    json_begin_object(json, NULL);
    write_chains(json, symbols, chains);
    json_put_verdict(json, "minimal", cause->minimal ? VERDICT_YES : VERDICT_UNDECIDED);
    if (list != NULL) {
        json_put_step_id(json, "proof", list, cause->proof);
    }
    json_end_object(json);
}

void json_put_atom_causes(Json *json, CauseStore *store, const AtomCauses *atom,
                          const StepList *list) {
    const Symbols *symbols = cause_store_symbols(store);
    Arena *scratch = arena_new(json->out->arena);
    const ChainVec **chains = ARENA_ARRAY(scratch, const ChainVec *, atom->cause_count);
    Text value = text_new(scratch);
    bool has_value = atom->complete;
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        guard_tick(arena_guard(scratch));
        chains[i] = chains_of(scratch, store, atom->causes[i].cause);
        has_value = has_value && chains[i] != NULL;
        if (has_value) {
            text_put(&value, i > 0 ? " + " : "");
            chains_write(&value, symbols, chains[i]);
        }
    }
    json_put_symbol(json, "atom", symbols, atom->atom);
    json_put_string(json, "value", has_value ? text_string(&value) : NULL);
    json_put_bool(json, "complete", atom->complete);
    json_begin_array(json, "causes");
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        write_cause(json, symbols, &atom->causes[i], chains[i], list);
    }
    json_end_array(json);
    arena_free(scratch);
}

void json_put_notes_and_model(Json *json, const StringVec *notes, const World *world,
                              const Style *style) {
    json_put_strings(json, "notes", notes->items, notes->count);
    if (style->show_model && world != NULL) {
        json_put_model(json, world->program->symbols, world->model);
    }
}

void json_put_costs(Json *json, const Model *model) {
    json_begin_array(json, "costs");
    VEC_EACH (const int64_t, cost, &model->costs) {
        json_put_number(json, NULL, *cost);
    }
    json_end_array(json);
}

void json_put_model(Json *json, const Symbols *symbols, const Model *model) {
    Arena *scratch = arena_new(json->out->arena);
    const Symbol *atoms = model_in_order(scratch, symbols, model);
    json_put_symbols(json, "model", symbols, atoms, model->atoms.count);
    arena_free(scratch);
}
