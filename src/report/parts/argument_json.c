#include "report/parts/argument_json.h"

#include "base/symbol_write.h"
#include "report/parts/count_words.h"
#include "report/parts/deduction_words.h"
#include "report/parts/reason_words.h"

/* Instances that are not narrowed may be all that a statement has. */
enum { MOST_UNNARROWED = 1000 };

static void put_citation(Json *json, const Citation *citation) {
    json_put_place(json, (Place){citation->file, .line = citation->line});
    json_put_string(json, "rule", citation->rule);
}

static void put_balance(Json *json, Arena *scratch, const Symbols *symbols,
                        const Deduction *count) {
    json_put_number(json, "need", (int64_t)count->balance->need);
    json_put_number(json, "room", (int64_t)count->balance->room);
    json_begin_array(json, "portions");
    VEC_EACH (const BalanceEntry, entry, &count->balance->entries) {
        const Cited *cited = cited_for_entry(count, entry);
        VEC_EACH (const Portion, portion, &entry->portions) {
            json_begin_object(json, NULL);
            json_put_string(json, "side", entry->is_need ? "need" : "room");
            json_put_number(json, "amount", (int64_t)portion->amount);
            json_put_string(json, "name", portion_name(scratch, symbols, entry, portion));
            json_put_place(json, cited != NULL
                                     ? (Place){cited->citation.file, .line = cited->citation.line}
                                     : (Place){0});
            json_end_object(json);
        }
    }
    json_end_array(json);
}

static void put_deduction(Json *json, Arena *scratch, const Symbols *symbols,
                          const Deduction *deduction) {
    if (deduction->pattern != NULL) {
        json_put_string(json, "atom", deduction->pattern);
    } else {
        json_put_symbol(json, "atom", symbols, deduction->atom);
    }
    json_put_bool(json, "holds", deduction->holds);
    json_put_string(json, "kind", deduction_kind_name(deduction->kind));
    json_put_numbers(json, "premises", deduction->premises.items, deduction->premises.count);
    json_begin_array(json, "given");
    VEC_EACH (const Given, given, &deduction->givens.list) {
        json_put_string(json, NULL, literal_words(scratch, symbols, given->atom, given->holds));
    }
    json_end_array(json);
    json_begin_array(json, "rules");
    VEC_EACH (const Cited, cited, &deduction->cited) {
        json_begin_object(json, NULL);
        put_citation(json, &cited->citation);
        json_end_object(json);
    }
    json_end_array(json);
    if (deduction->kind == DEDUCTION_SUPPORT) {
        json_put_symbols(json, "about", symbols, deduction->about.items, deduction->about.count);
    } else if (deduction->kind == DEDUCTION_COUNT) {
        put_balance(json, scratch, symbols, deduction);
    }
}

static void put_blocked_rules(Json *json, Arena *scratch, const Deductions *deductions,
                              const BlockedRuleVec *rules) {
    json_begin_array(json, "blocked");
    VEC_EACH (const BlockedRule, rule, rules) {
        const BlockedWords words = blocked_rule_words(scratch, deductions, rule);
        json_begin_object(json, NULL);
        json_put_place(json, place_of_statement(deductions->background->program, rule->statement));
        json_put_string(json, "rule", words.rule);
        json_put_string(json, "obstacle", words.obstacle);
        json_put_numbers(json, "premises", rule->premises.items, rule->premises.count);
        json_end_object(json);
    }
    json_end_array(json);
}

void json_put_deductions(Json *json, const Deductions *deductions) {
    Arena *scratch = arena_new(json->out->arena);
    BlockedRuleFinder *finder = blocked_rule_finder_new(scratch, deductions);
    json_begin_array(json, "deductions");
    for (DeductionId id = 0; id < deductions->list.count; id++) {
        guard_tick(arena_guard(scratch));
        json_begin_object(json, NULL);
        json_put_number(json, "id", id);
        put_deduction(json, scratch, deductions->background->program->symbols,
                      &deductions->list.items[id]);
        const BlockedRuleVec blocked = blocked_rules_of(finder, &deductions->list.items[id]);
        if (blocked.count > 0) {
            put_blocked_rules(json, scratch, deductions, &blocked);
        }
        json_end_object(json);
    }
    json_end_array(json);
    arena_free(scratch);
}

