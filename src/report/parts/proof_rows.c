/* Under each step come its short lines first and its subproofs last, which keeps a step next to
 * its facts and assumptions. A subproof that would start too far to the right is put off, and
 * starts again at the margin; so the recursion here is only a few levels deep. */
#include "report/parts/proof_rows.h"

#include "base/symbol_write.h"
#include "report/fold/outline.h"
#include "report/parts/step_text.h"
#include "report/parts/values.h"
#include "report/phrases.h"

enum { DEEPEST_LEVEL = 10, SHORT_RULE = 40, LONGEST_RULE = 400 };
enum { USUAL_ASIDES = 8, USUAL_GIVENS = 6, USUAL_CHOICES = 24 };

struct ProofWriter {
    Document *document;
    Arena *arena;
    const Proofs *proofs;
    Outliner *outliner;
    Table proof_counts; /* by atom: how many different proofs of it were written */
    Table ordinals;     /* by step: which of those it is, from 1 */
    Table rules;        /* the offsets of the statements that were written */

    /* Of the proof that is being written. */
    Outline outline;
    bool *is_written; /* by node */
    IdVec put_off;
    Table givens; /* the background atoms that were named */
};

static const Step *step_at(const ProofWriter *writer, StepId step) {
    return &writer->proofs->steps.items[step];
}

static Ink ink_of(StepKind kind) {
    return kind == STEP_RULE ? INK_PLAIN : kind == STEP_FACT ? INK_SOURCE : INK_CHOICE;
}

static Phrase atom_of(const ProofWriter *writer, Ink ink, StepId step) {
    return symbol_phrase(writer->arena, ink, writer->proofs->program->symbols,
                         step_at(writer, step)->atom);
}

static Sentence subject_of(const ProofWriter *writer, StepId step) {
    const char *sentence = sentence_words(writer->arena, writer->proofs, step);
    const Ink ink = ink_of(step_at(writer, step)->kind);
    return SENTENCE(writer->arena,
                    sentence != NULL ? prose(ink, sentence) : atom_of(writer, ink, step));
}

static Phrase label_of(const ProofWriter *writer, StepId step) {
    const char *label = label_words(writer->arena, writer->proofs, step);
    if (label != NULL && step_label_is_generated(writer->proofs, step)) {
        /* Its arguments are values that the row and its branches show anyway. */
        return code(INK_FAINT, slice_copy(writer->arena, (Slice){label, strcspn(label, "(")}));
    }
    return code(INK_LABEL, label);
}

/* The background that no earlier row of the proof has named; empty if there is none. */
static Sentence givens_of(ProofWriter *writer, const OutlineNode *node) {
    SymbolVec fresh = {0};
    VEC_EACH (const Symbol, atom, &node->named) {
        if (table_insert(writer->arena, &writer->givens, *atom)) {
            VEC_PUSH(writer->arena, &fresh, *atom);
        }
    }
    Sentence givens = SENTENCE(writer->arena, prose(INK_FAINT, fresh.count > 0 ? "given " : NULL));
    sentence_add_symbols(writer->arena, &givens, INK_FAINT, writer->proofs->program->symbols,
                         &fresh, document_shown(writer->document, fresh.count, USUAL_GIVENS));
    return givens;
}

/* The rule is shown as written: the subject and the branches give its values. Once it has been, the
 * `givens` move into its place, and a long one is not repeated. */
static void add_rule(ProofWriter *writer, Sentence *remark, const Step *step, const StepText *text,
                     Sentence *givens) {
    Arena *arena = writer->arena;
    const bool is_new =
        table_insert(arena, &writer->rules, step_statement(writer->proofs, step)->span.begin);
    const bool is_chosen = step->kind != STEP_RULE;
    if (!is_new && givens->count > 0) {
        SENTENCE_ADD(arena, remark, plain(is_chosen ? ", " : NULL));
        sentence_append(arena, remark, *givens);
        givens->count = 0;
    } else if (is_new || strlen(text->source) <= SHORT_RULE) {
        SENTENCE_ADD(arena, remark, prose(INK_FAINT, is_chosen ? " by " : NULL),
                     code(INK_PLAIN, abbreviated(arena, text->source, LONGEST_RULE)));
    } else if (!is_chosen) {
        SENTENCE_ADD(arena, remark, prose(INK_FAINT, "as above"));
    }
}

