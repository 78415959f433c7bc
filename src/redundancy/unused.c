/* Unused rules: those that have an atom in the head, and derive nothing in this model. */
#include "redundancy/instances.h"

static bool is_wanted(const Symbols *symbols, const Literal *literal, const Table *predicates) {
    return literal_is_positive_atom(literal) &&
           (predicates == NULL ||
            table_has(predicates, signature_hash(atom_signature(symbols, literal->atom))));
}

/* Whether the head has an atom of one of the predicates; NULL stands for all. */
static bool could_derive(const Symbols *symbols, const Head *head, const Table *predicates) {
    if (head->kind == HEAD_NONE || head->kind == HEAD_LITERAL) {
        return head->kind == HEAD_LITERAL && is_wanted(symbols, head->literal, predicates);
    }
    const Elements elements =
        head->kind == HEAD_DISJUNCTION ? head->disjunction : head->aggregate->elements;
    for (uint32_t i = 0; i < elements.count; i++) {
        if (is_wanted(symbols, elements.items[i].literal, predicates)) {
            return true;
        }
    }
    return false;
}

static Table predicates_of(const Cone *cone, Arena *arena) {
    const Reduct *reduct = cone->reduct;
    Table predicates = {0};
    VEC_EACH (const NodeId, member, &cone->members) {
        if (node_is_atom(reduct, *member)) {
            const Symbol atom = reduct_node(reduct, *member)->subject;
            table_insert(arena, &predicates,
                         signature_hash(symbol_signature(reduct->symbols, atom)));
        }
    }
    return predicates;
}

void audit_unused_rules(Audit *audit, bool wants_all) {
    const Inquiry *inquiry = audit->inquiry;
    const Reduct *reduct = inquiry->reduct;
    Arena *scratch = arena_new(inquiry->arena);
    bool *is_used = ARENA_ARRAY(scratch, bool, reduct->program->statements.count);
    VEC_EACH (const Way, way, &reduct->ways) {
        if (way->origin != NO_ID && !way->is_dormant) {
            const uint32_t index = reduct->rules->origins.items[way->origin].statement->index;
            if (index != NO_ID) {
                is_used[index] = true;
            }
        }
    }
    const Table predicates = wants_all ? (Table){0} : predicates_of(inquiry->cone, scratch);
    VEC_EACH (const Statement, statement, &reduct->program->statements) {
        if (statement->kind == STATEMENT_RULE && !is_used[statement->index] &&
            could_derive(reduct->symbols, &statement->head, wants_all ? NULL : &predicates)) {
            VEC_PUSH(inquiry->arena, &audit->instances,
                     (Sighting){FINDING_UNUSED_RULE, false, statement, statement->span, NO_ID,
                                .premise = NO_ID});
        }
    }
    arena_free(scratch);
}
