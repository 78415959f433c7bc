/* What why-not says about random programs with variables, checked by clingo: each claim becomes a
 * rule that fires in the model exactly if the claim is wrong. */
#include "questions/why_not/why_not.h"
#include "base/symbol_write.h"
#include "reduct/reduct.h"
#include "report/parts/reason_words.h"
#include "tests/support/test.h"

#include <stdio.h>

enum { PROGRAMS = 60 };

#define PICK(t, options) (options)[test_random((t), COUNT_OF(options))]

static void write_rule(Test *t, Text *out) {
    static const char *const HEADS[] = {
        "p(X)",    "q(X)",        "q(Y)",          "r(X,Y)",   "r(Y,Y)",
        "s",       "w(f(X))",     "w(g(X,Y))",     "{ p(X) }", "{ q(Y); s }",
        "p(X); s", "q((X*Y)\\4)", "r(X,(Y+1)\\4)", "-q(X)",    "{ r(X,Z) : d(Z) } 1",
    };
    static const char *const BINDERS[] = {
        "e(X,Y)",
        "e(Y,X)",
        "r(X,Y)",
        "p(X); q(Y)",
        "d(X); e(X,Y)",
        "w(f(X)); d(Y)",
        "w(g(X,Y))",
        "p(X); Y = 1..2",
        "q(X+1); d(X); d(Y)",
        "r(X,X); d(Y)",
        "r(X,V); r(Y,V); X != Y",
        "p(X); p(Y); X < Y",
        "e(X,V); e(Y,V); q(Y); X != Y",
    };
    static const char *const TESTS[] = {
        "p(Y)",
        "q(X)",
        "s",
        "not p(X)",
        "not q(Y)",
        "not s",
        "not r(X,_)",
        "not not q(X)",
        "X < Y",
        "X + Y = 4",
        "6/(X-1) > 2",
        "r(_,Y)",
        "w(g(_,X))",
        "-q(Y)",
        "q(Z) : e(X,Z)",
        "not p(Z) : r(Z,Y)",
        "#count { Z : r(X,Z) } >= 2",
        "Y = #max { Z : p(Z) }",
        "not 1 { q(Z) : d(Z) } 2",
        "#sum { Z : e(Z,Y), q(Z) } < X",
    };
    text_format(out, "%s :- ", PICK(t, HEADS));
    text_put(out, PICK(t, BINDERS));
    for (uint32_t count = test_random(t, 3); count > 0; count--) {
        text_format(out, "; %s", PICK(t, TESTS));
    }
    text_put(out, ".\n");
}

static const char *random_program(Test *t) {
    Text text = text_new(t->arena);
    text_put(&text, "d(1..3).\n");
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t from = 1 + test_random(t, 3);
        text_format(&text, "e(%u,%u).\n", from, 1 + test_random(t, 3));
    }
    text_format(&text, "p(%u). { q(2) }.\n", 1 + test_random(t, 3));
    for (uint32_t count = 5 + test_random(t, 5); count > 0; count--) {
        write_rule(t, &text);
    }
    return text_string(&text);
}

static Problem *load(Test *t, const char *text) {
    ProgramInput *input = ARENA_NEW(t->arena, ProgramInput);
    *input = (ProgramInput){"test.lp", text};
    const ProblemRequest request = {
        .program = {.inputs = input, .input_count = 1, .clingo_syntax = true}};
    Problem *problem = NULL;
    CU_ASSERT_FATAL(problem_load(t->arena, t->symbols, t->diagnostics, &request, &problem) ==
                    STATUS_OK);
    return problem;
}

typedef struct {
    Test *t;
    const Reasons *reasons;
    Text rules;
    StringVec claims;
    uint32_t obstacles; /* those met so far, as bits */
} Audit;

static const char *spelling(const Audit *audit, Symbol symbol) {
    return symbol_spelling(audit->t->arena, audit->t->symbols, symbol);
}

static void claim(Audit *audit, const char *body, bool holds) {
    const uint32_t number = audit->claims.count;
    text_format(&audit->rules, "holds(%u) :- %s.\nwrong(%u) :- %s holds(%u).\n", number, body,
                number, holds ? "not" : "", number);
    VEC_PUSH(audit->t->arena, &audit->claims, body);
}

static void audit_blockers(Audit *audit, const BlockerVec *blockers) {
    VEC_EACH (const Blocker, blocker, blockers) {
        audit->obstacles |= 1U << blocker->obstacle;
        if (blocker->obstacle == OBSTACLE_MISSING) {
            CU_ASSERT_EQUAL(audit->reasons->list.items[blocker->reason].atom, blocker->atom);
        } else if (blocker->obstacle == OBSTACLE_UNDEFINED) {
            claim(audit, string_format(audit->t->arena, "Value = %s", blocker->literal), false);
        } else if (blocker->nuance == NUANCE_ONLY_ITSELF) {
            claim(audit, blocker->literal, true); /* it is the body as a whole that fails */
        } else if (blocker->source != NULL || blocker->obstacle >= OBSTACLE_CHOICE) {
            claim(audit, blocker->literal, false);
        }
        CU_ASSERT(blocker->obstacle != OBSTACLE_VIOLATED);
        VEC_EACH (const Evidence, evidence, &blocker->evidence) {
            const Proofs *proofs = audit->reasons->world->proofs;
            claim(audit, spelling(audit, evidence->atom), true);
            CU_ASSERT_EQUAL(proofs->steps.items[evidence->proof].atom, evidence->atom);
        }
        audit_blockers(audit, &blocker->details);
    }
}

