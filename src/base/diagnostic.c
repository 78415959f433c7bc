#include "base/diagnostic.h"

#include "base/utf8.h"

enum { WIDEST_EXCERPT = 140 };

void diagnostics_pass(Diagnostics *diagnostics, const Diagnostic *diagnostic) {
    diagnostics->error_count += diagnostic->severity == SEVERITY_ERROR;
    if (diagnostics->handle != NULL) {
        diagnostics->handle(diagnostics->receiver, diagnostic);
    }
}

void diagnose(Diagnostics *diagnostics, Severity severity, Location location, const char *format,
              ...) {
    diagnostics->error_count += severity == SEVERITY_ERROR;
    if (diagnostics->handle == NULL) {
        return;
    }
    Arena *scratch = arena_new(diagnostics->arena);
    Text message = text_new(scratch);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    const Diagnostic diagnostic = {severity, location, text_string(&message), false};
    diagnostics->handle(diagnostics->receiver, &diagnostic);
    arena_free(scratch);
}

static Slice head_of(Slice slice, size_t length) {
    return (Slice){slice.bytes, length < slice.length ? length : slice.length};
}

static Slice rest_after(Slice slice, Slice head) {
    return head.length == 0 ? slice
                            : (Slice){slice.bytes + head.length, slice.length - head.length};
}

uint32_t location_column(const Location *location) {
    return (uint32_t)utf8_length(head_of(location->line_text, location->offset)) + 1;
}

MarkedLine location_excerpt(Arena *arena, const Location *location, size_t width) {
    const Slice before = head_of(location->line_text, location->offset);
    const Slice after = rest_after(location->line_text, before);
    const size_t column = utf8_length(before);
    const bool fits = column + utf8_length(utf8_prefix(after, width + 1)) <= width;
    const size_t kept = fits || column <= width / 2 ? column : width / 2;
    const Slice shown_after = fits ? after : utf8_prefix(after, width - kept - 2);
    Text line = text_new(arena);
    text_put(&line, kept < column ? "…" : "");
    utf8_put_printable(&line, rest_after(before, utf8_prefix(before, column - kept)));
    const size_t start = line.length;
    const Slice marked = head_of(shown_after, location->length);
    utf8_put_printable(&line, marked);
    const size_t end = line.length;
    utf8_put_printable(&line, rest_after(shown_after, marked));
    text_put(&line, shown_after.length < after.length ? "…" : "");
    return (MarkedLine){text_string(&line), start, end - start};
}

void location_write_caret(Text *out, const Location *location, const char *indent, size_t width) {
    if (location->line == 0) {
        return;
    }
    Arena *scratch = arena_new(out->arena);
    const MarkedLine excerpt = location_excerpt(scratch, location, width - strlen(indent));
    const size_t marked =
        utf8_length((Slice){excerpt.line + excerpt.mark_start, excerpt.mark_length});
    text_format(out, "%s%s\n%s", indent, excerpt.line, indent);
    text_repeat(out, " ", utf8_length((Slice){excerpt.line, excerpt.mark_start}));
    text_put_char(out, '^');
    text_repeat(out, "~", marked > 0 ? marked - 1 : 0);
    text_put_char(out, '\n');
    arena_free(scratch);
}

static void write_place(Text *out, const Location *location) {
    utf8_put_printable(out, slice_of(location->file != NULL ? location->file : "causaldbg"));
    if (location->line > 0) {
        text_format(out, ":%u:%u", location->line, location_column(location));
    }
}

void diagnostic_write(Text *out, const Diagnostic *diagnostic, bool colour) {
    static const struct {
        const char *word, *colour;
    } SEVERITIES[] = {
        [SEVERITY_ERROR] = {"error", "\033[31m"},
        [SEVERITY_WARNING] = {"warning", "\033[35m"},
        [SEVERITY_NOTE] = {"note", "\033[36m"},
    };
    text_put(out, colour ? "\033[1m" : "");
    write_place(out, &diagnostic->location);
    text_format(out, ": %s%s:%s ", colour ? SEVERITIES[diagnostic->severity].colour : "",
                SEVERITIES[diagnostic->severity].word, colour ? "\033[0m" : "");
    utf8_put_printable_lines(out, slice_of(diagnostic->message));
    text_put_char(out, '\n');
    location_write_caret(out, &diagnostic->location, "    ", WIDEST_EXCERPT);
}

static void keep_first_error(void *receiver, const Diagnostic *diagnostic) {
    Text *first_error = receiver;
    if (diagnostic->severity == SEVERITY_ERROR && first_error->length == 0) {
        text_put(first_error, diagnostic->message);
    }
}

Diagnostics diagnostics_withheld(Text *first_error) {
    return (Diagnostics){first_error->arena, keep_first_error, first_error, 0};
}
