#include "options/option_table.h"

#include <strings.h>

const Options DEFAULT_OPTIONS = {.models = 1, .max_causes = 3, .style.direction = DIRECTION_ANY};

const char *const FORMAT_NAMES[] = {
    [FORMAT_TEXT] = "text",   [FORMAT_JSON] = "json",   [FORMAT_DOT] = "dot",
    [FORMAT_SVG] = "svg",     [FORMAT_PNG] = "png",     [FORMAT_PDF] = "pdf",
    [FORMAT_HTML] = "html",   [FORMAT_MARKDOWN] = "md", [FORMAT_TEX] = "tex",
    [FORMAT_LATEX] = "latex", [FORMAT_PATCH] = "patch", NULL,
};

#define FIELD(member) .field = offsetof(Options, member)
#define FLAG(member) .kind = ARGUMENT_NONE, FIELD(member)
#define VALUE(type, word, member) .kind = ARGUMENT_##type, .placeholder = (word), FIELD(member)
#define LIST(type, word, member) VALUE(type, word, member), .repeats = true
#define CHOICE(member, ...)                                                                        \
    .kind = ARGUMENT_CHOICE, .choices = (const char *const[]){__VA_ARGS__, NULL}, FIELD(member)

const Option OPTION_TABLE[] = {
    {"atom", .letter = 'a', .group = OPTIONS_ATOMS, LIST(TEXT, "ATOM", atoms),
     .help = "Ask about this atom, pattern or signature."},
    {"rule", .group = OPTIONS_RULE, VALUE(TEXT, "FILE:LINE", rule),
     .help = "Ask about the rule or the constraint on this line, in place of an atom."},
    {"expect", .group = OPTIONS_EXPECTATIONS, LIST(TEXT, "'never a, b'", expectations),
     .help = "One more expectation, as after %!expect."},
    {"case", .group = OPTIONS_EXPECTATIONS, LIST(FILE, "PATH", cases),
     .help = "An instance with its expectations, which is run with the program on its own. A "
             "folder gives all its *.lp."},
    {"edit", .group = OPTIONS_EDITABLE, LIST(FILE, "FILE[:LINE]", editable),
     .help = "Change only this. By default any file of the program, and never a case."},
    {"check", .group = OPTIONS_CHECK, FLAG(check), .help = "Exit with 1 if there are findings."},
    {"safe", .group = OPTIONS_CHECK, FLAG(safe),
     .help = "Keep only the findings that are proved safe to act on."},
    {"sufficient", .group = OPTIONS_SUFFICIENT, VALUE(TEXT, "TERM", sufficient),
     .help = "Test whether this causal term is enough for the atom."},
    {"without", .group = OPTIONS_CHANGES, LIST(TEXT, "LABEL", without),
     .help = "Remove the rules with this label."},
    {"with", .group = OPTIONS_CHANGES, LIST(TEXT, "RULE", with), .help = "Add this rule."},
    {"against", .group = OPTIONS_REVISION, VALUE(TEXT, "REVISION", revision),
     .help = "Read the old version of the files, and of their includes, from git."},
    {"steps", .group = OPTIONS_STEPS, FLAG(steps), .help = "Name the law behind each step."},
    {"interpretation", .group = OPTIONS_INTERPRETATION, VALUE(FILE, "FILE", interpretation),
     .help = "The interpretation, as lines `atom = term`."},

    {"output", .letter = 'o', .group = OPTIONS_TERMINAL, LIST(FILE, "FILE", outputs),
     .help = "Also write this file, in the format that its extension names."},
    {"format", .group = OPTIONS_TERMINAL, .kind = ARGUMENT_CHOICE, .choices = FORMAT_NAMES,
     FIELD(format), .help = "The format of standard output; text by default."},
    {"max-causes", .group = OPTIONS_CAUSES, VALUE(NUMBER, "N", max_causes),
     .help = "Causes for each atom: 3 by default, 0 for all."},
    {"show-model", .group = OPTIONS_SHOW_MODEL, FLAG(style.show_model),
     .help = "Add the true atoms of the model to the answer."},

    {"model", .group = OPTIONS_MODEL, VALUE(FILE, "FILE", problem.model_path),
     .help = "Use the answer set that you saw: clingo's text or JSON output, atoms, or facts."},
    {"answer", .group = OPTIONS_MODEL, VALUE(NUMBER, "K", problem.answer), .least = 1,
     .help = "Use answer K of that file, or else of clingo."},
    {"relax", .group = OPTIONS_RELAX, FLAG(problem.relaxes),
     .help = "Where the model asked for does not exist, answer in the nearest candidate, which may "
             "break constraints."},
    {"ignore", .group = OPTIONS_SOLVER | OPTIONS_GROUNDER,
     LIST(TEXT, "FILE:LINE", problem.program.ignored),
     .help = "Leave out the statements on this line."},
    {"assume", .group = OPTIONS_SOLVER, LIST(TEXT, "'a, not b'", problem.assumptions),
     .help = "Consider only models that agree."},
    {"models", .letter = 'n', .group = OPTIONS_MODELS, VALUE(NUMBER, "N", models),
     .help = "Consider N models, or N optimal ones: 1 by default, 0 for all."},
    {"const", .letter = 'c', .group = OPTIONS_SOLVER | OPTIONS_GROUNDER,
     LIST(TEXT, "NAME=VALUE", problem.program.constants), .help = "Set a constant, as in clingo."},
    {"part", .group = OPTIONS_SOLVER | OPTIONS_GROUNDER,
     LIST(TEXT, "'step(1..3)'", problem.program.parts),
     .help = "Ground these parts too, one after the other; or `a, b` together."},
    {"external", .group = OPTIONS_SOLVER | OPTIONS_GROUNDER,
     LIST(TEXT, "ATOM", problem.program.externals), .help = "Make this #external true."},
    {"allow-scripts", .group = OPTIONS_SYNTAX, FLAG(problem.program.allows_scripts),
     .help = "Let clingo run the program's #script blocks, perhaps several times."},

    {"labels", .group = OPTIONS_LABELS,
     CHOICE(problem.label_mode, [LABELS_DEFAULT] = "", [LABELS_GIVEN] = "given",
            [LABELS_ALL] = "all", [LABELS_FACTS] = "facts"),
     .help = "Use only the written labels, or also label every other rule, or every other fact. "
             "By default given if the program has a label, else all."},
    {"relabel", .group = OPTIONS_LABELS, LIST(TEXT, "OLD=NEW", problem.relabellings),
     .help = "Rename a label; NEW may be 1, which removes it."},
    {"syntax", .group = OPTIONS_SYNTAX,
     CHOICE(syntax, [SYNTAX_LABELLED] = "labelled", [SYNTAX_CLINGO] = "clingo"),
     .help = "With clingo, `a: p.` is a conditional head, and only `::` gives a label."},

    {"brief", .group = OPTIONS_PROOFS, FLAG(style.brief),
     .help = "Show only the steps that have a written label."},
    {"depth", .group = OPTIONS_PROOFS, VALUE(NUMBER, "N", style.depth), .least = 1,
     .help = "Fold the steps that are further than N from the goal."},
    {"hide", .group = OPTIONS_PROOFS, LIST(TEXT, "SIGNATURE", hidden),
     .help = "Fold the steps of a predicate, such as edge/2, or edge for any arity."},
    {"focus", .group = OPTIONS_PROOFS, LIST(TEXT, "SIGNATURE", focus),
     .help = "Show only the steps about this predicate, joined across those left out."},
    {"prose", .group = OPTIONS_PROSE, FLAG(style.is_prose),
     .help = "Answer in the sentences of %!trace and %!trace_rule alone, without rules or places."},
    {"unfold", .group = OPTIONS_FOLDS | OPTIONS_PROOFS | OPTIONS_PICTURES, FLAG(style.unfold),
     .help = "Fold nothing but what passes --max-nodes. By default an answer is folded to a page."},
    {"max-nodes", .group = OPTIONS_FOLDS | OPTIONS_PROOFS | OPTIONS_PICTURES,
     VALUE(NUMBER, "N", style.max_nodes), .least = 1,
     .help = "Fold past about N rows or nodes, and not to a page; 300 with --unfold."},

    {"view", .group = OPTIONS_PICTURES,
     CHOICE(style.view, [VIEW_TREE] = "tree", [VIEW_CHAINS] = "chains", [VIEW_MERGED] = "merged"),
     .help = "Draw a proof for each cause, its chains of labels, or all causes in one graph."},
    {"direction", .group = OPTIONS_PICTURES,
     CHOICE(style.direction, [DIRECTION_DOWN] = "down", [DIRECTION_UP] = "up",
            [DIRECTION_RIGHT] = "right", [DIRECTION_LEFT] = "left"),
     .help = "Where the arrows point, from premises to conclusion. By default down, or right if "
             "only that fits a page."},
    {"theme", .group = OPTIONS_PICTURES,
     CHOICE(style.theme, [THEME_COLOUR] = "colour", [THEME_MONO] = "mono"),
     .help = "Draw in colour, or in black and white for print."},
    {"detail", .group = OPTIONS_PICTURES,
     CHOICE(style.detail, [DETAIL_FULL] = "full", [DETAIL_ATOMS] = "atoms",
            [DETAIL_LABELS] = "labels"),
     .help = "What a node shows: everything, only its atom, or only its label."},
    {"bare", .group = OPTIONS_PICTURES, FLAG(style.is_bare),
     .help = "Draw the graph alone: no frame, caption, legend, findings or notes."},
    {"width", .group = OPTIONS_PICTURES, VALUE(LENGTH, "84mm", style.width),
     .help = "Fit the picture to this width, in mm, cm, in or pt, with no type under 7 points."},
    {"dpi", .group = OPTIONS_PICTURES, VALUE(NUMBER, "N", style.dpi), .least = 10, .most = 2400,
     .help = "The resolution of a PNG."},

    {"effort", .group = OPTIONS_EFFORT,
     CHOICE(problem.effort, [EFFORT_NORMAL] = "normal", [EFFORT_NONE] = "none",
            [EFFORT_FULL] = "full"),
     .help = "Work on other models than the one found: a few times clingo's own, none, or until "
             "all is decided."},
    {"time-limit", .group = OPTIONS_LIMITS, VALUE(SECONDS, "S", time_limit),
     .help = "Stop searching after S seconds, and use the best model so far."},
    {"memory-limit", .group = OPTIONS_LIMITS, VALUE(SIZE, "SIZE", problem.solver.memory_limit),
     .help = "Memory for causaldbg, and as much for clingo: in MiB, or as 500M or 8G; 0 for no "
             "limit. By default 4G, or half of the machine's."},
    {"clingo", .group = OPTIONS_LIMITS, VALUE(FILE, "PATH", problem.program.clingo),
     .help = "The clingo to run; else $CAUSALDBG_CLINGO, else the one on the PATH."},
    {"clingo-arg", .group = OPTIONS_SOLVER, LIST(TEXT, "ARG", problem.solver.arguments),
     .help = "Pass an option on to clingo, such as --heuristic=Domain."},
    {"colour", .alias = "color", .group = OPTIONS_TERMINAL,
     CHOICE(colour, [COLOUR_AUTO] = "auto", [COLOUR_ALWAYS] = "always", [COLOUR_NEVER] = "never"),
     .help = "Colour text: by default on a terminal, unless NO_COLOR is set."},
    {"all-warnings", .group = OPTIONS_TERMINAL, FLAG(all_warnings),
     .help = "Show each of clingo's warnings, and not only those that bear on the answer."},
    {"stats", .group = OPTIONS_TERMINAL, FLAG(stats),
     .help = "Print the time of each stage to standard error."},
    {"help", .letter = 'h', .group = OPTIONS_TERMINAL, FLAG(help), .help = "Show the help."},
    {"version", .group = OPTIONS_TERMINAL, FLAG(version),
     .help = "Show the versions of causaldbg, clingo and Graphviz."},
    {0},
};

