#include "redundancy/equations.h"

enum { LONGEST_EQUATION = 150, LONGEST_WHOLE_CHAIN = 4 };

/* An attempt to write values out. */
typedef struct {
    Inquiry *inquiry;
    Text text;
    bool is_whole;
} Equation;

static Equation draft_new(Inquiry *inquiry) {
    return (Equation){inquiry, text_new(inquiry->algebra.arena), true};
}

static bool draft_is_good(const Equation *draft) {
    return draft->is_whole && draft->text.length <= LONGEST_EQUATION &&
           !budget_exhausted(&draft->inquiry->budget);
}

static void draft_value(Equation *draft, const char *before, Value value, bool is_factor) {
    CauseStore *causes = draft->inquiry->reduct->causes;
    uint64_t size = 0;
    for (uint32_t i = 0; i < value.count; i++) {
        size += cause_path_labels(causes, value.causes[i]);
    }
    const bool has_brackets = is_factor && value.count > 1;
    text_format(&draft->text, "%s%s", before, has_brackets ? "(" : "");
    draft->is_whole = draft_is_good(draft) && size <= LONGEST_EQUATION &&
                      value_write(&draft->text, causes, value);
    text_put(&draft->text, has_brackets ? ")" : "");
}

/* `strong + weak = strong` */
static void draft_absorption(Equation *draft, Value strong, Value weak) {
    draft_value(draft, "", strong, false);
    draft_value(draft, " + ", weak, false);
    draft_value(draft, " = ", strong, false);
}

static FindingEquation of_values(Arena *arena, Text *text) {
    return (FindingEquation){.values = slice_copy(arena, text_slice(text))};
}

static FindingEquation of_factors(Arena *arena, const Reduct *reduct, const NodeId *nodes,
                                  uint32_t count) {
    FindingEquation equation = {0};
    for (uint32_t i = 0; i < count; i++) {
        VEC_PUSH(arena, &equation.factors, atom_of_node(reduct, nodes[i]));
    }
    return equation;
}

FindingEquation premise_equation(Arena *arena, Inquiry *inquiry, NodeId premise,
                                 const IdVec *others) {
    Equation draft = draft_new(inquiry);
    Value product = value_one();
    draft_value(&draft, "", inquiry_value(inquiry, premise, &draft.is_whole), true);
    VEC_EACH (const NodeId, other, others) {
        const Value factor = inquiry_value(inquiry, *other, &draft.is_whole);
        if (!value_is_one(factor)) {
            draft_value(&draft, " * ", factor, true);
        }
        product =
            draft_is_good(&draft) ? value_multiply(&inquiry->algebra, product, factor) : product;
    }
    draft_value(&draft, " = ", product, false);
    return draft_is_good(&draft) ? of_values(arena, &draft.text)
                                 : of_factors(arena, inquiry->reduct, others->items, others->count);
}

/* What a way gives, with one cause of its label or, for NO_ID, all of them. */
static FindingEquation of_way(Arena *arena, Reduct *reduct, WayId way, Cause label) {
    const uint32_t premise_count = reduct_way(reduct, way)->premise_count;
    const uint32_t label_count = label != NO_ID ? 1 : reduct_label_count(reduct, way);
    const Cause first = label != NO_ID ? label : reduct_label(reduct, way, 0);
    FindingEquation equation =
        of_factors(arena, reduct, reduct_premises(reduct, way), premise_count);
    if (first == CAUSE_ONE && premise_count > 0) {
        return equation;
    }
    const bool is_compound = label_count > 1 || cause_node(reduct->causes, first).factor_count > 0;
    Text text = text_new(arena);
    text_put(&text, is_compound ? "(" : "");
    for (uint32_t i = 0; i < label_count; i++) {
        text_put(&text, i > 0 ? " + " : "");
        if (!cause_write(&text, reduct->causes, i == 0 ? first : reduct_label(reduct, way, i))) {
            text_put(&text, "…");
        }
    }
    text_put(&text, is_compound ? ")" : "");
    equation.label = text_string(&text);
    return equation;
}

FindingEquation rule_equation(Arena *arena, Inquiry *inquiry, WayId way, const IdVec *absorbers) {
    Equation draft = draft_new(inquiry);
    Value strong = absorbers->count > 0
                       ? VALUE_ZERO
                       : inquiry_value(inquiry, way_head(inquiry->reduct, way), &draft.is_whole);
    VEC_EACH (const DerivationId, absorber, absorbers) {
        strong = value_add(&inquiry->algebra, strong,
                           value_of_cause(&inquiry->algebra, inquiry_cause(inquiry, *absorber)));
    }
    draft_absorption(&draft, strong, inquiry_contribution(inquiry, way, &draft.is_whole));
    return draft_is_good(&draft) ? of_values(arena, &draft.text)
                                 : of_way(arena, inquiry->reduct, way, NO_ID);
}

FindingEquation cause_equation(Arena *arena, Inquiry *inquiry, WayId way,
                               const Absorption *absorption) {
    Equation draft = draft_new(inquiry);
    const Cause strong = inquiry_cause(inquiry, absorption->stronger);
    const Cause weak = inquiry_cause(inquiry, absorption->proof);
    draft_absorption(&draft, (Value){&strong, 1}, (Value){&weak, 1});
    const Cause label = derivation_at(inquiry->derivations, absorption->proof)->label;
    return draft_is_good(&draft) ? of_values(arena, &draft.text)
                                 : of_way(arena, inquiry->reduct, way, label);
}

/* `a·b·…·y·z` */
static const char *chain_ends(Arena *arena, const Symbols *symbols, Chain chain) {
    Text text = text_new(arena);
    const uint32_t end = LONGEST_WHOLE_CHAIN / 2;
    if (chain.length > LONGEST_WHOLE_CHAIN) {
        chain_write(&text, symbols, (Chain){chain.labels, end});
        text_put(&text, "·…·");
        chain = (Chain){chain.labels + chain.length - end, end};
    }
    chain_write(&text, symbols, chain);
    return text_string(&text);
}

/* The chain, continued through the label of the way. */
static Chain continued(Inquiry *inquiry, WayId way, Chain chain) {
    Arena *arena = inquiry->algebra.arena;
    Chains label;
    if (!cause_chains(inquiry->reduct->causes, reduct_label(inquiry->reduct, way, 0), arena,
                      &label) ||
        label.canonical.count == 0) {
        return chain;
    }
    SymbolVec labels = {0};
    VEC_APPEND(arena, &labels, chain.labels, chain.length);
    VEC_APPEND(arena, &labels, label.canonical.items[0].labels, label.canonical.items[0].length);
    return (Chain){labels.items, labels.count};
}

FindingEquation chain_equation(Arena *arena, Inquiry *inquiry, WayId way,
                               const Absorption *absorption) {
    const Symbols *symbols = inquiry->reduct->symbols;
    const Chain part = continued(inquiry, way, absorption->chain);
    const Chain whole = continued(inquiry, way, absorption->longer);
    Text text = text_new(inquiry->algebra.arena);
    chain_write(&text, symbols, part);
    text_put(&text, " * ");
    chain_write(&text, symbols, whole);
    text_put(&text, " = ");
    chain_write(&text, symbols, whole);
    return text.length <= LONGEST_EQUATION
               ? of_values(arena, &text)
               : (FindingEquation){.shorter = chain_ends(arena, symbols, part),
                                   .longer = chain_ends(arena, symbols, whole)};
}
