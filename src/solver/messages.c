/* A message of clingo is a located line, then indented details and located notes:
 *
 *     -:1:1-18: error: unsafe variables in:
 *       p(X):-[#inc_base];not q(X).
 *     -:1:3-4: note: 'X' is unsafe
 */
#include "solver/messages.h"

#include "base/slice_cut.h"
#include "base/utf8.h"
#include "solver/later_heads.h"
#include "solver/script_error.h"
#include "solver/scripts.h"
#include "solver/unsafe.h"

#include <ctype.h>

enum { MOST_COMPLAINT_BYTES = 600, MOST_PENDING_BYTES = 1 << 20, MOST_DETAIL_CHARACTERS = 200 };

typedef struct {
    Severity severity;
    Slice place; /* `-:1:3-4`, or `<n=1>:1:1` for an argument */
    Slice words;
    Slice detail; /* its first indented line */
} Message;

static bool contains(Slice text, const char *part, size_t *at) {
    for (*at = 0; *at < text.length; ++*at) {
        if (text.bytes[*at] == part[0] && slice_starts_with(slice_after(text, *at), part)) {
            return true;
        }
    }
    return false;
}

static bool read_heading(Slice line, Message *message) {
    static const struct {
        const char *mark;
        Severity severity;
    } MARKS[] = {{": error: ", SEVERITY_ERROR},
                 {": info: ", SEVERITY_WARNING},
                 {": warning: ", SEVERITY_WARNING},
                 {": note: ", SEVERITY_NOTE}};
    if (!slice_starts_with(line, "-:") && !slice_starts_with(line, "<")) {
        return false;
    }
    for (size_t i = 0, at; i < COUNT_OF(MARKS); i++) {
        if (contains(line, MARKS[i].mark, &at)) {
            *message = (Message){.severity = MARKS[i].severity,
                                 .place = {line.bytes, at},
                                 .words = slice_after(line, at + strlen(MARKS[i].mark))};
            return true;
        }
    }
    return false;
}

static bool take_field(Slice *rest, const char *separator, uint32_t *field) {
    int64_t number;
    if (!slice_take_prefix(rest, separator) || !slice_take_number(rest, &number) || number < 1 ||
        number > UINT32_MAX) {
        return false;
    }
    *field = (uint32_t)number;
    return true;
}

/* 0 for what causaldbg has added. */
static uint32_t source_offset(const Messages *messages, uint32_t line, uint32_t column) {
    return messages->plain != NULL && line > messages->lines_before
               ? plain_source_offset(messages->plain, line - messages->lines_before, column)
               : 0;
}

/* A place is `-:LINE:COLUMN`, then perhaps `-COLUMN` or `-LINE:COLUMN` for its end. */
static Span span_of_place(const Messages *messages, Slice place) {
    uint32_t line, column;
    if (!take_field(&place, "-:", &line) || !take_field(&place, ":", &column)) {
        return (Span){0};
    }
    const uint32_t begin = source_offset(messages, line, column);
    uint32_t first = column + 1, second;
    if (take_field(&place, "-", &first) && take_field(&place, ":", &second)) {
        line = first;
        first = second;
    }
    const uint32_t last = first > 1 ? source_offset(messages, line, first - 1) : 0;
    return begin == 0 ? (Span){0} : (Span){begin, (last > begin ? last : begin) + 1};
}

/* clingo's own variables, such as `#Anon0` and `#X1`, are written `_`. */
static Slice without_inner_variables(Arena *arena, Slice rest) {
    Text text = text_new(arena);
    bool in_string = false, after_backslash = false;
    while (rest.length > 0) {
        const char byte = rest.bytes[0];
        rest = slice_after(rest, 1);
        const bool is_inner =
            !in_string && byte == '#' && rest.length > 0 && isupper((unsigned char)rest.bytes[0]);
        while (is_inner && rest.length > 0 && isalnum((unsigned char)rest.bytes[0])) {
            rest = slice_after(rest, 1);
        }
        text_append(&text, is_inner ? slice_of("_") : (Slice){&byte, 1});
        in_string ^= byte == '"' && !after_backslash;
        after_backslash = byte == '\\' && !after_backslash;
    }
    return text_slice(&text);
}

