/* Moves that shrink a term go before those that distribute, and inner ones before outer ones.
 * So when an application is distributed over a product, no sum is left inside it, and its operands
 * are causes, as that law demands. */
#include "questions/term/rewriting.h"

#define NO_MOVE ((Rewrite){0})

typedef Rewrite Rewriter(const FormMaker *maker, const Form *form);

static Rewrite move_by(Law law, const Form *result) {
    return (Rewrite){.count = 1, .laws = {law}, .results = {result}};
}

static Rewrite drop(const FormMaker *maker, Law law, const Form *form, uint32_t index) {
    return move_by(law, form_replace(maker, form, index, NULL));
}

static uint32_t find_operand(const Form *form, CausalTermKind kind) {
    for (uint32_t i = 0; i < form->term.operand_count; i++) {
        if (form_operand(form, i)->term.kind == kind) {
            return i;
        }
    }
    return NO_ID;
}

static Rewrite remove_constant(const FormMaker *maker, const Form *form) {
    static const struct {
        CausalTermKind annihilator, identity;
        Law annihilator_law, identity_law;
    } CONSTANTS[] = {
        [CAUSAL_SUM] = {CAUSAL_ONE, CAUSAL_ZERO, LAW_SUM_ANNIHILATOR, LAW_SUM_IDENTITY},
        [CAUSAL_PRODUCT] = {CAUSAL_ZERO, CAUSAL_ONE, LAW_PRODUCT_ANNIHILATOR, LAW_PRODUCT_IDENTITY},
        [CAUSAL_APPLICATION] = {CAUSAL_ZERO, CAUSAL_ONE, LAW_APPLICATION_ANNIHILATOR,
                                LAW_APPLICATION_IDENTITY},
    };
    const CausalTermKind kind = form->term.kind;
    const uint32_t annihilator = find_operand(form, CONSTANTS[kind].annihilator);
    if (annihilator != NO_ID) {
        return move_by(CONSTANTS[kind].annihilator_law, form_operand(form, annihilator));
    }
    const uint32_t identity = find_operand(form, CONSTANTS[kind].identity);
    return identity == NO_ID ? NO_MOVE : drop(maker, CONSTANTS[kind].identity_law, form, identity);
}

static bool has_part(const Form *whole, CausalTermKind kind, const Form *part) {
    for (uint32_t i = 0; i < form_part_count(whole, kind); i++) {
        if (form_part(whole, kind, i)->key == part->key) {
            return true;
        }
    }
    return false;
}

static bool has_parts(const Form *whole, CausalTermKind kind, const Form *parts) {
    for (uint32_t i = 0; i < form_part_count(parts, kind); i++) {
        if (!has_part(whole, kind, form_part(parts, kind, i))) {
            return false;
        }
    }
    return true;
}

/* How one application lies in another, from the loosest way to the closest. */
typedef enum { FIT_NONE, FIT_SCATTERED, FIT_CONTIGUOUS } Fit;

static Fit fit_of(const Form *part, const Form *whole) {
    const uint32_t length = form_part_count(part, CAUSAL_APPLICATION);
    const uint32_t whole_length = form_part_count(whole, CAUSAL_APPLICATION);
    uint32_t scattered = 0;
    for (uint32_t start = 0; start < whole_length; start++) {
        uint32_t run = 0;
        while (run < length && start + run < whole_length &&
               form_part(part, CAUSAL_APPLICATION, run)->key ==
                   form_part(whole, CAUSAL_APPLICATION, start + run)->key) {
            run++;
        }
        if (run == length) {
            return FIT_CONTIGUOUS;
        }
        scattered += scattered < length && form_part(part, CAUSAL_APPLICATION, scattered)->key ==
                                               form_part(whole, CAUSAL_APPLICATION, start)->key;
    }
    return scattered == length ? FIT_SCATTERED : FIT_NONE;
}

static Law law_of_fit(Fit fit) {
    return fit == FIT_CONTIGUOUS ? LAW_APPLICATION_ABSORPTION : LAW_SUBSUMPTION;
}

static Fit best_fit_in_factors(const Form *part, const Form *product) {
    Fit best = FIT_NONE;
    for (uint32_t i = 0; i < form_part_count(product, CAUSAL_PRODUCT); i++) {
        const Fit fit = fit_of(part, form_part(product, CAUSAL_PRODUCT, i));
        best = fit > best ? fit : best;
    }
    return best;
}

