/* The user's clingo: how it is started, and where its build differs from others. */
#ifndef SOLVER_INSTALLATION_H
#define SOLVER_INSTALLATION_H

#include "syntax/program.h"

typedef struct {
    const char *command; /* as the user would type it */
    StringVec words;
    bool is_last_resort; /* none was named, and there is none on the PATH */
    bool is_unlocked;    /* installation_unlock_module has been tried */
} Installation;

/* `given`, else $CAUSALDBG_CLINGO, else `clingo` on the PATH, else the module that pip installs.
 * A command is split at its spaces, unless a file has that name. */
Installation installation_find(Arena *arena, const char *given);

/* Each of the next four runs clingo, until `deadline` at most, or without one for 0. */

/* That of its grounder, such as "5.4.1"; NULL if it tells none. */
const char *installation_version(Arena *arena, const Installation *clingo, double deadline);

/* `python3 -m clingo` runs no script and grounds only `base`. If that is the command, starts the
 * same module in a way that behaves as the executable does. */
void installation_unlock_module(Arena *arena, Installation *clingo, double deadline);

/* Whether it answers a program with `#include <incmode>.` from the part `base` alone. */
bool installation_ignores_incmode(Arena *arena, const Installation *clingo, double deadline);

/* A language in which a script can make it ground parts; LANGUAGE_COUNT if there is none. */
Language installation_driver_language(Arena *arena, const Installation *clingo, double deadline);

/* 508 for "5.8.1"; 0 for what is no version. */
uint32_t release_of_version(Slice version);

#endif
