#include "expectations/outcomes.h"

#include "problem/own_models.h"
#include "problem/shortcut.h"
#include "versions/comparison.h"

enum {
    SURPLUS_COUNTED = 1000, /* models beyond those expected, so that a failure can say how many */
    MOST_EXHIBITED = 50,    /* of those */
};

/* The quests that decide one expectation. */
typedef struct {
    Quest *own;    /* for its body, or for a model that it does not list; else NULL */
    Quest *listed; /* one for each of its answers */
} Docket;

typedef struct {
    Problem *problem;
    const Judging *judging;
    OutcomeVec *outcomes;
    Docket *dockets; /* for each outcome */
    Quest any, each;
    Expedition expedition;
    Solution solution;
    uint32_t runs; /* after the first */
    bool has_bodies, needs_quests, expects_no_model, is_endless;
} Hearing;

static bool is_about_existence(const Expectation *expectation) {
    return expectation->kind == EXPECT_SAT || expectation->kind == EXPECT_UNSAT;
}

static bool expects_no_model(const Expectation *expectation) {
    return expectation->kind == EXPECT_UNSAT ||
           (expectation->kind == EXPECT_COUNT && expectation->count == 0) ||
           (expectation->kind == EXPECT_ONLY && expectation->answers.count == 0);
}

static Status resolve_body(Problem *problem, Outcome *outcome) {
    const Literals body = outcome->expectation->body;
    Literal *literals = ARENA_COPY(problem->arena, body.items, body.count);
    for (uint32_t i = 0; i < body.count; i++) {
        if (literals[i].kind == LITERAL_ATOM) {
            TRY(problem_resolve_atom(problem, &literals[i].atom));
        }
    }
    outcome->body = (Literals){literals, body.count};
    return STATUS_OK;
}

static void add_docket(Hearing *hearing, const Outcome *outcome, Docket *docket) {
    Arena *arena = hearing->problem->arena;
    Expedition *expedition = &hearing->expedition;
    const Expectation *expectation = outcome->expectation;
    const SavedAnswerVec *answers = &expectation->answers;
    docket->listed = ARENA_ARRAY(arena, Quest, answers->count);
    for (uint32_t i = 0; i < answers->count; i++) {
        docket->listed[i] = (Quest){QUEST_LISTED, .answers = &answers->items[i], .answer_count = 1};
        VEC_PUSH(arena, &expedition->quests, &docket->listed[i]);
    }
    if (expectation_has_body(expectation) || expectation->kind == EXPECT_ONLY) {
        docket->own = ARENA_MAKE(arena, Quest,
                                 expectation->kind == EXPECT_ONLY     ? QUEST_OTHER
                                 : expectation->kind == EXPECT_ALWAYS ? QUEST_WITHOUT
                                                                      : QUEST_WITH,
                                 outcome->body, answers->items, .answer_count = answers->count);
        VEC_PUSH(arena, &expedition->quests, docket->own);
    }
    if (expectation->kind == EXPECT_COUNT &&
        expectation->count + SURPLUS_COUNTED > expedition->most_models) {
        expedition->quests.items[0] = &hearing->each;
        expedition->most_models = expectation->count + SURPLUS_COUNTED;
    }
    hearing->has_bodies |= expectation_has_body(expectation);
    hearing->needs_quests |= expectation->kind != EXPECT_LIKE;
    if (!is_about_existence(expectation) && expectation->kind != EXPECT_LIKE) {
        expedition->request.objective = OBJECTIVE_PROGRAM;
    }
}

/* Left alone, an incremental program without a model would go on for ever. */
static Status settle_horizon(Hearing *hearing) {
    Problem *problem = hearing->problem;
    SolveRequest request = {.objective = OBJECTIVE_NONE,
                            .most_calls = program_most_calls(problem->program)};
    if (request.most_calls > 0 && !hearing->expects_no_model) {
        request.most_calls = hearing->judging->most_steps + 1;
    }
    TRY(solver_run(problem->solver, problem->arena, &request, &hearing->solution));
    if (hearing->solution.satisfiability != SATISFIABILITY_UNKNOWN) {
        problem->calls = hearing->solution.calls;
    }
    hearing->is_endless =
        hearing->solution.satisfiability == UNSATISFIABLE && request.most_calls > 0;
    return STATUS_OK;
}

