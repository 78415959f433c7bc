/* Each step of a derivation rewrites its term and keeps its value. */
#include "questions/term/analysis.h"
#include "tests/support/random_terms.h"
#include "tests/support/reference_algebra.h"

enum { ROUNDS = 2000 };

static FragmentParser parser_of(Test *t) {
    return (FragmentParser){t->arena, t->symbols, sources_new(t->arena, t->diagnostics),
                            t->diagnostics};
}

static const char *random_text(Test *t, uint32_t depth) {
    Text text = text_new(t->arena);
    causal_term_write(&text, t->symbols, random_term(t, depth), random_term_slots(t));
    return text_string(&text);
}

static ReferenceValue value_of_text(Test *t, const char *text) {
    const FragmentParser parser = parser_of(t);
    GroundCausalTerm parsed;
    const bool is_term = fragment_causal_term(&parser, "<term>", text, &parsed) == STATUS_OK;
    CU_ASSERT(is_term);
    return is_term ? reference_of_term(t, parsed.term, parsed.slots) : REFERENCE_ZERO;
}

static bool is_sound(Test *t, const CanonicalTerm *term, bool *is_used) {
    const ReferenceValue value = value_of_text(t, term->written);
    const char *before = term->written;
    VEC_EACH (const TermDerivationStep, step, &term->derivation.steps) {
        const bool only_reorders = strlen(step->term) == strlen(before);
        if (strcmp(step->term, before) == 0 || (step->law == LAW_COMMUTATIVITY && !only_reorders) ||
            !EXPECT_REFERENCE(t, value_of_text(t, step->term), value)) {
            return false;
        }
        is_used[step->law] = true;
        before = step->term;
    }
    return !term->derivation.complete || EXPECT_STRING(before, term->canonical);
}

TEST(derivations_keep_the_value_and_end_in_the_canonical_form) {
    const FragmentParser parser = parser_of(t);
    bool is_used[LAW_COUNT] = {false};
    int complete = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const char *text = random_text(t, 3);
        TermAnalysis analysis;
        REQUIRE(term_analyse(&parser, &text, 1, true, &analysis) == STATUS_OK);
        const CanonicalTerm *term = &analysis.terms[0];
        REQUIRE(is_sound(t, term, is_used));
        REQUIRE(strlen(term->canonical) == strlen(reference_spelling(t, value_of_text(t, text))));
        complete += term->derivation.complete;
    }
    CU_ASSERT(complete > ROUNDS * 9 / 10);
    for (Law law = 0; law < LAW_COUNT; law++) {
        CU_ASSERT(is_used[law]);
    }
}

TEST(terms_are_ordered_as_their_values_are) {
    const FragmentParser parser = parser_of(t);
    for (int round = 0; round < ROUNDS; round++) {
        const char *texts[] = {random_text(t, 2), random_text(t, 2)};
        TermAnalysis analysis;
        REQUIRE(term_analyse(&parser, texts, 2, false, &analysis) == STATUS_OK);
        const ReferenceValue first = value_of_text(t, texts[0]);
        const ReferenceValue second = value_of_text(t, texts[1]);
        const bool is_equal = analysis.relation == STRENGTH_EQUAL;
        REQUIRE((is_equal || analysis.relation == STRENGTH_WEAKER) ==
                reference_below(first, second));
        REQUIRE((is_equal || analysis.relation == STRENGTH_STRONGER) ==
                reference_below(second, first));
        REQUIRE(is_equal == !strcmp(analysis.terms[0].canonical, analysis.terms[1].canonical));
    }
}
