/* `%!label` and xclingo's annotations. Each is a comment of one line, and is parsed on its own. */
#include "syntax/load/loader.h"

#include "base/spelling.h"
#include "syntax/variables.h"

#include <ctype.h>

/* The first variable of `term` that is not in `bound`, or NULL. */
static const Term *find_unbound(const Term *term, const Table *bound) {
    const Term *found =
        term->kind == TERM_VARIABLE && !table_has(bound, term->symbol) ? term : NULL;
    for (uint32_t i = 0; found == NULL && i < term->argument_count; i++) {
        found = find_unbound(term->arguments[i], bound);
    }
    return found;
}

static const Term *find_unbound_in_slots(const LabelSlot *slots, uint32_t count,
                                         const Table *bound) {
    const Term *found = NULL;
    for (uint32_t slot = 0; found == NULL && slot < count; slot++) {
        found = find_unbound(slots[slot].term, bound);
        for (uint32_t i = 0; found == NULL && i < slots[slot].fillers.count; i++) {
            found = find_unbound(slots[slot].fillers.items[i], bound);
        }
    }
    return found;
}

/* The first variable of the slots that is neither global in `rule` nor in `element`, or NULL. */
static const Term *find_local(Loader *loader, const LabelSlot *slots, uint32_t count,
                              const Statement *rule, const Element *element) {
    Table bound = {0};
    if (find_unbound_in_slots(slots, count, &bound) == NULL) {
        return NULL;
    }
    Arena *scratch = arena_new(loader->scratch);
    SymbolVec names = {0};
    statement_global_variables(rule, scratch, &names);
    if (element != NULL) {
        element_variables(element, scratch, &names);
    }
    VEC_EACH (const Name, name, &names) {
        table_insert(scratch, &bound, *name);
    }
    const Term *local = find_unbound_in_slots(slots, count, &bound);
    arena_free(scratch);
    return local;
}

static Status check_variables(Loader *loader, const LabelSlot *slots, uint32_t count,
                              const Statement *rule) {
    const Term *local = find_local(loader, slots, count, rule, NULL);
    if (local == NULL) {
        return STATUS_OK;
    }
    return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, local->span),
                "the label's variable %s has no value: it must also occur in %s, outside braces "
                "and conditions",
                symbol_text(loader->program->symbols, local->symbol).bytes,
                rule->kind == STATEMENT_RULE ? "the rule" : "the annotation's atom or body");
}

static Elements head_elements(const Head *head) {
    return head->kind == HEAD_AGGREGATE ? head->aggregate->elements : head_disjuncts(head);
}

/* A label in a comment may use local variables too, if every element of the head has them. */
static Status check_comment_label(Loader *loader, const Statement *rule) {
    const WrittenLabel *label = rule->label;
    const Elements elements = head_elements(&rule->head);
    for (uint32_t i = 0; i < elements.count; i++) {
        const Term *local =
            find_local(loader, label->slots, label->slot_count, rule, &elements.items[i]);
        if (local != NULL) {
            return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, local->span),
                        "the label's variable %s has no value: it must also occur in each element "
                        "of the head, or outside braces and conditions",
                        symbol_text(loader->program->symbols, local->symbol).bytes);
        }
    }
    return elements.count > 0 ? STATUS_OK
                              : check_variables(loader, label->slots, label->slot_count, rule);
}

static bool is_text(const WrittenLabel *label) {
    return label->slot_count == 1 && label->slots[0].is_template;
}

/* Of two labels the last wins. xclingo's users expect that of two texts; others are told. */
static void supersede(Loader *loader, const WrittenLabel *earlier, const WrittenLabel *later) {
    if (earlier != NULL && !(is_text(earlier) && is_text(later))) {
        diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, earlier->span),
                 "this label is not used, since its rule has another on line %u",
                 sources_line(loader->program->sources, later->span));
    }
}

Status annotation_apply(Loader *loader, const PendingAnnotations *pending, Statement *rule) {
    rule->mutes_body = pending->mutes_body;
    if (rule->label != NULL) {
        supersede(loader, pending->label, rule->label);
        return check_variables(loader, rule->label->slots, rule->label->slot_count, rule);
    }
    rule->label = pending->label;
    return rule->label != NULL ? check_comment_label(loader, rule) : STATUS_OK;
}

static Status add_about_atoms(Loader *loader, AnnotationKind kind, Span comment) {
    const Parsed *parsed = &loader->parser->parsed;
    kind = parsed->words_absence ? ANNOTATION_ABSENCE : kind;
    const Annotation annotation = {kind,         parsed->atom, parsed->statement.body,
                                   parsed->text, comment,      loader->part};
    if (kind == ANNOTATION_TRACE || kind == ANNOTATION_ABSENCE) {
        const Literal atom = {.kind = LITERAL_ATOM, .atom = annotation.atom};
        Statement as_rule = parsed->statement;
        as_rule.head = (Head){.kind = HEAD_LITERAL, .literal = &atom};
        TRY(check_variables(loader, &annotation.label, 1, &as_rule));
        loader->program->has_labels |= kind == ANNOTATION_TRACE;
    }
    VEC_PUSH(loader->arena, &loader->program->annotations, annotation);
    return STATUS_OK;
}

static void add_about_next_rule(Loader *loader, Span comment, PendingAnnotations *pending) {
    const WrittenLabel *label = loader->parser->parsed.statement.label;
    VEC_PUSH(loader->scratch, &pending->comments, comment);
    if (label == NULL) {
        pending->mutes_body = true;
        return;
    }
    supersede(loader, pending->label, label);
    pending->label = label;
}

static const struct {
    const char *word;
    TokenKind start;
    bool is_about_atoms;
    AnnotationKind kind;
} FORMS[] = {
    {.word = "label", .start = TOKEN_START_LABEL},
    {.word = "trace_rule", .start = TOKEN_START_TRACE_RULE},
    {.word = "mute_body", .start = TOKEN_START_NOTHING},
    {"trace", TOKEN_START_TRACE, true, ANNOTATION_TRACE},
    {"show_trace", TOKEN_START_SELECTION, true, ANNOTATION_SHOW_TRACE},
    {"mute", TOKEN_START_SELECTION, true, ANNOTATION_MUTE},
};

/* The word that follows `%!`. */
static Span word_of(const Sources *sources, Span comment) {
    const Slice text = sources_text(sources, comment);
    uint32_t length = 2;
    while (length < text.length &&
           (isalnum((unsigned char)text.bytes[length]) || text.bytes[length] == '_')) {
        length++;
    }
    return (Span){comment.begin + 2, comment.begin + length};
}

Status annotation_load(Loader *loader, Span comment, PendingAnnotations *pending) {
    const Span word = word_of(loader->program->sources, comment);
    Speller speller = {.written = sources_text(loader->program->sources, word)};
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        if (!slice_equal(speller.written, slice_of(FORMS[i].word))) {
            speller_offer(&speller, slice_of(FORMS[i].word));
            continue;
        }
        TRY(parser_run_on_text(loader->parser, FORMS[i].start, (Span){word.end, comment.end},
                               false));
        if (FORMS[i].is_about_atoms) {
            return add_about_atoms(loader, FORMS[i].kind, comment);
        }
        add_about_next_rule(loader, comment, pending);
        return STATUS_OK;
    }
    VEC_PUSH(loader->arena, &loader->program->other_comments, comment);
    if (speller.nearest.bytes != NULL) {
        diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, word),
                 "'%%!%.*s' is read as a comment; did you mean '%%!%.*s'?",
                 SLICE_ARGS(speller.written), SLICE_ARGS(speller.nearest));
    }
    return STATUS_OK;
}
