/* The reader of ground programs, and all that is done to one without clingo. The marks are those of
 * PROGRAM. */
#include "argument/check.h"
#include "argument/prover.h"
#include "base/slice_cut.h"
#include "ground/aspif_text.h"
#include "ground/excerpt.h"
#include "tests/fuzz/trial.h"

/* Larger numbers only cost memory. */
enum { MOST_ATOMS = 200, STEPS = 2000 };

static const char PROGRAM[] =
    "{ a; b }. c :- a. :- c, not b. d; e :- b. #edge (1,2) : d. :~ e. [1]";

static AspifReader read_in_pieces(Trial *trial, Slice rest, size_t most) {
    AspifReader reader = aspif_reader_new(trial->arena, trial->symbols, 1);
    while (rest.length > 0) {
        const Slice piece = {rest.bytes, rest.length < most ? rest.length : most};
        aspif_read(&reader, piece);
        rest = slice_after(rest, piece.length);
    }
    return reader;
}

static void require_valid(Trial *trial, Prover *prover, Lit claim) {
    const Propagator *propagator = prover->propagator;
    const InferenceId last = prove(prover, (Ids){&claim, 1}, (Patience){STEPS, NO_ID - 1});
    if (last != NO_ID) {
        const IdVec used = inferences_used(trial->arena, propagator->inferences, last);
        trial_require(trial,
                      argument_is_valid(trial->arena, propagator->circuit->ground,
                                        propagator->inferences, (Ids){used.items, used.count}),
                      "the checker accepts what the propagator finds", "");
    }
}

static void try_ground(Trial *trial, const Ground *ground) {
    Excerpt *excerpt = excerpt_new(trial->arena, loops_find(trial->arena, ground), LIT_FALSE);
    excerpt_show_open_atoms(excerpt);
    aspif_as_text(trial->arena, excerpt_finish(excerpt));
    Inferences inferences = {.arena = trial->arena};
    Prover prover = prover_new(trial->arena, circuit_new(trial->arena, ground), &inferences, NULL);
    require_valid(trial, &prover, CONTRADICTION);
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN) {
            require_valid(trial, &prover, lit_of(atom, atom % 2 == 0));
        }
    }
}

void trial_run(Trial *trial, Slice input) {
    const AspifReader whole = read_in_pieces(trial, input, SIZE_MAX);
    const AspifReader pieces = read_in_pieces(trial, input, 1 + input.length % 7);
    trial_require(
        trial,
        whole.state == pieces.state && whole.aspif.data.count == pieces.aspif.data.count &&
            ids_equal(whole.aspif.data.items, pieces.aspif.data.items, whole.aspif.data.count),
        "how the input is cut makes no difference", "");
    if (whole.state != ASPIF_DONE || whole.aspif.atom_count > MOST_ATOMS) {
        return;
    }
    const Program *program = trial_load(trial, PROGRAM, "it loads");
    Compiler compiler = compiler_new(trial->arena, program);
    const MarkingRequest request = {.dependencies = program_dependencies(program)};
    const Marking marking = marking_new(&compiler, trial->arena, &request);
    const Ground *ground = ground_new(trial->arena, trial->symbols, marking.schemas, whole.aspif);
    if (ground != NULL) {
        try_ground(trial, ground);
    }
}
