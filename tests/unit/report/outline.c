#include "report/fold/outline.h"

#include "base/symbol_write.h"
#include "tests/support/test.h"

static Proofs *new_proofs(Test *t) {
    Program *program = ARENA_NEW(t->arena, Program);
    Proofs *proofs = ARENA_NEW(t->arena, Proofs);
    program->symbols = t->symbols;
    proofs->program = program;
    return proofs;
}

static Signature unary(Test *t, const char *name) {
    return (Signature){.name = symbol_string(t->symbols, slice_of(name)), .arity = 1};
}

static StepId add(Test *t, Proofs *proofs, const char *name, uint32_t number,
                  const StepId *premises, uint32_t count) {
    const Symbol argument = symbol_number(t->symbols, (int32_t)number);
    const Step step = {.atom = symbol_function(t->symbols, unary(t, name), &argument),
                       .premises = ARENA_COPY(t->arena, premises, count),
                       .premise_count = count};
    VEC_PUSH(t->arena, &proofs->steps, step);
    return proofs->steps.count - 1;
}

static StepId add_chain(Test *t, Proofs *proofs, uint32_t length) {
    StepId reach = add(t, proofs, "reach", 0, NULL, 0);
    for (uint32_t i = 1; i <= length; i++) {
        const StepId premises[] = {reach, add(t, proofs, "edge", i, NULL, 0)};
        reach = add(t, proofs, "reach", i, premises, 2);
    }
    return reach;
}

static const char *listing(Test *t, const Proofs *proofs, const Outline *outline) {
    Text out = text_new(t->arena);
    VEC_EACH (const OutlineNode, node, &outline->nodes) {
        if (node->kind == OUTLINE_STEP) {
            symbol_write(&out, t->symbols, proofs->steps.items[node->step].atom);
            text_put(&out, node->repeated ? "^ " : " ");
        } else {
            text_format(&out, "[%c %s: %s] ", "?RFDH"[node->kind], node -> summary.size,
                        node->summary.examples);
        }
    }
    return text_string(&out);
}

static const char *folded(Test *t, const Proofs *proofs, StepId root, Style style) {
    const Outline outline =
        outline_new(t->arena, proofs, &root, 1, &style, style_most_nodes(&style));
    return listing(t, proofs, &outline);
}

TEST(a_proof_that_just_fits_does_not_fold) {
    Proofs *proofs = new_proofs(t);
    const StepId root = add_chain(t, proofs, 10);
    CU_ASSERT_PTR_NULL(strchr(folded(t, proofs, root, (Style){.max_nodes = 21}), '['));
    CU_ASSERT_PTR_NOT_NULL(strchr(folded(t, proofs, root, (Style){.max_nodes = 20}), '['));
}

TEST(a_run_of_a_million_steps_keeps_both_ends) {
    Proofs *proofs = new_proofs(t);
    const char *shown = folded(t, proofs, add_chain(t, proofs, 500000), (Style){0});
    EXPECT_CONTAINS(shown, "reach(0) edge(1) reach(1)");
    EXPECT_CONTAINS(shown, "[R 999,984 steps: reach(4) … reach(499995), edge/1]");
    EXPECT_CONTAINS(shown, "edge(500000) reach(500000)");
}

TEST(a_fan_keeps_its_ends_and_each_predicate) {
    Proofs *proofs = new_proofs(t);
    StepId premises[1000];
    for (uint32_t i = 0; i < COUNT_OF(premises); i++) {
        premises[i] = add(t, proofs, i == 500 ? "chair" : "vote", i, NULL, 0);
    }
    const StepId root = add(t, proofs, "passed", 0, premises, COUNT_OF(premises));
    EXPECT_STRING(folded(t, proofs, root, (Style){0}),
                  "vote(0) vote(1) vote(2) chair(500) vote(501) vote(998) vote(999) "
                  "[F 993 steps: vote(3) … vote(997)] passed(0) ");
}

TEST(depth_and_hide_fold_small_proofs_too) {
    Proofs *proofs = new_proofs(t);
    const StepId root = add_chain(t, proofs, 3);
    EXPECT_STRING(folded(t, proofs, root, (Style){.depth = 1}),
                  "[D 4 steps: reach(0), reach(1), edge/1] reach(2) edge(3) reach(3) ");
    Style style = {0};
    VEC_PUSH(t->arena, &style.hidden, unary(t, "edge"));
    EXPECT_STRING(folded(t, proofs, root, style),
                  "[H 3 steps: edge(1) … edge(3)] reach(0) reach(1) reach(2) reach(3) ");
}

