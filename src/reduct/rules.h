/* The program's rules by head: which ground instances derive a given true atom. */
#ifndef REDUCT_RULES_H
#define REDUCT_RULES_H

#include "reduct/compile/compile.h"
#include "reduct/match/match.h"

typedef uint32_t OriginId;

/* Something that can derive atoms: a clause, or a ground fact. */
typedef struct {
    const Statement *statement;
    const Clause *clause; /* NULL for a ground fact */
    Symbol atom;          /* the head, if it is ground */
    OriginId next;        /* with the same ground head, or else the same predicate */
} Origin;

typedef struct {
    Arena *arena;
    Compiler compiler;
    Matcher *matcher;
    VEC(Origin) origins; /* in reading order */
    Time horizon;        /* the last step of an incremental program, or stage of --part; else 0 */
    uint32_t slot_count; /* the most that any origin's clause needs */

    IdVec by_atom; /* by symbol index: the first origin with that ground head, plus one */
    Table by_predicate;
    VEC(struct LookupWork *) efforts; /* by origin, as far as any has wasted work */
    Symbol *bindings;
    struct Phrasebook *phrasebook; /* see labels/sentences.h */
} Rules;

/* `calls` is as in Model. clingo can cancel the external `query`, so that alone may not tell. */
Rules *rules_new(Arena *arena, const Program *program, Matcher *matcher, uint32_t calls);

/* A rule for the atom that clingo reads as compile/lone_choice.h says, or NULL. */
const Statement *lone_choice_for(Rules *rules, Symbol atom);

/* Appends the origins whose head is `atom`, or has variables and the same predicate. */
void rules_origins_of(const Rules *rules, Symbol atom, Arena *arena, IdVec *origins);

/* `bindings` are valid during the call, and unused for a ground fact. */
typedef void InstanceVisitor(void *context, OriginId origin, Symbol *bindings);

/* Visits each instance of the origin whose head is the true atom `atom` and whose body holds. */
void rules_each_instance(Rules *rules, OriginId origin, Symbol atom, InstanceVisitor *visit,
                         void *context);

/* Whether an #external could have declared `atom` at `time`. Its condition only guided grounding,
 * so it need not hold in the model. */
bool rules_external_covers(Rules *rules, const Clause *external, Symbol atom, Time time);

#endif
