/* Causal terms for rewriting: flat, so that associativity is free, and with a key that tells at
 * once whether two are the same up to commutativity. */
#ifndef QUESTIONS_TERM_FORM_H
#define QUESTIONS_TERM_FORM_H

#include "algebra/causal_term.h"

typedef struct {
    CausalTerm term; /* its operands are the terms of forms, none of its own kind */
    Symbol key;
    uint32_t leaves;
} Form;

typedef VEC(const Form *) FormVec;

typedef struct {
    Arena *arena;
    Symbols *keys;
    const Label *slots;
} FormMaker;

const Form *form_of_term(const FormMaker *maker, const CausalTerm *term);

/* The operator on one operand or more; a lone operand is returned as it is. */
const Form *form_join(const FormMaker *maker, CausalTermKind kind, const FormVec *operands);

/* The form with another operand at `index`, or without one if `operand` is NULL. */
const Form *form_replace(const FormMaker *maker, const Form *form, uint32_t index,
                         const Form *operand);

static inline const Form *form_operand(const Form *form, uint32_t index) {
    return (const Form *)form->term.operands[index];
}

/* Any form can be read as an operator of any kind, if only with itself as the one part. */
static inline uint32_t form_part_count(const Form *form, CausalTermKind kind) {
    return form->term.kind == kind ? form->term.operand_count : 1;
}

static inline const Form *form_part(const Form *form, CausalTermKind kind, uint32_t index) {
    return form->term.kind == kind ? form_operand(form, index) : form;
}

#endif
