/* Ground rules in a canonical form, so that those of two versions can be told to be the same by
 * comparing numbers. Equal forms have equal ids. */
#ifndef VERSIONS_FORMS_H
#define VERSIONS_FORMS_H

#include "ground/excerpt.h"

typedef uint32_t FormId;

/* Zeroed but for its arena, it is empty. */
typedef struct {
    Arena *arena;
    IdVec words; /* of each form, after their number */
    Table index;
    IdVec scratch;
} Forms;

/* These two give the same for a body that always holds, and for one that never does. */
enum { FORM_TRUE = NO_ID - 1, FORM_FALSE = NO_ID - 2 };

FormId form_of_list(Forms *forms, const uint32_t *ids, uint32_t count);

/* It sorts the ids, and drops repeats. */
FormId form_of_set(Forms *forms, uint32_t *ids, uint32_t count);

/* It holds if the weights of the true literals reach the bound. The terms are reordered. */
FormId form_of_body(Forms *forms, Weighted *terms, uint32_t count, int64_t bound);

#endif
