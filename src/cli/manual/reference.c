#include "cli/manual/reference.h"

#include "cli/facts.h"
#include "cli/usage.h"

static bool is_universal(const Option *option) {
    return (option->group & OPTIONS_ALWAYS) != 0;
}

static void write_command(Text *out, const Markup *markup, const Question *command) {
    Arena *arena = out->arena;
    markup->subsection(
        out, string_format(arena, "%s %s", command->name, operands_spelling(command->operands)));
    markup->paragraph(out, command->summary);
    if (command->details != NULL) {
        markup->paragraph(out, command->details);
    }
    markup->code(out, command_example(arena, command));
    Text words = text_new(arena);
    text_put(&words, "Formats: ");
    formats_write(&words, command, ", ");
    const char *before = ". Options: ";
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (question_takes(command, option) && !is_universal(option)) {
            text_format(&words, "%s`--%s`", before, option->name);
            before = ", ";
        }
    }
    text_put(&words, ".");
    markup->paragraph(out, text_string(&words));
}

static void begin_list(Text *out, const Markup *markup, const char *heading) {
    if (markup->begin_list != NULL) {
        markup->begin_list(out, heading);
    }
}

static void write_options(Text *out, const Markup *markup, const char *title, bool universal) {
    markup->section(out, title);
    begin_list(out, markup, "Option");
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (is_universal(option) == universal) {
            const char *usage = option_usage(out->arena, option, NULL);
            markup->item(out, string_format(out->arena, "`%s`", usage),
                         option_meaning(out->arena, option));
        }
    }
}

static void write_facts(Text *out, const Markup *markup, const char *title, const char *heading,
                        const Fact *facts) {
    markup->section(out, title);
    begin_list(out, markup, heading);
    for (const Fact *fact = facts; fact->name != NULL; fact++) {
        markup->item(out, fact->name, fact->words);
    }
}

void reference_write(Text *out, const Markup *markup) {
    markup->section(out, "Synopsis");
    markup->code(out, "causaldbg COMMAND [OPTION...] OPERAND...");
    markup->section(out, "Description");
    markup->paragraph(out, "causaldbg " PURPOSE ", with Cabalar and Fandinno's algebra of causal "
                           "chains. It runs clingo to find a model, and works back from the "
                           "question. A rule may have a label, as in `a: fwd :- port, starb.`");
    markup->paragraph(out, "The answer goes to standard output, and messages to standard error. "
                           "The files of `-o` are written whole or not at all, even if standard "
                           "output is a pipe that closes early, and never replace an input.");
    write_facts(out, markup, "Operands", "Operand", OPERAND_FACTS);
    markup->section(out, "Commands");
    markup->paragraph(out, "The examples use the files in `samples/` and `samples/paper/`.");
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        write_command(out, markup, *command);
    }
    write_options(out, markup, "Options of some commands", false);
    write_options(out, markup, "Options of every command", true);
    write_facts(out, markup, "Exit status", "Code", EXIT_CODES);
    write_facts(out, markup, "Environment", "Variable", ENVIRONMENT_FACTS);
    write_facts(out, markup, "Limits", "Limit", LIMIT_FACTS);
}
