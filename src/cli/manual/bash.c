/* Completion for bash. */
#include "cli/manual/manual.h"

static void write_command(Text *out, const Question *command) {
    text_format(out, "    %s)\n        files=%s formats='", command->name,
                command->operands == OPERANDS_TERMS ? "false" : "true");
    formats_write(out, command, " ");
    text_put(out, "'\n        options='");
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (question_takes(command, option)) {
            text_format(out, " --%s", option->name);
        }
    }
    text_put(out, "' ;;\n");
}

static void write_value(Text *out, const Option *option) {
    text_format(out, "    --%s", option->name);
    if (option->alias != NULL) {
        text_format(out, " | --%s", option->alias);
    }
    if (option->letter != 0) {
        text_format(out, " | -%c", option->letter);
    }
    text_format(out, ") files=%s", option->kind == ARGUMENT_FILE ? "true" : "false");
    if (option->choices == FORMAT_NAMES) {
        text_put(out, " words=$formats");
    } else if (option->choices != NULL) {
        text_put(out, " words='");
        option_write_choices(out, option, " ");
        text_put(out, "'");
    }
    text_put(out, " ;;\n");
}

void write_bash_completion(Text *out) {
    text_put(out,
             "# bash completion for causaldbg\n\n"
             "_causaldbg() {\n"
             "    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
             "    local files=false formats='' options='--help --version' words=''\n"
             "    # bash splits --view=tree into three words.\n"
             "    if [[ $word == = ]]; then\n"
             "        word=\n"
             "    elif [[ $previous == = ]]; then\n"
             "        previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
             "    fi\n\n"
             "    case ${COMP_WORDS[1]} in\n");
    Text names = text_new(out->arena);
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        write_command(out, *command);
        text_format(&names, " %s", (*command)->name);
    }
    text_put(out, "    esac\n\n    case $previous in\n");
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (option->kind != ARGUMENT_NONE) {
            write_value(out, option);
        }
    }
    text_format(out,
                "    *)\n"
                "        if [[ $word == -* ]]; then\n"
                "            files=false words=$options\n"
                "        elif ((COMP_CWORD == 1)) || [[ $previous == help ]]; then\n"
                "            files=false words='help%s'\n"
                "        fi ;;\n"
                "    esac\n\n"
                "    if $files; then compopt -o default; fi\n"
                "    # shellcheck disable=SC2207 # the words have no spaces\n"
                "    COMPREPLY=($(compgen -W \"$words\" -- \"$word\"))\n"
                "}\n\n"
                "complete -F _causaldbg causaldbg\n",
                text_string(&names));
}