/* a + a·b * c = a + a * a·b * c = a: the weaker addend first gains the factors that it hides. */
static Rewrite absorb_addend(const FormMaker *maker, const Form *sum, const Form *strong,
                             uint32_t index) {
    const Form *weak = form_operand(sum, index);
    FormVec factors = {0};
    Fit loosest = FIT_CONTIGUOUS;
    for (uint32_t i = 0; i < form_part_count(strong, CAUSAL_PRODUCT); i++) {
        const Fit fit = best_fit_in_factors(form_part(strong, CAUSAL_PRODUCT, i), weak);
        if (fit == FIT_NONE) {
            return NO_MOVE;
        }
        loosest = fit < loosest ? fit : loosest;
    }
    for (uint32_t i = 0; i < form_part_count(strong, CAUSAL_PRODUCT); i++) {
        if (!has_part(weak, CAUSAL_PRODUCT, form_part(strong, CAUSAL_PRODUCT, i))) {
            VEC_PUSH(maker->arena, &factors, form_part(strong, CAUSAL_PRODUCT, i));
        }
    }
    VEC_PUSH(maker->arena, &factors, weak);
    const Form *widened = form_join(maker, CAUSAL_PRODUCT, &factors);
    return (Rewrite){.count = 2,
                     .laws = {law_of_fit(loosest), LAW_SUM_ABSORPTION},
                     .results = {form_replace(maker, sum, index, widened),
                                 form_replace(maker, sum, index, NULL)}};
}

/* Removes one of two operands of a sum or a product, if the first is at least the second. */
static Rewrite absorb_pair(const FormMaker *maker, const Form *form, uint32_t first,
                           uint32_t second) {
    const bool is_sum = form->term.kind == CAUSAL_SUM;
    const Form *left = form_operand(form, first);
    const Form *right = form_operand(form, second);
    if (left->key == right->key) {
        return drop(maker, is_sum ? LAW_SUM_IDEMPOTENCE : LAW_PRODUCT_IDEMPOTENCE, form, second);
    }
    const Fit fit = fit_of(left, right);
    if (fit != FIT_NONE) {
        return drop(maker, law_of_fit(fit), form, is_sum ? second : first);
    }
    if (is_sum) {
        return has_parts(right, CAUSAL_PRODUCT, left)
                   ? drop(maker, LAW_SUM_ABSORPTION, form, second)
                   : absorb_addend(maker, form, left, second);
    }
    return has_parts(left, CAUSAL_SUM, right) ? drop(maker, LAW_PRODUCT_ABSORPTION, form, first)
                                              : NO_MOVE;
}

static Rewrite absorb(const FormMaker *maker, const Form *form) {
    const uint32_t count = form->term.kind == CAUSAL_APPLICATION ? 0 : form->term.operand_count;
    Rewrite move = NO_MOVE;
    for (uint32_t first = 0; first < count && move.count == 0; first++) {
        for (uint32_t second = 0; second < count && move.count == 0; second++) {
            move = first == second ? NO_MOVE : absorb_pair(maker, form, first, second);
        }
    }
    return move;
}

static Rewrite distribute_over(const FormMaker *maker, Law law, const Form *form, uint32_t index) {
    const Form *inner = form_operand(form, index);
    FormVec copies = {0};
    for (uint32_t i = 0; i < inner->term.operand_count; i++) {
        VEC_PUSH(maker->arena, &copies, form_replace(maker, form, index, form_operand(inner, i)));
    }
    return move_by(law, form_join(maker, inner->term.kind, &copies));
}

static Rewrite distribute(const FormMaker *maker, const Form *form) {
    const bool is_application = form->term.kind == CAUSAL_APPLICATION;
    const uint32_t sum = find_operand(form, CAUSAL_SUM);
    if (sum != NO_ID) {
        const Law law = is_application ? LAW_ADDITION_DISTRIBUTIVITY : LAW_DISTRIBUTIVITY;
        return distribute_over(maker, law, form, sum);
    }
    const uint32_t product = is_application ? find_operand(form, CAUSAL_PRODUCT) : NO_ID;
    return product == NO_ID ? NO_MOVE
                            : distribute_over(maker, LAW_PRODUCT_DISTRIBUTIVITY, form, product);
}

static Rewrite innermost(const FormMaker *maker, const Form *form, Rewriter *rewrite) {
    for (uint32_t i = 0; i < form->term.operand_count; i++) {
        Rewrite move = innermost(maker, form_operand(form, i), rewrite);
        for (uint32_t law = 0; law < move.count; law++) {
            move.results[law] = form_replace(maker, form, i, move.results[law]);
        }
        if (move.count > 0) {
            return move;
        }
    }
    return form->term.operand_count > 0 ? rewrite(maker, form) : NO_MOVE;
}

Rewrite next_move(const FormMaker *maker, const Form *form) {
    static Rewriter *const REWRITERS[] = {remove_constant, absorb, distribute};
    Rewrite move = NO_MOVE;
    for (size_t i = 0; i < COUNT_OF(REWRITERS) && move.count == 0; i++) {
        move = innermost(maker, form, REWRITERS[i]);
    }
    return move;
}