void json_put_rival_choices(Json *json, const Symbols *symbols, const Rival *rival) {
    json_put_symbols(json, "add", symbols, rival->added.items, rival->added.count);
    json_put_symbols(json, "drop", symbols, rival->dropped.items, rival->dropped.count);
    json_put_bool(json, "fewest", rival->is_fewest);
}

void json_put_rival_costs(Json *json, const Rival *rival) {
    json_begin_array(json, "costs");
    VEC_EACH (const CostLevel, level, &rival->levels) {
        json_put_number(json, NULL, level->theirs);
    }
    json_end_array(json);
}

static void put_change(Json *json, const Symbols *symbols, const CostChange *change) {
    const Symbol terms = change->tuple.terms;
    json_begin_object(json, NULL);
    put_citation(json, &change->citation);
    json_put_number(json, "priority", change->tuple.priority);
    json_put_number(json, "weight", change->tuple.weight);
    json_put_symbols(json, "tuple", symbols, symbol_arguments(symbols, terms),
                     symbol_signature(symbols, terms).arity);
    json_put_bool(json, "gained", change->is_gained);
    json_end_object(json);
}

void json_put_standing(Json *json, const Symbols *symbols, const Standing *standing) {
    json_put_string(json, "standing", standing != NULL ? standing_name(standing->kind) : NULL);
    if (standing != NULL && standing->argument != NO_ID) {
        json_put_number(json, "argument", standing->argument);
    } else if (standing != NULL && standing->kind > STANDING_FORCED) {
        json_begin_object(json, "rival");
        json_put_rival_choices(json, symbols, &standing->rival);
        json_put_rival_costs(json, &standing->rival);
        json_begin_array(json, "changes");
        VEC_EACH (const CostChange, change, &standing->rival.changes) {
            put_change(json, symbols, change);
        }
        json_end_array(json);
        json_end_object(json);
    }
}

void json_put_requirement(Json *json, const Program *program, const Schema *schema) {
    Arena *scratch = arena_new(json->out->arena);
    const Citation citation = cite_schema(scratch, program, schema);
    json_put_string(json, "kind", requirement_kind_name(schema->kind));
    put_citation(json, &citation);
    arena_free(scratch);
}

static void put_culprit(Json *json, const Background *background, const Culprit *culprit,
                        bool is_narrowed) {
    Arena *scratch = arena_new(json->out->arena);
    json_begin_object(json, NULL);
    json_put_requirement(json, background->program, culprit->schema);
    json_begin_array(json, "instances");
    const IdVec *instances = &culprit->instances;
    for (uint32_t i = 0;
         (is_narrowed || instances->count <= MOST_UNNARROWED) && i < instances->count; i++) {
        json_put_string(json, NULL,
                        cite_instance(scratch, background->program, background->ground,
                                      instances->items[i], NO_SYMBOL)
                            .rule);
    }
    json_end_array(json);
    if (culprit->loop.count > 0) {
        json_put_string(json, "loop",
                        odd_loop_words(scratch, background->program->symbols, culprit));
    }
    json_end_object(json);
    arena_free(scratch);
}

void json_put_conflict(Json *json, const Background *background, const Conflict *conflict) {
    json_begin_array(json, "conflict");
    VEC_EACH (const Culprit, culprit, &conflict->culprits) {
        put_culprit(json, background, culprit, conflict->is_narrowed);
    }
    json_end_array(json);
    json_put_bool(json, "minimal", conflict->is_minimal);
    json_put_bool(json, "narrowed", conflict->is_narrowed);
}
