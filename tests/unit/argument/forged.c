/* The argument checker refuses each way of going wrong. */
#include "argument/check.h"
#include "problem/grounded.h"
#include "tests/support/worlds.h"

#include <assert.h>

typedef struct {
    Test *t;
    const Ground *ground;
    Inferences inferences;
} Forge;

static Forge forge_new(Test *t, const char *text) {
    const ProgramInput input = {"test.lp", text};
    const ProblemRequest request = {.program = {ARENA_COPY(t->arena, &input, 1), .input_count = 1}};
    Problem *problem = NULL;
    CU_ASSERT_FATAL(problem_load(t->arena, t->symbols, t->diagnostics, &request, &problem) ==
                    STATUS_OK);
    const Grounded *grounded = problem_grounded(problem);
    CU_ASSERT_FATAL(grounded != NULL);
    assert(grounded != NULL);
    return (Forge){t, grounded->arguer->ground, {.arena = t->arena}};
}

/* `a` or `not a` */
static Lit lit_named(const Forge *forge, const char *words) {
    const bool holds = strncmp(words, "not ", 4) != 0;
    const Lit atom = ground_lit_of(forge->ground, test_symbol(forge->t, holds ? words : words + 4));
    return holds ? atom : lit_not(atom);
}

/* A search is taken at its word, so it gives any premise. */
static InferenceId granted(Forge *forge, const char *words) {
    return inference_add(&forge->inferences, INFERENCE_SEARCH, lit_named(forge, words), (Ids){0},
                         (Ids){0});
}

static bool is_valid(const Forge *forge, InferenceId last) {
    const IdVec used = inferences_used(forge->t->arena, &forge->inferences, last);
    return argument_is_valid(forge->t->arena, forge->ground, &forge->inferences,
                             (Ids){used.items, used.count});
}

static RuleId first_constraint(const Forge *forge) {
    RuleId id = 0;
    while (ground_rule(forge->ground, id)->head_count > 0 ||
           ground_rule(forge->ground, id)->is_choice) {
        id++;
    }
    return id;
}

/* `premise` may be NULL. */
static bool follows(Forge *forge, InferenceKind kind, const char *conclusion, const char *premise,
                    Ids subjects) {
    const InferenceId given = premise != NULL ? granted(forge, premise) : NO_ID;
    return is_valid(forge, inference_add(&forge->inferences, kind, lit_named(forge, conclusion),
                                         (Ids){&given, premise != NULL}, subjects));
}

TEST(a_rule_needs_all_of_its_premises) {
    Forge forge = forge_new(t, "{ a; b; c }. :- a, not b.");
    const RuleId rule = first_constraint(&forge);
    const Ids cited = {&rule, 1};
    CU_ASSERT(follows(&forge, INFERENCE_RULE, "b", "a", cited));
    CU_ASSERT(follows(&forge, INFERENCE_RULE, "not a", "not b", cited));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "b", NULL, cited));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "b", "c", cited));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "a", "b", cited));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "b", "a", (Ids){0}));
}

TEST(a_sum_must_pass_its_bound) {
    Forge forge = forge_new(t, "{ a; b; c }. :- #sum { 3 : a; 2 : b; 1 : c } >= 5.");
    const RuleId rule = first_constraint(&forge);
    CU_ASSERT(follows(&forge, INFERENCE_RULE, "not b", "a", (Ids){&rule, 1}));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "not c", "a", (Ids){&rule, 1}));
}

TEST(a_choice_rule_forces_nothing) {
    Forge forge = forge_new(t, "{ a }. { b } :- a.");
    const Ids rules = buckets_get(&forge.ground->rules_of, lit_atom(lit_named(&forge, "b")));
    CU_ASSERT(!follows(&forge, INFERENCE_RULE, "b", "a", rules));
}

