/* `cost`: what a model pays, and how that differs from the optimum. */
#ifndef QUESTIONS_COST_ANSWER_H
#define QUESTIONS_COST_ANSWER_H

#include "models/bill_rules.h"
#include "models/model_choice.h"
#include "questions/question.h"

typedef struct {
    Provenance provenance;
    Bill bill;
    bool seeks_optimum;               /* the user has named a model, and a better one may exist */
    Solution search;                  /* for that */
    const BillComparison *comparison; /* NULL unless it found a model with costs */
    BillRules rules;                  /* behind the difference if there is one, else the bill */
} CostAnswer;

StringVec cost_notes(Arena *arena, const CostAnswer *answer);

Wording cost_word;
JsonMembers cost_write_json;

#endif
