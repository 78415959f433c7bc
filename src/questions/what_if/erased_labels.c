#include "questions/what_if/erased_labels.h"

#include "base/symbol_scan.h"
#include "problem/known_labels.h"
#include "reduct/reduct.h"

static Label read_label(const Problem *problem, Slice text) {
    const Program *program = problem->program;
    Symbols *symbols = program->symbols;
    const Symbol symbol = symbol_scan_whole(symbol_scanner_new(problem->arena, symbols), text);
    if (symbol != NO_SYMBOL && symbol_kind(symbols, symbol) == KIND_STRING) {
        return symbol;
    }
    const Label label = symbol != NO_SYMBOL && symbol_is_atom(symbols, symbol)
                            ? constants_in_arguments(program_constants(program), symbol)
                            : NO_LABEL;
    return label != NO_LABEL ? label : symbol_string(symbols, text);
}

Status erased_labels_read(Problem *problem, const StringVec *texts, ErasedLabels *erasure) {
    const Program *program = problem->program;
    *erasure = (ErasedLabels){.statement_count = program->statements.count};
    if (texts->count == 0) {
        return STATUS_OK;
    }
    if (problem->labels.relabellings.count > 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--without cannot be combined with --relabel");
    }
    const KnownLabels *known = known_labels_new(problem->arena, program, &problem->labels);
    VEC_EACH (const char *const, text, texts) {
        const SourceFile *file;
        TRY(sources_add(program->sources, "<without>", slice_of(*text), false, &file));
        const ErasedLabel erased = {read_label(problem, file->text),
                                    sources_locate(program->sources, source_file_span(file))};
        /* A label such as `m(t)` may hold the step; erase_rules checks those. */
        if (!program->is_incremental) {
            TRY(known_labels_require(known, erased.label, LABEL_OR_FAMILY, erased.place,
                                     problem->diagnostics));
        }
        VEC_PUSH(problem->arena, &erasure->labels, erased);
    }
    return STATUS_OK;
}

bool erased_matches(const Symbols *symbols, const ErasedLabel *erased, Label label) {
    return erased->label == label || label_names_family(symbols, erased->label, label);
}

typedef struct {
    const ErasedLabels *erasure;
    Reduct *reduct;
    Arena *scratch;
    SymbolVec labels;
    CauseVec surviving;
    IdVec kept;
} Pruning;

static bool is_erased(Pruning *pruning, Cause cause) {
    pruning->labels.count = 0;
    cause_labels(pruning->reduct->causes, cause, pruning->scratch, &pruning->labels);
    VEC_EACH (const Label, label, &pruning->labels) {
        VEC_EACH (const ErasedLabel, erased, &pruning->erasure->labels) {
            if (erased_matches(pruning->reduct->symbols, erased, *label)) {
                return true;
            }
        }
    }
    return false;
}

/* Drops the causes of the rule's label that equal 0, and tells whether any is left. */
static bool prune_label(Pruning *pruning, WayId rule) {
    Reduct *reduct = pruning->reduct;
    if (reduct_origin(reduct, rule)->statement->index >= pruning->erasure->statement_count) {
        return true;
    }
    CauseVec *surviving = &pruning->surviving;
    const uint32_t count = reduct_label_count(reduct, rule);
    surviving->count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Cause cause = reduct_label(reduct, rule, i);
        if (!is_erased(pruning, cause)) {
            VEC_PUSH(pruning->scratch, surviving, cause);
        }
    }
    if (surviving->count > 0 && surviving->count < count) {
        reduct->sums.items[table_get(&reduct->sum_of_way, rule)] = (Value){
            ARENA_COPY(reduct->arena, surviving->items, surviving->count), surviving->count};
    }
    return surviving->count > 0;
}

/* The ways of a node are consecutive, so those that are left move to the end of the reduct. */
static void prune_atom(Pruning *pruning, NodeId atom) {
    Reduct *reduct = pruning->reduct;
    Node *node = &reduct->nodes.items[atom];
    pruning->kept.count = 0;
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        if (prune_label(pruning, way)) {
            VEC_PUSH(pruning->scratch, &pruning->kept, way);
        }
    }
    if (pruning->kept.count == node->way_count) {
        return;
    }
    node->first_way = reduct->ways.count;
    node->way_count = pruning->kept.count;
    VEC_EACH (const WayId, way, &pruning->kept) {
        const uint32_t sum = table_get(&reduct->sum_of_way, *way);
        if (sum != NO_ID) {
            table_put(reduct->arena, &reduct->sum_of_way, reduct->ways.count, sum);
        }
        VEC_PUSH(reduct->arena, &reduct->ways, *reduct_way(reduct, *way));
    }
}

void erased_labels_prune(const ErasedLabels *erasure, World *world, const SymbolVec *roots) {
    Reduct *reduct = world->reduct;
    Pruning pruning = {.erasure = erasure, .reduct = reduct, .scratch = arena_new(world->arena)};
    VEC_EACH (const Symbol, root, roots) {
        reduct_node_of(reduct, *root);
    }
    for (NodeId node = 0; erasure->labels.count > 0 && node < reduct->nodes.count; node++) {
        reduct_expand(reduct, node);
        if (reduct_node(reduct, node)->kind == NODE_ATOM) {
            prune_atom(&pruning, node);
        }
    }
    arena_free(pruning.scratch);
}
