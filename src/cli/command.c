#include "cli/command.h"

#define COMMAND(name) extern const Command name;
#include "command_list.h"
#undef COMMAND

static const Command *const COMMANDS[] = {
#define COMMAND(name) &(name),
#include "command_list.h"
};

static int compare_ranks(const void *left, const void *right) {
    const Command *first = *(const Command *const *)left;
    const Command *second = *(const Command *const *)right;
    return first->rank != second->rank ? COMPARE(first->rank, second->rank)
                                       : strcmp(first->name, second->name);
}

CommandVec commands_in_order(Arena *arena) {
    CommandVec commands = {0};
    VEC_APPEND(arena, &commands, COMMANDS, COUNT_OF(COMMANDS));
    VEC_SORT(&commands, compare_ranks);
    return commands;
}

const char *operands_spelling(Operands operands) {
    static const char *const SPELLINGS[] = {
        [OPERANDS_FILES] = "FILE...",
        [OPERANDS_ATOM_FILES] = "ATOM FILE...",
        [OPERANDS_OPTIONAL_ATOM_FILES] = "[ATOM] FILE...",
        [OPERANDS_TERMS] = "TERM [TERM]",
    };
    return SPELLINGS[operands];
}

void command_write_formats(Text *out, const Command *command, const char *separator) {
    const char *before = "";
    for (Format format = 0; FORMAT_NAMES[format] != NULL; format++) {
        if ((command->formats & FORMAT_BIT(format)) != 0) {
            text_format(out, "%s%s", before, FORMAT_NAMES[format]);
            before = separator;
        }
    }
}
