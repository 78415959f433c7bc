/* A loaded program, with all that the user said about which of its models count. */
#ifndef PROBLEM_PROBLEM_H
#define PROBLEM_PROBLEM_H

#include "ground/search.h"
#include "reduct/labels/options.h"
#include "solver/solver.h"
#include "syntax/parse/fragment.h"

/* Zero is the default of each field. */
typedef struct {
    ProgramRequest program;
    SolverOptions solver;
    LabelMode label_mode;
    Effort effort;
    StringVec relabellings; /* each `OLD=NEW` */
    StringVec assumptions;  /* each `a, not b` */
    const char *model_path; /* a file with the answer set that the user saw */
    const char *model_text; /* stands for that file; may be NULL */
    bool is_model_whole;    /* that answer set lists every true atom, hidden or not */
    uint32_t answer;        /* from 1: which answer of that file, or else of clingo */
    bool relaxes;           /* a candidate may stand in for a model that does not exist */
} ProblemRequest;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    ProblemRequest request;
    const Program *program;
    FragmentParser fragments; /* for arguments that speak of this program */
    Solver *solver;
    LabelOptions labels;
    VEC(Literal) assumptions;
    uint32_t calls; /* of an incremental program, its horizon plus one; 0 until that is known */
    bool is_held;   /* to that horizon, although it might stop sooner by itself */
    const Model *settled; /* an earlier question found it, and this one is about it; or NULL */
    struct GroundCache *ground_cache;          /* see problem/grounded.h */
    const struct ObservedExternals *externals; /* NULL until they are observed */
    struct Session *session; /* NULL unless it shares worlds with other questions */
} Problem;

/* Reads the program and the arguments, and solves nothing. It borrows what `request` points to. */
Status problem_load(Arena *arena, Symbols *symbols, Diagnostics *diagnostics,
                    const ProblemRequest *request, Problem **problem);

/* The same for a program that is loaded. NULL for `solver` makes a new one. */
Status problem_new(Arena *arena, Diagnostics *diagnostics, const Program *program, Solver *solver,
                   const ProblemRequest *request, Problem **problem);

/* The same request, with another first file. It shares the symbols, and has nothing
 * to say of clingo's warnings. */
Status problem_load_other(const Problem *problem, ProgramInput first, Problem **other);

/* The same literals, which live as long as `arena`. */
Literals problem_copy_assumptions(Problem *problem, Arena *arena);

/* From here on, the program has a rule for each term that #show prints: see shown_terms.h. */
void problem_derive_shown_terms(Problem *problem);

/* Replaces a pattern of the user's by the atom that stands for it, if it is a term that only #show
 * prints. The problem's program then changes, so ask before solving. */
Status problem_resolve_atom(Problem *problem, const Term **pattern);

/* The same for the atom of a literal, with a warning if the program has no such predicate. */
Status problem_resolve_literal(Problem *problem, Literal *literal);

/* An incremental program without a model would go on for ever. After how many solve calls it is
 * given up; 0 if it sets its own limit, or is not incremental. */
uint32_t program_most_calls(const Program *program);

/* The last step, once that is known; 0 unless the program is incremental. */
static inline uint32_t problem_horizon(const Problem *problem) {
    return problem->program->is_incremental ? problem->calls - 1 : 0;
}

/* Sets `externals` to those that the program as written leaves to clingo: see ground/externals.h.
 * The horizon of an incremental program must be known. */
Status problem_observe_externals(Problem *problem, Diagnostics *diagnostics);

/* Whether one model is named, so that no other may be looked for. */
static inline bool problem_names_model(const Problem *problem) {
    return problem->request.model_path != NULL || problem->request.answer > 0 ||
           problem->settled != NULL;
}

/* What narrows "no model" and "every model", such as " that agrees with --assume"; often empty. */
const char *problem_scope_words(const Problem *problem);

#endif
