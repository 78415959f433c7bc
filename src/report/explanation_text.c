#include "report/explanation.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "report/notation/ink.h"
#include "report/parts/findings.h"
#include "report/parts/value_words.h"

enum {
    LINE_WIDTH = 100,
    TERM_WIDTH = 86,
    LONGEST_VALUE = 160,
    LONGEST_CAUSE = 320,
    MOST_FINDINGS = 5
};

static void write_remark(Text *out, const Style *style, Ink ink, const char *remark) {
    ink_begin(out, style, ink);
    text_format(out, " (%s)", remark);
    ink_end(out, style, ink);
}

/* A term that may take several lines. */
typedef struct {
    Text *out;
    const Style *style;
    size_t indent;
    bool wrapped;
} TermLines;

static void wrap(TermLines *lines) {
    text_put_char(lines->out, '\n');
    text_repeat(lines->out, " ", lines->indent);
    lines->wrapped = true;
}

static void write_chains(TermLines *lines, Arena *scratch, const Symbols *symbols,
                         const ChainVec *chains) {
    size_t column = 0;
    VEC_EACH (const Chain, chain, chains) {
        Text words = text_new(scratch);
        text_put(&words, chain != chains->items ? " * " : "");
        chain_write(&words, symbols, *chain);
        const size_t width = utf8_length(text_slice(&words));
        if (column > 0 && column + width > TERM_WIDTH) {
            wrap(lines);
            column = 0;
        }
        ink_write(lines->out, lines->style, INK_LABEL, text_string(&words));
        column += width;
    }
}

static void write_term(TermLines *lines, CauseStore *store, const ProvedCause *cause) {
    Text *out = lines->out;
    Arena *scratch = arena_new(out->arena);
    const CauseWords words = cause_words(scratch, store, cause->cause, LONGEST_CAUSE);
    if (words.chains.count > 0) {
        write_chains(lines, scratch, cause_store_symbols(store), &words.chains);
    } else {
        ink_write(out, lines->style, INK_LABEL, words.term != NULL ? words.term : "…");
    }
    if (words.remark != NULL) {
        write_remark(out, lines->style, INK_FAINT, words.remark);
    }
    if (!cause->minimal) {
        wrap(lines);
        write_remark(out, lines->style, INK_WARNING, UNDECIDED_MINIMALITY);
    }
    text_put_char(out, '\n');
    arena_free(scratch);
}

void cause_write_text(Text *out, CauseStore *store, const char *heading, const ProvedCause *cause,
                      const Style *style) {
    const size_t width = utf8_length(slice_of(heading));
    TermLines lines = {.out = out, .style = style, .indent = width > 0 ? width - 1 : 0};
    ink_write(out, style, INK_STRONG, heading);
    text_put(out, ": ");
    write_term(&lines, store, cause);
    text_put(out, lines.wrapped ? "\n" : "");
}

static bool all_minimal(const AtomCauses *atom) {
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (!atom->causes[i].minimal) {
            return false;
        }
    }
    return true;
}

void value_write_text(Text *out, CauseStore *store, const AtomCauses *atom, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const char *value = all_minimal(atom) ? value_words(scratch, store, atom, TERM_WIDTH) : NULL;
    ink_symbol(out, style, INK_STRONG, cause_store_symbols(store), atom->atom);
    text_put(out, " = ");
    if (value != NULL) {
        ink_write(out, style, INK_LABEL, value);
        text_put_char(out, '\n');
    } else {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            text_put(out, i > 0 ? "    + " : "");
            write_term(&(TermLines){.out = out, .style = style, .indent = strlen("    + ")}, store,
                       &atom->causes[i]);
        }
        text_put(out, atom->complete ? "" : "    + …\n");
    }
    arena_free(scratch);
}

void notes_write_text(Text *out, const StringVec *notes, const Style *style) {
    VEC_EACH (const char *const, note, notes) {
        ink_write(out, style, INK_WARNING, "Note: ");
        ink_write(out, style, INK_PLAIN, *note);
        text_put_char(out, '\n');
    }
    text_put(out, notes->count > 0 ? "\n" : "");
}

void model_write_text(Text *out, const Symbols *symbols, const Model *model, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const Symbol *atoms = model_in_order(scratch, symbols, model);
    ink_write(out, style, INK_STRONG, "Model");
    text_put(out, " (");
    counted_write(out, model->atoms.count, "atom");
    text_put(out, "):");
    Text atom = text_new(scratch);
    size_t column = LINE_WIDTH;
    for (uint32_t i = 0; i < model->atoms.count; i++) {
        text_clear(&atom);
        symbol_write(&atom, symbols, atoms[i]);
        const size_t width = utf8_length(text_slice(&atom)) + 1;
        if (column + width > LINE_WIDTH) {
            text_put(out, "\n ");
            column = 1;
        }
        text_put_char(out, ' ');
        utf8_put_printable(out, text_slice(&atom));
        column += width;
    }
    text_put_char(out, '\n');
    arena_free(scratch);
}

