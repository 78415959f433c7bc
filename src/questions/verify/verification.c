/* clingo says whether the true atoms are a stable model. If they are, every rule that matters has a
 * true head and is in the reduct: the interpretation is a model if it meets their inequalities, and
 * then lies above the least one, so it is the least if a proof absorbs each of its causes.
 *
 * If they are not, the reason is a violated rule, or else an atom that nothing derives. */
#include "questions/verify/verification.h"

#include "models/nearest.h"
#include "paper/interpretation.h"
#include "paper/iteration.h"
#include "problem/own_models.h"
#include "questions/verify/classical.h"

enum { BASE_STEPS = 40 * WORK_UNIT, CAUSES_SHOWN = 3 };

typedef struct {
    Verification *verification;
    World *world;
    WrittenInterpretation *written;
    GroundReduct ground;
} Verifier;

bool verification_add(Verification *verification, Failure failure) {
    verification->has_more_failures = verification->failures.count == MOST_FAILURES;
    if (!verification->has_more_failures) {
        VEC_PUSH(verification->world->arena, &verification->failures, failure);
    }
    return !verification->has_more_failures;
}

static Status ask_clingo(Problem *problem, WrittenInterpretation *written, bool *is_stable) {
    Arena *scratch = arena_new(problem->arena);
    const Target target = {.ignores_objective = true, .atoms = &written->true_atoms.atoms};
    Nearest same;
    TRY(nearest_find(problem, scratch, &target, &same));
    TRY(solution_require(&same.solution, problem->diagnostics));
    if (same.is_doubtful) {
        report_fragility(problem, SEVERITY_WARNING,
                         "clingo itself may have a model with these atoms");
    }
    *is_stable = same.model != NULL;
    const SymbolVec seen = *is_stable ? same.model->observations : same.solution.observations;
    VEC_APPEND(problem->arena, &written->true_atoms.observations, seen.items, seen.count);
    arena_free(scratch);
    return STATUS_OK;
}

static Budget full_budget(const Verifier *verifier) {
    return (Budget){work_on_reduct(BASE_STEPS, verifier->world->reduct->ways.count)};
}

static Verdict conclude(const Verifier *verifier, bool is_settled) {
    if (verifier->verification->failures.count > 0) {
        return VERDICT_NO;
    }
    return is_settled ? VERDICT_YES : VERDICT_UNDECIDED;
}

static Failure broken_rule(const Verifier *verifier, WayId rule, Value excess) {
    World *world = verifier->world;
    const Origin *origin = reduct_origin(world->reduct, rule);
    const Symbol head = reduct_head_atom(world->reduct, rule);
    return (Failure){
        .kind = FAILURE_RULE,
        .atom = head,
        .span = origin->statement->span,
        .instance =
            instance_spelling(world, origin->clause, head, reduct_bindings(world->reduct, rule)),
        .excess = excess,
        .bound = atom_with_value(world->arena, head, written_line(verifier->written, head)->value)};
}

/* A rule may take half of the steps that are left, so that a hard one hides no other's failure. */
static Verdict check_inequalities(const Verifier *verifier) {
    Reduct *reduct = verifier->world->reduct;
    Budget total = full_budget(verifier);
    Budget share;
    Interpretation interpretation = interpretation_new(&verifier->ground, &share);
    VEC_EACH (const Symbol, atom, &verifier->written->true_atoms.atoms) {
        interpretation_set(&interpretation, reduct_node_of(reduct, *atom),
                           written_line(verifier->written, *atom)->value);
    }
    bool is_settled = true;
    VEC_EACH (const WayId, rule, &verifier->ground.rules) {
        const Value bound = interpretation.values[reduct_way(reduct, *rule)->head];
        if (value_is_one(bound)) {
            continue;
        }
        share.steps = total.steps / 2;
        total.steps -= share.steps;
        const Value given = interpretation_apply(&interpretation, *rule);
        const Verdict holds = value_below(&interpretation.algebra, given, bound);
        if (budget_exhausted(&share)) {
            is_settled = false;
            interpretation.epoch++; /* what it worked out for an aggregate means nothing */
            continue;
        }
        total.steps += share.steps;
        if (holds == VERDICT_NO &&
            !verification_add(verifier->verification, broken_rule(verifier, *rule, given))) {
            break;
        }
    }
    return conclude(verifier, is_settled);
}

/* Whether the written value is at most the least one. If not, `excess` is a cause that shows it. */
static Verdict is_proved(const Verifier *verifier, const WrittenValue *line,
                         const AtomCauses *least, Budget *budget, Value *excess) {
    Verdict verdict = VERDICT_YES;
    for (uint32_t i = 0; i < line->value.count && verdict != VERDICT_NO; i++) {
        const Verdict own =
            world_value_covers(verifier->world, least, line->value.causes[i], budget);
        verdict = own == VERDICT_YES ? verdict : own;
        *excess = (Value){&line->value.causes[i], 1};
    }
    return verdict;
}

