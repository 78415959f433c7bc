#include "standings/input_facts.h"

#include "reduct/reduct.h"
#include "syntax/occurrences.h"
#include "syntax/walk.h"

/* A file of data has at least this many facts for each rule. */
enum { FACTS_PER_RULE = 10 };

bool statement_is_range(const Statement *statement) {
    return statement_is_fact(statement) &&
           term_find(statement->head.literal->atom, 1U << TERM_INTERVAL) != NULL;
}

static uint32_t file_key(const Program *program, const Statement *statement) {
    return sources_file_of(program->sources, statement->span)->begin;
}

/* The set of the keys of those files. */
static Table find_data_files(Arena *arena, const Program *program) {
    Table facts = {0};
    Table rules = {0};
    IdVec files = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_RULE) {
            const uint32_t file = file_key(program, statement);
            if (!table_has(&facts, file)) {
                VEC_PUSH(arena, &files, file);
                table_put(arena, &facts, file, 0);
                table_put(arena, &rules, file, 0);
            }
            Table *counts = statement_is_fact(statement) ? &facts : &rules;
            table_put(arena, counts, file, table_get(counts, file) + 1);
        }
    }
    Table data = {0};
    VEC_EACH (const uint32_t, file, &files) {
        if (table_get(&facts, *file) / FACTS_PER_RULE >= table_get(&rules, *file)) {
            table_insert(arena, &data, *file);
        }
    }
    return data;
}

static bool has_limit(const Statement *statement) {
    bool limits =
        statement->head.kind == HEAD_AGGREGATE && statement->head.aggregate->bounds.count > 0;
    VEC_EACH (const Literal, literal, &statement->body) {
        limits |= literal->kind == LITERAL_COMPARISON || literal->kind == LITERAL_AGGREGATE;
    }
    return limits || statement_has_term(statement, TERM_INTERVAL);
}

/* For the only fact of its predicate. */
static bool is_parameter(Uses *uses, const InputFact *fact) {
    const Symbols *symbols = uses->program->symbols;
    if (symbol_arity(symbols, fact->atom) != 1 ||
        symbol_kind(symbols, symbol_arguments(symbols, fact->atom)[0]) != KIND_NUMBER) {
        return false;
    }
    bool sets_limit = false;
    VEC_EACH (const Statement, statement, &uses->program->statements) {
        if (statement_is_fact(statement)) {
            continue;
        }
        find_uses(uses, statement);
        VEC_EACH (const PredicateUse, use, &uses->list) {
            if (use->predicate == fact->predicate && use->kind == USE_HEAD) {
                return false;
            }
            sets_limit |= use->predicate == fact->predicate && has_limit(statement);
        }
    }
    return sets_limit;
}

static void rank_facts(Arena *scratch, const Program *program, InputFactVec *facts) {
    const Table data_files = find_data_files(scratch, program);
    Uses uses = {.arena = scratch, .program = program};
    uint32_t *counts = ARENA_ARRAY(scratch, uint32_t, program->predicates.count);
    VEC_EACH (InputFact, fact, facts) {
        fact->predicate = predicate_number(program, symbol_signature(program->symbols, fact->atom));
        counts[fact->predicate]++;
    }
    VEC_EACH (InputFact, fact, facts) {
        const bool is_data =
            data_files.count == 0 || table_has(&data_files, file_key(program, fact->statement));
        fact->rank = counts[fact->predicate] == 1 && is_parameter(&uses, fact) ? FACT_PARAMETER
                     : is_data                                                 ? FACT_DATA
                                                                               : FACT_OF_ENCODING;
    }
}

InputFactVec input_facts_of(Arena *arena, const World *world) {
    const Program *program = world->program;
    Arena *scratch = arena_new(arena);
    InputFactVec facts = {0};
    bool *is_listed = ARENA_ARRAY(scratch, bool, symbols_count(program->symbols));
    VEC_EACH (const Origin, origin, &world->reduct->rules->origins) {
        if (origin->atom != NO_SYMBOL && statement_is_fact(origin->statement) &&
            (origin->clause == NULL || origin->clause->phase == PHASE_BASE) &&
            !statement_is_range(origin->statement) && !is_listed[symbol_index(origin->atom)]) {
            is_listed[symbol_index(origin->atom)] = true;
            VEC_PUSH(arena, &facts, (InputFact){origin->atom, .statement = origin->statement});
        }
    }
    rank_facts(scratch, program, &facts);
    arena_free(scratch);
    return facts;
}

static int by_blame(const void *left, const void *right) {
    const InputFact *first = left;
    const InputFact *second = right;
    return first->is_traced != second->is_traced ? COMPARE(second->is_traced, first->is_traced)
           : first->rank != second->rank         ? COMPARE(first->rank, second->rank)
           : first->is_decisive != second->is_decisive
               ? COMPARE(second->is_decisive, first->is_decisive)
           : first->statement != second->statement
               ? COMPARE(first->statement->index, second->statement->index)
               : COMPARE(first->atom, second->atom);
}

void input_facts_sort(InputFactVec *facts) {
    VEC_SORT(facts, by_blame);
}
