#include "tests/unit/syntax/loading.h"

TEST(a_single_colon_gives_a_label_when_one_head_follows) {
    static const char *const READINGS[][2] = {
        {"a: fwd :- port, starb.", "a :: fwd :- port, starb."},
        {"n: -flies(tux,f(1;2)).", "n :: -flies(tux,f(1;2))."},
        {"c: 1 { p; q : r }.", "c :: 1 { p; q : r }."},
        {"c: |N;1| { p }.", "c :: |(N;1)| { p }."},
        {"c: :- p, q.", "c :: :- p, q."},
        {"c: p(X) : q(X), r.", "c :: p(X) : q(X), r."},
        {"(a+b)^c: p; q.", "(a + b)·c :: p; q."},
        {"1: p.", "1 :: p."},
        {"seat(G,T):table(T) :- guest(G).", "seat(G,T) : table(T) :- guest(G)."},
        {"go : ready :- start.", "go : ready :- start."},
        {"a: b, c.", "a : b, c."},
        {"a: b | c.", "a : b; c."},
        {"p: q; r: s.", "p : q; r : s."},
        {"-a: b.", "-a : b."},
    };
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        EXPECT_STRING(rules_of(t, loaded(t, READINGS[i][0])), READINGS[i][1]);
    }
}

TEST(clingo_syntax_turns_the_single_colon_off) {
    const ProgramInput input = {"test.lp", "a: p. b :: q."};
    const Program *program;
    REQUIRE(try_request(t, (ProgramRequest){&input, 1, .clingo_syntax = true}, &program) ==
            STATUS_OK);
    EXPECT_STRING(rules_of(t, program), "a : p. b :: q.");
    EXPECT_STRING(messages(t), "");
}

TEST(neither_reading_of_a_colon_goes_wrong_in_silence) {
    loaded(t, "go: ready. :- not go.");
    EXPECT_CONTAINS(messages(t), "1:1: warning: 'go:' is read as a label, but go is also an atom");
    loaded(t, "q(1). r(X): p(X) :- q(X).");
    EXPECT_CONTAINS(messages(t),
                    "1:7: warning: this is read as a conditional head, but r/1 occurs");
    loaded(t, "f: c. a: p; q.");
    EXPECT_CONTAINS(messages(t), "1:7: warning: this is read as a conditional head");
    loaded(t, "go :: go. a : b. :- a. c(X) : b(X). #show c/1. p: q; r: s.");
    EXPECT_STRING(messages(t), "");
}

TEST(causal_terms_have_their_own_precedence) {
    EXPECT_STRING(rules_of(t, loaded(t, "a+b^c*\"d\"·(e(X)+-f) :: p(X) :- q(X).")),
                  "a + b·c * \"d\"·(e(X) + -f) :: p(X) :- q(X).");
}

TEST(a_rule_labelled_zero_is_dropped_with_its_annotations) {
    const Program *program =
        loaded(t, "a*0 :: p :- q.\n%!mute_body\n%!label 0\nr.\n0+a :: s :- q. 0: u.\n");
    EXPECT_STRING(stripped(t, program), "s :- q.\n");
    CU_ASSERT_EQUAL(program->statements.items[0].number, 1);
    CU_ASSERT_EQUAL(program->predicates.count, 2);
}

TEST(a_label_has_one_value_in_each_instance) {
    EXPECT_CONTAINS(refusal(t, "r(X,Y) :: { p(Y) : q(Y) } :- s(X).", STATUS_BAD_INPUT),
                    "1:5: error: the label's variable Y has no value");
    EXPECT_CONTAINS(refusal(t, "%!trace_rule {\"%\", X}\np.", STATUS_BAD_INPUT),
                    "1:20: error: the label's variable X");
    EXPECT_CONTAINS(refusal(t, "%!trace {p(X), \"%\", Y}.", STATUS_BAD_INPUT),
                    "1:21: error: the label's variable Y");
    EXPECT_CONTAINS(refusal(t, "r(1..2) :: p.", STATUS_BAD_INPUT), "1:3: error: a label has one");
    EXPECT_CONTAINS(refusal(t, "r(_) :: p.", STATUS_BAD_INPUT), "1:3: error: a label has one");
}

TEST(an_annotation_labels_the_next_rule) {
    const Program *program =
        loaded(t, "%!label hop(Y)\n#show.\nr(Y) :- e(Y). %!trace_rule {\"old\"}\n"
                  "%!trace_rule {\"% is\", X+1, Spare}. % why\n%!mute_body.\n"
                  ":- p(X).\n% !label a\n%%!label b\n%!important\nq.");
    EXPECT_STRING(rules_of(t, program), "hop(Y) :: r(Y) :- e(Y). \"% is\" :: :- p(X). q.");
    EXPECT_CONTAINS(messages(t), "4:15: warning: this text has 1 '%' for 2 terms");
    const Statement *constraint = &program->statements.items[2];
    CU_ASSERT(constraint->mutes_body && !program->statements.items[3].mutes_body);
    CU_ASSERT(constraint->label->slots[0].is_template);
    CU_ASSERT_EQUAL(constraint->label->slots[0].fillers.count, 1);
}

TEST(annotations_that_have_no_effect_get_a_warning) {
    loaded(t, "%!trace_rul {\"a\"}\n%!label a\nb :: p.\n%!label c");
    EXPECT_CONTAINS(
        messages(t),
        "1:3: warning: '%!trace_rul' is read as a comment; did you mean '%!trace_rule'?");
    EXPECT_CONTAINS(messages(t), "2:9: warning: this label is not used");
    EXPECT_CONTAINS(messages(t), "4:1: warning: this annotation is about the next rule");
}

static const char *annotations_of(Test *t, const char *text) {
    Text out = text_new(t->arena);
    const Program *program = loaded(t, text);
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        text_format(&out, "%c %s %u %u;", "TASM"[annotation->kind], term_text(t, annotation->atom),
                    annotation -> label.fillers.count, annotation->body.count);
    }
    return text_string(&out);
}

TEST(both_dialects_of_xclingo_mean_the_same) {
    const char *expected = "T -t(X) 2 2;S w(X) 0 1;M d(_) 0 0;";
    EXPECT_STRING(annotations_of(t, "%!trace {-t(X), \"% %\", X, T} :- u(T), T > 0.\n"
                                    "%!show_trace {w(X)} :- X > 1.\n%!mute {d(_)}."),
                  expected);
    EXPECT_STRING(annotations_of(t, "%!trace {\"% %\",X,T} -t(X) : u(T), T > 0.\n"
                                    "%!show_trace w(X) : X > 1.\n%!mute d(_)."),
                  expected);
    CU_ASSERT(loaded(t, "%!trace {p, \"a\"}.")->has_labels);
    CU_ASSERT_FALSE(loaded(t, "%!show_trace p.")->has_labels);
}
