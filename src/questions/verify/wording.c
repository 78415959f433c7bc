#include "base/symbol_write.h"
#include "paper/interpretation.h"
#include "questions/verify/answer.h"
#include "report/parts/values.h"

enum { LONGEST_SIDE = 200 };

static const char *side_words(Arena *arena, const World *world, const AtomCauses *value) {
    const char *words = value_words(arena, world->causes, value, LONGEST_SIDE);
    if (words == NULL) {
        return "(a value too long to show)";
    }
    return value->cause_count > 0 ? words : "0";
}

const char *inequality_words(Arena *arena, const World *world, const Failure *failure) {
    if (failure->excess.count == 0) {
        return NULL;
    }
    const AtomCauses excess = atom_with_value(arena, failure->atom, failure->excess);
    return string_format(arena, "%s ≰ %s", side_words(arena, world, &excess),
                         side_words(arena, world, &failure->bound));
}

const char *failure_words(Arena *arena, const World *world, const Failure *failure) {
    const char *atom = failure->atom != NO_SYMBOL
                           ? symbol_spelling(arena, world->program->symbols, failure->atom)
                           : NULL;
    const bool is_zero = failure->bound.cause_count == 0;
    switch (failure->kind) {
    case FAILURE_RULE:
        return string_format(arena,
                             is_zero ? "this rule derives %s, but its value is 0"
                                     : "this rule gives %s more than its value",
                             atom);
    case FAILURE_CONSTRAINT:
        return slice_starts_with(slice_of(failure->instance), ":-")
                   ? "this constraint is violated"
                   : "the body of this rule holds, but its head does not";
    case FAILURE_CLASH:
        return string_format(arena, "%s and -%s are both true", atom, atom);
    case FAILURE_NOT_LEAST:
        return string_format(arena,
                             is_zero ? "the reduct does not derive %s"
                                     : "the value of %s is greater than in the least model",
                             atom);
    default:
        return "clingo finds that the true atoms are not a stable model: a disjunction or an "
               "aggregate holds with fewer of them, or an #external or an #edge rules them out";
    }
}

static void add_detail(Document *document, Ink ink, const char *words) {
    if (words != NULL) {
        document_add_row(document,
                         (Row){.depth = 1, .subject = SENTENCE(document->arena, code(ink, words))});
    }
}

static void add_failure(Document *document, const World *world, const Failure *failure) {
    Arena *arena = document->arena;
    document_add(document, BLOCK_LIST);
    document_add_row(
        document,
        (Row){.subject = SENTENCE(arena, prose(INK_FAILURE, failure_words(arena, world, failure))),
              .place = place_of_span(world->program->sources, failure->span)});
    add_detail(document, INK_PLAIN, failure->instance);
    add_detail(document, INK_LABEL, inequality_words(arena, world, failure));
}

static void add_verdict(Document *document, const char *claim, Verdict verdict) {
    static const Phrase WORDS[] = {[VERDICT_NO] = {"no", .ink = INK_FAILURE},
                                   [VERDICT_YES] = {"yes", .ink = INK_STRONG},
                                   [VERDICT_UNDECIDED] = {"undecided", .ink = INK_WARNING}};
    document_add_row(document, (Row){.subject = SENTENCE(document->arena, plain(claim)),
                                     .remark = SENTENCE(document->arena, WORDS[verdict])});
}

void verify_word(Document *document, const void *data) {
    enum { USUAL_FAILURES = 16 };
    const Verification *verification = data;
    document_begin(document, "Is it a causal stable model?", NULL, NULL);
    document_add(document, BLOCK_TABLE)->indent = 0;
    add_verdict(document, "A causal model of its reduct:", verification->is_model);
    add_verdict(document, "The least such model:", verification->is_least);
    add_verdict(document, "A causal stable model:", verification->is_stable);
    const uint32_t shown = document_shown(document, verification->failures.count, USUAL_FAILURES);
    for (uint32_t i = 0; i < shown; i++) {
        add_failure(document, verification->world, &verification->failures.items[i]);
    }
    document_say_rest(document, verification->failures.count - shown, "failure");
    if (verification->has_more_failures) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain(string_format(document->arena, "These are only the first %d failures.",
                                         MOST_FAILURES)));
    }
    if (verification->is_model == VERDICT_UNDECIDED ||
        verification->is_stable == VERDICT_UNDECIDED) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT,
            prose(INK_WARNING, "This answer is partial: some values are too large to compare."));
    }
}
