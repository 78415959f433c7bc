/* An expectation is a word, and what that word takes. It is read with the program's own scanner, so
 * it may end with a dot and a comment. */
#include "expectations/expectation.h"

#include "base/slice_cut.h"
#include "base/spelling.h"
#include "base/symbol_scan.h"
#include "syntax/load/shown_terms.h"
#include "syntax/parse/scanner.h"

#include <ctype.h>

enum { MOST_COUNTED = 1000 * 1000 * 1000 };

static const char *const WORDS[EXPECTATION_KINDS] = {
    [EXPECT_SAT] = "sat",       [EXPECT_UNSAT] = "unsat", [EXPECT_SOME] = "some",
    [EXPECT_ALWAYS] = "always", [EXPECT_NEVER] = "never", [EXPECT_COUNT] = "count",
    [EXPECT_COST] = "cost",     [EXPECT_MODEL] = "model", [EXPECT_MODELS] = "models",
    [EXPECT_ONLY] = "only",     [EXPECT_LIKE] = "like",
};

typedef struct {
    Problem *problem;
    const SourceFile *file;
    const Token *next, *end; /* `end` is a TOKEN_END in the place of the final dot */
    Expectation *expectation;
} ExpectationReader;

static Status refuse(const ExpectationReader *reader, Span span, const char *message) {
    const Problem *problem = reader->problem;
    return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                sources_locate(problem->program->sources, span), "%s", message);
}

static bool take(ExpectationReader *reader, TokenKind kind) {
    const bool is_there = reader->next->kind == kind;
    reader->next += is_there;
    return is_there;
}

static Span rest_of(const ExpectationReader *reader) {
    return (Span){reader->next->span.begin, reader->end->span.begin};
}

static Status read_kind(ExpectationReader *reader) {
    const Span word = reader->next->span;
    Speller speller = {.written = source_file_text(reader->file, word)};
    for (ExpectationKind kind = 0; kind < EXPECTATION_KINDS; kind++) {
        if (slice_equal(speller.written, slice_of(WORDS[kind]))) {
            reader->expectation->kind = kind;
            reader->next++;
            return STATUS_OK;
        }
        speller_offer(&speller, slice_of(WORDS[kind]));
    }
    return refuse(reader, word,
                  speller.nearest.bytes != NULL
                      ? string_format(reader->problem->arena,
                                      "there is no expectation '%.*s'; did you mean '%.*s'?",
                                      SLICE_ARGS(speller.written), SLICE_ARGS(speller.nearest))
                      : "an expectation starts with sat, unsat, some, always, never, count, cost, "
                        "model, models, only or like");
}

static bool take_number(ExpectationReader *reader, int64_t *number) {
    Slice digits = source_file_text(reader->file, reader->next->span);
    return slice_take_number(&digits, number) && digits.length == 0 && take(reader, TOKEN_NUMBER);
}

static Status read_count(ExpectationReader *reader) {
    const Span place = reader->next->span;
    int64_t count;
    if (!take_number(reader, &count) || count > MOST_COUNTED) {
        return refuse(reader, place, "count takes a number of models, of at most 1,000,000,000");
    }
    reader->expectation->count = (uint32_t)count;
    return STATUS_OK;
}

static Status read_costs(ExpectationReader *reader) {
    do {
        const bool is_negative = take(reader, TOKEN_MINUS);
        int64_t cost;
        if (!take_number(reader, &cost)) {
            return refuse(reader, reader->next->span,
                          "cost takes a number for each priority, the highest first: cost 3, 12");
        }
        VEC_PUSH(reader->problem->arena, &reader->expectation->costs, is_negative ? -cost : cost);
    } while (take(reader, TOKEN_COMMA));
    return STATUS_OK;
}

static Status read_listed(ExpectationReader *reader) {
    Arena *arena = reader->problem->arena;
    SymbolScanner *scanner = symbol_scanner_new(arena, reader->problem->program->symbols);
    SavedAnswer answer = {.from_clingo = true, .number = 1, .count = 1};
    Slice rest = source_file_text(reader->file, rest_of(reader));
    for (bool goes_on = rest.length > 0; goes_on; slice_skip(&rest, " \t")) {
        Symbol symbol;
        const bool is_read = symbol_scan(scanner, &rest, &symbol) == SCAN_OK;
        slice_skip(&rest, " \t");
        goes_on = is_read && slice_take_prefix(&rest, ",");
        if (!is_read || (!goes_on && rest.length > 0)) {
            const uint32_t fault = reader->end->span.begin - (uint32_t)rest.length;
            return refuse(reader, (Span){fault, fault + (rest.length > 0)},
                          "model takes ground atoms, written out one by one with commas between");
        }
        VEC_PUSH(arena, &answer.listed, symbol);
    }
    VEC_PUSH(arena, &reader->expectation->answers, answer);
    reader->next = reader->end;
    return STATUS_OK;
}

/* From the folder of the file that has the comment. */
static Status read_path(ExpectationReader *reader) {
    Arena *arena = reader->problem->arena;
    Symbols *symbols = reader->problem->program->symbols;
    const Span place = reader->next->span;
    if (!take(reader, TOKEN_STRING)) {
        return refuse(reader, place, "expected the name of a file, in double quotes");
    }
    const Symbol string = symbol_scan_whole(symbol_scanner_new(arena, symbols),
                                            source_file_text(reader->file, place));
    const char *written = symbol_text(symbols, string).bytes, *own = reader->file->name;
    const char *slash = written[0] != '/' ? strrchr(own, '/') : NULL;
    reader->expectation->path =
        slash != NULL ? string_format(arena, "%.*s/%s", (int)(slash - own), own, written)
        : strcmp(written, "-") == 0 ? "./-"
                                    : written;
    return STATUS_OK;
}

