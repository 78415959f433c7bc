#include "repairs/examination.h"

#include "absences/rejection.h"
#include "problem/stages.h"

enum { GOOD_PER_CASE = 8, BAD_PER_CASE = 8, SAMPLED_MODELS = 24, MOST_SAMPLED_CASES = 8 };

/* In a ground program of more rules, one model of each kind must do. */
enum { MOST_RULES_TO_SAMPLE = 20 * 1000 };

typedef struct {
    const TestCase *own;
    Problem *problem;
    OutcomeVec outcomes;
    Shortfall shortfall;
    SavedAnswerVec wrong;
} CaseState;

typedef struct {
    Arena *arena;
    Examination *result;
    VEC(CaseState) cases;
} Examiner;

static Status judge_case(Examiner *examiner, CaseState *state, Text *error) {
    Examination *result = examiner->result;
    const double start = guard_clock();
    const Judging judging = {state->own->most_steps, .wants_exhibits = true};
    const Status status =
        outcomes_find(state->problem, &state->own->expectations, &judging, &state->outcomes);
    if (status != STATUS_OK) {
        state->outcomes.count = 0;
        state->shortfall.total = state->shortfall.missing = state->own->expectations.count;
        result->refusal = text_string(error);
    }
    VEC_EACH (const Outcome, outcome, &state->outcomes) {
        shortfall_add(&state->shortfall, outcome);
    }
    const double seconds = guard_clock() - start;
    const uint64_t rules = state->problem->solver->rules;
    result->seconds = seconds > result->seconds ? seconds : result->seconds;
    result->rules = rules > result->rules ? rules : result->rules;
    result->shortfall.total += state->shortfall.total;
    result->shortfall.missing += state->shortfall.missing;
    result->shortfall.is_undecided |= state->shortfall.is_undecided;
    return status == STATUS_BAD_INPUT || status == STATUS_LIMIT ? STATUS_OK : status;
}

/* Evenly spread, since clingo lists like answers together. */
static SavedAnswerVec sample_of(Arena *arena, const SavedAnswerVec *answers, uint32_t most) {
    SavedAnswerVec sample = {0};
    const uint32_t count = answers->count < most ? answers->count : most;
    for (uint64_t i = 0; i < count; i++) {
        VEC_PUSH(arena, &sample, answers->items[i * answers->count / count]);
    }
    return sample;
}

static void add_world(Examiner *examiner, WorldVec *worlds, const Problem *problem,
                      const Model *model) {
    World *world = world_new(examiner->arena, problem->diagnostics, problem->program, model,
                             &problem->labels, NULL);
    VEC_PUSH(examiner->arena, worlds, world);
}

static void add_bad(Examiner *examiner, CaseState *state, const Exhibit *exhibit) {
    bool is_new = state->wrong.count < BAD_PER_CASE;
    VEC_EACH (const SavedAnswer, known, &state->wrong) {
        is_new &= known->listed.count != exhibit->shown.count ||
                  !ids_equal(known->listed.items, exhibit->shown.items, known->listed.count);
    }
    if (is_new) {
        VEC_PUSH(examiner->arena, &state->wrong,
                 (SavedAnswer){exhibit->shown, .from_clingo = true});
        add_world(examiner, &examiner->result->bad, state->problem, &exhibit->model);
    }
}

static bool is_listed(Arena *arena, const SavedAnswerVec *answers, const SymbolVec *shown) {
    VEC_EACH (const SavedAnswer, answer, answers) {
        if (answer->listed.count == shown->count &&
            symbols_without(arena, shown, &answer->listed).count == 0) {
            return true;
        }
    }
    return false;
}

/* After each model the search starts afresh, so that they differ in more than their last choice. */
static void sample_bad(Examiner *examiner, CaseState *state, const Expectation *expectation) {
    Arena *arena = examiner->arena;
    Expedition expedition = {.most_models = SAMPLED_MODELS, .prints_models = true};
    Quest *each = ARENA_MAKE(arena, Quest, .kind = QUEST_EACH);
    VEC_PUSH(arena, &expedition.quests, each);
    static const char *const SCATTERING[] = {"--enum-mode=record", "--restart-on-model",
                                             "--sign-def=rnd", "--save-progress=0"};
    VEC_APPEND(arena, &expedition.request.arguments, SCATTERING, COUNT_OF(SCATTERING));
    expedition.request.most_conflicts = CONFLICT_UNIT;
    if (expedition_run(state->problem, &expedition, &(Solution){0}) == STATUS_OK) {
        VEC_EACH (const Exhibit, exhibit, &each->exhibits) {
            if (!is_listed(arena, &expectation->answers, &exhibit->shown)) {
                add_bad(examiner, state, exhibit);
            }
        }
    }
}

