/* The clingo of a program: how it is started, and where its build differs from others. */
#ifndef SOLVER_INSTALLATION_H
#define SOLVER_INSTALLATION_H

#include "syntax/program.h"

/* The releases at which clingo's reading of a program changed. */
enum {
    RELEASE_WITH_STRICT_SUMS = 505,       /* `X+0` needs a number; before, it was `X` */
    RELEASE_WITH_CHAINED_RELATIONS = 506, /* braces count a comparison's variables, not its sides */
    RELEASE_WITH_HEXADECIMAL_LETTERS = 507,
    RELEASE_WITH_SOUND_STEPS = 508, /* before, merging equivalent atoms can lose later models */
    RELEASE_TOO_NEW = 600,          /* division, integers, options and aspif all differ */
};

/* What is not known of it yet is found out when it is first needed. */
typedef struct {
    Arena *arena;
    const char *command; /* as the user would type it */
    StringVec words;
    bool is_last_resort;      /* none was named, and there is none on the PATH */
    bool is_unlocked;         /* installation_unlock_module has been tried */
    bool has_incmode;         /* it is known to run <incmode> */
    Language driver_language; /* for --part; LANGUAGE_COUNT until it is known */
    uint32_t release;         /* of its grounder: 508 for 5.8.1; 0 until it is known */
} Installation;

/* The one that was named, else $CAUSALDBG_CLINGO, else `clingo` on the PATH, else the module that
 * pip installs. A command is split at its spaces, unless a file has that name. */
Installation *program_clingo(const Program *program);

/* It asks clingo, unless a run has told it. A clingo that tells none counts as the oldest. */
uint32_t program_release(const Program *program);

/* Refuses a release that is too new. It asks as program_release does. */
Status program_require_release(const Program *program, Diagnostics *diagnostics);

/* Such as "5.4.1"; NULL if that clingo cannot be run, or tells none. `named` may be NULL. */
const char *clingo_version(Arena *arena, const char *named);

/* Each of the next three runs clingo, until `deadline` at most, or without one for 0. */

/* `python3 -m clingo` runs no script and grounds only `base`. If that is the command, starts the
 * same module in a way that behaves as the executable does. */
void installation_unlock_module(Installation *clingo, double deadline);

/* Whether it answers a program with `#include <incmode>.` from the part `base` alone. */
bool installation_ignores_incmode(Arena *arena, const Installation *clingo, double deadline);

/* A language in which a script can make it ground parts; LANGUAGE_COUNT if there is none. */
Language installation_driver_language(Arena *arena, const Installation *clingo, double deadline);

/* 508 for "5.8.1"; 0 for what is no version. */
uint32_t release_of_version(Slice version);

#endif
