/* clingo's text output at any verbosity, its competition format (--outf=1), and lists of atoms.
 * A pasted copy may be indented, wrapped or cut. */
#include "models/printed_answers.h"

#include "base/slice_cut.h"
#include "solver/assignment.h"
#include "solver/transcript.h"

#define BLANK " \t"
#define SPACE BLANK "\n"

static Slice take_line(Slice *rest) {
    Slice line = slice_take_until(rest, '\n');
    slice_skip(&line, BLANK);
    return line;
}

/* clingo's own lines start with a capital, or are rows of its table of progress. */
static bool is_remark(Slice line) {
    return line.length > 0 &&
           ((line.bytes[0] >= 'A' && line.bytes[0] <= 'Z') || line.bytes[line.length - 1] == '|');
}

/* The competition format has clingo's usual lines as comments. */
static Slice uncommented(Slice line) {
    slice_skip(&line, "% ");
    return line;
}

/* An answer may have been wrapped, so it runs up to whatever clingo says next. */
static Slice take_answer(Slice *rest, bool ends_at_comment) {
    const char *start = rest->bytes;
    for (Slice ahead = *rest; ahead.length > 0; *rest = ahead) {
        const Slice line = take_line(&ahead);
        if (is_remark(line) || (ends_at_comment && slice_starts_with(line, "%"))) {
            break;
        }
    }
    return (Slice){start, (size_t)(rest->bytes - start)};
}

typedef struct {
    Arena *arena;
    Slice rest;
    PrintedAnswers answers;  /* those that have a heading */
    VEC(PrintedAnswer) bare; /* under --verbose=0, each line before the conclusion is an answer */
    int64_t announced;       /* the number in a comment, for the ANSWER that follows it */
    Slice assignment;        /* for the answer that follows it */
    bool is_concluded;
} AnswerReader;

static void add_answer(AnswerReader *reader, int64_t number, bool ends_at_comment) {
    const bool is_numbered = number > 0 && number <= UINT32_MAX;
    const PrintedAnswer answer = {is_numbered ? (uint32_t)number : reader->answers.list.count + 1,
                                  .text = take_answer(&reader->rest, ends_at_comment),
                                  .assignment = reader->assignment};
    reader->assignment = (Slice){0};
    VEC_PUSH(reader->arena, &reader->answers.list, answer);
    reader->announced = 0;
}

/* `Brave : yes`, as opposed to a user's comment that starts with the same word. */
static bool is_statistic(Slice line, const char *name) {
    const bool is_named = slice_take_prefix(&line, name);
    slice_skip(&line, " ");
    return is_named && slice_starts_with(line, ":");
}

static PrintedAnswer *latest_answer(AnswerReader *reader) {
    return reader->answers.list.count > 0 ? &VEC_LAST(&reader->answers.list)
           : reader->bare.count > 0       ? &VEC_LAST(&reader->bare)
                                          : NULL;
}

/* The summary repeats the best costs in another spelling, so the first line counts. */
static void read_costs(AnswerReader *reader, Slice line) {
    PrintedAnswer *answer = latest_answer(reader);
    if (answer != NULL && answer->costs.length == 0 && !reader->is_concluded) {
        answer->costs = line;
    }
}

static void read_remark(AnswerReader *reader, Slice line, bool is_comment) {
    PrintedAnswers *answers = &reader->answers;
    if (slice_take_prefix(&line, "Answer:")) {
        slice_skip(&line, " ");
        slice_take_number(&line, &reader->announced);
        if (!is_comment) {
            add_answer(reader, reader->announced, false);
        }
    } else if (slice_starts_with(line, "Solving...")) {
        answers->list.count = 0;
        answers->marks_calls = true;
    } else if (is_statistic(line, "Brave") || is_statistic(line, "Cautious")) {
        answers->consequences = line.bytes[0] == 'B' ? "brave" : "cautious";
    } else if (is_statistic(line, "Consequences") && answers->consequences == NULL) {
        answers->consequences = EITHER_CONSEQUENCES;
    } else if (is_statistic(line, "Optimization")) {
        answers->optimises |= !is_comment || answers->marks_calls;
        read_costs(reader, is_comment ? (Slice){0} : line);
    }
}

static void read_assignment(AnswerReader *reader, AssignmentPlace place) {
    const Slice line = take_line(&reader->rest);
    if (place == ASSIGNMENT_BEFORE_MODEL) {
        reader->assignment = line;
    } else if (latest_answer(reader) != NULL) {
        latest_answer(reader)->assignment = line;
    }
}

static void read_line(AnswerReader *reader, Slice line) {
    if (slice_starts_with(line, "ANSWER")) {
        add_answer(reader, reader->announced, true);
    } else if (slice_starts_with(line, "COST") || slice_starts_with(line, "OPTIMUM")) {
        reader->answers.optimises = true;
        reader->is_concluded |= line.bytes[0] == 'O';
        read_costs(reader, line);
    } else if (conclusion_of_line(line) != CONCLUSION_NONE ||
               slice_starts_with(line, "INCONSISTENT")) {
        reader->is_concluded = true;
        reader->answers.is_unknown = conclusion_of_line(line) == CONCLUSION_UNKNOWN;
    } else if (assignment_heading(line) != ASSIGNMENT_NONE) {
        read_assignment(reader, assignment_heading(line));
    } else if (is_remark(uncommented(line))) {
        read_remark(reader, uncommented(line), line.bytes[0] == '%');
    } else if (!reader->is_concluded) {
        VEC_PUSH(reader->arena, &reader->bare,
                 (PrintedAnswer){reader->bare.count + 1, .text = line});
    }
}

PrintedAnswers answer_text_find(Arena *arena, Slice text) {
    AnswerReader reader = {.arena = arena, .rest = text, .answers.from_clingo = true};
    while (reader.rest.length > 0) {
        read_line(&reader, take_line(&reader.rest));
    }
    PrintedAnswers *answers = &reader.answers;
    if (answers->list.count > 0 || answers->marks_calls) {
        return *answers;
    }
    if (reader.is_concluded || answers->optimises) {
        VEC_APPEND(arena, &answers->list, reader.bare.items, reader.bare.count);
    } else {
        answers->from_clingo = false;
        VEC_PUSH(arena, &answers->list, (PrintedAnswer){1, .text = text});
    }
    return *answers;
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

Status answer_text_symbols(const AnswerFile *file, Slice rest, SymbolVec *listed) {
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
