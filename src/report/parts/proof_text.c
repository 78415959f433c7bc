/* Under each step come its short lines first and its subproofs last, which keeps a step next to
 * its facts and assumptions. A subproof that would start too far to the right is put off, and
 * starts again at the margin; so the recursion here is only a few levels deep. */
#include "report/parts/proof_text.h"

#include "analysis/phrases.h"
#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/fold/outline.h"
#include "report/notation/rows.h"
#include "report/parts/value_words.h"

enum { DEEPEST_LEVEL = 10, LONGEST_RULE = 120, MOST_ASIDES = 8 };

struct ProofWriter {
    Arena *arena;
    const Proofs *proofs;
    const Style *style;
    Outliner *outliner;
    Table proof_counts; /* by atom: how many different proofs of it were written */
    Table ordinals;     /* by step: which of those it is, from 1 */
    bool folded, skipped;
};

typedef struct {
    ProofWriter *writer;
    Arena *arena;
    Outline outline;
    bool *written; /* by node */
    IdVec put_off;
    RowVec rows;
} Tree;

/* What hangs under a step: a node of the outline, or else a ready row. */
typedef struct {
    uint32_t node;
    Row row;
} Branch;

typedef VEC(Branch) BranchVec;

static const Step *step_at(const Tree *tree, StepId step) {
    return &tree->writer->proofs->steps.items[step];
}

static const char *spelling(const Tree *tree, Symbol symbol) {
    return symbol_spelling(tree->arena, tree->writer->proofs->program->symbols, symbol);
}

static Ink ink_of(StepKind kind) {
    if (kind == STEP_RULE) {
        return INK_PLAIN;
    }
    return kind == STEP_FACT ? INK_SOURCE : INK_CHOICE;
}

static Phrase subject_of(const Tree *tree, StepId step) {
    const char *sentence = sentence_words(tree->arena, tree->writer->proofs, step);
    return (Phrase){ink_of(step_at(tree, step)->kind),
                    sentence != NULL ? sentence : spelling(tree, step_at(tree, step)->atom)};
}

/* The label, or the atom if a sentence has taken its place. */
static Phrase name_of(const Tree *tree, StepId step, bool ends_row) {
    const Proofs *proofs = tree->writer->proofs;
    if (sentence_words(tree->arena, proofs, step) != NULL) {
        const char *atom = spelling(tree, step_at(tree, step)->atom);
        return (Phrase){INK_PLAIN, string_format(tree->arena, ends_row ? "%s" : "%s,", atom)};
    }
    const char *label = label_words(tree->arena, proofs, step);
    const bool is_generated = step_label_is_generated(proofs, step);
    if (label != NULL && is_generated) {
        /* Its arguments are values that the row and its branches show anyway. */
        label = slice_copy(tree->arena, (Slice){label, strcspn(label, "(")});
    }
    return (Phrase){is_generated ? INK_FAINT : INK_LABEL,
                    label == NULL || ends_row ? label : string_format(tree->arena, "%s:", label)};
}

/* The rule is shown as written: the subject and the branches give its values. */
static Row step_row(const Tree *tree, StepId id, const StepText *text) {
    const Step *step = step_at(tree, id);
    const bool brief = tree->writer->style->brief;
    const char *kind = step_kind_word(step->kind);
    const char *rule = abbreviated(tree->arena, text->source, LONGEST_RULE);
    Row row = {.subject = subject_of(tree, id),
               .place = place_words(tree->arena, text->file, text->line)};
    row.phrases[0] = name_of(tree, id, brief);
    if (step->kind == STEP_FACT || step->kind == STEP_EXTERNAL) {
        row.phrases[1] = (Phrase){ink_of(step->kind), brief ? NULL : kind};
    } else if (!brief) {
        const bool is_sentence = sentence_words(tree->arena, tree->writer->proofs, id) != NULL;
        row.phrases[1] = (Phrase){INK_CHOICE, kind};
        row.phrases[2] = (Phrase){INK_FAINT, kind != NULL || is_sentence ? "by" : NULL};
        row.phrases[3] = (Phrase){INK_PLAIN, rule};
    }
    row.phrases[4] = (Phrase){INK_WARNING, step->approximate ? "(approximate)" : NULL};
    return row;
}

