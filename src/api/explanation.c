/* Records are made when they are first asked for, since most of a large proof never is. */
#include "algebra/chains.h"
#include "api/program.h"
#include "base/symbol_write.h"
#include "questions/explain/answer.h"
#include "report/parts/step_text.h"

struct CausaldbgExplanation {
    Handle handle;
    const Problem *problem;
    Explanation answer;
    CausaldbgAtom **atoms;
    CausaldbgStep **steps;
    uint32_t step_count;
};

void call_give_explanation(Call *call, const Problem *problem, const Explanation *explanation) {
    CausaldbgExplanation *made = call_make_handle(call, sizeof *made);
    made->problem = problem;
    made->answer = *explanation;
    made->atoms = ARENA_ARRAY(call->arena, CausaldbgAtom *, explanation->atoms.count);
    made->step_count = explanation->world->proofs->steps.count;
    made->steps = ARENA_ARRAY(call->arena, CausaldbgStep *, made->step_count);
}

void causaldbg_explanation_free(CausaldbgExplanation *explanation) {
    handle_free(HANDLE_OF(explanation));
}

size_t causaldbg_explanation_atom_count(const CausaldbgExplanation *explanation) {
    return explanation != NULL ? explanation->answer.atoms.count : 0;
}

const char *const *spellings_of(Arena *arena, const Symbols *symbols, const Symbol *items,
                                uint32_t count) {
    const char **spellings = ARENA_ARRAY(arena, const char *, count);
    for (uint32_t i = 0; i < count; i++) {
        spellings[i] = symbol_spelling(arena, symbols, items[i]);
    }
    return spellings;
}

static const CausaldbgCause *record_cause(Arena *arena, CauseStore *store,
                                          const ProvedCause *cause) {
    const Symbols *symbols = cause_store_symbols(store);
    CausaldbgCause *record =
        ARENA_MAKE(arena, CausaldbgCause, .is_minimal = cause->minimal, .proof = cause->proof);
    Chains chains = {0};
    if (!cause_chains(store, cause->cause, arena, &chains)) {
        return record;
    }
    CausaldbgChain *listed = ARENA_ARRAY(arena, CausaldbgChain, chains.canonical.count);
    VEC_EACH (const Chain, chain, &chains.canonical) {
        listed[record->chain_count++] = (CausaldbgChain){
            spellings_of(arena, symbols, chain->labels, chain->length), chain->length};
    }
    Text term = text_new(arena);
    chains_write(&term, symbols, &chains.canonical);
    record->chains = listed;
    record->term = text_string(&term);
    return record;
}

static CausaldbgAtom *record_atom(Arena *arena, CauseStore *store, const AtomCauses *atom) {
    const CausaldbgCause **causes = ARENA_ARRAY(arena, const CausaldbgCause *, atom->cause_count);
    Text value = text_new(arena);
    bool has_value = atom->complete;
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        causes[i] = record_cause(arena, store, &atom->causes[i]);
        has_value = has_value && causes[i]->term != NULL;
        if (has_value) {
            text_format(&value, "%s%s", i > 0 ? " + " : "", causes[i]->term);
        }
    }
    return ARENA_MAKE(arena, CausaldbgAtom,
                      .name = symbol_spelling(arena, cause_store_symbols(store), atom->atom),
                      .value = has_value ? text_string(&value) : NULL, .causes = causes,
                      .cause_count = atom->cause_count, .is_complete = atom->complete);
}

static Status give_atom(Call *call, const void *arguments) {
    const CausaldbgExplanation *explanation = (const CausaldbgExplanation *)call->on;
    const Explanation *answer = &explanation->answer;
    const size_t index = *(const size_t *)arguments;
    if (explanation->atoms[index] == NULL) {
        explanation->atoms[index] = record_atom(call->on->arena, answer->world->proofs->causes,
                                                &answer->atoms.items[index]);
    }
    call->made = explanation->atoms[index];
    return STATUS_OK;
}

CausaldbgStatus causaldbg_explanation_atom(CausaldbgExplanation *explanation, size_t index,
                                           const CausaldbgAtom **atom) {
    GIVES(explanation, atom);
    CONTRACT(explanation, index < causaldbg_explanation_atom_count(explanation));
    RETURN_MADE(explanation, give_atom, &index, atom);
}

static CausaldbgStep *record_step(Arena *arena, const Proofs *proofs, StepId id) {
    static const CausaldbgStepKind KINDS[] = {
        [STEP_FACT] = CAUSALDBG_STEP_FACT,         [STEP_RULE] = CAUSALDBG_STEP_RULE,
        [STEP_CHOICE] = CAUSALDBG_STEP_CHOICE,     [STEP_DISJUNCTION] = CAUSALDBG_STEP_DISJUNCTION,
        [STEP_EXTERNAL] = CAUSALDBG_STEP_EXTERNAL,
    };
    const StepText text = step_text(proofs, id, arena);
    const Step *step = &proofs->steps.items[id];
    Text label = text_new(arena);
    return ARENA_MAKE(
        arena, CausaldbgStep, .atom = symbol_spelling(arena, proofs->program->symbols, step->atom),
        .kind = KINDS[step->kind],
        .label = cause_write(&label, proofs->causes, step->label) ? text_string(&label) : NULL,
        .rule = text.rule, .source = text.source, .file = text.place.file, .line = text.place.line,
        .premises = step->premises, .premise_count = step->premise_count,
        .absent = text.absent.items, .absent_count = text.absent.count,
        .conditions = text.conditions.items, .condition_count = text.conditions.count,
        .is_approximate = step->approximate);
}

static Status give_step(Call *call, const void *arguments) {
    const CausaldbgExplanation *explanation = (const CausaldbgExplanation *)call->on;
    const StepId id = *(const StepId *)arguments;
    if (explanation->steps[id] == NULL) {
        explanation->steps[id] =
            record_step(call->on->arena, explanation->answer.world->proofs, id);
    }
    call->made = explanation->steps[id];
    return STATUS_OK;
}

CausaldbgStatus causaldbg_explanation_step(CausaldbgExplanation *explanation, uint32_t number,
                                           const CausaldbgStep **step) {
    GIVES(explanation, step);
    CONTRACT(explanation, number < explanation->step_count);
    RETURN_MADE(explanation, give_step, &number, step);
}

static Status render(Call *call, const void *destination) {
    const CausaldbgExplanation *explanation = (const CausaldbgExplanation *)call->on;
    TRY(options_hide(&call->options, call->arena, explanation->problem));
    return call_render(call, destination, &(Answer){&EXPLAIN_QUESTION, &explanation->answer});
}

CausaldbgStatus causaldbg_explanation_render(CausaldbgExplanation *explanation,
                                             CausaldbgFormat format, CausaldbgWriter *writer,
                                             void *data) {
    CONTRACT(explanation, format_is_valid(format) && writer != NULL);
    return call_run(&explanation->handle, render, &(Destination){format, writer, data}, NULL);
}
