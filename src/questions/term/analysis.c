#include "questions/term/analysis.h"

#include "base/sort.h"
#include "questions/term/rewriting.h"

/* The steps suffice for a sum of some 4,000 causes, each of which is compared with every other. */
enum { MOST_TERM_STEPS = 40 * WORK_UNIT, MOST_TERM_LABELS = 1000000 };

typedef struct {
    const FragmentParser *parser;
    Algebra algebra;
} Analyst;

static Status check_size(const Analyst *analyst, Location place, Value value) {
    Diagnostics *diagnostics = analyst->parser->diagnostics;
    if (budget_exhausted(analyst->algebra.budget)) {
        return FAIL(diagnostics, STATUS_LIMIT, place,
                    "the canonical form is too large: working it out passes the limit of %d steps, "
                    "which suffice for a few thousand causes",
                    MOST_TERM_STEPS);
    }
    uint64_t total = 0;
    for (uint32_t i = 0; i < value.count; i++) {
        const uint32_t labels = cause_path_labels(analyst->algebra.store, value.causes[i]);
        if (labels > MOST_PATH_LABELS) {
            return FAIL(diagnostics, STATUS_LIMIT, place,
                        "the canonical form is too large: the chains of one cause pass the limit "
                        "of %d labels",
                        MOST_PATH_LABELS);
        }
        total += labels;
    }
    if (total > MOST_TERM_LABELS) {
        return FAIL(diagnostics, STATUS_LIMIT, place,
                    "the canonical form is too large: its %u causes pass the limit of %d labels",
                    value.count, MOST_TERM_LABELS);
    }
    return STATUS_OK;
}

typedef struct {
    const Symbols *symbols;
    const TermCause *causes;
} CauseSorter;

/* Causes with fewer chains come first. */
static int compare_causes(const void *context, uint32_t left, uint32_t right) {
    const CauseSorter *sorter = context;
    const ChainVec *first = &sorter->causes[left].chains.canonical;
    const ChainVec *second = &sorter->causes[right].chains.canonical;
    int order = COMPARE(first->count, second->count);
    for (uint32_t i = 0; order == 0 && i < first->count; i++) {
        order = chain_compare(sorter->symbols, first->items[i], second->items[i]);
    }
    return order;
}

static void list_causes(const Analyst *analyst, Value value, CanonicalTerm *term) {
    Arena *arena = analyst->parser->arena;
    const Symbols *symbols = analyst->parser->symbols;
    TermCause *causes = ARENA_ARRAY(arena, TermCause, value.count);
    uint32_t *order = ARENA_ARRAY(arena, uint32_t, value.count);
    for (uint32_t i = 0; i < value.count; i++) {
        Text spelling = text_new(arena);
        causes[i].cause = value.causes[i];
        cause_chains(analyst->algebra.store, value.causes[i], arena, &causes[i].chains);
        chains_write(&spelling, symbols, &causes[i].chains.canonical);
        causes[i].spelling = text_string(&spelling);
        order[i] = i;
    }
    ids_sort_by(arena, order, value.count, compare_causes, &(CauseSorter){symbols, causes});
    Text sum = text_new(arena);
    for (uint32_t i = 0; i < value.count; i++) {
        VEC_PUSH(arena, &term->causes, causes[order[i]]);
        text_put(&sum, i > 0 ? " + " : "");
        text_put(&sum, causes[order[i]].spelling);
    }
    term->canonical = value.count > 0 ? text_string(&sum) : "0";
}

static const char *spelling(Arena *arena, const Symbols *symbols, const CausalTerm *term,
                            const Label *slots) {
    Text text = text_new(arena);
    causal_term_write(&text, symbols, term, slots);
    return text_string(&text);
}

