/* Prints the proofs of an atom, and draws them.
 *
 *     cc embed.c $(pkg-config --cflags --libs causaldbg) -o embed
 *     ./embed fwd boat.lp fwd.svg
 *
 * It is also valid C++. */
#include <causaldbg/causaldbg.h>

#include <stdio.h>
#include <stdlib.h>

enum { DEEPEST = 8 };

static void print_diagnostic(const CausaldbgDiagnostic *diagnostic, void *stream) {
    fputs(diagnostic->text, (FILE *)stream);
}

static bool write_to_stream(const char *bytes, size_t length, void *stream) {
    return fwrite(bytes, 1, length, (FILE *)stream) == length;
}

static bool print_proof(CausaldbgExplanation *why, uint32_t number, int depth) {
    const CausaldbgStep *step;
    if (causaldbg_explanation_step(why, number, &step) != CAUSALDBG_OK) {
        return false;
    }
    const bool is_cut = depth == DEEPEST && step->premise_count > 0;
    printf("%*s%s  (line %u)%s\n", 2 * depth, "", step->rule, step->line, is_cut ? " ..." : "");
    for (size_t i = 0; !is_cut && i < step->premise_count; i++) {
        if (!print_proof(why, step->premises[i], depth + 1)) {
            return false;
        }
    }
    return true;
}

static bool print_causes(CausaldbgExplanation *why) {
    for (size_t i = 0; i < causaldbg_explanation_atom_count(why); i++) {
        const CausaldbgAtom *atom;
        if (causaldbg_explanation_atom(why, i, &atom) != CAUSALDBG_OK) {
            return false;
        }
        for (size_t j = 0; j < atom->cause_count; j++) {
            const CausaldbgCause *cause = atom->causes[j];
            printf("%s because of %s\n", atom->name, cause->term ? cause->term : "a large cause");
            if (!print_proof(why, cause->proof, 1)) {
                return false;
            }
        }
        if (!atom->is_complete) {
            puts("There may be more causes.");
        }
    }
    return true;
}

static bool draw(CausaldbgExplanation *why, const char *path) {
    FILE *file = fopen(path, "w");
    if (file == NULL) {
        perror(path);
        return false;
    }
    const CausaldbgStatus status =
        causaldbg_explanation_render(why, CAUSALDBG_FORMAT_SVG, write_to_stream, file);
    return fclose(file) == 0 && status == CAUSALDBG_OK;
}

int main(int count, char **words) {
    if (count != 4) {
        fputs("Usage: embed ATOM PROGRAM PICTURE.svg\n", stderr);
        return EXIT_FAILURE;
    }
    const CausaldbgInput input = {words[2], NULL};
    CausaldbgContext *context;
    CausaldbgProgram *program;
    CausaldbgExplanation *why;
    const bool succeeded =
        causaldbg_context_new(print_diagnostic, stderr, &context) == CAUSALDBG_OK &&
        causaldbg_context_set(context, "max-causes", "5") == CAUSALDBG_OK &&
        causaldbg_program_load(context, &input, 1, &program) == CAUSALDBG_OK &&
        causaldbg_program_explain(program, words[1], &why) == CAUSALDBG_OK && print_causes(why) &&
        draw(why, words[3]);
    causaldbg_context_free(context); /* and with it the program and the explanation */
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
