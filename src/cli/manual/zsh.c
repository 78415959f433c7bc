/* Completion for zsh. */
#include "cli/manual/manual.h"

/* Inside single quotes, for _arguments or _describe. */
static void write_words(Text *out, const char *words) {
    for (; *words != '\0'; words++) {
        if (*words == '\'') {
            text_put(out, "'\\'");
        } else if (strchr("[]:\\", *words) != NULL) {
            text_put_char(out, '\\');
        }
        text_put_char(out, *words);
    }
}

static void write_value(Text *out, const Question *command, const Option *option) {
    text_put_char(out, ':');
    write_words(out, option->placeholder != NULL ? option->placeholder : option->name);
    if (option->choices == NULL) {
        text_put(out, option->kind == ARGUMENT_FILE ? ":_files" : ": ");
        return;
    }
    text_put(out, ":(");
    option_write_values(out, option, command, " ");
    text_put_char(out, ')');
}

static void write_option(Text *out, const Question *command, const Option *option,
                         const char *spelling) {
    text_format(out, "        '%s%s[", option->repeats ? "*" : "", spelling);
    write_words(out, option->help);
    text_put_char(out, ']');
    if (option->kind != ARGUMENT_NONE) {
        write_value(out, command, option);
    }
    text_put(out, "' \\\n");
}

static void write_command(Text *out, const Question *command) {
    text_format(out, "%s)\n    _arguments -S \\\n", command->name);
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (!question_takes(command, option)) {
            continue;
        }
        const char *joint = option->kind != ARGUMENT_NONE ? "=" : "";
        write_option(out, command, option,
                     string_format(out->arena, "--%s%s", option->name, joint));
        if (option->letter != 0) {
            write_option(out, command, option, string_format(out->arena, "-%c", option->letter));
        }
    }
    text_format(out, "        '*:%s:%s' ;;\n", operands_spelling(command->operands),
                command->operands == OPERANDS_TERMS ? " " : "_files");
}

void write_zsh_completion(Text *out) {
    text_put(out, "#compdef causaldbg\n\nlocal -a subcommands=(\n    'help:Show the help.'\n");
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        text_format(out, "    '%s:", (*command)->name);
        write_words(out, (*command)->summary);
        text_put(out, "'\n");
    }
    text_put(out, ")\n\n"
                  "if ((CURRENT == 2)) && [[ $PREFIX == -* ]]; then\n"
                  "    compadd -- --help --version\n"
                  "    return\n"
                  "elif ((CURRENT == 2)) || [[ $words[2] == help ]]; then\n"
                  "    _describe command subcommands\n"
                  "    return\n"
                  "fi\n\n"
                  "shift words\n"
                  "((CURRENT--))\n"
                  "case $words[1] in\n");
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        write_command(out, *command);
    }
    text_put(out, "esac\n");
}
