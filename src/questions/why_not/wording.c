#include "questions/why_not/answer.h"
#include "report/parts/pitfalls.h"
#include "report/parts/reason_rows.h"
#include "report/parts/standing_rows.h"

enum { USUAL_TREES = 8, USUAL_ROOT_CAUSES = 6 };

static void add_rule(Document *document, const Absence *absence, const Statement *rule) {
    const bool is_constraint = rule->kind == STATEMENT_RULE && rule->head.kind == HEAD_NONE;
    DOCUMENT_SAY(document, BLOCK_LEAD, plain(is_constraint ? "The constraint at " : "The rule at "),
                 prose(INK_STRONG, absence->text),
                 plain(is_constraint             ? " does not reject this model."
                       : absence->firing == NULL ? " does not fire in this model."
                                                 : " fires for some values, such as in "),
                 code(INK_PLAIN, absence->firing));
}

static void add_absence(Document *document, const WhyNot *answer, uint32_t index) {
    Arena *arena = document->arena;
    const Absence *absence = &answer->absences.items[index];
    const Standing *standing = &answer->standings.list.items[index];
    const Symbols *symbols = answer->reasons->world->program->symbols;
    const Reason *reason = &answer->reasons->list.items[absence->reasons.items[0]];
    if (reason->rule != NULL) {
        add_rule(document, absence, reason->rule);
        return;
    }
    const Pattern atom = reason->atom;
    const Sentence opening =
        absence->reasons.count > 1 || pattern_has_hole(symbols, atom)
            ? SENTENCE(arena, plain("No true atom matches "), code(INK_STRONG, absence->text),
                       plain("."))
            : SENTENCE(arena, symbol_phrase(arena, INK_STRONG, symbols, atom), plain(" is false."));
    if (standing->kind > STANDING_POSTPONED) {
        document_add_standing(document, &answer->standings, standing, opening, false);
    } else {
        document_add_words(document, BLOCK_LEAD, opening);
    }
}

bool why_not_is_argued(const WhyNot *answer) {
    VEC_EACH (const Standing, standing, &answer->standings.list) {
        if (!standing_has_argument(standing)) {
            return false;
        }
    }
    return true;
}

IdVec why_not_roots(Arena *arena, const WhyNot *answer) {
    IdVec roots = {0};
    VEC_RESERVE(arena, &roots, answer->absences.count);
    VEC_EACH (const Absence, absence, &answer->absences) {
        VEC_APPEND(arena, &roots, absence->reasons.items, absence->reasons.count);
    }
    return roots;
}

void why_not_add_trees(Document *document, const WhyNot *answer, ReasonWriter *writer) {
    IdVec roots = why_not_roots(document->arena, answer);
    const uint32_t count = roots.count;
    roots.count = document_shown(document, count, USUAL_TREES);
    VEC_EACH (const ReasonId, root, &roots) {
        document_add(document, BLOCK_OUTLINE)->indent = 0;
        document_add_reason(writer, *root);
    }
    document_say_rest(document, count - roots.count, "false atom");
}

/* After an argument, only mistakes are news. */
static void add_root_causes(Document *document, const WhyNot *answer) {
    RootCauseVec causes = answer->reasons->root_causes;
    const bool is_argued = why_not_is_argued(answer);
    while (is_argued && causes.count > 0 && !VEC_LAST(&causes).is_mistake) {
        causes.count--;
    }
    if (causes.count > 0) {
        document_add_heading(document, causes.count == 1 ? "Root cause" : "Root causes");
        document_add_root_causes(document, answer->reasons, &causes, USUAL_ROOT_CAUSES);
    }
}

void why_not_word(Document *document, const void *data) {
    const WhyNot *answer = data;
    const Reasons *reasons = answer->reasons;
    const char *title =
        string_format(document->arena, "Why not %s%s", answer->absences.items[0].text,
                      answer->absences.count > 1 ? ", and others" : "");
    document_begin(document, title, &answer->notes, reasons->world);
    if (answer->absences.items[0].apart != NULL) {
        why_not_word_conjunction(document, answer);
        return;
    }
    for (uint32_t i = 0; i < answer->absences.count; i++) {
        add_absence(document, answer, i);
    }
    /* For a rule, its closest instances are the answer, so they come first. */
    const bool is_about_rule = reasons->list.items[0].rule != NULL;
    ReasonWriter *writer = reason_writer_new(document, reasons);
    if (is_about_rule) {
        why_not_add_trees(document, answer, writer);
    }
    document_add_hints(document, answer->hints);
    add_root_causes(document, answer);
    if (why_not_is_argued(answer) && document->is_excerpted) {
        return;
    }
    if (why_not_is_argued(answer)) {
        document_add_heading(document, "In this model");
    }
    if (!is_about_rule) {
        why_not_add_trees(document, answer, writer);
    }
    document_add_evidence(writer, proof_writer_new(document, reasons->world->proofs));
    document_add_postponed(document, &answer->standings);
}
