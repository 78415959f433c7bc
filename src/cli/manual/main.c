/* A tool of the build, which is not installed. */
#include "cli/manual/manual.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    void (*write)(Text *out);
} MANUALS[] = {{"causaldbg.1", write_man_page},
               {"commands.md", write_markdown_page},
               {"causaldbg.bash", write_bash_completion},
               {"causaldbg.zsh", write_zsh_completion}};

typedef struct {
    const char *name;
    Guard guard;
    Arena *arena;
} Launch;

static Status print_manual(void *argument) {
    Launch *run = argument;
    run->arena = arena_new_root(&run->guard);
    Text out = text_new(run->arena);
    for (size_t i = 0; i < COUNT_OF(MANUALS); i++) {
        if (strcmp(run->name, MANUALS[i].name) == 0) {
            MANUALS[i].write(&out);
            const bool printed = fputs(text_string(&out), stdout) != EOF && fflush(stdout) == 0;
            return printed ? STATUS_OK : STATUS_OUTPUT_FAILED;
        }
    }
    return STATUS_BAD_INPUT;
}

int main(int count, char **words) {
    Launch run = {.name = count == 2 ? words[1] : ""};
    const Status status = guard_run(&run.guard, print_manual, &run);
    arena_free(run.arena);
    if (status != STATUS_OK) {
        fprintf(stderr, "cannot write a manual called '%s'\n", run.name);
    }
    return status == STATUS_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
