#include "api/questions.h"
#include "cli/invocation.h"

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    Explanation explanation;
    TRY(ask_why(problem, &invocation->options->atoms, invocation->options->max_causes,
                &explanation));
    if (invocation->options->models != 1) {
        diagnose(invocation->diagnostics, SEVERITY_NOTE, NOWHERE,
                 "explain works in one model, whatever -n says: `causaldbg solve -n N` lists "
                 "them, and --answer K picks one");
    }
    return invocation_deliver(invocation, render_explanation, &explanation);
}

const Command explain_command = {
    .name = "explain",
    .operands = OPERANDS_OPTIONAL_ATOM_FILES,
    .summary = "Why does an atom hold? Its value, and a proof of each cause.",
    .details = "ATOM is a ground atom, a pattern such as 'reach(_,5)', or a signature such as "
               "reach/2. Without it, the program's %!show_trace annotations select the atoms. "
               "It starts from the first model that clingo finds, or the best one, and looks for "
               "another only if that one lacks the atom.",
    .example = "fwd boat.lp -o fwd.svg",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_MODELS | OPTIONS_CAUSES | OPTIONS_PROOFS |
               OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES | FORMATS_DOCUMENTS,
    .run = run,
};
