#include "cli/command.h"

extern const Command explain_command;
extern const Command why_not_command;
extern const Command why_unsat_command;
extern const Command solve_command;
extern const Command redundancy_command;
extern const Command influence_command;
extern const Command what_if_command;
extern const Command term_command;
extern const Command steps_command;
extern const Command reduct_command;
extern const Command verify_command;
extern const Command gap_command;
extern const Command strip_command;

const Command *const COMMANDS[] = {
    &explain_command,   &why_not_command, &why_unsat_command, &solve_command, &redundancy_command,
    &influence_command, &what_if_command, &term_command,      &steps_command, &reduct_command,
    &verify_command,    &gap_command,     &strip_command,     NULL,
};
