#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/why_not/answer.h"
#include "questions/why_unsat/conflict_wording.h"
#include "report/parts/reason_rows.h"

enum { USUAL_CHANGES = 8, USUAL_TREES = 8 };

static void add_absence(Document *document, const Reasons *reasons, const Absence *absence) {
    const Symbols *symbols = reasons->world->program->symbols;
    const Pattern atom = reasons->list.items[absence->reasons.items[0]].atom;
    if (absence->reasons.count > 1 || pattern_has_hole(symbols, atom)) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain("No true atom matches "),
                     code(INK_STRONG, absence->text), plain("."));
    } else {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     symbol_phrase(document->arena, INK_STRONG, symbols, atom),
                     plain(" is false."));
    }
}

static void add_changes(Document *document, Sentence *words, const char *verb,
                        const SymbolVec *atoms) {
    if (atoms->count > 0) {
        SENTENCE_ADD(document->arena, words, plain(verb));
        sentence_add_symbols(document->arena, words, INK_CHOICE, document->world->program->symbols,
                             atoms, document_shown(document, atoms->count, USUAL_CHANGES));
    }
}

static Sentence change_sentence(Document *document, const Prospect *prospect) {
    Arena *arena = document->arena;
    Sentence words = SENTENCE(
        arena,
        plain(prospect->is_fewest ? "The nearest differs in "
                                  : "One, perhaps not the nearest, differs in "),
        plain(counted_words(arena, prospect->gained.count + prospect->lost.count, "choice")));
    add_changes(document, &words, ": add ", &prospect->gained);
    add_changes(document, &words, prospect->gained.count > 0 ? "; drop " : ": drop ",
                &prospect->lost);
    SENTENCE_ADD(arena, &words, plain("."));
    return words;
}

static Sentence cost_sentence(Arena *arena, const Model *best, const Model *own) {
    Sentence words =
        SENTENCE(arena,
                 plain(best->optimality == OPTIMALITY_PROVEN ? "The best model with it costs "
                                                             : "The best found with it costs "),
                 plain(model_cost_words(arena, best)));
    if (own->costs.count > 0 && model_compare_costs(best, own) == 0) {
        SENTENCE_ADD(arena, &words, plain(", as this one does"));
    } else if (own->costs.count > 0) {
        SENTENCE_ADD(arena, &words, plain("; this one costs "),
                     plain(model_cost_words(arena, own)));
    }
    SENTENCE_ADD(arena, &words, plain("."));
    return words;
}

static const char *verdict_words(Arena *arena, const Prospect *prospect, const char *scope) {
    if (prospect->possible == VERDICT_UNDECIDED) {
        return "Whether another model has it is undecided: the search reached its limit.";
    }
    if (prospect->possible == VERDICT_YES) {
        return string_format(arena, "Another model%s has it.", scope);
    }
    return string_format(arena, "No model%s has it%s", scope,
                         prospect->conflict.culprits.count > 0 ? ". It is ruled out by:"
                         : prospect->conflict.is_minimal       ? ", and no constraint is to blame."
                                                               : ".");
}

static void add_line(Document *document, Sentence words) {
    document_add_words(document, BLOCK_LEAD, words)->indent = ROW_INDENT;
}

static void add_prospect(Document *document, const WhyNot *answer, const Absence *absence) {
    Arena *arena = document->arena;
    const Prospect *prospect = &absence->prospect;
    document_add_heading(document,
                         answer->absences.count == 1
                             ? "Other models"
                             : string_format(arena, "Other models, for %s", absence->text));
    add_line(document, SENTENCE(arena, plain(verdict_words(arena, prospect, answer->scope))));
    if (prospect->gained.count + prospect->lost.count > 0) {
        add_line(document, change_sentence(document, prospect));
    }
    if (prospect->best != NULL) {
        add_line(document, cost_sentence(arena, prospect->best, document->world->model));
    }
    if (prospect->conflict.culprits.count > 0) {
        document_add_conflict(document, &prospect->conflict);
    }
}

IdVec why_not_roots(Arena *arena, const WhyNot *answer) {
    IdVec roots = {0};
    VEC_EACH (const Absence, absence, &answer->absences) {
        VEC_APPEND(arena, &roots, absence->reasons.items, absence->reasons.count);
    }
    return roots;
}

static void add_trees(Document *document, const WhyNot *answer) {
    ReasonWriter *writer = reason_writer_new(document, answer->reasons);
    const IdVec roots = why_not_roots(document->arena, answer);
    const uint32_t shown = document_shown(document, roots.count, USUAL_TREES);
    for (uint32_t i = 0; i < shown; i++) {
        document_add(document, BLOCK_OUTLINE)->indent = 0;
        document_add_reason(writer, roots.items[i]);
    }
    document_say_rest(document, roots.count - shown, "false atom");
    document_add_evidence(writer, proof_writer_new(document, answer->reasons->world->proofs));
}

void why_not_word(Document *document, const void *data) {
    const WhyNot *answer = data;
    const Reasons *reasons = answer->reasons;
    const char *title =
        string_format(document->arena, "Why not %s%s", answer->absences.items[0].text,
                      answer->absences.count > 1 ? ", and others" : "");
    document_begin(document, title, &answer->notes, reasons->world);
    VEC_EACH (const Absence, absence, &answer->absences) {
        add_absence(document, reasons, absence);
    }
    document_add_root_causes(document, reasons,
                             reasons->root_causes.count == 1 ? "Root cause" : "Root causes");
    add_trees(document, answer);
    VEC_EACH (const Absence, absence, &answer->absences) {
        add_prospect(document, answer, absence);
    }
}