static void add_asides(const Tree *tree, BranchVec *branches, const StringVec *asides,
                       const char *prefix, const char *meaning) {
    const uint32_t shown = asides->count <= MOST_ASIDES ? asides->count : MOST_ASIDES / 2;
    for (uint32_t i = 0; i < shown + (shown < asides->count); i++) {
        Text words = text_new(tree->arena);
        if (i < shown) {
            text_format(&words, "%s%s", prefix,
                        abbreviated(tree->arena, asides->items[i], LONGEST_RULE));
        } else {
            text_put(&words, "… and ");
            count_write(&words, asides->count - shown);
            text_put(&words, " more");
            tree->writer->folded = true;
        }
        const Row row = {.subject = {INK_ASSUMPTION, text_string(&words)},
                         .phrases = {{INK_FAINT, meaning}}};
        VEC_PUSH(tree->arena, branches, (Branch){NO_ID, row});
    }
}

static void add_assumptions(const Tree *tree, BranchVec *branches, const StepText *text) {
    const StringVec muted = muted_words(tree->arena, tree->writer->proofs, text);
    add_asides(tree, branches, &muted, "", "muted");
    add_asides(tree, branches, &text->absent, "not ", "assumed absent");
    add_asides(tree, branches, &text->conditions, "", "condition");
}

/* The rest of a fan stays beside the samples before it. */
static void add_premises(const Tree *tree, BranchVec *branches, const OutlineNode *node,
                         bool short_ones) {
    bool is_short = false;
    VEC_EACH (const uint32_t, index, &node->premises) {
        const OutlineNode *premise = &tree->outline.nodes.items[*index];
        if (premise->kind != OUTLINE_FAN) {
            is_short = premise->kind == OUTLINE_STEP && premise->premises.count == 0;
        }
        if (is_short == short_ones) {
            VEC_PUSH(tree->arena, branches, (Branch){.node = *index});
        }
    }
}

static void remember(ProofWriter *writer, StepId step) {
    const Symbol atom = writer->proofs->steps.items[step].atom;
    const uint32_t earlier = table_get(&writer->proof_counts, atom);
    const uint32_t ordinal = earlier == NO_ID ? 1 : earlier + 1;
    if (!table_has(&writer->ordinals, step)) {
        table_put(writer->arena, &writer->proof_counts, atom, ordinal);
        table_put(writer->arena, &writer->ordinals, step, ordinal);
    }
}

/* An atom can have several proofs, and then the reader must be told which one is meant. */
static const char *reference_to(const Tree *tree, StepId step) {
    const ProofWriter *writer = tree->writer;
    const uint32_t count = table_get(&writer->proof_counts, step_at(tree, step)->atom);
    return count == 1 ? "see above"
                      : string_format(tree->arena, "see above (its proof %u of %u)",
                                      table_get(&writer->ordinals, step), count);
}

static Row fold_row(const Tree *tree, const OutlineNode *fold) {
    static const char *const LEADS[] = {[OUTLINE_RUN] = "… through",
                                        [OUTLINE_FAN] = "… and",
                                        [OUTLINE_DEEP] = "… from",
                                        [OUTLINE_HIDDEN] = "… hiding"};
    return (Row){.subject = {INK_WARNING, string_format(tree->arena, "%s %s", LEADS[fold->kind],
                                                        fold->summary)}};
}

static void add_row(Tree *tree, Row row, const char *branches) {
    row.branches = branches;
    VEC_PUSH(tree->arena, &tree->rows, row);
}

static void add_pointer(Tree *tree, const OutlineNode *node, const char *branches,
                        const char *where) {
    Row row = node->kind == OUTLINE_STEP ? (Row){.subject = subject_of(tree, node->step)}
                                         : fold_row(tree, node);
    row.phrases[0] = (Phrase){INK_FAINT, where};
    add_row(tree, row, branches);
}

static void add_node(Tree *tree, uint32_t index, uint32_t level, const char *own,
                     const char *below);

