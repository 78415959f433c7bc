#include "questions/term/form.h"

static int compare_keys(const void *left, const void *right) {
    return COMPARE(*(const Symbol *)left, *(const Symbol *)right);
}

static Symbol key_of(const FormMaker *maker, CausalTermKind kind, SymbolVec *parts) {
    if (kind != CAUSAL_APPLICATION) {
        VEC_SORT(parts, compare_keys);
    }
    VEC_PUSH(maker->arena, parts, symbol_number(maker->keys, (int32_t)kind));
    return symbol_tuple(maker->keys, parts->items, parts->count);
}

static const Form *leaf_of(const FormMaker *maker, const CausalTerm *term) {
    Form *leaf = ARENA_MAKE(maker->arena, Form, .term = {.kind = term->kind, .slot = term->slot},
                            .leaves = 1);
    SymbolVec parts = {0};
    if (term->kind == CAUSAL_LABEL) {
        const Label label = maker->slots[term->slot];
        VEC_PUSH(maker->arena, &parts, symbol_number(maker->keys, (int32_t)label));
    }
    leaf->key = key_of(maker, term->kind, &parts);
    return leaf;
}

const Form *form_of_term(const FormMaker *maker, const CausalTerm *term) {
    if (term->kind < CAUSAL_SUM) {
        return leaf_of(maker, term);
    }
    FormVec operands = {0};
    for (uint32_t i = 0; i < term->operand_count; i++) {
        VEC_PUSH(maker->arena, &operands, form_of_term(maker, term->operands[i]));
    }
    return form_join(maker, term->kind, &operands);
}

const Form *form_join(const FormMaker *maker, CausalTermKind kind, const FormVec *operands) {
    if (operands->count == 1) {
        return operands->items[0];
    }
    Form *form = ARENA_NEW(maker->arena, Form);
    VEC(const CausalTerm *) terms = {0};
    SymbolVec keys = {0};
    VEC_EACH (const Form *const, operand, operands) {
        for (uint32_t i = 0; i < form_part_count(*operand, kind); i++) {
            const Form *part = form_part(*operand, kind, i);
            VEC_PUSH(maker->arena, &terms, &part->term);
            VEC_PUSH(maker->arena, &keys, part->key);
        }
        form->leaves += (*operand)->leaves;
    }
    form->term = (CausalTerm){.kind = kind, .operands = terms.items, .operand_count = terms.count};
    form->key = key_of(maker, kind, &keys);
    return form;
}

const Form *form_replace(const FormMaker *maker, const Form *form, uint32_t index,
                         const Form *operand) {
    FormVec operands = {0};
    for (uint32_t i = 0; i < form->term.operand_count; i++) {
        if (i != index || operand != NULL) {
            VEC_PUSH(maker->arena, &operands, i == index ? operand : form_operand(form, i));
        }
    }
    return form_join(maker, form->term.kind, &operands);
}
