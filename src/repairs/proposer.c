#include "repairs/proposer.h"

static void add_spots(Proposer *proposer, Spot around);

static void add_elements(Proposer *proposer, Elements elements, const Aggregate *aggregate,
                         bool is_head) {
    VEC_APPEND(proposer->arena, &proposer->aggregates, &aggregate, aggregate != NULL);
    VEC_EACH (const Element, element, &elements) {
        VEC_PUSH(proposer->arena, &proposer->elements, element);
        if (element->literal != NULL) {
            VEC_PUSH(proposer->arena, &proposer->spots,
                     (Spot){element->literal, {0}, element, aggregate, is_head});
        }
        add_spots(proposer, (Spot){.list = element->condition, element, aggregate});
    }
}

static void add_spots(Proposer *proposer, Spot around) {
    VEC_EACH (const Literal, literal, &around.list) {
        around.literal = literal;
        VEC_PUSH(proposer->arena, &proposer->spots, around);
        if (literal->kind == LITERAL_AGGREGATE) {
            add_elements(proposer, literal->aggregate->elements, literal->aggregate, false);
        } else if (literal->kind == LITERAL_CONDITIONAL) {
            add_elements(proposer, (Elements){literal->conditional, 1}, NULL, false);
        }
    }
}

Proposer proposer_new(Arena *arena, const Lexicon *lexicon, const Statement *statement,
                      uint32_t surcharge, MendVec *mends) {
    Proposer proposer = {arena, lexicon->program, lexicon, statement, surcharge, .mends = mends};
    statement_occurrences(statement, arena, &proposer.leaves);
    const Head *head = &statement->head;
    if (head->kind == HEAD_LITERAL) {
        VEC_PUSH(arena, &proposer.spots, (Spot){head->literal, .is_head = true});
    } else if (head->kind == HEAD_AGGREGATE) {
        add_elements(&proposer, head->aggregate->elements, head->aggregate, true);
    } else {
        add_elements(&proposer, head->kind == HEAD_NONE ? head->tuples : head->disjunction, NULL,
                     true);
    }
    add_spots(&proposer, (Spot){.list = statement->body});
    return proposer;
}

const char *proposer_text(const Proposer *proposer, Span span, const Edits *edits) {
    Text text = text_new(proposer->arena);
    edits_write_compact(&text, proposer->program->sources, span,
                        edits != NULL ? edits : &(Edits){0});
    return text_string(&text);
}

Edits edits_of(Arena *arena, Span span, const char *text) {
    Edits edits = {0};
    edits_add(arena, &edits, span, text);
    return edits;
}

Mend *propose(const Proposer *proposer, MendKind kind, uint32_t cost, Edits edits,
              const char *subject) {
    VEC_PUSH(
        proposer->arena, proposer->mends,
        (Mend){kind, cost + proposer->surcharge, edits, proposer->statement, .subject = subject});
    return &VEC_LAST(proposer->mends);
}

Mend *propose_edits(const Proposer *proposer, uint32_t cost, Edits edits) {
    const Span changed = span_join(edits.items[0].span, VEC_LAST(&edits).span);
    Span around = proposer->statement->span;
    VEC_EACH (const Spot, spot, &proposer->spots) {
        const Span span = spot->literal->span;
        around = span.begin <= changed.begin && changed.end <= span.end ? span : around;
    }
    Mend *mend = propose(proposer, MEND_CHANGE, cost, edits, proposer_text(proposer, around, NULL));
    mend->result = proposer_text(proposer, around, &edits);
    return mend;
}

Mend *propose_text(const Proposer *proposer, uint32_t cost, Span span, const char *text) {
    return propose_edits(proposer, cost, edits_of(proposer->arena, span, text));
}

/* A comment at the end of the statement's line stays with it. */
Mend *propose_rule(const Proposer *proposer, uint32_t cost, const char *rule) {
    const Span span = proposer->statement->span;
    const SourceFile *file = sources_file_of(proposer->program->sources, span);
    const char *rest = source_file_text(file, span_after(span)).bytes;
    const char *next = rest + strspn(rest, " \t");
    const bool ends_line = *next == '\n' || *next == '\0' || (next[0] == '%' && next[1] != '*');
    const uint32_t place = span.end + (ends_line ? (uint32_t)strcspn(rest, "\n") : 0);
    const char *text = string_format(proposer->arena, "\n%s", rule);
    return propose(proposer, MEND_ADD_RULE, cost,
                   edits_of(proposer->arena, (Span){place, place}, text), rule);
}

void proposer_append(const Proposer *proposer, const Element *element, const char *literal,
                     Edits *edits) {
    const Statement *statement = proposer->statement;
    const Literals list = element != NULL ? element->condition : statement->body;
    const char *separator = element != NULL ? " : " : " :- ";
    uint32_t place = element != NULL ? element->span.end : statement->span.end - 1;
    if (list.count > 0) {
        separator = VEC_LAST(&list).kind == LITERAL_CONDITIONAL ? "; " : ", ";
        place = VEC_LAST(&list).span.end;
    }
    edits_add(proposer->arena, edits, (Span){place, place},
              string_format(proposer->arena, "%s%s", separator, literal));
}

VariableScope proposer_scope(const Proposer *proposer, const Element *element) {
    VariableScope scope = {0};
    Table seen = {0};
    VEC_EACH (const Occurrence, leaf, &proposer->leaves) {
        const Name name = leaf->term->symbol;
        if (leaf->term->kind == TERM_VARIABLE &&
            (leaf->element == NULL || leaf->element == element) &&
            table_insert(proposer->arena, &seen, name)) {
            VEC_PUSH(proposer->arena, &scope,
                     (SortedVariable){
                         name, sort_of_variable(proposer->lexicon, &proposer->leaves, name)});
        }
    }
    return scope;
}

Span proposer_head_span(const Proposer *proposer) {
    const Statement *statement = proposer->statement;
    const uint32_t limit =
        statement->body.count > 0 ? statement->body.items[0].span.begin : statement->span.end - 1;
    const Slice text =
        sources_text(proposer->program->sources, (Span){statement->span.begin, limit});
    size_t length = text.length;
    while (length > 0 && strchr(":- \t\n", text.bytes[length - 1]) != NULL) {
        length--;
    }
    return (Span){statement->span.begin, statement->span.begin + (uint32_t)length};
}
