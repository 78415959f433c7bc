#include "redundancy/wording.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "reduct/match/pattern.h"
#include "redundancy/equations.h"
#include "redundancy/premises.h"
#include "redundancy/rules.h"
#include "report/phrases.h"

typedef struct {
    const Audit *audit;
    Inquiry *inquiry;
    Reduct *reduct;
    const Sighting *instance;
    Finding *finding;
    Text summary;
    Cover cover; /* of a redundant rule */
} Writer;

static void write_place(Text *out, const Program *program, const Statement *statement) {
    const Location location = sources_locate(program->sources, statement->span);
    text_put(out, short_place_words(out->arena, location.file, location.line));
}

static const char *name_of(const Writer *writer, NodeId node) {
    return node_is_atom(writer->reduct, node)
               ? symbol_spelling(writer->inquiry->algebra.arena, writer->reduct->symbols,
                                 reduct_node(writer->reduct, node)->subject)
               : "the aggregate";
}

static const char *head_name(const Writer *writer) {
    return name_of(writer, way_head(writer->reduct, writer->instance->way));
}

static const char *noun_of(const Statement *statement) {
    return statement->kind == STATEMENT_EXTERNAL ? "external"
           : statement_is_fact(statement)        ? "fact"
                                                 : "rule";
}

/* "the fact at boat.lp:3" */
static void mention_rule(Writer *writer, WayId way) {
    const Statement *statement = reduct_origin(writer->reduct, way)->statement;
    if (statement == writer->instance->statement) {
        text_put(&writer->summary, "another instance of it");
    } else {
        text_format(&writer->summary, "the %s at ", noun_of(statement));
        write_place(&writer->summary, writer->reduct->program, statement);
    }
}

/* The other redundant premises of a way are recorded next to the instance, if at all. */
static bool is_also_redundant(const Writer *writer, NodeId premise) {
    const SightingVec *all = &writer->audit->instances;
    const uint32_t own = (uint32_t)(writer->instance - all->items);
    const uint32_t reach = reduct_way(writer->reduct, writer->instance->way)->premise_count;
    for (uint32_t i = own > reach ? own - reach : 0; i < all->count && i < own + reach; i++) {
        if (all->items[i].way == writer->instance->way && all->items[i].premise == premise) {
            return true;
        }
    }
    return false;
}

/* Lists the other premises, and says so if the finding rests on one that is redundant itself. */
static void gather_other_premises(Writer *writer, IdVec *others) {
    Arena *scratch = writer->inquiry->algebra.arena;
    const NodeId premise = writer->instance->premise;
    IdVec staying = {0};
    NodeId partner = NO_ID;
    EACH_PREMISE (other, writer->reduct, writer->instance->way) {
        if (*other == premise) {
            continue;
        }
        VEC_PUSH(scratch, others, *other);
        if (is_also_redundant(writer, *other)) {
            partner = *other;
        } else {
            VEC_PUSH(scratch, &staying, *other);
        }
    }
    if (partner == NO_ID || premise_follows(writer->inquiry, premise, &staying) == VERDICT_YES) {
        return;
    }
    if (others->count == staying.count + 1) {
        text_format(&writer->summary, " given %s; each is redundant given the other",
                    name_of(writer, partner));
    } else {
        text_put(&writer->summary, " given premises that are redundant too");
    }
}

static void describe_premise(Writer *writer) {
    const Sighting *instance = writer->instance;
    const NodeId dependant = premise_dependant(writer->inquiry, instance->way, instance->premise);
    IdVec others = {0};
    writer->finding->premise = reduct_node(writer->reduct, instance->premise)->subject;
    text_format(&writer->summary, "%s adds nothing to %s", name_of(writer, instance->premise),
                head_name(writer));
    if (dependant != NO_ID) {
        text_format(&writer->summary, ", as %s already rests on it", name_of(writer, dependant));
        VEC_PUSH(writer->inquiry->algebra.arena, &others, dependant);
    } else {
        gather_other_premises(writer, &others);
    }
    const Name variable = premise_bound_variable(writer->reduct, instance->way, instance->premise);
    writer->finding->variable = variable;
    if (variable != NO_SYMBOL) {
        text_format(&writer->summary, "; but no other atom binds %s",
                    symbol_text(writer->reduct->symbols, variable).bytes);
    }
    writer->finding->because =
        premise_equation(writer->summary.arena, writer->inquiry, instance->premise, &others);
}

