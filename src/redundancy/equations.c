#include "redundancy/equations.h"

#include "base/symbol_write.h"
#include "redundancy/rules.h"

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

static void write_name(Text *out, const Reduct *reduct, NodeId node) {
    text_put(out, "I(");
    if (node_is_atom(reduct, node)) {
        symbol_write(out, reduct->symbols, reduct_node(reduct, node)->subject);
    } else {
        text_put(out, "the aggregate");
    }
    text_put_char(out, ')');
}

static void write_names(Text *out, const Reduct *reduct, const NodeId *nodes, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        text_put(out, i > 0 ? " * " : "");
        write_name(out, reduct, nodes[i]);
    }
}

const char *premise_equation(Arena *arena, Inquiry *inquiry, NodeId premise, const IdVec *others) {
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
    if (!draft_is_good(&draft)) {
        text_clear(&draft.text);
        write_name(&draft.text, inquiry->reduct, premise);
        text_put(&draft.text, " * ");
        write_names(&draft.text, inquiry->reduct, others->items, others->count);
        text_put(&draft.text, " = ");
        write_names(&draft.text, inquiry->reduct, others->items, others->count);
    }
    return slice_copy(arena, text_slice(&draft.text));
}

/* `(I(q) * I(s))·b`, with one cause of the label or, for NO_ID, all of them. */
static void write_named_contribution(Text *out, Reduct *reduct, WayId way, Cause label) {
    const uint32_t premise_count = reduct_way(reduct, way)->premise_count;
    const uint32_t label_count = label != NO_ID ? 1 : reduct_label_count(reduct, way);
    const Cause first = label != NO_ID ? label : reduct_label(reduct, way, 0);
    const bool shows_label = first != CAUSE_ONE || premise_count == 0;
    const bool groups_premises = shows_label && premise_count > 1;
    text_put(out, groups_premises ? "(" : "");
    write_names(out, reduct, reduct_premises(reduct, way), premise_count);
    text_put(out, groups_premises ? ")" : "");
    if (!shows_label) {
        return;
    }
    const bool groups_label = label_count > 1 || cause_node(reduct->causes, first).factor_count > 0;
    text_format(out, "%s%s", premise_count > 0 ? "·" : "", groups_label ? "(" : "");
    for (uint32_t i = 0; i < label_count; i++) {
        text_put(out, i > 0 ? " + " : "");
        if (!cause_write(out, reduct->causes, i == 0 ? first : reduct_label(reduct, way, i))) {
            text_put(out, "…");
        }
    }
    text_put(out, groups_label ? ")" : "");
}

/* `I(p) + I(q) = I(p)` for a rule whose premise `q` rests on its head. */
static void write_named_rule(Text *out, Inquiry *inquiry, WayId way) {
    Reduct *reduct = inquiry->reduct;
    const NodeId head = way_head(reduct, way);
    NodeId premise;
    if (rule_is_circular(inquiry, way, &premise) == VERDICT_YES) {
        write_name(out, reduct, head);
        text_put(out, " + ");
        if (premise == head) {
            write_named_contribution(out, reduct, way, NO_ID);
        } else {
            write_name(out, reduct, premise);
        }
        text_put(out, " = ");
        write_name(out, reduct, head);
    } else {
        text_put(out, "x + ");
        write_named_contribution(out, reduct, way, NO_ID);
        text_put(out, " = x, for x = ");
        write_name(out, reduct, head);
        text_put(out, " without this rule");
    }
}

const char *rule_equation(Arena *arena, Inquiry *inquiry, WayId way, const IdVec *absorbers) {
    Equation draft = draft_new(inquiry);
    Value strong = absorbers->count > 0
                       ? VALUE_ZERO
                       : inquiry_value(inquiry, way_head(inquiry->reduct, way), &draft.is_whole);
    VEC_EACH (const DerivationId, absorber, absorbers) {
        strong = value_add(&inquiry->algebra, strong,
                           value_of_cause(&inquiry->algebra, inquiry_cause(inquiry, *absorber)));
    }
    draft_absorption(&draft, strong, inquiry_contribution(inquiry, way, &draft.is_whole));
    if (!draft_is_good(&draft)) {
        text_clear(&draft.text);
        write_named_rule(&draft.text, inquiry, way);
    }
    return slice_copy(arena, text_slice(&draft.text));
}

const char *cause_equation(Arena *arena, Inquiry *inquiry, WayId way,
                           const Absorption *absorption) {
    Equation draft = draft_new(inquiry);
    const Cause strong = inquiry_cause(inquiry, absorption->stronger);
    const Cause weak = inquiry_cause(inquiry, absorption->proof);
    draft_absorption(&draft, (Value){&strong, 1}, (Value){&weak, 1});
    if (!draft_is_good(&draft)) {
        text_clear(&draft.text);
        text_put(&draft.text, "x + y = x, for a cause x of ");
        write_name(&draft.text, inquiry->reduct, way_head(inquiry->reduct, way));
        text_put(&draft.text, " and y ≤ ");
        write_named_contribution(&draft.text, inquiry->reduct, way,
                                 derivation_at(inquiry->derivations, absorption->proof)->label);
    }
    return slice_copy(arena, text_slice(&draft.text));
}

/* `a·b·…·y·z` */
static void write_chain_ends(Text *out, const Symbols *symbols, Chain chain) {
    const uint32_t end = LONGEST_WHOLE_CHAIN / 2;
    if (chain.length > LONGEST_WHOLE_CHAIN) {
        chain_write(out, symbols, (Chain){chain.labels, end});
        text_put(out, "·…·");
        chain = (Chain){chain.labels + chain.length - end, end};
    }
    chain_write(out, symbols, chain);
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

const char *chain_equation(Arena *arena, Inquiry *inquiry, WayId way,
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
    if (text.length > LONGEST_EQUATION) {
        text_clear(&text);
        text_put(&text, "x * y = y, for x = ");
        write_chain_ends(&text, symbols, part);
        text_put(&text, " and y = ");
        write_chain_ends(&text, symbols, whole);
    }
    return slice_copy(arena, text_slice(&text));
}
