/* Random programs with variables and without a model. What why-unsat prints is put back together
 * as a plain program, and clingo judges whether it is a conflict, and a minimal one. */
#include "base/symbol_write.h"
#include "problem/variant.h"
#include "questions/why_unsat/diagnosis.h"
#include "tests/support/test.h"

enum { PROGRAMS = 8, RULES = 5, FACTS = 4 };

/* With `?` for a number, and `@` for a or b. The rules can derive all that the bounds could. */
static const char DERIVATIONS[] = "#const top = 3. d(1..top). { a(X) } :- d(X). { b(X) } :- d(X). "
                                  "c(Y) :- a(X), e(X,Y). c(Y) :- c(X), e(X,Y). -n(X) :- b(X).\n";
static const char *const REQUIREMENTS[] = {
    ":- @(X), @(Y), X < Y.",
    ":- e(X,Y), not @(X), not @(Y).",
    ":- e(X,_), @(X).",
    ":- e(_,X), not c(X).",
    ":- not @(?;?).",
    ":- not @(1..?).",
    ":- @(X), not e(X,_).",
    ":- d(X), @(X), not @(X+1), X < top.",
    ":- d(X), #count { Y : e(X,Y), @(Y) } < 1, @(X).",
    ":- N = #sum { X : @(X) }, N < ?+1.",
    ":- not @(X) : e(X,_).",
    ":- -n(X), c(X).",
    ":- d(X), not -n(X), X > ?.",
    "not @(X) :- e(X,?).",
    "X > ? :- @(X).",
    "1 { a(X); b(X) } 1 :- d(X).",
    "{ @(Y) : e(X,Y) } = 1 :- e(X,_).",
    "? #sum { X : @(X) : d(X) } 3.",
    "not a(X); not not b(Y) :- e(X,Y).",
    "odd(X) :- @(X), e(X,_), not odd(X).",
};

typedef struct {
    const char *start; /* the derivations, and the facts as choices */
    StringVec facts, requirements;
} Drawn;

static const char *filled(Test *t, const char *pattern) {
    Text text = text_new(t->arena);
    for (; *pattern != '\0'; pattern++) {
        const char *choices = *pattern == '?' ? "123" : *pattern == '@' ? "ab" : NULL;
        text_put_char(
            &text,
            *(choices == NULL ? pattern : choices + test_random(t, (uint32_t)strlen(choices))));
    }
    return text_string(&text);
}

static Drawn draw(Test *t) {
    Drawn drawn = {0};
    Text start = text_new(t->arena);
    for (uint32_t i = 0; i < FACTS; i++) {
        const char *atom = filled(t, "e(?,?)");
        text_format(&start, "{ %s }. ", atom);
        VEC_PUSH(t->arena, &drawn.facts, string_format(t->arena, "%s.", atom));
    }
    text_put(&start, DERIVATIONS);
    drawn.start = text_string(&start);
    for (uint32_t i = 0; i < RULES; i++) {
        VEC_PUSH(t->arena, &drawn.requirements,
                 filled(t, REQUIREMENTS[test_random(t, COUNT_OF(REQUIREMENTS))]));
    }
    return drawn;
}

/* `omitted` may be NO_ID. */
static const char *joined(Test *t, const char *start, const StringVec *lines, uint32_t omitted) {
    Text text = text_new(t->arena);
    text_put(&text, start);
    for (uint32_t i = 0; i < lines->count; i++) {
        text_format(&text, "%s\n", i == omitted ? "" : lines->items[i]);
    }
    return text_string(&text);
}

static Problem *problem_of(Test *t, const char *text) {
    const ProgramInput input = {"test.lp", text};
    const ProblemRequest request = {.program = {ARENA_COPY(t->arena, &input, 1), .input_count = 1}};
    Problem *problem = NULL;
    CU_ASSERT_FATAL(problem_load(t->arena, t->symbols, t->diagnostics, &request, &problem) ==
                    STATUS_OK);
    return problem;
}

