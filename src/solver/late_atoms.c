#include "solver/late_atoms.h"

#include "base/symbol_write.h"
#include "syntax/walk.h"

/* How clingo may meet the atoms of a predicate before it has a rule for them. */
typedef struct {
    const Statement *test; /* the first rule that has it under `not`, or the like */
    bool is_disjunct;
} Foresight;

static void *find_foresights(Arena *arena, const Program *program) {
    Foresight *all = ARENA_ARRAY(arena, Foresight, program->predicates.count);
    Uses uses = {arena, .program = program};
    VEC_EACH (const Statement, rule, &program->statements) {
        if (rule->head.kind == HEAD_NONE || statement_is_fact(rule)) {
            continue;
        }
        find_uses(&uses, rule);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            Foresight *known = &all[use->predicate];
            if (program->predicates.items[use->predicate].is_defined) {
                known->test = known->test == NULL && use->kind == USE_TEST ? rule : known->test;
                known->is_disjunct |= use->kind == USE_HEAD && rule->head.kind == HEAD_DISJUNCTION;
            }
        }
    }
    return all;
}

static Foresight foresight_of(const Program *program, const Predicate *predicate) {
    const Foresight *all = program_analysis(program, find_foresights);
    return predicate != NULL ? all[predicate - program->predicates.items] : (Foresight){0};
}

void late_atoms_write(Text *out, const Program *program, const char *when) {
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        const Foresight foresight = foresight_of(program, predicate);
        if (foresight.test != NULL || foresight.is_disjunct) {
            const char *atom = signature_atom(out->arena, program->symbols, predicate->signature);
            text_format(out, "#show " LATE_ATOM "(%s) : %s%s.\n", atom, when, atom);
        }
    }
}

static Status accept_late(Arena *scratch, Diagnostics *diagnostics, const Program *program,
                          Symbol atom) {
    const Signature signature = symbol_signature(program->symbols, atom);
    const Statement *test = foresight_of(program, program_predicate(program, signature)).test;
    if (test == NULL) {
        return STATUS_OK;
    }
    return FAIL(diagnostics, STATUS_BAD_INPUT, sources_locate(program->sources, test->span),
                "a later part defines %s, after a rule such as this one has tested it\nThis clingo "
                "may let the rule see that atom, and does not print it. Ground the parts together, "
                "or declare the atom #external in the earlier one.",
                symbol_spelling(scratch, program->symbols, atom));
}

static Status collect(Arena *scratch, Diagnostics *diagnostics, const Program *program,
                      SymbolVec *atoms) {
    Symbols *symbols = program->symbols;
    const Signature late = {symbol_string(symbols, slice_of(LATE_ATOM)), .arity = 1};
    Table printed = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        table_insert(scratch, &printed, *atom);
    }
    uint32_t kept = 0;
    VEC_EACH (const Symbol, item, atoms) {
        if (!signature_equal(symbol_signature(symbols, *item), late)) {
            atoms->items[kept++] = *item;
            continue;
        }
        const Symbol atom = symbol_arguments(symbols, *item)[0];
        if (!table_has(&printed, atom)) {
            TRY(accept_late(scratch, diagnostics, program, atom));
            atoms->items[kept++] = atom;
        }
    }
    atoms->count = kept;
    return STATUS_OK;
}

Status late_atoms_collect(Arena *arena, Diagnostics *diagnostics, const Program *program,
                          ModelVec *models) {
    VEC_EACH (Model, model, models) {
        Arena *scratch = arena_new(arena);
        TRY(collect(scratch, diagnostics, program, &model->atoms));
        arena_free(scratch);
    }
    return STATUS_OK;
}