/* An answer that the objective passes over is still a model. */
static void sample_good(Examiner *examiner, CaseState *state, const Expectation *expectation,
                        uint32_t most) {
    Arena *arena = examiner->arena;
    const SavedAnswerVec answers = sample_of(arena, &expectation->answers, most);
    Expedition expedition = {.prints_models = true, .request.objective = OBJECTIVE_NONE};
    Quest *quests = ARENA_ARRAY(arena, Quest, answers.count + 1);
    for (uint32_t i = 0; i <= answers.count; i++) {
        quests[i] =
            i == 0 ? (Quest){.kind = QUEST_ANY}
                   : (Quest){QUEST_LISTED, .answers = &answers.items[i - 1], .answer_count = 1};
        VEC_PUSH(arena, &expedition.quests, &quests[i]);
    }
    if (expedition_run(state->problem, &expedition, &(Solution){0}) == STATUS_OK) {
        for (uint32_t i = 1; i <= answers.count; i++) {
            VEC_EACH (const Exhibit, exhibit, &quests[i].exhibits) {
                add_world(examiner, &examiner->result->good, state->problem, &exhibit->model);
            }
        }
    }
}

static void gather_models(Examiner *examiner, CaseState *state) {
    const bool is_small = examiner->result->rules <= MOST_RULES_TO_SAMPLE;
    VEC_EACH (const Outcome, outcome, &state->outcomes) {
        const Expectation *expectation = outcome->expectation;
        if (outcome->exhibit_count > 0 &&
            (outcome->kind == OUTCOME_REFUTED || outcome->kind == OUTCOME_UNLIKE)) {
            add_bad(examiner, state, outcome->exhibits);
        }
        if (outcome->optimum != NULL && expectation->answers.count > 0) {
            sample_good(examiner, state, expectation, is_small ? GOOD_PER_CASE : 1);
        }
        if (outcome->optimum != NULL && is_small && outcome->kind != OUTCOME_HOLDS &&
            (expectation->kind == EXPECT_ONLY || expectation->kind == EXPECT_UNSAT)) {
            sample_bad(examiner, state, expectation);
        }
    }
}

/* Whether the outcome is for want of a model, which `symptom` then describes. */
static bool misses_model(Examiner *examiner, const CaseState *state, const Outcome *outcome,
                         Symptom *symptom) {
    Problem held = *state->problem;
    *symptom = (Symptom){SYMPTOM_MISSING, state->own, .distance = HOPELESS};
    Shortfall shortfall = {0};
    shortfall_add(&shortfall, outcome);
    if (shortfall.missing == 0 || outcome->kind == OUTCOME_MISCOUNTED) {
        return false;
    }
    if (outcome->rejected != NULL) {
        symptom->target.atoms = &outcome->rejected->listed;
        symptom->target.listed = outcome->rejected->from_clingo ? LISTS_PRINTED : LISTS_SHOWN;
        if (held.program->is_incremental &&
            problem_hold_horizon(&held, outcome->rejected) != STATUS_OK) {
            return false;
        }
    } else if (outcome->kind == OUTCOME_IMPOSSIBLE) {
        VEC_PUSH(examiner->arena, &symptom->target.wishes,
                 (Wish){.holds = true, .conjunction = outcome->body});
    }
    symptom->calls = held.calls;
    symptom->distance = symptom_measure(symptom, state->problem);
    return symptom->distance > 0;
}

/* The worst comes first: rules that cannot even give an answer hide what is wrong with the rest. */
static const CaseState *find_missing(Examiner *examiner) {
    Symptom *worst = &examiner->result->symptom;
    const CaseState *found = NULL;
    uint32_t tries = 0;
    VEC_EACH (const CaseState, state, &examiner->cases) {
        for (uint32_t i = 0; i < state->outcomes.count && tries < MOST_SAMPLED_CASES; i++) {
            Symptom symptom;
            const bool misses = misses_model(examiner, state, &state->outcomes.items[i], &symptom);
            tries += misses;
            if (misses && (found == NULL || (symptom.distance >= 1 && worst->distance < 1))) {
                *worst = symptom;
                found = state;
            }
        }
    }
    return found;
}

/* The case with most to tell: one that fails, and has both answers to keep and models to lose. */
static const CaseState *find_wrong(Examiner *examiner) {
    const CaseState *best = examiner->cases.items;
    double most = 0;
    VEC_EACH (const CaseState, state, &examiner->cases) {
        double worth = state->shortfall.total + 0.01 * state->wrong.count;
        VEC_EACH (const Expectation, expectation, &state->own->expectations) {
            worth += expectation->answers.count > 0;
        }
        if (state->shortfall.total > 0 && worth > most) {
            best = state;
            most = worth;
        }
    }
    return best;
}

static void describe_wrong(Examiner *examiner, const CaseState *state) {
    Symptom *symptom = &examiner->result->symptom;
    *symptom = (Symptom){SYMPTOM_WRONG, state->own, .wrong = state->wrong};
    for (uint32_t i = 0; i < state->own->expectations.count; i++) {
        Expectation sample = state->own->expectations.items[i];
        const SavedAnswer *rejected =
            i < state->outcomes.count ? state->outcomes.items[i].rejected : NULL;
        sample.answers = sample_of(examiner->arena, &sample.answers, GOOD_PER_CASE);
        VEC_APPEND(examiner->arena, &sample.answers, rejected, rejected != NULL);
        /* The wrong models stand in for what is dear to decide. */
        if (sample.kind == EXPECT_ONLY
                ? state->wrong.count > 0 || sample.answers.count > 0
                : sample.kind == EXPECT_LIKE && state->wrong.count + sample.answers.count > 0) {
            sample.kind = EXPECT_MODELS;
        }
        VEC_APPEND(examiner->arena, &symptom->sample, &sample,
                   sample.kind != EXPECT_MODELS || sample.answers.count > 0);
    }
    symptom->distance =
        state->outcomes.count > 0 ? symptom_measure(symptom, state->problem) : HOPELESS;
}

