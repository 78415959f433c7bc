/* The answer of `influence`, as text and as JSON. */
#ifndef REPORT_INFLUENCE_H
#define REPORT_INFLUENCE_H

#include "questions/influence/influence.h"
#include "questions/influence/sufficiency.h"
#include "report/style.h"

typedef struct {
    Influence influence;
    Sufficiency sufficiency; /* its term is NULL if none was given */
} AtomInfluence;

typedef struct {
    const World *world;
    VEC(AtomInfluence) atoms; /* at least one */
    StringVec notes;
} InfluenceReport;

void influence_write_text(Text *out, const InfluenceReport *report, const Style *style);

/* The members of the document are about the first atom; `others` has the same for the rest. */
void influence_write_json(Text *out, const InfluenceReport *report, const Style *style);

#endif
