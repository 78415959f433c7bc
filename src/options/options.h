/* What the command line, or the user of the library, asked for. */
#ifndef OPTIONS_OPTIONS_H
#define OPTIONS_OPTIONS_H

#include "problem/problem.h"
#include "report/style.h"

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } ColourChoice;
typedef enum { SYNTAX_LABELLED, SYNTAX_CLINGO } SyntaxChoice;

typedef struct {
    StringVec atoms;  /* ATOM, then each -a */
    const char *rule; /* FILE:LINE, in place of atoms */
    StringVec files;
    StringVec terms;
    const char *old_file; /* that stands for the first of `files` in the old version */
    const char *old_text; /* stands for that file; may be NULL */
    const char *revision; /* --against */

    ProblemRequest problem; /* without its inputs, syntax and deadline: see options_request */
    SyntaxChoice syntax;
    uint32_t models;     /* -n; 0 is all */
    uint32_t max_causes; /* 0 is all */

    Format format;
    StringVec outputs;
    Style style;      /* without `colour`, `hidden` and `focus`: see options_hide */
    StringVec hidden; /* --hide */
    StringVec focus;
    ColourChoice colour;

    StringVec expectations, cases, editable;
    bool check, safe;
    const char *sufficient;
    StringVec without, with;
    bool steps;
    const char *interpretation;

    double time_limit; /* seconds; 0 for none */
    bool all_warnings, stats, help, version;
} Options;

/* -n as choose_models takes it. */
static inline uint32_t options_most_models(const Options *options) {
    return options->models == 0 ? ALL_MODELS : options->models;
}

/* The time limit counts from `started`, which is on guard_clock. */
void options_set_limits(const Options *options, double started, Guard *guard);
double options_search_deadline(const Options *options, double started);
ProblemRequest options_request(const Options *options, const ProgramInput *inputs, uint32_t count,
                               double started);

/* The same, with `files` as the inputs. */
ProblemRequest options_request_of_files(const Options *options, Arena *arena, double started);

/* Finds the predicates that `hidden` and `focus` name, and adds them to `style`. */
Status options_hide(Options *options, Arena *arena, const Problem *problem);

#endif
