/* The answer of `influence` is an InfluenceReport. */
#ifndef QUESTIONS_INFLUENCE_ANSWER_H
#define QUESTIONS_INFLUENCE_ANSWER_H

#include "questions/influence/influence.h"
#include "questions/influence/sufficiency.h"
#include "questions/question.h"

typedef struct {
    Influence influence;
    Sufficiency sufficiency; /* its term is NULL if none was given */
} AtomInfluence;

typedef struct {
    const World *world;
    VEC(AtomInfluence) atoms; /* at least one */
    StringVec notes;
} InfluenceReport;

Wording influence_word;
JsonMembers influence_write_json;

#endif
