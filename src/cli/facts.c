#include "cli/facts.h"

const Fact OPERAND_FACTS[] = {
    {"ATOM", "A ground atom, a pattern such as `reach(_,5)` or `path(X,X)`, or a signature such as "
             "`reach/2`. It may start with a minus, as in `-flies(tux)`."},
    {"FILE", "A clingo program, with or without labels. `-` is standard input."},
    {"TERM", "A causal term, such as `(p*s + w).k`."},
    {"--", "Ends the options, which may otherwise come anywhere."},
    {0},
};

const Fact EXIT_CODES[] = {
    {"0", "Answered, perhaps in part; the output then says so."},
    {"1", "The question assumes something false, such as that the atom holds; or a check failed."},
    {"2", "Bad usage or input."},
    {"3", "A limit was passed, clingo failed, or the output could not be written."},
    {0},
};

const Fact ENVIRONMENT_FACTS[] = {
    {"CAUSALDBG_CLINGO", "The clingo to run, unless `--clingo` names one."},
    {"NO_COLOR", "If it is not empty, text has no colour, unless `--colour always` is given."},
    {0},
};

const Fact LIMIT_FACTS[] = {
    {"Input", "At most 1 GiB, with up to 1,000 levels in a term and 100 levels of `#include`."},
    {"Memory", "See `--memory-limit`. A rule that looks as if it grounds for ever gets less by "
               "default."},
    {"Time", "None by default. Once `--time-limit` stops the search, the answer gets 1.5 s more, "
             "and a tenth of the limit."},
    {"Causes", "The search for causes has a budget of steps, the same on every machine. What it "
               "leaves undecided is said."},
    {"Chains", "A cause whose paths hold over 10,000 labels has a proof, but is not written out."},
    {"Terms",
     "`term` refuses a canonical form of over 1,000,000 labels, or a few thousand causes."},
    {"Answers", "They fold to about 80 lines of 120 columns, or of the terminal's width, and "
                "pictures to a page; see `--unfold`. JSON and the listings of `solve`, `steps`, "
                "`reduct`, `gap` and `strip` never fold."},
    {0},
};
