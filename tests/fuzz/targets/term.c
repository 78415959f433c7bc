/* The parsers of arguments. The input is tried as each: a causal term, an atom, literals and an
 * interpretation. */
#include "questions/term/analysis.h"
#include "reduct/compile/compile.h"
#include "syntax/write/term_write.h"
#include "tests/fuzz/trial.h"

/* Far below the program's own limit, which takes seconds to reach under a sanitizer. */
enum { MOST_STEPS = 3000 };

static bool is_cheap(const FragmentParser *parser, const GroundCausalTerm *term) {
    Budget budget = {MOST_STEPS};
    const Algebra algebra = {parser->arena, cause_store_new(parser->arena, parser->symbols),
                             &budget};
    causal_term_value(&algebra, term->term, term->slots);
    return !budget_exhausted(&budget);
}

static void try_causal_term(Trial *trial, const FragmentParser *parser, const char *text) {
    GroundCausalTerm parsed;
    TermAnalysis first, again;
    if (!trial_accepts(trial, fragment_causal_term(parser, "<term>", text, &parsed)) ||
        !is_cheap(parser, &parsed) ||
        !trial_accepts(trial, term_analyse(parser, &text, 1, true, &first))) {
        return;
    }
    const char *const printed[] = {first.terms[0].written, first.terms[0].canonical};
    trial_require(trial, term_analyse(parser, printed, 2, false, &again) == STATUS_OK,
                  "printed terms read back", printed[0]);
    trial_require(trial, again.relation == STRENGTH_EQUAL, "a term equals its canonical form",
                  printed[0]);
    for (uint32_t i = 0; i < COUNT_OF(printed); i++) {
        trial_require_same(trial, printed[1], again.terms[i].canonical,
                           "equal terms have one canonical form");
    }
}

static const char *atom_spelling(Trial *trial, const Term *atom) {
    Text text = text_new(trial->arena);
    term_write(&text, &(TermWriter){.symbols = trial->symbols}, atom);
    return text_string(&text);
}

/* Compiling evaluates the ground arithmetic. */
static void try_atom(Trial *trial, const FragmentParser *parser, const char *text) {
    const Term *atom, *again;
    if (!trial_accepts(trial, fragment_atom(parser, "<atom>", text, &atom))) {
        return;
    }
    const char *printed = atom_spelling(trial, atom);
    trial_require(trial, fragment_atom(parser, "<atom>", printed, &again) == STATUS_OK,
                  "a printed atom reads back", printed);
    trial_require_same(trial, printed, atom_spelling(trial, again), "printing keeps an atom");
    Compiler compiler = compiler_new(trial->arena, trial_load(trial, "#const n = 3.", "it loads"));
    const Annotation query = {.kind = ANNOTATION_SHOW_TRACE, .atom = atom};
    compile_query(&compiler, &query, 0, &(ClauseVec){0});
}

void trial_run(Trial *trial, Slice input) {
    Sources *sources = sources_new(trial->arena, trial->diagnostics);
    const FragmentParser parser = {trial->arena, trial->symbols, sources, trial->diagnostics};
    const char *text = slice_copy(trial->arena, input);
    try_causal_term(trial, &parser, text);
    try_atom(trial, &parser, text);
    trial_accepts(trial, fragment_literals(&parser, "<assume>", text, &(Literals){0}));
    trial_accepts(trial, fragment_goal(&parser, "<atom>", text, true, &(Literals){0}));
    const SourceFile *file;
    if (trial_accepts(trial, sources_add(sources, "values.txt", input, false, &file))) {
        trial_accepts(trial, fragment_interpretation(&parser, file, &(AssignmentVec){0}));
    }
}
