/* `causaldbg shell`: many questions about one program, which is solved once. */
#ifndef CLI_SHELL_SHELL_H
#define CLI_SHELL_SHELL_H

#include "cli/invocation.h"

/* `arguments` are those that gave the invocation. From a pipe, the status is the last line's. */
Status shell_run(const Invocation *invocation, char *const *arguments);

#endif
