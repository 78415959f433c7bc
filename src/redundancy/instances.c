#include "redundancy/instances.h"

#include "redundancy/premises.h"
#include "redundancy/rules.h"

typedef struct {
    Audit *audit;
    Inquiry *inquiry;
    Reduct *reduct;
    AuditScope scope;
    bool is_approximate; /* some rule of the cone is */
    bool *has_finding;   /* by way: it is redundant, or a premise of it is */
} Auditor;

static const Statement *statement_of(const Auditor *auditor, WayId way) {
    return reduct_origin(auditor->reduct, way)->statement;
}

static bool share_line(const Sources *sources, const Statement *left, const Statement *right) {
    return left == right ||
           (sources_file_of(sources, left->span) == sources_file_of(sources, right->span) &&
            sources_line(sources, left->span) == sources_line(sources, right->span));
}

static void leave_open(const Auditor *auditor, FindingKind kind, WayId way) {
    OpenQuestions *open = &auditor->audit->open[kind];
    const Statement *statement = statement_of(auditor, way);
    open->count++;
    for (uint32_t i = 0; i < open->place_count; i++) {
        if (share_line(auditor->reduct->program->sources, open->places[i], statement)) {
            return;
        }
    }
    if (open->place_count < COUNT_OF(open->places)) {
        open->places[open->place_count++] = statement;
    }
}

static Sighting *record(const Auditor *auditor, FindingKind kind, WayId way) {
    const Statement *statement = statement_of(auditor, way);
    VEC_PUSH(auditor->inquiry->arena, &auditor->audit->instances,
             (Sighting){kind, false, statement, statement->span, way, .premise = NO_ID});
    return &VEC_LAST(&auditor->audit->instances);
}

static void examine_premises(const Auditor *auditor, WayId way) {
    bool is_open = false;
    EACH_PREMISE (premise, auditor->reduct, way) {
        const Verdict verdict = premise_is_redundant(auditor->inquiry, way, *premise);
        is_open = is_open || verdict == VERDICT_UNDECIDED;
        if (verdict == VERDICT_YES) {
            Sighting *instance = record(auditor, FINDING_REDUNDANT_PREMISE, way);
            instance->premise = *premise;
            instance->span = premise_conjunct(auditor->reduct, way, *premise)->source->span;
            auditor->has_finding[way] = true;
        }
    }
    if (is_open) {
        leave_open(auditor, FINDING_REDUNDANT_PREMISE, way);
    }
}

/* Where an aggregate is approximated, a rule that only goes round a cycle may be just what makes
 * the model stable. */
static void examine_rule(const Auditor *auditor, WayId way, uint32_t anonymous) {
    Verdict verdict = rule_is_redundant(auditor->inquiry, way, anonymous);
    if (verdict == VERDICT_YES && auditor->is_approximate &&
        rule_is_recursive(auditor->inquiry, way)) {
        verdict = VERDICT_UNDECIDED;
    }
    if (verdict == VERDICT_YES) {
        record(auditor, FINDING_REDUNDANT_RULE, way)->is_minor =
            rule_is_circular(auditor->inquiry, way, NULL) == VERDICT_YES;
        auditor->audit->is_redundant[way] = true;
        auditor->has_finding[way] = true;
    } else if (verdict == VERDICT_UNDECIDED) {
        leave_open(auditor, FINDING_REDUNDANT_RULE, way);
    }
}

static void examine_rules(const Auditor *auditor, NodeId atom) {
    const uint32_t anonymous = count_anonymous_rules(auditor->inquiry, atom);
    EACH_WAY (way, auditor->reduct, atom) {
        const uint32_t index = statement_of(auditor, way)->index;
        if (index != NO_ID) {
            auditor->audit->rule_counts[index]++;
            auditor->audit->rule_total++;
            examine_premises(auditor, way);
            examine_rule(auditor, way, anonymous);
        }
    }
}

static void examine_absorption(const Auditor *auditor, FindingKind kind, WayId way) {
    Inquiry *inquiry = auditor->inquiry;
    const bool is_minor = auditor->has_finding[way] || rule_is_recursive(inquiry, way);
    if (is_minor && auditor->scope == AUDIT_ESSENTIALS) {
        return;
    }
    Absorption found = {0};
    const Verdict verdict = kind == FINDING_ABSORBED_CAUSE
                                ? rule_has_absorbed_cause(inquiry, way, &found)
                                : rule_has_absorbed_chain(inquiry, way, &found);
    if (verdict == VERDICT_YES) {
        Sighting *instance = record(auditor, kind, way);
        instance->is_minor = is_minor;
        instance->absorption = ARENA_COPY(inquiry->arena, &found, 1);
    } else if (verdict == VERDICT_UNDECIDED) {
        leave_open(auditor, kind, way);
    }
}

static void examine_proofs(const Auditor *auditor, NodeId atom) {
    EACH_WAY (way, auditor->reduct, atom) {
        if (statement_of(auditor, way)->index != NO_ID) {
            examine_absorption(auditor, FINDING_ABSORBED_CAUSE, way);
            examine_absorption(auditor, FINDING_ABSORBED_CHAIN, way);
        }
    }
}

static void examine_atoms(const Auditor *auditor, void (*examine)(const Auditor *, NodeId),
                          int64_t credit) {
    const Cone *cone = auditor->inquiry->cone;
    const uint32_t count = cone->members.count;
    auditor->inquiry->credit = cone->is_closed ? credit : 0;
    for (uint32_t i = 0; i < count; i++) {
        const NodeId node =
            cone->members.items[auditor->scope == AUDIT_EVERYTHING ? i : count - 1 - i];
        guard_tick(arena_guard(cone->arena));
        if (node_is_atom(auditor->reduct, node)) {
            examine(auditor, node);
        }
    }
}

static bool has_approximate_rule(const Cone *cone) {
    VEC_EACH (const NodeId, node, &cone->members) {
        EACH_WAY (way, cone->reduct, *node) {
            if (reduct_way(cone->reduct, way)->is_approximate) {
                return true;
            }
        }
    }
    return false;
}

Audit *audit_cone(Cone *cone, Funds funds, AuditScope scope) {
    Reduct *reduct = cone->reduct;
    Audit *audit = ARENA_NEW(cone->arena, Audit);
    audit->inquiry = inquiry_new(cone, funds);
    audit->rule_counts = ARENA_ARRAY(cone->arena, uint32_t, reduct->program->statements.count);
    audit->is_redundant = ARENA_ARRAY(cone->arena, bool, reduct->ways.count);
    const Auditor auditor = {audit,
                             audit->inquiry,
                             reduct,
                             scope,
                             has_approximate_rule(cone),
                             ARENA_ARRAY(cone->arena, bool, reduct->ways.count)};
    examine_atoms(&auditor, examine_rules, funds.values);
    if (cone->is_closed) {
        examine_atoms(&auditor, examine_proofs, funds.absorption);
    }
    return audit;
}
