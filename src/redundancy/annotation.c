#include "redundancy/annotation.h"

#include "redundancy/grounds.h"
#include "redundancy/marks.h"

/* The ways and premises that are examined. */
enum { ROOM_NEAR_GOAL = 6000 };

static const Funds FUNDS_OF_EXPLANATION = {.structure = WORK_UNIT / 5,
                                           .values = WORK_UNIT / 8,
                                           .absorption = WORK_UNIT / 25,
                                           .wording = WORK_UNIT / 25};

Status redundancy_annotate(World *world, const AtomCausesVec *explained, Findings *findings) {
    Arena *scratch = arena_new(world->arena);
    SymbolVec atoms = {0};
    VEC_EACH (const AtomCauses, atom, explained) {
        VEC_PUSH(scratch, &atoms, atom->atom);
    }
    Cone *cone;
    TRY(cone_new(scratch, world->valuation, &atoms, ROOM_NEAR_GOAL, &cone));
    const Audit *audit = audit_cone(cone, FUNDS_OF_EXPLANATION, AUDIT_ESSENTIALS);
    const FindingGroupVec groups = groups_of(audit);
    audit->inquiry->credit = FUNDS_OF_EXPLANATION.wording;
    for (uint32_t i = 0; i < groups.count && !groups.items[i].is_minor; i++) {
        const Finding finding = finding_of_group(world->arena, audit, &groups, i, NULL);
        VEC_PUSH(world->arena, &findings->list, finding);
    }
    findings_mark_steps(world, audit, &groups, findings);
    if (cone->is_closed) {
        memcpy(findings->open, audit->open, sizeof findings->open);
    } else {
        findings->is_glance = true;
        findings->glanced = audit->rule_total;
    }
    arena_free(scratch);
    return world->reduct->status;
}
