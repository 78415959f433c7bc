/* The search for a model in which an atom is false. The cases of `explain` cover the reverse. */
#include "models/model_choice.h"
#include "report/parts/provenance.h"
#include "tests/support/test.h"

static Status choose_without(Test *t, const char *program, const char *atom, ChosenWorld *chosen) {
    const ProgramInput input = {"test.lp", program};
    const ProblemRequest request = {.program = {.inputs = &input, .input_count = 1}};
    Problem *problem;
    TRY(problem_load(t->arena, t->symbols, t->diagnostics, &request, &problem));
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &(StringVec){&atom, 1, 1}, &goals));
    return choose_world(problem, &goals, GOALS_FALSE, chosen);
}

TEST(the_first_model_serves_if_it_lacks_the_atom) {
    ChosenWorld chosen = {0};
    REQUIRE(choose_without(t, "p.", "q", &chosen) == STATUS_OK);
    CU_ASSERT(chosen.provenance.met.count == 1 && chosen.provenance.first == NULL);
}

TEST(the_best_model_without_the_atom_is_found) {
    ChosenWorld chosen = {0};
    REQUIRE(choose_without(t, "{ p(1..2); q }. #maximize { 1,X : p(X); 5 : q }.", "p(_)",
                           &chosen) == STATUS_OK);
    const Model *model = chosen.world->model;
    CU_ASSERT(model->atoms.count == 1 && model->optimality == OPTIMALITY_NOT_OPTIMAL);
    const StringVec notes = provenance_notes(t->arena, &chosen.provenance);
    REQUIRE(notes.count == 1);
    EXPECT_CONTAINS(notes.items[0],
                    "where p(_) is false. It is not optimal: its cost is -5, against -7.");
}

TEST(an_atom_of_every_model_is_sent_to_explain) {
    ChosenWorld chosen;
    CU_ASSERT_EQUAL(choose_without(t, "p. { q }.", "p", &chosen), STATUS_WRONG_PREMISE);
    EXPECT_CONTAINS(text_string(&t->messages), "p is true in every stable model");
    EXPECT_CONTAINS(text_string(&t->messages), "causaldbg explain");
}