static bool has_model(Test *t, const char *text) {
    Solution solution;
    CU_ASSERT_FATAL(problem_solve(problem_of(t, text), t->arena, (SolveRequest){0}, &solution) ==
                    STATUS_OK);
    return solution.satisfiability == SATISFIABLE;
}

static void expect_model(Test *t, const char *text, bool expected) {
    if (has_model(t, text) != expected) {
        EXPECT_STRING(text, expected ? "a program with a model" : "a program without a model");
    }
}

static void expect_minimal_conflict(Test *t, const char *start, const StringVec *parts) {
    expect_model(t, joined(t, start, parts, NO_ID), false);
    for (uint32_t i = 0; i < parts->count; i++) {
        expect_model(t, joined(t, start, parts, i), true);
    }
}

static const char *instance_words(Test *t, const Diagnosis *diagnosis, InstanceId instance) {
    const Background *background = diagnosis->deductions.background;
    return cite_instance(t->arena, background->program, background->ground, instance, NO_SYMBOL)
        .rule;
}

static void check_conflict(Test *t, const Drawn *drawn, const Diagnosis *diagnosis) {
    CU_ASSERT(diagnosis->conflict.is_minimal && diagnosis->conflict.is_narrowed);
    StringVec rules = {0};
    StringVec instances = {0};
    StringVec facts = {0};
    VEC_EACH (const Culprit, culprit, &diagnosis->conflict.culprits) {
        VEC_PUSH(t->arena, &rules,
                 cite_schema(t->arena, diagnosis->problem->program, culprit->schema).rule);
        VEC_EACH (const InstanceId, instance, &culprit->instances) {
            VEC_PUSH(t->arena, &instances, instance_words(t, diagnosis, *instance));
        }
    }
    VEC_EACH (const InputFact, fact, &diagnosis->foundation.facts) {
        VEC_PUSH(t->arena, &facts,
                 string_format(t->arena, "%s.", symbol_spelling(t->arena, t->symbols, fact->atom)));
    }
    const char *with_facts = joined(t, DERIVATIONS, &drawn->facts, NO_ID);
    expect_minimal_conflict(t, with_facts, &rules);
    expect_minimal_conflict(t, with_facts, &instances);
    if (diagnosis->has_enough_facts) {
        expect_minimal_conflict(t, joined(t, drawn->start, &instances, NO_ID), &facts);
    }
}

/* With the nearest model as the only one, each violation alone rules it out. */
static void check_violations(Test *t, const Diagnosis *diagnosis) {
    Text model = text_new(t->arena);
    text_put(&model, "#const top = 3. :- a(X), not was(a(X)). :- b(X), not was(b(X)).\n");
    VEC_EACH (const Symbol, atom, &diagnosis_world(diagnosis)->model->atoms) {
        const char *spelling = symbol_spelling(t->arena, t->symbols, *atom);
        text_format(&model, "%s. was(%s).\n", spelling, spelling);
    }
    /* The conflict is minimal, but obeying the instances outside it may cost more of its own. */
    const uint32_t count = diagnosis->nearest.violations.count;
    CU_ASSERT(count == 1 || (count > 1 && diagnosis->nearest.has_others == VERDICT_NO));
    VEC_EACH (const Violation, violation, &diagnosis->nearest.violations) {
        expect_model(t,
                     string_format(t->arena, "%s%s", text_string(&model),
                                   instance_words(t, diagnosis, violation->instance)),
                     false);
    }
}

TEST(conflicts_are_minimal_in_rules_instances_and_facts) {
    for (uint32_t found = 0; found < PROGRAMS;) {
        const Drawn drawn = draw(t);
        const char *text =
            joined(t, joined(t, DERIVATIONS, &drawn.facts, NO_ID), &drawn.requirements, NO_ID);
        Diagnosis diagnosis;
        const Status status = diagnosis_make(problem_of(t, text), &diagnosis);
        if (status == STATUS_OK) {
            check_conflict(t, &drawn, &diagnosis);
            check_violations(t, &diagnosis);
            found++;
        } else if (status != STATUS_WRONG_PREMISE) {
            EXPECT_STRING(text_string(&t->messages), text);
            return;
        }
    }
}
