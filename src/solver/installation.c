#include "solver/installation.h"

#include "base/slice_cut.h"
#include "solver/process.h"
#include "solver/stages.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_REPLY = 4096, VERSION_SECONDS = 5, OLDEST_RELEASE = 504 };

static bool is_program(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

/* Without a PATH, execvp has a default of its own. */
static bool may_be_on_path(Arena *arena, const char *name) {
    const char *path = getenv("PATH");
    for (Slice rest = slice_of(path != NULL ? path : ""); rest.length > 0;) {
        const Slice folder = slice_take_until(&rest, ':');
        if (is_program(string_format(arena, "%.*s%s%s", SLICE_ARGS(folder),
                                     folder.length > 0 ? "/" : "", name))) {
            return true;
        }
    }
    return path == NULL;
}

static Installation installation_find(Arena *arena, const char *given) {
    Installation clingo = {arena, given != NULL ? given : getenv("CAUSALDBG_CLINGO"),
                           .driver_language = LANGUAGE_COUNT};
    if (clingo.command == NULL || clingo.command[strspn(clingo.command, " ")] == '\0') {
        clingo.is_last_resort = !may_be_on_path(arena, "clingo");
        clingo.command = clingo.is_last_resort ? "python3 -m clingo" : "clingo";
    }
    /* The path of a program may have spaces, and so may that of a Python before `-m clingo`. */
    Slice rest = slice_of(clingo.command);
    const char *module = strstr(rest.bytes, " -m clingo");
    const char *whole = slice_copy(
        arena, (Slice){rest.bytes, module != NULL ? (size_t)(module - rest.bytes) : rest.length});
    if (access(whole, F_OK) == 0) {
        VEC_PUSH(arena, &clingo.words, whole);
        rest = slice_after(rest, strlen(whole));
    }
    while (rest.length > 0) {
        const Slice word = slice_take_until(&rest, ' ');
        if (word.length > 0) {
            VEC_PUSH(arena, &clingo.words, slice_copy(arena, word));
        }
    }
    return clingo;
}

static void *find_clingo(Arena *arena, const Program *program) {
    const Installation clingo = installation_find(arena, program->request.clingo);
    return ARENA_COPY(arena, &clingo, 1);
}

Installation *program_clingo(const Program *program) {
    return program_analysis(program->origin, find_clingo);
}

static bool read_reply(void *reply, Slice bytes) {
    text_append(reply, bytes);
    return ((const Text *)reply)->length < LONGEST_REPLY;
}

static const char *ask(Arena *arena, const Installation *clingo, const char *option,
                       const char *input, double deadline) {
    StringVec words = {0};
    VEC_APPEND(arena, &words, clingo->words.items, clingo->words.count);
    VEC_PUSH(arena, &words, option);
    VEC_PUSH(arena, &words, NULL);
    Text reply = text_new(arena);
    process_run(arena, &(ProcessRequest){.arguments = words.items,
                                         .input = {slice_of(input)},
                                         .deadline = deadline,
                                         .on_output = read_reply,
                                         .on_error = read_reply,
                                         .reader = &reply});
    return text_string(&reply);
}

/* The first line has the version of the application, which for clingo-dl is not that of clingo. */
static const char *installation_version(Arena *arena, const Installation *clingo, double deadline) {
    static const char *const MARKS[] = {"libclingo version ", "clingo version "};
    const char *reply = ask(arena, clingo, "--version", "", deadline);
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        const char *found = strstr(reply, MARKS[i]);
        if (found != NULL) {
            found += strlen(MARKS[i]);
            return slice_copy(arena, (Slice){found, strspn(found, "0123456789.")});
        }
    }
    return NULL;
}

const char *clingo_version(Arena *arena, const char *named) {
    const Installation clingo = installation_find(arena, named);
    return installation_version(arena, &clingo, guard_clock() + VERSION_SECONDS);
}

uint32_t program_release(const Program *program) {
    Installation *clingo = program_clingo(program);
    if (clingo->release == 0) {
        const char *version =
            installation_version(clingo->arena, clingo, guard_clock() + VERSION_SECONDS);
        clingo->release = version != NULL ? release_of_version(slice_of(version)) : OLDEST_RELEASE;
    }
    return clingo->release;
}

Status program_require_release(const Program *program, Diagnostics *diagnostics) {
    const uint32_t release = program_release(program);
    return release < RELEASE_TOO_NEW
               ? STATUS_OK
               : FAIL(diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                      "'%s' is clingo %u.%u, and causaldbg does not support clingo 6 or later\n"
                      "Name a clingo 5, from 5.4 on, with --clingo or $CAUSALDBG_CLINGO.",
                      program_clingo(program)->command, release / 100, release % 100);
}

/* For an application that has no `main` of its own, libclingo runs that of the executable. */
static const char MODULE_LAUNCHER[] = "import clingo.script; clingo.script.enable_python(); "
                                      "raise SystemExit(clingo.clingo_main(object()))";

void installation_unlock_module(Installation *clingo, double deadline) {
    Arena *arena = clingo->arena;
    if (clingo->is_unlocked) {
        return;
    }
    Installation launched = *clingo;
    launched.words = (StringVec){0};
    bool is_module = false;
    VEC_EACH (const char *const, word, &clingo->words) {
        if (strcmp(*word, "clingo") == 0 && launched.words.count > 0 &&
            strcmp(VEC_LAST(&launched.words), "-m") == 0) {
            is_module = true;
            VEC_LAST(&launched.words) = "-c";
            VEC_PUSH(arena, &launched.words, MODULE_LAUNCHER);
        } else if (strcmp(*word, "--enable-python") != 0) {
            VEC_PUSH(arena, &launched.words, *word);
        }
    }
    if (is_module && installation_version(arena, &launched, deadline) != NULL) {
        *clingo = launched;
    }
    clingo->is_unlocked = true;
}

bool installation_ignores_incmode(Arena *arena, const Installation *clingo, double deadline) {
    const char *reply =
        ask(arena, clingo, "-Wnone", "#include <incmode>. in(base). #program check(t). in(check).",
            deadline);
    return strstr(reply, "in(base)") != NULL && strstr(reply, "in(check)") == NULL;
}

Language installation_driver_language(Arena *arena, const Installation *clingo, double deadline) {
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        const char *reply = ask(arena, clingo, "-Wnone", stages_trial(arena, language), deadline);
        if (strstr(reply, STAGES_PROOF) != NULL) {
            return language;
        }
    }
    return LANGUAGE_COUNT;
}

uint32_t release_of_version(Slice version) {
    int64_t major, minor;
    return slice_take_number(&version, &major) && slice_take_prefix(&version, ".") &&
                   slice_take_number(&version, &minor)
               ? (uint32_t)major * 100 + (uint32_t)minor
               : 0;
}
