#include "questions/why_unsat/needed_facts.h"

#include "argument/shrink.h"
#include "ground/growth.h"

/* How much larger the ground program may get. */
enum { GROWTH_FACTOR = 4, GROWTH_BYTES = 1 << 19 };

/* A part is an index into `all`. */
typedef struct {
    Arena *arena;
    const Ground *ground; /* in which the facts are optional */
    InputFactVec all;
    /* A rule that only the optional facts put on an odd loop stays a rule, if the program has no
     * other conflict. One that was on such a loop could make a new conflict, and is waived. */
    bool keeps_loops;
    Table looping;                 /* the keys of the schemas that were */
    bool *is_optional, *is_listed; /* by part */
    IdVec conflict;                /* its instances in that ground program */
    bool *is_kept; /* by part; for the search for decisive facts, which enforces everything */
} FactTrial;

/* What names an instance in both groundings, whose schemas are numbered differently. */
static uint32_t schema_key(const Ground *ground, const Schema *schema) {
    const uint32_t alternative = (uint32_t)(schema - ground->schemas.items) - schema->family;
    return hash_mix(hash_mix(schema->statement->span.begin, schema->kind), alternative);
}

static Symbol instance_key(const Ground *ground, InstanceId instance) {
    const Schema *schema = ground_schema(ground, instance);
    const Symbol *values = ground_instance_values(ground, instance);
    const Symbol pair[] = {
        symbol_number(ground->symbols, (int32_t)schema_key(ground, schema)),
        symbol_tuple(ground->symbols, values,
                     values != NULL ? schema->lead_count + schema->slots.count : 0)};
    return symbol_tuple(ground->symbols, pair, COUNT_OF(pair));
}

static void find_conflict(FactTrial *trial, Arguer *arguer, const IdVec *conflict) {
    const Ground *original = arguer->ground;
    for (InstanceId id = 0; id < original->aspif.instances.count; id++) {
        if (arguer_loops(arguer)->is_requirement[id]) {
            table_insert(trial->arena, &trial->looping,
                         schema_key(original, ground_schema(original, id)));
        }
    }
    Table schemas = {0};
    Table instances = {0};
    VEC_EACH (const InstanceId, instance, conflict) {
        table_insert(trial->arena, &schemas,
                     schema_key(original, ground_schema(original, *instance)));
        table_insert(trial->arena, &instances, instance_key(original, *instance));
    }
    const Ground *ground = trial->ground;
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        if (table_has(&schemas, schema_key(ground, ground_schema(ground, id))) &&
            table_has(&instances, instance_key(ground, id))) {
            VEC_PUSH(trial->arena, &trial->conflict, id);
        }
    }
}

static void write_facts(const void *context, Excerpt *excerpt, const Lit *waivers) {
    const FactTrial *trial = context;
    for (uint32_t part = 0; part < trial->all.count; part++) {
        const Lit waiver =
            trial->is_kept != NULL && trial->is_kept[part] ? LIT_FALSE : waivers[part];
        const Lit either[] = {ground_lit_of(trial->ground, trial->all.items[part].atom), waiver};
        if (trial->is_optional[part] && waiver != LIT_TRUE) {
            excerpt_require(excerpt, excerpt_count(excerpt, (Ids){either, COUNT_OF(either)}, 1));
        }
    }
    VEC_EACH (const InstanceId, instance, &trial->conflict) {
        excerpt->waivers[*instance] = LIT_FALSE;
    }
    for (InstanceId id = 0; id < trial->ground->aspif.instances.count; id++) {
        const Schema *schema = ground_schema(trial->ground, id);
        const bool stays = trial->keeps_loops && !schema_kind_is_requirement(schema->kind) &&
                           !table_has(&trial->looping, schema_key(trial->ground, schema));
        if (trial->is_kept != NULL || stays) {
            excerpt->waivers[id] = LIT_FALSE;
        }
    }
}

static const Ground *ground_optional(Problem *problem, FactTrial *trial, uint64_t most_bytes) {
    GroundingRequest request = problem_grounding_request(problem);
    const Dependencies *dependencies = request.marking.dependencies;
    const PredicateCone fixed = growth_limiters(trial->arena, dependencies);
    const Program *program = problem->program;
    Table statements = {0};
    VEC_EACH (const Statement, fact, &program->statements) {
        if (statement_is_fact(fact) && !statement_is_range(fact) &&
            statement_phase(program, fact) == PHASE_BASE &&
            !cone_has(dependencies, &fixed,
                      atom_signature(program->symbols, fact->head.literal->atom))) {
            table_insert(trial->arena, &statements, fact->index);
        }
    }
    trial->is_optional = ARENA_ARRAY(trial->arena, bool, trial->all.count);
    for (uint32_t part = 0; part < trial->all.count; part++) {
        trial->is_optional[part] = table_has(&statements, trial->all.items[part].statement->index);
    }
    request.marking.dependencies =
        dependencies_with_guesses(trial->arena, dependencies, &statements);
    request.marking.optional_facts = &statements;
    request.most_bytes = most_bytes;
    return statements.count > 0 ? grounding_run(problem->solver, trial->arena, &request) : NULL;
}

