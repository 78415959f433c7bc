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

static Status require_models(const AnswerFile *file, const PrintedAnswers *answers) {
    const Location whole = {.file = file->file->name};
    if (answers->consequences != NULL) {
        return FAIL(file->diagnostics, STATUS_BAD_INPUT, whole,
                    "this output of clingo lists %s consequences, which sum up many models\n"
                    "Run clingo without --enum-mode to see one model.",
                    answers->consequences);
    }
    return answers->list.count > 0 ? STATUS_OK
                                   : FAIL(file->diagnostics, STATUS_BAD_INPUT, whole,
                                          "this output of clingo holds no answer");
}

static Status read_answer(const AnswerFile *file, Arena *scratch, SavedAnswer *answer) {
    const bool from_json = is_json(file->file->text);
    PrintedAnswers answers;
    if (from_json) {
        TRY(answer_json_find(file, scratch, &answers));
    } else {
        answers = answer_text_find(scratch, file->file->text);
    }
    TRY(require_models(file, &answers));
    *answer = (SavedAnswer){.from_clingo = answers.from_clingo,
                            .count = answers.list.count,
                            .may_be_earlier = file->several_calls && !answers.marks_calls &&
                                              answers.list.count > 1};
    const PrintedAnswer *picked = pick(file, &answers, answer);
    if (picked == NULL) {
        return fail_to_pick(file, &answers);
    }
    answer->number = picked->number;
    assignment_read(file->arena, symbol_scanner_new(scratch, file->symbols), picked->assignment,
                    &answer->assignment);
    return from_json
               ? answer_json_symbols(file, picked->values, answers.mangles_strings, &answer->listed)
               : answer_text_symbols(file, picked->text, &answer->listed);
}

Status answer_file_read(const AnswerFile *file, SavedAnswer *answer) {
    Arena *scratch = arena_new(file->arena);
    SourceFile source = *file->file;
    source.text = without_messages(scratch, source.text);
    AnswerFile cleaned = *file;
    cleaned.file = &source;
    TRY(read_answer(&cleaned, scratch, answer));
    arena_free(scratch);
    return STATUS_OK;
}