/* clingo's words, except where they speak of its own rewriting of the rule. NULL to say nothing. */
static const char *wording(Arena *arena, const Message *message) {
    if (slice_starts_with(message->words, "unsafe variables")) {
        return "unsafe variables: each variable must occur in a positive atom of the body, or be "
               "assigned a value";
    }
    if (slice_starts_with(message->words, "'#")) {
        return slice_starts_with(message->words, "'#Anon") ? "'_' is unsafe" : NULL;
    }
    if (slice_starts_with(message->words, "no definition found for theory atom")) {
        return string_format(arena,
                             "no #theory defines &%.*s; if a solver such as clingo-dl or "
                             "clingcon does, name it with --clingo",
                             SLICE_ARGS(message->detail));
    }
    if (slice_starts_with(message->words, "syntax error")) {
        return string_format(arena, "%.*s (this may need a newer clingo; see --version)",
                             SLICE_ARGS(message->words));
    }
    const Slice detail =
        utf8_prefix(without_inner_variables(arena, message->detail), MOST_DETAIL_CHARACTERS);
    return detail.length == 0
               ? slice_copy(arena, message->words)
               : string_format(arena, "%.*s %.*s", SLICE_ARGS(message->words), SLICE_ARGS(detail));
}

static void explain_if_unsafe(const Messages *messages, const Message *message, Span span) {
    Slice rest = message->words;
    if (slice_take_prefix(&rest, "'")) {
        const Slice variable = slice_take_until(&rest, '\'');
        if (slice_starts_with(rest, " is unsafe")) {
            unsafe_explain(messages->diagnostics, messages->program, span, variable);
        }
    }
}

/* Tells whether it reported the message, and so whether its notes should follow. */
static bool relay(Messages *messages, const Message *message) {
    Arena *arena = messages->pending.arena;
    const Span span = span_of_place(messages, message->place);
    const char *words = wording(arena, message);
    const bool is_error = message->severity == SEVERITY_ERROR;
    const bool is_wanted = message->severity != SEVERITY_WARNING || messages->relays_warnings;
    if (words == NULL || !is_wanted || (span.begin == 0 && !is_error) ||
        !table_insert(arena, &messages->seen,
                      hash_mix(hash_bytes(words, strlen(words)), span.begin))) {
        return false;
    }
    Diagnostics *diagnostics = messages->diagnostics;
    if (span.begin != 0) {
        const Diagnostic located = {message->severity,
                                    sources_locate(messages->program->sources, span), words,
                                    .is_from_grounder = message->severity == SEVERITY_WARNING};
        diagnostics_pass(diagnostics, &located);
        messages->status = is_error ? STATUS_BAD_INPUT : messages->status;
        explain_if_unsafe(messages, message, span);
    } else if (slice_starts_with(message->place, "<")) {
        messages->status = FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE, "%.*s: %s",
                                SLICE_ARGS(message->place), words);
    } else if (messages->status == STATUS_OK) {
        messages->status = FAIL(diagnostics, STATUS_INTERNAL, NOWHERE,
                                "clingo refused a rule that causaldbg added: %s", words);
    }
    return span.begin != 0;
}

static void keep_complaint(Messages *messages, Slice line) {
    size_t at;
    messages->out_of_memory |=
        contains(line, "bad_alloc", &at) || contains(line, "MemoryError", &at);
    messages->refused_arguments |= contains(line, "Try '--help'", &at);
    /* Python's frames would crowd out the exception, which follows them. */
    messages->is_in_traceback = contains(line, "Traceback (most recent call last)", &at) ||
                                (messages->is_in_traceback && slice_starts_with(line, "  "));
    Text *complaints = &messages->complaints;
    if (line.length == 0 || messages->is_in_traceback || slice_starts_with(line, "*** Info") ||
        complaints->length >= MOST_COMPLAINT_BYTES) {
        return;
    }
    if (slice_take_prefix(&line, "*** ERROR: ")) {
        slice_take_prefix(&line, "(clingo): ");
    }
    text_put(complaints, "\n    ");
    text_append(complaints, utf8_prefix(line, MOST_DETAIL_CHARACTERS));
}

static Location locate_line(const Messages *messages, uint32_t offset) {
    Location place = sources_locate(messages->program->sources, (Span){offset, offset});
    place.offset = (uint32_t)strspn(place.line_text.bytes, " \t");
    place.length = (uint32_t)place.line_text.length - place.offset;
    return place;
}

