/* The labels that causaldbg makes up: a fact's own atom, and `r3(1,2)` for an instance of the
 * third rule. A name that would collide with another label gets primes: `r3'`. */
#ifndef REDUCT_LABELS_GENERATED_NAMES_H
#define REDUCT_LABELS_GENERATED_NAMES_H

#include "reduct/compile/clause.h"
#include "syntax/program.h"

typedef struct LabelNames LabelNames;

LabelNames *program_label_names(const Program *program);

Label label_of_fact(const LabelNames *names, Symbol atom);

/* `r3`, without arguments. */
Name label_name_of_rule(LabelNames *names, const Statement *rule);

Label label_of_instance(LabelNames *names, const Clause *clause, const Symbol *bindings);

#endif
