/* A quota is named by the variables of its instances: by those that all of its instances agree on,
 * so the pairs of `:- at(A,S), at(B,S), A < B.` make a room for each S. */
#include "argument/balance.h"

#include "base/sort.h"
#include "base/symbol_order.h"

typedef struct {
    Arena *arena, *scratch;
    const Ground *ground;
    const Reckoning *reckoning;
} Bookkeeper;

/* For a support, that of the atom's first rule. It may be NO_ID. */
static InstanceId instance_at(const Bookkeeper *keeper, uint32_t index) {
    const Corollary *corollary = &keeper->reckoning->corollaries.items[index];
    if (corollary->rule != NO_ID) {
        return ground_rule(keeper->ground, corollary->rule)->instance;
    }
    const Ids rules = buckets_get(&keeper->ground->rules_of, corollary->supported);
    return rules.count > 0 ? ground_rule(keeper->ground, rules.items[0])->instance : NO_ID;
}

static AtomId supported_by(const Bookkeeper *keeper, const Quota *quota) {
    return keeper->reckoning->corollaries.items[quota->first_corollary].supported;
}

/* By position in the schema's slots; NO_SYMBOL where its instances differ, or have another schema.
 */
static Symbol *values_of(const Bookkeeper *keeper, const Schema *schema, const Quota *quota) {
    Symbol *values = ARENA_ARRAY(keeper->scratch, Symbol, schema->slots.count);
    bool is_first = true;
    for (uint32_t i = 0; i < quota->corollary_count; i++) {
        const InstanceId instance = instance_at(keeper, quota->first_corollary + i);
        const Symbol *own = instance != NO_ID && ground_schema(keeper->ground, instance) == schema
                                ? ground_instance_values(keeper->ground, instance)
                                : NULL;
        for (uint32_t k = 0; own != NULL && k < schema->slots.count; k++) {
            values[k] = is_first || values[k] == own[k] ? own[k] : NO_SYMBOL;
        }
        is_first &= own == NULL;
    }
    return values;
}

/* 0 if some quota has none. */
static uint32_t count_values(Arena *scratch, Symbol *const *values, uint32_t count, uint32_t slot) {
    Table seen = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (values[i][slot] == NO_SYMBOL) {
            return 0;
        }
        table_insert(scratch, &seen, values[i][slot]);
    }
    return seen.count;
}

/* One variable that tells them all apart is better than all those that vary. */
static IdVec choose_slots(const Bookkeeper *keeper, const Schema *schema, Symbol *const *values,
                          BalanceEntry *entry) {
    const uint32_t count = entry->portions.count;
    IdVec varying = {0};
    bool is_enough = false;
    for (uint32_t k = 0; k < schema->slots.count; k++) {
        const Symbol name = schema->clause->slot_names.items[schema->slots.items[k]];
        const uint32_t different =
            name != NO_SYMBOL ? count_values(keeper->scratch, values, count, k) : 0;
        if (different == 1) {
            VEC_PUSH(keeper->arena, &entry->constants, name);
            VEC_PUSH(keeper->arena, &entry->constants, values[0][k]);
        } else if (different > 1 && !is_enough) {
            is_enough = different == count;
            varying.count = entry->variables.count = is_enough ? 0 : varying.count;
            VEC_PUSH(keeper->scratch, &varying, k);
            VEC_PUSH(keeper->arena, &entry->variables, name);
        }
    }
    return varying;
}

static void name_portions(const Bookkeeper *keeper, const IdVec *quotas, BalanceEntry *entry) {
    const Quota *all = keeper->reckoning->quotas.items;
    const Schema *schema =
        ground_schema(keeper->ground, instance_at(keeper, all[quotas->items[0]].first_corollary));
    Symbol **values = ARENA_ARRAY(keeper->scratch, Symbol *, quotas->count);
    for (uint32_t i = 0; i < quotas->count; i++) {
        values[i] = values_of(keeper, schema, &all[quotas->items[i]]);
    }
    const IdVec slots = choose_slots(keeper, schema, values, entry);
    for (uint32_t i = 0; slots.count > 0 && i < quotas->count; i++) {
        for (uint32_t k = 0; k < slots.count; k++) {
            values[i][k] = values[i][slots.items[k]];
        }
        entry->portions.items[i].key =
            slots.count == 1 ? values[i][0]
                             : symbol_tuple(keeper->ground->symbols, values[i], slots.count);
    }
}

