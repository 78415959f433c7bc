#include "redundancy/grounds.h"

#include "reduct/match/pattern.h"
#include "redundancy/equations.h"
#include "redundancy/premises.h"
#include "redundancy/rules.h"

typedef struct {
    const Audit *audit;
    Inquiry *inquiry;
    Reduct *reduct;
    const Sighting *instance;
    Finding *finding;
    Arena *arena; /* of the finding */
    Cover cover;  /* of a redundant rule */
} Examiner;

/* The other redundant premises of a way are recorded next to the instance, if at all. */
static bool is_also_redundant(const Examiner *examiner, NodeId premise) {
    const SightingVec *all = &examiner->audit->instances;
    const uint32_t own = (uint32_t)(examiner->instance - all->items);
    const uint32_t reach = reduct_way(examiner->reduct, examiner->instance->way)->premise_count;
    for (uint32_t i = own > reach ? own - reach : 0; i < all->count && i < own + reach; i++) {
        if (all->items[i].way == examiner->instance->way && all->items[i].premise == premise) {
            return true;
        }
    }
    return false;
}

/* Lists the other premises, and notes it if the finding rests on one that is redundant itself. */
static void gather_other_premises(Examiner *examiner, IdVec *others) {
    Arena *scratch = examiner->inquiry->algebra.arena;
    const NodeId premise = examiner->instance->premise;
    IdVec staying = {0};
    NodeId partner = NO_ID;
    EACH_PREMISE (other, examiner->reduct, examiner->instance->way) {
        if (*other == premise) {
            continue;
        }
        VEC_PUSH(scratch, others, *other);
        if (is_also_redundant(examiner, *other)) {
            partner = *other;
        } else {
            VEC_PUSH(scratch, &staying, *other);
        }
    }
    if (partner == NO_ID || premise_follows(examiner->inquiry, premise, &staying) == VERDICT_YES) {
        return;
    }
    const bool is_mutual = others->count == staying.count + 1;
    examiner->finding->grounds = is_mutual ? GROUNDS_MUTUAL_PREMISE : GROUNDS_WEAK_PREMISES;
    examiner->finding->other = atom_of_node(examiner->reduct, partner);
}

static void describe_premise(Examiner *examiner) {
    const Sighting *instance = examiner->instance;
    const NodeId dependant = premise_dependant(examiner->inquiry, instance->way, instance->premise);
    IdVec others = {0};
    Finding *finding = examiner->finding;
    finding->premise = atom_of_node(examiner->reduct, instance->premise);
    if (dependant != NO_ID) {
        finding->grounds = GROUNDS_DEPENDANT;
        finding->other = atom_of_node(examiner->reduct, dependant);
        VEC_PUSH(examiner->inquiry->algebra.arena, &others, dependant);
    } else {
        gather_other_premises(examiner, &others);
    }
    finding->variable = premise_bound_variable(examiner->reduct, instance->way, instance->premise);
    finding->equation =
        premise_equation(examiner->arena, examiner->inquiry, instance->premise, &others);
}

/* A redundant way that the cover uses, as near its end as can be; else NO_ID. */
static WayId redundant_part(const Examiner *examiner, const Cover *cover) {
    const bool *is_redundant = examiner->audit->is_redundant;
    if (cover->twin != NO_ID) {
        return is_redundant[cover->twin] ? cover->twin : NO_ID;
    }
    VEC_EACH (const DerivationId, proof, &cover->proofs) {
        IdVec parts = {0};
        derivation_walk(examiner->inquiry->derivations, *proof, examiner->inquiry->algebra.arena,
                        &parts);
        while (parts.count > 0) {
            const WayId way = derivation_at(examiner->inquiry->derivations, VEC_POP(&parts))->way;
            if (is_redundant[way]) {
                return way;
            }
        }
    }
    return NO_ID;
}

/* Finds what makes up for the rule, and whether that can be removed along with it. */
static void describe_cover(Examiner *examiner) {
    Cover *cover = &examiner->cover;
    Inquiry *inquiry = examiner->inquiry;
    const WayId way = examiner->instance->way;
    WayId partner = redundant_part(examiner, cover);
    Cover other;
    if (partner != NO_ID &&
        rule_is_covered(inquiry, way, (Removal){.is_removed = examiner->audit->is_redundant},
                        &other) == VERDICT_YES) {
        *cover = other;
        partner = NO_ID;
    }
    Finding *finding = examiner->finding;
    if (partner == NO_ID) {
        partner = cover->twin != NO_ID
                      ? cover->twin
                      : derivation_at(inquiry->derivations, cover->proofs.items[0])->way;
        finding->grounds = cover->proofs.count > 1 ? GROUNDS_COVERS : GROUNDS_COVER;
    } else {
        const Removal pair = {.ways = (const WayId[]){way, partner}, .count = 2};
        const bool is_mutual = rule_is_covered(inquiry, way, pair, &other) == VERDICT_NO;
        finding->grounds = is_mutual ? GROUNDS_MUTUAL_RULE : GROUNDS_WEAK_COVER;
    }
    finding->cover = reduct_origin(examiner->reduct, partner)->statement;
}

