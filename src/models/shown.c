#include "models/shown.h"

#include "base/symbol_write.h"
#include "syntax/write/term_write.h"

#define PRINTED ADDED "printed" /* by a `#show t : body.` */

/* The step keeps an incremental program from defining one atom twice. */
static void show_term(Variant *variant, const ShownTerm *shown) {
    const Program *program = variant->problem->program;
    const TermWriter writer = {.symbols = program->symbols};
    const Statement *statement = &program->statements.items[shown->statement];
    const Part *part = statement->part;
    Text rules = text_new(variant->arena);
    text_put(&rules, PRINTED "(");
    term_write(&rules, &writer, shown->term);
    text_format(&rules, ",%s) :- ",
                part->parameter_count == 0
                    ? "base"
                    : symbol_text(writer.symbols, part->parameters[0]).bytes);
    literals_write(&rules, &writer, statement->body);
    text_put(&rules, ". ");
    if (statement->is_show) {
        statement_write(&rules, &writer, statement);
    }
    variant_replace(variant, statement, text_string(&rules));
}

static void show_predicate(Variant *variant, Listed listed, Signature signature) {
    const Program *program = variant->problem->program;
    const bool is_shown = listed == LISTS_ALL || program_shows(program, signature);
    if (is_shown || listed != LISTS_PRINTED) {
        Arena *arena = variant->arena;
        const char *atom = signature_atom(arena, program->symbols, signature);
        variant_add_rule(variant, string_format(arena, SHOWN "(%s)", atom),
                         is_shown ? atom : string_format(arena, "%s, " LISTED "(%s)", atom, atom));
    }
}

void variant_derive_shown(Variant *variant, Listed listed) {
    const Program *program = variant->problem->program;
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        if (!predicate->is_shown_term || listed == LISTS_ALL) {
            show_predicate(variant, listed, predicate->signature);
        }
    }
    if (program->is_incremental) {
        show_predicate(variant, listed, incmode_query(program->symbols));
    }
    for (uint32_t i = 0; listed != LISTS_ALL && i < program->shown_terms.count; i++) {
        show_term(variant, &program->shown_terms.items[i]);
    }
    variant_add_rule(variant, SHOWN "(T)",
                     listed == LISTS_PRINTED ? PRINTED "(T,_)" : PRINTED "(T,_), " LISTED "(T)");
}

static bool has_prefix(const Symbols *symbols, Symbol atom, const char *prefix) {
    return slice_starts_with(symbol_text(symbols, symbol_signature(symbols, atom).name), prefix);
}

SymbolVec model_shown(Arena *arena, const Symbols *symbols, const Model *model) {
    SymbolVec shown = {0};
    VEC_EACH (const Symbol, atom, &model->atoms) {
        if (has_prefix(symbols, *atom, SHOWN)) {
            VEC_PUSH(arena, &shown, symbol_arguments(symbols, *atom)[0]);
        }
    }
    return shown;
}

void model_drop_added(const Symbols *symbols, Model *model) {
    VEC_FILTER(Symbol, atom, &model->atoms, !has_prefix(symbols, *atom, ADDED));
}

SymbolVec symbols_without(Arena *arena, const SymbolVec *these, const SymbolVec *others) {
    Arena *scratch = arena_new(arena);
    Table passed = {0};
    VEC_EACH (const Symbol, symbol, others) {
        table_insert(scratch, &passed, *symbol);
    }
    SymbolVec rest = {0};
    VEC_EACH (const Symbol, symbol, these) {
        if (table_insert(scratch, &passed, *symbol)) {
            VEC_PUSH(arena, &rest, *symbol);
        }
    }
    arena_free(scratch);
    return rest;
}
