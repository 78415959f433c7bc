/* A program: the user's files, parsed, with their includes resolved. */
#ifndef SYNTAX_PROGRAM_H
#define SYNTAX_PROGRAM_H

#include "syntax/ast.h"

typedef VEC(const char *) StringVec;

/* A file to read, or text that stands for one. */
typedef struct {
    const char *name; /* a path, or "-" for standard input */
    const char *text; /* NULL to read the file */
} ProgramInput;

typedef struct {
    const ProgramInput *inputs;
    uint32_t input_count;
    StringVec constants; /* each `name=value`, as after -c */
    bool clingo_syntax;  /* a single colon never gives a label */
} ProgramRequest;

/* A predicate that the program mentions. */
typedef struct {
    Signature signature;
    bool is_defined;    /* it occurs in a head, or is external */
    bool is_shown_term; /* see shown_terms.h */
    Span first_use;
} Predicate;

/* `#show t : body.`, which hides no atom. */
typedef struct {
    const Term *term;
    uint32_t statement;
} ShownTerm;

typedef VEC(Signature) SignatureVec;

typedef struct {
    Symbols *symbols;
    Sources *sources;
    /* In reading order, with an included file at the place of its #include. A rule whose label
     * equals 0 is not here. */
    VEC(Statement) statements;
    VEC(Annotation) annotations;
    VEC(Constant) constants; /* one for each name: the definition that wins */
    StringVec
        given_constants; /* those of the request, in a spelling that every clingo reads alike */
    VEC(Predicate) predicates; /* in order of first use */
    SignatureVec declared;     /* by #defined */
    SignatureVec shown;        /* by `#show p/1.` */
    VEC(ShownTerm) shown_terms;
    bool hides_atoms; /* those that are not in `shown` */
    bool has_labels;  /* any label is written, `1` and xclingo's text included */
    bool optimises;
    bool has_true_externals; /* some #external may be true */
    bool is_incremental;
    Span incmode;     /* the `#include <incmode>.` of an incremental program */
    Span hexadecimal; /* the first number with a letter among its digits, if there is one */
    struct ProgramLayout *layout; /* private: what plain.h needs to rewrite the text */
} Program;

/* Reports every syntax error that it can find before it fails. */
Status program_load(Arena *arena, Symbols *symbols, Diagnostics *diagnostics,
                    const ProgramRequest *request, const Program **program);

/* NULL if the program never mentions it. */
const Predicate *program_predicate(const Program *program, Signature signature);

bool signatures_contain(const SignatureVec *signatures, Signature signature);

/* The predicates that `signature` may be a slip for, nearest first: the same name with another
 * arity or sign, or a similar name. Returns how many it stored, up to `most`. */
uint32_t program_near_predicates(const Program *program, Signature signature,
                                 const Predicate **near, uint32_t most);

#endif
