#include "versions/contrast.h"

#include "models/shown.h"
#include "problem/session.h"
#include "reduct/reduct.h"

/* Of the search for a candidate. */
enum { WAIVER_PRIORITY, SHOWN_PRIORITY, CHOICE_PRIORITY };

enum { MOST_PROOFS = 4 };

/* One answer, on its way through the other version. */
typedef struct {
    Arena *arena;
    Contrast *contrast;
    const Version *own;
    Version *other;
    World *world; /* of its own model */
} Crossing;

static bool is_chosen(const Version *version, AtomId atom) {
    const Ground *ground = version->ground;
    const Ids rules = buckets_get(&ground->rules_of, atom);
    bool chosen =
        ground_externality(ground, atom) == EXTERNAL_FREE || version->loops->is_default[atom];
    VEC_EACH (const RuleId, id, &rules) {
        chosen |= ground_rule(ground, *id)->is_choice || ground_rule(ground, *id)->head_count > 1;
    }
    return chosen && ground->kinds[atom] == ATOM_OPEN;
}

/* The other version's choices, each as the literal that departs from the answer's model.
 * `has_own` tells of choices that the model knows nothing about. */
static WeightedVec departures_of(const Crossing *crossing, Arena *arena, bool *has_own) {
    const Ground *ground = crossing->other->ground;
    WeightedVec departures = {0};
    *has_own = false;
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (!is_chosen(crossing->other, atom)) {
            continue;
        }
        const Symbol symbol = ground_symbol(ground, atom);
        const bool is_known = program_predicate(crossing->world->program,
                                                symbol_signature(ground->symbols, symbol)) != NULL;
        const Weighted departure = {lit_of(atom, !world_holds(crossing->world, symbol)), 1};
        VEC_APPEND(arena, &departures, &departure, is_known);
        *has_own |= !is_known;
    }
    return departures;
}

static Status find_counterpart(const Crossing *crossing, const Specimen **match, bool *is_sure) {
    VersionSearch search = version_search(crossing->other, LIT_FALSE);
    bool has_own;
    const WeightedVec departures = departures_of(crossing, search.excerpt->arena, &has_own);
    VEC_EACH (const Weighted, departure, &departures) {
        excerpt_prefer(search.excerpt, lit_not(departure->lit));
    }
    return search_for_best_with(&search, &crossing->contrast->answer->shown, match, is_sure);
}

static Table set_of(Arena *arena, const SymbolVec *symbols) {
    Table set = {0};
    VEC_EACH (const Symbol, symbol, symbols) {
        table_insert(arena, &set, *symbol);
    }
    return set;
}

static void weigh_shown(const VersionSearch *search, const SymbolVec *shown) {
    Arena *arena = search->excerpt->arena;
    const Table listed = set_of(arena, shown);
    WeightedVec differences = {0};
    VEC_EACH (const Symbol, term, &search->version->terms) {
        const Lit printing = search_printing(search, *term);
        const Weighted differs = {table_has(&listed, *term) ? lit_not(printing) : printing, 1};
        VEC_APPEND(arena, &differences, &differs, printing != LIT_TRUE);
    }
    excerpt_minimise(search->excerpt, SHOWN_PRIORITY, &differences);
}

/* Whether requirements_broken would find it. */
static bool is_plain(const Schema *schema) {
    return schema->kind == SCHEMA_CONSTRAINT || schema->kind == SCHEMA_BOUNDS;
}

/* The plain ones are left out, unless they have to guide choices that the answer leaves open. */
static void weigh_waivers(const VersionSearch *search, bool weighs_plain) {
    const Ground *ground = search->version->ground;
    Excerpt *excerpt = search->excerpt;
    WeightedVec waivers = {0};
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        if (excerpt->loops->is_requirement[id] &&
            (weighs_plain || !is_plain(ground_schema(ground, id)))) {
            excerpt->waivers[id] = excerpt_choice(excerpt);
            excerpt_show(excerpt, lit_atom(excerpt->waivers[id]));
            excerpt_prefer(excerpt, lit_not(excerpt->waivers[id]));
            VEC_PUSH(excerpt->arena, &waivers, (Weighted){excerpt->waivers[id], 1});
        }
    }
    excerpt_minimise(excerpt, WAIVER_PRIORITY, &waivers);
}

