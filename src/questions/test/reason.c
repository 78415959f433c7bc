/* The reason for a failure is the answer to another question, which is asked as a user would ask
 * it, but in the model that the test has found. */
#include "base/symbol_write.h"
#include "expectations/telltale.h"
#include "problem/grounded.h"
#include "questions/test/answer.h"

typedef struct {
    Problem *problem; /* of the case: each question gets a copy, and shares its ground program */
    const Outcome *outcome;
    TestResult *result;
    Diagnostics *diagnostics;
} FollowUp;

static Problem *problem_for(const FollowUp *follow_up) {
    Problem *problem = ARENA_COPY(follow_up->problem->arena, follow_up->problem, 1);
    problem->diagnostics = problem->fragments.diagnostics = follow_up->diagnostics;
    problem->solver = ARENA_COPY(problem->arena, problem->solver, 1);
    problem->solver->diagnostics = follow_up->diagnostics;
    problem->solver->has_warned = true;
    return problem;
}

/* For a question that finds its own. */
static Problem *at_any_horizon(Problem *problem) {
    if (problem->program->is_incremental) {
        problem->calls = 0;
        problem->externals = NULL;
    }
    return problem;
}

static Status ask(const FollowUp *follow_up, const char *command, Problem *problem,
                  const Goal *goal) {
    GoalVec *goals = ARENA_NEW(problem->arena, GoalVec);
    VEC_APPEND(problem->arena, goals, goal, goal != NULL);
    Options *options = ARENA_COPY(problem->arena, &DEFAULT_OPTIONS, 1);
    options->max_causes = 1;
    options->old_file = follow_up->outcome->expectation->path; /* for diff */
    const Asking asking = {problem->arena, problem->diagnostics, options, problem, .goals = goals};
    Answer answer;
    TRY(question_ask(question_named(command), &asking, &answer));
    follow_up->result->reason = answer;
    return STATUS_OK;
}

/* That other models differ is no news where one is enough to break the expectation. */
static Status ask_in_exhibit(const FollowUp *follow_up, const char *command, const Goal *goal) {
    if (follow_up->outcome->exhibit_count == 0) {
        return STATUS_OK;
    }
    Problem *problem = problem_for(follow_up);
    problem->settled = &follow_up->outcome->exhibits[0].model;
    problem->request.effort = EFFORT_NONE;
    return ask(follow_up, command, problem, goal);
}

static Goal goal_of(const Outcome *outcome, bool as_conjunction) {
    const Literals body = outcome->body;
    const char *text = outcome->expectation->text;
    text += strspn(text, "abcdefghijklmnopqrstuvwxyz");
    text += *text == ' ';
    return !as_conjunction && body.count == 1 && literal_is_positive_atom(body.items)
               ? (Goal){text, .pattern = body.items[0].atom}
               : (Goal){text, .conjunction = body};
}

static Status ask_about_answer(const FollowUp *follow_up, const char *command) {
    const SavedAnswer *answer = follow_up->outcome->rejected;
    Problem *problem = problem_for(follow_up);
    Text listing = text_new(problem->arena);
    text_put(&listing, answer->from_clingo ? "Answer: 1\n" : "");
    VEC_EACH (const Symbol, listed, &answer->listed) {
        symbol_write(&listing, problem->program->symbols, *listed);
        text_put_char(&listing, ' ');
    }
    problem->request.model_path = follow_up->result->rejected;
    problem->request.model_text = text_string(&listing);
    return ask(follow_up, command, at_any_horizon(problem), NULL);
}

static Status explain_rejection(const FollowUp *follow_up) {
    const Status status = ask_about_answer(follow_up, "why-unsat");
    follow_up->result->is_beaten = status == STATUS_WRONG_PREMISE;
    return !follow_up->result->is_beaten      ? status
           : follow_up->result->costs != NULL ? ask_about_answer(follow_up, "cost")
                                              : STATUS_OK;
}

