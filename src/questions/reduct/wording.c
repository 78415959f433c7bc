#include "questions/reduct/answer.h"

#include "algebra/chains.h"
#include "base/symbol_write.h"
#include "report/parts/ground_rule.h"

static void write_premises(Text *out, const Reduct *reduct, WayId way, const char **separator);

/* `2,1 : a; 2,1 : b, c`, with an element for each instance of the tuple. */
static void write_tuple(Text *out, const Reduct *reduct, NodeId tuple, const char *terms) {
    const Node *node = reduct_node(reduct, tuple);
    if (node->kind == NODE_ATOM) {
        text_format(out, "%s : ", terms);
        symbol_write(out, reduct->symbols, node->subject);
        return;
    }
    for (uint32_t i = 0; i < node->way_count; i++) {
        const char *separator = " : ";
        text_format(out, "%s%s", i > 0 ? "; " : "", terms);
        write_premises(out, reduct, node->first_way + i, &separator);
    }
}

/* An aggregate stays one, since its minimal sets of tuples may be exponentially many. */
static void write_quorum(Text *out, const Reduct *reduct, WayId way) {
    const Quorum *quorum = reduct_quorum(reduct, way);
    const uint32_t count = reduct_way(reduct, way)->premise_count;
    const int64_t need = quorum->demand.need;
    bool is_weighted = false;
    for (uint32_t i = 0; i < count; i++) {
        is_weighted |= quorum->shares[i] > 1 && need > 1;
    }
    Text terms = text_new(arena_new(out->arena));
    text_put(out, is_weighted ? "#sum { " : "#count { ");
    for (uint32_t i = 0; i < count; i++) {
        text_clear(&terms);
        if (is_weighted) {
            text_put_number(&terms, quorum->shares[i] < need ? quorum->shares[i] : need);
            text_put_char(&terms, ',');
        }
        text_put_number(&terms, i + 1);
        text_put(out, i > 0 ? "; " : "");
        write_tuple(out, reduct, reduct_premises(reduct, way)[i], text_string(&terms));
    }
    text_put(out, " } >= ");
    text_put_number(out, need);
    arena_free(terms.arena);
}

/* Whether the way amounts to a conjunction of atoms. */
static bool offers_no_choice(const Reduct *reduct, WayId way) {
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        const Node *premise = reduct_node(reduct, reduct_premises(reduct, way)[i]);
        if (premise->kind != NODE_ATOM && premise->way_count > 1) {
            return false;
        }
    }
    return way_needs_all(reduct, way);
}

static void write_premises(Text *out, const Reduct *reduct, WayId way, const char **separator) {
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        const Node *premise = reduct_node(reduct, reduct_premises(reduct, way)[i]);
        if (premise->kind != NODE_ATOM && offers_no_choice(reduct, premise->first_way)) {
            write_premises(out, reduct, premise->first_way, separator);
            continue;
        }
        text_put(out, *separator);
        *separator = ", ";
        if (premise->kind == NODE_ATOM) {
            symbol_write(out, reduct->symbols, premise->subject);
        } else {
            write_quorum(out, reduct, premise->first_way);
        }
    }
}

/* A label shows an undefined part as `_`, which only an undefined operation reads back to. Within a
 * function that takes a variable, since a ground function would be undefined as a whole. */
#define ZERO "Zero"

typedef struct {
    Text *out;
    const Symbols *symbols;
    bool needs_zero;
} LabelWriter;

static void write_term(LabelWriter *writer, Symbol term, bool is_argument) {
    Text *out = writer->out;
    if (symbol_kind(writer->symbols, term) != KIND_FUNCTION) {
        symbol_write(out, writer->symbols, term);
        return;
    }
    const Signature signature = symbol_signature(writer->symbols, term);
    const Slice name = symbol_text(writer->symbols, signature.name);
    if (slice_equal(name, slice_of("_"))) {
        text_put(out, is_argument ? "1/" ZERO : "undefined(1/0)");
        writer->needs_zero |= is_argument;
        return;
    }
    text_put(out, signature.negative ? "-" : "");
    text_append(out, name);
    const bool is_tuple = signature.name == NAME_OF_TUPLES;
    if (signature.arity > 0 || is_tuple) {
        text_put_char(out, '(');
        for (uint32_t i = 0; i < signature.arity; i++) {
            text_put(out, i > 0 ? "," : "");
            write_term(writer, symbol_arguments(writer->symbols, term)[i], true);
        }
        text_put(out, is_tuple && signature.arity == 1 ? ",)" : ")");
    }
}

