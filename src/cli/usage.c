#include "cli/usage.h"

const char *operands_spelling(Operands operands) {
    static const char *const SPELLINGS[] = {
        [OPERANDS_FILES] = "FILE...",
        [OPERANDS_ATOM_FILES] = "ATOM FILE...",
        [OPERANDS_OPTIONAL_ATOM_FILES] = "[ATOM] FILE...",
        [OPERANDS_TERMS] = "TERM [TERM]",
        [OPERANDS_VERSIONS] = "OLD NEW [FILE...]",
    };
    return SPELLINGS[operands];
}

const char *command_example(Arena *arena, const Question *command) {
    return string_format(arena, "causaldbg %s %s", command->name, command->example);
}

void formats_write(Text *out, const Question *command, const char *separator) {
    const char *before = "";
    for (Format format = 0; FORMAT_NAMES[format] != NULL; format++) {
        if (command == NULL || question_writes(command, format)) {
            text_format(out, "%s%s", before, FORMAT_NAMES[format]);
            before = separator;
        }
    }
}

void option_write_values(Text *out, const Option *option, const Question *command,
                         const char *separator) {
    if (option->choices == FORMAT_NAMES) {
        formats_write(out, command, separator);
    } else if (option->choices != NULL) {
        option_write_choices(out, option, separator);
    } else {
        text_put(out, option->placeholder);
    }
}

const char *option_usage(Arena *arena, const Option *option, const Question *command) {
    Text usage = text_new(arena);
    if (option->letter != 0) {
        text_format(&usage, "-%c, ", option->letter);
    }
    text_format(&usage, "--%s", option->name);
    if (option->kind != ARGUMENT_NONE) {
        text_put_char(&usage, ' ');
        option_write_values(&usage, option, command, "|");
    }
    return text_string(&usage);
}

const char *option_meaning(Arena *arena, const Option *option) {
    return string_format(arena, "%s%s", option->help, option->repeats ? " May repeat." : "");
}