const Option *option_named(Slice name) {
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (slice_equal(name, slice_of(option->name)) ||
            (option->alias != NULL && slice_equal(name, slice_of(option->alias)))) {
            return option;
        }
    }
    return NULL;
}

bool format_of_extension(const char *extension, Format *format) {
    static const struct {
        const char *extension;
        Format format;
    } OTHERS[] = {{"txt", FORMAT_TEXT},   {"lp", FORMAT_TEXT},  {"gv", FORMAT_DOT},
                  {"diff", FORMAT_PATCH}, {"htm", FORMAT_HTML}, {"markdown", FORMAT_MARKDOWN}};
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++) {
        if (strcasecmp(extension, OTHERS[i].extension) == 0) {
            *format = OTHERS[i].format;
            return true;
        }
    }
    for (*format = 0; FORMAT_NAMES[*format] != NULL; ++*format) {
        if (strcasecmp(extension, FORMAT_NAMES[*format]) == 0) {
            return true;
        }
    }
    return false;
}

void option_write_choices(Text *out, const Option *option, const char *separator) {
    const char *before = "";
    for (const char *const *choice = option->choices; *choice != NULL; choice++) {
        if (**choice != '\0') {
            text_format(out, "%s%s", before, *choice);
            before = separator;
        }
    }
}
