#include "repairs/new_literals.h"

enum { WIDEST_ATOM = 5, MOST_PER_PREDICATE = 60 };

/* What each departure from the plainest literal costs. */
enum { UNUSUAL_NAME = 1, OPEN_ARGUMENT = 1, NEGATION = 1, WEAK_RELATION = 2, OFFSET = 4 };

typedef struct {
    Arena *arena;
    const Lexicon *lexicon;
    const VariableScope *scope;
    bool brings_variables;
    NewLiteralVec list;
    const LexiconEntry *entry;
    const char *arguments[WIDEST_ATOM]; /* NULL for one that is left open */
    uint32_t room;
} LiteralMaker;

/* An atom so far. */
typedef struct {
    uint32_t position, cost;
    uint64_t used;   /* of the scope's variables */
    bool has_oddity; /* an offset or a constant, of which one is enough */
} AtomDraft;

static bool scope_has(const VariableScope *scope, Name name) {
    VEC_EACH (const SortedVariable, variable, scope) {
        if (variable->name == name) {
            return true;
        }
    }
    return false;
}

SortedVariable variable_for_column(Arena *arena, const Lexicon *lexicon, const VariableScope *scope,
                                   const LexiconColumn *column) {
    VEC_EACH (const Name, name, &column->variables) {
        if (!scope_has(scope, *name)) {
            return (SortedVariable){*name, column->sort};
        }
    }
    const char *stem =
        column->variables.count > 0 ? lexicon_spelling(lexicon, column->variables.items[0]) : "X";
    Name name = symbol_string(lexicon->program->symbols, slice_of(stem));
    for (uint32_t number = 2; scope_has(scope, name); number++) {
        name = symbol_string(lexicon->program->symbols,
                             slice_of(string_format(arena, "%s%u", stem, number)));
    }
    return (SortedVariable){name, column->sort};
}

static void add_atom(LiteralMaker *maker, AtomDraft draft, bool is_negated) {
    const LexiconEntry *entry = maker->entry;
    NewLiteral literal = {.cost = draft.cost + (is_negated ? NEGATION : 0),
                          .entry = entry,
                          .is_negated = is_negated,
                          .is_plain = !draft.has_oddity,
                          .variable_count = (uint32_t)__builtin_popcountll(draft.used)};
    VariableScope taken = {0};
    Text text = text_new(maker->arena);
    text_format(&text, "%s%s", is_negated ? "not " : "", entry->name);
    for (uint32_t i = 0; i < entry->signature.arity; i++) {
        const char *argument = maker->arguments[i];
        if (argument == NULL && maker->brings_variables && !is_negated) {
            VEC_APPEND(maker->arena, &taken, maker->scope->items,
                       taken.count == 0 ? maker->scope->count : 0);
            const SortedVariable fresh =
                variable_for_column(maker->arena, maker->lexicon, &taken, &entry->columns[i]);
            VEC_PUSH(maker->arena, &taken, fresh);
            VEC_PUSH(maker->arena, &literal.fresh, fresh);
            argument = lexicon_spelling(maker->lexicon, fresh.name);
        }
        text_format(&text, "%s%s", i == 0 ? "(" : ",", argument != NULL ? argument : "_");
    }
    text_put(&text, entry->signature.arity > 0 ? ")" : "");
    literal.text = text_string(&text);
    VEC_PUSH(maker->arena, &maker->list, literal);
}

static void fill_atom(LiteralMaker *maker, AtomDraft draft);

static void try_argument(LiteralMaker *maker, AtomDraft draft, const char *argument,
                         uint32_t cost) {
    maker->arguments[draft.position++] = argument;
    draft.cost += cost;
    draft.has_oddity |= cost >= OFFSET;
    fill_atom(maker, draft);
}

static void fill_atom(LiteralMaker *maker, AtomDraft draft) {
    const Lexicon *lexicon = maker->lexicon;
    if (draft.position == maker->entry->signature.arity) {
        if ((draft.used != 0 || draft.position == 0 || maker->scope->count == 0) &&
            maker->room > 0) {
            maker->room--;
            add_atom(maker, draft, false);
            add_atom(maker, draft, true);
        }
        return;
    }
    const LexiconColumn *column = &maker->entry->columns[draft.position];
    const bool may_be_odd = !draft.has_oddity && sort_may_be_number(&column->sort);
    for (uint32_t i = 0; i < maker->scope->count && i < 64 && maker->room > 0; i++) {
        const SortedVariable *variable = &maker->scope->items[i];
        if ((draft.used >> i & 1) != 0 || !sorts_fit(&variable->sort, &column->sort)) {
            continue;
        }
        AtomDraft next = draft;
        next.used |= (uint64_t)1 << i;
        const char *name = lexicon_spelling(lexicon, variable->name);
        const bool is_usual =
            ids_contain(column->variables.items, column->variables.count, variable->name);
        try_argument(maker, next, name, is_usual ? 0 : UNUSUAL_NAME);
        if (may_be_odd && (is_usual || column->variables.count == 0)) {
            try_argument(maker, next, string_format(maker->arena, "%s-1", name), OFFSET);
            try_argument(maker, next, string_format(maker->arena, "%s+1", name), OFFSET);
        }
    }
    try_argument(maker, draft, NULL, OPEN_ARGUMENT);
    for (uint32_t i = 0; may_be_odd && i < lexicon->constants.count; i++) {
        try_argument(maker, draft, lexicon_spelling(lexicon, lexicon->constants.items[i]),
                     OFFSET + 1);
    }
}

static void add_comparisons(LiteralMaker *maker, Name left, Name right, uint32_t cost) {
    static const char *const RELATIONS[] = {"!=", "<", ">", "=", "<=", ">="};
    for (uint32_t i = 0; i < COUNT_OF(RELATIONS); i++) {
        const NewLiteral literal = {
            string_format(maker->arena, "%s %s %s", lexicon_spelling(maker->lexicon, left),
                          RELATIONS[i], lexicon_spelling(maker->lexicon, right)),
            .cost = cost + (i == 0  ? 0
                            : i < 3 ? 1
                                    : WEAK_RELATION)};
        VEC_PUSH(maker->arena, &maker->list, literal);
    }
}

NewLiteralVec literals_for_scope(Arena *arena, const Lexicon *lexicon, const VariableScope *scope,
                                 bool brings_variables) {
    LiteralMaker maker = {arena, lexicon, scope, .brings_variables = brings_variables};
    VEC_EACH (const SortedVariable, one, scope) {
        for (const SortedVariable *other = one + 1; other < scope->items + scope->count; other++) {
            if (sorts_fit(&one->sort, &other->sort)) {
                add_comparisons(&maker, one->name, other->name, 0);
            }
        }
        for (uint32_t i = 0; sort_may_be_number(&one->sort) && i < lexicon->constants.count; i++) {
            add_comparisons(&maker, one->name, lexicon->constants.items[i], OFFSET);
        }
    }
    VEC_EACH (const LexiconEntry, entry, &lexicon->entries) {
        if (entry->is_defined && entry->signature.arity <= WIDEST_ATOM) {
            maker.entry = entry;
            maker.room = MOST_PER_PREDICATE;
            fill_atom(&maker, (AtomDraft){0});
        }
    }
    return maker.list;
}