/* It keeps to the choices of the answer's model, then to the answer, and then breaks least. */
static Status find_candidate(const Crossing *crossing, const Specimen **candidate,
                             InstanceId *waived) {
    const Ground *ground = crossing->other->ground;
    VersionSearch search = version_search(crossing->other, LIT_TRUE);
    bool has_own;
    const WeightedVec departures = departures_of(crossing, search.excerpt->arena, &has_own);
    excerpt_minimise(search.excerpt, CHOICE_PRIORITY, &departures);
    VEC_EACH (const Weighted, departure, &departures) {
        excerpt_prefer(search.excerpt, lit_not(departure->lit));
    }
    weigh_shown(&search, &crossing->contrast->answer->shown);
    weigh_waivers(&search, has_own);
    Found found;
    TRY(search_for_specimen(&search, SEARCH_IMPROVING, URGENCY_DECIDES, &found, candidate));
    crossing->contrast->is_partial = !found.is_complete;
    *waived = NO_ID;
    for (InstanceId id = ground->aspif.instances.count; id-- > 0;) {
        const Lit waiver = search.excerpt->waivers[id];
        if (waiver != LIT_TRUE && table_has(&search.true_atoms, lit_atom(waiver)) &&
            !is_plain(ground_schema(ground, id))) {
            *waived = id;
        }
    }
    arena_free(search.excerpt->arena);
    return STATUS_OK;
}

static void set_worlds(const Crossing *crossing, const Specimen *in_other) {
    Contrast *contrast = crossing->contrast;
    contrast->worlds[contrast->side] = crossing->world;
    contrast->worlds[other_side(contrast->side)] =
        problem_world(crossing->other->problem, in_other->model);
}

/* For a term that only that side prints. */
static Status part_at_term(const Crossing *crossing, VersionSide side, Symbol term) {
    Contrast *contrast = crossing->contrast;
    const Version *version = side == contrast->side ? crossing->own : crossing->other;
    VEC_EACH (const Symbol, atom, &contrast->worlds[side]->model->atoms) {
        if (version_printed(version, *atom) != term) {
            continue;
        }
        TRY(parting_at_atom(contrast->worlds, side, *atom, &contrast->first));
        if (world_holds(contrast->worlds[other_side(side)], *atom)) {
            contrast->first = (Parting){PARTING_SHOW, side, term, .proof = contrast->first.proof};
            contrast->rejection = NULL;
        }
        break;
    }
    return STATUS_OK;
}

static Status explain_absence(const Crossing *crossing) {
    Contrast *contrast = crossing->contrast;
    const VersionSide other = other_side(contrast->side);
    const Specimen *found;
    InstanceId waived;
    TRY(find_candidate(crossing, &found, &waived));
    if (found == NULL) {
        return STATUS_OK;
    }
    set_worlds(crossing, found);
    Rejection *rejection = ARENA_NEW(crossing->arena, Rejection);
    Candidate *candidate = &rejection->candidate;
    *candidate =
        (Candidate){contrast->worlds[other],
                    symbols_without(crossing->arena, &found->shown, &contrast->answer->shown),
                    symbols_without(crossing->arena, &contrast->answer->shown, &found->shown),
                    requirements_broken(contrast->worlds[other]), .is_nearest = true};
    VEC_EACH (const BrokenRequirement, broken, &candidate->broken) {
        candidate->broken_count += broken->count;
    }
    TRY(rejection_explain(rejection));
    contrast->rejection = rejection->kind != DIVERGENCE_OPAQUE ? rejection : NULL;
    if (rejection->kind == DIVERGENCE_BROKEN) {
        const BrokenInstance *broken = &candidate->broken.items[0].first;
        contrast->first =
            (Parting){PARTING_REQUIREMENT, other,          NO_SYMBOL,
                      broken->statement,   broken->denial, .bindings = broken->bindings};
    } else if (rejection->kind != DIVERGENCE_OPAQUE) {
        return part_at_term(crossing,
                            rejection->kind == DIVERGENCE_LACKING ? contrast->side : other,
                            rejection->listed);
    } else if (waived != NO_ID) {
        const Ground *ground = crossing->other->ground;
        const Schema *schema = ground_schema(ground, waived);
        contrast->waived = cite_instance(crossing->arena, contrast->worlds[other]->program, ground,
                                         waived, NO_SYMBOL);
        contrast->first = (Parting){
            PARTING_REQUIREMENT, other,
            NO_SYMBOL,           schema->statement,
            schema->clause,      .bindings = instance_bindings(crossing->arena, ground, waived)};
    }
    return STATUS_OK;
}

