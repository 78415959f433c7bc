/* clingo, as a child process. One Solver serves any number of runs on variants of one program. */
#ifndef SOLVER_SOLVER_H
#define SOLVER_SOLVER_H

#include "solver/installation.h"
#include "solver/model.h"
#include "syntax/write/plain.h"

/* Zero is the default of each field. */
typedef struct {
    StringVec arguments; /* the user's own; see arguments.h */
    size_t memory_limit; /* bytes, or SIZE_MAX for none; 0 for default_memory_limit */
    /* On guard_clock. Here clingo stops and gives what it has, so the guard's own deadline should
     * be later, to leave time for using that. */
    double deadline;
    atomic_uint *breakdowns; /* if set, it counts the runs that crash or end in nonsense */
} SolverOptions;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Program *program;
    SolverOptions options;
    Installation *clingo;
    bool has_warned;    /* clingo's warnings about the program have been passed on */
    uint64_t conflicts; /* of the first run that solved: the measure of how hard the program is */
    uint64_t rules;     /* of that run's ground program */
    bool has_solved;
    struct Runaway *runaway;
    struct RunMemory *memory; /* of earlier questions; may be NULL */
} Solver;

typedef enum {
    OBJECTIVE_PROGRAM, /* the program's own, if it has one and the user has not turned it off */
    OBJECTIVE_NONE,    /* any model will do */
    OBJECTIVE_ADDED,   /* the request adds #minimize statements, which join those left in `plain` */
} Objective;

#define ALL_MODELS UINT32_MAX

/* Takes the next bytes of a ground program. False stops clingo. */
typedef bool GroundReader(void *reader, Slice aspif);

/* A second opinion, which is asked for once if clingo is slow to find a model. clingo goes on
 * meanwhile. */
typedef struct {
    bool (*is_refuted)(const void *context); /* true if there is surely none */
    const void *context;
} Shortcut;

/* The zeroed request asks for the program's first model, or its optimum. */
typedef struct {
    const PlainProgram *plain; /* a variant from plain_program; NULL for the program itself */
    Slice extra;          /* more statements, in the part `base`, or under --part in LAST_PART */
    StringVec arguments;  /* long options, which replace the user's of the same name */
    uint32_t most_models; /* 0 means 1. Under an objective they are all optimal. */
    Objective objective;
    bool keeps_worse;    /* the models are listed with their costs, optimal or not */
    uint32_t most_calls; /* an incremental program ends after this many solve calls; 0 for any */
    uint64_t most_conflicts; /* 0 for any number */
    bool is_finite;          /* it is not watched for a recursion that does not end */
    bool shows_terms;        /* its #show statements may print terms that are not atoms */
    bool warns;              /* `plain` changes no rule, so its warnings are those of the program */
    /* The variant may be unsafe, or far larger than the program. It gets memory in proportion to
     * the first run, and if it fails in either way, its satisfiability is unknown. */
    bool is_tentative;
    /* It stands for the user's own run, and gets all their arguments, not only the harmless. */
    bool is_users_own;
    bool is_follow_up; /* its conflicts say nothing of how hard the program is */
    Slice ground;      /* in aspif or as text, to be solved in place of `plain` and `extra` */
    /* If set, clingo only grounds, and the solution is empty but for `timed_out`. An incremental
     * program goes on until the reader stops it. */
    GroundReader *on_ground;
    void *reader;
    bool simplifies;          /* that reader gets the program as the solver has simplified it */
    const Shortcut *shortcut; /* may be NULL */

    /* Each that is set takes the place of the solver's own. */
    Diagnostics *diagnostics;
    size_t memory_limit;
    double deadline;
} SolveRequest;

typedef enum { SATISFIABLE, UNSATISFIABLE, SATISFIABILITY_UNKNOWN } Satisfiability;

/* Of the last solve call. */
typedef struct {
    Satisfiability satisfiability;
    ModelVec models;  /* at least one exactly when it is satisfiable */
    bool exhausted;   /* there are no more models, or no more optimal ones */
    bool timed_out;   /* the deadline cut the search short; a model is then the best so far */
    bool is_narrowed; /* an argument of the user's may have hidden models, and better ones */
    bool was_refused; /* a tentative variant has an error */
    uint32_t calls;   /* of an incremental program, its horizon plus one */
    uint64_t conflicts;
    SymbolVec observations;         /* of the calls, which each model has too */
    uint32_t last_number;           /* that clingo gave to an answer */
    double seconds, search_seconds; /* as clingo counts them */
    bool has_times;
} Solution;

/* Checks the user's arguments. It borrows what `options` points to, and runs nothing yet. */
Status solver_new(Arena *arena, Diagnostics *diagnostics, const Program *program,
                  const SolverOptions *options, Solver **solver);

static inline void solver_count_breakdown(const Solver *solver) {
    if (solver->options.breakdowns != NULL) {
        ++*solver->options.breakdowns;
    }
}

/* A copy that has learnt nothing about `program`, and leaves the original as it is. */
Solver *solver_for_program(Arena *arena, const Solver *solver, const Program *program);

/* The models live in `arena`. Running out of time is not a failure here: see solution_require.
 * clingo's warnings are passed on once, from the first run of the program itself. */
Status solver_run(Solver *solver, Arena *arena, const SolveRequest *request, Solution *solution);

/* Whether a run with that objective takes any model, perhaps because the user said so. */
bool solver_ignores_objective(const Solver *solver, Objective objective);

/* Reports a limit, unless the solution says whether there is a model. */
Status solution_require(const Solution *solution, Diagnostics *diagnostics);

/* 4 GiB, or half of the machine's memory if that is less. */
size_t default_memory_limit(void);

#endif