/* At the innermost frame that is the user's, or else where clingo was. */
static void relay_script_error(Messages *messages, const Message *heading, Slice *rest) {
    const ScriptError error = script_error_take(messages->pending.arena, rest);
    const Span call = span_of_place(messages, heading->place);
    uint32_t frame = 0;
    VEC_EACH (const uint32_t, line, &error.lines) {
        const uint32_t offset = source_offset(messages, *line, 1);
        frame = offset != 0 ? offset : frame;
    }
    const Location place = frame != 0 ? locate_line(messages, frame)
                                      : sources_locate(messages->program->sources, call);
    const Slice words = *error.words != '\0' ? slice_of(error.words) : heading->words;
    messages->status =
        FAIL(messages->diagnostics, STATUS_BAD_INPUT, place, "the script failed: %.*s",
             SLICE_ARGS(utf8_prefix(words, MOST_DETAIL_CHARACTERS)));
    if (frame != 0 && call.begin != 0 && slice_starts_with(heading->words, "error calling")) {
        diagnose(messages->diagnostics, SEVERITY_NOTE,
                 sources_locate(messages->program->sources, call), "it was called from here");
    }
}

/* With scripts, an error that ends the run at a place is theirs. */
static bool read_fatal_heading(const Messages *messages, Slice line, Message *message) {
    if (!program_has_scripts(messages->program) || !slice_take_prefix(&line, "*** ERROR: (")) {
        return false;
    }
    slice_take_until(&line, ' ');
    return read_heading(line, message);
}

/* clingo stops at the script that causaldbg puts first, but it is the user's that needs the
 * language. */
static bool relay_missing_language(Messages *messages, const Message *message) {
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        Slice rest = message->words;
        if (slice_take_prefix(&rest, language_name(language)) &&
            slice_starts_with(rest, " support not available")) {
            const Program *program = messages->program;
            messages->status =
                FAIL(messages->diagnostics, STATUS_SOLVER_FAILED,
                     sources_locate(program->sources, program->host.first_script[language]),
                     "this clingo cannot run %s scripts; name one that can with --clingo",
                     language_name(language));
            return true;
        }
    }
    return false;
}

static void refuse_own_main(Messages *messages, Slice name) {
    const Host *host = &messages->program->host;
    const Language language =
        slice_equal(name, slice_of(language_name(LANGUAGE_LUA))) ? LANGUAGE_LUA : LANGUAGE_PYTHON;
    const Span word = host->first_main[language];
    messages->status =
        FAIL(messages->diagnostics, STATUS_BAD_INPUT,
             sources_locate(messages->program->sources,
                            word.begin != 0 ? word : host->first_script[language]),
             "causaldbg cannot follow a script that grounds and solves by itself, in a 'main'\n"
             "Leave this function out, and say what it does with --part 'step(1..5)' and "
             "--external ATOM. If it adds a theory, make it part of the --clingo command.");
}

/* Corrects what clingo says of an atom whose head is in another part. False if nothing is amiss. */
static bool is_amiss(const Messages *messages, Message *message) {
    const LaterHead head = slice_starts_with(message->words, "atom does not occur in any rule head")
                               ? later_head_of(messages->program, message->detail,
                                               span_of_place(messages, message->place))
                               : LATER_HEAD_NONE;
    if (head == LATER_HEAD_TOO_LATE) {
        message->words = slice_of("atom is grounded before any part that has it in a rule head:");
    }
    return head != LATER_HEAD_IN_TIME;
}

static void read_pending(Messages *messages) {
    Slice rest = text_slice(&messages->pending);
    bool wants_notes = false;
    while (rest.length > 0) {
        Slice line = slice_take_until(&rest, '\n');
        if (slice_take_prefix(&line, OWN_MAIN_MARK)) {
            refuse_own_main(messages, line);
            continue;
        }
        Message message;
        const bool is_fatal = read_fatal_heading(messages, line, &message);
        if (!is_fatal && !read_heading(line, &message)) {
            keep_complaint(messages, line);
            continue;
        }
        if (relay_missing_language(messages, &message)) {
            continue;
        }
        if (is_fatal) {
            relay_script_error(messages, &message, &rest);
            continue;
        }
        while (slice_take_prefix(&rest, "  ")) {
            const Slice detail = slice_take_until(&rest, '\n');
            message.detail = message.detail.length == 0 ? detail : message.detail;
        }
        if (message.severity != SEVERITY_NOTE) {
            wants_notes = is_amiss(messages, &message) && relay(messages, &message);
        } else if (wants_notes) {
            relay(messages, &message);
        }
    }
    text_clear(&messages->pending);
}

void messages_finish(Messages *messages) {
    read_pending(messages);
}

void messages_read(Messages *messages, Slice bytes) {
    text_append(&messages->pending, bytes);
    const Slice pending = text_slice(&messages->pending);
    const bool is_whole =
        pending.length >= 2 && slice_starts_with(slice_after(pending, pending.length - 2), "\n\n");
    if (is_whole || pending.length > MOST_PENDING_BYTES) {
        read_pending(messages);
    }
}
