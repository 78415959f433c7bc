#include "versions/forms.h"

FormId form_of_list(Forms *forms, const uint32_t *ids, uint32_t count) {
    TableProbe probe = table_probe(&forms->index, hash_ids(count, ids, count));
    for (FormId form; table_next(&probe, &form);) {
        const uint32_t *words = forms->words.items + form;
        if (words[0] == count && ids_equal(words + 1, ids, count)) {
            return form;
        }
    }
    const FormId form = forms->words.count;
    table_add(forms->arena, &forms->index, probe.hash, form);
    VEC_PUSH(forms->arena, &forms->words, count);
    VEC_APPEND(forms->arena, &forms->words, ids, count);
    return form;
}

FormId form_of_set(Forms *forms, uint32_t *ids, uint32_t count) {
    return form_of_list(forms, ids, ids_sort_unique(ids, count));
}

static int by_literal(const void *left, const void *right) {
    const Weighted *first = left, *second = right;
    return first->lit != second->lit ? COMPARE(first->lit, second->lit)
                                     : COMPARE(first->weight, second->weight);
}

FormId form_of_body(Forms *forms, Weighted *terms, uint32_t count, int64_t bound) {
    vec_sort(terms, count, sizeof *terms, by_literal);
    IdVec *words = &forms->scratch;
    words->count = 0;
    int64_t most = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].lit == LIT_TRUE) {
            bound -= terms[i].weight;
        } else if (terms[i].lit != LIT_FALSE) {
            most += terms[i].weight;
            VEC_PUSH(forms->arena, words, terms[i].lit);
            VEC_PUSH(forms->arena, words, (uint32_t)terms[i].weight);
        }
    }
    if (bound <= 0 || bound > most) {
        return bound <= 0 ? FORM_TRUE : FORM_FALSE;
    }
    VEC_PUSH(forms->arena, words, (uint32_t)bound);
    return form_of_list(forms, words->items, words->count);
}
