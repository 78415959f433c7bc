#include "standings/input_facts.h"

#include "reduct/reduct.h"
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

typedef struct {
    Signature predicate;
    bool is_read, is_derived, has_range;
} Reading;

static void note_atom(void *context, Signature predicate, AtomUse use) {
    Reading *reading = context;
    *(use == USE_HEAD ? &reading->is_derived : &reading->is_read) |=
        signature_equal(predicate, reading->predicate);
}

static void note_term(void *context, const Term *term, bool is_local) {
    (void)is_local;
    ((Reading *)context)->has_range |= term->kind == TERM_INTERVAL;
}

static bool has_limit(const Statement *statement) {
    bool limits =
        statement->head.kind == HEAD_AGGREGATE && statement->head.aggregate->bounds.count > 0;
    VEC_EACH (const Literal, literal, &statement->body) {
        limits |= literal->kind == LITERAL_COMPARISON || literal->kind == LITERAL_AGGREGATE;
    }
    return limits;
}

/* For the only fact of its predicate. */
static bool is_parameter(const Program *program, Symbol atom) {
    const Signature predicate = symbol_signature(program->symbols, atom);
    if (predicate.arity != 1 ||
        symbol_kind(program->symbols, symbol_arguments(program->symbols, atom)[0]) != KIND_NUMBER) {
        return false;
    }
    bool sets_limit = false;
    VEC_EACH (const Statement, statement, &program->statements) {
        Reading reading = {.predicate = predicate};
        if (!statement_is_fact(statement)) {
            walk_statement(&(Walker){note_term, note_atom, program->symbols, &reading}, statement);
        }
        if (reading.is_derived) {
            return false;
        }
        sets_limit |= reading.is_read && (reading.has_range || has_limit(statement));
    }
    return sets_limit;
}

static void rank_facts(Arena *scratch, const Program *program, InputFactVec *facts) {
    const Table data_files = find_data_files(scratch, program);
    uint32_t *counts = ARENA_ARRAY(scratch, uint32_t, program->predicates.count);
    VEC_EACH (InputFact, fact, facts) {
        const Signature signature = symbol_signature(program->symbols, fact->atom);
        fact->predicate =
            (uint32_t)(program_predicate(program, signature) - program->predicates.items);
        counts[fact->predicate]++;
    }
    VEC_EACH (InputFact, fact, facts) {
        const bool is_data =
            data_files.count == 0 || table_has(&data_files, file_key(program, fact->statement));
        fact->rank = counts[fact->predicate] == 1 && is_parameter(program, fact->atom)
                         ? FACT_PARAMETER
                     : is_data ? FACT_DATA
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
