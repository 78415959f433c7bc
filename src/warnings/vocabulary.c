#include "warnings/vocabulary.h"

static void visit_words(Inspector *inspector, const Occurrence *occurrence, Symbol term,
                        bool is_atom, WordVisitor *visit) {
    const Symbols *symbols = inspector->symbols;
    const SymbolKind kind = symbol_kind(symbols, term);
    const uint32_t arity = symbol_arity(symbols, term);
    if (kind == KIND_STRING || (kind == KIND_FUNCTION && arity == 0 && !is_atom)) {
        visit(inspector, occurrence, term);
    }
    for (uint32_t i = 0; i < arity; i++) {
        visit_words(inspector, occurrence, symbol_arguments(symbols, term)[i], false, visit);
    }
}

void each_word(Inspector *inspector, const OccurrenceVec *occurrences, WordVisitor *visit) {
    VEC_EACH (const Occurrence, each, occurrences) {
        if (each->term->kind == TERM_SYMBOL) {
            visit_words(inspector, each, each->term->symbol, each->argument == NULL, visit);
        }
    }
}

Word *word_entry(Inspector *inspector, Symbol word) {
    Vocabulary *vocabulary = inspector->vocabulary;
    uint32_t index = table_get(&vocabulary->by_word, word);
    if (index == NO_ID) {
        index = vocabulary->words.count;
        table_put(inspector->arena, &vocabulary->by_word, word, index);
        VEC_PUSH(inspector->arena, &vocabulary->words, (Word){.word = word});
    }
    return &vocabulary->words.items[index];
}

static void note_need(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    if (occurrence->site == SITE_PREMISE || occurrence->site == SITE_BOUND) {
        word_entry(inspector, word)->needed_by = inspector->vocabulary->counted;
    }
}

static void count_word(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    Word *entry = word_entry(inspector, word);
    const bool is_in_range =
        occurrence->operation != NULL && occurrence->operation->kind == TERM_INTERVAL;
    entry->uses++;
    entry->is_given |=
        !is_in_range && (occurrence->site == SITE_HEAD || occurrence->site == SITE_TUPLE);
    entry->has_source |=
        occurrence->site == SITE_HEAD && entry->needed_by != inspector->vocabulary->counted;
    entry->is_declared |= inspector->vocabulary->is_in_fact && occurrence->literal != NULL &&
                          atom_signature(inspector->symbols, occurrence->literal->atom).arity == 1;
}

Usage *usage_of(const Inspector *inspector, Signature signature) {
    const uint32_t predicate = predicate_number(inspector->program, signature);
    return predicate != NO_ID ? &inspector->vocabulary->usages[predicate] : NULL;
}

static void count_statement(Inspector *inspector, const Statement *statement, OccurrenceVec *all) {
    Vocabulary *vocabulary = inspector->vocabulary;
    vocabulary->is_in_fact = statement_is_fact(statement);
    find_uses(&vocabulary->uses, statement);
    VEC_EACH (const PredicateUse, use, &vocabulary->uses.list) {
        Usage *usage = &vocabulary->usages[use->predicate];
        usage->heads += use->kind == USE_HEAD;
        usage->facts += vocabulary->is_in_fact;
        usage->reads += use->kind != USE_HEAD;
    }
    statement_occurrences(statement, inspector->arena, all);
    vocabulary->counted++;
    if (!vocabulary->is_in_fact) {
        each_word(inspector, all, note_need);
    }
    each_word(inspector, all, count_word);
    VEC_EACH (const Occurrence, each, all) {
        if (each->term->kind == TERM_VARIABLE) {
            const uint32_t uses = table_get(&vocabulary->variable_uses, each->term->symbol);
            table_put(inspector->arena, &vocabulary->variable_uses, each->term->symbol, uses + 1);
        }
    }
}

Slice word_text(const Symbols *symbols, Symbol word) {
    return symbol_text(symbols, symbol_kind(symbols, word) == KIND_STRING
                                    ? word
                                    : symbol_signature(symbols, word).name);
}

static void index_predicates(Inspector *inspector) {
    const Program *program = inspector->program;
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        const Name name = program->predicates.items[i].signature.name;
        typo_index_add(inspector->arena, &inspector->vocabulary->predicate_names,
                       symbol_text(inspector->symbols, name), i);
    }
    VEC_EACH (const Signature, signature, &program->shown) {
        Usage *usage = usage_of(inspector, *signature);
        if (usage != NULL) {
            usage->is_shown = true;
        }
    }
}

/* Only once a word is in doubt, since most of a large instance is words. */
const TypoIndex *given_words(const Inspector *inspector) {
    Vocabulary *vocabulary = inspector->vocabulary;
    const uint32_t count = vocabulary->has_indexed_words ? 0 : vocabulary->words.count;
    for (uint32_t i = 0; i < count; i++) {
        const Word *word = &vocabulary->words.items[i];
        if (word->is_given) {
            typo_index_add(inspector->arena, &vocabulary->given_words,
                           word_text(inspector->symbols, word->word), i);
        }
    }
    vocabulary->has_indexed_words = true;
    return &vocabulary->given_words;
}

Vocabulary *vocabulary_of(Inspector *inspector) {
    const Program *program = inspector->program;
    if (inspector->vocabulary == NULL) {
        Vocabulary *vocabulary = inspector->vocabulary = ARENA_NEW(inspector->arena, Vocabulary);
        vocabulary->uses = (Uses){inspector->arena, .program = program};
        vocabulary->usages = ARENA_ARRAY(inspector->arena, Usage, program->predicates.count);
        index_predicates(inspector);
        OccurrenceVec all = {0};
        VEC_EACH (const Statement, statement, &program->statements) {
            count_statement(inspector, statement, &all);
        }
        vocabulary->counted++;
        VEC_EACH (const Constant, constant, &program->constants) {
            const Occurrence value = {constant->value, SITE_HEAD, .argument = constant->value};
            each_word(inspector, &(OccurrenceVec){(Occurrence *)&value, 1, 1}, count_word);
        }
    }
    return inspector->vocabulary;
}

bool is_undefined(const Program *program, Signature signature) {
    const Predicate *predicate = program_predicate(program, signature);
    return (predicate == NULL || !predicate->is_defined) &&
           !signatures_contain(&program->declared, signature);
}
