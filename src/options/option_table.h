/* The one description of the options, for the command line, its manuals and the library. */
#ifndef OPTIONS_OPTION_TABLE_H
#define OPTIONS_OPTION_TABLE_H

#include "options/options.h"

/* A command takes the options of the groups that it names. */
typedef enum {
    OPTIONS_ATOMS = 1 << 0,      /* -a */
    OPTIONS_SYNTAX = 1 << 1,     /* --syntax, --allow-scripts */
    OPTIONS_SOLVER = 1 << 2,     /* -c, --assume, --part, --external, --ignore, --clingo-arg */
    OPTIONS_LABELS = 1 << 3,     /* --labels, --relabel */
    OPTIONS_MODEL = 1 << 4,      /* --model, --answer */
    OPTIONS_SHOW_MODEL = 1 << 5, /* --show-model */
    OPTIONS_MODELS = 1 << 6,     /* -n */
    OPTIONS_CAUSES = 1 << 7,     /* --max-causes */
    OPTIONS_PROOFS = 1 << 8,     /* --brief, --depth, --hide, --focus, and OPTIONS_FOLDS */
    OPTIONS_PICTURES = 1 << 9,   /* --view, --direction, --width and so on, and likewise */
    OPTIONS_CHECK = 1 << 10,
    OPTIONS_SUFFICIENT = 1 << 11,
    OPTIONS_CHANGES = 1 << 12, /* --without, --with */
    OPTIONS_STEPS = 1 << 13,
    OPTIONS_INTERPRETATION = 1 << 14,
    OPTIONS_LIMITS = 1 << 15,   /* --time-limit, --memory-limit, --clingo */
    OPTIONS_TERMINAL = 1 << 16, /* -o, --format, --colour, --stats, --help, --version */
    OPTIONS_FOLDS = 1 << 17,    /* --unfold, --max-nodes */
    OPTIONS_GROUNDER = 1 << 18, /* of those of OPTIONS_SOLVER, -c, --part, --external, --ignore */
    OPTIONS_RULE = 1 << 19,
    OPTIONS_EFFORT = 1 << 20,
    OPTIONS_RELAX = 1 << 21,
    OPTIONS_EXPECTATIONS = 1 << 22, /* --expect, --case */
    OPTIONS_EDITABLE = 1 << 23,
    OPTIONS_PROSE = 1 << 24,
    OPTIONS_REVISION = 1 << 25,

    /* Every command takes these, without naming them. */
    OPTIONS_ALWAYS = OPTIONS_LIMITS | OPTIONS_TERMINAL,
    /* For a command that works in a causal stable model. */
    OPTIONS_WORLD = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_MODEL |
                    OPTIONS_RELAX | OPTIONS_SHOW_MODEL,
} OptionGroup;

/* With the type of the field that it sets. */
typedef enum {
    ARGUMENT_NONE,    /* bool */
    ARGUMENT_NUMBER,  /* uint32_t */
    ARGUMENT_SECONDS, /* double */
    ARGUMENT_SIZE,    /* size_t */
    ARGUMENT_LENGTH,  /* double, in points */
    ARGUMENT_CHOICE,  /* an enum whose values are the indexes of the choices */
    ARGUMENT_TEXT,    /* const char *, or a StringVec if the option repeats */
    ARGUMENT_FILE,    /* likewise */
} ArgumentKind;

typedef struct {
    const char *name;  /* after "--" */
    const char *alias; /* another spelling of the name, or NULL */
    char letter;       /* after "-", or 0 */
    OptionGroup group;
    ArgumentKind kind;
    bool repeats;
    const char *placeholder;    /* "FILE"; NULL for a choice */
    const char *const *choices; /* NULL last. An empty one cannot be chosen. */
    uint32_t least, most;       /* of a number; `most` is 0 for no bound */
    size_t field;               /* its offset in Options */
    const char *help;
} Option;

/* In the order of the help. The last has no name. */
extern const Option OPTION_TABLE[];

/* Indexed by Format; NULL last. */
extern const char *const FORMAT_NAMES[];

/* The values before any option is read. */
extern const Options DEFAULT_OPTIONS;

/* By its name or its alias; NULL if there is none. */
const Option *option_named(Slice name);

/* By its name, or by another usual extension, in any case. */
bool format_of_extension(const char *extension, Format *format);

/* Writes `tree|chains|merged`, with that separator. */
void option_write_choices(Text *out, const Option *option, const char *separator);

#endif
