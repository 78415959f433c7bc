/* Instances, their conjuncts and their atoms, in words. */
#include "absences/reasoner.h"

#include "base/counts.h"
#include "base/symbol_write.h"

const char *conjunct_words(const Instance *instance, const Conjunct *conjunct) {
    const ClauseWriter writer = instance_writer(instance);
    Text words = text_new(instance->reasoner->scratch);
    conjunct_write(&words, &writer, conjunct);
    return slice_copy(instance->reasoner->arena, text_slice(&words));
}

const char *expr_words(const Instance *instance, const Expr *expr) {
    return conjunct_words(instance, &(Conjunct){CONJUNCT_ATOM, .term = expr});
}

const char *atom_list_words(const Reasoner *reasoner, const Symbol *atoms, uint64_t total) {
    Text words = text_new(reasoner->scratch);
    for (uint32_t i = 0; i < total && i < MOST_NAMED_ATOMS; i++) {
        text_put(&words, list_separator(i, total));
        symbol_write(&words, reasoner->symbols, atoms[i]);
    }
    if (total > MOST_NAMED_ATOMS) {
        text_put(&words, " and ");
        text_put_number(&words, (int64_t)total - MOST_NAMED_ATOMS);
        text_put(&words, " more");
    }
    return text_string(&words);
}

const char *blame_atoms(const Reasoner *reasoner, Blocker *blocker, const SymbolVec *atoms) {
    for (uint32_t i = 0; i < atoms->count && i < MOST_NAMED_ATOMS; i++) {
        VEC_PUSH(reasoner->arena, &blocker->evidence, (Evidence){atoms->items[i], NO_ID});
    }
    return atom_list_words(reasoner, atoms->items, atoms->count);
}

const char *limit_words(const Instance *instance, const Limit *limit) {
    static const char *const WORDS[] = {
        [RELATION_EQUAL] = "exactly",     [RELATION_NOT_EQUAL] = "other than",
        [RELATION_LESS] = "less than",    [RELATION_LESS_EQUAL] = "at most",
        [RELATION_GREATER] = "more than", [RELATION_GREATER_EQUAL] = "at least",
    };
    return string_format(instance->reasoner->scratch, "%s %s", WORDS[limit->relation],
                         expr_words(instance, limit->term));
}

/* The condition of a head element is shown in the body, with the one atom that it would give. */
static void write_head(Text *out, const ClauseWriter *writer) {
    const ClauseKind kind = writer->clause->kind;
    if (kind == CLAUSE_DISJUNCTION || kind == CLAUSE_FACT || kind == CLAUSE_BODY) {
        clause_write_head(out, writer);
        return;
    }
    text_put(out, kind == CLAUSE_CHOICE ? "{ " : kind == CLAUSE_EXTERNAL ? "#external " : "");
    const Clause *clause = writer->clause;
    const bool is_asked = writer->bindings[clause->head_slot] != NO_SYMBOL &&
                          !expr_is_bound(clause->head, writer->bindings);
    expr_write(out, writer,
               is_asked ? &(Expr){.kind = EXPR_VARIABLE, .slot = clause->head_slot} : clause->head);
    text_put(out, kind == CLAUSE_CHOICE ? " }" : "");
}

/* An aggregate is shown as it was written, so it may still have a variable that matching the head
 * has replaced elsewhere. The equation that says by what is then shown too. */
static bool renames_for_aggregate(const ClauseWriter *writer, const Conjunct *equation) {
    const Clause *clause = writer->clause;
    if (equation->kind != CONJUNCT_COMPARISON || equation->term->kind != EXPR_VARIABLE ||
        equation->term->slot >= clause->global_count ||
        writer->bindings[equation->term->slot] != NO_SYMBOL) {
        return false;
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            return true;
        }
    }
    return false;
}

/* `20 = 20` */
static bool is_trivial(const ClauseWriter *writer, const Conjunct *conjunct) {
    if (conjunct->kind != CONJUNCT_COMPARISON || conjunct->relation != RELATION_EQUAL) {
        return false;
    }
    const Symbol value = expr_evaluate(writer->symbols, conjunct->term, writer->bindings);
    return value != NO_SYMBOL &&
           value == expr_evaluate(writer->symbols, conjunct->other, writer->bindings);
}

const char *near_miss_words(Arena *arena, const Reasons *reasons, const NearMiss *miss) {
    const Program *program = reasons->world->program;
    Text words = text_new(arena);
    if (miss->clause == NULL) {
        sources_write_compact(&words, program->sources, miss->statement->span);
        return text_string(&words);
    }
    const ClauseWriter writer = {program->symbols, miss->clause, miss->bindings};
    write_head(&words, &writer);
    const char *separator = miss->clause->kind == CLAUSE_EXTERNAL ? " : "
                            : words.length > 0                    ? " :- "
                                                                  : ":- ";
    VEC_EACH (const Conjunct, conjunct, &miss->clause->body->conjuncts) {
        if (conjunct->source != NULL ? !is_trivial(&writer, conjunct)
                                     : renames_for_aggregate(&writer, conjunct)) {
            text_put(&words, separator);
            conjunct_write(&words, &writer, conjunct);
            separator = conjunct->kind == CONJUNCT_AGGREGATE && conjunct->collection->is_conditional
                            ? "; "
                            : ", ";
        }
    }
    text_put_char(&words, '.');
    return text_string(&words);
}
