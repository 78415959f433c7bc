/* The cheapest way that decides is taken: the text of the program, then its grounding, then
 * propagation, and only then a search for a model that disagrees.
 *
 * Whichever it is, a claim about all models is then held to each model in hand. */
#include "standings/standing.h"

#include "base/symbol_write.h"
#include "reduct/reduct.h"
#include "standings/agreement.h"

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

/* Nothing that was argued from the ground program is kept. */
static void distrust_grounding(Standings *standings) {
    standings->grounded = NULL;
    standings->deductions = (Deductions){0};
    VEC_EACH (Standing, standing, &standings->list) {
        if (standing->claims.count > 0 || standing->argument != NO_ID) {
            *standing = (Standing){STANDING_UNGROUNDED, .argument = NO_ID};
        }
    }
}

static bool take_in_hand(Standings *standings, const World *world) {
    Arena *arena = standings->world->arena;
    const Grounded *grounded = standings->grounded;
    const Knowledge model = knowledge_of_model(arena, grounded->arguer->ground, world->model);
    VEC_PUSH(arena, &standings->in_hand, model);
    return grounded_fits_model(grounded, world, standings->assumed.count > 0 ? NULL : &model);
}

static Status ground_once(Standings *standings) {
    standings->has_grounded = true;
    standings->grounded = standings->assumed.count > 0
                              ? problem_grounded_assuming(standings->problem, standings->assumed)
                              : problem_grounded(standings->problem);
    if (standings->grounded == NULL) {
        return STATUS_OK;
    }
    standings->deductions = grounded_deductions(standings->world->arena, standings->grounded);
    Verdict is_same = VERDICT_NO;
    if (take_in_hand(standings, standings->world) &&
        (standings->first == standings->world || take_in_hand(standings, standings->first))) {
        TRY(grounded_has_same_models(standings->problem, standings->grounded, &is_same));
    }
    if (is_same != VERDICT_YES) {
        distrust_grounding(standings);
    }
    return STATUS_OK;
}

/* Gives the ground program, or else NULL and a standing that says why not. */
static Status begin_open(Standings *standings, const Ground **ground) {
    const Effort effort = standings->problem->request.effort;
    if (effort != EFFORT_NONE && !standings->has_grounded) {
        TRY(ground_once(standings));
    }
    *ground = standings->grounded != NULL ? standings->grounded->arguer->ground : NULL;
    if (*ground == NULL) {
        add_standing(standings, effort == EFFORT_NONE ? STANDING_SKIPPED : STANDING_UNGROUNDED);
    }
    return STATUS_OK;
}

static bool meets_claims(const Knowledge *model, const Standing *standing) {
    VEC_EACH (const Lit, claim, &standing->claims) {
        if (lit_truth(model, *claim) != TRUTH_TRUE) {
            return false;
        }
    }
    return true;
}

static bool bears_out(const Standings *standings, const Knowledge *model) {
    bool holds = true;
    VEC_EACH (const Standing, standing, &standings->list) {
        holds &= standing->kind != STANDING_FORCED || meets_claims(model, standing);
    }
    VEC_EACH (const Deduction, step, &standings->deductions.list) {
        holds &=
            step->depth > 0 || step->atom == NO_SYMBOL ||
            lit_truth(model, ground_lit_of(model->ground, step->atom)) != truth_of(!step->holds);
    }
    return holds;
}

/* Holds what has been said so far to each model in hand, after the last standing was added. */
static void review(Standings *standings) {
    const Standing *last = &VEC_LAST(&standings->list);
    const World *first = standings->first, *ours = standings->world;
    if (standings->assumed.count > 0) { /* another model is taken only if the first one has it */
        if (last->kind == STANDING_FORCED && first != ours) {
            distrust_grounding(standings);
        }
        return;
    }
    if (standing_has_rival(last) && standings->argued <= MOST_ARGUED) {
        VEC_PUSH(ours->arena, &standings->in_hand, last->rival.model);
    }
    bool holds = last->kind != STANDING_BEST || first == ours ||
                 model_compare_costs(first->model, ours->model) > 0 ||
                 meets_claims(&standings->in_hand.items[1], last);
    VEC_EACH (const Knowledge, model, &standings->in_hand) {
        holds &= bears_out(standings, model);
    }
    if (!holds) {
        distrust_grounding(standings);
    }
}

