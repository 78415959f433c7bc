#include "analysis/standing/grounded.h"

typedef struct GroundCache {
    const Program *program;
    const Dependencies *dependencies;
    bool is_tried;
    Grounded grounded;
} GroundCache;

/* Asking about a term that only #show prints gives the problem another program. */
static GroundCache *cache_of(Problem *problem) {
    if (problem->ground_cache == NULL || problem->ground_cache->program != problem->program) {
        const GroundCache cache = {
            problem->program, .dependencies = dependencies_new(problem->arena, problem->program)};
        problem->ground_cache = ARENA_COPY(problem->arena, &cache, 1);
    }
    return problem->ground_cache;
}

const Dependencies *problem_dependencies(Problem *problem) {
    return cache_of(problem)->dependencies;
}

GroundingRequest problem_grounding_request(Problem *problem) {
    const Literals assumptions = {problem->assumptions.items, problem->assumptions.count};
    const Time horizon = problem->program->is_incremental ? problem->calls - 1 : 0;
    return (GroundingRequest){.marking = {problem_dependencies(problem), assumptions, horizon}};
}

const Grounded *problem_grounded(Problem *problem) {
    GroundCache *cache = cache_of(problem);
    if (!cache->is_tried) {
        Arena *arena = arena_new(problem->arena);
        const GroundingRequest request = problem_grounding_request(problem);
        const Ground *ground = grounding_run(problem->solver, arena, &request);
        if (ground != NULL) {
            cache->grounded = (Grounded){
                arguer_new(arena, problem->solver, ground, problem->request.effort),
                background_new(arena, problem->program, ground, problem->solver->release)};
        } else {
            arena_free(arena);
        }
        cache->is_tried = true;
    }
    return cache->grounded.arguer != NULL ? &cache->grounded : NULL;
}