/* The body as it is shown fails, unless the blame is on the head. */
static void audit_miss(Audit *audit, const NearMiss *miss) {
    CU_ASSERT_FATAL(miss->blockers.count > 0);
    const char *neck =
        strstr(near_miss_words(audit->t->arena, audit->reasons->world->program, miss), " :- ");
    const Blocker *first = &miss->blockers.items[0];
    if (neck != NULL && (first->source != NULL || first->obstacle >= OBSTACLE_CHOICE)) {
        const Slice body = {neck + strlen(" :- "), strlen(neck) - strlen(" :- .")};
        claim(audit, slice_copy(audit->t->arena, body), first->source == NULL);
    }
    audit_blockers(audit, &miss->blockers);
}

static bool claims_hold(Audit *audit) {
    Test *t = audit->t;
    audit->rules = text_new(t->arena);
    audit->claims = (StringVec){0};
    VEC_EACH (const Symbol, atom, &audit->reasons->world->model->atoms) {
        text_format(&audit->rules, "%s.\n", spelling(audit, *atom));
    }
    VEC_EACH (const Reason, reason, &audit->reasons->list) {
        claim(audit, spelling(audit, reason->atom), false);
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            audit_miss(audit, miss);
        }
    }
    ChosenModels chosen;
    if (choose_models(load(t, text_string(&audit->rules)), 1, &chosen) != STATUS_OK) {
        return false;
    }
    const Signature wrong = {.name = symbol_string(t->symbols, slice_of("wrong")), .arity = 1};
    VEC_EACH (const Symbol, atom, &chosen.models.items[0].atoms) {
        if (signature_equal(symbol_signature(t->symbols, *atom), wrong)) {
            const Symbol number = symbol_arguments(t->symbols, *atom)[0];
            printf("\nwrong about %s",
                   audit->claims.items[symbol_number_value(t->symbols, number)]);
            return false;
        }
    }
    return true;
}

/* Asks about every atom and pattern of a list that is false. */
static void ask_all(Test *t, Problem *problem, Reasons *reasons) {
    static const char *const PATTERNS[] = {
        "s",      "p(1)",   "p(2)",   "p(3)",   "q(0)",    "q(1)",      "q(3)",      "-q(_)",
        "r(1,2)", "r(3,1)", "r(X,X)", "r(_,3)", "w(f(_))", "w(g(X,X))", "w(g(2,_))", "w(_)",
    };
    SymbolVec slots = {0};
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++) {
        const Term *term;
        CU_ASSERT_FATAL(fragment_atom(&problem->fragments, "<atom>", PATTERNS[i], &term) ==
                        STATUS_OK);
        SymbolVec matches = {0};
        CU_ASSERT_FATAL(world_match(reasons->world, term, t->arena, &matches) == STATUS_OK);
        if (matches.count == 0) {
            const Clause *clause =
                query_of_pattern(reasons->world->reduct->rules, term).clauses.items[0];
            VEC_EXTEND(t->arena, &slots, clause->slot_names.count);
            reasons_ask_atom(reasons, pattern_of_expr(reasons->world->program->symbols,
                                                      clause->head, slots.items));
        }
    }
}

TEST(every_blocker_is_true_of_the_model) {
    Audit audit = {.t = t};
    for (uint32_t i = 0; i < PROGRAMS; i++) {
        const char *text = random_program(t);
        Problem *problem = load(t, text);
        ChosenWorld chosen;
        const Status status = choose_world(problem, &(GoalVec){0}, GOALS_FALSE, &chosen);
        if (status == STATUS_WRONG_PREMISE) {
            continue;
        }
        REQUIRE(status == STATUS_OK);
        Reasons *reasons = reasons_new(chosen.world);
        ask_all(t, problem, reasons);
        text_clear(&t->messages);
        audit.reasons = reasons;
        const bool is_sound = reasons_find(reasons) == STATUS_OK && claims_hold(&audit);
        if (!is_sound) {
            printf("\n%s%s", text, text_string(&t->messages));
        }
        REQUIRE(is_sound);
        CU_ASSERT(reasons->list.count == 0 || reasons->root_causes.count > 0);
    }
    const uint32_t usual = 1U << OBSTACLE_MISSING | 1U << OBSTACLE_PRESENT |
                           1U << OBSTACLE_COMPARISON | 1U << OBSTACLE_AGGREGATE |
                           1U << OBSTACLE_COUNTEREXAMPLE | 1U << OBSTACLE_CHOICE;
    CU_ASSERT_EQUAL(audit.obstacles & usual, usual);
}
