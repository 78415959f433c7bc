/* The cheapest way that decides is taken: the text of the program, then its grounding, then
 * propagation, and only then a search for a model that disagrees. */
#include "standings/standing.h"

#include "reduct/reduct.h"

/* Of the open atoms in one answer. */
enum { MOST_ARGUED = 3 };

typedef struct {
    Ids claims;
    const char *pattern; /* that several claims rule out */
    bool wants_conflict;
} Claim;

const char *standing_name(StandingKind kind) {
    static const char *const NAMES[] = {
        [STANDING_FORCED] = "forced", [STANDING_BEST] = "best", [STANDING_FREE] = "free"};
    return NAMES[kind];
}

static Standing *add_standing(Standings *standings, StandingKind kind) {
    const bool is_forced = kind == STANDING_FORCED;
    VEC_PUSH(
        standings->world->arena, &standings->list,
        (Standing){kind, is_forced, NO_ID, .conflict = {.is_minimal = true, .is_narrowed = true}});
    return &VEC_LAST(&standings->list);
}

/* Whether each result that `calls` has is in `others` too, if those have that call at all. */
static bool results_recur(Symbols *symbols, const SymbolVec *calls, const Atoms *others) {
    VEC_EACH (const Symbol, observation, calls) {
        if (signature_equal(symbol_signature(symbols, *observation),
                            observation_signature(symbols, CALL_GAVE, 2)) &&
            !atoms_hold(others, *observation) &&
            atoms_observed(others, CALL_MADE, symbol_arguments(symbols, *observation)[0])) {
            return false;
        }
    }
    return true;
}

/* The model and the ground program come from different runs. Whatever is said of one would be
 * worthless if the other did not agree, or if clingo might have kept a cancelled external. */
static bool agrees_with_model(const Standings *standings) {
    const Ground *ground = standings->grounded->arguer->ground;
    const Prover *prover = &standings->grounded->arguer->prover;
    const World *world = standings->world;
    const bool is_ours = standings->assumed.count == 0;
    bool agrees = (!is_ours || prover->contradiction == NO_ID) &&
                  results_recur(ground->symbols, &ground->aspif.calls, world->reduct->atoms) &&
                  results_recur(ground->symbols, &world->model->observations,
                                standings->grounded->background->matcher->atoms);
    VEC_EACH (const Symbol, atom, &standings->world->model->atoms) {
        agrees &= ground_lit_of(ground, *atom) != LIT_FALSE;
    }
    VEC_EACH (const Symbol, fact, &ground->aspif.facts) {
        agrees &= world_holds(standings->world, *fact);
    }
    VEC_EACH (const AtomId, atom, &ground->cancelled) {
        agrees &= ground->kinds[*atom] != ATOM_OPEN ||
                  signal_truth(prover->propagator, prover->propagator->circuit->signals[*atom]) !=
                      TRUTH_FALSE;
    }
    for (AtomId atom = 0; is_ours && agrees && atom < ground->aspif.atom_count; atom++) {
        const Truth truth =
            ground->kinds[atom] == ATOM_OPEN
                ? signal_truth(prover->propagator, prover->propagator->circuit->signals[atom])
                : TRUTH_UNKNOWN;
        agrees = truth == TRUTH_UNKNOWN || truth == standings->ours.truths[atom];
    }
    return agrees;
}

static void ground_once(Standings *standings) {
    const World *world = standings->world;
    standings->has_grounded = true;
    standings->grounded = standings->assumed.count > 0
                              ? problem_grounded_assuming(standings->problem, standings->assumed)
                              : problem_grounded(standings->problem);
    if (standings->grounded != NULL) {
        standings->ours =
            knowledge_of_model(world->arena, standings->grounded->arguer->ground, world->model);
        standings->deductions = grounded_deductions(world->arena, standings->grounded);
        standings->grounded = agrees_with_model(standings) ? standings->grounded : NULL;
    }
}

/* The ground program, or else NULL and a standing that says why not. */
static const Ground *begin_open(Standings *standings) {
    const Effort effort = standings->problem->request.effort;
    if (effort != EFFORT_NONE && !standings->has_grounded) {
        ground_once(standings);
    }
    if (standings->grounded == NULL) {
        add_standing(standings, effort == EFFORT_NONE ? STANDING_SKIPPED : STANDING_UNGROUNDED);
        return NULL;
    }
    return standings->grounded->arguer->ground;
}

static Status add_argument(Standings *standings, Claim question, InferenceId direct,
                           Standing *standing) {
    Arguer *arguer = standings->grounded->arguer;
    World *world = standings->world;
    Refutation refutation;
    TRY(argue(arguer, question.claims, direct, question.wants_conflict, &refutation));
    TRY(deductions_add(&standings->deductions, world->diagnostics, refutation.last,
                       question.pattern, &standing->argument));
    standing->kind = STANDING_FORCED;
    if (question.wants_conflict) {
        standing->conflict = conflict_of(world->arena, arguer, &refutation);
    }
    return foundation_find(world, program_dependencies(standings->problem->program),
                           &standings->deductions, standing->argument, NULL, &standing->foundation);
}

static StandingKind kind_against(const Rival *rival) {
    const CostLevel *level = rival_deciding_level(rival);
    return level == NULL || level->theirs < level->ours ? STANDING_FREE
           : rival->is_best                             ? STANDING_BEST
                                                        : STANDING_UNRANKED;
}

/* If no rule can derive such an external, clingo may have let it stand. A contradiction may rest on
 * any of them. */
static bool denies_cancelled_external(const Ground *ground, Ids claims) {
    VEC_EACH (const AtomId, atom, &ground->cancelled) {
        if (claims.items[0] == CONTRADICTION ||
            ids_contain(claims.items, claims.count, lit_of(*atom, false))) {
            return true;
        }
    }
    return false;
}

