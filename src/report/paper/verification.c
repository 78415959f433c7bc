#include "report/paper/verification.h"

#include "analysis/paper/interpretation.h"
#include "base/symbol_write.h"
#include "report/notation/ink.h"
#include "report/notation/verdict.h"
#include "report/parts/value_words.h"

enum { LONGEST_SIDE = 200 };

static const char *side_words(Arena *arena, const World *world, const AtomCauses *value) {
    const char *words = value_words(arena, world->causes, value, LONGEST_SIDE);
    if (words == NULL) {
        return "(a value too long to show)";
    }
    return value->cause_count > 0 ? words : "0";
}

/* NULL if the failure has none. */
static const char *inequality_words(Arena *arena, const World *world, const Failure *failure) {
    if (failure->excess.count == 0) {
        return NULL;
    }
    const AtomCauses excess = atom_with_value(arena, failure->atom, failure->excess);
    return string_format(arena, "%s ≰ %s", side_words(arena, world, &excess),
                         side_words(arena, world, &failure->bound));
}

static const char *reason_words(Arena *arena, const World *world, const Failure *failure) {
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

static void write_detail(Text *out, const Style *style, Ink ink, const char *words) {
    if (words != NULL) {
        text_put(out, "    ");
        ink_write(out, style, ink, words);
        text_put_char(out, '\n');
    }
}

static void write_failure(Text *out, const World *world, const Failure *failure,
                          const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const Location place = sources_locate(world->program->sources, failure->span);
    text_put_char(out, '\n');
    if (place.file != NULL) {
        ink_write(out, style, INK_FAINT, string_format(scratch, "%s:%u: ", place.file, place.line));
    }
    ink_write(out, style, INK_FAILURE, reason_words(scratch, world, failure));
    text_put_char(out, '\n');
    write_detail(out, style, INK_PLAIN, failure->instance);
    write_detail(out, style, INK_LABEL, inequality_words(scratch, world, failure));
    arena_free(scratch);
}

static void write_verdict(Text *out, const Style *style, const char *question, Verdict verdict) {
    static const char *const WORDS[] = {
        [VERDICT_NO] = "no", [VERDICT_YES] = "yes", [VERDICT_UNDECIDED] = "undecided"};
    static const Ink INKS[] = {
        [VERDICT_NO] = INK_FAILURE, [VERDICT_YES] = INK_STRONG, [VERDICT_UNDECIDED] = INK_WARNING};
    text_put(out, question);
    ink_write(out, style, INKS[verdict], WORDS[verdict]);
    text_put_char(out, '\n');
}

void verification_write_text(Text *out, const Verification *verification, const Style *style) {
    write_verdict(out, style, "A causal model of its reduct:  ", verification->is_model);
    write_verdict(out, style, "The least such model:          ", verification->is_least);
    write_verdict(out, style, "A causal stable model:         ", verification->is_stable);
    VEC_EACH (const Failure, failure, &verification->failures) {
        write_failure(out, verification->world, failure, style);
    }
    if (verification->has_more_failures) {
        text_format(out, "\nThese are only the first %d failures.\n", MOST_FAILURES);
    }
    if (verification->is_model == VERDICT_UNDECIDED ||
        verification->is_stable == VERDICT_UNDECIDED) {
        text_put_char(out, '\n');
        ink_write(out, style, INK_WARNING,
                  "This answer is partial: some values are too large to compare.");
        text_put_char(out, '\n');
    }
}

static void put_failure(Json *json, const World *world, const Failure *failure) {
    static const char *const KINDS[] = {[FAILURE_RULE] = "rule",
                                        [FAILURE_CONSTRAINT] = "constraint",
                                        [FAILURE_CLASH] = "clash",
                                        [FAILURE_NOT_LEAST] = "not_least",
                                        [FAILURE_UNSTABLE] = "unstable"};
    Arena *scratch = arena_new(json->out->arena);
    const Location place = sources_locate(world->program->sources, failure->span);
    json_begin_object(json, NULL);
    json_put_string(json, "kind", KINDS[failure->kind]);
    if (place.file != NULL) {
        json_put_string(json, "file", place.file);
        json_put_number(json, "line", place.line);
    }
    json_put_symbol(json, "atom", world->program->symbols, failure->atom);
    json_put_string(json, "rule", failure->instance);
    json_put_string(json, "message", reason_words(scratch, world, failure));
    json_put_string(json, "because", inequality_words(scratch, world, failure));
    json_end_object(json);
    arena_free(scratch);
}

void verification_write_json(Text *out, const Verification *verification, const Style *style) {
    (void)style;
    Json json = json_begin_document(out);
    json_put_verdict(&json, "is_model", verification->is_model);
    json_put_verdict(&json, "is_least", verification->is_least);
    json_put_verdict(&json, "is_stable", verification->is_stable);
    json_begin_array(&json, "failures");
    VEC_EACH (const Failure, failure, &verification->failures) {
        put_failure(&json, verification->world, failure);
    }
    json_end_array(&json);
    json_put_bool(&json, "has_more_failures", verification->has_more_failures);
    json_end_document(&json);
}
