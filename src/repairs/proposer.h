/* Proposing mends for one statement. Each file has one row of the table of slips, and the costs in
 * it are that table. A proposal need not be safe, or even parse: it is only ever tried. */
#ifndef REPAIRS_PROPOSER_H
#define REPAIRS_PROPOSER_H

#include "repairs/mend.h"
#include "repairs/new_literals.h"

/* A literal, and where it stands. */
typedef struct {
    const Literal *literal;
    Literals list;              /* the body or the condition that has it; else empty */
    const Element *element;     /* around it; else NULL */
    const Aggregate *aggregate; /* of that element; else NULL */
    bool is_head;
} Spot;

typedef struct {
    Arena *arena;
    const Program *program;
    const Lexicon *lexicon;
    const Statement *statement;
    uint32_t surcharge; /* on each cost, for a statement that is less suspect */
    MendVec *mends;

    OccurrenceVec leaves;
    VEC(Spot) spots;
    VEC(const Element *) elements;     /* of its aggregates, conditionals and objective */
    VEC(const Aggregate *) aggregates; /* that of the head first */
} Proposer;

Proposer proposer_new(Arena *arena, const Lexicon *lexicon, const Statement *statement,
                      uint32_t surcharge, MendVec *mends);

/* The mend stays where it is until the next is proposed. */
Mend *propose(const Proposer *proposer, MendKind kind, uint32_t cost, Edits edits,
              const char *subject);

/* A MEND_CHANGE, of the smallest literal around the edits. */
Mend *propose_edits(const Proposer *proposer, uint32_t cost, Edits edits);
Mend *propose_text(const Proposer *proposer, uint32_t cost, Span span, const char *text);

/* On a line of its own, after the statement. */
Mend *propose_rule(const Proposer *proposer, uint32_t cost, const char *rule);

Edits edits_of(Arena *arena, Span span, const char *text);

/* On one line, with the edits that lie within it; they may be NULL. */
const char *proposer_text(const Proposer *proposer, Span span, const Edits *edits);

/* Adds the edit that puts a literal at the end of an element's condition, or for NULL of the body.
 */
void proposer_append(const Proposer *proposer, const Element *element, const char *literal,
                     Edits *edits);

/* The global variables, and the locals of the element unless that is NULL. */
VariableScope proposer_scope(const Proposer *proposer, const Element *element);

/* The whole of a head, with its bounds. */
Span proposer_head_span(const Proposer *proposer);

/* The rows of the table. */
void propose_for_words(const Proposer *proposer);    /* word_mends.c */
void propose_for_terms(const Proposer *proposer);    /* term_mends.c */
void propose_for_literals(const Proposer *proposer); /* literal_mends.c */
void propose_for_form(const Proposer *proposer);     /* form_mends.c */
void propose_mirrors(const Proposer *proposer);      /* new_rules.c */
void propose_dials(const Proposer *proposer);        /* word_mends.c */
void propose_deletion(const Proposer *proposer);     /* form_mends.c */
void propose_unbounding(const Proposer *proposer);   /* likewise: of a choice */

/* new_rules.c: rules for a predicate, to follow the proposer's statement. */
void propose_definitions(const Proposer *proposer, const LexiconEntry *entry);
void propose_shows(const Proposer *proposer);

#endif
