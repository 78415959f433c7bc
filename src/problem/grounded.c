#include "problem/grounded.h"

#include "problem/own_models.h"
#include "syntax/occurrences.h"

typedef struct GroundCache {
    Arena *arena;
    const Program *program;
    /* Each of these shares is NULL or holds the fields after it, and lies within the one before. */
    Share *ground_share;
    const char *scope; /* the assumptions and the horizon */
    const Ground *ground;
    Share *working_share;
    Grounded grounded;
    bool is_used; /* by the question that is under way */
} GroundCache;

GroundCache *ground_cache_new(Arena *arena, const Program *program) {
    return ARENA_MAKE(arena, GroundCache, arena, .program = program);
}

void ground_cache_trim(GroundCache *cache) {
    share_drop(&cache->working_share);
    if (cache->ground == NULL) {
        share_drop(&cache->ground_share);
    }
}

void ground_cache_end_question(GroundCache *cache) {
    cache->is_used = false;
}

void ground_cache_hold(GroundCache *cache, Share **ground, Share **working) {
    *ground = cache->is_used ? share_hold(cache->ground_share) : NULL;
    *working = cache->is_used ? share_hold(cache->working_share) : NULL;
}

/* Asking about a term that only #show prints gives the problem another program. */
static GroundCache *cache_of(Problem *problem) {
    if (problem->ground_cache == NULL || problem->ground_cache->program != problem->program) {
        problem->ground_cache = ground_cache_new(problem->arena, problem->program);
    }
    return problem->ground_cache;
}

GroundingRequest problem_grounding_request(Problem *problem) {
    const Literals assumptions = {problem->assumptions.items, problem->assumptions.count};
    return (GroundingRequest){.marking = {program_dependencies(problem->program), assumptions,
                                          .horizon = problem_horizon(problem)},
                              *problem->externals};
}

static const char *scope_of(const Problem *problem) {
    Text scope = text_new(problem->arena);
    text_put_number(&scope, problem->program->is_incremental ? problem->calls : 0);
    VEC_EACH (const char *const, assumption, &problem->request.assumptions) {
        text_format(&scope, "\n%s", *assumption);
    }
    return text_string(&scope);
}

/* The ground program cites the assumptions, so it needs its own, which outlive the question. */
static void ground_afresh(GroundCache *cache, Problem *problem, const char *scope) {
    cache->ground = NULL;
    ground_cache_trim(cache);
    cache->ground_share = share_new(cache->arena);
    Arena *arena = cache->ground_share->arena;
    GroundingRequest request = problem_grounding_request(problem);
    request.marking.assumptions = problem_copy_assumptions(problem, arena);
    cache->scope = slice_copy(arena, slice_of(scope));
    cache->ground = grounding_run(problem->solver, arena, &request);
}

static Grounded grounded_of(Arena *arena, const Problem *problem, const Ground *ground) {
    return (Grounded){arguer_new(arena, problem->solver, ground, problem->request.effort),
                      background_new(arena, problem->program, ground, &problem->labels)};
}

const Grounded *problem_grounded(Problem *problem) {
    GroundCache *cache = cache_of(problem);
    cache->is_used = true;
    const char *scope = scope_of(problem);
    if (problem_observe_externals(problem, &(Diagnostics){.arena = problem->arena}) != STATUS_OK) {
        return NULL;
    }
    if (cache->ground == NULL || strcmp(cache->scope, scope) != 0) {
        ground_afresh(cache, problem, scope);
    }
    if (cache->ground == NULL) {
        ground_cache_trim(cache);
        return NULL;
    }
    if (cache->working_share == NULL) {
        cache->working_share = share_new(cache->ground_share->arena);
        cache->grounded = grounded_of(cache->working_share->arena, problem, cache->ground);
    }
    /* The problems that share a cache may differ in their labels. */
    cache->grounded.background->labels = &problem->labels;
    return &cache->grounded;
}

typedef VEC(Literal) LiteralVec;

/* `#count { 0 : condition } > 0` */
static Literal some_instance(const Problem *problem, Literals condition) {
    Arena *arena = problem->arena;
    const Term number = {TERM_SYMBOL, .symbol = symbol_number(problem->program->symbols, 0)};
    const Term *zero = ARENA_COPY(arena, &number, 1);
    const Element element = {{ARENA_COPY(arena, &zero, 1), 1}, .condition = condition};
    const Bound bound = {RELATION_GREATER, zero};
    const Aggregate some = {AGGREGATE_COUNT,
                            {ARENA_COPY(arena, &bound, 1), 1},
                            .elements = {ARENA_COPY(arena, &element, 1), 1}};
    return (Literal){LITERAL_AGGREGATE, .span = literals_span(condition),
                     .aggregate = ARENA_COPY(arena, &some, 1)};
}

static bool stands_alone(Arena *arena, const Literal *literal, Literals conjunction) {
    const OccurrenceVec own = all_leaves(arena, (Head){0}, (Literals){literal, 1});
    const OccurrenceVec all = all_leaves(arena, (Head){0}, conjunction);
    VEC_EACH (const Occurrence, leaf, &own) {
        if (leaf->term->kind == TERM_VARIABLE &&
            occurrences_global(&all, leaf->term->symbol) != NULL) {
            return false;
        }
    }
    return literal->sign != SIGN_NOT_NOT &&
           (literal->kind == LITERAL_ATOM || literal->kind == LITERAL_AGGREGATE);
}

/* The others go into the condition of an aggregate, which takes only plain literals. */
bool conjunction_can_be_assumed(Arena *arena, Literals conjunction) {
    VEC_EACH (const Literal, literal, &conjunction) {
        if (literal->kind >= LITERAL_CONDITIONAL && !stands_alone(arena, literal, conjunction)) {
            return false;
        }
    }
    return true;
}

/* Each literal without variables is assumed on its own, so that an argument names only those it
 * needs.
 */
const Grounded *problem_grounded_assuming(Problem *problem, Literals conjunction) {
    Arena *arena = problem->arena;
    if (problem_observe_externals(problem, &(Diagnostics){.arena = arena}) != STATUS_OK) {
        return NULL;
    }
    LiteralVec assumed = {0}, linked = {0};
    VEC_APPEND(arena, &assumed, problem->assumptions.items, problem->assumptions.count);
    VEC_EACH (const Literal, literal, &conjunction) {
        LiteralVec *list = stands_alone(arena, literal, conjunction) ? &assumed : &linked;
        VEC_PUSH(arena, list, *literal);
    }
    if (linked.count > 0) {
        VEC_PUSH(arena, &assumed, some_instance(problem, (Literals){linked.items, linked.count}));
    }
    GroundingRequest request = problem_grounding_request(problem);
    request.marking.assumptions = (Literals){assumed.items, assumed.count};
    const Ground *ground = grounding_run(problem->solver, arena, &request);
    if (ground == NULL) {
        return NULL;
    }
    const Grounded grounded = grounded_of(arena, problem, ground);
    return ARENA_COPY(arena, &grounded, 1);
}

bool grounded_is_delicate(const Problem *problem, const Grounded *grounded) {
    const Ground *ground = grounded->arguer->ground;
    bool has_cover = false;
    VEC_EACH (const Schema, schema, &ground->schemas) {
        has_cover |= schema->kind == SCHEMA_COVER;
    }
    return has_cover || problem->externals->list.count > 0 || ground->aspif.calls.count > 0 ||
           program_fragile_statement(problem->program) != NULL;
}
