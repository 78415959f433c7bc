/* clingo's --outf=2. Before 5.5.2 it does not escape the escapes within an atom's strings, so that
 * `p("a\"b")` is decoded as `p("a"b")`, and it writes control characters raw. Both are mended. */
#include "models/printed_answers.h"

#include <errno.h>
#include <jansson.h>

static void release_document(void *resource) {
    json_decref(*(json_t **)resource);
}

/* A raw tab within a string is not JSON. */
static Slice escape_controls(Arena *arena, Slice text) {
    Text mended = text_new(arena);
    bool in_string = false, after_backslash = false;
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.bytes[i];
        if (in_string && (unsigned char)byte < ' ' && byte != '\n') {
            text_format(&mended, "\\u%04x", (unsigned)byte);
        } else {
            text_put_char(&mended, byte);
        }
        in_string ^= byte == '"' && !after_backslash;
        after_backslash = byte == '\\' && !after_backslash;
    }
    return text_slice(&mended);
}

/* A quote is taken to end its string only where a term can end. clingo puts no space after a comma.
 */
static Slice restore_escapes(Text *mended, Slice atom) {
    text_clear(mended);
    bool in_string = false;
    for (size_t i = 0; i < atom.length; i++) {
        const char byte = atom.bytes[i];
        const int next = i + 1 < atom.length ? atom.bytes[i + 1] : ')';
        const bool ends_term =
            next == ')' || (next == ',' && (i + 2 == atom.length || atom.bytes[i + 2] != ' '));
        if (byte == '"' && (!in_string || ends_term)) {
            in_string = !in_string;
        } else if (byte == '"' || (byte == '\\' && next != 'n')) {
            text_put_char(mended, '\\');
        }
        text_put_char(mended, byte);
    }
    return text_slice(mended);
}

Status answer_json_symbols(const AnswerFile *file, const json_t *values, bool is_mangled,
                           SymbolVec *listed) {
    SymbolScanner *scanner = symbol_scanner_new(file->arena, file->symbols);
    Text mended = text_new(file->arena);
    for (size_t i = 0; i < json_array_size(values); i++) {
        const char *value = json_string_value(json_array_get(values, i));
        const Slice atom = slice_of(value != NULL ? value : "");
        Symbol symbol = is_mangled ? NO_SYMBOL : symbol_scan_whole(scanner, atom);
        if (symbol == NO_SYMBOL) {
            symbol = symbol_scan_whole(scanner, restore_escapes(&mended, atom));
        }
        if (symbol == NO_SYMBOL) {
            return FAIL(file->diagnostics, STATUS_BAD_INPUT, (Location){.file = file->file->name},
                        "cannot read '%.100s' as a ground atom", atom.bytes);
        }
        VEC_PUSH(file->arena, listed, symbol);
    }
    return STATUS_OK;
}

/* Jansson reports most failed allocations as bad syntax, or not at all. */
static Status fail_to_parse(const AnswerFile *file, const json_error_t *error) {
    if (errno == ENOMEM || json_error_code(error) == json_error_out_of_memory) {
        guard_escape(arena_guard(file->arena), BREACH_OUT_OF_MEMORY);
    }
    const size_t length = file->file->text.length;
    const size_t position = error->position > 0 ? (size_t)error->position - 1 : 0;
    const uint32_t offset =
        file->file->begin + (uint32_t)(position < length ? position : length - 1);
    return FAIL(file->diagnostics, STATUS_BAD_INPUT,
                sources_locate(file->sources, (Span){offset, offset + 1}), "invalid JSON: %s",
                error->text);
}

static bool mangles_strings(const char *solver) {
    static const char *const OLD[] = {"clingo version 5.4", "clingo version 5.5.0",
                                      "clingo version 5.5.1"};
    for (size_t i = 0; solver != NULL && i < COUNT_OF(OLD); i++) {
        if (strstr(solver, OLD[i]) != NULL) {
            return true;
        }
    }
    return false;
}

static Slice costs_of(Arena *arena, const json_t *witness) {
    const json_t *costs = json_object_get(witness, "Costs");
    Text text = text_new(arena);
    for (size_t i = 0; i < json_array_size(costs); i++) {
        text_format(&text, "%lld ", (long long)json_integer_value(json_array_get(costs, i)));
    }
    return text_slice(&text);
}

/* Depending on --quiet, a witness has its atoms, its costs or both, and some models have none. */
static void read_witnesses(const json_t *witnesses, Arena *arena, PrintedAnswers *answers) {
    for (size_t i = 0; i < json_array_size(witnesses); i++) {
        const json_t *witness = json_array_get(witnesses, i);
        const json_t *values = json_object_get(witness, "Value");
        answers->optimises |= json_object_get(witness, "Costs") != NULL;
        if (answers->consequences == NULL && json_object_get(witness, "Consequences") != NULL) {
            answers->consequences = EITHER_CONSEQUENCES;
        }
        if (json_is_array(values)) {
            VEC_PUSH(arena, &answers->list,
                     (PrintedAnswer){answers->list.count + 1, .values = values,
                                     .costs = costs_of(arena, witness)});
        }
    }
}

Status answer_json_find(const AnswerFile *file, Arena *arena, PrintedAnswers *answers) {
    json_t **document = ARENA_NEW(arena, json_t *);
    arena_defer(arena, release_document, document);
    const Slice text = escape_controls(arena, file->file->text);
    json_error_t error;
    errno = 0;
    *document = json_loadb(text.bytes, text.length, 0, &error);
    if (*document == NULL) {
        return fail_to_parse(file, &error);
    }
    const json_t *calls = json_object_get(*document, "Call");
    if (!json_is_array(calls)) {
        return FAIL(file->diagnostics, STATUS_BAD_INPUT, (Location){.file = file->file->name},
                    "this JSON is not clingo's output: it has no \"Call\"");
    }
    const char *result = json_string_value(json_object_get(*document, "Result"));
    const json_t *summary = json_object_get(*document, "Models");
    *answers =
        (PrintedAnswers){.consequences = json_object_get(summary, "Brave") != NULL      ? "brave"
                                         : json_object_get(summary, "Cautious") != NULL ? "cautious"
                                                                                        : NULL,
                         .optimises = json_object_get(summary, "Costs") != NULL,
                         .marks_calls = true,
                         .is_unknown = result != NULL && strcmp(result, "UNKNOWN") == 0,
                         .from_clingo = true,
                         .mangles_strings = mangles_strings(
                             json_string_value(json_object_get(*document, "Solver")))};
    read_witnesses(json_object_get(json_array_get(calls, json_array_size(calls) - 1), "Witnesses"),
                   arena, answers);
    return STATUS_OK;
}
