#include "report/parts/bill_json.h"

#include "report/parts/bill_words.h"
#include "report/parts/proof_json.h"

static void put_charge(Json *json, const Program *program, const Charge *charge) {
    Arena *scratch = arena_new(json->out->arena);
    json_put_place(json, place_of_statement(program, charge->statement));
    json_put_string(json, "body", charge_body_words(scratch, program->symbols, charge));
    json_put_symbols(json, "atoms", program->symbols, charge->atoms.items, charge->atoms.count);
    json_put_symbols(json, "absent", program->symbols, charge->absent.items, charge->absent.count);
    arena_free(scratch);
}

static void put_tuple(Json *json, const Program *program, const BillTuple *tuple) {
    enum { LEADING_TERMS = 2 };
    const Symbols *symbols = program->symbols;
    json_begin_object(json, NULL);
    json_put_number(json, "weight", tuple->weight);
    json_put_symbols(json, "terms", symbols,
                     symbol_arguments(symbols, tuple->terms) + LEADING_TERMS,
                     symbol_signature(symbols, tuple->terms).arity - LEADING_TERMS);
    json_begin_array(json, "instances");
    for (uint32_t i = 0; i < tuple->charge_count; i++) {
        json_begin_object(json, NULL);
        put_charge(json, program, &tuple->charges[i]);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

static void put_item(Json *json, const Program *program, const BillItem *item) {
    json_begin_object(json, NULL);
    json_put_place(json, place_of_statement(program, item->statement));
    json_put_number(json, "total", item->total);
    json_begin_array(json, "tuples");
    VEC_EACH (const BillTuple, tuple, &item->tuples) {
        put_tuple(json, program, tuple);
    }
    json_end_array(json);
    json_end_object(json);
}

void json_put_bill_levels(Json *json, const char *key, const Bill *bill) {
    json_begin_array(json, key);
    VEC_EACH (const BillLevel, level, &bill->levels) {
        json_begin_object(json, NULL);
        json_put_number(json, "priority", level->priority);
        json_put_number(json, "total", level->total);
        json_begin_array(json, "statements");
        VEC_EACH (const BillItem, item, &level->items) {
            put_item(json, bill->world->program, item);
        }
        json_end_array(json);
        json_end_object(json);
    }
    json_end_array(json);
}

void json_put_bill(Json *json, const Bill *bill) {
    const Program *program = bill->world->program;
    json_put_bill_levels(json, "levels", bill);
    json_put_costs(json, bill->world->model);
    json_put_bool(json, "complete", !bill->is_partial);
    json_begin_array(json, "idle");
    VEC_EACH (const StatementUse, use, &bill->uses) {
        if (use_is_idle(use)) {
            json_begin_object(json, NULL);
            json_put_place(json, place_of_statement(program, use->statement));
            json_end_object(json);
        }
    }
    json_end_array(json);
    json_begin_array(json, "ignored");
    VEC_EACH (const StatementUse, use, &bill->uses) {
        VEC_EACH (const Charge, charge, &use->ignored) {
            json_begin_object(json, NULL);
            json_put_symbol(json, "tuple", program->symbols, charge->tuple);
            put_charge(json, program, charge);
            json_end_object(json);
        }
    }
    json_end_array(json);
}

void json_put_bill_rules(Json *json, const Program *program, const BillRules *rules) {
    json_begin_object(json, "behind");
    json_put_bool(json, "complete", !rules->is_sample);
    json_begin_array(json, "rules");
    VEC_EACH (const BillRule, rule, &rules->list) {
        json_begin_object(json, NULL);
        json_put_place(json, place_of_statement(program, rule->statement));
        json_put_number(json, "count", rule->instances);
        json_put_symbol(json, "example", program->symbols, rule->example);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}
