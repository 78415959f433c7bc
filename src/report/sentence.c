#include "report/sentence.h"

#include "base/counts.h"
#include "base/symbol_write.h"

Phrase symbol_phrase(Arena *arena, Ink ink, const Symbols *symbols, Symbol symbol) {
    return code(ink, symbol_spelling(arena, symbols, symbol));
}

Sentence sentence_extended(Arena *arena, Sentence sentence, const Phrase *phrases, size_t count) {
    VEC_RESERVE(arena, &sentence, count);
    for (size_t i = 0; i < count; i++) {
        if (phrases[i].words != NULL && phrases[i].words[0] != '\0') {
            VEC_PUSH(arena, &sentence, phrases[i]);
        }
    }
    return sentence;
}

void sentence_add_list(Arena *arena, Sentence *sentence, Ink ink, const char *const *items,
                       uint32_t shown, uint64_t count) {
    for (uint32_t i = 0; i < shown; i++) {
        SENTENCE_ADD(arena, sentence, plain(i > 0 ? ", " : NULL), code(ink, items[i]));
    }
    if (shown < count) {
        const char *rest = string_format(arena, " and %s more", count_words(arena, count - shown));
        SENTENCE_ADD(arena, sentence, prose(INK_FAINT, rest));
    }
}

void sentence_add_symbols(Arena *arena, Sentence *sentence, Ink ink, const Symbols *symbols,
                          const SymbolVec *items, uint32_t shown) {
    const char **spellings = ARENA_ARRAY(arena, const char *, shown);
    for (uint32_t i = 0; i < shown; i++) {
        spellings[i] = symbol_spelling(arena, symbols, items->items[i]);
    }
    sentence_add_list(arena, sentence, ink, spellings, shown, items->count);
}

const char *sentence_string(Arena *arena, Sentence sentence) {
    Text words = text_new(arena);
    VEC_EACH (const Phrase, phrase, &sentence) {
        text_put(&words, phrase->words);
    }
    return text_string(&words);
}