static void find_candidate(Examiner *examiner) {
    Examination *result = examiner->result;
    Problem *held = ARENA_COPY(examiner->arena, result->problem, 1);
    symptom_settle(&result->symptom, held);
    Candidate *candidate = &result->candidate;
    if (candidate_find(held, result->symptom.target, candidate) != STATUS_OK) {
        *candidate = (Candidate){0};
    }
    Rejection rejection = {.candidate = *candidate};
    if (candidate->world != NULL && rejection_explain(&rejection) == STATUS_OK) {
        result->reasons = rejection.reasons;
    }
    if (candidate->world != NULL && result->symptom.target.atoms != NULL &&
        result->symptom.distance < 1) {
        VEC_PUSH(examiner->arena, &result->good, candidate->world);
    }
}

static void find_symptom(Examiner *examiner) {
    Examination *result = examiner->result;
    const CaseState *state = examiner->cases.items;
    const uint32_t unsafe = program_count_unsafe(examiner->arena, state->problem->program);
    if (unsafe > 0) {
        result->symptom = (Symptom){SYMPTOM_UNSAFE, state->own, .distance = unsafe};
        result->problem = state->problem;
        return;
    }
    for (uint32_t i = 0; i < examiner->cases.count && i < MOST_SAMPLED_CASES; i++) {
        gather_models(examiner, &examiner->cases.items[i]);
    }
    state = find_missing(examiner);
    if (state != NULL) {
        result->problem = state->problem;
        find_candidate(examiner);
    } else {
        state = find_wrong(examiner);
        result->problem = state->problem;
        describe_wrong(examiner, state);
    }
}

static void fill_lexicon(Examiner *examiner) {
    Examination *result = examiner->result;
    Lexicon *lexicon = &result->lexicon;
    *lexicon = lexicon_new(examiner->arena, result->problem->program);
    VEC_EACH (const CaseState, state, &examiner->cases) {
        lexicon_add_program(lexicon, state->problem->program);
        VEC_EACH (const Expectation, expectation, &state->own->expectations) {
            VEC_EACH (const SavedAnswer, answer, &expectation->answers) {
                lexicon_add_atoms(lexicon, &answer->listed, true);
            }
        }
    }
    const WorldVec candidates = {&result->candidate.world,
                                 .count = result->candidate.world != NULL};
    const WorldVec *const kinds[] = {&result->good, &result->bad, &candidates};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        VEC_EACH (World *const, world, kinds[i]) {
            lexicon_add_atoms(lexicon, &(*world)->model->atoms, false);
        }
    }
    for (uint32_t i = 0; result->reasons != NULL && i < result->reasons->list.count; i++) {
        const Reason *reason = &result->reasons->list.items[i];
        if (reason->remark_kind == REMARK_STRANDED) {
            lexicon_note_stranded(lexicon,
                                  symbol_signature(lexicon->program->symbols, reason->atom));
        }
    }
    lexicon_finish(lexicon);
}

Pitfalls warnings_of(Problem *problem) {
    Problem fresh = *problem;
    fresh.calls = 0;
    fresh.externals = NULL;
    Progress reach;
    return ground_in_stages(&fresh, true, &reach) == STATUS_OK
               ? pitfalls_of_program(reach.universe, reach.runaway, phase_deadline(&fresh))
               : (Pitfalls){0};
}

Status examine_amended(const Casebook *book, const Amendment *amendment, Diagnostics *diagnostics,
                       Examination *examination) {
    Arena *arena = diagnostics->arena;
    Examiner examiner = {arena, .result = examination};
    *examination = (Examination){0};
    VEC_EACH (const TestCase, own, &book->cases) {
        Text *error = ARENA_MAKE(arena, Text, .arena = arena);
        const Diagnostics withheld = diagnostics_withheld(error);
        CaseState state = {.own = own};
        Status status = case_amended(own, amendment, book->problem->program->symbols,
                                     ARENA_COPY(arena, &withheld, 1), &state.problem);
        status = status == STATUS_OK ? judge_case(&examiner, &state, error) : status;
        if (status != STATUS_OK) {
            return FAIL(diagnostics, status, NOWHERE, "%s", text_string(error));
        }
        VEC_PUSH(arena, &examiner.cases, state);
    }
    if (examiner.cases.count == 0 || examination->shortfall.total == 0) {
        return STATUS_OK;
    }
    find_symptom(&examiner);
    fill_lexicon(&examiner);
    examination->choices_are_shown = !program_hides_choices(examination->problem->program);
    if (examination->symptom.kind != SYMPTOM_UNSAFE) {
        examination->warnings = warnings_of(examination->problem);
    }
    return STATUS_OK;
}
