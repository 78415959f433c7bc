#include "report/fold/plumbing.h"

#include "ground/dependencies.h"
#include "syntax/occurrences.h"
#include "syntax/walk.h"

#include <stdlib.h>

static void *find_outputs(Arena *arena, const Program *program) {
    SignatureVec *outputs = ARENA_NEW(arena, SignatureVec);
    VEC_APPEND(arena, outputs, program->shown.items, program->shown.count);
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        VEC_EACH (const Literal, literal, &program->statements.items[shown->statement].body) {
            if (literal_is_positive_atom(literal)) {
                VEC_PUSH(arena, outputs, atom_signature(program->symbols, literal->atom));
            }
        }
    }
    return outputs;
}

bool atom_is_output(const Program *program, Symbol atom) {
    return signatures_contain(program_analysis(program, find_outputs),
                              symbol_signature(program->symbols, atom));
}

bool atom_is_auxiliary(const Program *program, Symbol atom) {
    return !atom_is_output(program, atom) &&
           !predicate_is_chosen(program, symbol_signature(program->symbols, atom));
}

bool atom_is_derived(const Program *program, Symbol atom) {
    const uint32_t predicate = predicate_number(program, symbol_signature(program->symbols, atom));
    return predicate != NO_ID &&
           buckets_get(&program_dependencies(program)->needs, predicate).count > 0;
}

static bool add_names_of(Arena *arena, Table *names, const Table *excluded, const Symbols *symbols,
                         Symbol term) {
    const uint32_t arity = symbol_arity(symbols, term);
    bool has_new = arity == 0 && symbol_kind(symbols, term) != KIND_NUMBER &&
                   !table_has(excluded, term) && table_insert(arena, names, term);
    for (uint32_t i = 0; i < arity; i++) {
        has_new |=
            add_names_of(arena, names, excluded, symbols, symbol_arguments(symbols, term)[i]);
    }
    return has_new;
}

static void *find_own_names(Arena *arena, const Program *program) {
    Table *names = ARENA_NEW(arena, Table);
    OccurrenceVec leaves = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_is_fact(statement) || statement->head.kind == HEAD_NONE) {
            continue;
        }
        statement_occurrences(statement, arena, &leaves);
        VEC_EACH (const Occurrence, leaf, &leaves) {
            if (leaf->term->kind == TERM_SYMBOL) {
                add_names_of(arena, names, &(Table){0}, program->symbols, leaf->term->symbol);
            }
        }
    }
    return names;
}

bool names_add(Arena *arena, Table *names, const Program *program, Symbol atom) {
    return symbol_arity(program->symbols, atom) > 0 &&
           add_names_of(arena, names, program_analysis(program, find_own_names), program->symbols,
                        atom);
}

static bool only_counts_on(const Symbols *symbols, Symbol earlier, Symbol later) {
    const uint32_t arity = symbol_arity(symbols, earlier);
    uint32_t changes = 0, ticks = 0;
    for (uint32_t i = 0; i < arity; i++) {
        const Symbol before = symbol_arguments(symbols, earlier)[i];
        const Symbol after = symbol_arguments(symbols, later)[i];
        changes += before != after;
        ticks += symbol_kind(symbols, before) == KIND_NUMBER &&
                 symbol_kind(symbols, after) == KIND_NUMBER &&
                 llabs((int64_t)symbol_number_value(symbols, after) -
                       symbol_number_value(symbols, before)) == 1;
    }
    return changes == 1 && ticks == 1;
}

bool run_is_worth_listing(const Symbols *symbols, const SymbolVec *atoms, bool reads_relation) {
    bool is_eventful = false;
    for (uint32_t i = 1; i < atoms->count; i++) {
        const Symbol earlier = atoms->items[i - 1], later = atoms->items[i];
        if (!signature_equal(symbol_signature(symbols, earlier),
                             symbol_signature(symbols, later))) {
            return false;
        }
        is_eventful |= !only_counts_on(symbols, earlier, later) ||
                       (reads_relation && symbol_arity(symbols, later) == 1);
    }
    return is_eventful && atoms->count <= LONGEST_LISTED_RUN;
}
