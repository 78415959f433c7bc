#include "models/model_choice.h"
#include "questions/influence/answer.h"
#include "report/parts/provenance.h"

/* Each atom gets a list of all the labels. */
enum { MOST_ATOMS = 20 };

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    Problem *problem = asking->problem;
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &options->atoms, &goals));
    GroundCausalTerm term = {0};
    if (options->sufficient != NULL) {
        TRY(sufficiency_read_term(problem, options->sufficient, &term));
    }
    ChosenWorld chosen;
    TRY(choose_world(problem, &goals, GOALS_TRUE, &chosen));
    InfluenceReport *report = data;
    *report = (InfluenceReport){.world = chosen.world,
                                .notes = provenance_notes(asking->arena, &chosen.provenance)};
    if (chosen.atoms.count > MOST_ATOMS) {
        const char *note =
            string_format(asking->arena, "%u atoms match, and only the first %d are shown.",
                          chosen.atoms.count, MOST_ATOMS);
        VEC_PUSH(asking->arena, &report->notes, note);
    }
    for (uint32_t i = 0; i < chosen.atoms.count && i < MOST_ATOMS; i++) {
        AtomInfluence atom = {0};
        if (term.term != NULL) {
            TRY(sufficiency_of(chosen.world, chosen.atoms.items[i], &term, &atom.sufficiency));
        }
        TRY(influence_of(chosen.world, chosen.atoms.items[i], &atom.influence));
        VEC_PUSH(asking->arena, &report->atoms, atom);
    }
    return STATUS_OK;
}

const Question INFLUENCE_QUESTION = {
    .name = "influence",
    .operands = OPERANDS_ATOM_FILES,
    .summary = "Which labels are necessary for an atom, which contribute, which do not?",
    .details = "Necessary labels are in all of the atom's causes, contributing ones in some, and "
               "irrelevant ones in none. A term is sufficient if it is at most the atom's value; "
               "in it, '.' also means '·'.",
    .example = "fwd boat.lp --sufficient 'w.b'",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_SUFFICIENT | OPTIONS_FOLDS,
    .answer_size = sizeof(InfluenceReport),
    .ask = ask,
    .word = influence_word,
    .write_json = influence_write_json,
};
