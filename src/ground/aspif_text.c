#include "ground/aspif_text.h"

#include "base/slice_cut.h"
#include "ground/aspif.h"

typedef struct {
    Slice line;
    Text out;
    uint32_t tuples; /* each weighted literal gets one of its own, so that none merge */
} Translator;

static long long take(Translator *translator) {
    int64_t number = 0;
    slice_skip(&translator->line, " ");
    slice_take_number(&translator->line, &number);
    return number;
}

static void put_lit(Translator *translator, const char *before, long long lit) {
    text_format(&translator->out, "%s%sa(%lld)", before, lit < 0 ? "not " : "",
                lit < 0 ? -lit : lit);
}

static void copy_lits(Translator *translator, const char *separator) {
    for (long long count = take(translator), i = 0; i < count; i++) {
        put_lit(translator, i > 0 ? separator : "", take(translator));
    }
}

/* `after_weight` is the priority in an objective. */
static void copy_weighted(Translator *translator, const char *after_weight) {
    text_put_char(&translator->out, '{');
    for (long long count = take(translator), i = 0; i < count; i++) {
        const long long lit = take(translator);
        text_format(&translator->out, "%s%lld%s,%u", i > 0 ? ";" : "", take(translator),
                    after_weight, translator->tuples++);
        put_lit(translator, ":", lit);
    }
    text_put_char(&translator->out, '}');
}

static void copy_rule(Translator *translator) {
    const bool is_choice = take(translator) == 1;
    text_put(&translator->out, is_choice ? "{" : "");
    copy_lits(translator, ";");
    text_put(&translator->out, is_choice ? "}:-" : ":-");
    if (take(translator) == 0) {
        copy_lits(translator, ",");
    } else {
        text_format(&translator->out, "%lld<=#sum", take(translator));
        copy_weighted(translator, "");
    }
}

static void copy_statement(Translator *translator) {
    Text *out = &translator->out;
    const long long type = take(translator);
    if (type == ASPIF_THEORY) {
        text_format(out, "%.*s .\n", SLICE_ARGS(translator->line));
        return;
    }
    const long long first = type == ASPIF_RULE ? 0 : take(translator);
    if (type == ASPIF_RULE) {
        copy_rule(translator);
    } else if (type == ASPIF_MINIMISE) {
        text_put(out, "#minimize");
        copy_weighted(translator, string_format(out->arena, "@%lld", first));
    } else if (type == ASPIF_OUTPUT) {
        text_format(out, "#show %lld:", take(translator));
        copy_lits(translator, ",");
    } else if (type == ASPIF_EDGE) {
        text_format(out, "#edge(%lld,%lld):", first, take(translator));
        copy_lits(translator, ",");
    } else if (type == ASPIF_HEURISTIC) {
        put_lit(translator, "#heuristic ", take(translator));
        text_format(out, ".[%lld,sign]\n", take(translator));
        return;
    } else {
        text_put(out, "#show");
    }
    text_put(out, ".\n");
}

Slice aspif_as_text(Arena *arena, Slice aspif) {
    Translator translator = {.out = text_new(arena)};
    slice_take_until(&aspif, '\n');
    while (aspif.length > 0) {
        translator.line = slice_take_until(&aspif, '\n');
        copy_statement(&translator);
    }
    return text_slice(&translator.out);
}
