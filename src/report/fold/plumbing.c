#include "report/fold/plumbing.h"

#include "ground/dependencies.h"
#include "syntax/occurrences.h"
#include "syntax/walk.h"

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
        has_new |= add_names_of(arena, names, excluded, symbols, symbol_arguments(symbols, term)[i]);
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
