/* Where an answer goes, and in which formats. */
#include "cli/invocation.h"
#include "cli/usage.h"
#include "report/notation/markup.h"
#include "viz/formats/formats.h"

#include <errno.h>
#include <unistd.h>

/* Empty if the file's name has none. */
static const char *extension_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot != NULL && strchr(dot, '/') == NULL ? dot + 1 : "";
}

static Status fail_format(const Invocation *invocation, const char *problem) {
    Text formats = text_new(invocation->arena);
    formats_write(&formats, invocation->command, ", ");
    return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE, "%s; %s writes %s", problem,
                invocation->command->name, text_string(&formats));
}

static Status require_format(const Invocation *invocation, Format format) {
    return question_renders(invocation->command, &invocation->options->style, format)
               ? STATUS_OK
               : fail_format(invocation, string_format(invocation->arena, "cannot write %s",
                                                       FORMAT_NAMES[format]));
}

static Status add_output(Invocation *invocation, OutputFile file) {
    VEC_EACH (const OutputFile, earlier, &invocation->outputs) {
        if (strcmp(earlier->path, file.path) == 0) {
            return STATUS_OK;
        }
    }
    TRY(require_format(invocation, file.format));
    TRY(output_file_prepare(invocation->arena, invocation->diagnostics, &file));
    VEC_PUSH(invocation->arena, &invocation->outputs, file);
    return STATUS_OK;
}

static const char *name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

/* A file that is there already must be one that -o names, or the figure of the report's last run.
 */
static bool is_free_for_figure(const Invocation *invocation, const char *figure,
                               const char *report) {
    enum { SVG_HEADING_BYTES = 512, REPORT_OPENING_BYTES = 1 << 16 };
    VEC_EACH (const char *const, path, &invocation->options->outputs) {
        if (strcmp(*path, figure) == 0) {
            return true;
        }
    }
    Arena *arena = invocation->arena;
    const char *drawn = output_file_peek(arena, figure, SVG_HEADING_BYTES);
    if (drawn == NULL || !svg_is_ours(drawn)) {
        return drawn == NULL;
    }
    Text link = text_new(arena);
    text_put(&link, "](");
    url_write_path(&link, name_of(figure));
    text_put_char(&link, ')');
    const char *written = output_file_peek(arena, report, REPORT_OPENING_BYTES);
    return written != NULL && strstr(written, text_string(&link)) != NULL;
}

/* For `rep.md`, the first of `rep.svg`, `rep-2.svg` and so on that is free. */
static const char *figure_path_of(const Invocation *invocation, const char *report) {
    const Slice stem = {report, (size_t)(extension_of(report) - 1 - report)};
    const char *usual = string_format(invocation->arena, "%.*s.svg", SLICE_ARGS(stem));
    const char *figure = usual;
    for (uint32_t number = 2; !is_free_for_figure(invocation, figure, report); number++) {
        figure = string_format(invocation->arena, "%.*s-%u.svg", SLICE_ARGS(stem), number);
    }
    if (figure != usual) {
        diagnose(invocation->diagnostics, SEVERITY_NOTE, NOWHERE,
                 "'%s' does not belong to '%s', so the figure goes to '%s'", usual, report, figure);
    }
    return figure;
}

static Status plan_file(Invocation *invocation, const char *path) {
    const char *extension = extension_of(path);
    OutputFile file = {.path = path};
    if (strcmp(path, "-") == 0) {
        return fail_format(invocation, "-o takes a file; --format sets what standard output gets");
    }
    if (!format_of_extension(extension, &file.format)) {
        return fail_format(
            invocation,
            string_format(invocation->arena, "the extension of '%s' names no format", path));
    }
    if (file.format != FORMAT_MARKDOWN || !question_writes(invocation->command, FORMAT_SVG) ||
        question_tells(invocation->command, &invocation->options->style)) {
        return add_output(invocation, file);
    }
    const char *figure = figure_path_of(invocation, path);
    file.figure_name = name_of(figure);
    TRY(add_output(invocation, file));
    return add_output(invocation, (OutputFile){.path = figure, .format = FORMAT_SVG});
}

