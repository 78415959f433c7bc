#include "questions/what_if/template_readings.h"

#include "base/slice_cut.h"
#include "base/symbol_scan.h"
#include "base/symbol_write.h"

typedef struct {
    const Compiler *compiler;
    Slice pattern;
    const uint32_t *holes;
    const StringVec *fillers;
    Slice *pieces; /* of the text, one for each filler */
    StringVec *conditions;
    Budget budget;
} TemplateReader;

/* A piece is a string without its quotes, and perhaps also the spelling of another symbol. */
static void write_values(Text *out, const Compiler *compiler, Slice piece) {
    Symbols *symbols = compiler->program->symbols;
    const Symbol other = symbol_scan_whole(symbol_scanner_new(compiler->arena, symbols), piece);
    symbol_write(out, symbols, symbol_string(symbols, piece));
    if (other != NO_SYMBOL && symbol_kind(symbols, other) != KIND_STRING &&
        constants_in_term(compiler->constants, other) == other &&
        slice_equal(slice_of(symbol_spelling(compiler->arena, symbols, other)), piece)) {
        text_put_char(out, ';');
        symbol_write(out, symbols, other);
    }
}

static void add_reading(TemplateReader *reader) {
    Text condition = text_new(reader->compiler->arena);
    text_put(&condition, "#true");
    for (uint32_t i = 0; i < reader->fillers->count; i++) {
        text_format(&condition, ", %s = (", reader->fillers->items[i]);
        write_values(&condition, reader->compiler, reader->pieces[i]);
        text_put_char(&condition, ')');
    }
    budget_spend(&reader->budget, (int64_t)condition.length);
    VEC_PUSH(condition.arena, reader->conditions, text_string(&condition));
}

/* It recurses once for each filler, of which `used` have their piece. */
static void read_rest(TemplateReader *reader, Slice text, uint32_t used) {
    const uint32_t start = used > 0 ? reader->holes[used - 1] + 1 : 0;
    if (used == reader->fillers->count) {
        if (slice_equal(slice_after(reader->pattern, start), text)) {
            add_reading(reader);
        }
        return;
    }
    const Slice words = {reader->pattern.bytes + start, reader->holes[used] - start};
    if (text.length < words.length || !slice_equal(words, (Slice){text.bytes, words.length})) {
        return;
    }
    text = slice_after(text, words.length);
    for (size_t length = 0; length <= text.length && budget_spend(&reader->budget, 1); length++) {
        reader->pieces[used] = (Slice){text.bytes, length};
        read_rest(reader, slice_after(text, length), used + 1);
    }
}

bool template_readings(const Compiler *compiler, Symbol template, const uint32_t *holes,
                       const StringVec *fillers, Symbol text, StringVec *conditions) {
    const Symbols *symbols = compiler->program->symbols;
    TemplateReader reader = {compiler,
                             symbol_text(symbols, template),
                             holes,
                             fillers,
                             ARENA_ARRAY(compiler->arena, Slice, fillers->count),
                             conditions,
                             {fillers->count < DEEPEST_TERM ? MOST_READING_STEPS : 0}};
    if (symbol_kind(symbols, text) == KIND_STRING) {
        read_rest(&reader, symbol_text(symbols, text), 0);
    }
    return !budget_exhausted(&reader.budget);
}