typedef struct {
    const Symbols *symbols;
    const Portion *portions;
} PortionOrder;

static int by_amount(const void *context, uint32_t left, uint32_t right) {
    const PortionOrder *order = context;
    const Portion first = order->portions[left], second = order->portions[right];
    return first.amount != second.amount || first.key == second.key
               ? COMPARE(second.amount, first.amount)
               : symbol_compare(order->symbols, first.key, second.key);
}

static void fill_entry(const Bookkeeper *keeper, IdVec *quotas, BalanceEntry *entry) {
    VEC_EACH (const uint32_t, id, quotas) {
        const Quota *quota = &keeper->reckoning->quotas.items[*id];
        const Symbol atom = entry->is_support
                                ? ground_symbol(keeper->ground, supported_by(keeper, quota))
                                : NO_SYMBOL;
        VEC_PUSH(keeper->arena, &entry->portions, (Portion){atom, quota_total(quota)});
        entry->total += quota_total(quota);
    }
    if (!entry->is_support) {
        name_portions(keeper, quotas, entry);
    }
    const PortionOrder order = {keeper->ground->symbols,
                                ARENA_COPY(keeper->scratch, entry->portions.items, quotas->count)};
    for (uint32_t i = 0; i < quotas->count; i++) {
        quotas->items[i] = i;
    }
    ids_sort_by(keeper->scratch, quotas->items, quotas->count, by_amount, &order);
    for (uint32_t i = 0; i < quotas->count; i++) {
        entry->portions.items[i] = order.portions[quotas->items[i]];
    }
}

static uint32_t entry_for(const Bookkeeper *keeper, Balance *balance, const Quota *quota) {
    const InstanceId instance = instance_at(keeper, quota->first_corollary);
    const BalanceEntry wanted = {
        quota->is_need,
        .family = instance != NO_ID ? ground_schema(keeper->ground, instance)->family : NO_ID,
        .is_support = supported_by(keeper, quota) != NO_ID};
    for (uint32_t i = 0; i < balance->entries.count; i++) {
        const BalanceEntry *entry = &balance->entries.items[i];
        if (entry->is_need == wanted.is_need && entry->family == wanted.family &&
            entry->is_support == wanted.is_support) {
            return i;
        }
    }
    VEC_PUSH(keeper->arena, &balance->entries, wanted);
    return balance->entries.count - 1;
}

const Balance *balance_of(Arena *arena, const Ground *ground, const Reckoning *reckoning) {
    const Bookkeeper keeper = {arena, arena_new(arena), ground, reckoning};
    Balance *balance =
        ARENA_MAKE(arena, Balance, .room = reckoning->loose, .loose = reckoning->loose);
    IdVec *quotas = ARENA_ARRAY(keeper.scratch, IdVec, reckoning->quotas.count); /* by entry */
    for (uint32_t id = 0; id < reckoning->quotas.count; id++) {
        if (!reckoning->quotas.items[id].is_funnel) {
            IdVec *list = &quotas[entry_for(&keeper, balance, &reckoning->quotas.items[id])];
            VEC_PUSH(keeper.scratch, list, id);
        }
    }
    for (uint32_t i = 0; i < balance->entries.count; i++) {
        BalanceEntry *entry = &balance->entries.items[i];
        fill_entry(&keeper, &quotas[i], entry);
        *(entry->is_need ? &balance->need : &balance->room) += entry->total;
    }
    arena_free(keeper.scratch);
    return balance;
}
