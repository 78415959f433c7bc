#include "questions/term/answer.h"
#include "report/parts/proof_json.h"

static const char *const STRENGTH_NAMES[] = {[STRENGTH_EQUAL] = "equal",
                                             [STRENGTH_WEAKER] = "weaker",
                                             [STRENGTH_STRONGER] = "stronger",
                                             [STRENGTH_INCOMPARABLE] = "incomparable"};

static void put_derivation(Json *json, const TermDerivation *derivation) {
    json_begin_object(json, "derivation");
    json_put_bool(json, "complete", derivation->complete);
    json_begin_array(json, "steps");
    VEC_EACH (const TermDerivationStep, step, &derivation->steps) {
        json_begin_object(json, NULL);
        json_put_string(json, "term", step->term);
        json_put_string(json, "law", law_name(step->law));
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

static void put_term_members(Json *json, const TermAnalysis *analysis, const CanonicalTerm *term) {
    json_put_string(json, "term", term->written);
    json_put_string(json, "value", term->canonical);
    json_begin_array(json, "causes");
    VEC_EACH (const TermCause, cause, &term->causes) {
        json_begin_object(json, NULL);
        json_put_chains(json, analysis->store, cause->cause);
        json_end_object(json);
    }
    json_end_array(json);
    if (analysis->has_steps) {
        put_derivation(json, &term->derivation);
    }
}

void term_write_json(Json *json, const void *data, const Style *style) {
    (void)style;
    const TermAnalysis *analysis = data;
    put_term_members(json, analysis, &analysis->terms[0]);
    if (analysis->term_count == MOST_TERMS) {
        json_put_string(json, "relation", STRENGTH_NAMES[analysis->relation]);
        json_begin_object(json, "second");
        put_term_members(json, analysis, &analysis->terms[1]);
        json_end_object(json);
    }
}
