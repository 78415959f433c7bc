#include "base/symbol_write.h"
#include "models/shown.h"
#include "questions/test/answer.h"

static StringVec spellings(Arena *arena, const Symbols *symbols, SymbolVec atoms) {
    StringVec words = {0};
    VEC_EACH (const Symbol, atom, &atoms) {
        VEC_PUSH(arena, &words, symbol_spelling(arena, symbols, *atom));
    }
    return words;
}

static uint32_t distance_between(Arena *arena, const SymbolVec *one, const SymbolVec *other) {
    Arena *scratch = arena_new(arena);
    const uint32_t distance =
        symbols_without(scratch, one, other).count + symbols_without(scratch, other, one).count;
    arena_free(scratch);
    return distance;
}

static const SavedAnswer *nearest_answer(Arena *arena, const Expectation *expectation,
                                         const SymbolVec *shown) {
    const SavedAnswer *nearest = NULL;
    uint32_t least = UINT32_MAX;
    VEC_EACH (const SavedAnswer, answer, &expectation->answers) {
        const uint32_t distance = distance_between(arena, shown, &answer->listed);
        nearest = distance < least ? answer : nearest;
        least = distance < least ? distance : least;
    }
    return nearest;
}

static void find_nearest_pair(Arena *arena, const Outcome *outcome, const SymbolVec **one,
                              const SymbolVec **other) {
    uint32_t least = UINT32_MAX;
    for (uint32_t i = 1; i < outcome->exhibit_count && least > 1; i++) {
        for (uint32_t j = 0; j < i; j++) {
            const SymbolVec *later = &outcome->exhibits[i].shown;
            const uint32_t distance = distance_between(arena, &outcome->exhibits[j].shown, later);
            if (distance < least) {
                least = distance;
                *one = &outcome->exhibits[j].shown;
                *other = later;
            }
        }
    }
}

static const ShownModel *shown_model_of(Arena *arena, const Symbols *symbols,
                                        const Outcome *outcome) {
    const SymbolVec *shown = &outcome->exhibits[0].shown, *other = NULL;
    const SavedAnswer *answer = nearest_answer(arena, outcome->expectation, shown);
    if (answer != NULL) {
        other = &answer->listed;
    }
    find_nearest_pair(arena, outcome, &shown, &other);
    ShownModel *model =
        ARENA_MAKE(arena, ShownModel, spellings(arena, symbols, *shown), other != NULL,
                   .other_number = answer != NULL ? answer->number : 0);
    if (other != NULL) {
        model->added = spellings(arena, symbols, symbols_without(arena, shown, other));
        model->dropped = spellings(arena, symbols, symbols_without(arena, other, shown));
    }
    return model;
}

static const char *hidden_atom_of(Arena *arena, const Program *program, const SavedAnswer *answer) {
    for (uint32_t i = 0; answer->from_clingo && i < answer->listed.count; i++) {
        const Symbol listed = answer->listed.items[i];
        if (!program_may_print(program, listed) &&
            program_predicate(program, symbol_signature(program->symbols, listed)) != NULL) {
            return symbol_spelling(arena, program->symbols, listed);
        }
    }
    return NULL;
}

static const char *copy_of(Arena *arena, const char *string) {
    return string != NULL ? slice_copy(arena, slice_of(string)) : NULL;
}

TestResult result_of(Arena *arena, const Program *program, const Outcome *outcome) {
    const Expectation *expectation = outcome->expectation;
    const SourceFile *file = sources_file_of(program->sources, expectation->span);
    TestResult result = {.expected = expectation->kind,
                         .text = copy_of(arena, expectation->text),
                         .path = copy_of(arena, expectation->path),
                         .kind = outcome->kind,
                         .number = outcome->number,
                         .answer_count = expectation->answers.count,
                         .has_more = outcome->has_more};
    if (file->is_program) {
        result.place = (Place){copy_of(arena, file->name),
                               .line = sources_line(program->sources, expectation->span)};
    }
    if (outcome->kind == OUTCOME_REJECTED) {
        result.rejected_number = outcome->rejected->number;
        result.rejected =
            result.path == NULL ? "This answer"
            : result.answer_count == 1
                ? string_format(arena, "The answer in %s", result.path)
                : string_format(arena, "Answer %u of %s", result.rejected_number, result.path);
        result.hidden = hidden_atom_of(arena, program, outcome->rejected);
    }
    if (outcome->optimum != NULL && outcome->optimum->costs.count > 0) {
        result.costs = model_cost_words(arena, outcome->optimum);
    }
    if (outcome->exhibit_count > 0) {
        result.model = shown_model_of(arena, program->symbols, outcome);
    }
    return result;
}
