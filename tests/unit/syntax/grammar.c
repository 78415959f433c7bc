#include "tests/unit/syntax/loading.h"

#include "syntax/variables.h"
#include "syntax/write/term_write.h"

static const Term *argument_of(Test *t, const char *term) {
    const Program *program = loaded(t, string_format(t->arena, "p(_,%s).", term));
    return program->statements.items[0].head.literal->atom->arguments[1];
}

TEST(rules_in_the_usual_style_are_written_as_they_were_read) {
    static const char *const RULES[] = {
        "reach(Y) :- reach(X), edge(X,Y), X < Y.",
        "-p(_a,b',_'C) :- not -q, not not r(_), #true, not #false.",
        ":- 1 < X <= Y != 5, not X = 2.",
        ":- .",
        "not a :- b.",
        "a; b : c, not d; -e :- f.",
        "1 { p(X) : q(X), r; not s } 2.",
        "{ } = 0.",
        "2 <= #sum { 2,I : take(I) : item(I);  : other } < 4.",
        "p :- N = #count { X,Y : q(X,Y); 1; : r; :  }, not #sum+ { } > 1, not not 1 { a }.",
        "p :- #min { X : q(X) } != #sup, #inf < #max { 1 }.",
        "p :- a : b, c; d :; e.",
        "p(1..n,(a;(b,c)),f(X;Y,1;),(),(X,),|X-1|,~X,\"a\\\"b\\\\\\n\").",
    };
    for (size_t i = 0; i < COUNT_OF(RULES); i++) {
        EXPECT_STRING(rules_of(t, loaded(t, RULES[i])), RULES[i]);
    }
}

TEST(other_spellings_give_the_same_tree) {
    EXPECT_STRING(rules_of(t, loaded(t, "a | b, c :- d; 1 <> 2, 1 == 1. e :- .")),
                  "a; b; c :- d, 1 != 2, 1 = 1. e.");
    EXPECT_STRING(
        rules_of(t, loaded(t, "p(0x1F,0o10,0b11,f(),(,),(a,b,),((a)),#infimum,(X;Y,Z)).")),
        "p(31,8,3,f,(),(a,b),a,#inf,(X;(Y,Z))).");
    EXPECT_STRING(rules_of(t, loaded(t, "s ← ⊤. a ← b ∧ not ¬c. ⊥ ← ⊤ ∧ a.")),
                  "s. a :- b, not -c. #false :- #true, a.");
}

TEST(operators_have_the_precedence_of_clingo) {
    static const char *const SAME[][2] = {
        {"A..(B^(C?(D&(E+(F*(G**(-H)))))))", "A..B^C?D&E+F*G**-H"},
        {"(((((((~A)**B)\\C)-D)&E)?F)^G)..H", "~A**B\\C-D&E?F^G..H"},
        {"(A-B)-C", "A-B-C"},
        {"A**(B**C)", "A**B**C"},
        {"A-(B-C)", "A-(B-C)"},
        {"(A**B)**C", "(A**B)**C"},
        {"-(A**B)", "-(A**B)"},
    };
    for (size_t i = 0; i < COUNT_OF(SAME); i++) {
        EXPECT_STRING(term_text(t, argument_of(t, SAME[i][0])), SAME[i][1]);
        EXPECT_STRING(term_text(t, argument_of(t, SAME[i][1])), SAME[i][1]);
    }
}

TEST(ground_terms_are_folded_unless_a_constant_may_be_negated) {
    CU_ASSERT_EQUAL(argument_of(t, "f(a,-1,(\"s\",#sup))")->kind, TERM_SYMBOL);
    CU_ASSERT_EQUAL(argument_of(t, "f(-n)")->kind, TERM_FUNCTION);
    CU_ASSERT_EQUAL(argument_of(t, "-2147483648")->symbol, symbol_number(t->symbols, INT32_MIN));
    EXPECT_STRING(messages(t), "");
    CU_ASSERT_EQUAL(argument_of(t, "4294967297")->symbol, symbol_number(t->symbols, 1));
    EXPECT_CONTAINS(messages(t), "test.lp:1:5: warning: numbers wrap around");
}

TEST(comments_nest_and_a_line_comment_hides_the_end_of_a_block) {
    const char *text = "#! a.\n%* b. %* c. *% d. % *% e.\n*% p. %**% q(\"%\"). % f.\n%";
    EXPECT_STRING(rules_of(t, loaded(t, text)), "p. q(\"%\").");
}