Status invocation_plan_outputs(Invocation *invocation) {
    const Format format = invocation->options->format;
    TRY(require_format(invocation, format));
    if ((format == FORMAT_PNG || format == FORMAT_PDF) && isatty(STDOUT_FILENO)) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "a terminal cannot show %s; use -o FILE.%s, or redirect the output",
                    FORMAT_NAMES[format], FORMAT_NAMES[format]);
    }
    VEC_EACH (const char *const, path, &invocation->options->outputs) {
        TRY(plan_file(invocation, *path));
    }
    return STATUS_OK;
}

typedef struct {
    Terminal *terminal;
    int error; /* the first errno */
} StandardOutput;

static void drain_to_standard_output(void *sink, Slice bytes) {
    StandardOutput *output = sink;
    terminal_end_progress(output->terminal);
    if (output->error == 0) {
        output->error = write_whole(STDOUT_FILENO, bytes);
    }
}

/* A reader that has closed its pipe has seen all that it wants, which is no failure. */
static Status check_output(const Invocation *invocation, const StandardOutput *output) {
    if (output->error != 0 && output->error != EPIPE) {
        return FAIL(invocation->diagnostics, STATUS_OUTPUT_FAILED, NOWHERE,
                    "cannot write to standard output: %s", strerror(output->error));
    }
    return STATUS_OK;
}

Status invocation_print(const Invocation *invocation, Slice bytes) {
    StandardOutput output = {.terminal = invocation->terminal};
    drain_to_standard_output(&output, bytes);
    return check_output(invocation, &output);
}

/* In every format, an answer counts as citing what its text on a terminal does. */
static void release_warnings(const Invocation *invocation, const Answer *answer) {
    HeldWarnings *held = invocation->terminal->warnings;
    if (invocation->problem != NULL && held_warnings_remain(held)) {
        Arena *scratch = arena_new(invocation->arena);
        Style style = invocation->options->style;
        style.is_on_terminal = true;
        held_warnings_weigh(held, invocation->problem, answer_words(scratch, answer, &style));
        arena_free(scratch);
        terminal_release_warnings(invocation->terminal);
    }
}

static Status write_standard_output(const Invocation *invocation, const Answer *answer) {
    release_warnings(invocation, answer);
    const Options *options = invocation->options;
    Style style = options->style;
    style.colour = options->format == FORMAT_TEXT && terminal_has_colour(options, STDOUT_FILENO);
    style.is_on_terminal = isatty(STDOUT_FILENO);
    style.columns = terminal_columns(STDOUT_FILENO);
    style.is_sequel = invocation->has_previewed;
    StandardOutput output = {.terminal = invocation->terminal};
    Text out = text_new_stream(invocation->arena, drain_to_standard_output, &output);
    TRY(answer_render(&out, answer,
                      &(Rendering){options->format, &style, NULL, invocation->diagnostics,
                                   invocation->rows, .is_one_line = invocation->is_in_shell}));
    text_flush(&out);
    return check_output(invocation, &output);
}

Status invocation_preview(void *asker, const void *data) {
    static const double NOTICEABLE_SECONDS = 1;
    Invocation *invocation = asker;
    if (invocation->options->format != FORMAT_TEXT || invocation->options->style.is_prose ||
        !isatty(STDOUT_FILENO) ||
        guard_clock() - invocation->terminal->started < NOTICEABLE_SECONDS) {
        return STATUS_OK;
    }
    const bool showed_progress = invocation->terminal->shows_progress;
    TRY(write_standard_output(invocation, &(Answer){invocation->command, data}));
    invocation->has_previewed = true;
    TRY(invocation_print(invocation, slice_of("\n")));
    invocation->terminal->shows_progress = showed_progress;
    return STATUS_OK;
}

Status invocation_deliver(Invocation *invocation, const Answer *answer) {
    Guard *guard = arena_guard(invocation->arena);
    VEC_EACH (OutputFile, file, &invocation->outputs) {
        guard_enter_stage(guard, "writing");
        Text out = text_new(invocation->arena);
        const Rendering rendering = {file->format, &invocation->options->style, file->figure_name,
                                     .diagnostics = invocation->diagnostics, .is_copy = true};
        TRY(answer_render(&out, answer, &rendering));
        file->contents = text_slice(&out);
    }
    guard_enter_stage(guard, "writing");
    TRY(write_standard_output(invocation, answer));
    return output_files_commit(invocation->diagnostics, &invocation->outputs);
}
