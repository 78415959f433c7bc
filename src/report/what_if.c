#include "report/what_if.h"

#include "algebra/chains.h"
#include "base/counts.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "report/explanation.h"
#include "report/notation/ink.h"
#include "report/notation/verdict.h"
#include "report/parts/proof_json.h"

enum { LINE_WIDTH = 100, MOST_CHANGED_ATOMS = 40 };

static void write_changes(Text *out, const char *heading, const StringVec *texts,
                          const Style *style) {
    VEC_EACH (const char *const, text, texts) {
        ink_write(out, style, INK_FAINT, heading);
        ink_write(out, style, INK_LABEL, *text);
        text_put_char(out, '\n');
    }
}

static bool is_unchanged(const Comparison *atom) {
    bool is_same = atom->complete;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        is_same = is_same && (fate == FATE_KEPT || atom->causes[fate].count == 0);
    }
    return is_same;
}

static const char *outcome_words(const Comparison *atom) {
    if (atom->held != atom->holds) {
        return atom->holds ? " now holds." : " no longer holds.";
    }
    return is_unchanged(atom) ? " still holds, with the same causes." : " still holds.";
}

/* Causes that are too large to write out are only counted. */
static void write_causes(Text *out, CauseStore *store, Fate fate, const ProvedCauseVec *causes,
                         const Style *style) {
    Text lines = text_new(arena_new(out->arena));
    const char *heading = string_format(lines.arena, "  %s", fate_name(fate));
    uint32_t too_large = 0;
    VEC_EACH (const ProvedCause, cause, causes) {
        if (cause->minimal && cause_path_labels(store, cause->cause) > MOST_PATH_LABELS) {
            too_large++;
            continue;
        }
        cause_write_text(&lines, store, heading, cause, style);
        lines.length -= lines.bytes[lines.length - 2] == '\n'; /* the blank after a long cause */
    }
    text_append(out, text_slice(&lines));
    if (too_large > 0) {
        ink_write(out, style, INK_STRONG, heading);
        text_format(out, ": %u cause%s too large to write out\n", too_large, plural(too_large));
    }
    arena_free(lines.arena);
}

static void write_comparison(Text *out, CauseStore *store, const Comparison *atom,
                             const Style *style) {
    text_put_char(out, '\n');
    ink_symbol(out, style, INK_STRONG, cause_store_symbols(store), atom->atom);
    ink_write(out, style, atom->holds ? INK_PLAIN : INK_FAILURE, outcome_words(atom));
    text_put_char(out, '\n');
    for (Fate fate = 0; fate < FATE_COUNT && !is_unchanged(atom); fate++) {
        write_causes(out, store, fate, &atom->causes[fate], style);
    }
    if (!atom->complete) {
        ink_write(out, style, INK_WARNING,
                  atom->held && atom->holds
                      ? "  This is partial: other causes may be lost, gained or kept (see "
                        "--max-causes)."
                      : "  This is partial: there may be more causes (see --max-causes).");
        text_put_char(out, '\n');
    }
}

static void write_unmet(Text *out, const WhatIf *answer, const UnmetGoal *goal,
                        const Style *style) {
    text_put_char(out, '\n');
    ink_write(out, style, INK_STRONG, goal->text);
    text_put(out, goal->was_met ? " is now false" : " is still false");
    if (goal->is_possible == VERDICT_NO) {
        text_format(out, " in every model%s.\n", answer->scope);
    } else {
        text_put(out, goal->is_possible == VERDICT_YES
                          ? " in the closest model, but true in another.\n"
                          : " in the closest model; whether another has it is undecided.\n");
    }
}

static void write_atoms(Text *out, const Symbols *symbols, const SymbolVec *atoms,
                        const char *truth, const Style *style) {
    if (atoms->count == 0) {
        return;
    }
    counted_write(out, atoms->count, "atom");
    text_format(out, " become%s %s:", atoms->count == 1 ? "s" : "", truth);
    size_t column = LINE_WIDTH;
    for (uint32_t i = 0; i < atoms->count && i < MOST_CHANGED_ATOMS; i++) {
        const char *atom = symbol_spelling(out->arena, symbols, atoms->items[i]);
        const size_t width = utf8_length(slice_of(atom)) + 1;
        const bool wraps = column + width > LINE_WIDTH;
        text_put(out, wraps ? "\n  " : " ");
        column = (wraps ? 1 : column) + width;
        ink_write(out, style, INK_PLAIN, atom);
    }
    if (atoms->count > MOST_CHANGED_ATOMS) {
        text_put(out, "\n  … and ");
        count_write(out, atoms->count - MOST_CHANGED_ATOMS);
        text_put(out, " more, which --format json lists");
    }
    text_put_char(out, '\n');
}

void what_if_write_text(Text *out, const WhatIf *answer, const Style *style) {
    const Symbols *symbols = answer->before->program->symbols;
    notes_write_text(out, &answer->notes, style);
    write_changes(out, "Without: ", &answer->question.without, style);
    write_changes(out, "With: ", &answer->question.with, style);
    if (answer->after == NULL) {
        text_put_char(out, '\n');
        ink_write(out, style, INK_FAILURE, "No stable model is left");
        text_format(out,
                    "%s.\nTo see what conflicts, make the change and run `causaldbg why-unsat`.\n",
                    answer->scope);
        return;
    }
    VEC_EACH (const Comparison, atom, &answer->atoms) {
        write_comparison(out, answer->before->causes, atom, style);
    }
    VEC_EACH (const UnmetGoal, goal, &answer->unmet) {
        if (!goal->was_met || goal->is_possible != VERDICT_NO) {
            write_unmet(out, answer, goal, style);
        }
    }
    text_put(out, answer->became_false.count + answer->became_true.count > 0
                      ? "\n"
                      : "\nThe same atoms are true as before.\n");
    write_atoms(out, symbols, &answer->became_false, "false", style);
    write_atoms(out, symbols, &answer->became_true, "true", style);
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, symbols, answer->after->model, style);
    }
}

static void put_comparison(Json *json, CauseStore *store, const Comparison *atom) {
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
    VEC_EACH (const Comparison, atom, &answer->atoms) {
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

void what_if_write_json(Text *out, const WhatIf *answer, const Style *style) {
    const WhatIfQuestion *question = &answer->question;
    Json json = json_begin_document(out);
    json_put_strings(&json, "without", question->without.items, question->without.count);
    json_put_strings(&json, "with", question->with.items, question->with.count);
    json_put_bool(&json, "satisfiable", answer->after != NULL);
    if (answer->after != NULL) {
        put_outcome(&json, answer);
    }
    json_put_strings(&json, "notes", answer->notes.items, answer->notes.count);
    if (style->show_model && answer->after != NULL) {
        json_put_model(&json, answer->after->program->symbols, answer->after->model);
    }
    json_end_document(&json);
}
