#include "questions/why_unsat/input_rows.h"

#include "reduct/reduct.h"
#include "report/parts/argument_rows.h"
#include "report/parts/deduction_words.h"
#include "report/parts/reason_rows.h"

enum { USUAL_FACT_ROWS = 8, USUAL_ATOMS = 8, USUAL_RANGES = 3, USUAL_TREES = 3, USUAL_ROOTS = 3 };

/* Rows for all the proofs of the given atoms, and for all the trees of the missing ones. */
enum { USUAL_PROOF_ROWS = 12, USUAL_REASON_ROWS = 24 };

typedef struct {
    const InputFact *first;
    Place place;
    SymbolVec atoms;
} FactRow;

typedef VEC(FactRow) FactRowVec;

bool fact_is_remedy(const InputFact *fact) {
    return fact->is_decisive && fact->rank != FACT_OF_ENCODING;
}

/* It gives up once there are more than `most` rows. */
static FactRowVec group_facts(Arena *arena, const Program *program, const InputFactVec *facts,
                              bool by_line, uint32_t most) {
    FactRowVec rows = {0};
    for (uint32_t i = 0; i < facts->count && facts->items[i].is_traced && rows.count <= most; i++) {
        const InputFact *fact = &facts->items[i];
        const Place place = place_of_span(program->sources, fact->statement->span);
        FactRow *shared = NULL;
        VEC_EACH (FactRow, row, &rows) {
            const bool is_alike =
                row->first->is_decisive == fact->is_decisive &&
                (by_line ? row->place.file == place.file && row->place.line == place.line
                         : row->first->predicate == fact->predicate);
            shared = is_alike ? row : shared;
        }
        if (shared == NULL) {
            VEC_PUSH(arena, &rows, (FactRow){fact, place, {0}});
            shared = &VEC_LAST(&rows);
        }
        shared->place.line = shared->place.line == place.line ? place.line : 0;
        VEC_PUSH(arena, &shared->atoms, fact->atom);
    }
    return rows;
}

/* Whether a row has every true atom of its predicates. */
static bool is_whole(Arena *arena, const World *world, const SymbolVec *atoms) {
    SignatureVec predicates = {0};
    uint32_t count = 0;
    VEC_EACH (const Symbol, atom, atoms) {
        const Signature predicate = symbol_signature(world->program->symbols, *atom);
        if (!signatures_contain(&predicates, predicate)) {
            VEC_PUSH(arena, &predicates, predicate);
            count += atoms_extension(world->reduct->rules->matcher->atoms, predicate)->atoms.count;
        }
    }
    return count == atoms->count;
}

static const char *aside_of(Arena *arena, const World *world, const FactRow *row, bool is_domain) {
    if (is_domain) {
        return is_whole(arena, world, &row->atoms) ? "  (all that there is to choose from)"
                                                   : "  (among those to choose from)";
    }
    return !fact_is_remedy(row->first) ? NULL
           : row->atoms.count == 1     ? "  (without it, there is a model)"
                                       : "  (without any one, there is a model)";
}

/* A row for each line if there are few, and else for each predicate. */
static void add_fact_rows(Document *document, const Diagnosis *diagnosis, const InputFactVec *facts,
                          bool are_domains) {
    const Program *program = diagnosis->problem->program;
    Arena *arena = document->arena;
    const uint32_t room = document_shown_at_most(document, USUAL_FACT_ROWS);
    FactRowVec rows = group_facts(arena, program, facts, true, room);
    rows = rows.count <= room ? rows : group_facts(arena, program, facts, false, NO_ID);
    const uint32_t shown = document_shown(document, rows.count, USUAL_FACT_ROWS);
    for (uint32_t i = 0; i < shown && i < rows.count; i++) {
        const FactRow *group = &rows.items[i];
        Row row = {.place = group->place};
        sentence_add_symbols(arena, &row.remark, INK_SOURCE, program->symbols, &group->atoms,
                             document_shown(document, group->atoms.count, USUAL_ATOMS));
        const char *aside = aside_of(arena, diagnosis_world(diagnosis), group, are_domains);
        SENTENCE_ADD(arena, &row.remark, prose(INK_WARNING, aside));
        document_add_row(document, row);
    }
    document_add_rest(document, 0, rows.count - shown, "predicate");
}

/* Beside `moves(6)`, the absence of `moves(5)` says nothing more. */
static SymbolVec telling_absences(Arena *arena, const Symbols *symbols,
                                  const Foundation *foundation) {
    SignatureVec parameters = {0};
    VEC_EACH (const InputFact, fact, &foundation->facts) {
        if (fact->rank == FACT_PARAMETER) {
            VEC_PUSH(arena, &parameters, symbol_signature(symbols, fact->atom));
        }
    }
    SymbolVec absent = {0};
    VEC_EACH (const Pattern, atom, &foundation->absent) {
        if (!signatures_contain(&parameters, symbol_signature(symbols, *atom))) {
            VEC_PUSH(arena, &absent, *atom);
        }
    }
    return absent;
}

