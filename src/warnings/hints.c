#include "warnings/hints.h"

#include "warnings/corrections.h"
#include "warnings/inspector.h"

/* Those nearest to the question come first. Each correction costs a reading of the program. */
enum { MOST_STATEMENTS = 200, MOST_CORRECTED = 8 };

typedef struct {
    Arena *arena;
    IdVec statements;
    Table occasions; /* by statement, a set */
} Roles;

static void add_role(Roles *roles, const Statement *statement, uint32_t occasions) {
    if (statement == NULL || statement->index == NO_ID ||
        (statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL)) {
        return;
    }
    const uint32_t known = table_get(&roles->occasions, statement->index);
    if (known == NO_ID) {
        if (roles->statements.count == MOST_STATEMENTS) {
            return;
        }
        VEC_PUSH(roles->arena, &roles->statements, statement->index);
    }
    table_put(roles->arena, &roles->occasions, statement->index,
              known == NO_ID ? occasions : known | occasions);
}

static void add_proofs(Roles *roles, const World *world) {
    const Proofs *proofs = world->proofs;
    Arena *scratch = arena_new(roles->arena);
    const bool *is_used =
        proofs_steps_under(scratch, proofs, world->roots.items, world->roots.count);
    bool *has_role = ARENA_ARRAY(scratch, bool, world->program->statements.count);
    for (uint32_t i = proofs->steps.count; i-- > 0;) {
        const Step *step = &proofs->steps.items[i];
        const Statement *rule =
            is_used[i] && step->kind != STEP_FACT ? step_statement(proofs, step) : NULL;
        if (rule != NULL && rule->index != NO_ID && !has_role[rule->index]) {
            has_role[rule->index] = true;
            add_role(roles, rule, OCCASION_APPLIES);
        }
    }
    arena_free(scratch);
}

static void add_reasons(Roles *roles, const Reasons *reasons) {
    VEC_EACH (const Reason, reason, &reasons->list) {
        add_role(roles, reason->rule, OCCASION_ASKED | OCCASION_FAILS);
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            add_role(roles, miss->is_idle ? NULL : miss->statement, OCCASION_FAILS);
        }
    }
}

static void add_deductions(Roles *roles, const Deductions *deductions) {
    VEC_EACH (const Deduction, deduction, &deductions->list) {
        VEC_EACH (const Cited, cited, &deduction->cited) {
            const bool fails = deduction->kind == DEDUCTION_SUPPORT && !cited->can_fire;
            add_role(roles, cited->statement, fails ? OCCASION_FAILS : OCCASION_APPLIES);
        }
    }
}

/* The objective bears on a rival even where the costs are equal: merged tuples may make them so. */
static void add_objective(Roles *roles, const Standings *standings) {
    bool has_rival = false;
    VEC_EACH (const Standing, standing, &standings->list) {
        has_rival |= standing_has_rival(standing);
    }
    const Program *program = standings->problem->program;
    for (uint32_t i = 0; has_rival && program->optimises && i < program->statements.count; i++) {
        if (program->statements.items[i].kind == STATEMENT_OPTIMISATION) {
            add_role(roles, &program->statements.items[i], OCCASION_APPLIES);
        }
    }
}

static void add_hints(Pitfalls *hints, Universe *universe, const Roles *roles) {
    Inspector inspector = inspector_new(universe);
    VEC_EACH (const uint32_t, index, &roles->statements) {
        inspector_inspect(&inspector, &universe->program->statements.items[*index],
                          table_get(&roles->occasions, *index));
    }
    VEC_EACH (const Pitfall, found, &inspector.found.list) {
        bool is_new = true;
        VEC_EACH (const Pitfall, known, &hints->list) {
            is_new &=
                known->kind != found->kind || known->statement->index != found->statement->index;
        }
        if (is_new) {
            VEC_PUSH(universe->arena, &hints->list, *found);
            Pitfall *hint = &VEC_LAST(&hints->list);
            hint->correction.count =
                hints->list.count <= MOST_CORRECTED ? hint->correction.count : 0;
            correction_try_in_place(universe, hint);
        }
    }
}

/* `standings` is NULL for a conflict, and `world` may be too. */
static const Pitfalls *hints_of(Problem *problem, const World *world, const Reasons *reasons,
                                const Deductions *deductions, const Standings *standings) {
    Arena *arena = problem->arena;
    Roles in_model = {.arena = arena};
    Roles in_general = {.arena = arena};
    add_deductions(&in_general, deductions);
    if (standings != NULL) {
        add_objective(&in_model, standings);
        add_objective(&in_general, standings);
    }
    if (reasons != NULL) {
        add_reasons(&in_model, reasons);
    }
    Pitfalls *hints = ARENA_MAKE(arena, Pitfalls, .program = problem->program);
    if (world != NULL) {
        add_proofs(&in_model, world);
        add_hints(hints, universe_of_world(arena, world), &in_model);
    }
    if (deductions->background != NULL) {
        add_hints(hints, universe_of_background(problem, arena, deductions->background),
                  &in_general);
    }
    return hints;
}

const Pitfalls *hints_for_standings(const Standings *standings, const Reasons *reasons) {
    return hints_of(standings->problem, standings->world, reasons, &standings->deductions,
                    standings);
}

const Pitfalls *hints_for_conflict(Problem *problem, const Deductions *deductions,
                                   const Reasons *reasons) {
    return hints_of(problem, reasons != NULL ? reasons->world : NULL, reasons, deductions, NULL);
}

const Pitfalls *hints_for_rejection(const Rejection *rejection) {
    const World *world = rejection->candidate.world;
    Roles roles = {.arena = world->arena};
    if (rejection->kind == DIVERGENCE_BROKEN) {
        add_role(&roles, rejection->candidate.broken.items[0].first.statement, OCCASION_APPLIES);
    }
    add_reasons(&roles, rejection->reasons);
    add_proofs(&roles, world);
    Pitfalls hints = {.program = world->program};
    add_hints(&hints, universe_of_world(world->arena, world), &roles);
    return ARENA_COPY(world->arena, &hints, 1);
}
