#include "versions/changes.h"

#include "base/slice_cut.h"
#include "syntax/write/term_write.h"

#include <ctype.h>

/* Of the changed statements on each side, these many are compared with each other. */
enum { MOST_PAIRED = WORK_UNIT / 5000 };

/* In hundredths. Having the same head adds to the share of words that two statements have. */
enum { SAME_HEAD = 30, LEAST_LIKENESS = 50 };

typedef struct {
    Arena *arena;
    Symbols *spellings;
    SymbolVec variables; /* of the statement at hand */
    Text text, source;
} Transcriber;

static bool number_variable(void *context, const Term *term, Text *out) {
    Transcriber *writer = context;
    if (term->kind != TERM_VARIABLE) {
        return false;
    }
    uint32_t number = 0;
    while (number < writer->variables.count && writer->variables.items[number] != term->symbol) {
        number++;
    }
    VEC_APPEND(writer->arena, &writer->variables, &term->symbol, number == writer->variables.count);
    text_format(out, "V%u", number);
    return true;
}

static bool is_in_word(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '\'';
}

/* Keeps the spaces in strings, and those between words. */
static void put_tightly(Text *out, Slice text) {
    bool is_quoted = false;
    for (size_t i = 0; i < text.length; i++) {
        const char *at = text.bytes + i;
        is_quoted ^= *at == '"' && (i == 0 || at[-1] != '\\');
        if (*at != ' ' || is_quoted ||
            (i > 0 && i + 1 < text.length && is_in_word(at[-1]) && is_in_word(at[1]))) {
            text_put_char(out, *at);
        }
    }
}

/* NO_SYMBOL for a #program, which shows in the statements under it. */
static Symbol spelling_of(Transcriber *writer, const Program *program, const Statement *statement) {
    Text *text = &writer->text;
    text_clear(text);
    text_put_number(text, statement->part->name);
    text_put(text, statement->is_show ? " #show " : " ");
    if (statement->kind == STATEMENT_RULE) {
        writer->variables.count = 0;
        statement_write(text, &(TermWriter){program->symbols, number_variable, writer}, statement);
    } else {
        text_clear(&writer->source);
        sources_write_compact(&writer->source, program->sources, statement->span);
        if (slice_starts_with(text_slice(&writer->source), "#program")) {
            return NO_SYMBOL;
        }
        put_tightly(text, text_slice(&writer->source));
    }
    return symbol_string(writer->spellings, text_slice(text));
}

static void find_twins(Arena *scratch, StatementChanges *changes) {
    Transcriber writer = {scratch, symbols_new(scratch), .text = text_new(scratch),
                          .source = text_new(scratch)};
    Table first[SIDE_COUNT] = {0};
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        VEC_EACH (const Statement, statement, &changes->programs[side]->statements) {
            const Symbol spelling = spelling_of(&writer, changes->programs[side], statement);
            changes->twins[side][statement->index] = spelling;
            if (!table_has(&first[side], spelling)) {
                table_put(scratch, &first[side], spelling, statement->index);
            }
        }
    }
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        for (uint32_t i = 0; i < changes->programs[side]->statements.count; i++) {
            uint32_t *twin = &changes->twins[side][i];
            *twin = *twin == NO_SYMBOL ? 0 : table_get(&first[other_side(side)], *twin);
        }
    }
}

/* A statement without a twin. */
typedef struct {
    const Statement *statement;
    IdVec words; /* the set of their hashes, ascending */
    const Statement *partner;
} Loner;

typedef VEC(Loner) Loners;

static IdVec words_of(Arena *arena, const Program *program, const Statement *statement) {
    Text text = text_new(arena);
    sources_write_compact(&text, program->sources, statement->span);
    IdVec words = {0};
    for (Slice rest = text_slice(&text); rest.length > 0; slice_skip(&rest, " ,.()")) {
        size_t length = 1;
        while (length < rest.length && is_in_word(rest.bytes[0]) &&
               is_in_word(rest.bytes[length])) {
            length++;
        }
        VEC_PUSH(arena, &words, hash_bytes(rest.bytes, length));
        rest = slice_after(rest, length);
    }
    words.count = ids_sort_unique(words.items, words.count);
    return words;
}

