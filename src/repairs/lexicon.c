#include "repairs/lexicon.h"

#include "base/symbol_scan.h"
#include "ground/dependencies.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/walk.h"

enum { MOST_NUMBERS = 200, SHAPE_NUMBER = 1, SHAPE_NAME = 2, FIRST_FUNCTION_SHAPE = 2 };

static void sort_add(Sort *sort, const Symbols *symbols, Symbol value) {
    const uint32_t hash = hash_id(value) % (SORT_WORDS * 64);
    sort->values[hash / 64] |= (uint64_t)1 << hash % 64;
    if (symbol_kind(symbols, value) == KIND_NUMBER) {
        sort->shapes |= SHAPE_NUMBER;
    } else if (symbol_arity(symbols, value) == 0) {
        sort->shapes |= SHAPE_NAME;
    } else {
        const uint32_t shape = signature_hash(symbol_signature(symbols, value));
        sort->shapes |= (uint64_t)1 << (FIRST_FUNCTION_SHAPE + shape % (64 - FIRST_FUNCTION_SHAPE));
    }
}

static void sort_join(Sort *sort, const Sort *other) {
    for (uint32_t i = 0; i < SORT_WORDS; i++) {
        sort->values[i] |= other->values[i];
    }
    sort->shapes |= other->shapes;
}

/* A third of the smaller set in common is more than hashes share by chance. */
bool sorts_fit(const Sort *left, const Sort *right) {
    int shared = 0, own = 0, other = 0;
    for (uint32_t i = 0; i < SORT_WORDS; i++) {
        shared += __builtin_popcountll(left->values[i] & right->values[i]);
        own += __builtin_popcountll(left->values[i]);
        other += __builtin_popcountll(right->values[i]);
    }
    return left->shapes == 0 || right->shapes == 0 ||
           ((left->shapes & right->shapes) != 0 && 3 * shared >= (own < other ? own : other));
}

bool sort_may_be_number(const Sort *sort) {
    return sort->shapes == 0 || (sort->shapes & SHAPE_NUMBER) != 0;
}

static LexiconEntry *find_entry(const Lexicon *lexicon, Signature signature) {
    TableProbe probe = table_probe(&lexicon->by_signature, signature_hash(signature));
    for (uint32_t id; table_next(&probe, &id);) {
        if (signature_equal(lexicon->entries.items[id].signature, signature)) {
            return &lexicon->entries.items[id];
        }
    }
    return NULL;
}

const LexiconEntry *lexicon_entry(const Lexicon *lexicon, Signature signature) {
    return find_entry(lexicon, signature);
}

static LexiconEntry *entry_for(Lexicon *lexicon, Signature signature) {
    LexiconEntry *known = find_entry(lexicon, signature);
    if (known != NULL) {
        return known;
    }
    Arena *arena = lexicon->arena;
    const LexiconEntry entry = {signature,
                                string_format(arena, "%s%s", signature.negative ? "-" : "",
                                              lexicon_spelling(lexicon, signature.name)),
                                .columns = ARENA_ARRAY(arena, LexiconColumn, signature.arity)};
    table_add(arena, &lexicon->by_signature, signature_hash(signature), lexicon->entries.count);
    VEC_PUSH(arena, &lexicon->entries, entry);
    return &VEC_LAST(&lexicon->entries);
}

static LexiconColumn *find_column(const Lexicon *lexicon, const Occurrence *leaf) {
    if (leaf->literal == NULL || leaf->literal->kind != LITERAL_ATOM || leaf->depth > 0 ||
        leaf->argument == NULL) {
        return NULL;
    }
    const LexiconEntry *entry =
        find_entry(lexicon, atom_signature(lexicon->program->symbols, leaf->literal->atom));
    return entry != NULL && leaf->position < entry->signature.arity
               ? &entry->columns[leaf->position]
               : NULL;
}

const LexiconColumn *lexicon_column(const Lexicon *lexicon, const Occurrence *leaf) {
    return find_column(lexicon, leaf);
}

static void add_once(Arena *arena, SymbolVec *list, Symbol symbol) {
    VEC_APPEND(arena, list, &symbol, !ids_contain(list->items, list->count, symbol));
}