TEST(directives_have_their_kinds_and_only_rules_have_numbers) {
    const Program *program = loaded(
        t, "p(1..2). :- q. #external e(X) : p(X). [true] :~ p(X). [X@1,a] #maximise{ 1,a : q; 2 }."
           "#edge (a,b;b,c) : q. #show. #show -p/1. #show X : p(X). #heuristic q. [1@2,sign]"
           "#project p/1. #project -p(X) : q. #defined -q/0. #program step(t,u). {q}.");
    Text kinds = text_new(t->arena);
    VEC_EACH (const Statement, statement, &program->statements) {
        text_format(&kinds, "%c%u", "RXOESD"[statement->kind], statement -> number);
    }
    EXPECT_STRING(text_string(&kinds), "R0R1X0O0O0E0S0S0S0D0D0D0D0D0R2");
    CU_ASSERT(program->optimises && !program->has_labels && !program->is_incremental);
    CU_ASSERT_EQUAL(VEC_LAST(&program->statements).part->parameter_count, 2);
}

static const char *constant_with(Test *t, const char *text, const char *given) {
    const ProgramInput input = {"test.lp", text};
    const ProgramRequest request = {&input, 1,
                                    .constants = {.items = &given, .count = given != NULL}};
    const Program *program;
    return try_request(t, request, &program) == STATUS_OK
               ? term_text(t, program->constants.items[0].value)
               : messages(t);
}

TEST(an_overriding_constant_wins_and_equals_clash) {
    EXPECT_STRING(constant_with(t, "#const n=1.", "n=2+3"), "2+3");
    EXPECT_STRING(constant_with(t, "#const n=1. [override] #const n=2. [default]", NULL), "1");
    EXPECT_CONTAINS(constant_with(t, "#const n=1. #const n=1.", NULL),
                    "1:13: error: the constant n is defined twice");
    EXPECT_CONTAINS(constant_with(t, "#const n=1. [override]", "n=2"), "defined twice");
    EXPECT_CONTAINS(constant_with(t, "#const a=f(b).", "b=a+1"), "in terms of itself");
    EXPECT_CONTAINS(constant_with(t, "", "n=1..2"),
                    "<constant>:1:3: error: a constant has one value");
}

static Signature signature_of(Test *t, const char *name, uint32_t arity) {
    return (Signature){.name = symbol_string(t->symbols, slice_of(name)), .arity = arity};
}

TEST(predicates_know_whether_they_are_defined) {
    const Program *program = loaded(t, "p(1;2,3) :- q. {r : s}. not u. #external e. :~ w. [1]");
    Text found = text_new(t->arena);
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        text_format(&found, "%s/%u%c", symbol_text(t->symbols, predicate->signature.name).bytes,
                    predicate->signature.arity, predicate->is_defined ? '+' : '-');
    }
    EXPECT_STRING(text_string(&found), "p/1+p/2+q/0-r/0+s/0-u/0-e/0+w/0-");
    CU_ASSERT_PTR_NULL(program_predicate(program, signature_of(t, "p", 3)));
}

TEST(near_predicates_come_nearest_first) {
    const Program *program = loaded(t, "parnet(a,b). other. parent(a). -parent(a,b). parent(a,b).");
    const Predicate *near[4];
    const Predicate *all = program->predicates.items;
    REQUIRE(program_near_predicates(program, signature_of(t, "parent", 2), near, 4) == 3);
    CU_ASSERT(near[0] == &all[3] && near[1] == &all[2] && near[2] == &all[0]);
    REQUIRE(program_near_predicates(program, signature_of(t, "parent", 2), near, 1) == 1);
    CU_ASSERT_PTR_EQUAL(near[0], &all[3]);
}

static const char *globals_of(Test *t, const char *rule) {
    SymbolVec names = {0};
    statement_global_variables(loaded(t, rule)->statements.items, t->arena, &names);
    Text text = text_new(t->arena);
    VEC_EACH (const Name, name, &names) {
        text_append(&text, symbol_text(t->symbols, *name));
    }
    return text_string(&text);
}

TEST(global_variables_come_in_the_order_of_the_text) {
    EXPECT_STRING(globals_of(t, "L { p(X,Y) : q(Y) } U :- r(Z,_), s(X), t(W) : u(W)."), "LXUZ");
    EXPECT_STRING(globals_of(t, "a(X) : b(X); c(Y) :- #sum { V : d(V,Z) } > N, Z < M."), "YZNM");
}

static bool fill_in(void *context, const Term *term, Text *out) {
    text_put(out, term->kind == TERM_VARIABLE ? context : "");
    return term->kind == TERM_VARIABLE;
}

TEST(a_writer_can_replace_terms) {
    Text text = text_new(t->arena);
    statement_write(&text, &(TermWriter){t->symbols, fill_in, "7"},
                    loaded(t, "p(X;2*(X+1)) :- X < 9.")->statements.items);
    EXPECT_STRING(text_string(&text), "p(7;2*(7+1)) :- 7 < 9.");
}