static Status read_answers(ExpectationReader *reader) {
    Problem *problem = reader->problem;
    Expectation *expectation = reader->expectation;
    const Span place = reader->next->span;
    TRY(read_path(reader));
    Text error = text_new(problem->arena);
    Diagnostics withheld = diagnostics_withheld(&error);
    Sources *sources = sources_new(problem->arena, &withheld);
    AnswerFile file = {problem->arena, problem->program->symbols, problem->diagnostics,
                       .sources = sources};
    if (sources_read(sources, expectation->path, (Span){0}, &file.file) != STATUS_OK) {
        return refuse(reader, place, text_string(&error));
    }
    TRY(answer_file_read_all(&file, &expectation->answers));
    VEC_EACH (SavedAnswer, answer, &expectation->answers) {
        saved_answer_separate_values(problem->arena, problem->program, answer);
    }
    return expectation->answers.count > 0 || expectation->kind == EXPECT_ONLY
               ? STATUS_OK
               : refuse(reader, place,
                        "this file holds no answer, so nothing would be tested; to expect none, "
                        "write `only` or `unsat`");
}

static Status read_body(ExpectationReader *reader) {
    const Problem *problem = reader->problem;
    const Span body = rest_of(reader);
    if (reader->next == reader->end) {
        return refuse(reader, body, "expected the body of a rule, such as `p(X), not q(X)`");
    }
    reader->next = reader->end;
    return fragment_body(&problem->fragments, body, shows_other_terms(problem->program),
                         &reader->expectation->body);
}

static Status read_operand(ExpectationReader *reader) {
    switch (reader->expectation->kind) {
    case EXPECT_SAT:
    case EXPECT_UNSAT:
        return STATUS_OK;
    case EXPECT_COUNT:
        return read_count(reader);
    case EXPECT_COST:
        return read_costs(reader);
    case EXPECT_MODEL:
        return read_listed(reader);
    case EXPECT_MODELS:
    case EXPECT_ONLY:
        return read_answers(reader);
    case EXPECT_LIKE:
        return read_path(reader);
    default:
        return read_body(reader);
    }
}

static Status read_expectation(Problem *problem, Span span, ExpectationVec *expectations) {
    Arena *arena = problem->arena;
    const Sources *sources = problem->program->sources;
    Expectation expectation = {0};
    ExpectationReader reader = {problem, sources_file_of(sources, span),
                                .expectation = &expectation};
    Scanner *scanner = scanner_new(arena, reader.file, span, NULL);
    TokenVec tokens = {0};
    Token token = scanner_next(scanner);
    for (; token.kind != TOKEN_END && token.kind != TOKEN_DOT; token = scanner_next(scanner)) {
        VEC_PUSH(arena, &tokens, token);
    }
    const uint32_t end = tokens.count > 0 ? VEC_LAST(&tokens).span.end : span.begin;
    VEC_PUSH(arena, &tokens, (Token){TOKEN_END, {end, end}});
    reader.next = tokens.items;
    reader.end = &VEC_LAST(&tokens);
    expectation.span = (Span){tokens.items[0].span.begin, end};
    TRY(read_kind(&reader));
    TRY(read_operand(&reader));
    token = reader.next != reader.end ? *reader.next : scanner_next(scanner);
    if (token.kind != TOKEN_END) {
        return refuse(
            &reader, token.span,
            "the expectation should end here; give each its own line, or its own --expect");
    }
    Text text = text_new(arena);
    sources_write_compact(&text, sources, expectation.span);
    expectation.text = text_string(&text);
    VEC_PUSH(arena, expectations, expectation);
    return STATUS_OK;
}

/* A comment that only nearly is an expectation must not pass for a test that holds. */
static Status read_comment(Problem *problem, Span comment, ExpectationVec *expectations) {
    const Sources *sources = problem->program->sources;
    const Slice expect = slice_of("expect");
    Slice rest = slice_after(sources_text(sources, comment), strlen("%!"));
    const bool is_spaced = slice_starts_with(rest, " ") || slice_starts_with(rest, "\t");
    slice_skip(&rest, " \t");
    Slice word = {rest.bytes, 0};
    while (word.length < rest.length && isalpha((unsigned char)rest.bytes[word.length])) {
        word.length++;
    }
    const uint32_t end = comment.end - (uint32_t)(rest.length - word.length);
    if (slice_equal(word, expect) && !is_spaced) {
        return read_expectation(problem, (Span){end, comment.end}, expectations);
    }
    return (is_spaced ? slice_equal(word, expect) : spelling_slip(word, expect) != UNLIKE)
               ? FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                      sources_locate(sources, (Span){comment.begin, end}),
                      "this is read as a comment; an expectation starts with '%%!expect'")
               : STATUS_OK;
}

Status expectations_read(Problem *problem, const StringVec *given, ExpectationVec *expectations) {
    Status status = STATUS_OK;
    VEC_EACH (const Span, comment, &problem->program->other_comments) {
        const Status read = read_comment(problem, *comment, expectations);
        status = status != STATUS_OK ? status : read;
    }
    VEC_EACH (const char *const, text, given) {
        const SourceFile *file;
        TRY(sources_add(problem->program->sources, "<expect>", slice_of(*text), false, &file));
        const Status read = read_expectation(problem, source_file_span(file), expectations);
        status = status != STATUS_OK ? status : read;
    }
    return status;
}
