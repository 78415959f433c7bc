/* libcausaldbg: why an atom is in an answer set, as causal values and their proofs.
 *
 * Ownership. A handle belongs to the one that it was made from: an explanation to its solution or
 * program, an answer to its program, those and terms to their context. Freeing a handle frees all
 * that it owns, and freeing NULL does nothing. Arguments are copied. Strings and records that the
 * library gives out are read-only UTF-8, and last as long as the handle that gave them. Later
 * versions may add fields to the end of a record that is reached only through a pointer.
 *
 * Failure. A function that fails tells the context's handler why, and sets any pointer that it was
 * to give to NULL. Every function that returns a status may fail with CAUSALDBG_MISUSE or
 * CAUSALDBG_LIMIT; each names its other failures. If memory or time runs out in the middle of work
 * on a program, or on something that it owns, that program is spent: what it has given out stays
 * readable, and it can be freed, but more work on it is a misuse. The context remains good.
 *
 * The process. The library never prints, exits or handles signals. It runs clingo as a child, so
 * SIGCHLD must not be ignored, and no one else may wait for that child. One thread at a time may
 * use a context and what it owns, and one thread at a time may render anything but text or JSON.
 * The questions test and fix start threads, which take no signals and end before the call does.
 * Callbacks run on the caller's thread, in the C locale. They must return, not throw or jump, and
 * cannot use the context that called them. */
#ifndef CAUSALDBG_CAUSALDBG_H
#define CAUSALDBG_CAUSALDBG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CAUSALDBG_VERSION "0.2.0"

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct CausaldbgContext CausaldbgContext;
typedef struct CausaldbgProgram CausaldbgProgram;
typedef struct CausaldbgSolution CausaldbgSolution;
typedef struct CausaldbgExplanation CausaldbgExplanation;
typedef struct CausaldbgTerm CausaldbgTerm;
typedef struct CausaldbgAnswer CausaldbgAnswer;

typedef enum {
    CAUSALDBG_OK,
    CAUSALDBG_WRONG_PREMISE, /* there is no model, or the atom does not hold */
    CAUSALDBG_BAD_INPUT,
    CAUSALDBG_LIMIT,         /* of memory, time or size */
    CAUSALDBG_SOLVER_FAILED, /* clingo is missing, or failed */
    CAUSALDBG_OUTPUT_FAILED,
    CAUSALDBG_INTERNAL,   /* a self-check failed, so there is no answer rather than a wrong one */
    CAUSALDBG_MISUSE,     /* a NULL argument, an index out of range, or a rule above was broken */
    CAUSALDBG_INTERRUPTED /* by causaldbg_context_interrupt */
} CausaldbgStatus;

/* The CAUSALDBG_VERSION of the library that is running. */
const char *causaldbg_version(void);

/* Contexts */

typedef enum { CAUSALDBG_ERROR, CAUSALDBG_WARNING, CAUSALDBG_NOTE } CausaldbgSeverity;

typedef struct {
    CausaldbgSeverity severity;
    const char *message;
    const char *file;      /* NULL if it has no place */
    uint32_t line, column; /* from 1, in characters; 0 if it has none */
    const char *text;      /* all of this as the command prints it, with the line and a caret */
} CausaldbgDiagnostic;

/* The diagnostic lasts only during the call. */
typedef void CausaldbgHandler(const CausaldbgDiagnostic *diagnostic, void *data);

/* A NULL handler discards diagnostics. */
CausaldbgStatus causaldbg_context_new(CausaldbgHandler *handler, void *data,
                                      CausaldbgContext **context);
void causaldbg_context_free(CausaldbgContext *context);

/* Sets an option of the command line by its long name, as in ("max-causes", "0"). A flag takes
 * NULL. An option that may repeat gains a value; any other is replaced. Each function names the
 * options that it reads, and all obey time-limit, for each call, and memory-limit, for the whole
 * context. Two more options hold text in place of a file: model-text for that of model, and
 * old-text for the old version of diff. The flag whole-model says that the model lists its hidden
 * atoms too. Fails with CAUSALDBG_BAD_INPUT, and then changes nothing. */
CausaldbgStatus causaldbg_context_set(CausaldbgContext *context, const char *name,
                                      const char *value);

/* Gives an option its default again. Fails with CAUSALDBG_BAD_INPUT. */
CausaldbgStatus causaldbg_context_unset(CausaldbgContext *context, const char *name);

/* Ends the call that is under way, and its clingo; without one, or on NULL, it does nothing. Any
 * thread may call it at any time, and so may a signal handler or a callback. Unless that call is
 * nearly done, it fails with CAUSALDBG_INTERRUPTED, and spends what running out of time would. Once
 * fix is searching, it answers with what it has found. Graphviz first finishes its layout. */
void causaldbg_context_interrupt(CausaldbgContext *context);

/* Programs */

typedef struct {
    const char *name; /* a path, or "-" for standard input */
    const char *text; /* NULL to read the file; otherwise this stands for it */
} CausaldbgInput;