/* A sentence takes the place of the atom, which then takes that of the label. */
static Sentence remark_of(ProofWriter *writer, StepId id, const StepText *text, Sentence *givens) {
    Arena *arena = writer->arena;
    const Step *step = step_at(writer, id);
    const bool is_sentence = sentence_words(arena, writer->proofs, id) != NULL;
    const bool is_focused = writer->document->style->focus.count > 0;
    Sentence remark =
        SENTENCE(arena, is_sentence ? atom_of(writer, INK_PLAIN, id) : label_of(writer, id));
    if (!writer->document->style->brief && !(is_focused && step->kind == STEP_RULE)) {
        SENTENCE_ADD(arena, &remark,
                     plain(remark.count == 0 ? NULL
                           : is_sentence     ? ", "
                                             : ": "),
                     prose(ink_of(step->kind), step_kind_word(step->kind)));
        if (step->kind != STEP_FACT && step->kind != STEP_EXTERNAL && !is_focused) {
            add_rule(writer, &remark, step, text, givens);
        }
    }
    SENTENCE_ADD(arena, &remark, prose(INK_WARNING, step->approximate ? " (approximate)" : NULL));
    return remark;
}

/* In one row, however many there are. */
static void add_asides(ProofWriter *writer, uint32_t depth, const StringVec *asides,
                       const char *prefix, const char *meaning) {
    Arena *arena = writer->arena;
    if (asides->count == 0) {
        return;
    }
    const uint32_t shown = document_shown(writer->document, asides->count, USUAL_ASIDES);
    const char **items = ARENA_ARRAY(arena, const char *, shown);
    for (uint32_t i = 0; i < shown; i++) {
        items[i] = string_format(arena, "%s%s", prefix,
                                 abbreviated(arena, asides->items[i], LONGEST_RULE));
    }
    Row row = {depth, .remark = SENTENCE(arena, prose(INK_FAINT, meaning))};
    sentence_add_list(arena, &row.subject, INK_ASSUMPTION, items, shown, asides->count);
    document_add_row(writer->document, row);
}

static Sentence choices_of(const ProofWriter *writer, const OutlineNode *fold) {
    const uint32_t count = fold->named.count;
    Sentence words = SENTENCE(writer->arena, prose(INK_FAINT, count == 0   ? NULL
                                                              : count == 1 ? "with the choice "
                                                                           : "with the choices "));
    sentence_add_symbols(writer->arena, &words, INK_CHOICE, writer->proofs->program->symbols,
                         &fold->named, document_shown(writer->document, count, USUAL_CHOICES));
    return words;
}

static void remember(ProofWriter *writer, StepId step) {
    const Symbol atom = step_at(writer, step)->atom;
    const uint32_t earlier = table_get(&writer->proof_counts, atom);
    const uint32_t ordinal = earlier == NO_ID ? 1 : earlier + 1;
    if (!table_has(&writer->ordinals, step)) {
        table_put(writer->arena, &writer->proof_counts, atom, ordinal);
        table_put(writer->arena, &writer->ordinals, step, ordinal);
    }
}

/* An atom can have several proofs, and then the reader must be told which one is meant. */
static const char *reference_to(const ProofWriter *writer, const OutlineNode *node) {
    const uint32_t count = table_get(&writer->proof_counts, step_at(writer, node->step)->atom);
    return node->kind != OUTLINE_STEP || count == 1
               ? "see above"
               : string_format(writer->arena, "see above (its proof %u of %u)",
                               table_get(&writer->ordinals, node->step), count);
}

/* A fold has the step of the first that it hides. */
static const char *anchor_of(const ProofWriter *writer, const OutlineNode *node) {
    return string_format(writer->arena, "%c%u", node->kind == OUTLINE_STEP ? 'p' : 'f', node->step);
}

/* A run is listed from its end, as the rows above it are. */
static const char *examples_of(const ProofWriter *writer, const OutlineNode *fold) {
    if (fold->run.count == 0 || fold->run.count > document_room(writer->document)) {
        return fold->summary.examples;
    }
    Text atoms = text_new(writer->arena);
    for (uint32_t i = fold->run.count; i-- > 0;) {
        symbol_write(&atoms, writer->proofs->program->symbols,
                     step_at(writer, fold->run.items[i])->atom);
        text_put(&atoms, i > 0 ? ", " : "");
    }
    return text_string(&atoms);
}

static Row row_of(const ProofWriter *writer, const OutlineNode *node, uint32_t depth) {
    static const char *const LEADS[] = {[OUTLINE_RUN] = "… through ",
                                        [OUTLINE_FAN] = "… and ",
                                        [OUTLINE_DEEP] = "… from ",
                                        [OUTLINE_HIDDEN] = "… hiding "};
    if (node->kind == OUTLINE_STEP) {
        return (Row){depth, .subject = subject_of(writer, node->step),
                     .atom = symbol_spelling(writer->arena, writer->proofs->program->symbols,
                                             step_at(writer, node->step)->atom)};
    }
    return (Row){depth, .subject = SENTENCE(writer->arena, prose(INK_WARNING, LEADS[node->kind]),
                                            prose(INK_WARNING, node->summary.size),
                                            prose(INK_WARNING, ": "),
                                            prose(INK_WARNING, examples_of(writer, node)))};
}