static Status check_least(const Verifier *verifier, Verdict *verdict) {
    Budget budget = full_budget(verifier);
    const SymbolVec *atoms = &verifier->written->true_atoms.atoms;
    AtomCausesVec least;
    TRY(world_explain(verifier->world, atoms->items, atoms->count, CAUSES_SHOWN, &least));
    bool is_settled = true;
    VEC_EACH (const AtomCauses, atom, &least) {
        const WrittenValue *line = written_line(verifier->written, atom->atom);
        Failure failure = {FAILURE_NOT_LEAST, line->atom, line->span, .bound = *atom};
        const Verdict proved = is_proved(verifier, line, atom, &budget, &failure.excess);
        is_settled = is_settled && proved != VERDICT_UNDECIDED;
        if (proved == VERDICT_NO && !verification_add(verifier->verification, failure)) {
            break;
        }
    }
    *verdict = conclude(verifier, is_settled);
    return STATUS_OK;
}

/* Every disjunction may give all its true atoms here, so what is not derived is surely unfounded.
 */
static Status find_unfounded(Verifier *verifier) {
    World *world = verifier->world;
    VEC_EACH (Way, way, &world->reduct->ways) {
        way->is_dormant = false;
    }
    TRY(ground_reduct_of_any(world, &verifier->ground));
    const Iteration iteration = iteration_of(&verifier->ground, WITHOUT_LABELS);
    Table derived = {0};
    VEC_EACH (const Round, round, &iteration.rounds) {
        VEC_EACH (const ValueChange, change, round) {
            table_insert(world->arena, &derived, change->atom);
        }
    }
    VEC_EACH (const WrittenValue, line, &verifier->written->lines) {
        if (iteration.end == ITERATION_COMPLETE && line->value.count > 0 &&
            !table_has(&derived, line->atom)) {
            verification_add(verifier->verification,
                             (Failure){FAILURE_NOT_LEAST, line->atom, line->span,
                                       .excess = line->value,
                                       .bound = {.atom = line->atom, .complete = true}});
        }
    }
    return STATUS_OK;
}

static Status verify_stable_atoms(Verifier *verifier) {
    Verification *verification = verifier->verification;
    TRY(ground_reduct_of(verifier->world, &(SymbolVec){0}, &verifier->ground));
    verification->is_model = check_inequalities(verifier);
    if (verification->is_model != VERDICT_NO) {
        TRY(check_least(verifier, &verification->is_least));
    }
    if (verification->is_least == VERDICT_YES) {
        verification->is_least = verification->is_model;
    }
    verification->is_stable = verification->is_least;
    return STATUS_OK;
}

static Status verify_unstable_atoms(Verifier *verifier) {
    Verification *verification = verifier->verification;
    /* Without a model, nothing says which theory atoms hold. */
    if (program_has_theory(verifier->world->program)) {
        verification->is_model = verification->is_least = VERDICT_UNDECIDED;
        verification_add(verification, (Failure){.kind = FAILURE_UNSTABLE});
        return STATUS_OK;
    }
    TRY(find_violations(verification, verifier->written));
    TRY(ground_reduct_of_any(verifier->world, &verifier->ground));
    verification->is_model = check_inequalities(verifier);
    if (verification->is_model == VERDICT_NO) {
        return STATUS_OK;
    }
    TRY(find_unfounded(verifier));
    if (verification->failures.count == 0) {
        verification->is_least = VERDICT_UNDECIDED;
        verification_add(verification, (Failure){.kind = FAILURE_UNSTABLE});
    }
    return STATUS_OK;
}

Status verification_of(Problem *problem, const SourceFile *file, Verification *verification) {
    WrittenInterpretation *written = ARENA_NEW(problem->arena, WrittenInterpretation);
    TRY(written_interpretation_read(problem, file, written));
    bool atoms_are_stable;
    TRY(ask_clingo(problem, written, &atoms_are_stable));
    World *world = world_new(problem->arena, problem->diagnostics, problem->program,
                             &written->true_atoms, &problem->labels, written->causes);
    *verification = (Verification){world, VERDICT_NO, VERDICT_NO, VERDICT_NO, {0}, false};
    Verifier verifier = {.verification = verification, .world = world, .written = written};
    TRY(atoms_are_stable ? verify_stable_atoms(&verifier) : verify_unstable_atoms(&verifier));
    SymbolVec failing = {0};
    VEC_EACH (const Failure, failure, &verification->failures) {
        VEC_PUSH(problem->arena, &failing, failure->atom);
    }
    written_warn_of_slips(problem, written, &failing);
    return STATUS_OK;
}
