/* Runs a fuzz target on saved inputs, without libFuzzer. */
#include "tests/fuzz/trial.h"

#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_INPUT = 1 << 16 };

static bool replay(const char *path) {
    static char bytes[LONGEST_INPUT];
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return false;
    }
    const size_t length = fread(bytes, 1, sizeof bytes, file);
    const bool is_whole = feof(file);
    fclose(file);
    return is_whole && trial_start(bytes, length) == 0;
}

int main(int count, char **paths) {
    for (int i = 1; i < count; i++) {
        if (!replay(paths[i])) {
            fprintf(stderr, "cannot read all of %s\n", paths[i]);
            return EXIT_FAILURE;
        }
    }
    printf("%s: %d inputs passed\n", paths[0], count - 1);
    return count > 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
