/* A count, written down so that it can be checked by adding: needs that come to more than the room
 * for them. What it counts are atoms, open ones or auxiliary ones. */
#ifndef ARGUMENT_RECKONING_H
#define ARGUMENT_RECKONING_H

#include "ground/ground.h"

/* That one of some literals holds, given the premises. It follows from one rule, or from the
 * support of one atom; if it cites neither, from the definitions of the auxiliary atoms. */
typedef struct {
    RuleId rule;      /* or NO_ID */
    AtomId supported; /* or NO_ID */
    uint32_t first_lit, lit_count;
} Corollary;

typedef enum {
    QUOTA_CLAUSE, /* a need of one: a corollary whose literals are the atoms */
    QUOTA_CLIQUE, /* room for one: a corollary `not a or not b` for each two of the atoms */
    /* A corollary of one literal, whose atom has one rule: the terms are its body. Any further ones
     * are `not a or b`, for two such atoms over the same terms, and each tightens the bound. */
    QUOTA_SUM,
} QuotaForm;

/* That the weights of some true atoms come to at least, or at most, `amount`. */
typedef struct {
    QuotaForm form;
    bool is_need;
    uint32_t amount;
    uint32_t factor; /* by which the amount and the weights are multiplied */
    uint32_t first_corollary, corollary_count;
    /* A room for one that adds nothing to the total. It shows that what its atoms are linked to is
     * counted for only one of them, however many needs they are in. */
    bool is_funnel;
} Quota;

/* Links nest at most this deep. */
enum { DEEPEST_LINK = 8 };

typedef struct {
    VEC(Quota) quotas;
    /* Those of the quotas, and then the *links*. A link's first literal is `not a`, and lets its
     * other atoms be counted in place of `a` in every need. */
    VEC(Corollary) corollaries;
    uint32_t first_link;
    IdVec lits;
    uint64_t loose; /* the weight that the needs can get from atoms outside the rooms */
} Reckoning;

static inline Ids corollary_lits(const Reckoning *reckoning, const Corollary *corollary) {
    return (Ids){reckoning->lits.items + corollary->first_lit, corollary->lit_count};
}

/* NULL unless the atom is auxiliary, and has just one rule. */
static inline const Body *sum_body(const Ground *ground, AtomId atom) {
    const Ids rules = buckets_get(&ground->rules_of, atom);
    return atom != ATOM_TRUE && ground->kinds[atom] == ATOM_DEFINED && rules.count == 1
               ? &ground_rule(ground, rules.items[0])->body
               : NULL;
}

/* Whether they differ only in their bounds. */
static inline bool sums_are_alike(const Ground *ground, const Body *left, const Body *right) {
    const uint32_t *data = ground->aspif.data.items;
    return left->count == right->count && left->has_weights == right->has_weights &&
           ids_equal(data + left->first, data + right->first,
                     left->count * (left->has_weights ? 2U : 1U));
}

static inline uint64_t quota_total(const Quota *quota) {
    return (uint64_t)quota->amount * quota->factor;
}

#endif