/* A model that `only` does not list is explained as if `never` had named what gives it away. */
static Status explain_extra(const FollowUp *follow_up) {
    const Outcome *outcome = follow_up->outcome;
    Problem *problem = problem_for(follow_up);
    StringVec texts = {0};
    if (outcome->exhibit_count > 0) {
        const char *telltale =
            telltale_conjunction(problem->arena, problem->program->symbols,
                                 &outcome->exhibits[0].shown, &outcome->expectation->answers);
        VEC_APPEND(problem->arena, &texts, &telltale, telltale != NULL);
    }
    GoalVec goals = {0};
    TRY(problem_read_goals_or_conjunction(problem, &texts, &goals));
    if (goals.count == 0) {
        return STATUS_OK;
    }
    Goal goal = goals.items[0];
    if (goal.pattern != NULL) {
        const Literal atom = {LITERAL_ATOM, .span = goal.pattern->span, .atom = goal.pattern};
        goal = (Goal){goal.text, .conjunction = {ARENA_COPY(problem->arena, &atom, 1), 1}};
    }
    return ask_in_exhibit(follow_up, "explain", &goal);
}

static Status explain_refutation(const FollowUp *follow_up) {
    const ExpectationKind kind = follow_up->outcome->expectation->kind;
    if (kind != EXPECT_ALWAYS && kind != EXPECT_NEVER) {
        return explain_extra(follow_up);
    }
    const Goal goal = goal_of(follow_up->outcome, kind == EXPECT_NEVER);
    return ask_in_exhibit(follow_up, kind == EXPECT_NEVER ? "explain" : "why-not", &goal);
}

static Status explain_impossibility(const FollowUp *follow_up) {
    const Goal goal = goal_of(follow_up->outcome, false);
    Problem *problem = problem_for(follow_up);
    follow_up->result->is_argued = conjunction_can_be_assumed(problem->arena, goal.conjunction);
    if (!follow_up->result->is_argued) {
        problem->request.effort = EFFORT_NONE;
    }
    return ask(follow_up, "why-not", problem, &goal);
}

static Status explain(const FollowUp *follow_up) {
    switch (follow_up->outcome->kind) {
    case OUTCOME_NO_MODEL:
        return ask(follow_up, "why-unsat", problem_for(follow_up), NULL);
    case OUTCOME_REFUTED:
        return explain_refutation(follow_up);
    case OUTCOME_IMPOSSIBLE:
        return explain_impossibility(follow_up);
    case OUTCOME_REJECTED:
        return follow_up->result->hidden == NULL ? explain_rejection(follow_up) : STATUS_OK;
    case OUTCOME_MISPRICED:
        return follow_up->problem->program->optimises ? ask_in_exhibit(follow_up, "cost", NULL)
                                                      : STATUS_OK;
    case OUTCOME_UNLIKE:
        return ask(follow_up, "diff", at_any_horizon(problem_for(follow_up)), NULL);
    default:
        return STATUS_OK;
    }
}

/* Only the last error counts: an earlier one may have led to another question. */
static void keep_error(void *receiver, const Diagnostic *diagnostic) {
    if (diagnostic->severity == SEVERITY_ERROR) {
        text_clear(receiver);
        text_put(receiver, diagnostic->message);
    }
}

void result_explain(Arena *lasting, Problem *problem, const Outcome *outcome, TestResult *result) {
    Arena *arena = problem->arena;
    Text *error = ARENA_MAKE(arena, Text, .arena = arena);
    if (problem->ground_cache == NULL) {
        problem->ground_cache = ground_cache_new(arena, problem->program);
    }
    const FollowUp follow_up = {
        problem, outcome, result,
        ARENA_MAKE(arena, Diagnostics, arena, keep_error, .receiver = error)};
    if (explain(&follow_up) != STATUS_OK) {
        result->mishap = slice_copy(lasting, text_slice(error));
    }
}