static void add_branches(Tree *tree, const BranchVec *branches, uint32_t level, const char *stem) {
    for (uint32_t i = 0; i < branches->count; i++) {
        const bool last = i + 1 == branches->count;
        const char *own = string_format(tree->arena, "%s%s", stem, last ? "└─ " : "├─ ");
        if (branches->items[i].node == NO_ID) {
            add_row(tree, branches->items[i].row, own);
        } else {
            add_node(tree, branches->items[i].node, level, own,
                     string_format(tree->arena, "%s%s", stem, last ? "   " : "│  "));
        }
    }
}

static void unfold(Tree *tree, uint32_t index, uint32_t level, const char *own, const char *below) {
    const OutlineNode *node = &tree->outline.nodes.items[index];
    BranchVec branches = {0};
    tree->written[index] = true;
    add_premises(tree, &branches, node, true);
    if (node->kind == OUTLINE_STEP) {
        const StepText text = step_text(tree->writer->proofs, node->step, tree->arena);
        remember(tree->writer, node->step);
        add_row(tree, step_row(tree, node->step, &text), own);
        if (!tree->writer->style->brief) {
            add_assumptions(tree, &branches, &text);
        }
    } else {
        add_row(tree, fold_row(tree, node), own);
    }
    add_premises(tree, &branches, node, false);
    add_branches(tree, &branches, level + 1, below);
}

/* `own` stands before the node's row, and `below` before the rows under it. */
static void add_node(Tree *tree, uint32_t index, uint32_t level, const char *own,
                     const char *below) {
    const OutlineNode *node = &tree->outline.nodes.items[index];
    const bool is_step = node->kind == OUTLINE_STEP;
    const bool is_fact = is_step && step_at(tree, node->step)->kind == STEP_FACT;
    if ((tree->written[index] || node->repeated) && !is_fact) {
        add_pointer(tree, node, own, is_step ? reference_to(tree, node->step) : "see above");
    } else if (level >= DEEPEST_LEVEL && node->premises.count > 0) {
        add_pointer(tree, node, own, "see below");
        VEC_PUSH(tree->arena, &tree->put_off, index);
    } else {
        unfold(tree, index, level, own, below);
    }
}

ProofWriter *proof_writer_new(Arena *arena, const Proofs *proofs, const Style *style) {
    ProofWriter *writer = ARENA_NEW(arena, ProofWriter);
    *writer = (ProofWriter){.arena = arena,
                            .proofs = proofs,
                            .style = style,
                            .outliner = outliner_new(arena, proofs, style)};
    return writer;
}

void proof_write(ProofWriter *writer, Text *out, StepId root, const char *indent) {
    Tree tree = {.writer = writer, .arena = arena_new(writer->arena)};
    tree.outline =
        outliner_next(writer->outliner, tree.arena, &root, 1, style_most_nodes(writer->style));
    tree.written = ARENA_ARRAY(tree.arena, bool, tree.outline.nodes.count);
    add_node(&tree, tree.outline.roots.items[0], 0, "", "");
    for (uint32_t i = 0; i < tree.put_off.count; i++) {
        guard_tick(arena_guard(tree.arena));
        if (!tree.written[tree.put_off.items[i]]) {
            add_row(&tree, (Row){0}, "");
            unfold(&tree, tree.put_off.items[i], 0, "", "");
        }
    }
    rows_write(out, writer->style, &tree.rows, indent);
    writer->folded |= tree.outline.hidden_steps > 0;
    writer->skipped |= tree.outline.skipped_steps > 0;
    arena_free(tree.arena);
}

void proof_write_footnote(const ProofWriter *writer, Text *out) {
    if (writer->folded || writer->skipped) {
        text_put_char(out, '\n');
    }
    if (writer->folded) {
        ink_write(out, writer->style, INK_FAINT,
                  "Parts are folded (…). --max-nodes, --depth and --hide steer this; "
                  "HTML and JSON have every step.");
        text_put_char(out, '\n');
    }
    if (writer->skipped) {
        ink_write(out, writer->style, INK_FAINT, "--brief leaves out the steps without a label.");
        text_put_char(out, '\n');
    }
}