static Status add_argument(Standings *standings, Claim question, InferenceId found,
                           Standing *standing) {
    Arguer *arguer = standings->grounded->arguer;
    World *world = standings->world;
    Refutation refutation;
    TRY(argue(arguer, question.claims, found, question.wants_conflict, &refutation));
    TRY(deductions_add(&standings->deductions, world->diagnostics, refutation.last,
                       question.pattern, &standing->argument));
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

/* What is known of a claim so far. */
typedef struct {
    InferenceId argument; /* NO_ID for none */
    Satisfiability rivalry;
} Hearing;

/* A search comes before suppositions, unless it has no bound: where there is a count, it might then
 * never end. */
static Status hear(Standings *standings, Effort effort, Standing *standing, Hearing *hearing) {
    Arguer *arguer = standings->grounded->arguer;
    const World *world = standings->world;
    const Ids claims = {standing->claims.items, standing->claims.count};
    searcher_refill(&arguer->searcher, effort);
    if (effort == EFFORT_FULL && hearing->rivalry != SATISFIABLE) {
        hearing->argument = argue_patiently(arguer, claims);
    }
    if (hearing->argument == NO_ID && hearing->rivalry != UNSATISFIABLE) {
        TRY(rival_find(arguer, world->program, &standings->in_hand.items[0], claims,
                       world->model->costs.count > 0, &hearing->rivalry, &standing->rival));
    }
    if (effort != EFFORT_FULL && hearing->rivalry != SATISFIABLE) {
        hearing->argument = argue_patiently(arguer, claims);
    }
    return STATUS_OK;
}

/* What is left only shortens the answer, and may take some seconds. */
static void announce(const Standings *standings, Claim question, StandingKind kind) {
    const World *world = standings->world;
    const Lit claim = question.claims.items[0];
    const Symbol atom = ground_symbol(standings->grounded->arguer->ground, lit_atom(claim));
    if (standing_name(kind) != NULL && claim != CONTRADICTION) {
        diagnose(world->diagnostics, SEVERITY_NOTE, NOWHERE,
                 "%s%s is %s; --effort full goes on, to shorten the answer",
                 lit_holds(claim) ? "" : "not ",
                 question.pattern != NULL
                     ? question.pattern
                     : symbol_spelling(world->arena, world->program->symbols, atom),
                 standing_name(kind));
    }
}

static StandingKind kind_found(const Standings *standings, const Standing *standing,
                               Hearing hearing) {
    if (hearing.argument != NO_ID || hearing.rivalry == UNSATISFIABLE) {
        return STANDING_FORCED;
    }
    return hearing.rivalry != SATISFIABLE                        ? STANDING_UNDECIDED
           : program_theory_optimises(standings->world->program) ? STANDING_INCOMPARABLE
                                                                 : kind_against(&standing->rival);
}

static Status add_open(Standings *standings, Claim question) {
    Arguer *arguer = standings->grounded->arguer;
    const Effort effort = standings->problem->request.effort;
    if (standings->argued++ >= MOST_ARGUED && effort != EFFORT_FULL) {
        add_standing(standings, STANDING_POSTPONED);
        return STATUS_OK;
    }
    Standing *standing = add_standing(standings, STANDING_UNDECIDED);
    VEC_APPEND(standings->world->arena, &standing->claims, question.claims.items,
               question.claims.count);
    Hearing hearing = {argue_directly(arguer, question.claims), SATISFIABILITY_UNKNOWN};
    if (hearing.argument == NO_ID) {
        TRY(hear(standings, EFFORT_NORMAL, standing, &hearing));
    }
    const Rival *rival = &standing->rival;
    if (effort == EFFORT_FULL && hearing.argument == NO_ID &&
        !(rival->is_best && rival->is_fewest)) {
        announce(standings, question, kind_found(standings, standing, hearing));
        TRY(hear(standings, EFFORT_FULL, standing, &hearing));
    }
    standing->kind = kind_found(standings, standing, hearing);
    if (standing->kind == STANDING_FORCED) {
        searcher_refill(&arguer->searcher, effort);
        TRY(add_argument(standings, question, hearing.argument, standing));
    }
    review(standings);
    return STATUS_OK;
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
    const Ground *ground;
    TRY(begin_open(standings, &ground));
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
        if (is_background && world_holds(standings->first, atom->atom)) {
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
    SymbolVec in_first = {0};
    if (!is_open && standings->first != world) {
        TRY(world_match(standings->first, pattern, world->arena, &in_first));
    }
    if (!is_open && in_first.count == 0) {
        add_standing(standings, STANDING_FORCED);
        return STATUS_OK;
    }
    const Ground *ground;
    TRY(begin_open(standings, &ground));
    if (ground == NULL) {
        return STATUS_OK;
    }
    SymbolVec possible = {0};
    background_select(standings->grounded->background, pattern, world->arena, &possible);
    IdVec claims = {0};
    VEC_EACH (const Symbol, atom, &possible) {
        VEC_PUSH(world->arena, &claims, lit_not(ground_lit_of(ground, *atom)));
    }
    if (claims.count > 0) {
        claims.count = ids_sort_unique(claims.items, claims.count);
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
    const Ground *ground;
    TRY(begin_open(standings, &ground));
    return ground == NULL ? STATUS_OK
                          : add_open(standings, (Claim){{&claim, 1}, .wants_conflict = true});
}
