#include "analysis/model/answer_file.h"

#include "base/slice_cut.h"
#include "solver/transcript.h"

#define SPACE " \t\n"

typedef struct {
    Slice text;
    uint32_t number;
} Answer;

typedef struct {
    VEC(Answer) answers;
    bool has_costs, from_clingo;
} Answers;

/* clingo's own lines start with a capital or an asterisk, which no term does. */
static bool starts_remark(Slice text) {
    slice_skip(&text, " \t");
    return text.length > 0 &&
           (text.bytes[0] == '*' || (text.bytes[0] >= 'A' && text.bytes[0] <= 'Z'));
}

/* A pasted answer may have been wrapped, so it runs up to clingo's next remark. */
static Slice take_answer(Slice *rest) {
    const char *start = rest->bytes;
    while (rest->length > 0 && !starts_remark(*rest)) {
        slice_take_until(rest, '\n');
    }
    return (Slice){start, (size_t)(rest->bytes - start)};
}

/* Under --verbose=0 there are no headings: each line before the conclusion is an answer. */
static Answers find_answers(Arena *arena, Slice text) {
    Answers headed = {0}, bare = {0};
    bool concluded = false, has_banner = false;
    for (Slice rest = text; rest.length > 0;) {
        Slice line = slice_take_until(&rest, '\n');
        slice_skip(&line, " \t");
        int64_t number = headed.answers.count + 1;
        if (slice_take_prefix(&line, "Answer:") || slice_starts_with(line, "ANSWER")) {
            slice_skip(&line, " ");
            slice_take_number(&line, &number);
            VEC_PUSH(arena, &headed.answers, (Answer){take_answer(&rest), (uint32_t)number});
        } else if (slice_starts_with(line, "Solving...")) {
            headed.answers.count = 0;
            has_banner = true;
        } else if (slice_starts_with(line, "Optimization") || slice_starts_with(line, "COST")) {
            headed.has_costs = bare.has_costs = true;
        } else if (conclusion_of_line(line) != CONCLUSION_NONE) {
            concluded = true;
        } else if (!concluded) {
            VEC_PUSH(arena, &bare.answers, (Answer){line, bare.answers.count + 1});
        }
    }
    headed.from_clingo = bare.from_clingo = true;
    if (headed.answers.count > 0 || has_banner) {
        return headed;
    }
    if (!concluded && !bare.has_costs) {
        bare = (Answers){0};
        VEC_PUSH(arena, &bare.answers, (Answer){text, 1});
    }
    return bare;
}

static void skip_separators(Slice *rest) {
    for (slice_skip(rest, SPACE ",.{}"); slice_starts_with(*rest, "%");
         slice_skip(rest, SPACE ",.{}")) {
        if (!slice_take_prefix(rest, "%*")) {
            slice_take_until(rest, '\n');
            continue;
        }
        while (rest->length > 0 && !slice_take_prefix(rest, "*%")) {
            *rest = slice_after(*rest, 1);
        }
    }
}

static Location place_of(const AnswerFile *file, Slice rest) {
    const uint32_t offset = file->file->begin + (uint32_t)(rest.bytes - file->file->text.bytes);
    return sources_locate(file->sources, (Span){offset, offset + (rest.length > 0)});
}

static Status read_symbols(const AnswerFile *file, Slice rest, SymbolVec *listed) {
    SymbolScanner *scanner = symbol_scanner_new(file->arena, file->symbols);
    for (skip_separators(&rest); rest.length > 0; skip_separators(&rest)) {
        guard_tick(arena_guard(file->arena));
        Symbol symbol;
        const ScanResult result = symbol_scan(scanner, &rest, &symbol);
        if (result == SCAN_TOO_DEEP) {
            return FAIL(file->diagnostics, STATUS_LIMIT, place_of(file, rest),
                        "a term is nested more than %d deep", DEEPEST_TERM);
        }
        if (result != SCAN_OK || slice_starts_with(rest, "..") ||
            (rest.length > 0 && strchr(SPACE ",.}%", rest.bytes[0]) == NULL)) {
            return FAIL(file->diagnostics, STATUS_BAD_INPUT, place_of(file, rest),
                        "cannot read this as a ground atom; --model takes clingo's output, or "
                        "atoms or facts written out one by one");
        }
        VEC_PUSH(file->arena, listed, symbol);
    }
    return STATUS_OK;
}

/* Of answers with the same number, the last counts: clingo counts the optimal ones afresh. */
static Status read_text(const AnswerFile *file, SavedAnswer *answer) {
    const Answers found = find_answers(file->arena, file->file->text);
    const Answer *picked = NULL;
    VEC_EACH (const Answer, candidate, &found.answers) {
        if (file->wanted > 0 ? candidate->number == file->wanted
                             : found.has_costs || picked == NULL) {
            picked = candidate;
        }
    }
    answer->count = found.answers.count;
    answer->from_clingo = found.from_clingo;
    if (picked == NULL) {
        return STATUS_OK;
    }
    answer->number = picked->number > 0 ? picked->number : 1;
    return read_symbols(file, picked->text, &answer->listed);
}

/* A set of atoms may be written in braces too, but does not start with a string. */
static bool is_json(Slice text) {
    slice_skip(&text, SPACE);
    if (!slice_take_prefix(&text, "{")) {
        return false;
    }
    slice_skip(&text, SPACE);
    return slice_starts_with(text, "\"");
}

Status answer_file_read(const AnswerFile *file, SavedAnswer *answer) {
    *answer = (SavedAnswer){0};
    TRY(is_json(file->file->text) ? answer_json_read(file, answer) : read_text(file, answer));
    const Location whole = {.file = file->file->name};
    if (answer->count == 0) {
        return FAIL(file->diagnostics, STATUS_BAD_INPUT, whole,
                    "this output of clingo holds no answer");
    }
    if (answer->number == 0) {
        return FAIL(file->diagnostics, STATUS_BAD_INPUT, whole,
                    "there is no answer %u; the file has %u answer%s", file->wanted, answer->count,
                    plural(answer->count));
    }
    return STATUS_OK;
}