/* `canonical` is the spelling to end with. Associativity is used without a step of its own. */
static TermDerivation term_derive(Arena *arena, const Symbols *symbols, const CausalTerm *term,
                                  const Label *slots, const char *canonical) {
    Arena *scratch = arena_new(arena);
    const FormMaker maker = {.arena = scratch, .keys = symbols_new(scratch), .slots = slots};
    TermDerivation derivation = {0};
    const Form *form = form_of_term(&maker, term);
    while (!derivation.complete && form->leaves <= MOST_DERIVATION_LABELS) {
        guard_poll(arena_guard(arena));
        const Rewrite move = next_move(&maker, form);
        if (derivation.steps.count + move.count > MOST_DERIVATION_STEPS) {
            break;
        }
        for (uint32_t i = 0; i < move.count; i++) {
            form = move.results[i];
            VEC_PUSH(
                arena, &derivation.steps,
                (TermDerivationStep){move.laws[i], spelling(arena, symbols, &form->term, slots)});
        }
        derivation.complete = move.count == 0;
    }
    if (derivation.complete &&
        strcmp(spelling(scratch, symbols, &form->term, slots), canonical) != 0) {
        VEC_PUSH(arena, &derivation.steps, (TermDerivationStep){LAW_COMMUTATIVITY, canonical});
    }
    arena_free(scratch);
    return derivation;
}

static Status canonicalise(const Analyst *analyst, const char *origin, const char *text,
                           bool with_steps, CanonicalTerm *term, Value *value) {
    const FragmentParser *parser = analyst->parser;
    GroundCausalTerm parsed;
    TRY(fragment_causal_term(parser, origin, text, &parsed));
    analyst->algebra.budget->steps = MOST_TERM_STEPS;
    *value = causal_term_value(&analyst->algebra, parsed.term, parsed.slots);
    TRY(check_size(analyst, (Location){.file = origin}, *value));
    list_causes(analyst, *value, term);
    term->written = spelling(parser->arena, parser->symbols, parsed.term, parsed.slots);
    if (with_steps) {
        term->derivation =
            term_derive(parser->arena, parser->symbols, parsed.term, parsed.slots, term->canonical);
    }
    return STATUS_OK;
}

static Status find_unabsorbed(const Analyst *analyst, CanonicalTerm *term, Value other) {
    analyst->algebra.budget->steps = MOST_TERM_STEPS;
    VEC_EACH (const TermCause, cause, &term->causes) {
        const Verdict verdict = value_below(&analyst->algebra, (Value){&cause->cause, 1}, other);
        if (verdict == VERDICT_UNDECIDED) {
            return FAIL(analyst->parser->diagnostics, STATUS_LIMIT, NOWHERE,
                        "the terms are too large: comparing them passes the limit of %d steps",
                        MOST_TERM_STEPS);
        }
        if (verdict == VERDICT_NO) {
            term->unabsorbed = cause;
            break;
        }
    }
    return STATUS_OK;
}

static Strength relation_of(const CanonicalTerm *first, const CanonicalTerm *second) {
    if (first->unabsorbed == NULL) {
        return second->unabsorbed == NULL ? STRENGTH_EQUAL : STRENGTH_WEAKER;
    }
    return second->unabsorbed == NULL ? STRENGTH_STRONGER : STRENGTH_INCOMPARABLE;
}

Status term_analyse(const FragmentParser *parser, const char *const *texts, uint32_t count,
                    bool with_steps, TermAnalysis *analysis) {
    CauseStore *store = cause_store_new(parser->arena, parser->symbols);
    const Analyst analyst = {parser, {parser->arena, store, &(Budget){0}}};
    *analysis = (TermAnalysis){.store = store, .term_count = count, .has_steps = with_steps};
    CanonicalTerm *first = &analysis->terms[0];
    CanonicalTerm *second = &analysis->terms[1];
    Value values[MOST_TERMS];
    if (count == 1) {
        return canonicalise(&analyst, "<term>", texts[0], with_steps, first, &values[0]);
    }
    TRY(canonicalise(&analyst, "<first term>", texts[0], with_steps, first, &values[0]));
    TRY(canonicalise(&analyst, "<second term>", texts[1], with_steps, second, &values[1]));
    TRY(find_unabsorbed(&analyst, first, values[1]));
    TRY(find_unabsorbed(&analyst, second, values[0]));
    analysis->relation = relation_of(first, second);
    return STATUS_OK;
}