TEST(a_support_counts_every_rule) {
    Forge forge = forge_new(t, "{ a; b }. c :- a. c :- b. d :- a.");
    const AtomId c = lit_atom(lit_named(&forge, "c"));
    const AtomId d = lit_atom(lit_named(&forge, "d"));
    CU_ASSERT(follows(&forge, INFERENCE_SUPPORT, "not d", "not a", (Ids){&d, 1}));
    CU_ASSERT(follows(&forge, INFERENCE_SUPPORT, "a", "d", (Ids){&d, 1}));
    CU_ASSERT(!follows(&forge, INFERENCE_SUPPORT, "not c", "not a", (Ids){&c, 1}));
    CU_ASSERT(!follows(&forge, INFERENCE_SUPPORT, "a", "c", (Ids){&d, 1}));
}

TEST(a_loop_must_be_whole_and_positive) {
    Forge forge = forge_new(t, "{ s }. p :- s. p :- q. q :- p. r :- s. r :- not not r.");
    const AtomId loop[] = {lit_atom(lit_named(&forge, "p")), lit_atom(lit_named(&forge, "q"))};
    const AtomId r = lit_atom(lit_named(&forge, "r"));
    CU_ASSERT(follows(&forge, INFERENCE_SUPPORT, "not p", "not s", (Ids){loop, 2}));
    CU_ASSERT(!follows(&forge, INFERENCE_SUPPORT, "not p", "not s", (Ids){loop, 1}));
    CU_ASSERT(!follows(&forge, INFERENCE_SUPPORT, "not r", "not s", (Ids){&r, 1}));
}

TEST(edges_must_close_a_cycle) {
    Forge forge = forge_new(t, "{ a }. #edge (1,2) : a. #edge (2,1) : a.");
    const uint32_t edges[] = {0, 1};
    CU_ASSERT(follows(&forge, INFERENCE_CYCLE, "not a", NULL, (Ids){edges, 2}));
    CU_ASSERT(!follows(&forge, INFERENCE_CYCLE, "not a", NULL, (Ids){edges, 1}));
}

TEST(a_supposition_must_be_refuted) {
    Forge forge = forge_new(t, "{ a; b }. :- a.");
    const RuleId rule = first_constraint(&forge);
    const InferenceId supposed = inference_suppose(&forge.inferences, lit_named(&forge, "a"), 0);
    const InferenceId other = inference_suppose(&forge.inferences, lit_named(&forge, "b"), 0);
    const InferenceId absurd = inference_add(&forge.inferences, INFERENCE_RULE, CONTRADICTION,
                                             (Ids){&supposed, 1}, (Ids){&rule, 1});
    CU_ASSERT(is_valid(&forge, inference_refute(&forge.inferences, supposed, absurd)));
    CU_ASSERT(!is_valid(&forge, absurd));
    CU_ASSERT(!is_valid(&forge, inference_refute(&forge.inferences, other, absurd)));
    CU_ASSERT(!is_valid(&forge, inference_refute(&forge.inferences, supposed, supposed)));
}

typedef struct {
    Forge forge;
    Reckoning *reckoning;
    InferenceId count;
} ForgedCount;

/* The count that refutes the program, to be tampered with. */
static ForgedCount count_of(Test *t, const char *text) {
    ForgedCount forged = {.forge = forge_new(t, text)};
    Prover prover = prover_new(t->arena, circuit_new(t->arena, forged.forge.ground),
                               &forged.forge.inferences, NULL);
    const Lit claim = CONTRADICTION;
    forged.count = prove(&prover, (Ids){&claim, 1}, (Patience){0});
    CU_ASSERT_FATAL(forged.count != NO_ID && is_valid(&forged.forge, forged.count));
    Inference *inference = &forged.forge.inferences.list.items[forged.count];
    CU_ASSERT_FATAL(inference->kind == INFERENCE_COUNT);
    inference->reckoning = forged.reckoning = ARENA_COPY(t->arena, inference->reckoning, 1);
    return forged;
}

/* Whether the count fails its check while one of its numbers has another value. */
static bool fails_with(const ForgedCount *forged, uint32_t *number, uint32_t value) {
    const uint32_t right = *number;
    *number = value;
    const bool fails = !is_valid(&forged->forge, forged->count);
    *number = right;
    return fails;
}

