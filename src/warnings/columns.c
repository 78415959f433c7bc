#include "warnings/columns.h"

#include "reduct/terms/arithmetic.h"

typedef struct ColumnCache {
    VEC(Column *) by_predicate; /* each an array, by position */
} ColumnCache;

static void add_value(const Inspector *inspector, Column *column, Symbol value) {
    if (!table_insert(inspector->arena, &column->set, value)) {
        return;
    }
    VEC_PUSH(inspector->arena, &column->values, value);
    column->kinds |= 1U << symbol_kind(inspector->symbols, value);
    int32_t number;
    if (symbol_as_number(inspector->symbols, value, &number)) {
        column->least = number < column->least ? number : column->least;
        column->most = number > column->most ? number : column->most;
    }
}

static Column *columns_of(const Inspector *inspector, const Extension *extension) {
    const uint32_t arity = extension->signature.arity;
    Column *columns = ARENA_ARRAY(inspector->arena, Column, arity);
    for (uint32_t i = 0; i < arity; i++) {
        columns[i] = (Column){.least = INT32_MAX, .most = INT32_MIN};
    }
    VEC_EACH (const Symbol, atom, &extension->atoms) {
        for (uint32_t i = 0; i < arity; i++) {
            add_value(inspector, &columns[i], symbol_arguments(inspector->symbols, *atom)[i]);
        }
    }
    return columns;
}

const Column *column_at(Inspector *inspector, Signature signature, uint32_t position) {
    const Universe *universe = inspector->universe;
    const uint32_t predicate = predicate_number(inspector->program, signature);
    const Extension *extension = atoms_extension(universe->matcher->atoms, signature);
    if (predicate == NO_ID || extension == NULL || table_has(&universe->incomplete, predicate)) {
        return NULL;
    }
    if (inspector->columns == NULL) {
        inspector->columns = ARENA_NEW(inspector->arena, ColumnCache);
        VEC_EXTEND(inspector->arena, &inspector->columns->by_predicate,
                   inspector->program->predicates.count);
    }
    Column **columns = &inspector->columns->by_predicate.items[predicate];
    *columns = *columns != NULL ? *columns : columns_of(inspector, extension);
    return &(*columns)[position];
}

const Column *column_of(Inspector *inspector, const Occurrence *occurrence) {
    const Literal *literal = occurrence->literal;
    return literal != NULL && literal->kind == LITERAL_ATOM &&
                   occurrence->argument == occurrence->term &&
                   term_find(literal->atom, 1U << TERM_ARGUMENT_POOL) == NULL
               ? column_at(inspector, atom_signature(inspector->symbols, literal->atom),
                           occurrence->position)
               : NULL;
}

bool columns_meet(const Column *first, const Column *second) {
    if (first->values.count > second->values.count) {
        return columns_meet(second, first);
    }
    for (uint32_t i = 0; (first->kinds & second->kinds) != 0 && i < first->values.count; i++) {
        if (table_has(&second->set, first->values.items[i])) {
            return true;
        }
    }
    return false;
}

bool columns_are_alike(const Column *first, const Column *second) {
    enum { SAMPLE = 64 };
    if (first->values.count > second->values.count) {
        return columns_are_alike(second, first);
    }
    uint32_t tried = 0, shared = 0;
    for (; tried < first->values.count && tried < SAMPLE; tried++) {
        shared += table_has(&second->set, first->values.items[tried]);
    }
    return 2 * shared >= tried;
}
