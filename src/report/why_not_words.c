/* The sentences of `why-not` that its text and its picture share. */
#include "report/why_not.h"

#include "base/counts.h"
#include "base/symbol_write.h"

enum { MOST_CHANGES = 8 };

const char *absence_words(Arena *arena, const WhyNot *answer, const Absence *absence) {
    const Symbols *symbols = answer->reasons->world->program->symbols;
    const Pattern atom = answer->reasons->list.items[absence->reasons.items[0]].atom;
    if (absence->reasons.count > 1 || pattern_has_hole(symbols, atom)) {
        return string_format(arena, "No true atom matches %s", absence->text);
    }
    return string_format(arena, "%s is false", symbol_spelling(arena, symbols, atom));
}

static void write_changes(Text *out, const Symbols *symbols, const char *verb,
                          const SymbolVec *atoms) {
    for (uint32_t i = 0; i < atoms->count && i < MOST_CHANGES; i++) {
        text_put(out, i == 0 ? verb : ", ");
        symbol_write(out, symbols, atoms->items[i]);
    }
    if (atoms->count > MOST_CHANGES) {
        text_put(out, " and ");
        count_write(out, atoms->count - MOST_CHANGES);
        text_put(out, " more");
    }
}

static const char *change_words(Arena *arena, const Symbols *symbols, const Prospect *prospect) {
    Text words = text_new(arena);
    text_put(&words, prospect->is_fewest ? "The nearest differs in "
                                         : "One, perhaps not the nearest, differs in ");
    counted_write(&words, prospect->gained.count + prospect->lost.count, "choice");
    write_changes(&words, symbols, ": add ", &prospect->gained);
    write_changes(&words, symbols, prospect->gained.count > 0 ? "; drop " : ": drop ",
                  &prospect->lost);
    text_put_char(&words, '.');
    return text_string(&words);
}

static const char *cost_words(Arena *arena, const Model *best, const Model *own) {
    Text words = text_new(arena);
    text_put(&words, best->optimality == OPTIMALITY_PROVEN ? "The best model with it costs "
                                                           : "The best found with it costs ");
    text_put(&words, model_cost_words(arena, best));
    if (own->costs.count > 0 && model_compare_costs(best, own) == 0) {
        text_put(&words, ", as this one does");
    } else if (own->costs.count > 0) {
        text_put(&words, "; this one costs ");
        text_put(&words, model_cost_words(arena, own));
    }
    text_put_char(&words, '.');
    return text_string(&words);
}

StringVec prospect_words(Arena *arena, const WhyNot *answer, const Absence *absence) {
    const World *world = answer->reasons->world;
    const Prospect *prospect = &absence->prospect;
    const char *scope = answer->scope;
    StringVec sentences = {0};
    const char *verdict =
        prospect->possible == VERDICT_YES ? string_format(arena, "Another model%s has it.", scope)
        : prospect->possible == VERDICT_UNDECIDED
            ? "Whether another model has it is undecided: the search reached its limit."
        : prospect->conflict.culprits.count > 0
            ? string_format(arena, "No model%s has it. It is ruled out by:", scope)
        : prospect->conflict.is_minimal
            ? string_format(arena, "No model%s has it, and no constraint is to blame.", scope)
            : string_format(arena, "No model%s has it.", scope);
    VEC_PUSH(arena, &sentences, verdict);
    if (prospect->gained.count + prospect->lost.count > 0) {
        VEC_PUSH(arena, &sentences, change_words(arena, world->program->symbols, prospect));
    }
    if (prospect->best != NULL) {
        VEC_PUSH(arena, &sentences, cost_words(arena, prospect->best, world->model));
    }
    return sentences;
}
