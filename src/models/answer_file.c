#include "models/answer_file.h"

#include "base/slice_cut.h"
#include "models/printed_answers.h"
#include "solver/assignment.h"

/* `p.lp:1:6-9: info: ...`. The same words could stand in an atom, but only within a string. */
static bool is_located_message(Slice line) {
    for (Slice rest = slice_take_until(&line, '"'); rest.length > 0;) {
        slice_take_until(&rest, ':');
        if (slice_starts_with(rest, " info: ") || slice_starts_with(rest, " warning: ") ||
            slice_starts_with(rest, " note: ")) {
            return true;
        }
    }
    return false;
}

/* `2>&1` mixes clingo's messages in, perhaps after the start of a line of JSON. A located one has
 * an indented detail and ends with an empty line. Blanks take their place, so that offsets stay. */
static Slice without_messages(Arena *arena, Slice text) {
    char *copy = slice_copy(arena, text);
    for (Slice rest = text; rest.length > 0;) {
        Slice line = slice_take_until(&rest, '\n');
        slice_skip(&line, " \t{}[],");
        if (slice_starts_with(line, "%")) {
            continue;
        }
        if (is_located_message(line)) {
            if (slice_starts_with(rest, "  ")) {
                slice_take_until(&rest, '\n');
            }
            slice_take_prefix(&rest, "\n");
        } else if (!slice_starts_with(line, "*** ")) {
            continue;
        }
        memset(copy + (line.bytes - text.bytes), ' ', (size_t)(rest.bytes - line.bytes));
    }
    return (Slice){copy, text.length};
}

/* A set of atoms may be written in braces too, but does not start with a string. */
static bool is_json(Slice text) {
    slice_skip(&text, " \t\n");
    if (!slice_take_prefix(&text, "{")) {
        return false;
    }
    slice_skip(&text, " \t\n");
    return slice_starts_with(text, "\"");
}

/* Of answers with the same number, the last counts: clingo counts the optimal ones afresh. */
static const PrintedAnswer *pick(const AnswerFile *file, const PrintedAnswers *answers,
                                 SavedAnswer *answer) {
    if (file->wanted == 0) {
        const bool wants_last = answers->optimises || answer->may_be_earlier;
        return wants_last ? &VEC_LAST(&answers->list) : answers->list.items;
    }
    const PrintedAnswer *picked = NULL;
    VEC_EACH (const PrintedAnswer, candidate, &answers->list) {
        if (candidate->number == file->wanted) {
            answer->has_namesake = picked != NULL;
            picked = candidate;
        }
    }
    return picked;
}

static Status fail_to_pick(const AnswerFile *file, const PrintedAnswers *answers) {
    uint32_t lowest = UINT32_MAX, highest = 0;
    VEC_EACH (const PrintedAnswer, answer, &answers->list) {
        lowest = answer->number < lowest ? answer->number : lowest;
        highest = answer->number > highest ? answer->number : highest;
    }
    return FAIL(file->diagnostics, STATUS_BAD_INPUT, (Location){.file = file->file->name},
                "there is no answer %u; the file has %s", file->wanted,
                lowest == highest
                    ? string_format(file->arena, "only answer %u", lowest)
                    : string_format(file->arena, "answers %u to %u", lowest, highest));
}

static Status fail_for_none(const AnswerFile *file) {
    return FAIL(file->diagnostics, STATUS_BAD_INPUT, (Location){.file = file->file->name},
                "this output of clingo holds no answer");
}

/* A file as it is read: without clingo's messages, and cut into answers. */
typedef struct {
    AnswerFile file;
    SourceFile source;
    Arena *scratch;
    PrintedAnswers answers;
} Printout;

static Status printout_open(const AnswerFile *file, Printout *out) {
    *out = (Printout){*file, *file->file, .scratch = arena_new(file->arena)};
    out->source.text = without_messages(out->scratch, out->source.text);
    out->file.file = &out->source;
    if (is_json(out->source.text)) {
        TRY(answer_json_find(&out->file, out->scratch, &out->answers));
    } else {
        out->answers = answer_text_find(out->scratch, out->source.text);
    }
    return out->answers.consequences == NULL
               ? STATUS_OK
               : FAIL(file->diagnostics, STATUS_BAD_INPUT, (Location){.file = file->file->name},
                      "this output of clingo lists %s consequences, which sum up many models\n"
                      "Run clingo without --enum-mode to see one model.",
                      out->answers.consequences);
}

static Status read_answer(const Printout *out, const PrintedAnswer *printed, SavedAnswer *answer) {
    const AnswerFile *file = &out->file;
    answer->number = printed->number;
    answer->from_clingo = out->answers.from_clingo;
    answer->count = out->answers.list.count;
    assignment_read(file->arena, symbol_scanner_new(out->scratch, file->symbols),
                    printed->assignment, &answer->assignment);
    return is_json(out->source.text)
               ? answer_json_symbols(file, printed->values, out->answers.mangles_strings,
                                     &answer->listed)
               : answer_text_symbols(file, printed->text, &answer->listed);
}

Status answer_file_read(const AnswerFile *file, SavedAnswer *answer) {
    Printout out;
    TRY(printout_open(file, &out));
    const PrintedAnswers *answers = &out.answers;
    if (answers->list.count == 0) {
        return fail_for_none(file);
    }
    *answer = (SavedAnswer){.may_be_earlier = file->several_calls && !answers->marks_calls &&
                                              answers->list.count > 1};
    const PrintedAnswer *picked = pick(file, answers, answer);
    TRY(picked != NULL ? read_answer(&out, picked, answer) : fail_to_pick(file, answers));
    arena_free(out.scratch);
    return STATUS_OK;
}

Status answer_file_read_all(const AnswerFile *file, SavedAnswerVec *answers) {
    Printout out;
    TRY(printout_open(file, &out));
    if (out.answers.is_unknown) {
        return fail_for_none(file);
    }
    VEC_EACH (const PrintedAnswer, printed, &out.answers.list) {
        if (slice_equal(printed->costs, VEC_LAST(&out.answers.list).costs)) {
            VEC_PUSH(file->arena, answers, (SavedAnswer){0});
            TRY(read_answer(&out, printed, &VEC_LAST(answers)));
        }
    }
    arena_free(out.scratch);
    return STATUS_OK;
}

void saved_answer_separate_values(Arena *arena, const Program *program, SavedAnswer *answer) {
    uint32_t kept = 0;
    VEC_EACH (const Symbol, symbol, &answer->listed) {
        TheoryValue value;
        if (assignment_of_atom(program, *symbol, &value)) {
            VEC_PUSH(arena, &answer->assignment, value);
        } else {
            answer->listed.items[kept++] = *symbol;
        }
    }
    answer->listed.count = kept;
}