/* Whether an argument shows that no model has what the quest asks for. */
static bool is_refuted(Problem *problem, const Quest *quest) {
    Literals wanted = quest->body;
    if (quest->kind == QUEST_WITHOUT && wanted.count == 1 && wanted.items[0].kind == LITERAL_ATOM &&
        wanted.items[0].sign != SIGN_NOT_NOT && wanted.items[0].atom->kind == TERM_SYMBOL) {
        Literal *opposite = ARENA_COPY(problem->arena, wanted.items, 1);
        opposite->sign = opposite->sign == SIGN_NONE ? SIGN_NOT : SIGN_NONE;
        wanted.items = opposite;
    } else if (quest->kind != QUEST_WITH) {
        return false;
    }
    const Shortcut *shortcut = problem_shortcut(problem, wanted);
    return shortcut != NULL && shortcut->is_refuted(shortcut->context);
}

/* clingo may never refute a quest that counting does, so its first run is a short one. A run is
 * also cut short where the models that are counted use up all that were asked for. */
static Status pursue(Hearing *hearing) {
    Problem *problem = hearing->problem;
    if (problem->program->is_incremental) {
        TRY(settle_horizon(hearing));
        if (hearing->solution.satisfiability != SATISFIABLE) {
            return STATUS_OK;
        }
    }
    Expedition *expedition = &hearing->expedition;
    expedition->request.shortcut = problem_shortcut(problem, (Literals){0});
    expedition->request.most_conflicts = hearing->has_bodies ? CONFLICT_UNIT / 2 : 0;
    TRY(expedition_run(problem, expedition, &hearing->solution));
    expedition->request.most_conflicts = 0;
    Expedition rest = {.most_models = expedition->most_models, .request = expedition->request};
    for (bool is_open = true; is_open;) {
        const Solution *solution = &hearing->solution;
        const bool counts = expedition->quests.items[0] == &hearing->each &&
                            hearing->each.found < expedition->most_models;
        rest.quests.count = 0;
        VEC_PUSH(problem->arena, &rest.quests, counts ? &hearing->each : &hearing->any);
        for (uint32_t i = 1; !solution->timed_out && i < expedition->quests.count; i++) {
            Quest *quest = expedition->quests.items[i];
            quest->is_complete = quest->is_complete || is_refuted(problem, quest);
            VEC_APPEND(problem->arena, &rest.quests, &quest, !quest->is_complete);
        }
        is_open = !solution->exhausted && !solution->timed_out && hearing->runs++ < 2 &&
                  (counts || rest.quests.count > 1 || solution->models.count == 0 ||
                   solution->models.items[0].optimality == OPTIMALITY_UNKNOWN);
        TRY(is_open ? expedition_run(problem, &rest, &hearing->solution) : STATUS_OK);
    }
    return STATUS_OK;
}

static OutcomeKind judge_absence(const Hearing *hearing, Outcome *outcome) {
    const Expectation *expectation = outcome->expectation;
    outcome->rejected = expectation->answers.items;
    outcome->number = expectation->answers.count;
    if (expectation->answers.count > 0) {
        return OUTCOME_REJECTED;
    }
    if (hearing->is_endless) {
        outcome->number = problem_horizon(hearing->problem);
        return OUTCOME_ENDLESS;
    }
    return expects_no_model(expectation)       ? OUTCOME_HOLDS
           : expectation->kind != EXPECT_NEVER ? OUTCOME_NO_MODEL
           : hearing->expects_no_model         ? OUTCOME_HOLDS
                                               : OUTCOME_VACUOUS;
}

static OutcomeKind judge_quest(const Quest *quest, OutcomeKind if_found, OutcomeKind if_not) {
    return quest->found > 0 ? if_found : quest->is_complete ? if_not : OUTCOME_STOPPED;
}