/* A redundant way that the cover uses, as near its end as can be; else NO_ID. */
static WayId redundant_part(const Writer *writer, const Cover *cover) {
    const bool *is_redundant = writer->audit->is_redundant;
    if (cover->twin != NO_ID) {
        return is_redundant[cover->twin] ? cover->twin : NO_ID;
    }
    VEC_EACH (const DerivationId, proof, &cover->proofs) {
        IdVec parts = {0};
        derivation_walk(writer->inquiry->derivations, *proof, writer->inquiry->algebra.arena,
                        &parts);
        while (parts.count > 0) {
            const WayId way = derivation_at(writer->inquiry->derivations, VEC_POP(&parts))->way;
            if (is_redundant[way]) {
                return way;
            }
        }
    }
    return NO_ID;
}

/* Names what makes up for the rule, and warns if that cannot be removed along with it. */
static void describe_cover(Writer *writer) {
    Cover *cover = &writer->cover;
    Inquiry *inquiry = writer->inquiry;
    const WayId way = writer->instance->way;
    WayId partner = redundant_part(writer, cover);
    Cover other;
    if (partner != NO_ID &&
        rule_is_covered(inquiry, way, (Removal){.is_removed = writer->audit->is_redundant},
                        &other) == VERDICT_YES) {
        *cover = other;
        partner = NO_ID;
    }
    text_put(&writer->summary, " given ");
    if (partner == NO_ID) {
        mention_rule(writer,
                     cover->twin != NO_ID
                         ? cover->twin
                         : derivation_at(inquiry->derivations, cover->proofs.items[0])->way);
        text_put(&writer->summary, cover->proofs.count > 1 ? ", for one" : "");
        return;
    }
    mention_rule(writer, partner);
    const Removal pair = {.ways = (const WayId[]){way, partner}, .count = 2};
    text_put(&writer->summary, rule_is_covered(inquiry, way, pair, &other) == VERDICT_NO
                                   ? "; each is redundant given the other"
                                   : ", which is redundant too");
}

static void describe_rule(Writer *writer) {
    const WayId way = writer->instance->way;
    const NodeId head = way_head(writer->reduct, way);
    Cover *cover = &writer->cover;
    NodeId premise;
    text_format(&writer->summary, "this %s adds nothing to %s",
                noun_of(writer->instance->statement), head_name(writer));
    if (rule_is_circular(writer->inquiry, way, &premise) == VERDICT_YES) {
        if (premise == head) {
            text_put(&writer->summary, ", which is its own premise");
        } else {
            text_format(&writer->summary, ", as %s itself rests on %s", name_of(writer, premise),
                        head_name(writer));
        }
    } else if (rule_is_covered(writer->inquiry, way, (Removal){.ways = &way, .count = 1}, cover) ==
               VERDICT_YES) {
        describe_cover(writer);
    } else {
        cover->proofs.count = 0;
        text_put(&writer->summary, " given the other rules");
    }
    writer->finding->because =
        rule_equation(writer->summary.arena, writer->inquiry, way, &cover->proofs);
}

static void describe_absorption(Writer *writer) {
    const Sighting *instance = writer->instance;
    const bool is_cause = instance->kind == FINDING_ABSORBED_CAUSE;
    text_format(&writer->summary,
                is_cause ? "a stronger cause of %s absorbs one from this rule"
                         : "in a proof of %s, a longer chain absorbs a shorter one",
                head_name(writer));
    writer->finding->because = (is_cause ? cause_equation : chain_equation)(
        writer->summary.arena, writer->inquiry, instance->way, instance->absorption);
}