/* Parses one or more inputs as one program, and solves nothing. The program keeps the options
 * syntax, allow-scripts, const, part, external, labels, relabel, assume, model, answer, clingo and
 * clingo-arg as they are now, and clingo's memory-limit. Fails with CAUSALDBG_BAD_INPUT. */
CausaldbgStatus causaldbg_program_load(CausaldbgContext *context, const CausaldbgInput *inputs,
                                       size_t count, CausaldbgProgram **program);
void causaldbg_program_free(CausaldbgProgram *program);

/* Stable models */

typedef struct {
    const char *const *atoms; /* every true one, hidden by #show or not, sorted by name */
    size_t atom_count;
    const int64_t *costs; /* highest priority first */
    size_t cost_count;
    bool is_optimal; /* the program optimises, and this is proved to be an optimum */
} CausaldbgModel;

/* Finds as many models, or optimal ones, as the option models asks for: one by default. A note says
 * if the search was cut short. Fails with CAUSALDBG_WRONG_PREMISE if there is none,
 * CAUSALDBG_BAD_INPUT if clingo refuses the program, or CAUSALDBG_SOLVER_FAILED. */
CausaldbgStatus causaldbg_program_solve(CausaldbgProgram *program, CausaldbgSolution **solution);
void causaldbg_solution_free(CausaldbgSolution *solution);

/* At least 1; 0 for NULL. */
size_t causaldbg_solution_model_count(const CausaldbgSolution *solution);

CausaldbgStatus causaldbg_solution_model(CausaldbgSolution *solution, size_t index,
                                         const CausaldbgModel **model);

/* Explanations */

typedef struct {
    const char *const *labels;
    size_t length;
} CausaldbgChain;

typedef struct {
    const char *term;             /* `p·a * s·a`; NULL if it is too large to write out */
    const CausaldbgChain *chains; /* none for the cause 1, or if `term` is NULL */
    size_t chain_count;
    bool is_minimal; /* proved to be in the canonical form; false if that is undecided */
    uint32_t proof;  /* its last step */
} CausaldbgCause;

typedef struct {
    const char *name;
    const char *value; /* the sum of the causes; NULL unless they are all, and each has a term */
    const CausaldbgCause *const *causes;
    size_t cause_count; /* at least 1 */
    bool is_complete;   /* these are all the causes */
} CausaldbgAtom;

typedef enum {
    CAUSALDBG_STEP_FACT,
    CAUSALDBG_STEP_RULE,
    CAUSALDBG_STEP_CHOICE,
    CAUSALDBG_STEP_DISJUNCTION,
    CAUSALDBG_STEP_EXTERNAL
} CausaldbgStepKind;

/* One application of a ground rule. Proofs share steps, and can be a million steps deep. */
typedef struct {
    const char *atom;
    CausaldbgStepKind kind;
    const char *label;  /* a term without sums, "1" for none; NULL if it is too large */
    const char *rule;   /* the ground instance */
    const char *source; /* the statement as written, without its label */
    const char *file;
    uint32_t line;
    const uint32_t *premises; /* steps, each with a lower number than this one */
    size_t premise_count;
    const char *const *absent; /* the atoms under `not` */
    size_t absent_count;
    const char *const *conditions; /* such as `17 < 18` */
    size_t condition_count;
    bool is_approximate; /* it has only those premises of an aggregate that can come before it */
} CausaldbgStep;

/* Does what `causaldbg explain` does. `atom` is a ground atom, a pattern or a signature, or NULL
 * for the atoms of %!show_trace. If clingo's first or best model lacks the atom, another is used,
 * and a note says so. Reads max-causes. Fails as solving does, with
 * CAUSALDBG_WRONG_PREMISE if no model has the atom, or with CAUSALDBG_INTERNAL. */
CausaldbgStatus causaldbg_program_explain(CausaldbgProgram *program, const char *atom,
                                          CausaldbgExplanation **explanation);

/* The same in one model of a solution, without running clingo. `atom` cannot be NULL. Fails with
 * CAUSALDBG_WRONG_PREMISE if it is false there, CAUSALDBG_BAD_INPUT or CAUSALDBG_INTERNAL. */
CausaldbgStatus causaldbg_solution_explain(CausaldbgSolution *solution, size_t model,
                                           const char *atom, CausaldbgExplanation **explanation);
void causaldbg_explanation_free(CausaldbgExplanation *explanation);

/* At least 1; 0 for NULL. */
size_t causaldbg_explanation_atom_count(const CausaldbgExplanation *explanation);

CausaldbgStatus causaldbg_explanation_atom(CausaldbgExplanation *explanation, size_t index,
                                           const CausaldbgAtom **atom);

/* `number` is the proof of a cause, or a premise of a step. JSON numbers the steps in its own way.
 */
CausaldbgStatus causaldbg_explanation_step(CausaldbgExplanation *explanation, uint32_t number,
                                           const CausaldbgStep **step);

/* Terms */

/* Of one term to another. */
typedef enum {
    CAUSALDBG_EQUAL,
    CAUSALDBG_WEAKER, /* their sum is the other */
    CAUSALDBG_STRONGER,
    CAUSALDBG_INCOMPARABLE
} CausaldbgRelation;

