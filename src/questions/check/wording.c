#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/check/answer.h"
#include "report/parts/pitfalls.h"

enum { USUAL_PREDICATES = 8 };

static void add_undefined(Document *document, const Checkup *checkup) {
    Arena *arena = document->arena;
    StringVec names = {0};
    VEC_EACH (const Signature, signature, &checkup->undefined) {
        VEC_PUSH(arena, &names, signature_spelling(arena, checkup->universe->symbols, *signature));
    }
    if (names.count > 0) {
        Sentence words = SENTENCE(arena, plain("Nothing derives "));
        sentence_add_list(arena, &words, INK_PLAIN, names.items,
                          names.count < USUAL_PREDICATES ? names.count : USUAL_PREDICATES,
                          names.count);
        SENTENCE_ADD(arena, &words,
                     plain(". If that is input, check the program together with it."));
        document_add_words(document, BLOCK_CAVEAT, words);
    }
}

static void add_limits(Document *document, const Checkup *checkup) {
    const Universe *universe = checkup->universe;
    if (universe->incomplete.count > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("What depends on that recursion was checked only by its shape."));
    }
    if (checkup->warnings.is_partial) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("Some statements have too many instances to examine them all."));
    }
    if (universe->program->is_incremental) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain(string_format(document->arena, "Only steps 0 to %u were grounded.",
                                         universe->horizon)));
    }
}

void check_word(Document *document, const void *data) {
    const Checkup *checkup = data;
    const Pitfalls *warnings = &checkup->warnings;
    Arena *arena = document->arena;
    document_begin(document, "How clingo reads the program", NULL, NULL);
    document_add_warnings(document, warnings);
    DOCUMENT_SAY(document, BLOCK_LEAD,
                 prose(INK_STRONG, warnings->list.count > 0
                                       ? counted_words(arena, warnings->list.count, "warning")
                                       : "No warnings"),
                 plain(warnings->silenced > 0
                           ? string_format(arena, " (%u silenced)", warnings->silenced)
                           : NULL),
                 plain("."));
    add_undefined(document, checkup);
    add_limits(document, checkup);
}
