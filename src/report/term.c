#include "report/term.h"

#include "base/utf8.h"
#include "report/notation/ink.h"
#include "report/parts/proof_json.h"

/* Laws stand in a column, after the widest term that is no wider than this. */
enum { WIDEST_ALIGNED_TERM = 64, COLUMN_GAP = 3 };

static const struct {
    const char *name, *sign, *sentence;
} STRENGTHS[] = {
    [STRENGTH_EQUAL] = {"equal", " = ", "The terms are equal."},
    [STRENGTH_WEAKER] = {"weaker", " < ", "The first term is weaker than the second."},
    [STRENGTH_STRONGER] = {"stronger", " > ", "The first term is stronger than the second."},
    [STRENGTH_INCOMPARABLE] = {"incomparable", " ∥ ", "The terms are incomparable."},
};

const char *strength_sentence(Strength relation) {
    return STRENGTHS[relation].sentence;
}

static size_t width_of(const char *words) {
    return utf8_length(slice_of(words));
}

static void pad(Text *out, const char *words, size_t column) {
    const size_t width = width_of(words);
    text_repeat(out, " ", COLUMN_GAP + (width < column ? column - width : 0));
}

static void write_derivation(Text *out, const CanonicalTerm *term, const Style *style) {
    const TermDerivation *derivation = &term->derivation;
    size_t column = 0;
    VEC_EACH (const TermDerivationStep, step, &derivation->steps) {
        const size_t width = width_of(step->term);
        column = width > column && width <= WIDEST_ALIGNED_TERM ? width : column;
    }
    text_put(out, "  ");
    ink_write(out, style, INK_STRONG, term->written);
    if (derivation->complete && derivation->steps.count == 0) {
        ink_write(out, style, INK_FAINT, "   already in canonical form");
    }
    VEC_EACH (const TermDerivationStep, step, &derivation->steps) {
        text_put(out, "\n= ");
        ink_write(out, style, INK_LABEL, step->term);
        pad(out, step->term, column);
        ink_write(out, style, INK_FAINT, law_name(step->law));
    }
    if (!derivation->complete) {
        text_put(out, "\n  ");
        ink_begin(out, style, INK_WARNING);
        text_format(out, "… the rest is left out: the limits are %d steps, and %d labels in a step",
                    MOST_DERIVATION_STEPS, MOST_DERIVATION_LABELS);
        ink_end(out, style, INK_WARNING);
        text_put(out, "\n= ");
        ink_write(out, style, INK_LABEL, term->canonical);
    }
    text_put(out, "\n");
}

static void write_laws(Text *out, const TermAnalysis *analysis, const Style *style) {
    bool is_used[LAW_COUNT] = {false};
    size_t column = 0;
    for (uint32_t i = 0; i < analysis->term_count; i++) {
        VEC_EACH (const TermDerivationStep, step, &analysis->terms[i].derivation.steps) {
            const size_t width = width_of(law_name(step->law));
            column = width > column ? width : column;
            is_used[step->law] = true;
        }
    }
    text_put(out, column > 0 ? "\nLaws used, with operands regrouped and reordered freely:\n" : "");
    for (Law law = 0; law < LAW_COUNT; law++) {
        if (is_used[law]) {
            text_put(out, "  ");
            ink_write(out, style, INK_FAINT, law_name(law));
            pad(out, law_name(law), column);
            text_format(out, "%s\n", law_statement(law));
        }
    }
}

static void write_relation(Text *out, const TermAnalysis *analysis, const Style *style) {
    static const char *const ORDINALS[] = {"first", "second"};
    ink_write(out, style, INK_LABEL, analysis->terms[0].canonical);
    text_put(out, STRENGTHS[analysis->relation].sign);
    ink_write(out, style, INK_LABEL, analysis->terms[1].canonical);
    text_format(out, "\n%s\n", strength_sentence(analysis->relation));
    for (uint32_t i = 0; i < MOST_TERMS && analysis->relation != STRENGTH_EQUAL; i++) {
        const TermCause *unabsorbed = analysis->terms[i].unabsorbed;
        if (unabsorbed == NULL) {
            text_format(out, "  The %s absorbs every cause of the %s.\n", ORDINALS[1 - i],
                        ORDINALS[i]);
        } else {
            text_format(out, "  The %s does not absorb the cause ", ORDINALS[1 - i]);
            ink_write(out, style, INK_LABEL, unabsorbed->spelling);
            text_format(out, " of the %s.\n", ORDINALS[i]);
        }
    }
}

void term_analysis_write_text(Text *out, const TermAnalysis *analysis, const Style *style) {
    const bool compares = analysis->term_count == MOST_TERMS;
    for (uint32_t i = 0; analysis->has_steps && i < analysis->term_count; i++) {
        write_derivation(out, &analysis->terms[i], style);
        text_put(out, compares ? "\n" : "");
    }
    if (compares) {
        write_relation(out, analysis, style);
    } else if (!analysis->has_steps) {
        ink_write(out, style, INK_LABEL, analysis->terms[0].canonical);
        text_put(out, "\n");
    }
    write_laws(out, analysis, style);
}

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

void term_analysis_write_json(Text *out, const TermAnalysis *analysis) {
    Json json = json_begin_document(out);
    put_term_members(&json, analysis, &analysis->terms[0]);
    if (analysis->term_count == MOST_TERMS) {
        json_put_string(&json, "relation", STRENGTHS[analysis->relation].name);
        json_begin_object(&json, "second");
        put_term_members(&json, analysis, &analysis->terms[1]);
        json_end_object(&json);
    }
    json_end_document(&json);
}