void document_add_inputs(Document *document, const Diagnosis *diagnosis) {
    Arena *arena = document->arena;
    const Program *program = diagnosis->problem->program;
    const Foundation *foundation = &diagnosis->foundation;
    const SymbolVec absent = telling_absences(arena, program->symbols, foundation);
    const bool has_traced = foundation->facts.count > 0 && foundation->facts.items[0].is_traced;
    if (has_traced || foundation->domains.count + foundation->ranges.count + absent.count > 0) {
        document_add_heading(document, "It rests on");
        document_add(document, BLOCK_TABLE)->is_pictured = true;
    }
    add_fact_rows(document, diagnosis, &foundation->facts, false);
    add_fact_rows(document, diagnosis, &foundation->domains, true);
    const uint32_t ranges = document_shown(document, foundation->ranges.count, USUAL_RANGES);
    for (uint32_t i = 0; i < ranges; i++) {
        const Citation range = cite_statement(arena, program, foundation->ranges.items[i]);
        document_add_row(document, (Row){.place = citation_place(&range),
                                         .remark = SENTENCE(arena, code(INK_SOURCE, range.rule))});
    }
    document_add_rest(document, 0, foundation->ranges.count - ranges, "range");
    if (absent.count > 0) {
        Sentence words = SENTENCE(arena, plain("the absence of "));
        sentence_add_symbols(arena, &words, INK_ASSUMPTION, program->symbols, &absent,
                             document_shown(document, absent.count, USUAL_TREES));
        document_add_row(document, (Row){.subject = words});
    }
    Sentence read = SENTENCE(arena, plain("The search also read these facts: "));
    if (sentence_add_read_facts(document, &read, program, foundation)) {
        SENTENCE_ADD(arena, &read, plain("."));
        document_add_words(document, BLOCK_PARAGRAPH, read);
    }
}

/* Trees are a sideline here, so together they get only so many rows. Returns how many to show. */
static uint32_t begin_trees(Document *document, Style *tighter, const char *heading, uint32_t count,
                            uint32_t usual_rows) {
    const uint32_t shown = document_shown(document, count, USUAL_TREES);
    *tighter = *document->style;
    tighter->room = document_shown_at_most(document, usual_rows) / shown + 1;
    document->style = tighter;
    document_add_heading(document, heading);
    return shown;
}

void document_add_derived(Document *document, const Diagnosis *diagnosis) {
    const IdVec *derived = &diagnosis->foundation.derived;
    if (derived->count == 0 || document->medium == MEDIUM_PICTURE) {
        return;
    }
    const Style *style = document->style;
    Style tighter;
    const uint32_t shown = begin_trees(document, &tighter, "Why the given atoms hold",
                                       derived->count, USUAL_PROOF_ROWS);
    ProofWriter *writer = proof_writer_new(document, diagnosis_world(diagnosis)->proofs);
    for (uint32_t i = 0; i < shown; i++) {
        document_add_proof(writer, derived->items[i]);
    }
    document->style = style;
    document_add_rest(document, 0, derived->count - shown, "atom");
}

/* Those below the missing atoms, if a tree is too deep to show them at a glance. The others are of
 * the nearest model. */
static RootCauseVec deep_root_causes(Arena *arena, const Reasons *reasons, const IdVec *missing) {
    RootCauseVec causes = {0};
    bool is_deep = false;
    VEC_EACH (const RootCause, cause, &reasons->root_causes) {
        ReasonId top = cause->reason;
        uint32_t depth = 0;
        for (; reasons->list.items[top].parent != NO_ID; top = reasons->list.items[top].parent) {
            depth++;
        }
        if (ids_contain(missing->items, missing->count, top)) {
            VEC_PUSH(arena, &causes, *cause);
            is_deep |= depth > 1;
        }
    }
    return is_deep ? causes : (RootCauseVec){0};
}

void document_add_missing(Document *document, const Diagnosis *diagnosis) {
    const IdVec *missing = &diagnosis->foundation.missing;
    if (missing->count == 0 || document->medium == MEDIUM_PICTURE) {
        return;
    }
    const Style *style = document->style;
    Style tighter;
    const uint32_t shown =
        begin_trees(document, &tighter, "What is missing", missing->count, USUAL_REASON_ROWS);
    const Reasons *reasons = diagnosis->nearest.reasons;
    const RootCauseVec causes = deep_root_causes(document->arena, reasons, missing);
    /* Where it fans out, as in a plan that is too short, no single end is to blame. */
    if (causes.count > 0 && !diagnosis->foundation.is_partial) {
        document_add_root_causes(document, reasons, &causes, USUAL_ROOTS);
    }
    ReasonWriter *writer = reason_writer_new(document, reasons);
    for (uint32_t i = 0; i < shown; i++) {
        document_add_reason(writer, missing->items[i]);
    }
    document->style = style;
    document_add_rest(document, 0, missing->count - shown, "atom");
}
