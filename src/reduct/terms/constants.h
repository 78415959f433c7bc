/* The values of #const and -c. */
#ifndef REDUCT_TERMS_CONSTANTS_H
#define REDUCT_TERMS_CONSTANTS_H

#include "syntax/program.h"

typedef struct Constants Constants;

Constants *program_constants(const Program *program);

/* A ground term with its constants replaced; NO_SYMBOL if that leaves it undefined. */
Symbol constants_in_term(Constants *constants, Symbol term);

/* The same for an atom or a label, whose own name is never replaced. */
Symbol constants_in_arguments(Constants *constants, Symbol atom);

/* A constant whose value needs a call is left as it is by those two. This gives its definition,
 * and NULL for any other name. */
const Term *constants_calling(Constants *constants, Name name);

/* Whether there may be such a constant. */
bool constants_may_call(const Constants *constants);

#endif
