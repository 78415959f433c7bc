#include "base/budget.h"
#include "problem/stages.h"
#include "problem/variant.h"
#include "questions/profile/answer.h"

/* An exact count may take this many steps, or fewer once the time is up. */
enum { EXACT_WORK = 2 * WORK_UNIT, HURRIED_WORK = WORK_UNIT / 50, COSTS_WITH_DOMAINS = 20 };

/* Without a time limit, this ends the search, if the clock does not. */
enum { MOST_CONFLICTS = CONFLICT_UNIT };

/* An incremental program that is stopped before it has made many is more likely in a hard step. */
enum { MANY_STEPS = 10, MOST_STEPS = 1000 };

static int compare_costs(const void *left, const void *right) {
    const GroundingCost *first = left;
    const GroundingCost *second = right;
    const int order = first->is_unfinished != second->is_unfinished
                          ? COMPARE(second->is_unfinished, first->is_unfinished)
                          : COMPARE(cost_steps(second), cost_steps(first));
    return order != 0 ? order : COMPARE(first->statement->index, second->statement->index);
}

static bool is_worth_listing(const Program *program, const Statement *statement) {
    return statement_phase(program, statement) != PHASE_NEVER &&
           (statement_is_fact(statement)
                ? statement->head.literal->atom->kind != TERM_SYMBOL
                : statement->body.count > 0 || statement->head.kind != HEAD_NONE ||
                      statement->head.tuples.count > 0);
}

static bool runs_away(const Growth *runaway, const Statement *statement) {
    for (uint32_t i = 0; runaway != NULL && i < runaway->rules.count; i++) {
        if (runaway->rules.items[i] == statement) {
            return true;
        }
    }
    return false;
}

static void measure(const Asking *asking, const Progress *reach, Profile *profile) {
    guard_enter_stage(arena_guard(asking->arena), "counting instances");
    const double deadline = phase_deadline(asking->problem);
    const double halfway = (guard_clock() + deadline) / 2;
    VEC_EACH (const Statement, statement, &profile->program->statements) {
        if (!is_worth_listing(profile->program, statement)) {
            continue;
        }
        const bool is_unfinished =
            table_has(&reach->unfinished, statement->index) || runs_away(reach->runaway, statement);
        const double now = guard_clock();
        if (now > deadline && !is_unfinished && !table_has(&reach->hopeless, statement->index)) {
            profile->unmeasured++;
            profile->ran_out_of_time = true;
            continue;
        }
        GroundingCost cost =
            cost_of(reach->universe, statement, now > halfway ? HURRIED_WORK : EXACT_WORK);
        cost.is_unfinished = is_unfinished;
        const bool is_covered = universe_covers(reach->universe, statement);
        if (is_covered || cost.is_unfinished || cost_steps(&cost) > HOPELESS_STEPS) {
            cost.is_estimate |= !is_covered;
            profile->steps += cost_steps(&cost);
            VEC_PUSH(asking->arena, &profile->costs, cost);
        } else {
            profile->unmeasured++;
        }
    }
    VEC_SORT(&profile->costs, compare_costs);
    for (uint32_t i = 0; i < profile->costs.count && i < COSTS_WITH_DOMAINS; i++) {
        if (i > 0 && guard_clock() > deadline) {
            break;
        }
        cost_add_domains(reach->universe, &profile->costs.items[i]);
    }
}

/* To pass the memory limit is a finding here, and no error. */
static Status time_clingo(const Asking *asking, const Progress *reach, Profile *profile) {
    Problem *problem = asking->problem;
    const bool may_go_on =
        problem->program->is_incremental && !program_sets_constant(problem->program, "imax");
    SolveRequest request = {.most_calls = may_go_on ? MOST_STEPS : 0};
    if (asking->options->time_limit == 0) {
        request.most_conflicts = MOST_CONFLICTS;
        request.deadline = phase_deadline(problem);
    }
    Text error = text_new(asking->arena);
    Diagnostics withheld = diagnostics_withheld(&error);
    request.diagnostics = &withheld;
    profile->run = reach->run != NULL ? *reach->run : (Solution){0};
    const Status status = reach->run != NULL
                              ? STATUS_OK
                              : problem_solve(problem, asking->arena, request, &profile->run);
    if (status != STATUS_OK && status != STATUS_LIMIT) {
        return FAIL(asking->diagnostics, status, NOWHERE, "%s", text_string(&error));
    }
    const Solution *run = &profile->run;
    const bool is_done =
        status == STATUS_OK && run->satisfiability != SATISFIABILITY_UNKNOWN && run->has_times &&
        !run->timed_out &&
        (run->models.count == 0 || run->models.items[0].optimality != OPTIMALITY_UNKNOWN);
    profile->ending = is_done ? RUN_FINISHED : run->calls == 0 ? RUN_IN_GROUNDING : RUN_IN_SEARCH;
    profile->is_endless = may_go_on && !is_done && run->calls >= MANY_STEPS;
    profile->rules = problem->solver->rules;
    return STATUS_OK;
}

static Status ask(const Asking *asking, void *data) {
    Problem *problem = asking->problem;
    const double seconds = asking->options->time_limit;
    Progress reach;
    TRY(ground_in_stages(problem, true, &reach));
    Profile *profile = data;
    *profile =
        (Profile){problem->program, .runaway = reach.runaway, .horizon = reach.universe->horizon};
    measure(asking, &reach, profile);
    profile->is_cut_short = reach.runaway != NULL || reach.unfinished.count > 0;
    const bool is_hopeless =
        profile->is_cut_short ||
        (seconds > 0 ? guard_clock() > problem->solver->options.deadline - seconds / 10
                     : profile->steps > HOPELESS_STEPS);
    return is_hopeless && reach.run == NULL ? STATUS_OK : time_clingo(asking, &reach, profile);
}

Bottleneck profile_bottleneck(const Profile *profile) {
    const Solution *run = &profile->run;
    if (profile->ending == RUN_SKIPPED) {
        return profile->steps > HOPELESS_STEPS || profile->is_cut_short ? BOTTLENECK_GROUNDING
                                                                        : BOTTLENECK_UNKNOWN;
    }
    if (profile->ending == RUN_IN_GROUNDING) {
        return BOTTLENECK_GROUNDING;
    }
    return run->search_seconds * 2 > run->seconds ? BOTTLENECK_SEARCH
           : profile->ending == RUN_FINISHED      ? BOTTLENECK_GROUNDING
                                                  : BOTTLENECK_UNKNOWN;
}

const Question PROFILE_QUESTION = {
    .name = "profile",
    .operands = OPERANDS_FILES,
    .summary = "Which statements make grounding large or slow? Or is it the search?",
    .details =
        "It counts each statement's ground instances and the candidates that its join tries, "
        "and estimates those of a large one, so it answers for a program that does not finish "
        "grounding. Then it times clingo, up to --time-limit, or else for a few seconds.",
    .example = "collatz.lp --time-limit 10",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_FOLDS,
    .answer_size = sizeof(Profile),
    .ask = ask,
    .word = profile_word,
    .write_json = profile_write_json,
};
