#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/check/answer.h"
#include "report/parts/pitfalls.h"

enum { USUAL_PREDICATES = 8, USUAL_PLACES = 4 };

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

static void add_ungrounded(Document *document, const Checkup *checkup) {
    Arena *arena = document->arena;
    const uint32_t count = checkup->ungrounded.count;
    StringVec places = {0};
    for (uint32_t i = 0; i < count && i < USUAL_PLACES; i++) {
        const Place place =
            place_of_span(checkup->universe->program->sources, checkup->ungrounded.items[i]->span);
        VEC_PUSH(arena, &places, place_string(arena, place, true));
    }
    Sentence words = SENTENCE(arena, prose(INK_WARNING, "Partial: "),
                              plain(count == 1 ? "the rule at " : "the rules at "));
    sentence_add_list(arena, &words, INK_PLAIN, places.items, places.count, count);
    SENTENCE_ADD(
        arena, &words,
        plain(" could not be grounded in time, so what depends on that was checked only by "
              "its shape. "),
        code(INK_PLAIN, "causaldbg profile"),
        plain(" shows the cost, and --time-limit can give it longer."));
    document_add_words(document, BLOCK_CAVEAT, words);
}

static void add_limits(Document *document, const Checkup *checkup) {
    const Universe *universe = checkup->universe;
    if (checkup->ungrounded.count > 0) {
        add_ungrounded(document, checkup);
    } else if (universe->incomplete.count > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("What depends on that recursion was checked only by its shape."));
    }
    if (checkup->warnings.unexamined > 0) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
            plain("there was no time for the last "),
            plain(counted_words(document->arena, checkup->warnings.unexamined, "statement")),
            plain("; --time-limit can give it longer."));
    }
    if (checkup->warnings.untried > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain(counted_words(document->arena, checkup->warnings.untried, "correction")),
                     plain(" could not be tried to the end, and so cannot be offered; --time-limit "
                           "can give it longer."));
    }
    if (checkup->warnings.unpatched > 0) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT, plain("A patch leaves out "),
            plain(counted_words(document->arena, checkup->warnings.unpatched, "correction")),
            plain(" that would clash with another; check again after applying it."));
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
