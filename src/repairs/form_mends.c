/* The form of a rule: a choice in place of a derivation, its bounds, one rule made two, or none. */
#include "repairs/proposer.h"

#include "syntax/load/edited.h"

enum {
    COST_BOUND = 10,
    COST_NO_BOUND = 12,
    COST_CHOICE = 12,
    COST_CONDITIONED = 13,
    COST_EITHER = 13, /* two tests that cannot both hold, or a `;` taken for "or" */
    COST_SPLIT = 21,
    COST_NO_SHOW = 10,
    COST_DELETION = 28,
};

/* 1, and each constant. */
static StringVec usual_bounds(const Proposer *proposer) {
    StringVec bounds = {0};
    VEC_PUSH(proposer->arena, &bounds, "1");
    VEC_EACH (const Name, constant, &proposer->lexicon->constants) {
        VEC_PUSH(proposer->arena, &bounds, lexicon_spelling(proposer->lexicon, *constant));
    }
    return bounds;
}

/* The text on each side of an aggregate's braces. */
typedef struct {
    Span left, right;
} Margins;

static Margins margins_of(const Proposer *proposer, const Aggregate *aggregate) {
    Span whole = aggregate->span;
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        const Span span = bound->term->span;
        whole = (Span){span.begin < whole.begin ? span.begin : whole.begin,
                       span.end > whole.end ? span.end : whole.end};
    }
    if (proposer->statement->head.kind == HEAD_AGGREGATE &&
        proposer->statement->head.aggregate == aggregate) {
        whole = proposer_head_span(proposer);
    }
    return (Margins){{whole.begin, aggregate->span.begin}, {aggregate->span.end, whole.end}};
}

/* NULL leaves a side as it is. */
static void propose_margins(const Proposer *proposer, uint32_t cost, Margins margins,
                            const char *left, const char *right) {
    Edits edits = {0};
    if (left != NULL) {
        edits_add(proposer->arena, &edits, margins.left, left);
    }
    if (right != NULL) {
        edits_add(proposer->arena, &edits, margins.right, right);
    }
    propose_edits(proposer, cost, edits);
}

static void propose_bounds(const Proposer *proposer, const Aggregate *aggregate) {
    Arena *arena = proposer->arena;
    const Margins margins = margins_of(proposer, aggregate);
    const bool has_left = margins.left.begin < margins.left.end;
    const bool has_right = margins.right.begin < margins.right.end;
    const StringVec bounds = usual_bounds(proposer);
    VEC_EACH (const char *const, bound, &bounds) {
        const char *left = string_format(arena, "%s ", *bound);
        const char *right = string_format(arena, " %s", *bound);
        propose_margins(proposer, COST_BOUND + 2U * has_left, margins, left, NULL);
        propose_margins(proposer, COST_BOUND + 2U * has_right, margins, NULL, right);
        propose_margins(proposer, has_left || has_right ? COST_NO_BOUND + 1 : COST_NO_BOUND,
                        margins, left, right);
        if (has_left || has_right) {
            propose_margins(proposer, COST_NO_BOUND + 2, margins, left, "");
            propose_margins(proposer, COST_NO_BOUND + 2, margins, "", right);
        }
    }
    propose_margins(proposer, COST_NO_BOUND, margins, "", NULL);
    propose_margins(proposer, COST_NO_BOUND, margins, NULL, "");
    propose_margins(proposer, COST_NO_BOUND + 2, margins, "", "");
    if (has_right && !has_left && aggregate->bounds.count == 1) {
        const char *bound = proposer_text(proposer, aggregate->bounds.items[0].term->span, NULL);
        propose_margins(proposer, COST_BOUND, margins, string_format(arena, "%s ", bound), NULL);
    } else if (has_left && !has_right) {
        const char *bound = proposer_text(proposer, aggregate->bounds.items[0].term->span, NULL);
        propose_margins(proposer, COST_BOUND, margins, NULL, string_format(arena, " %s", bound));
    }
}

/* `elements` in braces, free, and if they can be several, with each usual bound. `removal` may be
 * NULL. */
static void propose_choices(const Proposer *proposer, uint32_t cost, const char *elements,
                            const Span *removal) {
    Arena *arena = proposer->arena;
    const StringVec bounds = usual_bounds(proposer);
    StringVec heads = {0};
    VEC_PUSH(arena, &heads, string_format(arena, "{ %s }", elements));
    for (uint32_t i = 0; i < bounds.count && strpbrk(elements, ":;.") != NULL; i++) {
        const char *const *bound = &bounds.items[i];
        VEC_PUSH(arena, &heads, string_format(arena, "%s { %s } %s", *bound, elements, *bound));
        VEC_PUSH(arena, &heads, string_format(arena, "{ %s } %s", elements, *bound));
    }
    for (uint32_t i = 0; i < heads.count; i++) {
        Edits edits = edits_of(arena, proposer_head_span(proposer), heads.items[i]);
        if (removal != NULL) {
            edits_add(arena, &edits, *removal, "");
        }
        propose_edits(proposer, cost + (i + 1) / 2 + (i > 0 && i % 2 == 0), edits);
    }
}

