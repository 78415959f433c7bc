#include "problem/grounded.h"

typedef struct GroundCache {
    Arena *arena;
    const Program *program;
    /* Each of these arenas is NULL or holds the fields after it, and lies within the one before. */
    Arena *ground_arena;
    const char *scope; /* the assumptions and the horizon */
    const Ground *ground;
    Arena *working_arena;
    Grounded grounded;
} GroundCache;

GroundCache *ground_cache_new(Arena *arena, const Program *program) {
    return ARENA_MAKE(arena, GroundCache, arena, .program = program);
}

void ground_cache_trim(GroundCache *cache) {
    arena_free(cache->working_arena);
    cache->working_arena = NULL;
    if (cache->ground == NULL) {
        arena_free(cache->ground_arena);
        cache->ground_arena = NULL;
    }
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
    Arena *arena = cache->ground_arena = arena_new(cache->arena);
    GroundingRequest request = problem_grounding_request(problem);
    request.marking.assumptions = problem_copy_assumptions(problem, arena);
    cache->scope = slice_copy(arena, slice_of(scope));
    cache->ground = grounding_run(problem->solver, arena, &request);
}

const Grounded *problem_grounded(Problem *problem) {
    GroundCache *cache = cache_of(problem);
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
    if (cache->working_arena == NULL) {
        Arena *arena = cache->working_arena = arena_new(cache->ground_arena);
        cache->grounded =
            (Grounded){arguer_new(arena, problem->solver, cache->ground, problem->request.effort),
                       background_new(arena, problem->program, cache->ground)};
    }
    return &cache->grounded;
}