/* The heaviest tuple that only that side pays, at the level that decides; NULL if there is none. */
static const BillTuple *leading_tuple(const BillComparison *bills, VersionSide side) {
    const BillLevel *level = bill_level(side == SIDE_OLD ? &bills->only_ours : &bills->only_theirs,
                                        bills->leading->priority);
    return level != NULL && level->items.count > 0 ? level->items.items[0].tuples.items : NULL;
}

static Status explain_cost(const Crossing *crossing, const Specimen *match) {
    Contrast *contrast = crossing->contrast;
    set_worlds(crossing, match);
    Bill *bills = ARENA_ARRAY(crossing->arena, Bill, SIDE_COUNT);
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        TRY(bill_of(crossing->arena, contrast->worlds[side], &bills[side]));
    }
    const BillComparison both = bills_compare(crossing->arena, &bills[SIDE_OLD], &bills[SIDE_NEW]);
    contrast->bills = ARENA_COPY(crossing->arena, &both, 1);
    for (VersionSide side = 0; side < SIDE_COUNT && both.leading != NULL; side++) {
        const BillTuple *tuple = leading_tuple(&both, side);
        if (tuple != NULL &&
            (contrast->first.kind == PARTING_NONE ||
             statement_is_changed(&contrast->changes, side, tuple->charges->statement))) {
            const Charge *charge = tuple->charges;
            contrast->first =
                (Parting){PARTING_COST,      side,           tuple->terms,
                          charge->statement, charge->clause, .bindings = charge->bindings};
        }
    }
    return STATUS_OK;
}

/* An incremental program is taken at the horizon of the answer. */
static Status at_horizon_of(const Version *own, Version **other) {
    const Problem *problem = (*other)->problem;
    if (!own->problem->program->is_incremental || !problem->program->is_incremental ||
        problem->calls == own->problem->calls) {
        return STATUS_OK;
    }
    *other = ARENA_NEW(problem->arena, Version);
    TRY(version_begin(problem, *other));
    (*other)->problem->calls = own->problem->calls;
    return version_ground(*other);
}

/* It explains nothing if the other version has the answer at the same cost, and only prefers
 * another model, or stops at an earlier step. */
static Status try_answer(Contrast *contrast, VersionSide side, const Specimen *answer) {
    Version *const *versions = contrast->comparison->versions;
    Problem *problem = versions[side]->problem;
    Crossing crossing = {problem->arena, contrast, versions[side], versions[other_side(side)],
                         problem_world(problem, answer->model)};
    contrast->side = side;
    contrast->answer = answer;
    TRY(at_horizon_of(crossing.own, &crossing.other));
    const Specimen *match = NULL;
    bool is_sure =
        crossing.other->satisfiability == UNSATISFIABLE ||
        (crossing.other->satisfiability == SATISFIABLE && crossing.other->levels.count == 0 &&
         answer == contrast->comparison->only[side]);
    if (!is_sure) {
        TRY(find_counterpart(&crossing, &match, &is_sure));
    }
    if (match == NULL) {
        return is_sure ? explain_absence(&crossing) : STATUS_OK;
    }
    contrast->is_partial = !is_sure;
    return prices_equal(&match->prices, &answer->prices) ? STATUS_OK
                                                         : explain_cost(&crossing, match);
}