TEST(a_series_of_outlines_unfolds_each_step_once) {
    Proofs *proofs = new_proofs(t);
    const Style style = {0};
    Outliner *outliner = outliner_new(t->arena, proofs, &style);
    StepId root = add_chain(t, proofs, 2);
    outliner_next(outliner, t->arena, &root, 1, DEFAULT_MAX_NODES);
    root = add(t, proofs, "done", 0, &root, 1);
    const Outline second = outliner_next(outliner, t->arena, &root, 1, DEFAULT_MAX_NODES);
    EXPECT_STRING(listing(t, proofs, &second), "reach(2)^ done(0) ");
}

/* Deep, wide and shared in turn. The last step is the root. */
static void add_random_steps(Test *t, Proofs *proofs) {
    static const char *const NAMES[] = {"a", "b", "c", "d", "e", "f", "g", "h"};
    const uint32_t count = 2 + test_random(t, 1500), reach = 1U << test_random(t, 11);
    for (StepId id = 0; id < count; id++) {
        StepId premises[61];
        uint32_t wanted = test_random(t, test_random(t, 40) == 0 ? 60 : 4);
        wanted = id == 0 ? 0 : wanted + (test_random(t, 4) != 0);
        for (uint32_t i = 0; i < wanted; i++) {
            premises[i] = id - 1 - test_random(t, reach < id ? reach : id);
        }
        add(t, proofs, NAMES[test_random(t, COUNT_OF(NAMES))], id, premises,
            ids_sort_unique(premises, wanted));
    }
}

static uint32_t steps_under(Test *t, const Proofs *proofs, StepId root) {
    bool *used = ARENA_ARRAY(t->arena, bool, root + 1);
    uint32_t count = 0;
    used[root] = true;
    for (StepId id = root + 1; id-- > 0;) {
        const Step *step = &proofs->steps.items[id];
        count += used[id];
        for (uint32_t i = 0; used[id] && i < step->premise_count; i++) {
            used[step->premises[i]] = true;
        }
    }
    return count;
}

/* Every node leads to the root, and an arrow between two steps is one of the proof. */
static bool is_well_connected(Test *t, const Proofs *proofs, const Outline *outline) {
    bool *used = ARENA_ARRAY(t->arena, bool, outline->nodes.count);
    bool sound = true;
    used[outline->roots.items[0]] = true;
    for (uint32_t i = outline->nodes.count; sound && i-- > 0;) {
        const OutlineNode *node = &outline->nodes.items[i];
        const Step *step = &proofs->steps.items[node->step];
        sound = used[i];
        VEC_EACH (const uint32_t, index, &node->premises) {
            if (*index >= i) {
                return false;
            }
            const OutlineNode *premise = &outline->nodes.items[*index];
            used[*index] = true;
            sound &= node->kind != OUTLINE_STEP || premise->kind != OUTLINE_STEP ||
                     ids_contain(step->premises, step->premise_count, premise->step);
        }
    }
    return sound;
}

TEST(every_step_is_shown_or_counted_exactly_once) {
    for (int round = 0; round < 400; round++) {
        Proofs *proofs = new_proofs(t);
        add_random_steps(t, proofs);
        Style style = {.max_nodes = test_random(t, 2) * test_random(t, 200),
                       .depth = test_random(t, 4) == 0 ? test_random(t, 30) : 0};
        if (test_random(t, 3) == 0) {
            VEC_PUSH(t->arena, &style.hidden, unary(t, "a"));
        }
        const uint32_t most = style_most_nodes(&style);
        Outliner *outliner = outliner_new(t->arena, proofs, &style);
        const StepId root = proofs->steps.count - 1, other = test_random(t, root);
        const Outline outline = outliner_next(outliner, t->arena, &root, 1, most);
        uint32_t counted = 0;
        VEC_EACH (const OutlineNode, node, &outline.nodes) {
            counted += node->kind == OUTLINE_STEP ? 1 : node->hidden_steps;
        }
        REQUIRE(counted == steps_under(t, proofs, root));
        REQUIRE(outline.nodes.count <= most + 3);
        REQUIRE(is_well_connected(t, proofs, &outline));
        const Outline later = outliner_next(outliner, t->arena, &other, 1, most);
        REQUIRE(is_well_connected(t, proofs, &later));
    }
}
