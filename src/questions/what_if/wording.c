#include "base/counts.h"
#include "questions/what_if/answer.h"
#include "report/parts/values.h"

enum { USUAL_COMPARISONS = 12, USUAL_CHANGED_ATOMS = 40 };

static void add_changes(Document *document, const char *lead, const StringVec *texts) {
    VEC_EACH (const char *const, text, texts) {
        DOCUMENT_SAY(document, BLOCK_LEAD, prose(INK_FAINT, lead), code(INK_STRONG, *text));
    }
}

static bool is_unchanged(const CauseComparison *atom) {
    bool is_same = atom->complete;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        is_same = is_same && (fate == FATE_KEPT || atom->causes[fate].count == 0);
    }
    return is_same;
}

static const char *outcome_words(const CauseComparison *atom) {
    if (atom->held != atom->holds) {
        return atom->holds ? " now holds." : " no longer holds.";
    }
    return is_unchanged(atom) ? " still holds, with the same causes." : " still holds.";
}

static void add_fate(Document *document, Fate fate, Sentence words) {
    Arena *arena = document->arena;
    document_add_row(
        document, (Row){.subject = SENTENCE(arena, prose(INK_STRONG, fate_name(fate)), plain(":")),
                        .remark = words});
}

/* Causes that are too large to write out are only counted. */
static void add_causes(Document *document, CauseStore *store, Fate fate,
                       const ProvedCauseVec *causes) {
    Arena *arena = document->arena;
    uint32_t too_large = 0;
    VEC_EACH (const ProvedCause, cause, causes) {
        if (cause->minimal && cause_path_labels(store, cause->cause) > MOST_PATH_LABELS) {
            too_large++;
        } else {
            add_fate(document, fate, cause_sentence(arena, store, cause, LONG_TERM));
        }
    }
    if (too_large > 0) {
        add_fate(document, fate,
                 SENTENCE(arena, plain(counted_words(arena, too_large, "cause")),
                          plain(" too large to write out")));
    }
}

static void add_comparison(Document *document, CauseStore *store, const CauseComparison *atom) {
    Arena *arena = document->arena;
    DOCUMENT_SAY(document, BLOCK_HEADING,
                 symbol_phrase(arena, INK_STRONG, cause_store_symbols(store), atom->atom),
                 prose(atom->holds ? INK_PLAIN : INK_FAILURE, outcome_words(atom)));
    document_add(document, BLOCK_LIST)->indent = ROW_INDENT;
    for (Fate fate = 0; fate < FATE_COUNT && !is_unchanged(atom); fate++) {
        add_causes(document, store, fate, &atom->causes[fate]);
    }
    if (!atom->complete) {
        const char *partial =
            atom->held && atom->holds
                ? "This is partial: other causes may be lost, gained or kept (see --max-causes)."
                : "This is partial: there may be more causes (see --max-causes).";
        document_add_row(document, (Row){.subject = SENTENCE(arena, prose(INK_WARNING, partial))});
    }
}

static void add_unmet(Document *document, const WhatIf *answer, const UnmetGoal *goal) {
    const char *where = goal->is_possible == VERDICT_NO
                            ? string_format(document->arena, " in every model%s.", answer->scope)
                        : goal->is_possible == VERDICT_YES
                            ? " in the closest model, but true in another."
                            : " in the closest model; whether another has it is undecided.";
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, code(INK_STRONG, goal->text),
                 plain(goal->was_met ? " is now false" : " is still false"), plain(where));
}

static void add_atoms(Document *document, const Symbols *symbols, const SymbolVec *atoms,
                      const char *truth) {
    if (atoms->count == 0) {
        return;
    }
    Arena *arena = document->arena;
    DOCUMENT_SAY(document, BLOCK_HEADING, plain(counted_words(arena, atoms->count, "atom")),
                 plain(atoms->count == 1 ? " becomes " : " become "), plain(truth));
    DocumentBlock *list = document_add(document, BLOCK_PARAGRAPH);
    list->indent = ROW_INDENT;
    sentence_add_symbols(arena, &list->words, INK_PLAIN, symbols, atoms,
                         document_shown(document, atoms->count, USUAL_CHANGED_ATOMS));
}

void what_if_word(Document *document, const void *data) {
    const WhatIf *answer = data;
    const Symbols *symbols = answer->before->program->symbols;
    document_begin(document, "What if the program changed?", &answer->notes, answer->after);
    add_changes(document, "Without: ", &answer->question.without);
    add_changes(document, "With: ", &answer->question.with);
    if (answer->after == NULL) {
        DOCUMENT_SAY(document, BLOCK_HEADING, prose(INK_FAILURE, "No stable model is left"),
                     plain(answer->scope), plain("."));
        DOCUMENT_SAY(
            document, BLOCK_PARAGRAPH,
            plain("To see what conflicts, make the change and run `causaldbg why-unsat`."));
        return;
    }
    const uint32_t shown = document_shown(document, answer->atoms.count, USUAL_COMPARISONS);
    for (uint32_t i = 0; i < shown; i++) {
        add_comparison(document, answer->before->causes, &answer->atoms.items[i]);
    }
    document_say_rest(document, answer->atoms.count - shown, "atom");
    VEC_EACH (const UnmetGoal, goal, &answer->unmet) {
        if (!goal->was_met || goal->is_possible != VERDICT_NO) {
            add_unmet(document, answer, goal);
        }
    }
    if (answer->became_false.count + answer->became_true.count == 0) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, plain("The same atoms are true as before."));
    }
    add_atoms(document, symbols, &answer->became_false, "false:");
    add_atoms(document, symbols, &answer->became_true, "true:");
}