static void add_value(Lexicon *lexicon, LexiconColumn *column, Symbol value) {
    const Symbols *symbols = lexicon->program->symbols;
    int32_t number;
    if (column != NULL) {
        sort_add(&column->sort, symbols, value);
    }
    if (symbol_as_number(symbols, value, &number)) {
        bool is_new = lexicon->numbers.count < MOST_NUMBERS;
        for (uint32_t i = 0; is_new && i < lexicon->numbers.count; i++) {
            is_new = lexicon->numbers.items[i] != number;
        }
        VEC_APPEND(lexicon->arena, &lexicon->numbers, &number, is_new);
    } else if (column != NULL && symbol_arity(symbols, value) == 0 &&
               column->names.count < MOST_COLUMN_NAMES) {
        add_once(lexicon->arena, &column->names, value);
    }
}

static void add_atom(Lexicon *lexicon, Symbol atom, bool is_expected) {
    const Symbols *symbols = lexicon->program->symbols;
    if (symbol_is_atom(symbols, atom)) {
        LexiconEntry *entry = entry_for(lexicon, symbol_signature(symbols, atom));
        entry->is_expected |= is_expected;
        for (uint32_t i = 0; i < entry->signature.arity; i++) {
            add_value(lexicon, &entry->columns[i], symbol_arguments(symbols, atom)[i]);
        }
    }
}

void lexicon_add_atoms(Lexicon *lexicon, const SymbolVec *atoms, bool are_expected) {
    VEC_EACH (const Symbol, atom, atoms) {
        add_atom(lexicon, *atom, are_expected);
    }
}

void lexicon_note_stranded(Lexicon *lexicon, Signature signature) {
    entry_for(lexicon, signature)->is_stranded = true;
}

static void add_fact(Lexicon *lexicon, const Statement *fact, OccurrenceVec *leaves) {
    const Term *atom = fact->head.literal->atom;
    if (atom->kind == TERM_SYMBOL) {
        add_atom(lexicon, atom->symbol, false);
        return;
    }
    statement_occurrences(fact, lexicon->arena, leaves);
    VEC_EACH (const Occurrence, leaf, leaves) {
        if (leaf->term->kind == TERM_SYMBOL && leaf->operation == NULL) {
            add_value(lexicon, find_column(lexicon, leaf), leaf->term->symbol);
        }
    }
}

void lexicon_add_program(Lexicon *lexicon, const Program *program) {
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        LexiconEntry *entry = entry_for(lexicon, predicate->signature);
        entry->is_defined |= predicate->is_defined;
        entry->is_chosen |= predicate_is_chosen(program, predicate->signature);
        entry->is_open |= predicate_openness(program_dependencies(program), predicate->signature) ==
                          OPENNESS_OPEN;
    }
    VEC_EACH (const Constant, constant, &program->constants) {
        add_once(lexicon->arena, &lexicon->constants, constant->name);
    }
    OccurrenceVec leaves = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_is_fact(statement)) {
            add_fact(lexicon, statement, &leaves);
        }
    }
}

Lexicon lexicon_new(Arena *arena, const Program *program) {
    Lexicon lexicon = {arena, .program = program};
    lexicon_add_program(&lexicon, program);
    Uses uses = {arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (!statement_is_fact(statement)) {
            find_uses(&uses, statement);
        }
        while (uses.list.count > 0) {
            const PredicateUse use = VEC_POP(&uses.list);
            entry_for(&lexicon, program->predicates.items[use.predicate].signature)->is_read |=
                use.kind != USE_HEAD;
        }
    }
    return lexicon;
}

Sort sort_of_variable(const Lexicon *lexicon, const OccurrenceVec *leaves, Name variable) {
    Sort sort = {0};
    VEC_EACH (const Occurrence, leaf, leaves) {
        const LexiconColumn *column =
            occurrence_is_of(leaf, variable) ? lexicon_column(lexicon, leaf) : NULL;
        if (column != NULL) {
            sort_join(&sort, &column->sort);
        }
    }
    return sort;
}

void lexicon_finish(Lexicon *lexicon) {
    OccurrenceVec leaves = {0};
    VEC_EACH (const Statement, statement, &lexicon->program->statements) {
        leaves.count = 0;
        if (!statement_is_fact(statement)) {
            statement_occurrences(statement, lexicon->arena, &leaves);
        }
        VEC_EACH (const Occurrence, leaf, &leaves) {
            LexiconColumn *column = find_column(lexicon, leaf);
            if (leaf->term->kind == TERM_SYMBOL) {
                add_value(lexicon, NULL, leaf->term->symbol);
            } else if (leaf->term->kind == TERM_VARIABLE && column != NULL) {
                column->has_offset |= leaf->operation != NULL;
                add_once(lexicon->arena, &column->variables, leaf->term->symbol);
                column->sort = column->sort.shapes != 0
                                   ? column->sort
                                   : sort_of_variable(lexicon, &leaves, leaf->term->symbol);
            }
        }
    }
}
