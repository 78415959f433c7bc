#include "questions/why_unsat/dependencies.h"

static Effect reversed_if(bool reverses, Effect effect) {
    return reverses ? effect_reversed(effect) : effect;
}

/* Of one more tuple, with a positive weight. */
static Effect effect_of_tuple(const Collection *collection) {
    Effect effect = EFFECT_NONE;
    VEC_EACH (const Limit, limit, &collection->limits) {
        const Relation relation = limit->relation;
        effect |= relation == RELATION_GREATER || relation == RELATION_GREATER_EQUAL ? EFFECT_HELPS
                  : relation == RELATION_LESS || relation == RELATION_LESS_EQUAL ? EFFECT_HINDERS
                                                                                 : EFFECT_EITHER;
    }
    return reversed_if((collection->function == AGGREGATE_MIN) != (collection->sign == SIGN_NOT),
                       effect);
}

/* `context` is the dependency that a positive atom of the conjunction would be. */
static void add_atoms(Arena *arena, DependencyVec *found, const Conjunction *conjunction,
                      Dependency context) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        const ConjunctKind kind = conjunct->kind;
        if (kind == CONJUNCT_ATOM || kind == CONJUNCT_ABSENT || kind == CONJUNCT_PRESENT) {
            VEC_PUSH(arena, found, context);
            VEC_LAST(found).atom = conjunct->term;
            VEC_LAST(found).effect = reversed_if(kind == CONJUNCT_ABSENT, context.effect);
        }
    }
}

static void add_members(Arena *arena, DependencyVec *found, const Collection *collection) {
    const bool is_sum = !collection->is_conditional && collection->function == AGGREGATE_SUM;
    VEC_EACH (const Member, member, &collection->members) {
        Dependency context = {
            .effect = collection->is_conditional ? EFFECT_HINDERS : effect_of_tuple(collection),
            .collection = collection,
            .condition = member->condition,
            .weight = is_sum && member->tuple.count > 0 ? member->tuple.items[0] : NULL};
        add_atoms(arena, found, member->condition, context);
        context.effect = EFFECT_HELPS;
        VEC_EACH (Conjunction *const, consequent, &member->consequents) {
            context.consequent = *consequent;
            add_atoms(arena, found, *consequent, context);
        }
    }
}

DependencyVec clause_dependencies(Arena *arena, const Clause *clause) {
    DependencyVec found = {0};
    add_atoms(arena, &found, clause->body, (Dependency){.effect = EFFECT_HELPS});
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            add_members(arena, &found, conjunct->collection);
        }
    }
    return found;
}

Symbol predicate_key(Symbols *symbols, Signature signature) {
    const Symbol parts[] = {signature.name, symbol_number(symbols, (int32_t)signature.arity),
                            symbol_number(symbols, signature.negative)};
    return symbol_tuple(symbols, parts, COUNT_OF(parts));
}

Symbol predicate_key_of(Symbols *symbols, const Expr *atom) {
    Signature signature;
    return expr_signature(symbols, atom, &signature) ? predicate_key(symbols, signature)
                                                     : NO_SYMBOL;
}