static void add_node(ProofWriter *writer, uint32_t index, uint32_t depth);

/* The rest of a fan stays beside the samples before it. */
static void add_premises(ProofWriter *writer, const OutlineNode *node, uint32_t depth,
                         bool short_ones) {
    bool is_short = false;
    VEC_EACH (const uint32_t, index, &node->premises) {
        const OutlineNode *premise = &writer->outline.nodes.items[*index];
        if (premise->kind != OUTLINE_FAN) {
            is_short = premise->kind == OUTLINE_STEP && premise->premises.count == 0;
        }
        if (is_short == short_ones) {
            add_node(writer, *index, depth);
        }
    }
}

static void unfold(ProofWriter *writer, uint32_t index, uint32_t depth) {
    const OutlineNode *node = &writer->outline.nodes.items[index];
    Row row = row_of(writer, node, depth);
    StepText text = {0};
    Sentence named =
        node->kind == OUTLINE_STEP ? givens_of(writer, node) : choices_of(writer, node);
    writer->is_written[index] = true;
    row.anchor = anchor_of(writer, node);
    if (node->kind == OUTLINE_STEP) {
        text = step_text(writer->proofs, node->step, writer->arena);
        remember(writer, node->step);
        row.place = text.place;
        row.remark = remark_of(writer, node->step, &text, &named);
    }
    document_add_row(writer->document, row);
    if (named.count > 0) {
        document_add_row(writer->document, (Row){depth + 1, .subject = named});
    }
    add_premises(writer, node, depth + 1, true);
    const Style *style = writer->document->style;
    if (style->focus.count > 0 && node->kind == OUTLINE_STEP) {
        const StringVec absent = focused_absences(writer->proofs, node, style, writer->arena);
        add_asides(writer, depth + 1, &absent, "not ", "assumed absent");
    } else if (!style->brief) {
        add_asides(writer, depth + 1, &text.muted, "", "muted");
        add_asides(writer, depth + 1, &text.absent, "not ", "assumed absent");
        add_asides(writer, depth + 1, &text.conditions, "",
                   text.conditions.count == 1 ? "condition" : "conditions");
    }
    add_premises(writer, node, depth + 1, false);
}

static void add_node(ProofWriter *writer, uint32_t index, uint32_t depth) {
    const OutlineNode *node = &writer->outline.nodes.items[index];
    const bool is_fact =
        node->kind == OUTLINE_STEP && step_at(writer, node->step)->kind == STEP_FACT;
    const bool is_above = (writer->is_written[index] || node->repeated) && !is_fact;
    if (!is_above && (depth < DEEPEST_LEVEL || node->premises.count == 0)) {
        unfold(writer, index, depth);
        return;
    }
    Row row = row_of(writer, node, depth);
    row.remark =
        SENTENCE(writer->arena, reference(is_above ? reference_to(writer, node) : "see below",
                                          anchor_of(writer, node)));
    document_add_row(writer->document, row);
    if (!is_above) {
        VEC_PUSH(writer->arena, &writer->put_off, index);
    }
}

ProofWriter *proof_writer_new(Document *document, const Proofs *proofs) {
    return ARENA_MAKE(document->arena, ProofWriter, .document = document, .arena = document->arena,
                      .proofs = proofs,
                      .outliner = outliner_new(document->arena, proofs, document->style));
}

void document_add_proof(ProofWriter *writer, StepId root) {
    Document *document = writer->document;
    if (document->medium == MEDIUM_PICTURE) {
        return;
    }
    writer->outline =
        outliner_next(writer->outliner, writer->arena, &root, 1, document_room(document));
    writer->is_written = ARENA_ARRAY(writer->arena, bool, writer->outline.nodes.count);
    writer->put_off.count = 0;
    writer->givens = (Table){0};
    document_continue(document, BLOCK_OUTLINE);
    add_node(writer, writer->outline.roots.items[0], 0);
    for (uint32_t i = 0; i < writer->put_off.count; i++) {
        if (!writer->is_written[writer->put_off.items[i]]) {
            document_add(document, BLOCK_OUTLINE);
            unfold(writer, writer->put_off.items[i], 0);
        }
    }
    document->is_folded |= writer->outline.hidden_steps > 0;
    document->names_background |= writer->outline.names_background;
    document->passes_over |= writer->outline.skipped_steps > 0;
}

const Table *proof_writer_steps(const ProofWriter *writer) {
    return &writer->ordinals;
}