static OutcomeKind judge_answers(const Docket *docket, Outcome *outcome) {
    bool is_open = false;
    for (uint32_t i = 0; i < outcome->expectation->answers.count; i++) {
        const Quest *quest = &docket->listed[i];
        is_open |= !quest->is_complete;
        if (quest->is_complete && quest->found == 0 && outcome->number++ == 0) {
            outcome->rejected = quest->answers;
        }
    }
    const OutcomeKind others = docket->own != NULL
                                   ? judge_quest(docket->own, OUTCOME_REFUTED, OUTCOME_HOLDS)
                                   : OUTCOME_HOLDS;
    return outcome->number > 0                  ? OUTCOME_REJECTED
           : is_open && others == OUTCOME_HOLDS ? OUTCOME_STOPPED
                                                : others;
}

static OutcomeKind judge_count(const Quest *each, Outcome *outcome) {
    const uint32_t expected = outcome->expectation->count;
    outcome->number = each->found;
    outcome->has_more = !each->is_complete;
    return each->found > expected    ? OUTCOME_MISCOUNTED
           : !each->is_complete      ? OUTCOME_STOPPED
           : each->found == expected ? OUTCOME_HOLDS
                                     : OUTCOME_MISCOUNTED;
}

/* clingo prints no cost for an objective that has no instance. */
static OutcomeKind judge_cost(const Program *program, const Outcome *outcome) {
    const Model *optimum = outcome->optimum;
    const uint32_t count = outcome->expectation->costs.count;
    bool is_same =
        optimum->costs.count == count || (optimum->costs.count == 0 && program->optimises);
    for (uint32_t i = 0; is_same && i < count; i++) {
        is_same = outcome->expectation->costs.items[i] ==
                  (optimum->costs.count > 0 ? optimum->costs.items[i] : 0);
    }
    return optimum->optimality == OPTIMALITY_UNKNOWN ? OUTCOME_STOPPED
           : is_same                                 ? OUTCOME_HOLDS
                                                     : OUTCOME_MISPRICED;
}

static OutcomeKind judge(const Hearing *hearing, const Docket *docket, Outcome *outcome) {
    const Program *program = hearing->problem->program;
    const Expectation *expectation = outcome->expectation;
    if (hearing->solution.satisfiability == SATISFIABILITY_UNKNOWN) {
        return OUTCOME_STOPPED;
    }
    if (hearing->expedition.quests.count + (hearing->each.found > 0) > 1 &&
        program_fragile_statement(program) != NULL) {
        return OUTCOME_UNRELIABLE;
    }
    if (hearing->solution.satisfiability == UNSATISFIABLE) {
        return judge_absence(hearing, outcome);
    }
    outcome->optimum = hearing->solution.models.items;
    if (!is_about_existence(expectation) && program_theory_optimises(program)) {
        return OUTCOME_UNRANKED;
    }
    switch (expectation->kind) {
    case EXPECT_SAT:
        return OUTCOME_HOLDS;
    case EXPECT_UNSAT:
        return OUTCOME_REFUTED;
    case EXPECT_SOME:
        return judge_quest(docket->own, OUTCOME_HOLDS, OUTCOME_IMPOSSIBLE);
    case EXPECT_ALWAYS:
    case EXPECT_NEVER:
        return judge_quest(docket->own, OUTCOME_REFUTED, OUTCOME_HOLDS);
    case EXPECT_COUNT:
        return judge_count(&hearing->each, outcome);
    case EXPECT_COST:
        return judge_cost(program, outcome);
    default:
        return judge_answers(docket, outcome);
    }
}

static Status judge_likeness(const Problem *problem, Outcome *outcome) {
    Problem *other;
    TRY(problem_load_other(problem, (ProgramInput){.name = outcome->expectation->path}, &other));
    VersionComparison comparison;
    TRY(versions_compare(other, problem, &comparison));
    outcome->kind = comparison.same == VERDICT_YES  ? OUTCOME_HOLDS
                    : comparison.same == VERDICT_NO ? OUTCOME_UNLIKE
                                                    : OUTCOME_UNCOMPARED;
    const Specimen *gained = comparison.only[SIDE_NEW], *lost = comparison.only[SIDE_OLD];
    if (gained != NULL) {
        outcome->exhibits = ARENA_MAKE(problem->arena, Exhibit, *gained->model, gained->shown);
        outcome->exhibit_count = 1;
    }
    if (lost != NULL) {
        outcome->rejected =
            ARENA_MAKE(problem->arena, SavedAnswer, lost->shown, .from_clingo = true);
    }
    return STATUS_OK;
}

