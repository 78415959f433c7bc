#include "report/parts/reason_text.h"

#include "analysis/phrases.h"
#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/fold/outline.h"
#include "report/fold/reason_outline.h"
#include "report/notation/rows.h"

enum { DEEPEST_LEVEL = 14, LONGEST_RULE = 160, MOST_ROOT_CAUSES = 6, MOST_PROOFS = 8 };

struct ReasonWriter {
    Arena *arena;
    const Reasons *reasons;
    ProofWriter *proofs;
    const Style *style;
    bool *is_shown; /* by reason */
    Table proved;   /* the steps whose proofs it has written */
    bool is_folded;
};

typedef struct {
    ReasonWriter *writer;
    Arena *arena;
    ReasonOutline outline;
    const char **stems; /* by item: what stands before the rows under it */
    IdVec put_off;
    IdVec proofs;
    RowVec rows;
} Tree;

static const char *place_of(Arena *arena, const Reasons *reasons, const Statement *statement) {
    const Sources *sources = reasons->world->program->sources;
    return place_words(arena, sources_file_of(sources, statement->span)->name,
                       sources_line(sources, statement->span));
}

static Row reason_row(const Tree *tree, const ReasonItem *item, const char *aside) {
    const Reasons *reasons = tree->writer->reasons;
    const Reason *reason = &reasons->list.items[item->reason];
    const char *atom = symbol_spelling(tree->arena, reasons->world->program->symbols, reason->atom);
    const char *remark = aside != NULL ? aside : reason->remark;
    const bool is_end = aside == NULL && reason->state <= REASON_BASELESS;
    return (Row){.subject = {item->depth == 0 ? INK_STRONG : INK_FAILURE,
                             abbreviated(tree->arena, atom, LONGEST_RULE)},
                 .phrases = {{INK_FAINT, remark != NULL ? "is missing:" : "is missing"},
                             {is_end ? INK_FAILURE : INK_FAINT, remark}}};
}

static Row blocker_row(Tree *tree, const Blocker *blocker) {
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        if (evidence->proof != NO_ID) {
            VEC_PUSH(tree->arena, &tree->proofs, evidence->proof);
        }
    }
    const Ink ink = blocker->obstacle >= OBSTACLE_CHOICE ? INK_CHOICE : INK_FAILURE;
    return (Row){.subject = {ink, abbreviated(tree->arena, blocker->literal, LONGEST_RULE)},
                 .phrases = {{ink, blocker->verdict}}};
}

static Row row_of(Tree *tree, const ReasonItem *item) {
    Arena *arena = tree->arena;
    const Reasons *reasons = tree->writer->reasons;
    switch (item->kind) {
    case ITEM_REASON:
        return reason_row(tree, item, NULL);
    case ITEM_REPEAT:
        return reason_row(tree, item, "shown elsewhere");
    case ITEM_LOOP:
        return reason_row(tree, item, "a loop, see above");
    case ITEM_FOLDED:
        return reason_row(tree, item, "…");
    case ITEM_MISS:
        return (Row){
            .subject = {
                INK_PLAIN,
                string_format(arena, "%s  %s", place_of(arena, reasons, item->miss->statement),
                              abbreviated(arena, near_miss_words(arena, reasons, item->miss),
                                          LONGEST_RULE))}};
    case ITEM_BLOCKER:
        return blocker_row(tree, item->blocker);
    default:
        return (Row){
            .subject = {INK_WARNING,
                        string_format(arena, "… %s %s", item->kind == ITEM_RUN ? "through" : "and",
                                      item->summary)}};
    }
}

static void add_row(Tree *tree, Row row, const char *branches) {
    row.branches = branches;
    VEC_PUSH(tree->arena, &tree->rows, row);
}

/* A reason that would start too far to the right is put off, and starts again at the margin. */
static void add_subtree(Tree *tree, uint32_t top) {
    const ReasonItem *items = tree->outline.items.items;
    const uint32_t count = tree->outline.items.count;
    add_row(tree, row_of(tree, &items[top]), "");
    tree->stems[top] = "";
    for (uint32_t i = top + 1; i < count && items[i].depth > items[top].depth; i++) {
        const ReasonItem *item = &items[i];
        const char *stem = tree->stems[item->parent];
        if (stem == NULL) {
            continue;
        }
        const char *own = string_format(tree->arena, "%s%s", stem, item->is_last ? "└─ " : "├─ ");
        if (item->kind == ITEM_REASON && item->depth - items[top].depth >= DEEPEST_LEVEL &&
            i + 1 < count && items[i + 1].parent == i) {
            add_row(tree, reason_row(tree, item, "see below"), own);
            VEC_PUSH(tree->arena, &tree->put_off, i);
        } else {
            add_row(tree, row_of(tree, item), own);
            tree->stems[i] =
                string_format(tree->arena, "%s%s", stem, item->is_last ? "   " : "│  ");
        }
    }
}

