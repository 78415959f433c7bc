/* In a body both `,` and `;` mean "and". They differ only in that `;` ends a condition. */
#include "warnings/inspector.h"

/* The files whose authors write `;` where it cannot mean "or", or often and never `,`. */
typedef struct Habits {
    Table files;                   /* by the offset at which they begin */
    Table with_commas, semicolons; /* by file: whether a body has one, and how many do, less one */
} Habits;

enum { HABITUAL_RULES = 3 };

/* Of the one before literal `i`. */
static Span semicolon_before(const Inspector *inspector, Literals body, uint32_t i) {
    const Span gap = {body.items[i - 1].span.end, body.items[i].span.begin};
    if (gap.begin >= gap.end || body.items[i - 1].kind == LITERAL_CONDITIONAL) {
        return (Span){0};
    }
    const Slice text = sources_text(inspector->program->sources, gap);
    const char *found = memchr(text.bytes, ';', text.length);
    if (found == NULL || strchr(quote(inspector, gap), ';') == NULL) {
        return (Span){0};
    }
    const uint32_t at = gap.begin + (uint32_t)(found - text.bytes);
    return (Span){at, at + 1};
}

static bool has_variable(const OccurrenceVec *all, const Literal *literal, Name variable) {
    VEC_EACH (const Occurrence, each, all) {
        if (each->literal == literal && occurrence_is_of(each, variable)) {
            return true;
        }
    }
    return false;
}

/* Whether the rule would stay safe with either alone: neither binds what the rest needs. */
static bool are_alternatives(const OccurrenceVec *all, const Literal *left, const Literal *right) {
    if (left->kind >= LITERAL_CONDITIONAL || right->kind >= LITERAL_CONDITIONAL) {
        return false;
    }
    VEC_EACH (const Occurrence, each, all) {
        if (each->term->kind != TERM_VARIABLE ||
            (each->literal != left && each->literal != right) ||
            occurrences_count(all, each->term->symbol, NULL) == 1) {
            continue;
        }
        bool is_bound_elsewhere = false;
        VEC_EACH (const Occurrence, other, all) {
            is_bound_elsewhere |= other->site == SITE_PREMISE && other->element == NULL &&
                                  other->literal != left && other->literal != right &&
                                  occurrence_is_of(other, each->term->symbol);
        }
        if (!has_variable(all, each->literal == left ? right : left, each->term->symbol) ||
            (!is_bound_elsewhere &&
             !(literal_is_positive_atom(left) && literal_is_positive_atom(right)))) {
            return false;
        }
    }
    return true;
}

static void note_habits(Inspector *inspector, const Statement *statement, OccurrenceVec *all) {
    Habits *habits = inspector->habits;
    const Literals body = statement->body;
    const uint32_t file = file_of(inspector, statement);
    bool has_semicolon = false;
    statement_occurrences(statement, inspector->arena, all);
    for (uint32_t i = 1; i < body.count; i++) {
        if (semicolon_before(inspector, body, i).begin == 0) {
            table_insert(inspector->arena, &habits->with_commas, file);
            continue;
        }
        has_semicolon = true;
        if (!are_alternatives(all, &body.items[i - 1], &body.items[i])) {
            table_insert(inspector->arena, &habits->files, file);
        }
    }
    if (has_semicolon) {
        table_put(inspector->arena, &habits->semicolons, file,
                  table_get(&habits->semicolons, file) + 1);
    }
}

static bool author_knows(Inspector *inspector) {
    if (inspector->habits == NULL) {
        inspector->habits = ARENA_NEW(inspector->arena, Habits);
        OccurrenceVec all = {0};
        VEC_EACH (const Statement, statement, &inspector->program->statements) {
            if (statement->body.count > 1) {
                note_habits(inspector, statement, &all);
            }
        }
    }
    const Habits *habits = inspector->habits;
    const uint32_t file = file_of(inspector, inspector->statement);
    return table_has(&habits->files, file) ||
           (!table_has(&habits->with_commas, file) &&
            table_get(&habits->semicolons, file) + 1 >= HABITUAL_RULES);
}

/* A rule for each of the literals from `first` to `last`. */
static Edits split_rule(const Inspector *inspector, const Literal *first, const Literal *last) {
    Edits edits = one_edit(inspector, (Span){first->span.end, last->span.end}, "");
    for (const Literal *each = first + 1; each <= last; each++) {
        add_copy(
            inspector, &edits,
            one_edit(inspector, span_join(first->span, last->span), quote(inspector, each->span)));
    }
    return edits;
}

void find_semicolons(Inspector *inspector) {
    const Literals body = inspector->statement->body;
    for (uint32_t i = 1; i < body.count; i++) {
        const Span semicolon = semicolon_before(inspector, body, i);
        if (semicolon.begin == 0 || author_knows(inspector)) {
            continue;
        }
        uint32_t last = i;
        while (last + 1 < body.count && semicolon_before(inspector, body, last + 1).begin != 0) {
            last++;
        }
        const Literal *left = &body.items[i - 1];
        inspector_add(inspector,
                      (Pitfall){PITFALL_SEMICOLON, .span = semicolon, quote(inspector, left->span),
                                quote(inspector, body.items[i].span),
                                .correction = split_rule(inspector, left, &body.items[last])});
        return;
    }
}

static bool has_local_variable(const Inspector *inspector, const Literal *literal) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == literal && each->term->kind == TERM_VARIABLE &&
            occurrences_global(&inspector->occurrences, each->term->symbol) == NULL) {
            return true;
        }
    }
    return false;
}

/* A condition that ends the body, and whose last literals say nothing of its local variables. */
void find_swallowed_literals(Inspector *inspector) {
    const Statement *statement = inspector->statement;
    if (statement->body.count == 0 || VEC_LAST(&statement->body).kind != LITERAL_CONDITIONAL) {
        return;
    }
    const Element *element = VEC_LAST(&statement->body).conditional;
    const Literals condition = element->condition;
    uint32_t first = condition.count;
    bool has_atom = false; /* a comparison alone is a common guard */
    while (first > 0 && !has_local_variable(inspector, &condition.items[first - 1])) {
        has_atom |= condition.items[--first].kind == LITERAL_ATOM;
    }
    if (first == 0 || !has_atom) {
        return;
    }
    const Literal *swallowed = &condition.items[first];
    const Span separator = {swallowed[-1].span.end, swallowed->span.begin};
    inspector_add(inspector, (Pitfall){PITFALL_SWALLOWED_LITERAL, .span = swallowed->span,
                                       quote(inspector, swallowed->span),
                                       quote(inspector, element->literal->span),
                                       .correction = one_edit(inspector, separator, "; ")});
}

/* `:- not fed(G) : guest(G).` is the idiom for "some guest is fed", so it is no warning. */
void find_universal_constraints(Inspector *inspector) {
    const Statement *statement = inspector->statement;
    VEC_EACH (const Literal, literal, &statement->body) {
        if (statement->head.kind != HEAD_NONE || literal->kind != LITERAL_CONDITIONAL ||
            literal->conditional->condition.count == 0) {
            continue;
        }
        const Element *element = literal->conditional;
        const Span condition = {element->condition.items[0].span.begin, element->span.end};
        const Span colon = {element->literal->span.end, condition.begin};
        inspector_add(inspector, (Pitfall){PITFALL_UNIVERSAL_CONSTRAINT, .span = element->span,
                                           quote(inspector, element->literal->span),
                                           quote(inspector, condition),
                                           .correction = one_edit(inspector, colon, ", ")});
    }
}
