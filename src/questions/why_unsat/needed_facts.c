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
    bool *is_optional; /* by part */
    IdVec conflict;    /* its instances in that ground program */
    bool *is_kept;     /* by part; for the search for decisive facts, which enforces everything */
} Trial;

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

static void find_conflict(Trial *trial, const Ground *original, const IdVec *conflict) {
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
    const Trial *trial = context;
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
    for (InstanceId id = 0; trial->is_kept != NULL && id < trial->ground->aspif.instances.count;
         id++) {
        excerpt->waivers[id] = LIT_FALSE;
    }
}

static const Ground *ground_optional(Problem *problem, Trial *trial, uint64_t most_bytes) {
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
static Status choose_parts(Trial *trial, const InputFactVec *facts, Shrinking *shrinking,
                           Satisfiability *result) {
    Table part_of = {0};
    for (uint32_t part = 0; part < trial->all.count; part++) {
        table_put(trial->arena, &part_of, trial->all.items[part].atom, part);
    }
    bool *is_listed = ARENA_ARRAY(trial->arena, bool, trial->all.count);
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

static Status find_decisive(Trial *trial, const Shrinking *shrinking) {
    trial->is_kept =
        memset(ARENA_ARRAY(trial->arena, bool, trial->all.count), true, trial->all.count);
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        trial->is_kept[*part] = false;
    }
    Table decisive = {0};
    bool is_complete;
    TRY(shrink_find_critical(trial->arena, shrinking, &decisive, &is_complete));
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        trial->all.items[*part].is_decisive = table_has(&decisive, *part);
    }
    return STATUS_OK;
}

/* A fact that had to stay fixed stays listed, untested. Returns whether all could be tested. */
static bool keep_needed(Arena *arena, const Trial *trial, const IdVec *parts, InputFactVec *facts) {
    InputFactVec needed = {0};
    Table listed = {0};
    bool is_tested = true;
    VEC_EACH (const InputFact, fact, facts) {
        table_insert(trial->arena, &listed, fact->atom);
    }
    for (uint32_t part = 0; part < trial->all.count; part++) {
        is_tested &= trial->is_optional[part];
        if (!trial->is_optional[part] && table_has(&listed, trial->all.items[part].atom)) {
            VEC_PUSH(arena, &needed, trial->all.items[part]);
        }
    }
    VEC_EACH (const uint32_t, part, parts) {
        VEC_PUSH(arena, &needed, trial->all.items[*part]);
        VEC_LAST(&needed).is_traced = true;
    }
    input_facts_sort(&needed);
    *facts = needed;
    return is_tested;
}

static Status try_facts(Problem *problem, Trial *trial, Searcher *searcher, InputFactVec *facts,
                        bool *is_minimal) {
    Shrinking shrinking = {searcher, loops_find(trial->arena, trial->ground), write_facts, trial,
                           .part_count = trial->all.count};
    const uint32_t listed = facts->count;
    Satisfiability result;
    TRY(choose_parts(trial, facts, &shrinking, &result));
    if (result != UNSATISFIABLE) {
        return STATUS_OK;
    }
    TRY(shrink(trial->arena, &shrinking));
    if (!shrinking.is_minimal && shrinking.parts.count > listed) {
        return STATUS_OK;
    }
    if (shrinking.parts.count > 0) {
        TRY(find_decisive(trial, &shrinking));
    }
    *is_minimal =
        keep_needed(problem->arena, trial, &shrinking.parts, facts) && shrinking.is_minimal;
    return STATUS_OK;
}

Status needed_facts_find(Problem *problem, const World *world, const IdVec *conflict,
                         InputFactVec *facts, bool *is_minimal) {
    Arguer *arguer = problem_grounded(problem)->arguer;
    Searcher *searcher = &arguer->searcher;
    const uint64_t most_bytes = GROWTH_FACTOR * searcher->size + GROWTH_BYTES;
    searcher_refill(searcher, searcher->effort);
    *is_minimal = false;
    if (!searcher_afford(searcher, most_bytes)) {
        return STATUS_OK;
    }
    Trial trial = {.arena = arena_new(problem->arena)};
    trial.all = input_facts_of(trial.arena, world);
    *is_minimal = trial.all.count == 0;
    trial.ground =
        ground_optional(problem, &trial, searcher->effort == EFFORT_FULL ? 0 : most_bytes);
    if (trial.ground != NULL) {
        find_conflict(&trial, arguer->ground, conflict);
        TRY(try_facts(problem, &trial, searcher, facts, is_minimal));
    }
    arena_free(trial.arena);
    return STATUS_OK;
}