static void write_proofs(const Tree *tree, Text *out, const char *indent) {
    ReasonWriter *writer = tree->writer;
    uint32_t written = 0;
    VEC_EACH (const StepId, proof, &tree->proofs) {
        if (written == MOST_PROOFS && !table_has(&writer->proved, *proof)) {
            writer->is_folded = true;
        } else if (table_insert(writer->arena, &writer->proved, *proof)) {
            if (written++ == 0) {
                text_format(out, "\n%s", indent);
                ink_write(out, writer->style, INK_STRONG, "Why the true atoms hold");
                text_put_char(out, '\n');
            }
            proof_write(writer->proofs, out, *proof, string_format(tree->arena, "%s  ", indent));
        }
    }
}

ReasonWriter *reason_writer_new(Arena *arena, const Reasons *reasons, ProofWriter *proofs,
                                const Style *style) {
    ReasonWriter *writer = ARENA_NEW(arena, ReasonWriter);
    *writer = (ReasonWriter){.arena = arena,
                             .reasons = reasons,
                             .proofs = proofs,
                             .style = style,
                             .is_shown = ARENA_ARRAY(arena, bool, reasons->list.count)};
    return writer;
}

void reason_write(ReasonWriter *writer, Text *out, ReasonId reason, const char *indent) {
    Tree tree = {.writer = writer, .arena = arena_new(writer->arena)};
    tree.outline = reason_outline_new(tree.arena, writer->reasons, &reason, 1, writer->style,
                                      style_most_nodes(writer->style), writer->is_shown);
    tree.stems = ARENA_ARRAY(tree.arena, const char *, tree.outline.items.count);
    add_subtree(&tree, 0);
    for (uint32_t i = 0; i < tree.put_off.count; i++) {
        guard_tick(arena_guard(tree.arena));
        add_row(&tree, (Row){0}, "");
        add_subtree(&tree, tree.put_off.items[i]);
    }
    rows_write(out, writer->style, &tree.rows, indent);
    write_proofs(&tree, out, indent);
    writer->is_folded |= tree.outline.is_folded;
    arena_free(tree.arena);
}

const char *root_cause_words(Arena *arena, const RootCause *cause) {
    Text words = text_new(arena);
    abbreviation_write(&words, slice_of(cause->words), (size_t)2 * LONGEST_RULE);
    if (cause->alike > 0) {
        text_put(&words, " (and ");
        count_write(&words, cause->alike);
        text_put(&words, " more like it)");
    }
    return text_string(&words);
}

void root_causes_write(const ReasonWriter *writer, Text *out, const char *indent) {
    Arena *scratch = arena_new(writer->arena);
    const Reasons *reasons = writer->reasons;
    const uint32_t count = reasons->root_causes.count;
    RowVec rows = {0};
    for (uint32_t i = 0; i < count && i < MOST_ROOT_CAUSES; i++) {
        const RootCause *cause = &reasons->root_causes.items[i];
        const Phrase words = {INK_FAILURE, root_cause_words(scratch, cause)};
        Row row = {.branches = "", .subject = words};
        if (cause->statement != NULL) {
            row.subject = (Phrase){INK_FAINT, place_of(scratch, reasons, cause->statement)};
            row.phrases[0] = words;
        }
        VEC_PUSH(scratch, &rows, row);
    }
    if (count > MOST_ROOT_CAUSES) {
        const char *more =
            string_format(scratch, "… and %u more, which JSON lists", count - MOST_ROOT_CAUSES);
        VEC_PUSH(scratch, &rows, (Row){.branches = "", .subject = {INK_WARNING, more}});
    }
    rows_write(out, writer->style, &rows, indent);
    arena_free(scratch);
}

void reason_write_footnote(const ReasonWriter *writer, Text *out) {
    const StringVec *cuts = &writer->reasons->cuts;
    text_put(out, writer->is_folded || cuts->count > 0 ? "\n" : "");
    VEC_EACH (const char *const, cut, cuts) {
        ink_write(out, writer->style, INK_WARNING, "Partial: ");
        ink_write(out, writer->style, INK_WARNING, *cut);
        text_put_char(out, '\n');
    }
    if (writer->is_folded) {
        ink_write(out, writer->style, INK_FAINT,
                  "Some reasons are folded (…). --max-nodes and --depth steer this; JSON has all.");
        text_put_char(out, '\n');
    }
}