static void write_cause(LabelWriter *writer, CauseStore *store, Cause cause) {
    const CauseNode node = cause_node(store, cause);
    if (node.factor_count == 0 && node.label != NO_LABEL) {
        write_term(writer, node.label, false);
        return;
    }
    Arena *scratch = arena_new(writer->out->arena);
    Chains chains = {0};
    cause_chains(store, cause, scratch, &chains);
    text_put(writer->out, chains.canonical.count == 0 ? "1" : "");
    VEC_EACH (const Chain, chain, &chains.canonical) {
        text_put(writer->out, chain != chains.canonical.items ? " * " : "");
        for (uint32_t i = 0; i < chain->length; i++) {
            text_put(writer->out, i > 0 ? "·" : "");
            write_term(writer, chain->labels[i], false);
        }
    }
    arena_free(scratch);
}

/* Tells whether the rule has to bind ZERO. */
static bool write_label(Text *out, Reduct *reduct, WayId rule) {
    LabelWriter writer = {out, reduct->symbols, false};
    for (uint32_t i = 0; i < reduct_label_count(reduct, rule); i++) {
        text_put(out, i > 0 ? " + " : "");
        write_cause(&writer, reduct->causes, reduct_label(reduct, rule, i));
    }
    text_put(out, " :: ");
    return writer.needs_zero;
}

static void write_rule(Text *out, const Reduct *reduct, WayId rule, bool binds_zero) {
    const char *separator = " :- ";
    guard_tick(arena_guard(out->arena));
    symbol_write(out, reduct->symbols, reduct_head_atom(reduct, rule));
    write_premises(out, reduct, rule, &separator);
    if (binds_zero) {
        text_format(out, "%s" ZERO " = 0", separator);
    }
    text_put_char(out, '.');
}

static bool has_label(Reduct *reduct, WayId rule) {
    return reduct_label(reduct, rule, 0) != CAUSE_ONE;
}

void reduct_word(Document *document, const void *data) {
    const GroundReduct *ground = data;
    document_begin(document, "The reduct", NULL, NULL);
    Text *out = &document_add(document, BLOCK_LISTING)->listing;
    Reduct *reduct = ground->reduct;
    /* A program with no label at all would be read back with generated ones. */
    bool writes_ones = true;
    VEC_EACH (const WayId, rule, &ground->rules) {
        writes_ones = writes_ones && !has_label(reduct, *rule);
    }
    text_put(out, "% The reduct by a stable model: the ground rules that fire, without their "
                  "conditions.\n");
    reduct_remarks_write(out, ground, document->style->show_model);
    VEC_EACH (const WayId, rule, &ground->rules) {
        const bool binds_zero =
            (writes_ones || has_label(reduct, *rule)) && write_label(out, reduct, *rule);
        write_rule(out, reduct, *rule, binds_zero);
        rule_comment_write(out, reduct, *rule);
        text_put_char(out, '\n');
    }
}

void reduct_write_json(Json *json, const void *data, const Style *style) {
    const GroundReduct *ground = data;
    Reduct *reduct = ground->reduct;
    Text words = text_new(arena_new(json->out->arena));
    json_begin_array(json, "rules");
    VEC_EACH (const WayId, rule, &ground->rules) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", reduct->symbols, reduct_head_atom(reduct, *rule));
        text_clear(&words);
        rule_label_write(&words, reduct, *rule);
        json_put_string(json, "label", has_label(reduct, *rule) ? text_string(&words) : NULL);
        text_clear(&words);
        write_rule(&words, reduct, *rule, false);
        json_put_slice(json, "rule", text_slice(&words));
        json_put_rule_origin(json, reduct, *rule);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_reduct_remarks(json, ground, style->show_model);
    arena_free(words.arena);
}
