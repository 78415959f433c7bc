#include "viz/panels/caption.h"

#include "base/symbol_write.h"
#include "report/parts/value_words.h"

/* In bytes. */
enum { LONGEST_CANONICAL = 120, LONGEST_FACTORED = 400 };

/* Stops soon after `out` has grown too long. `·` binds tighter than `*`, so only a product that is
 * applied to a label needs parentheses. */
static void write_factored(Text *out, const CauseStore *store, Cause cause, bool is_applied) {
    const CauseNode node = cause_node(store, cause);
    const bool has_label = node.label != NO_LABEL;
    const bool is_enclosed = node.factor_count > 1 && (has_label || is_applied);
    text_put(out, is_enclosed ? "(" : "");
    for (uint32_t i = 0; i < node.factor_count && out->length <= LONGEST_FACTORED; i++) {
        text_put(out, i > 0 ? " * " : "");
        write_factored(out, store, node.factors[i], !is_enclosed && (has_label || is_applied));
    }
    text_put(out, is_enclosed ? ")" : "");
    if (has_label) {
        text_put(out, node.factor_count > 0 ? "·" : "");
        symbol_write(out, cause_store_symbols(store), node.label);
    } else if (cause == CAUSE_ONE) {
        text_put(out, "1");
    }
}

/* NULL if it is too long. The first test also bounds the recursion. */
static const char *factored_value(Arena *arena, const CauseStore *store, const AtomCauses *atom) {
    Text value = text_new(arena);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (cause_path_labels(store, atom->causes[i].cause) > MOST_PATH_LABELS) {
            return NULL;
        }
        text_put(&value, i > 0 ? " + " : "");
        write_factored(&value, store, atom->causes[i].cause, false);
        if (value.length > LONGEST_FACTORED) {
            return NULL;
        }
    }
    text_put(&value, atom->complete ? "" : " + …");
    return text_string(&value);
}

void figure_add_value(Figure *figure, CauseStore *store, const AtomCauses *atom) {
    Arena *arena = figure->arena;
    const char *name = symbol_spelling(arena, cause_store_symbols(store), atom->atom);
    const char *value = value_words(arena, store, atom, LONGEST_CANONICAL);
    if (value == NULL) {
        value = factored_value(arena, store, atom);
    }
    if (value == NULL) {
        figure_add_caption(
            figure, TEXT_PLAIN,
            string_format(arena, "%s holds; its value is too long for a caption.", name));
    } else {
        figure_add_caption(figure, strlen(value) <= LONGEST_CANONICAL ? TEXT_VALUE : TEXT_TERM,
                           string_format(arena, "%s = %s", name, value));
    }
}