static Status add_open(Standings *standings, Claim question) {
    Arguer *arguer = standings->grounded->arguer;
    if (standings->argued++ >= MOST_ARGUED && standings->problem->request.effort != EFFORT_FULL) {
        add_standing(standings, STANDING_POSTPONED);
        return STATUS_OK;
    }
    Standing *standing = add_standing(standings, STANDING_UNDECIDED);
    searcher_refill(&arguer->searcher, standings->problem->request.effort);
    const InferenceId direct = argue_directly(arguer, question.claims);
    Satisfiability rivalry = UNSATISFIABLE;
    if (direct == NO_ID) {
        const World *world = standings->world;
        TRY(rival_find(arguer, world->program, &standings->ours, question.claims,
                       world->model->costs.count > 0, &rivalry, &standing->rival));
    }
    if (rivalry == SATISFIABLE) {
        standing->kind = program_theory_optimises(standings->world->program)
                             ? STANDING_INCOMPARABLE
                             : kind_against(&standing->rival);
    }
    if (rivalry == UNSATISFIABLE && denies_cancelled_external(arguer->ground, question.claims)) {
        standing->kind = STANDING_UNGROUNDED;
        return STATUS_OK;
    }
    return rivalry == UNSATISFIABLE ? add_argument(standings, question, direct, standing)
                                    : STATUS_OK;
}

static bool has_mutes(const World *world) {
    bool mutes = world->reduct->mutes.clauses.count > 0;
    VEC_EACH (const Statement, statement, &world->program->statements) {
        mutes |= statement->mutes_body;
    }
    return mutes;
}

/* By step: some model may lack its proof. A muted premise may be anything. */
static bool *find_open_steps(Arena *arena, const Dependencies *dependencies, const World *world) {
    const Proofs *proofs = world->proofs;
    const bool may_hide_premises = has_mutes(world);
    bool *is_open = ARENA_ARRAY(arena, bool, proofs->steps.count);
    Table risks = {0};
    for (StepId id = 0; id < proofs->steps.count; id++) {
        const Step *step = &proofs->steps.items[id];
        const Statement *statement = step_statement(proofs, step);
        if (step->kind == STEP_RULE && !table_has(&risks, statement->index)) {
            table_put(arena, &risks, statement->index,
                      may_hide_premises || statement_tests_open(dependencies, statement));
        }
        is_open[id] = step->kind == STEP_RULE
                          ? step->approximate || table_get(&risks, statement->index) != 0
                          : step->kind != STEP_FACT;
        for (uint32_t i = 0; i < step->premise_count; i++) {
            is_open[id] |= is_open[step->premises[i]];
        }
    }
    return is_open;
}

static Status add_atom(Standings *standings, Symbol atom) {
    const Ground *ground = begin_open(standings);
    if (ground == NULL) {
        return STATUS_OK;
    }
    const Lit claim = ground_lit_of(ground, atom);
    if (claim == LIT_TRUE) {
        add_standing(standings, STANDING_FORCED);
        return STATUS_OK;
    }
    return add_open(standings, (Claim){.claims = {&claim, 1}});
}

Status standings_add_atoms(Standings *standings, const AtomCausesVec *atoms) {
    const World *world = standings->world;
    const Dependencies *dependencies = program_dependencies(standings->problem->program);
    const bool *is_open = NULL;
    VEC_EACH (const AtomCauses, atom, atoms) {
        const Signature signature = symbol_signature(world->program->symbols, atom->atom);
        bool is_background = predicate_openness(dependencies, signature) != OPENNESS_OPEN;
        if (!is_background && is_open == NULL) {
            is_open = find_open_steps(world->arena, dependencies, world);
        }
        for (uint32_t i = 0; !is_background && i < atom->cause_count; i++) {
            is_background = !is_open[atom->causes[i].proof];
        }
        if (is_background) {
            add_standing(standings, STANDING_FORCED);
        } else {
            TRY(add_atom(standings, atom->atom));
        }
    }
    return STATUS_OK;
}

Status standings_add_absence(Standings *standings, const char *text, const Term *pattern,
                             const SymbolVec *atoms) {
    const World *world = standings->world;
    const Symbols *symbols = world->program->symbols;
    bool is_open = false;
    VEC_EACH (const Pattern, atom, atoms) {
        is_open |= predicate_openness(program_dependencies(standings->problem->program),
                                      symbol_signature(symbols, *atom)) == OPENNESS_OPEN;
    }
    if (!is_open) {
        add_standing(standings, STANDING_FORCED);
        return STATUS_OK;
    }
    const Ground *ground = begin_open(standings);
    if (ground == NULL) {
        return STATUS_OK;
    }
    SymbolVec possible = {0};
    background_select(standings->grounded->background, pattern, world->arena, &possible);
    IdVec claims = {0};
    VEC_EACH (const Symbol, atom, &possible) {
        VEC_PUSH(world->arena, &claims, lit_not(ground_lit_of(ground, *atom)));
    }
    claims.count = ids_sort_unique(claims.items, claims.count);
    if (claims.count > 0) {
        return add_open(standings, (Claim){{claims.items, claims.count}, text, true});
    }
    Standing *standing = add_standing(standings, STANDING_FORCED);
    if (atoms->count == 1 && !pattern_has_hole(symbols, atoms->items[0])) {
        standing->argument = deductions_add_impossible(&standings->deductions, atoms->items[0]);
    }
    return STATUS_OK;
}

Status standings_add_conjunction(Standings *standings, Literals conjunction) {
    const Lit claim = CONTRADICTION;
    standings->assumed = conjunction;
    return begin_open(standings) == NULL
               ? STATUS_OK
               : add_open(standings, (Claim){{&claim, 1}, .wants_conflict = true});
}
