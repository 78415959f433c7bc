#include "questions/explain/like_causes.h"

enum { MOST_MODELS = 3 };

static bool are_same(const uint32_t *ids, uint32_t count, const uint32_t *others,
                     uint32_t other_count) {
    return count == other_count && ids_equal(ids, others, count);
}

/* Two causes can make one change in different places, and would then read the same. */
static bool repeats_earlier(const Likeness *likenesses, uint32_t index) {
    const Difference *own = &likenesses[index].difference;
    for (uint32_t i = 0; i < index; i++) {
        const Difference *other = &likenesses[i].difference;
        if (likenesses[i].model == likenesses[index].model && own->reproved == NO_SYMBOL &&
            are_same(own->added.items, own->added.count, other->added.items, other->added.count) &&
            are_same(own->dropped.items, own->dropped.count, other->dropped.items,
                     other->dropped.count) &&
            are_same(own->branches.items, own->branches.count, other->branches.items,
                     other->branches.count)) {
            return true;
        }
    }
    return false;
}

const Likeness *find_like_causes(Arena *arena, const Proofs *proofs, const AtomCauses *atom,
                                 uint32_t count, const Style *style) {
    Likeness *likenesses = ARENA_ARRAY(arena, Likeness, count);
    uint32_t models[MOST_MODELS], model_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        Likeness *own = &likenesses[i];
        own->model = NO_ID;
        for (uint32_t j = 0; j < model_count && own->model == NO_ID; j++) {
            if (proofs_are_alike(arena, proofs, atom->causes[models[j]].proof,
                                 atom->causes[i].proof, &own->difference)) {
                own->model = models[j];
                own->model = repeats_earlier(likenesses, i) ? NO_ID : own->model;
            }
        }
        if (own->model == NO_ID && model_count < MOST_MODELS && !style->unfold &&
            style->view == VIEW_TREE) {
            models[model_count++] = i;
        }
    }
    return likenesses;
}