/* The listed facts, which are likely to be enough; failing that, they and all the others. */
static Status choose_parts(FactTrial *trial, const InputFactVec *facts, Shrinking *shrinking,
                           Satisfiability *result) {
    Table part_of = {0};
    for (uint32_t part = 0; part < trial->all.count; part++) {
        table_put(trial->arena, &part_of, trial->all.items[part].atom, part);
    }
    bool *is_listed = trial->is_listed = ARENA_ARRAY(trial->arena, bool, trial->all.count);
    VEC_EACH (const InputFact, fact, facts) {
        const uint32_t part = table_get(&part_of, fact->atom);
        trial->all.items[part] = *fact;
        is_listed[part] = true;
        if (trial->is_optional[part]) {
            VEC_PUSH(trial->arena, &shrinking->parts, part);
        }
    }
    IdVec *parts = &shrinking->parts;
    TRY(shrink_test(trial->arena, shrinking, (Ids){parts->items, parts->count}, result));
    if (*result != SATISFIABLE) {
        return STATUS_OK;
    }
    for (uint32_t part = 0; part < trial->all.count; part++) {
        if (trial->is_optional[part] && !is_listed[part]) {
            VEC_PUSH(trial->arena, parts, part);
        }
    }
    return shrink_test(trial->arena, shrinking, (Ids){parts->items, parts->count}, result);
}

/* A fact that these instances need may only decide which others conflict in their place. So each
 * is tried against the whole program: first beside all other facts, then with those left out. */
static Status try_whole_program(FactTrial *trial, const Shrinking *shrinking, bool *needs_each) {
    trial->is_kept =
        memset(ARENA_ARRAY(trial->arena, bool, trial->all.count), true, trial->all.count);
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        trial->is_kept[*part] = false;
    }
    Table critical = {0};
    bool is_complete;
    TRY(shrink_find_critical(trial->arena, shrinking, &critical, &is_complete));
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        trial->all.items[*part].is_decisive = table_has(&critical, *part);
    }
    if (shrinking->is_minimal && critical.count < shrinking->parts.count) {
        memset(trial->is_kept, false, trial->all.count);
        TRY(shrink_find_critical(trial->arena, shrinking, &critical, &is_complete));
    }
    *needs_each = critical.count == shrinking->parts.count;
    return STATUS_OK;
}

/* A fact that had to stay fixed stays listed, untested. */
static void keep_needed(const FactTrial *trial, const Shrinking *shrinking, Diagnosis *diagnosis) {
    Arena *arena = diagnosis->problem->arena;
    Foundation *foundation = &diagnosis->foundation;
    bool *is_needed = ARENA_ARRAY(trial->arena, bool, trial->all.count);
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        is_needed[*part] = true;
    }
    diagnosis->has_enough_facts = shrinking->is_minimal;
    foundation->facts.count = 0;
    for (uint32_t part = 0; part < trial->all.count; part++) {
        InputFact fact = trial->all.items[part];
        fact.is_traced |= is_needed[part];
        diagnosis->has_enough_facts &= trial->is_optional[part];
        if (is_needed[part] || (trial->is_listed[part] && !trial->is_optional[part])) {
            VEC_PUSH(arena, &foundation->facts, fact);
        } else if (fact.is_domain) {
            VEC_PUSH(arena, &foundation->domains, fact);
        }
    }
    input_facts_sort(&foundation->facts);
}

static Status try_facts(FactTrial *trial, Searcher *searcher, Diagnosis *diagnosis) {
    Shrinking shrinking = {searcher, loops_find(trial->arena, trial->ground), write_facts, trial,
                           .part_count = trial->all.count};
    const InputFactVec *listed = &diagnosis->foundation.facts;
    Satisfiability result;
    TRY(choose_parts(trial, listed, &shrinking, &result));
    if (result != UNSATISFIABLE) {
        return STATUS_OK;
    }
    TRY(shrink(trial->arena, &shrinking));
    if (!shrinking.is_minimal && shrinking.parts.count > listed->count) {
        return STATUS_OK;
    }
    bool needs_each = true;
    if (shrinking.parts.count > 0) {
        TRY(try_whole_program(trial, &shrinking, &needs_each));
    }
    keep_needed(trial, &shrinking, diagnosis);
    diagnosis->has_minimal_facts = diagnosis->has_enough_facts && needs_each;
    return STATUS_OK;
}

Status needed_facts_find(Diagnosis *diagnosis, const IdVec *conflict) {
    Problem *problem = diagnosis->problem;
    Arguer *arguer = problem_grounded(problem)->arguer;
    Searcher *searcher = &arguer->searcher;
    const uint64_t most_bytes = GROWTH_FACTOR * searcher->size + GROWTH_BYTES;
    searcher_refill(searcher, searcher->effort);
    if (!searcher_afford(searcher, most_bytes)) {
        return STATUS_OK;
    }
    FactTrial trial = {.arena = arena_new(problem->arena),
                       .keeps_loops = diagnosis->nearest.has_others == VERDICT_NO};
    trial.all = input_facts_of(trial.arena, diagnosis_world(diagnosis));
    diagnosis->has_enough_facts = diagnosis->has_minimal_facts = trial.all.count == 0;
    trial.ground =
        ground_optional(problem, &trial, searcher->effort == EFFORT_FULL ? 0 : most_bytes);
    if (trial.ground != NULL) {
        find_conflict(&trial, arguer, conflict);
        TRY(try_facts(&trial, searcher, diagnosis));
    }
    arena_free(trial.arena);
    return STATUS_OK;
}
