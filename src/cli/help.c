#include "cli/help.h"

#include "base/slice_cut.h"
#include "base/utf8.h"
#include "viz/graphviz.h"

#include <causaldbg/causaldbg.h>

enum { WIDTH = 80, COMMAND_COLUMN = 14, OPTION_COLUMN = 26 };

/* A paragraph whose lines start at `margin`, where the cursor already is. */
static void write_wrapped(Text *out, const char *words, size_t margin) {
    size_t column = margin;
    for (Slice rest = slice_of(words); rest.length > 0;) {
        const Slice word = slice_take_until(&rest, ' ');
        if (column > margin && column + 1 + utf8_length(word) > WIDTH) {
            text_put_char(out, '\n');
            text_repeat(out, " ", margin);
            column = margin;
        }
        text_put(out, column > margin ? " " : "");
        text_append(out, word);
        column += (column > margin) + utf8_length(word);
    }
    text_put_char(out, '\n');
}

static void write_entry(Text *out, const char *head, const char *words, size_t margin) {
    const size_t used = 2 + strlen(head);
    const bool fits = used + 2 <= margin;
    text_format(out, "  %s%s", head, fits ? "" : "\n");
    text_repeat(out, " ", fits ? margin - used : margin);
    write_wrapped(out, words, margin);
}

void help_write_overview(Text *out) {
    text_put(out, "causaldbg explains the answer sets of clingo programs.\n\n"
                  "Usage: causaldbg COMMAND [OPTION...] OPERAND...\n\nCommands:\n");
    const CommandVec commands = commands_in_order(out->arena);
    VEC_EACH (const Command *const, command, &commands) {
        write_entry(out, (*command)->name, (*command)->summary, COMMAND_COLUMN);
    }
    text_format(out, "\nExample:\n  causaldbg %s %s\n", commands.items[0]->name,
                commands.items[0]->example);
    text_put(out, "\nExit codes:\n"
                  "  0  answered\n"
                  "  1  the question assumes something false, such as that the atom holds\n"
                  "  2  bad usage or input\n"
                  "  3  a limit was passed, clingo failed, or the output could not be written\n"
                  "\nFor a command's options, see `causaldbg COMMAND --help`.\n");
}

static void write_option(Text *out, const Command *command, const Option *option) {
    Text head = text_new(out->arena);
    if (option->letter != 0) {
        text_format(&head, "-%c, ", option->letter);
    }
    text_format(&head, "--%s%s", option->name, option->kind != ARGUMENT_NONE ? " " : "");
    if (option->choices == FORMAT_NAMES) {
        command_write_formats(&head, command, "|");
    } else if (option->choices != NULL) {
        option_write_choices(&head, option, "|");
    } else if (option->placeholder != NULL) {
        text_put(&head, option->placeholder);
    }
    write_entry(
        out, text_string(&head),
        string_format(out->arena, "%s%s", option->help, option->repeats ? " May repeat." : ""),
        OPTION_COLUMN);
}

void help_write_command(Text *out, const Command *command) {
    text_format(out, "Usage: causaldbg %s [OPTION...] %s\n\n", command->name,
                operands_spelling(command->operands));
    write_wrapped(out, command->summary, 0);
    if (command->details != NULL) {
        text_put_char(out, '\n');
        write_wrapped(out, command->details, 0);
    }
    text_format(out, "\nExample:\n  causaldbg %s %s\n\nOptions:\n", command->name,
                command->example);
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (command_takes(command, option)) {
            write_option(out, command, option);
        }
    }
}

void help_write_versions(Text *out, const Options *options) {
    const char *clingo = clingo_version(out->arena, options->problem.solver.clingo);
    text_format(out, "causaldbg " CAUSALDBG_VERSION "\nclingo %s\nGraphviz %s\n",
                clingo != NULL ? clingo : "not found (Debian's package is gringo)",
                graphviz_version());
}