static Status prove_premises(Contrast *contrast, VersionSide side) {
    const Parting *first = &contrast->first;
    World *world = contrast->worlds[side];
    SymbolVec atoms = {0};
    VEC_EACH (const Conjunct, conjunct, &first->clause->body->conjuncts) {
        const Pattern atom =
            conjunct->kind == CONJUNCT_ATOM
                ? pattern_of_expr(world->program->symbols, conjunct->term, first->bindings)
                : NO_SYMBOL;
        VEC_APPEND(world->arena, &atoms, &atom,
                   atom != NO_SYMBOL && atoms.count < MOST_PROOFS && world_holds(world, atom));
    }
    AtomCausesVec explained;
    TRY(world_explain(world, atoms.items, atoms.count, 1, &explained));
    VEC_EACH (const AtomCauses, atom, &explained) {
        VEC_PUSH(world->arena, &contrast->proofs[side], atom->causes[0].proof);
    }
    return STATUS_OK;
}

/* That of a #show with the term's name, or else of any #show. */
static StatementChange change_of_showing(Arena *arena, const StatementChanges *changes,
                                         Symbol term) {
    StatementChange found = {0};
    bool has_name = false;
    for (uint32_t i = changes->list.count * SIDE_COUNT; i-- > 0;) {
        const Program *program = changes->programs[i % SIDE_COUNT];
        const StatementChange change = changes->list.items[i / SIDE_COUNT];
        const Statement *statement = change.statements[i % SIDE_COUNT];
        if (statement == NULL || statement->kind != STATEMENT_SHOW) {
            continue;
        }
        const char *text = slice_copy(arena, sources_text(program->sources, statement->span));
        const bool is_named =
            symbol_kind(program->symbols, term) == KIND_FUNCTION &&
            strstr(text + strlen("#show"),
                   symbol_text(program->symbols, symbol_signature(program->symbols, term).name)
                       .bytes) != NULL;
        found = is_named || !has_name ? change : found;
        has_name |= is_named;
    }
    return found;
}

static Status explain_first(Contrast *contrast) {
    Parting *first = &contrast->first;
    if (first->kind == PARTING_SHOW) {
        contrast->lines = change_of_showing(contrast->worlds[first->side]->arena,
                                            &contrast->changes, first->symbol);
    } else {
        TRY(parting_trace(contrast->worlds, &contrast->changes, first));
        contrast->lines = change_of(&contrast->changes, first->side, first->statement);
    }
    if (first->kind == PARTING_REQUIREMENT || first->kind == PARTING_COST) {
        TRY(prove_premises(contrast, SIDE_OLD));
        return prove_premises(contrast, SIDE_NEW);
    }
    VEC_PUSH(contrast->worlds[first->side]->arena, &contrast->proofs[first->side], first->proof);
    if (first->kind == PARTING_SHOW) {
        return STATUS_OK;
    }
    contrast->reasons = reasons_new(contrast->worlds[other_side(first->side)]);
    contrast->reason = reasons_ask_atom(contrast->reasons, first->symbol);
    return reasons_find(contrast->reasons);
}

Status contrast_find(const VersionComparison *comparison, Contrast *contrast) {
    Version *const *versions = comparison->versions;
    const Problem *old = versions[SIDE_OLD]->problem, *new = versions[SIDE_NEW]->problem;
    const Contrast plain = {comparison,
                            .changes = changes_find(new->arena, old->program, new->program)};
    for (uint32_t i = 0; i < 2 * SIDE_COUNT && comparison->same == VERDICT_NO; i++) {
        const VersionSide side = i % SIDE_COUNT;
        const Specimen *answer = i < SIDE_COUNT                   ? comparison->only[side]
                                 : comparison->only[side] == NULL ? versions[side]->first
                                                                  : NULL;
        *contrast = plain;
        if (answer != NULL) {
            TRY(try_answer(contrast, side, answer));
        }
        if (contrast->first.kind != PARTING_NONE) {
            return explain_first(contrast);
        }
    }
    *contrast = plain;
    return STATUS_OK;
}
