/* The loaded program: the user's files, parsed and with their includes resolved, and the options
 * under which they are read. It owns all that follows from those, and builds each part when it is
 * first asked for: see program_analysis. */
#ifndef SYNTAX_PROGRAM_H
#define SYNTAX_PROGRAM_H

#include "syntax/ast.h"
#include "syntax/text/edit.h"

typedef VEC(const char *) StringVec;

/* A file to read, or text that stands for one. */
typedef struct {
    const char *name; /* a path, or "-" for standard input */
    const char *text; /* NULL to read the file */
} ProgramInput;

/* Files as they were at another time, to be read in place of those on the disk. */
typedef struct Archive {
    const char *prefix; /* of the names that its files get: `HEAD:` */
    /* Its `bytes` are NULL if the archive lacks that file. */
    Status (*fetch)(struct Archive *archive, const char *path, Slice *text);
} Archive;

typedef struct {
    const ProgramInput *inputs;
    uint32_t input_count;
    StringVec constants; /* each `name=value`, as after -c */
    bool clingo_syntax;  /* a single colon never gives a label */
    bool allows_scripts;
    StringVec parts;               /* each as after --part */
    StringVec ignored;             /* each FILE:LINE, whose statements are left out */
    StringVec externals;           /* each as after --external */
    const char *clingo;            /* that gives it its meaning: see solver/installation.h */
    const struct Program *earlier; /* whose text it takes, with the `edits`: see sources_inherit */
    const Edits *edits;
    Archive *archive; /* may be NULL; what it lacks is read from the disk */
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

typedef enum { LANGUAGE_LUA, LANGUAGE_PYTHON, LANGUAGE_COUNT } Language;

static inline const char *language_name(Language language) {
    return language == LANGUAGE_LUA ? "lua" : "python";
}

/* The part that is grounded after those of --part, for rules that must see the whole program. */
#define LAST_PART "__causaldbg_last"

/* The arguments with which one part is grounded. */
typedef struct {
    Signature signature;
    SymbolVec instances; /* such as `step(1)`, in the order of their stages */
} PartInstances;

/* What the application around a program does: it supplies functions, grounds parts and sets
 * externals. */
typedef struct {
    Span first_script[LANGUAGE_COUNT]; /* nowhere, if the language has none */
    Span first_main[LANGUAGE_COUNT];   /* the word, to point at if a `main` is observed */
    SymbolVec functions;               /* the names that follow an `@` */
    /* With their arguments, in the order in which they are grounded, `base` and LAST_PART included.
     * Empty without --part. Those of one *stage* go together, and see nothing of later stages. */
    SymbolVec parts;
    Table stages; /* of each of those, from 0 */
    VEC(PartInstances) by_signature;
    SymbolVec externals; /* that it makes true */
} Host;

/* What the text tells of the theory, whose definition may come from the solver. */
typedef struct {
    SymbolVec atoms;      /* the names that follow an `&` */
    SymbolVec directives; /* the names that a #theory defines as such */
    VEC(Span) definitions;
} Theory;

typedef struct Program {
    Arena *arena;
    ProgramRequest request;
    const struct Program *origin; /* itself, unless it was made from another, whose clingo it has */
    Symbols *symbols;
    Sources *sources;
    /* In reading order, with an included file at the place of its #include. A rule whose label
     * equals 0 is not here. */
    VEC(Statement) statements;
    VEC(Annotation) annotations;
    VEC(Span) other_comments; /* that start with `%!`, such as expectations */
    VEC(Constant) constants;  /* one for each name: the definition that wins */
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
    Host host;
    Theory theory;
    struct ProgramStore *store; /* private */
} Program;

/* Reports every syntax error that it can find before it fails. It borrows the strings of `request`.
 */
Status program_load(Arena *arena, Symbols *symbols, Diagnostics *diagnostics,
                    const ProgramRequest *request, const Program **program);

typedef void *Analyser(Arena *arena, const Program *program);

/* What `analyse` makes of the program. It runs once, and its result lives as long as the program.
 * A run that a limit cuts short leaves no result. Each floor wraps this for its own analyses, as
 * program_dependencies does. */
void *program_analysis(const Program *program, Analyser *analyse);

/* NULL if the program never mentions it. */
const Predicate *program_predicate(const Program *program, Signature signature);
/* Its index in Program.predicates, or NO_ID. */
uint32_t predicate_number(const Program *program, Signature signature);

/* Those with which --part has it grounded. */
SymbolVec host_instances(const Host *host, Signature part);

static inline bool program_uses_language(const Program *program, Language language) {
    return program->host.first_script[language].begin != 0;
}

static inline bool program_has_scripts(const Program *program) {
    return program_uses_language(program, LANGUAGE_LUA) ||
           program_uses_language(program, LANGUAGE_PYTHON);
}

static inline bool program_has_parts(const Program *program) {
    return program->host.parts.count > 0;
}

static inline bool program_has_theory(const Program *program) {
    return program->theory.atoms.count > 0;
}

/* Whether it has `&minimize` or `&maximize`, whose costs only the theory's solver knows. */
bool program_theory_optimises(const Program *program);

/* Whether it names a directive of clingo-dl, clingcon or their like that rules no model out. */
bool theory_name_is_advisory(const char *name);

/* Whether it only instructs the theory's solver, as `&show { x }` does, and so can have no body. */
bool theory_atom_is_directive(const Program *program, const TheoryAtom *atom);

/* Whether `term` is a lone name that neither #const, -c nor the statement's part gives a value. */
bool term_is_bare_constant(const Program *program, const Statement *statement, const Term *term);

/* `query/1`, which <incmode> declares and sets. */
static inline Signature incmode_query(Symbols *symbols) {
    return (Signature){symbol_string(symbols, slice_of("query")), .arity = 1};
}

/* By #const or -c. <incmode> reads `imin`, `imax` and `istop`. */
bool program_sets_constant(const Program *program, const char *name);

bool signatures_contain(const SignatureVec *signatures, Signature signature);

/* Whether clingo prints the atoms of this predicate. */
static inline bool program_shows(const Program *program, Signature signature) {
    return !program->hides_atoms || signatures_contain(&program->shown, signature);
}

/* The predicates that `signature` may be a slip for, nearest first: the same name with another
 * arity or sign, or a similar name. Returns how many it stored, up to `most`. */
uint32_t program_near_predicates(const Program *program, Signature signature,
                                 const Predicate **near, uint32_t most);

#endif
