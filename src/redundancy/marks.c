#include "redundancy/marks.h"

static StepId premise_step(const World *world, const Step *step, NodeId premise) {
    const Symbol atom = reduct_node(world->reduct, premise)->subject;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        if (world->proofs->steps.items[step->premises[i]].atom == atom) {
            return step->premises[i];
        }
    }
    return NO_ID;
}

/* An instance of a finding, among those of one way. */
typedef struct {
    uint32_t finding;
    NodeId premise;
    uint32_t next; /* plus one */
} Showing;

void findings_mark_steps(const World *world, const Audit *audit, const FindingGroupVec *groups,
                         Findings *findings) {
    Arena *scratch = audit->inquiry->arena;
    uint32_t *first_of_way = ARENA_ARRAY(scratch, uint32_t, world->reduct->ways.count);
    VEC(Showing) showings = {0};
    for (uint32_t i = 0; i < findings->list.count; i++) {
        VEC_EACH (const uint32_t, member, &groups->items[findings->list.items[i].group].members) {
            const Sighting *instance = &audit->instances.items[*member];
            if (instance->way != NO_ID) {
                VEC_PUSH(scratch, &showings,
                         (Showing){i, instance->premise, first_of_way[instance->way]});
                first_of_way[instance->way] = showings.count;
            }
        }
    }
    for (StepId id = 0; showings.count > 0 && id < world->proofs->steps.count; id++) {
        const Step *step = &world->proofs->steps.items[id];
        for (uint32_t at = first_of_way[step->way]; at != 0; at = showings.items[at - 1].next) {
            const Showing showing = showings.items[at - 1];
            const StepId premise =
                showing.premise != NO_ID ? premise_step(world, step, showing.premise) : NO_ID;
            VEC_PUSH(world->arena, &findings->list.items[showing.finding].marks,
                     (FindingMark){id, premise});
        }
    }
}
