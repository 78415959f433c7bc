#include "algebra/value.h"

#include "algebra/chains.h"
#include "algebra/store.h"

/* Making a node costs about as much as this many steps of a search. */
enum { STEPS_PER_NEW_NODE = 8 };

static const Cause ONE = CAUSE_ONE;

Value value_one(void) {
    return (Value){.causes = &ONE, .count = 1};
}

bool value_is_one(Value value) {
    return value.count == 1 && value.causes[0] == CAUSE_ONE;
}

Value value_of_cause(const Algebra *algebra, Cause cause) {
    return (Value){.causes = ARENA_COPY(algebra->arena, &cause, 1), .count = 1};
}

static Verdict is_absorbed(const Algebra *algebra, Cause cause, Value value) {
    guard_tick(arena_guard(algebra->arena));
    for (uint32_t i = 0; i < value.count; i++) {
        const Verdict verdict =
            cause_absorbs(algebra->store, value.causes[i], cause, algebra->budget);
        if (verdict != VERDICT_NO) {
            return verdict;
        }
        if (budget_exhausted(algebra->budget)) {
            return VERDICT_UNDECIDED;
        }
    }
    return VERDICT_NO;
}

/* Copies to `kept`, which may be the causes themselves, those that `value` does not absorb. */
static uint32_t keep_unabsorbed(const Algebra *algebra, Value causes, Value value, Cause *kept) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < causes.count; i++) {
        if (is_absorbed(algebra, causes.causes[i], value) != VERDICT_YES) {
            kept[count++] = causes.causes[i];
        }
    }
    return count;
}

/* Adds a cause to a sum that is being built in `*sum`. Of two equal causes, the first stays. */
static void add_cause(const Algebra *algebra, CauseVec *sum, Cause cause) {
    const Value before = {sum->items, sum->count};
    if (is_absorbed(algebra, cause, before) == VERDICT_NO) {
        sum->count = keep_unabsorbed(algebra, before, (Value){&cause, 1}, sum->items);
        VEC_PUSH(algebra->arena, sum, cause);
    }
}

Value value_of_causes(const Algebra *algebra, const Cause *causes, uint32_t count) {
    CauseVec sum = {0};
    for (uint32_t i = 0; i < count; i++) {
        add_cause(algebra, &sum, causes[i]);
    }
    return (Value){sum.items, sum.count};
}

Value value_add(const Algebra *algebra, Value left, Value right) {
    if (left.count == 0 || right.count == 0) {
        return left.count == 0 ? right : left;
    }
    Cause *causes = ARENA_ARRAY(algebra->arena, Cause, (size_t)left.count + right.count);
    Cause *added = causes + left.count;
    const uint32_t added_count = keep_unabsorbed(algebra, right, left, added);
    const uint32_t kept_count = keep_unabsorbed(algebra, left, (Value){added, added_count}, causes);
    memmove(causes + kept_count, added, added_count * sizeof *added);
    return (Value){causes, kept_count + added_count};
}

typedef Cause CauseOperation(CauseStore *store, Cause left, Cause right);

/* Product and application both distribute over sums, and have 1 as their identity. */
static Value distribute(const Algebra *algebra, Value left, Value right, CauseOperation *operate) {
    if (value_is_one(left) || value_is_one(right)) {
        return value_is_one(left) ? right : left;
    }
    CauseVec sum = {0};
    for (uint32_t i = 0; i < left.count; i++) {
        for (uint32_t j = 0; j < right.count && budget_spend(algebra->budget, 1); j++) {
            const int64_t old_nodes = algebra->store->nodes.count;
            add_cause(algebra, &sum, operate(algebra->store, left.causes[i], right.causes[j]));
            budget_spend(algebra->budget,
                         STEPS_PER_NEW_NODE * (algebra->store->nodes.count - old_nodes));
        }
    }
    return (Value){sum.items, sum.count};
}

Value value_multiply(const Algebra *algebra, Value left, Value right) {
    return distribute(algebra, left, right, cause_multiply);
}

Value value_apply(const Algebra *algebra, Value left, Value right) {
    return distribute(algebra, left, right, cause_apply);
}

Verdict value_below(const Algebra *algebra, Value weak, Value strong) {
    for (uint32_t i = 0; i < weak.count; i++) {
        const Verdict verdict = is_absorbed(algebra, weak.causes[i], strong);
        if (verdict != VERDICT_YES) {
            return verdict;
        }
    }
    return VERDICT_YES;
}

Verdict value_equal(const Algebra *algebra, Value left, Value right) {
    if (left.count != right.count) {
        return VERDICT_NO;
    }
    if (ids_equal(left.causes, right.causes, left.count)) {
        return VERDICT_YES;
    }
    const Verdict verdict = value_below(algebra, left, right);
    return verdict == VERDICT_YES ? value_below(algebra, right, left) : verdict;
}

bool value_write(Text *out, CauseStore *store, Value value) {
    for (uint32_t i = 0; i < value.count; i++) {
        if (cause_path_labels(store, value.causes[i]) > MOST_PATH_LABELS) {
            return false;
        }
    }
    text_put(out, value.count == 0 ? "0" : "");
    for (uint32_t i = 0; i < value.count; i++) {
        text_put(out, i > 0 ? " + " : "");
        cause_write(out, store, value.causes[i]);
    }
    return true;
}
