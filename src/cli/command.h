/* A command is one file in commands/, and is listed in command_table.c. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "api/option_table.h"

typedef enum {
    OPERANDS_FILES,               /* FILE... */
    OPERANDS_ATOM_FILES,          /* ATOM FILE..., where -a may stand for ATOM */
    OPERANDS_OPTIONAL_ATOM_FILES, /* [ATOM] FILE... */
    OPERANDS_TERMS,               /* TERM [TERM] */
} Operands;

/* Sets of formats. */
#define FORMAT_BIT(format) (1U << (format))
enum {
    FORMATS_TEXT = FORMAT_BIT(FORMAT_TEXT),
    FORMATS_TEXT_JSON = FORMATS_TEXT | FORMAT_BIT(FORMAT_JSON),
    FORMATS_PICTURES = FORMAT_BIT(FORMAT_DOT) | FORMAT_BIT(FORMAT_SVG) | FORMAT_BIT(FORMAT_PNG) |
                       FORMAT_BIT(FORMAT_PDF) | FORMAT_BIT(FORMAT_TEX),
    FORMATS_DOCUMENTS = FORMAT_BIT(FORMAT_HTML) | FORMAT_BIT(FORMAT_MARKDOWN),
    FORMATS_ALL = FORMATS_TEXT_JSON | FORMATS_PICTURES | FORMATS_DOCUMENTS,
};

struct Invocation;

typedef struct {
    const char *name;
    Operands operands;
    const char *summary; /* one line of the help */
    const char *details; /* a paragraph for its own help; may be NULL */
    const char *example; /* what follows `causaldbg NAME` */
    uint32_t options;    /* a set of OptionGroup */
    uint32_t formats;    /* any other is refused before `run` is called */
    /* STATUS_WRONG_PREMISE is exit code 1. */
    Status (*run)(struct Invocation *invocation);
} Command;

/* In the order of the help; NULL last. */
extern const Command *const COMMANDS[];

static inline bool command_takes(const Command *command, const Option *option) {
    return ((command->options | OPTIONS_ALWAYS) & option->group) != 0;
}

/* "ATOM FILE..." */
const char *operands_spelling(Operands operands);

/* "causaldbg solve boat.lp -n 0" */
const char *command_example(Arena *arena, const Command *command);

/* "text, json" */
void formats_write(Text *out, uint32_t formats, const char *separator);

/* The choices of an option that takes a value, or else its placeholder. `formats` are those that
 * --format offers. */
void option_write_values(Text *out, const Option *option, uint32_t formats, const char *separator);

/* "-o, --output FILE", and what the help says of it. */
const char *option_usage(Arena *arena, const Option *option, uint32_t formats);
const char *option_meaning(Arena *arena, const Option *option);

#endif