/* Works out a term such as `(p*s + w).k`, where `.` also means `·`. Reads steps. Fails with
 * CAUSALDBG_BAD_INPUT. */
CausaldbgStatus causaldbg_term_new(CausaldbgContext *context, const char *text,
                                   CausaldbgTerm **term);
void causaldbg_term_free(CausaldbgTerm *term);

/* The same string for equal terms; NULL for NULL. */
const char *causaldbg_term_canonical(const CausaldbgTerm *term);

CausaldbgStatus causaldbg_term_compare(const CausaldbgTerm *term, const CausaldbgTerm *other,
                                       CausaldbgRelation *relation);

/* Rendering */

typedef enum {
    CAUSALDBG_FORMAT_TEXT,
    CAUSALDBG_FORMAT_JSON,
    CAUSALDBG_FORMAT_DOT,
    CAUSALDBG_FORMAT_SVG,
    CAUSALDBG_FORMAT_PNG,
    CAUSALDBG_FORMAT_PDF,
    CAUSALDBG_FORMAT_HTML,
    CAUSALDBG_FORMAT_MARKDOWN, /* with its figure embedded */
    CAUSALDBG_FORMAT_TEX,      /* the picture, as TikZ */
    CAUSALDBG_FORMAT_LATEX,    /* the text */
    CAUSALDBG_FORMAT_PATCH     /* of fix and check, for `git apply` */
} CausaldbgFormat;

/* Finds a format as --format names it, or as -o does by an extension, without the dot. */
bool causaldbg_format_named(const char *name, CausaldbgFormat *format);

/* Takes the output piece by piece. Once it returns false, it is not called again. */
typedef bool CausaldbgWriter(const char *bytes, size_t length, void *data);

/* Writes what the command would. Reads show-model, brief, depth, hide, max-nodes, view, direction,
 * theme, detail, bare, width and dpi. Fails with CAUSALDBG_BAD_INPUT for a bad hide, or
 * CAUSALDBG_OUTPUT_FAILED if the writer or Graphviz does. After any failure, what was written is
 * incomplete. */
CausaldbgStatus causaldbg_explanation_render(CausaldbgExplanation *explanation,
                                             CausaldbgFormat format, CausaldbgWriter *writer,
                                             void *data);

/* The same for a term. Running out of memory or time spends the term. */
CausaldbgStatus causaldbg_term_render(CausaldbgTerm *term, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data);

/* Any question */

/* Writes what `causaldbg COMMAND OPERAND FILE...` would, for any command but shell. `operand` is
 * the atom or the term, or NULL; the option atom gives more of them. For diff it is the old version
 * of the first file, or NULL with the option against. It reads the command's options as they are
 * now, but for those that the program keeps. The model, its reduct and the ground program are kept
 * for the next question.
 *
 * The status stands for the command's exit code. So with CAUSALDBG_WRONG_PREMISE an answer has been
 * written if it is that a check failed, and none if the question does not apply; so it is with
 * CAUSALDBG_LIMIT and a check that is undecided. causaldbg_program_answer tells these apart. Fails
 * with CAUSALDBG_BAD_INPUT if there is no such command or it lacks the format, and otherwise as
 * explaining and rendering do. */
CausaldbgStatus causaldbg_program_ask(CausaldbgProgram *program, const char *command,
                                      const char *operand, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data);

/* Answers that are kept */

/* As for causaldbg_context_set. `no-` before the name, with NULL, gives the option its default. */
typedef struct {
    const char *name, *value;
} CausaldbgOption;

/* Of the check that a question makes, as test, diff and fix do. Any other question passes. */
typedef enum { CAUSALDBG_PASSED, CAUSALDBG_FAILED, CAUSALDBG_UNDECIDED } CausaldbgVerdict;

/* Asks as causaldbg_program_ask does, and succeeds whenever there is an answer, whatever its
 * verdict. It reads the command's options as they are now, even those that the program keeps, but
 * one that is among `options` has only the values given there. Besides, it fails with
 * CAUSALDBG_BAD_INPUT if the command does not take one of `options`.
 *
 * A limit or an interrupt, here or in rendering, never spends the program. It spends the answers
 * that share a model's reduct or the ground program with the work that was cut short. */
CausaldbgStatus causaldbg_program_answer(CausaldbgProgram *program, const char *command,
                                         const char *operand, const CausaldbgOption *options,
                                         size_t option_count, CausaldbgAnswer **answer);
void causaldbg_answer_free(CausaldbgAnswer *answer);

/* CAUSALDBG_UNDECIDED for NULL. */
CausaldbgVerdict causaldbg_answer_verdict(const CausaldbgAnswer *answer);

/* False for NULL. */
bool causaldbg_answer_has_format(const CausaldbgAnswer *answer, CausaldbgFormat format);

/* With the options of its question, and without asking again. Fails with CAUSALDBG_BAD_INPUT if it
 * lacks the format, and otherwise as rendering an explanation does. */
CausaldbgStatus causaldbg_answer_render(CausaldbgAnswer *answer, CausaldbgFormat format,
                                        CausaldbgWriter *writer, void *data);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
