/* When the parts of a program were grounded, and with which arguments.
 *
 * The groundings of one part are numbered, and called its *steps*. Under <incmode> a step is also
 * the part's argument, and its time. Under --part it is an index into the part's instances, and its
 * time is the stage of that instance. */
#ifndef REDUCT_SCHEDULE_H
#define REDUCT_SCHEDULE_H

#include "reduct/rules.h"

/* The steps at which a clause was grounded: `first` to `last`, perhaps none. */
void rules_lifetime(const Rules *rules, const Clause *clause, Time *first, Time *last);

/* Those of them at one time. */
void rules_steps_at(const Rules *rules, const Clause *clause, Time time, Time *first, Time *last);

/* Whether the step agrees with those of the part's parameters that are bound. */
bool rules_step_fits(const Rules *rules, const Clause *clause, Time step, const Symbol *bindings);

/* Narrows the steps from both ends, until the first and the last fit. False if none is left. */
bool rules_narrow_steps(const Rules *rules, const Clause *clause, const Symbol *bindings,
                        Time *first, Time *last);

/* Binds the part's parameters, and makes the matcher see what that step saw. */
void rules_enter_step(const Rules *rules, const Clause *clause, Time step, Symbol *bindings);

/* The part with the values of its parameters, such as `step(3)`; NO_SYMBOL if one is unbound. */
Symbol clause_part(Symbols *symbols, const Clause *clause, const Symbol *bindings);

/* When the instance was grounded. It is after the horizon if its part never was. */
Time instance_time(const Program *program, const Clause *clause, const Symbol *bindings);

#endif