static Loners loners_of(Arena *arena, const StatementChanges *changes, VersionSide side) {
    const Program *program = changes->programs[side];
    Loners loners = {0};
    for (int facts = 0; facts < 2; facts++) {
        VEC_EACH (const Statement, statement, &program->statements) {
            if (statement_is_changed(changes, side, statement) &&
                statement_is_fact(statement) == facts) {
                const IdVec words =
                    loners.count < MOST_PAIRED ? words_of(arena, program, statement) : (IdVec){0};
                VEC_PUSH(arena, &loners, (Loner){statement, .words = words});
            }
        }
    }
    return loners;
}

static bool have_same_head(const Symbols *symbols, const Head *left, const Head *right) {
    if (left->kind != right->kind || left->kind != HEAD_LITERAL) {
        return false;
    }
    return left->literal->kind == LITERAL_ATOM && right->literal->kind == LITERAL_ATOM &&
           signature_equal(atom_signature(symbols, left->literal->atom),
                           atom_signature(symbols, right->literal->atom));
}

static uint32_t likeness(const Symbols *symbols, const Loner *old, const Loner *new) {
    if (old->statement->kind != new->statement->kind) {
        return 0;
    }
    uint32_t shared = 0;
    for (uint32_t i = 0, k = 0; i < old->words.count && k < new->words.count;) {
        const int order = COMPARE(old->words.items[i], new->words.items[k]);
        shared += order == 0;
        i += order <= 0;
        k += order >= 0;
    }
    return 200 * shared / (old->words.count + new->words.count) +
           SAME_HEAD * have_same_head(symbols, &old->statement->head, &new->statement->head);
}

typedef struct {
    uint32_t likeness, old, new;
} Resemblance;

static int by_likeness(const void *left, const void *right) {
    const Resemblance *first = left, *second = right;
    return first->likeness != second->likeness ? COMPARE(second->likeness, first->likeness)
           : first->old != second->old         ? COMPARE(first->old, second->old)
                                               : COMPARE(first->new, second->new);
}

static void pair_loners(Arena *arena, const Symbols *symbols, const Loners *old,
                        const Loners *new) {
    VEC(Resemblance) pairs = {0};
    for (uint32_t i = 0; i < old->count && i < MOST_PAIRED; i++) {
        for (uint32_t k = 0; k < new->count &&k < MOST_PAIRED; k++) {
            const Resemblance pair = {likeness(symbols, &old->items[i], &new->items[k]), i, k};
            VEC_APPEND(arena, &pairs, &pair, pair.likeness >= LEAST_LIKENESS);
        }
    }
    VEC_SORT(&pairs, by_likeness);
    VEC_EACH (const Resemblance, pair, &pairs) {
        Loner *before = &old->items[pair->old], *after = &new->items[pair->new];
        if (before->partner == NULL && after->partner == NULL) {
            before->partner = after->statement;
            after->partner = before->statement;
        }
    }
}

StatementChanges changes_find(Arena *arena, const Program *old, const Program *new) {
    StatementChanges changes = {{old, new},
                                .twins = {ARENA_ARRAY(arena, uint32_t, old->statements.count),
                                          ARENA_ARRAY(arena, uint32_t, new->statements.count)}};
    Arena *scratch = arena_new(arena);
    find_twins(scratch, &changes);
    const Loners before = loners_of(scratch, &changes, SIDE_OLD);
    const Loners after = loners_of(scratch, &changes, SIDE_NEW);
    pair_loners(scratch, old->symbols, &before, &after);
    for (int facts = 0; facts < 2; facts++) {
        VEC_EACH (const Loner, loner, &before) {
            const StatementChange change = {{loner->statement, loner->partner}};
            VEC_APPEND(arena, &changes.list, &change, statement_is_fact(loner->statement) == facts);
        }
        VEC_EACH (const Loner, loner, &after) {
            const StatementChange change = {{NULL, loner->statement}};
            VEC_APPEND(arena, &changes.list, &change,
                       loner->partner == NULL && statement_is_fact(loner->statement) == facts);
        }
    }
    arena_free(scratch);
    return changes;
}

StatementChange change_of(const StatementChanges *changes, VersionSide side,
                          const Statement *statement) {
    VEC_EACH (const StatementChange, change, &changes->list) {
        if (change->statements[side] == statement) {
            return *change;
        }
    }
    StatementChange same = {0};
    same.statements[side] = statement;
    if (statement->index != NO_ID) {
        const VersionSide other = other_side(side);
        same.statements[other] =
            &changes->programs[other]->statements.items[changes->twins[side][statement->index]];
    }
    return same;
}
