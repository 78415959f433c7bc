/* A clique grows greedily from one gate, among its rivals, of which those that exclude most of the
 * others come first. Gates that are in no clique yet are the first seeds. Then, while the budget
 * lasts, come those that could be in a larger one. */
#include "argument/count/cliques.h"

#include "base/sort.h"

typedef struct {
    uint32_t seed;    /* plus one: the last that it was a rival of */
    uint32_t ties;    /* with the other rivals of that seed */
    uint32_t agreed;  /* how many members of the growing clique exclude it */
    uint32_t largest; /* of the cliques that it is in */
} Vertex;

typedef struct {
    Arena *scratch;
    const Buckets *rivals;
    Budget *budget;
    Vertex *vertices;
    IdVec candidates, members;
} Grower;

static int by_ties(const void *context, GateId left, GateId right) {
    const Vertex *vertices = context;
    return vertices[left].ties != vertices[right].ties
               ? COMPARE(vertices[right].ties, vertices[left].ties)
               : COMPARE(left, right);
}

static void find_candidates(Grower *grower, GateId seed) {
    const Ids rivals = buckets_get(grower->rivals, seed);
    grower->candidates.count = 0;
    VEC_EACH (const GateId, rival, &rivals) {
        Vertex *vertex = &grower->vertices[*rival];
        if (vertex->seed != seed + 1) {
            *vertex = (Vertex){seed + 1, .largest = vertex->largest};
            VEC_PUSH(grower->scratch, &grower->candidates, *rival);
        }
    }
}

static void grow(Grower *grower, GateId seed) {
    Vertex *vertices = grower->vertices;
    VEC_EACH (const GateId, candidate, &grower->candidates) {
        const Ids rivals = buckets_get(grower->rivals, *candidate);
        budget_spend(grower->budget, rivals.count);
        VEC_EACH (const GateId, rival, &rivals) {
            vertices[*candidate].ties += vertices[*rival].seed == seed + 1;
        }
    }
    ids_sort_by(grower->scratch, grower->candidates.items, grower->candidates.count, by_ties,
                vertices);
    grower->members.count = 0;
    VEC_EACH (const GateId, candidate, &grower->candidates) {
        const uint32_t size = grower->members.count;
        if (vertices[*candidate].agreed == size) {
            const Ids rivals = buckets_get(grower->rivals, *candidate);
            VEC_EACH (const GateId, rival, &rivals) {
                vertices[*rival].agreed += vertices[*rival].agreed == size;
            }
            VEC_PUSH(grower->scratch, &grower->members, *candidate);
        }
    }
    VEC_PUSH(grower->scratch, &grower->members, seed);
}

static void try_seed(Arena *arena, Grower *grower, GateId seed, Measures *rooms) {
    const uint32_t largest = grower->vertices[seed].largest;
    find_candidates(grower, seed);
    if (grower->candidates.count >= largest) {
        grow(grower, seed);
    }
    VEC_EACH (const GateId, candidate, &grower->candidates) {
        grower->vertices[*candidate].seed = 0;
    }
    const uint32_t size = grower->members.count;
    if (grower->candidates.count < largest || size <= largest) {
        return;
    }
    VEC_PUSH(arena, &rooms->list,
             (Measure){QUOTA_CLIQUE, NO_ID, NO_ID, 1, rooms->shares.count, .share_count = size});
    VEC_EACH (const GateId, member, &grower->members) {
        Vertex *vertex = &grower->vertices[*member];
        vertex->largest = size > vertex->largest ? size : vertex->largest;
        VEC_PUSH(arena, &rooms->shares, (WeightedGate){*member, 1});
    }
}

void cliques_add(Arena *arena, const Exclusions *exclusions, Measures *rooms, Budget *budget) {
    const uint32_t count = exclusions->rivals.key_count;
    Budget share = {budget->steps / 2}; /* the rest is for using the cliques */
    Grower grower = {arena_new(arena), &exclusions->rivals, .budget = &share};
    grower.vertices = ARENA_ARRAY(grower.scratch, Vertex, count);
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (GateId seed = 0; seed < count && !budget_exhausted(&share); seed++) {
            if (buckets_get(grower.rivals, seed).count > 0 &&
                (pass > 0 || grower.vertices[seed].largest == 0)) {
                try_seed(arena, &grower, seed, rooms);
            }
        }
    }
    budget_spend(budget, budget->steps / 2 - share.steps);
    arena_free(grower.scratch);
}
