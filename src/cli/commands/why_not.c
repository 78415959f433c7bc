#include "report/why_not.h"
#include "cli/invocation.h"
#include "cli/writers.h"
#include "viz/answers/why_not.h"

TEXT_JSON_OR_PICTURE_WRITER(write_answer, why_not_write_text, why_not_write_json, figure_of_why_not)

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &invocation->options->atoms, &goals));
    WhyNot answer;
    TRY(why_not(problem, &goals, &answer));
    return invocation_deliver(invocation, write_answer, &answer);
}

const Command why_not_command = {
    .name = "why-not",
    .operands = OPERANDS_ATOM_FILES,
    .summary = "Why is an atom false? The root causes, and what blocks each rule.",
    .details =
        "For each rule whose head matches ATOM, it shows the instances that came closest to "
        "firing, with their values, and what blocks them: a missing atom, which is followed in "
        "turn; a negated atom that holds, and why it does; a comparison or an aggregate; a choice "
        "not taken. The root causes come first. Last, it says whether another model has the atom, "
        "and the smallest change of choices that leads there, or else which constraints rule it "
        "out. ATOM may be a pattern such as 'route(_,5)' or a signature such as route/2, to ask "
        "why nothing matches. It starts from the first model that clingo finds, or the best one, "
        "and looks for another only if that one has the atom.",
    .example = "'reach(porto)' trains.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_PROOFS | OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES,
    .run = run,
};
