#include "cli/help.h"

#include "base/slice_cut.h"
#include "base/utf8.h"
#include "cli/facts.h"
#include "viz/graphviz.h"

#include <causaldbg/causaldbg.h>

enum { WIDTH = 80, CODE_COLUMN = 5, COMMAND_COLUMN = 14, OPTION_COLUMN = 26 };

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

void help_write_entry(Text *out, const char *head, const char *words) {
    write_entry(out, head, words, COMMAND_COLUMN);
}

void help_write_overview(Text *out) {
    const char *example = command_example(out->arena, QUESTIONS[0]);
    text_put(out, "causaldbg " PURPOSE ".\n\n"
                  "Usage: causaldbg COMMAND [OPTION...] OPERAND...\n\nCommands:\n");
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        help_write_entry(out, (*command)->name, (*command)->summary);
    }
    text_format(out, "\nExample:\n  %s\n", example);
    text_put(out, "\nExit codes:\n");
    for (const Fact *code = EXIT_CODES; code->name != NULL; code++) {
        write_entry(out, code->name, code->words, CODE_COLUMN);
    }
    text_put(out, "\nFor a command's options, see `causaldbg COMMAND --help`.\n");
}

void help_write_command(Text *out, const Question *command) {
    text_format(out, "Usage: causaldbg %s [OPTION...] %s\n\n", command->name,
                operands_spelling(command->operands));
    write_wrapped(out, command->summary, 0);
    if (command->details != NULL) {
        text_put_char(out, '\n');
        write_wrapped(out, command->details, 0);
    }
    text_format(out, "\nExample:\n  %s\n\nOptions:\n", command_example(out->arena, command));
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (question_takes(command, option)) {
            write_entry(out, option_usage(out->arena, option, command),
                        option_meaning(out->arena, option), OPTION_COLUMN);
        }
    }
}

void help_write_versions(Text *out, const Options *options) {
    const char *clingo = clingo_version(out->arena, options->problem.program.clingo);
    text_format(out, "causaldbg " CAUSALDBG_VERSION "\nclingo %s\nGraphviz %s\n",
                clingo != NULL ? clingo : "not found (Debian's package is gringo)",
                graphviz_version());
}