/* True if the conjunct fails whatever its variables are. */
static bool describe_failure(Writer *writer, const Conjunct *conjunct, const Symbol *unbound) {
    const Reduct *reduct = writer->reduct;
    const Expr *term = conjunct->term;
    const bool is_absent = conjunct->kind == CONJUNCT_ABSENT;
    if (conjunct->kind != CONJUNCT_ATOM && !is_absent) {
        return false;
    }
    if (term->kind == EXPR_SYMBOL && term->symbol != NO_SYMBOL &&
        atoms_hold(reduct->atoms, term->symbol) == is_absent) {
        const char *atom = symbol_spelling(writer->summary.arena, reduct->symbols, term->symbol);
        text_format(&writer->summary, ", as %s is %s", atom, is_absent ? "true" : "false");
        writer->finding->because =
            string_format(writer->summary.arena, "I(%s%s) = 0", is_absent ? "not " : "", atom);
        return true;
    }
    if (term->kind != EXPR_FUNCTION || is_absent) {
        return false;
    }
    if (atoms_extension(reduct->atoms, term->signature) == NULL) {
        text_put(&writer->summary, ", as no atom of ");
        signature_write(&writer->summary, reduct->symbols, term->signature);
        text_put(&writer->summary, " is true");
        return true;
    }
    const Pattern pattern = pattern_of_expr(reduct->symbols, term, unbound);
    if (pattern == NO_SYMBOL ||
        pattern_first_match(reduct->matcher, pattern, UNBORN) != NO_SYMBOL) {
        return false;
    }
    text_put(&writer->summary, ", as no true atom matches ");
    symbol_write(&writer->summary, reduct->symbols, pattern);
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

static void describe_unused(Writer *writer) {
    const Statement *statement = writer->instance->statement;
    const Clause *clause = only_clause(writer->reduct->rules, statement);
    text_format(&writer->summary, "this %s derives nothing", noun_of(statement));
    if (clause == NULL) {
        return;
    }
    const Symbol *unbound =
        ARENA_ARRAY(writer->inquiry->algebra.arena, Symbol, clause->slot_names.count);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (describe_failure(writer, conjunct, unbound)) {
            break;
        }
    }
}

static Exhibit evidence_of(const Writer *writer) {
    Inquiry *inquiry = writer->inquiry;
    const Sighting *instance = writer->instance;
    if (instance->absorption != NULL) {
        return (Exhibit){instance->absorption->proof, instance->absorption->stronger};
    }
    if (instance->way == NO_ID) {
        return (Exhibit){NO_ID, NO_ID};
    }
    const Cover *cover = &writer->cover;
    Exhibit exhibit = {inquiry_lowest_use(inquiry, instance->way), NO_ID};
    if (cover->twin != NO_ID) {
        exhibit.stronger = inquiry_lowest_use(inquiry, cover->twin);
    } else if (cover->proofs.count > 0) {
        exhibit.stronger = cover->proofs.items[0];
    }
    return exhibit;
}

Finding finding_of_group(Arena *arena, const Audit *audit, const FindingGroupVec *groups,
                         uint32_t index, Exhibit *exhibit) {
    static void (*const DESCRIBE[])(Writer *) = {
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
        finding.atom =
            reduct_node(inquiry->reduct, way_head(inquiry->reduct, example->way))->subject;
        finding.instances = group_instance_count(group);
        finding.instance_total = group->rule_count;
    }
    Writer writer = {audit,    inquiry,         inquiry->reduct, example,
                     &finding, text_new(arena), {.twin = NO_ID}};
    inquiry_insist(inquiry);
    DESCRIBE[example->kind](&writer);
    if (exhibit != NULL) {
        *exhibit = evidence_of(&writer);
    }
    inquiry_end(inquiry);
    finding.summary = text_string(&writer.summary);
    return finding;
}

void describe_open_questions(Arena *arena, const Audit *audit, StringVec *sentences) {
    static const char *const QUESTIONS[FINDING_KIND_COUNT] = {
        [FINDING_REDUNDANT_PREMISE] = "a premise is redundant in",
        [FINDING_REDUNDANT_RULE] = "anything is added by",
        [FINDING_ABSORBED_CAUSE] = "a cause is absorbed in",
        [FINDING_ABSORBED_CHAIN] = "a chain is absorbed in",
    };
    for (uint32_t kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const OpenQuestions *open = &audit->open[kind];
        if (open->count == 0) {
            continue;
        }
        Text sentence = text_new(arena);
        text_format(&sentence, "whether %s %s, at ", QUESTIONS[kind],
                    counted_words(arena, open->count, "ground rule"));
        for (uint32_t i = 0; i < open->place_count && i < MOST_OPEN_PLACES; i++) {
            text_put(&sentence, i > 0 ? ", " : "");
            write_place(&sentence, audit->inquiry->reduct->program, open->places[i]);
        }
        text_put(&sentence, open->place_count > MOST_OPEN_PLACES ? " and elsewhere." : ".");
        VEC_PUSH(arena, sentences, text_string(&sentence));
    }
}
