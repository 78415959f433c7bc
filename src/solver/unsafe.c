#include "solver/unsafe.h"

#include "syntax/occurrences.h"

#include <ctype.h>

enum { MOST_NOTES = 2 };

typedef struct {
    Diagnostics *diagnostics;
    const Program *program;
    Name variable;
    OccurrenceVec all;
    bool is_in_fact;
    const Occurrence *subject; /* one that makes it global, or else the one that clingo names */
} Inquest;

static void note(const Inquest *inquest, Span span, const char *words) {
    diagnose(inquest->diagnostics, SEVERITY_NOTE, sources_locate(inquest->program->sources, span),
             "%s %s", symbol_text(inquest->program->symbols, inquest->variable).bytes, words);
}

static bool has_equality(const Occurrence *occurrence) {
    const Bounds bounds = occurrence->site == SITE_BOUND ? occurrence->aggregate->bounds
                                                         : occurrence->literal->comparison.chain;
    return bounds.count == 1 && bounds.items[0].relation == RELATION_EQUAL;
}

/* NULL if nobody would take the occurrence for one that binds. */
static const char *why_unbinding(const Inquest *inquest, const Occurrence *occurrence) {
    const Element *scope = inquest->subject->element;
    if (occurrence->element != scope) {
        return occurrence->site != SITE_PREMISE && occurrence->site != SITE_CONSEQUENT ? NULL
               : scope != NULL ? "is another variable here: each element has its own"
               : occurrence->aggregate != NULL
                   ? "is inside braces here, which bind only their local variables"
                   : "is in a conditional literal here, which binds only its local variables; a "
                     "condition runs on to the next ';'";
    }
    switch (occurrence->site) {
    case SITE_NEGATED:
        return "is under 'not' here, which tests values but gives none";
    case SITE_PREMISE:
        return occurrence->operation == NULL
                   ? NULL
                   : "is in arithmetic here that clingo cannot solve for it, as it can 2*X+1";
    case SITE_COMPARISON:
    case SITE_BOUND:
        return !has_equality(occurrence) ? "is only compared here, which gives it no values"
               : occurrence->operation != NULL
                   ? "is in arithmetic here; '=' gives values to a variable that stands alone"
                   : "gets a value from '=' only if the other side has one without it";
    default:
        return NULL;
    }
}

static const Occurrence *find_subject(const Inquest *inquest, Span place) {
    const Occurrence *subject = occurrences_global(&inquest->all, inquest->variable);
    VEC_EACH (const Occurrence, each, &inquest->all) {
        if (subject == NULL && occurrence_is_of(each, inquest->variable) &&
            each->term->span.begin == place.begin) {
            subject = each;
        }
    }
    return subject;
}

static void explain(Inquest *inquest, Arena *arena) {
    const Symbols *symbols = inquest->program->symbols;
    const Occurrence *subject = inquest->subject;
    const char *name = symbol_text(symbols, inquest->variable).bytes;
    uint32_t notes = 0;
    bool looks_local = false;
    const char *said = NULL;
    VEC_EACH (const Occurrence, each, &inquest->all) {
        const char *why =
            occurrence_is_of(each, inquest->variable) ? why_unbinding(inquest, each) : NULL;
        if (why != NULL && why != said && notes++ < MOST_NOTES) {
            note(inquest, each->term->span, said = why);
            looks_local |= each->element != NULL && subject->element == NULL;
        }
    }
    const Occurrence *alike = occurrences_lookalike(&inquest->all, symbols, inquest->variable);
    if (looks_local) {
        note(inquest, subject->term->span,
             "is global, because it also occurs here; bind it with an atom of the body itself");
    } else if (alike != NULL) {
        note(inquest, alike->term->span,
             string_format(arena, "may be a slip for %s",
                           symbol_text(symbols, alike->term->symbol).bytes));
    } else if (inquest->is_in_fact && isupper((unsigned char)name[0])) {
        note(inquest, subject->term->span,
             string_format(arena,
                           "starts with a capital, so it is a variable; as a name, write %c%s or "
                           "\"%s\"",
                           tolower((unsigned char)name[0]), name + 1, name));
    } else if (subject->element != NULL) {
        note(inquest, subject->element->span,
             "is local to this element, so an atom of its own condition must bind it");
    }
}

void unsafe_explain(Diagnostics *diagnostics, const Program *program, Span place, Slice variable) {
    Arena *scratch = arena_new(diagnostics->arena);
    Inquest inquest = {diagnostics, program, .variable = symbol_string(program->symbols, variable)};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->span.begin <= place.begin && place.begin < statement->span.end) {
            statement_occurrences(statement, scratch, &inquest.all);
            inquest.is_in_fact = statement_is_fact(statement);
        }
    }
    inquest.subject = find_subject(&inquest, place);
    if (inquest.subject != NULL) {
        explain(&inquest, scratch);
    }
    arena_free(scratch);
}