static void propose_for_plain_head(const Proposer *proposer) {
    const Statement *rule = proposer->statement;
    const char *head = proposer_text(proposer, proposer_head_span(proposer), NULL);
    propose_choices(proposer, COST_CHOICE, head, NULL);
    VEC_EACH (const Literal, literal, &rule->body) {
        const Span removal = literal_with_separator(proposer->program, rule, rule->body, literal);
        if (literal_is_positive_atom(literal)) {
            propose_choices(proposer, COST_CONDITIONED,
                            string_format(proposer->arena, "%s : %s", head,
                                          proposer_text(proposer, literal->span, NULL)),
                            &removal);
        }
    }
}

/* The second copy follows on a line of its own. */
static void propose_split(const Proposer *proposer, uint32_t cost, Edits first,
                          const Edits *second) {
    const Span span = proposer->statement->span;
    edits_add(proposer->arena, &first, span_after(span),
              string_format(proposer->arena, "\n%s", proposer_text(proposer, span, second)));
    propose(proposer, MEND_SPLIT, cost, first, proposer_text(proposer, span, NULL));
}

static void propose_for_disjunction(const Proposer *proposer) {
    const Elements disjuncts = proposer->statement->head.disjunction;
    Text elements = text_new(proposer->arena);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        text_format(&elements, "%s%s", elements.length > 0 ? "; " : "",
                    proposer_text(proposer, disjunct->span, NULL));
    }
    propose_choices(proposer, COST_CHOICE, text_string(&elements), NULL);
    if (disjuncts.count == 2) {
        const Span one = disjuncts.items[0].span, other = disjuncts.items[1].span;
        const Edits second = edits_of(proposer->arena, (Span){one.begin, other.begin}, "");
        propose_split(proposer, COST_EITHER,
                      edits_of(proposer->arena, (Span){one.end, other.end}, ""), &second);
    }
}

/* `{ h : c } :- b.` becomes `h :- b, c.` */
static void propose_derivation(const Proposer *proposer) {
    const Elements elements = proposer->statement->head.aggregate->elements;
    if (elements.count == 1) {
        const Element *only = elements.items;
        Edits edits = edits_of(proposer->arena, proposer_head_span(proposer),
                               proposer_text(proposer, only->literal->span, NULL));
        if (only->condition.count > 0) {
            proposer_append(proposer, NULL,
                            proposer_text(proposer, literals_span(only->condition), NULL), &edits);
        }
        propose_edits(proposer, COST_CONDITIONED, edits);
    }
}

static void propose_body_splits(const Proposer *proposer) {
    const Statement *rule = proposer->statement;
    const Program *program = proposer->program;
    VEC_EACH (const Literal, later, &rule->body) {
        for (const Literal *earlier = rule->body.items; earlier < later; earlier++) {
            const Slice gap =
                sources_text(program->sources, (Span){earlier->span.end, later->span.begin});
            const bool is_either =
                earlier + 1 == later &&
                (memchr(gap.bytes, ';', gap.length) != NULL ||
                 (earlier->kind != LITERAL_ATOM && earlier->kind == later->kind));
            const Edits second = edits_of(
                proposer->arena, literal_with_separator(program, rule, rule->body, earlier), "");
            if (is_either || earlier->sign == later->sign) {
                propose_split(proposer, is_either ? COST_EITHER : COST_SPLIT,
                              edits_of(proposer->arena,
                                       literal_with_separator(program, rule, rule->body, later),
                                       ""),
                              &second);
            }
        }
    }
}

/* A line that it has to itself goes too. */
void propose_deletion(const Proposer *proposer) {
    Span span = proposer->statement->span;
    const SourceFile *file = sources_file_of(proposer->program->sources, span);
    const char *start = source_file_text(file, span).bytes, *end = start + (span.end - span.begin);
    const uint32_t blanks = (uint32_t)strspn(end, " \t");
    const bool starts_line = start == file->text.bytes || start[-1] == '\n';
    span.end += blanks + (starts_line && end[blanks] == '\n');
    span.begin -= !starts_line && end[blanks] == '\n' && start[-1] == ' ';
    propose(proposer, MEND_DELETE,
            proposer->statement->kind == STATEMENT_SHOW ? COST_NO_SHOW : COST_DELETION,
            edits_of(proposer->arena, span, ""),
            proposer_text(proposer, proposer->statement->span, NULL));
}

void propose_unbounding(const Proposer *proposer) {
    const Margins margins = margins_of(proposer, proposer->statement->head.aggregate);
    propose_margins(proposer, COST_DELETION, margins, "", "");
}

void propose_for_form(const Proposer *proposer) {
    const Statement *statement = proposer->statement;
    VEC_EACH (const Aggregate *const, aggregate, &proposer->aggregates) {
        propose_bounds(proposer, *aggregate);
    }
    if (statement->kind != STATEMENT_RULE) {
        return;
    }
    if (statement->head.kind == HEAD_LITERAL && literal_is_positive_atom(statement->head.literal)) {
        propose_for_plain_head(proposer);
    } else if (statement->head.kind == HEAD_DISJUNCTION) {
        propose_for_disjunction(proposer);
    } else if (statement->head.kind == HEAD_AGGREGATE) {
        propose_derivation(proposer);
    }
    propose_body_splits(proposer);
}