/* NULL if no model shows that it fails. */
static Quest *damning_quest(Hearing *hearing, uint32_t index) {
    const OutcomeKind kind = hearing->outcomes->items[index].kind;
    Quest *own = hearing->dockets[index].own;
    return kind == OUTCOME_MISCOUNTED                             ? &hearing->each
           : kind == OUTCOME_REFUTED && own != NULL               ? own
           : kind == OUTCOME_REFUTED || kind == OUTCOME_MISPRICED ? &hearing->any
                                                                  : NULL;
}

static Status find_exhibits(Hearing *hearing) {
    Arena *arena = hearing->problem->arena;
    Expedition single = {.prints_models = true, .request = hearing->expedition.request};
    Expedition several = single;
    several.most_models = MOST_EXHIBITED;
    VEC_PUSH(arena, &single.quests, &hearing->any);
    bool is_needed = false;
    for (uint32_t i = 0; i < hearing->outcomes->count; i++) {
        Quest *quest = damning_quest(hearing, i);
        is_needed |= quest != NULL && quest != &hearing->each;
        if (quest == &hearing->each && several.quests.count == 0) {
            VEC_PUSH(arena, &several.quests, quest);
        } else if (quest != NULL && quest == hearing->dockets[i].own) {
            VEC_PUSH(arena, &single.quests, quest);
        }
    }
    if (is_needed) {
        TRY(expedition_run(hearing->problem, &single, &(Solution){0}));
    }
    if (several.quests.count > 0) {
        TRY(expedition_run(hearing->problem, &several, &(Solution){0}));
    }
    for (uint32_t i = 0; i < hearing->outcomes->count; i++) {
        const Quest *quest = damning_quest(hearing, i);
        if (quest != NULL) {
            hearing->outcomes->items[i].exhibits = quest->exhibits.items;
            hearing->outcomes->items[i].exhibit_count = quest->exhibits.count;
        }
    }
    return STATUS_OK;
}

Status outcomes_find(Problem *problem, const ExpectationVec *expectations, const Judging *judging,
                     OutcomeVec *outcomes) {
    Arena *arena = problem->arena;
    Hearing hearing = {problem,
                       judging,
                       outcomes,
                       ARENA_ARRAY(arena, Docket, expectations->count),
                       .any.kind = QUEST_ANY,
                       .each.kind = QUEST_EACH};
    hearing.expedition.request.objective = OBJECTIVE_NONE;
    hearing.expedition.request.warns = true;
    VEC_PUSH(arena, &hearing.expedition.quests, &hearing.any);
    if (problem->program->shown_terms.count > 0) {
        problem_derive_shown_terms(problem);
    }
    *outcomes = (OutcomeVec){0};
    for (uint32_t i = 0; i < expectations->count; i++) {
        VEC_PUSH(arena, outcomes, (Outcome){.expectation = &expectations->items[i]});
        TRY(resolve_body(problem, &outcomes->items[i]));
        add_docket(&hearing, &outcomes->items[i], &hearing.dockets[i]);
        hearing.expects_no_model |= expects_no_model(&expectations->items[i]);
    }
    const Problem unsolved = *problem;
    TRY(hearing.needs_quests ? pursue(&hearing) : STATUS_OK);
    for (uint32_t i = 0; i < outcomes->count; i++) {
        Outcome *outcome = &outcomes->items[i];
        if (outcome->expectation->kind == EXPECT_LIKE) {
            TRY(judge_likeness(&unsolved, outcome));
        } else {
            outcome->kind = judge(&hearing, &hearing.dockets[i], outcome);
        }
    }
    return judging->wants_exhibits ? find_exhibits(&hearing) : STATUS_OK;
}
