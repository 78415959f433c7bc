/* Located messages. The library never prints: it hands each one to a callback. */
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/text.h"

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
    const char *file; /* NULL when the message has no place */
    uint32_t line;    /* from 1; 0 when it is about the whole file */
    Slice line_text;  /* without the line break */
    uint32_t offset;  /* bytes into `line_text` */
    uint32_t length;  /* bytes to underline; cut at the end of the line */
} Location;

#define NOWHERE ((Location){0})

/* Valid only during the callback. */
typedef struct {
    Severity severity;
    Location location;
    const char *message;
    bool is_from_grounder; /* a located warning of clingo's about a statement */
} Diagnostic;

typedef void DiagnosticHandler(void *receiver, const Diagnostic *diagnostic);

typedef struct {
    Arena *arena;
    DiagnosticHandler *handle; /* NULL discards */
    void *receiver;
    uint32_t error_count;
} Diagnostics;

void diagnose(Diagnostics *diagnostics, Severity severity, Location location, const char *format,
              ...) __attribute__((format(printf, 4, 5)));

/* The same, for a message that is ready. */
void diagnostics_pass(Diagnostics *diagnostics, const Diagnostic *diagnostic);

/* One that reports nothing, and keeps the message of its first error for the caller to judge. */
Diagnostics diagnostics_withheld(Text *first_error);

/* Reports an error and has the value `status`: `return FAIL(d, STATUS_LIMIT, NOWHERE, "...");` */
#define FAIL(diagnostics, status, location, ...)                                                   \
    (diagnose((diagnostics), SEVERITY_ERROR, (location), __VA_ARGS__), (status))

/* From 1, in characters. */
uint32_t location_column(const Location *location);

typedef struct {
    const char *line;
    size_t mark_start, mark_length; /* in bytes */
} MarkedLine;

/* The source line, cut to `width` characters around the place. */
MarkedLine location_excerpt(Arena *arena, const Location *location, size_t width);

/* Two lines of at most `width` characters: that excerpt, and a caret under the place. Each starts
 * with `indent`. Nothing for a location without a line. */
void location_write_caret(Text *out, const Location *location, const char *indent, size_t width);

/* `file:line:column: error: message`, then the caret lines. */
void diagnostic_write(Text *out, const Diagnostic *diagnostic, bool colour);

#endif