static void describe_rule(Examiner *examiner) {
    const WayId way = examiner->instance->way;
    Finding *finding = examiner->finding;
    Cover *cover = &examiner->cover;
    NodeId premise;
    if (rule_is_circular(examiner->inquiry, way, &premise) == VERDICT_YES) {
        finding->grounds =
            premise == way_head(examiner->reduct, way) ? GROUNDS_OWN_PREMISE : GROUNDS_CIRCLE;
        finding->other = atom_of_node(examiner->reduct, premise);
    } else if (rule_is_covered(examiner->inquiry, way, (Removal){.ways = &way, .count = 1},
                               cover) == VERDICT_YES) {
        describe_cover(examiner);
    } else {
        cover->proofs.count = 0;
        finding->grounds = GROUNDS_OTHER_RULES;
    }
    finding->equation = rule_equation(examiner->arena, examiner->inquiry, way, &cover->proofs);
}

static void describe_absorption(Examiner *examiner) {
    const Sighting *instance = examiner->instance;
    examiner->finding->equation =
        (instance->kind == FINDING_ABSORBED_CAUSE ? cause_equation : chain_equation)(
            examiner->arena, examiner->inquiry, instance->way, instance->absorption);
}

/* True if the conjunct fails whatever its variables are. */
static bool describe_failure(Examiner *examiner, const Conjunct *conjunct, const Symbol *unbound) {
    const Reduct *reduct = examiner->reduct;
    const Expr *term = conjunct->term;
    const bool is_absent = conjunct->kind == CONJUNCT_ABSENT;
    if (conjunct->kind != CONJUNCT_ATOM && !is_absent) {
        return false;
    }
    if (term->kind == EXPR_SYMBOL && term->symbol != NO_SYMBOL &&
        atoms_hold(reduct->atoms, term->symbol) == is_absent) {
        examiner->finding->grounds = is_absent ? GROUNDS_TRUE_ATOM : GROUNDS_FALSE_ATOM;
        examiner->finding->other = term->symbol;
        return true;
    }
    if (term->kind != EXPR_FUNCTION || is_absent) {
        return false;
    }
    if (atoms_extension(reduct->atoms, term->signature) == NULL) {
        examiner->finding->grounds = GROUNDS_NO_ATOM;
        examiner->finding->predicate = term->signature;
        return true;
    }
    const Pattern pattern = pattern_of_expr(reduct->symbols, term, unbound);
    if (pattern == NO_SYMBOL ||
        pattern_first_match(reduct->matcher, pattern, UNBORN) != NO_SYMBOL) {
        return false;
    }
    examiner->finding->grounds = GROUNDS_NO_MATCH;
    examiner->finding->other = pattern;
    return true;
}

/* The clause of a statement that has just one, else NULL. Origins are in reading order. */
static const Clause *only_clause(const Rules *rules, const Statement *statement) {
    uint32_t first = 0;
    for (uint32_t end = rules->origins.count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (rules->origins.items[middle].statement->index < statement->index) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    const Origin *origins = rules->origins.items + first;
    const uint32_t left = rules->origins.count - first;
    return left > 0 && origins[0].statement == statement &&
                   (left == 1 || origins[1].statement != statement)
               ? origins[0].clause
               : NULL;
}

static void describe_unused(Examiner *examiner) {
    const Clause *clause = only_clause(examiner->reduct->rules, examiner->instance->statement);
    if (clause == NULL) {
        return;
    }
    const Symbol *unbound =
        ARENA_ARRAY(examiner->inquiry->algebra.arena, Symbol, clause->slot_names.count);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (describe_failure(examiner, conjunct, unbound)) {
            break;
        }
    }
}

static ProofPair evidence_of(const Examiner *examiner) {
    Inquiry *inquiry = examiner->inquiry;
    const Sighting *instance = examiner->instance;
    if (instance->absorption != NULL) {
        return (ProofPair){instance->absorption->proof, instance->absorption->stronger};
    }
    if (instance->way == NO_ID) {
        return (ProofPair){NO_ID, NO_ID};
    }
    const Cover *cover = &examiner->cover;
    ProofPair exhibit = {inquiry_lowest_use(inquiry, instance->way), NO_ID};
    if (cover->twin != NO_ID) {
        exhibit.stronger = inquiry_lowest_use(inquiry, cover->twin);
    } else if (cover->proofs.count > 0) {
        exhibit.stronger = cover->proofs.items[0];
    }
    return exhibit;
}

Finding finding_of_group(Arena *arena, const Audit *audit, const FindingGroupVec *groups,
                         uint32_t index, ProofPair *exhibit) {
    static void (*const DESCRIBE[])(Examiner *) = {
        [FINDING_REDUNDANT_PREMISE] = describe_premise,
        [FINDING_REDUNDANT_RULE] = describe_rule,
        [FINDING_UNUSED_RULE] = describe_unused,
        [FINDING_ABSORBED_CAUSE] = describe_absorption,
        [FINDING_ABSORBED_CHAIN] = describe_absorption,
    };
    Inquiry *inquiry = audit->inquiry;
    const FindingGroup *group = &groups->items[index];
    const Sighting *example = group->example;
    Finding finding = {.kind = example->kind,
                       .statement = example->statement,
                       .span = example->span,
                       .is_minor = group->is_minor,
                       .group = index};
    if (example->way != NO_ID) {
        finding.atom = reduct_head_atom(inquiry->reduct, example->way);
        finding.instances = group_instance_count(group);
        finding.instance_total = group->rule_count;
    }
    Examiner examiner = {audit,    inquiry, inquiry->reduct, example,
                         &finding, arena,   {.twin = NO_ID}};
    inquiry_insist(inquiry);
    DESCRIBE[example->kind](&examiner);
    if (exhibit != NULL) {
        *exhibit = evidence_of(&examiner);
    }
    inquiry_end(inquiry);
    return finding;
}
