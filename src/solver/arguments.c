#include "solver/arguments.h"

#include "base/slice_cut.h"

#include <strings.h>

typedef struct {
    const char *name;
    char letter;
    const char *harmless; /* its values that are allowed, split by spaces */
    const char *reason;
} Restriction;

static const char CHANGES_OUTPUT[] = "causaldbg could not read clingo's output";
static const char NOT_STABLE[] = "clingo could print sets of atoms that are not stable models";
static const char UNREAD_INPUT[] = "clingo would read text that causaldbg has not seen";

static const Restriction RESTRICTIONS[] = {
    {"--const", 'c', "", "give -c to causaldbg itself"},
    {"--models", 'n', "", "give -n to causaldbg itself"},
    {"--number", 0, "", "give -n to causaldbg itself"},
    {"--time-limit", 0, "", "give --time-limit to causaldbg itself"},
    {"--enum-mode", 'e', "auto bt record domRec", NOT_STABLE},
    {"--supp-models", 0, "", NOT_STABLE},
    {"--no-ufs-check", 0, "", NOT_STABLE},
    {"--rewrite-minimize", 0, "", NOT_STABLE},
    {"--opt-mode", 0, "opt optN ignore", "only opt, optN and ignore work, without a bound"},
    {"--configuration", 0, "auto frumpy jumpy tweety handy crafty trendy many", UNREAD_INPUT},
    {"--file", 'f', "", UNREAD_INPUT},
    {"--lemma-in", 0, "", UNREAD_INPUT},
    {"--foobar", 0, "", CHANGES_OUTPUT},
    {"--mode", 0, "", CHANGES_OUTPUT},
    {"--output", 'o', "", CHANGES_OUTPUT}, /* and every other name that starts with --out */
    {"--quiet", 'q', "", CHANGES_OUTPUT},
    {"--verbose", 'V', "", CHANGES_OUTPUT},
    {"--show-preds", 0, "", "it hides atoms, and a proof needs them all"},
    {"--text", 0, "", CHANGES_OUTPUT},
    {"--preprocess", 0, "", CHANGES_OUTPUT},
    {"--print-portfolio", 0, "", CHANGES_OUTPUT},
    {"--help", 'h', "", CHANGES_OUTPUT},
    {"--version", 'v', "", CHANGES_OUTPUT},
};

typedef struct {
    const char *name;
    const char *value; /* how its value starts, in either case */
    char letter;
    ArgumentEffect effect;
} KnownOption;

/* The first that fits counts, since a prefix may fit the options of two applications. */
static const KnownOption KNOWN_OPTIONS[] = {
    {"--compute", "", 0, ARGUMENT_NARROWS},
    {"--enum-mode", "domRec", 'e', ARGUMENT_NARROWS},
    {"--opt-stop", "", 0, ARGUMENT_NARROWS},
    {"--project", "", 0, ARGUMENT_NARROWS},
    {"--minimize-variable", "", 0, ARGUMENT_NARROWS}, /* clingo-dl */
    {"--minimize-initial", "", 0, ARGUMENT_NARROWS},
    {"--configuration", "", 0, ARGUMENT_HARMLESS},
    {"--heuristic", "Domain", 0, ARGUMENT_HARMLESS},
    {"--opt-strategy", "", 0, ARGUMENT_HARMLESS},
    {"--parallel-mode", "", 't', ARGUMENT_HARMLESS},
    {"--seed", "", 0, ARGUMENT_HARMLESS},
    {"--sign-def", "", 0, ARGUMENT_HARMLESS},
    {"--solve-limit", "", 0, ARGUMENT_HARMLESS},
    {"--warn", "", 'W', ARGUMENT_HARMLESS},
    /* These say what the atoms of clingo-dl and of clingcon mean. */
    {"--rdl", "", 0, ARGUMENT_HARMLESS},
    {"--strict", "", 0, ARGUMENT_HARMLESS},
    {"--shift-constraints", "", 0, ARGUMENT_HARMLESS},
    {"--min-int", "", 0, ARGUMENT_HARMLESS},
    {"--max-int", "", 0, ARGUMENT_HARMLESS},
    /* Listed for its letter, as causaldbg sets it too. */
    {"--stats", "", 's', ARGUMENT_OTHER},
};

static bool sets_long(const char *argument, const char *option) {
    const size_t length = strcspn(argument, "=");
    return length > 2 && strncmp(argument, option, length) == 0;
}

static bool sets(const char *argument, const char *name, char letter) {
    return argument[1] == '-' ? sets_long(argument, name) : argument[1] == letter;
}

static const char *value_of(const char *argument) {
    const char *equals = strchr(argument, '=');
    return argument[1] != '-' ? argument + 2 : equals != NULL ? equals + 1 : "";
}

ArgumentEffect clingo_argument_effect(const char *argument) {
    for (size_t i = 0; i < COUNT_OF(KNOWN_OPTIONS); i++) {
        const KnownOption *option = &KNOWN_OPTIONS[i];
        if (sets(argument, option->name, option->letter) &&
            strncasecmp(value_of(argument), option->value, strlen(option->value)) == 0) {
            return option->effect;
        }
    }
    return ARGUMENT_OTHER;
}

bool clingo_argument_sets(const char *argument, const char *option) {
    for (size_t i = 0; i < COUNT_OF(KNOWN_OPTIONS); i++) {
        if (argument[1] == KNOWN_OPTIONS[i].letter) {
            return sets_long(KNOWN_OPTIONS[i].name, option);
        }
    }
    return sets_long(argument, option);
}

static bool is_among(const char *word, const char *words) {
    for (Slice rest = slice_of(words); rest.length > 0;) {
        if (slice_equal(slice_take_until(&rest, ' '), slice_of(word))) {
            return true;
        }
    }
    return false;
}

/* NULL if the argument is harmless. */
static const char *objection(const char *argument) {
    if (argument[0] != '-' || argument[strspn(argument, "-")] == '\0') {
        return "it is not an option. Give files to causaldbg itself, and join an option to its "
               "value, as in --seed=3";
    }
    for (size_t i = 0; i < COUNT_OF(RESTRICTIONS); i++) {
        const Restriction *restriction = &RESTRICTIONS[i];
        if (sets(argument, restriction->name, restriction->letter)) {
            return is_among(value_of(argument), restriction->harmless) ? NULL : restriction->reason;
        }
    }
    return slice_starts_with(slice_of(argument), "--out") ? CHANGES_OUTPUT : NULL;
}

Status clingo_argument_check(Diagnostics *diagnostics, const char *argument) {
    const char *reason = objection(argument);
    return reason == NULL ? STATUS_OK
                          : FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                                 "cannot pass '%s' on to clingo: %s", argument, reason);
}