TEST(a_count_must_add_up) {
    const ForgedCount forged =
        count_of(t, "2 { a(P,1..3) } :- P = 1..5. :- F = 1..3, 4 { a(P,F) }.");
    Reckoning *reckoning = forged.reckoning;
    Quota *need = reckoning->quotas.items, *room = &VEC_LAST(&reckoning->quotas);
    CU_ASSERT(fails_with(&forged, &need->amount, 3));
    CU_ASSERT(fails_with(&forged, &need->amount, 1));
    CU_ASSERT(fails_with(&forged, &need->factor, 2));
    CU_ASSERT(fails_with(&forged, &need->first_corollary, need[1].first_corollary));
    CU_ASSERT(fails_with(&forged, &room->amount, 2));
    CU_ASSERT(fails_with(&forged, &room->factor, 0));
    CU_ASSERT(fails_with(&forged, &reckoning->quotas.count, reckoning->quotas.count - 1));
    Corollary *corollaries = reckoning->corollaries.items;
    CU_ASSERT(fails_with(&forged, &corollaries[0].rule, corollaries[1].rule));
    CU_ASSERT(fails_with(&forged, &corollaries[0].rule, NO_ID));
}

TEST(a_clique_needs_every_pair_and_a_link_its_rule) {
    const ForgedCount forged = count_of(t, "1 { a(P,1..3) } :- P = 1..4. b(P,H) :- a(P,H)."
                                           ":- b(P,H), b(Q,H), P < Q.");
    Reckoning *reckoning = forged.reckoning;
    Quota *room = &VEC_LAST(&reckoning->quotas);
    Corollary *pairs = &reckoning->corollaries.items[room->first_corollary];
    Corollary *link = &VEC_LAST(&reckoning->corollaries);
    CU_ASSERT(fails_with(&forged, &room->corollary_count, room->corollary_count - 1));
    CU_ASSERT(fails_with(&forged, &link->rule, link[-1].rule));
    CU_ASSERT(fails_with(&forged, &link->lit_count, 1));
    CU_ASSERT(fails_with(&forged, &reckoning->corollaries.count, reckoning->corollaries.count - 1));
    pairs[0] = pairs[1];
    CU_ASSERT(!is_valid(&forged.forge, forged.count));
}

TEST(a_count_needs_its_premises) {
    ForgedCount forged =
        count_of(t, "1 { a(P,1..3) } :- P = 1..3. :- H = 1..3, 2 { a(P,H) }. :- a(P,3).");
    CU_ASSERT(
        fails_with(&forged, &forged.forge.inferences.list.items[forged.count].premise_count, 2));
}

TEST(a_ladder_needs_every_rung) {
    const ForgedCount forged = count_of(t, "1 { a(P,1..2) } :- P = 1..5."
                                           ":- H = 1..2, N = #count { P : a(P,H) }, N > 2.");
    Quota *room = &VEC_LAST(&forged.reckoning->quotas);
    Corollary *rungs = &forged.reckoning->corollaries.items[room->first_corollary + 1];
    CU_ASSERT_FATAL(room->corollary_count == 3);
    CU_ASSERT(fails_with(&forged, &room->corollary_count, 2));
    rungs[0] = rungs[1];
    CU_ASSERT(!is_valid(&forged.forge, forged.count));
}

TEST(needs_share_an_atom_only_through_a_funnel) {
    const ForgedCount forged = count_of(t, "{ a(P,D,1..3) } 1 :- P = 1..3, D = 1..2."
                                           ":- D = 1..2, S = 1..3, not a(_,D,S)."
                                           ":- P = 1..3, #count { D : a(P,D,_) } > 1.");
    Reckoning *reckoning = forged.reckoning;
    CU_ASSERT_FATAL(VEC_LAST(&reckoning->quotas).is_funnel);
    CU_ASSERT(fails_with(&forged, &reckoning->quotas.count, reckoning->quotas.count - 1));
    CU_ASSERT(fails_with(&forged, &VEC_LAST(&reckoning->quotas).amount, 2));
}
