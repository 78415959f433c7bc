#include "questions/what_if/answer.h"
#include "report/parts/proof_json.h"

static void put_comparison(Json *json, CauseStore *store, const CauseComparison *atom) {
    json_begin_object(json, NULL);
    json_put_symbol(json, "atom", cause_store_symbols(store), atom->atom);
    json_put_bool(json, "held", atom->held);
    json_put_bool(json, "holds", atom->holds);
    json_put_bool(json, "complete", atom->complete);
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        json_begin_array(json, fate_name(fate));
        VEC_EACH (const ProvedCause, cause, &atom->causes[fate]) {
            json_begin_object(json, NULL);
            json_put_chains(json, store, cause->cause);
            json_put_verdict(json, "minimal", cause->minimal ? VERDICT_YES : VERDICT_UNDECIDED);
            json_end_object(json);
        }
        json_end_array(json);
    }
    json_end_object(json);
}

static void put_outcome(Json *json, const WhatIf *answer) {
    const Symbols *symbols = answer->before->program->symbols;
    json_put_verdict(json, "closest", answer->is_closest ? VERDICT_YES : VERDICT_UNDECIDED);
    json_begin_array(json, "atoms");
    VEC_EACH (const CauseComparison, atom, &answer->atoms) {
        put_comparison(json, answer->before->causes, atom);
    }
    json_end_array(json);
    json_begin_array(json, "unmet");
    VEC_EACH (const UnmetGoal, goal, &answer->unmet) {
        json_begin_object(json, NULL);
        json_put_string(json, "goal", goal->text);
        json_put_verdict(json, "possible", goal->is_possible);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_symbols(json, "became_false", symbols, answer->became_false.items,
                     answer->became_false.count);
    json_put_symbols(json, "became_true", symbols, answer->became_true.items,
                     answer->became_true.count);
}

void what_if_write_json(Json *json, const void *data, const Style *style) {
    const WhatIf *answer = data;
    const WhatIfQuestion *question = &answer->question;
    json_put_strings(json, "without", question->without.items, question->without.count);
    json_put_strings(json, "with", question->with.items, question->with.count);
    json_put_bool(json, "satisfiable", answer->after != NULL);
    if (answer->after != NULL) {
        put_outcome(json, answer);
    }
    json_put_notes_and_model(json, &answer->notes, answer->after, style);
}
