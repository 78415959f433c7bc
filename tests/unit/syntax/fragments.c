#include "tests/unit/syntax/loading.h"

#include "base/symbol_write.h"
#include "syntax/parse/fragment.h"

static FragmentParser parser_of(Test *t) {
    text_clear(&t->messages);
    return (FragmentParser){t->arena, t->symbols, sources_new(t->arena, t->diagnostics),
                            t->diagnostics};
}

static const char *atom_read(Test *t, const char *text) {
    const FragmentParser parser = parser_of(t);
    const Term *atom;
    return fragment_atom(&parser, "<atom>", text, &atom) == STATUS_OK ? term_text(t, atom)
                                                                      : messages(t);
}

TEST(an_atom_may_be_a_pattern_or_a_signature) {
    EXPECT_STRING(atom_read(t, " -flies( tux )."), "-flies(tux)");
    EXPECT_STRING(atom_read(t, "path(X,_)"), "path(X,_)");
    EXPECT_STRING(atom_read(t, "-reach/2"), "-reach(_,_)");
    EXPECT_STRING(atom_read(t, "fwd/0"), "fwd");
    EXPECT_CONTAINS(atom_read(t, ""), "<atom>:1:1: error: expected an atom");
    EXPECT_CONTAINS(atom_read(t, "p(1"), "<atom>:1:2: error: this '(' is never closed");
    EXPECT_CONTAINS(atom_read(t, "p(a)/1"), "is not an atom");
    EXPECT_CONTAINS(atom_read(t, "p/2000000000"), "up to 65,536 arguments");
}

TEST(assumptions_are_atoms_with_or_without_not) {
    const FragmentParser parser = parser_of(t);
    Literals literals;
    REQUIRE(fragment_literals(&parser, "<assume>", "a, not -b(_)", &literals) == STATUS_OK);
    CU_ASSERT(literals.count == 2 && literals.items[1].sign == SIGN_NOT);
    CU_ASSERT_EQUAL(fragment_literals(&parser, "<assume>", "a, p(X)", &literals), STATUS_BAD_INPUT);
    EXPECT_CONTAINS(messages(t), "<assume>:1:6: error: a variable has no value here");
    CU_ASSERT_EQUAL(fragment_literals(&parser, "<assume>", "1 < 2", &literals), STATUS_BAD_INPUT);
}

static const char *causal_text(Test *t, GroundCausalTerm term) {
    Text text = text_new(t->arena);
    causal_term_write(&text, t->symbols, term.term, term.slots);
    return text_string(&text);
}

static const char *causal_term_read(Test *t, const char *text) {
    const FragmentParser parser = parser_of(t);
    GroundCausalTerm term;
    return fragment_causal_term(&parser, "<term>", text, &term) == STATUS_OK ? causal_text(t, term)
                                                                             : messages(t);
}

TEST(a_dot_applies_in_a_causal_term) {
    EXPECT_STRING(causal_term_read(t, "(a.b+1.0)*-f(-x,(-1,\"a.b\"))^c"),
                  "(a·b + 1·0) * -f(-x,(-1,\"a.b\"))·c");
    EXPECT_CONTAINS(causal_term_read(t, "a+"), "<term>:1:3: error: expected a label");
    EXPECT_CONTAINS(causal_term_read(t, "a b"), "<term>:1:3: error: expected an operator");
    EXPECT_CONTAINS(causal_term_read(t, "r(X)"), "<term>:1:3: error: expected a value");
}

TEST(an_interpretation_has_one_assignment_a_line) {
    const FragmentParser parser = parser_of(t);
    const SourceFile *file;
    const char *text = "% values\n-p(1) = a.b. %! first\n\nq = 1\nr =\ns = a";
    REQUIRE(sources_add(parser.sources, "values", slice_of(text), false, &file) == STATUS_OK);
    AssignmentVec found = {0};
    CU_ASSERT_EQUAL(fragment_interpretation(&parser, file, &found), STATUS_BAD_INPUT);
    EXPECT_CONTAINS(messages(t), "values:5:4: error: expected a label");
    REQUIRE(found.count == 2);
    EXPECT_STRING(symbol_spelling(t->arena, t->symbols, found.items[0].atom), "-p(1)");
    EXPECT_STRING(causal_text(t, found.items[0].value), "a·b");
}
