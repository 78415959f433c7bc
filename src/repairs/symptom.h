/* One failure, with a measure of how far a program is from ending it. That takes one short run of
 * clingo, and most mends fail it, so only the few that come nearer are tried on all the cases. */
#ifndef REPAIRS_SYMPTOM_H
#define REPAIRS_SYMPTOM_H

#include "models/nearest.h"
#include "repairs/casebook.h"
#include "syntax/occurrences.h"

typedef enum {
    SYMPTOM_UNSAFE,  /* clingo refuses the program; the measure is of its unsafe statements */
    SYMPTOM_MISSING, /* no model meets the target; the measure is of the nearest candidate */
    SYMPTOM_WRONG,   /* the measure is of a sample of the expectations, and of wrong models */
} SymptomKind;

typedef struct {
    SymptomKind kind;
    const TestCase *where;
    Target target;
    uint32_t calls; /* to which an incremental program is held, for the target */
    ExpectationVec sample;
    SavedAnswerVec wrong; /* what some models show that should not be there */
    double distance;      /* of the program in which it was found */
} Symptom;

#define HOPELESS 1e9

/* HOPELESS if clingo fails on the program, or passes a limit. */
double symptom_measure(const Symptom *symptom, Problem *problem);

/* Only whether a missing model is there, which is much quicker to tell. */
Verdict symptom_is_gone(const Symptom *symptom, Problem *problem);

/* Holds an incremental program to the horizon of a missing model. */
void symptom_settle(const Symptom *symptom, Problem *problem);

/* Whether it has a variable that nothing could give a value. `leaves` is scratch. */
bool statement_is_unsafe(Arena *arena, const Statement *statement, OccurrenceVec *leaves);

uint32_t program_count_unsafe(Arena *arena, const Program *program);

#endif
