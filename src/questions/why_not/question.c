#include "questions/why_not/answer.h"
#include "warnings/hints.h"

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    WhyNot *answer = data;
    if (options->rule != NULL && options->atoms.count > 0) {
        return FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "ask about atoms or about a --rule, not both");
    }
    GoalVec goals;
    TRY(asking_goals(asking, &goals));
    TRY(options->rule != NULL
            ? why_not_rule(asking->problem, options->rule, options->max_causes, answer)
        : goals_are_conjunction(&goals)
            ? why_not_conjunction(asking->problem, &goals, options->max_causes, answer)
            : why_not(asking->problem, &goals, options->max_causes, answer));
    answer->hints = hints_for_standings(&answer->standings, answer->reasons);
    return STATUS_OK;
}

const Question WHY_NOT_QUESTION = {
    .name = "why-not",
    .operands = OPERANDS_ATOM_FILES,
    .summary = "Why is an atom false? What rules it out, or what blocks each rule.",
    .details =
        "It first says whether another model has ATOM: if none does, with the argument that rules "
        "it out, and else with the choices that differ. Then, for each rule whose head matches, it "
        "shows the instances that came closest to firing, and what blocks them: a missing atom, "
        "which is followed in turn; a negated atom that holds, and why it does; a comparison or an "
        "aggregate; a choice not taken. "
        "ATOM may be a pattern such as 'route(_,5)' or a signature such as route/2, to ask "
        "why nothing matches, or a conjunction such as 'a, b, not c', to ask why they do not hold "
        "together. It starts from the first model that clingo finds, or the best one, "
        "and looks for another only if that one has the atom. With --rule in place of ATOM, it "
        "shows why a rule does not fire, or why a constraint does not reject the model.",
    .example = "'reach(porto)' trains.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_RULE | OPTIONS_EFFORT | OPTIONS_CAUSES |
               OPTIONS_PROOFS | OPTIONS_PICTURES | OPTIONS_PROSE,
    .answer_size = sizeof(WhyNot),
    .ask = ask,
    .word = why_not_word,
    .paint = why_not_paint,
    .tell = why_not_tell,
    .write_json = why_not_write_json,
};
