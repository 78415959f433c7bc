/* What the command line asked for. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "analysis/problem.h"
#include "report/style.h"

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } ColourChoice;
typedef enum { SYNTAX_LABELLED, SYNTAX_CLINGO } SyntaxChoice;

typedef struct {
    StringVec atoms; /* ATOM, then each -a */
    StringVec files;
    StringVec terms;

    ProblemRequest problem; /* without its inputs, syntax and deadline: see invocation_load */
    SyntaxChoice syntax;
    uint32_t models;     /* -n; 0 is all */
    uint32_t max_causes; /* 0 is all */

    Format format;
    StringVec outputs;
    Style style;      /* without `colour` and `hidden`: see Rendering */
    StringVec hidden; /* --hide */
    ColourChoice colour;

    bool check;
    const char *sufficient;
    StringVec without, with;
    bool steps;
    const char *interpretation;

    double time_limit; /* seconds; 0 for none */
    bool stats, help, version;
} Options;

/* -n as choose_models takes it. */
static inline uint32_t options_most_models(const Options *options) {
    return options->models == 0 ? ALL_MODELS : options->models;
}

#endif
