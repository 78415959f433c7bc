#include "solver/run_memory.h"

enum { MOST_RUNS = 12, RUNS_PER_QUESTION = 3 };

typedef struct {
    Arena *arena; /* NULL if the place is free */
    Slice key;
    Solution solution;
    uint64_t last_use;
} KeptRun;

struct RunMemory {
    Arena *arena;
    KeptRun runs[MOST_RUNS];
    uint64_t uses, question_start;
};

static Solution solution_copy(Arena *arena, const Solution *solution) {
    Solution copy = *solution;
    copy.models = (ModelVec){0};
    copy.observations = (SymbolVec){0};
    VEC_APPEND(arena, &copy.observations, solution->observations.items,
               solution->observations.count);
    VEC_EACH (const Model, model, &solution->models) {
        VEC_PUSH(arena, &copy.models, model_copy(arena, model));
    }
    return copy;
}

RunMemory *run_memory_new(Arena *arena) {
    return ARENA_MAKE(arena, RunMemory, .arena = arena);
}

void run_memory_begin_question(RunMemory *memory) {
    memory->question_start = memory->uses;
}

bool run_memory_recall(RunMemory *memory, Slice key, Arena *arena, Solution *solution) {
    memory->uses++;
    for (KeptRun *run = memory->runs; run < memory->runs + MOST_RUNS; run++) {
        if (run->arena != NULL && slice_equal(run->key, key)) {
            run->last_use = memory->uses;
            *solution = solution_copy(arena, &run->solution);
            return true;
        }
    }
    return false;
}

void run_memory_keep(RunMemory *memory, Slice key, const Solution *solution) {
    if (memory->uses - memory->question_start > RUNS_PER_QUESTION ||
        solution->satisfiability == SATISFIABILITY_UNKNOWN) {
        return;
    }
    KeptRun *oldest = memory->runs;
    for (KeptRun *run = memory->runs; run < memory->runs + MOST_RUNS; run++) {
        oldest = run->last_use < oldest->last_use ? run : oldest;
    }
    arena_free(oldest->arena);
    *oldest = (KeptRun){0};
    Arena *arena = oldest->arena = arena_new(memory->arena);
    oldest->solution = solution_copy(arena, solution);
    oldest->key = (Slice){slice_copy(arena, key), key.length};
    oldest->last_use = memory->uses;
}
