/* Each body atom gets an annotation variable, and the head's annotation applies the label to their
 * product. An aggregate is one more continuous function of the variables, `atleast`. */
#include "questions/gap/answer.h"

#include "base/symbol_write.h"
#include "base/utf8.h"
#include "report/parts/ground_rule.h"

#define VARIABLE "μ"

typedef struct {
    Arena *arena;
    Reduct *reduct;
    Text annotation; /* of the head */
    SymbolVec body;  /* the atom of each variable */
    Table variable_of_atom;
} AnnotatedClause;

static AnnotatedClause clause_new(Arena *parent, Reduct *reduct) {
    Arena *arena = arena_new(parent);
    return (AnnotatedClause){.arena = arena, .reduct = reduct, .annotation = text_new(arena)};
}

static void write_variable(AnnotatedClause *clause, Symbol atom) {
    if (!table_has(&clause->variable_of_atom, atom)) {
        VEC_PUSH(clause->arena, &clause->body, atom);
        table_put(clause->arena, &clause->variable_of_atom, atom, clause->body.count);
    }
    text_put(&clause->annotation, VARIABLE);
    text_put_number(&clause->annotation, table_get(&clause->variable_of_atom, atom));
}

static void write_premise(AnnotatedClause *clause, NodeId premise);

static void write_product(AnnotatedClause *clause, WayId way) {
    const uint32_t count = reduct_way(clause->reduct, way)->premise_count;
    text_put(&clause->annotation, count == 0 ? "1" : "");
    for (uint32_t i = 0; i < count; i++) {
        text_put(&clause->annotation, i > 0 ? " * " : "");
        write_premise(clause, reduct_premises(clause->reduct, way)[i]);
    }
}

static void write_threshold(AnnotatedClause *clause, WayId way) {
    const Quorum *quorum = reduct_quorum(clause->reduct, way);
    text_put(&clause->annotation, "atleast(");
    text_put_number(&clause->annotation, quorum->demand.need);
    for (uint32_t i = 0; i < reduct_way(clause->reduct, way)->premise_count; i++) {
        text_put(&clause->annotation, i > 0 ? ", " : "; ");
        text_put_number(&clause->annotation, quorum->shares[i]);
        text_put(&clause->annotation, ": ");
        write_premise(clause, reduct_premises(clause->reduct, way)[i]);
    }
    text_put_char(&clause->annotation, ')');
}

static void write_premise(AnnotatedClause *clause, NodeId premise) {
    const Node *node = reduct_node(clause->reduct, premise);
    if (node->kind == NODE_ATOM) {
        write_variable(clause, node->subject);
        return;
    }
    text_put(&clause->annotation, node->way_count > 1 ? "(" : "");
    for (uint32_t i = 0; i < node->way_count; i++) {
        const WayId way = node->first_way + i;
        text_put(&clause->annotation, i > 0 ? " + " : "");
        (way_needs_all(clause->reduct, way) ? write_product : write_threshold)(clause, way);
    }
    text_put(&clause->annotation, node->way_count > 1 ? ")" : "");
}

static void translate(AnnotatedClause *clause, WayId rule) {
    Reduct *reduct = clause->reduct;
    Text *out = &clause->annotation;
    guard_tick(arena_guard(clause->arena));
    text_clear(out);
    table_clear(clause->arena, &clause->variable_of_atom);
    clause->body.count = 0;
    const uint32_t count = reduct_way(reduct, rule)->premise_count;
    const Cause label = reduct_label(reduct, rule, 0);
    if (count == 0) {
        rule_label_write(out, reduct, rule);
        return;
    }
    if (label == CAUSE_ONE) {
        write_product(clause, rule);
        return;
    }
    const bool body_is_bare =
        count == 1 && reduct_node(reduct, reduct_premises(reduct, rule)[0])->kind == NODE_ATOM;
    const bool label_is_bare = reduct_label_count(reduct, rule) == 1 &&
                               cause_node(reduct->causes, label).factor_count == 0;
    text_put(out, body_is_bare ? "" : "(");
    write_product(clause, rule);
    text_format(out, "%s·%s", body_is_bare ? "" : ")", label_is_bare ? "" : "(");
    rule_label_write(out, reduct, rule);
    text_put(out, label_is_bare ? "" : ")");
}

static bool has_threshold(const Reduct *reduct) {
    for (WayId way = 0; way < reduct->ways.count; way++) {
        if (reduct_quorum(reduct, way) != NULL && !way_needs_all(reduct, way)) {
            return true;
        }
    }
    return false;
}

void gap_word(Document *document, const void *data) {
    const GroundReduct *ground = data;
    document_begin(document, "The generalised annotated program", NULL, NULL);
    Text *out = &document_add(document, BLOCK_LISTING)->listing;
    const Symbols *symbols = ground->reduct->symbols;
    AnnotatedClause clause = clause_new(out->arena, ground->reduct);
    text_format(out, "%% The generalised annotated program of %s.\n",
                ground->is_as_written ? "the program as written" : "the reduct by a stable model");
    if (has_threshold(ground->reduct)) {
        text_put(out, "% atleast(n; weight: term, …) sums the products of the sets of terms that "
                      "weigh n or more.\n");
    }
    reduct_remarks_write(out, ground, document->style->show_model);
    VEC_EACH (const WayId, rule, &ground->rules) {
        translate(&clause, *rule);
        utf8_put_printable(out, slice_of(symbol_spelling(clause.arena, symbols,
                                                         reduct_head_atom(ground->reduct, *rule))));
        text_put(out, " : ");
        utf8_put_printable(out, text_slice(&clause.annotation));
        for (uint32_t i = 0; i < clause.body.count; i++) {
            text_put(out, i == 0 ? " ← " : " & ");
            utf8_put_printable(
                out, slice_of(symbol_spelling(clause.arena, symbols, clause.body.items[i])));
            text_put(out, " : " VARIABLE);
            text_put_number(out, i + 1);
        }
        rule_comment_write(out, ground->reduct, *rule);
        text_put_char(out, '\n');
    }
    arena_free(clause.arena);
}

void gap_write_json(Json *json, const void *data, const Style *style) {
    const GroundReduct *ground = data;
    const Symbols *symbols = ground->reduct->symbols;
    AnnotatedClause clause = clause_new(json->out->arena, ground->reduct);
    json_put_string(json, "of", ground->is_as_written ? "program" : "reduct");
    json_begin_array(json, "clauses");
    VEC_EACH (const WayId, rule, &ground->rules) {
        translate(&clause, *rule);
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", symbols, reduct_head_atom(ground->reduct, *rule));
        json_put_slice(json, "annotation", text_slice(&clause.annotation));
        json_put_symbols(json, "body", symbols, clause.body.items, clause.body.count);
        json_put_rule_origin(json, ground->reduct, *rule);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_reduct_remarks(json, ground, style->show_model);
    arena_free(clause.arena);
}