/* Tells whether it gave the whole value. */
static bool write_headline(Text *out, Arena *scratch, CauseStore *store, const AtomCauses *atom,
                           const Style *style) {
    const char *value = value_words(scratch, store, atom, LONGEST_VALUE);
    const char *partial = partial_words(scratch, atom);
    ink_symbol(out, style, INK_STRONG, cause_store_symbols(store), atom->atom);
    if (value != NULL) {
        text_put(out, " = ");
        ink_write(out, style, INK_LABEL, value);
    } else {
        text_put(out, " holds.");
    }
    text_put_char(out, '\n');
    if (partial != NULL) {
        ink_write(out, style, INK_WARNING, partial);
        text_put_char(out, '\n');
    }
    return value != NULL && partial == NULL;
}

/* A long term would push the proof out of sight, and only makes sense after it. */
static void write_cause(Text *out, ProofWriter *writer, CauseStore *store, const char *heading,
                        const ProvedCause *cause, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const bool is_short = cause_words(scratch, store, cause->cause, TERM_WIDTH).remark == NULL;
    arena_free(scratch);
    if (is_short) {
        cause_write_text(out, store, heading, cause, style);
        proof_write(writer, out, cause->proof, "  ");
        return;
    }
    ink_write(out, style, INK_STRONG, heading);
    text_put_char(out, '\n');
    proof_write(writer, out, cause->proof, "  ");
    text_put(out, "\n  = ");
    write_term(&(TermLines){.out = out, .style = style, .indent = 1}, store, cause);
}

static void write_atom(Text *out, ProofWriter *writer, CauseStore *store, const AtomCauses *atom,
                       const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const bool whole = write_headline(out, scratch, store, atom, style);
    const bool needs_headings = !whole || atom->cause_count > 1 || !all_minimal(atom);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        text_put_char(out, '\n');
        if (needs_headings) {
            write_cause(out, writer, store, cause_heading(scratch, atom, i), &atom->causes[i],
                        style);
        } else {
            proof_write(writer, out, atom->causes[i].proof, "  ");
        }
    }
    arena_free(scratch);
}

void explanation_write_text(Text *out, const Explanation *explanation, const Style *style) {
    const Proofs *proofs = explanation->proofs;
    const Findings *findings = &explanation->findings;
    Arena *scratch = arena_new(out->arena);
    ProofWriter *writer = proof_writer_new(scratch, proofs, style);
    notes_write_text(out, &explanation->notes, style);
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        guard_tick(arena_guard(scratch));
        text_put(out, atom != explanation->atoms.items ? "\n" : "");
        write_atom(out, writer, proofs->causes, atom, style);
    }
    proof_write_footnote(writer, out);
    if (findings->list.count > 0 || findings->undecided.count > 0) {
        text_put_char(out, '\n');
        findings_write_text(out, proofs->program, findings, FINDINGS_SCOPE, MOST_FINDINGS, style);
    }
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, proofs->program->symbols, explanation->model, style);
    }
    arena_free(scratch);
}

static void write_model_heading(Text *out, const Model *model, uint32_t index, const Style *style) {
    static const char *const OPTIMALITY[] = {
        [OPTIMALITY_NOT_ASKED] = "",
        [OPTIMALITY_PROVEN] = ", optimal",
        [OPTIMALITY_UNKNOWN] = ", not known to be optimal",
        [OPTIMALITY_NOT_OPTIMAL] = ", not optimal",
    };
    ink_begin(out, style, INK_STRONG);
    text_format(out, "Model %u", index + 1);
    ink_end(out, style, INK_STRONG);
    text_put(out, " (");
    counted_write(out, model->atoms.count, "atom");
    text_put(out, model->costs.count > 0 ? ", cost" : "");
    VEC_EACH (const int64_t, cost, &model->costs) {
        text_put_char(out, ' ');
        text_put_number(out, *cost);
    }
    text_format(out, "%s)\n", OPTIMALITY[model->optimality]);
}

void models_write_text(Text *out, const Explanation *models, uint32_t count, const Style *style) {
    bool partial = false;
    for (uint32_t i = 0; i < count; i++) {
        text_put(out, i > 0 ? "\n" : "");
        notes_write_text(out, &models[i].notes, style);
        write_model_heading(out, models[i].model, i, style);
        VEC_EACH (const AtomCauses, atom, &models[i].atoms) {
            guard_tick(arena_guard(out->arena));
            text_put(out, "  ");
            value_write_text(out, models[i].proofs->causes, atom, style);
            partial |= !atom->complete;
        }
    }
    if (partial) {
        text_put_char(out, '\n');
        ink_write(out, style, INK_WARNING,
                  "A value that ends in + … is partial: it may have more causes "
                  "(see --max-causes).");
        text_put_char(out, '\n');
    }
}
