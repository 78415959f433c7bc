#include "base/counts.h"
#include "base/symbol_write.h"
#include "paper/interpretation.h"
#include "questions/steps/answer.h"
#include "report/parts/provenance.h"
#include "report/parts/values.h"

static void add_change(Document *document, CauseStore *store, const ValueChange *change) {
    Arena *arena = document->arena;
    const AtomCauses after = atom_with_value(arena, change->atom, change->after);
    const AtomCauses before = atom_with_value(arena, change->atom, change->before);
    document_add_value(document, store, &after);
    if (before.cause_count > 0) {
        const char *earlier = value_words(arena, store, &before, SHORT_TERM);
        const Sentence words =
            earlier != NULL
                ? SENTENCE(arena, prose(INK_FAINT, "was "), code(INK_FAINT, earlier))
                : SENTENCE(arena, prose(INK_FAINT, "had "),
                           prose(INK_FAINT, counted_words(arena, before.cause_count, "cause")));
        document_add_row(document, (Row){.depth = 1, .subject = words});
    }
}

static Phrase power_of(const Document *document, uint32_t power) {
    return prose(INK_STRONG, string_format(document->arena, "T↑%u", power));
}

const char *iteration_end_words(Arena *arena, const Iteration *iteration) {
    if (iteration->end == ITERATION_TOO_MANY_CAUSES) {
        const Symbols *symbols = iteration->ground->reduct->symbols;
        return string_format(arena, "%s passes the limit of %u causes",
                             symbol_spelling(arena, symbols, iteration->crowded),
                             iteration->most_causes);
    }
    return iteration->end == ITERATION_TOO_LARGE
               ? "the values grow too large to compute and write out"
               : NULL;
}

void steps_word(Document *document, const void *data) {
    const Iteration *iteration = data;
    const World *world = iteration->ground->world;
    const uint32_t count = iteration->rounds.count;
    const StringVec notes = provenance_notes(document->arena, &iteration->ground->provenance);
    document_begin(document, "The steps to the least model", &notes, world);
    DOCUMENT_SAY(
        document, BLOCK_PARAGRAPH, power_of(document, 0),
        plain(" gives every atom the value 0. Each step lists the values that it changes."));
    for (uint32_t i = 0; i < count; i++) {
        DOCUMENT_SAY(document, BLOCK_HEADING, power_of(document, i + 1));
        document_add(document, BLOCK_LIST)->indent = ROW_INDENT;
        VEC_EACH (const ValueChange, change, &iteration->rounds.items[i]) {
            add_change(document, world->causes, change);
        }
    }
    if (iteration->end == ITERATION_COMPLETE) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, power_of(document, count + 1), plain(" = "),
                     power_of(document, count),
                     plain(": this fixpoint is the least model of the reduct."));
        return;
    }
    DOCUMENT_SAY(document, BLOCK_CAVEAT, power_of(document, count + 1),
                 prose(INK_WARNING, " is not shown, so this is partial: "),
                 prose(INK_WARNING, iteration_end_words(document->arena, iteration)), plain("."));
    DOCUMENT_SAY(
        document, BLOCK_CAVEAT,
        plain("-a ATOM narrows the steps, and `causaldbg solve` gives a few causes of each "
              "value."));
}
